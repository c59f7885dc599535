/* The symbols and outputs in AT&T text read back, or the writer says that they will not. */
#include "support/odd_names.h"
#include "support/samples.h"

/* Its state has the name that AT&T text gives it. */
static const Automaton *looping_on(Arena *arena, const char *input, const char *output) {
    Automaton *automaton = automaton_new(arena, NERODE_MEALY);
    automaton_fresh_state(automaton, "0", (StateInfo){.initial = true});
    automaton_add(automaton, (Transition){0, names_add(&automaton->symbols, input), 0,
                                          names_add(&automaton->outputs, output)});
    automaton_finish(automaton);
    return automaton;
}

static const char *as_att(Arena *arena, const Automaton *automaton, const char **error) {
    return rendered(arena, (Request){"draw", automaton, .options = {"format", "att"}}, error).data;
}

static void check_reads_back(Arena *arena, const char *input, const char *output) {
    const Automaton *automaton = looping_on(arena, input, output);
    assert_string_equal(outline(arena, parsed(arena, as_att(arena, automaton, NULL), NULL)),
                        outline(arena, automaton));
}

TEST(an_output_is_not_taken_for_a_weight) {
    static const char *const outputs[] = {"1.5", "0.0", "-.5", "1.", "1.0e-3", "1.2.3", "7", "inf"};
    for (size_t i = 0; i < COUNT_OF(outputs); i++) {
        check_reads_back(arena, "a", outputs[i]);
    }
    assert_string_equal(messages_so_far(), "");
}

TEST(a_weight_is_written_only_where_the_outputs_need_it) {
    static const char *const cases[][2] = {
        {"δ,a,b\n>p,p/1.5,p/-inf\n", "0\t0\ta\t1.5\t0\n0\t0\tb\t-inf\t0\n0\n"},
        {"δ,a,b\n>p,p/1.5,p/x\n", "0\t0\ta\t1.5\n0\t0\tb\tx\n0\n"},
        {"δ,a,b\n>p,p/1,p/2\n", "0\t0\ta\t1\n0\t0\tb\t2\n0\n"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_string_equal(as_att(arena, parsed(arena, cases[i][0], NULL), NULL), cases[i][1]);
    }
}

TEST(an_odd_name_reads_back_or_is_refused) {
    for (size_t i = 0; odd_name(i); i++) {
        const char *name = odd_name(i);
        if (is_one_of(name, "ε|line\nbreak")) {
            const char *error = "";
            as_att(arena, looping_on(arena, "in", name), &error);
            assert_contains(error, "cannot hold the symbol");
        } else {
            check_reads_back(arena, "in", name);
            check_reads_back(arena, name, "out");
            check_reads_back(arena, name, "2.5");
        }
    }
}

TEST(a_mealy_machine_that_repeats_its_input_gets_a_warning) {
    const Outcome outcome =
        shell(arena, "printf 'δ,a\\n>p,p/a\\n' | nerode draw -T att | nerode draw --kind mealy");
    assert_contains(outcome.err, "warning: each output is the same as its input");
    assert_contains(outcome.out, "label=\"a/a\"");
    assert_string_equal(shell(arena, "printf 'δ,a,b\\n>p,p/a,p/a\\n' | nerode draw -T att").err,
                        "");
    assert_string_equal(shell(arena, "printf 'δ,a\\n>*p,p\\n' | nerode draw -T att").err, "");
}

TEST(a_mealy_machine_in_which_all_states_accept_gets_a_warning) {
    assert_contains(shell(arena, "printf 'δ,a\\n>*p,p/x\\n' | nerode draw -T att").err,
                    "warning: every state accepts");
    assert_string_equal(shell(arena, "printf 'δ,a\\n>*p,q/x\\nq,p/y\\n' | nerode draw -T att").err,
                        "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_output_is_not_taken_for_a_weight),
        cmocka_unit_test(a_weight_is_written_only_where_the_outputs_need_it),
        cmocka_unit_test(an_odd_name_reads_back_or_is_refused),
        cmocka_unit_test(a_mealy_machine_that_repeats_its_input_gets_a_warning),
        cmocka_unit_test(a_mealy_machine_in_which_all_states_accept_gets_a_warning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
