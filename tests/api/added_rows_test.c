/* A format, an option and a command are one row each, wherever it stands. See tests/added_rows/. */
#include "support/fixture.h"

static Outcome with_added_rows(Arena *arena, const char *arguments) {
    return shell(arena, "cd \"$C\" && \"$NERODE-with-added-rows\" %s", arguments);
}

static const char *as_built(Arena *arena, const char *arguments) {
    const Outcome outcome = shell(arena, "cd \"$C\" && nerode %s", arguments);
    assert_int_equal(outcome.status, 0);
    return outcome.out;
}

TEST(a_new_row_changes_no_default_and_no_other_row) {
    static const char *const uses[] = {
        "regex elimination.dot",
        "minimize six-states.dot",
        "minimize six-states.dot --steps",
        "minimize six-states.dot --steps --algorithm table --lang es -q -T json",
        "draw mealy.dot -T svg --theme dark --rankdir TB",
        "draw six-states.dot --accept 1 --from dot -T csv"};
    for (size_t i = 0; i < COUNT_OF(uses); i++) {
        assert_string_equal(with_added_rows(arena, uses[i]).out, as_built(arena, uses[i]));
    }
}

TEST(the_row_is_all_that_it_takes) {
    assert_string_equal(
        with_added_rows(arena, "added-command six-states.dot --added-option 1 -T added-format").out,
        as_built(arena, "reverse six-states.dot --accept 1 -T csv"));
    assert_contains(with_added_rows(arena, "--help").out, "added-command");
    const char *help = with_added_rows(arena, "--help added-command").out;
    assert_contains(help, "--added-option S1,S2");
    assert_contains(help, "--format added-format|");
    assert_contains(with_added_rows(arena, "draw --aded-option").err, "mean '--added-option'");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_new_row_changes_no_default_and_no_other_row),
        cmocka_unit_test(the_row_is_all_that_it_takes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
