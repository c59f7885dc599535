/* --only: the steps that it names, as they are in the whole sequence. */
#include "support/samples.h"

#define STEPS "nerode determinize $C/epsilon.dot --steps"

static const char *output_of(Arena *arena, const char *options) {
    const Outcome outcome = shell(arena, STEPS " %s", options);
    assert_int_equal(outcome.status, 0);
    return outcome.out;
}

TEST(a_chosen_step_has_its_own_number_and_looks_as_it_does_among_all) {
    output_of(arena, "--fit slide -o $T/all-%d.svg");
    output_of(arena, "--fit slide --only '5, 2,4-5' -o $T/some-%d.svg");
    output_of(arena, "--fit slide --only 3 -o $T/one-%d.svg");
    assert_string_equal(shell(arena, "cd $T && echo one-* some-*").out,
                        "one-3.svg some-2.svg some-4.svg some-5.svg\n");
    assert_int_equal(
        shell(arena, "cd $T && cmp all-3.svg one-3.svg && cmp all-4.svg some-4.svg").status, 0);
}

TEST(every_format_holds_just_those_steps) {
    static const char *const formats[] = {"text", "svg",  "html", "md",
                                          "dot",  "tikz", "tex",  "json"};
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        const char *out = output_of(arena, text_format(arena, "--only 2,4 -T %s", formats[i]));
        assert_contains(out, "Step 2 of 6");
        assert_contains(out, "Step 4 of 6");
        assert_lacks(out, "Step 1 of");
        assert_lacks(out, "Step 3 of");
        assert_lacks(out, "Step 5 of");
    }
    assert_contains(output_of(arena, "--only 2,4 -T html"), "<section id=\"step-4\">");
    assert_contains(output_of(arena, "--only 2,4 -T dot"), "digraph figure4");
    json_t *data = json_of(arena, output_of(arena, "--only 2,4 -T json"));
    assert_string_equal(json_at(arena, data, "steps.1.step"), "4");
    assert_string_equal(shell(arena, STEPS " --only 2,4 -T apng | grep -a -o fcTL").out,
                        "fcTL\nfcTL\n");
}

TEST(a_step_that_is_not_there_is_an_error) {
    static const char *const cases[][2] = {{"7", "names step 7, but the steps are 1 to 6"},
                                           {"0", "names step 0"},
                                           {"2-99999999999999999999", "the steps are 1 to 6"},
                                           {"4-2", "write 2-4"},
                                           {"2-", "as in 2,4-6"},
                                           {"last", "as in 2,4-6"},
                                           {"''", "as in 2,4-6"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Outcome outcome = shell(arena, STEPS " --only %s", cases[i][0]);
        assert_int_equal(outcome.status, 2);
        assert_string_equal(outcome.out, "");
        assert_contains(outcome.err, cases[i][1]);
    }
    assert_contains(shell(arena, "nerode determinize $C/epsilon.dot --explain --only 1").err,
                    "the steps of --steps");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_chosen_step_has_its_own_number_and_looks_as_it_does_among_all),
        cmocka_unit_test(every_format_holds_just_those_steps),
        cmocka_unit_test(a_step_that_is_not_there_is_an_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
