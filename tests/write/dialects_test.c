/* What other programs make of our split DOT and our JFLAP files. The rules are those of AALpy's
 * FileHandler.py, AutomataLib's DOT.jj and JFLAP's simulator. */
#include "support/odd_names.h"
#include "support/samples.h"

#include <string.h>

static const char *in_dialect(Arena *arena, const Automaton *automaton, const char *dialect) {
    const Request request = {"draw", automaton,
                             .options = {dialect ? "dialect" : "split-edges", dialect}};
    return rendered(arena, request, NULL).data;
}

static const Automaton *looping_on(Arena *arena, const char *symbol) {
    Automaton *automaton = automaton_new(arena, NERODE_DFA);
    automaton_fresh_state(automaton, "p", (StateInfo){.initial = true});
    automaton_add(automaton, (Transition){0, names_add(&automaton->symbols, symbol), 0, 0});
    automaton_finish(automaton);
    return automaton;
}

static const char *messages_of(Arena *arena, const Automaton *automaton, const char *options) {
    const Request request = {"draw", automaton, .options = {"format", "json"}};
    scratch_file(arena, "in.json", rendered(arena, request, NULL).data);
    const Outcome outcome = shell(arena, "nerode draw \"$T/in.json\" %s", options);
    assert_int_equal(outcome.status, 0);
    return outcome.err;
}

TEST(no_number_is_bare) {
    const Outcome outcome =
        shell(arena, "nerode draw \"$C/moore.dot\" --split-edges --with-positions --highlight q0");
    assert_contains(outcome.out, "nerode=\"1\"");
    bool in_quotes = false;
    for (const char *at = outcome.out; *at; at++) {
        in_quotes ^= *at == '"';
        assert_false(!in_quotes && *at == '=' && strchr("0123456789.", at[1]));
    }
}

TEST(a_moore_state_is_cut_where_each_program_cuts_it) {
    const Automaton *moore =
        parsed(arena, "digraph { start=p p [label=\"p/1\"] p -> p [label=a] }", NULL);
    assert_contains(in_dialect(arena, moore, NULL), "s0 [label=\"p|1\", shape=record");
    assert_contains(in_dialect(arena, moore, "aalpy"), "s0 [label=\"p|1\", shape=record");
    assert_contains(in_dialect(arena, moore, "learnlib"), "s0 [label=\"p/1\"];");
    const Automaton *slashed = automaton_around(arena, NERODE_MOORE, "a/b");
    assert_lacks(in_dialect(arena, slashed, "learnlib"), "label=\"a/b/");
}

TEST(a_symbol_is_written_letter_for_letter) {
    static const char *const symbols[] = {"a,b", "eps", "0-9", "f(x", "a|b", "it's", "x&y", "a\\b"};
    for (size_t i = 0; i < COUNT_OF(symbols); i++) {
        const char *wanted = text_format(arena, "s0 -> s0 [label=\"%s\"", symbols[i]);
        assert_contains(in_dialect(arena, looping_on(arena, symbols[i]), "aalpy"), wanted);
        assert_contains(in_dialect(arena, looping_on(arena, symbols[i]), NULL), wanted);
    }
    assert_contains(in_dialect(arena, looping_on(arena, "{a}"), "aalpy"), "label=\"{{a}}\"");
    assert_contains(in_dialect(arena, looping_on(arena, "\"\\"), "learnlib"), "label=\"\\\"\\\\\"");
}

TEST(aalpy_takes_no_other_line_for_a_state_or_an_edge) {
    const Outcome outcome = shell(arena, "printf 'state,a\\n>p,p\\n' | nerode draw --dialect aalpy "
                                         "--alphabet 'a,label,x->y' | grep alphabet");
    assert_contains(outcome.out, "alphabet=");
    assert_lacks(outcome.out, "label");
    assert_lacks(outcome.out, "->");
}

TEST(learnlib_gets_one_marker_for_all_starts) {
    const char *dot = in_dialect(arena, parsed(arena, "state,a\n>p,q\n>q,p\n", NULL), "learnlib");
    assert_int_equal(count_occurrences(dot, "__start0 -> "), 2);
    assert_int_equal(parsed(arena, dot, NULL)->initial_count, 2);
}

TEST(both_dialects_read_back) {
    static const nerode_kind kinds[] = {NERODE_DFA, NERODE_MEALY, NERODE_MOORE};
    for (size_t i = 0; odd_name(i / COUNT_OF(kinds)); i++) {
        const Automaton *automaton =
            automaton_around(arena, kinds[i % COUNT_OF(kinds)], odd_name(i / COUNT_OF(kinds)));
        for (const char *const *name = (const char *[]){"aalpy", "learnlib", NULL}; *name; name++) {
            const Request request = {"draw", automaton,
                                     .options = {"dialect", *name, "quiet", "true"}};
            assert_string_equal(
                outline(arena, parsed(arena, rendered(arena, request, NULL).data, NULL)),
                outline(arena, automaton));
        }
    }
}

TEST(what_a_program_cannot_load_gets_a_warning) {
    assert_string_equal(messages_of(arena, course(arena, "ends-in-01"), "--dialect learnlib"), "");
    assert_string_equal(messages_of(arena, looping_on(arena, "a/b"), "--dialect aalpy"), "");
    assert_contains(messages_of(arena, course(arena, "ends-in-01"), "--dialect aalpy"),
                    "AALpy has no NFA");
    assert_contains(messages_of(arena, course(arena, "epsilon"), "--dialect learnlib"),
                    "LearnLib will take ε for a symbol");
    assert_contains(
        messages_of(arena, automaton_around(arena, NERODE_MEALY, "a/b"), "--dialect aalpy"),
        "AALpy has no way to read the symbol 'a/b'");
}

TEST(learnlib_has_no_mealy_or_moore_machine_with_a_choice) {
    static const char *const cases[][2] = {
        {"start=p p -> p [label=\"a/x\"] p -> q [label=\"a/y\"]", "Mealy machines"},
        {"start=\"p,q\" p -> q [label=\"a/x\"]", "it has 2 start states"},
        {"start=p p -> q [label=\"ε/x\"]", "has a move on ε"},
        {"start=p p [label=\"p/0\"] q [label=\"q/1\"] p -> {p q} [label=a]", "Moore machines"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Automaton *machine =
            parsed(arena, text_format(arena, "digraph { %s }", cases[i][0]), NULL);
        const char *messages = messages_of(arena, machine, "--dialect learnlib");
        assert_contains(messages, "LearnLib has only deterministic");
        assert_contains(messages, cases[i][1]);
    }
    assert_string_equal(messages_of(arena, course(arena, "mealy"), "--dialect learnlib"), "");
}

TEST(a_symbol_that_learnlib_cannot_scan_gets_a_warning) {
    static const struct {
        const char *name;
        nerode_kind kind;
        bool loads;
    } cases[] = {
        {"\\", NERODE_DFA, false}, {"a\\", NERODE_MOORE, false}, {"a\\", NERODE_MEALY, true},
        {"\\a", NERODE_DFA, true}, {"да", NERODE_DFA, false},    {"😀", NERODE_DFA, false},
        {"é₁", NERODE_DFA, true},  {"a\t", NERODE_MEALY, false}, {"a\t", NERODE_DFA, true},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Automaton *automaton = automaton_around(arena, cases[i].kind, cases[i].name);
        check_contains(__FILE__, __LINE__, messages_of(arena, automaton, "--dialect learnlib"),
                       "LearnLib has no way to read the symbol", !cases[i].loads);
    }
}

TEST(what_learnlib_need_not_read_does_not_stop_its_scanner) {
    const Automaton *named = parsed(arena, "state,a\n>*'∅','p\\\\'\n'p\\\\','∅'\n", NULL);
    const char *dot = in_dialect(arena, named, "learnlib");
    assert_contains(dot, "s0 [label=\"s0\", exact=\"&#8709;\"");
    assert_contains(dot, "s1 [label=\"s1\", exact=\"p\\\\\\\n\"]");
    assert_contains(in_dialect(arena, automaton_around(arena, NERODE_MEALY, "\\"), "learnlib"),
                    "/\\\\ \"");

    const Outcome unused =
        shell(arena, "printf 'state,a\\n>*p,p\\n' | nerode draw --strict --dialect learnlib "
                     "--alphabet \"a,да,$(seq -s, 10000 14000)\"");
    assert_int_equal(unused.status, 0);
    assert_lacks(unused.out, "+");
    assert_lacks(unused.out, "да");
    assert_int_equal(parsed(arena, unused.out, NULL)->symbols.count, 4003);
}

TEST(a_bracket_in_jflap_gets_a_warning) {
    assert_string_equal(messages_of(arena, looping_on(arena, "]"), "-T jff"), "");
    assert_contains(messages_of(arena, looping_on(arena, "["), "-T jff"), "warning");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_number_is_bare),
        cmocka_unit_test(a_moore_state_is_cut_where_each_program_cuts_it),
        cmocka_unit_test(a_symbol_is_written_letter_for_letter),
        cmocka_unit_test(aalpy_takes_no_other_line_for_a_state_or_an_edge),
        cmocka_unit_test(learnlib_gets_one_marker_for_all_starts),
        cmocka_unit_test(both_dialects_read_back),
        cmocka_unit_test(what_a_program_cannot_load_gets_a_warning),
        cmocka_unit_test(learnlib_has_no_mealy_or_moore_machine_with_a_choice),
        cmocka_unit_test(a_symbol_that_learnlib_cannot_scan_gets_a_warning),
        cmocka_unit_test(what_learnlib_need_not_read_does_not_stop_its_scanner),
        cmocka_unit_test(a_bracket_in_jflap_gets_a_warning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
