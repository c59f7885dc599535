/* The work that layout does, as it counts it. */
#include "layout/page/frames.h"
#include "support/placing.h"
#include "support/reference.h"
#include "syntax/fit_box.h"

static Workshop *after_placing(Arena *arena, const Report *report, FitBox box) {
    const DrawOptions *options = arena_copy(arena, &(DrawOptions){.fit = box}, 1, sizeof *options);
    Workshop *workshop = workshop_new(arena, report->frames.items, report->frames.count, options);
    place_in(workshop, report->frames.items, report->frames.count);
    return workshop;
}

TEST(a_tangle_uses_the_effort_of_a_figure_and_little_more) {
    const Automaton *tangle =
        random_automaton(arena, &(uint64_t){1}, (Mould){NERODE_DFA, 30, "abcde", 0});
    const Report *report = report_of(arena, (Request){"draw", .first = tangle});
    const Effort effort = after_placing(arena, report, slide_box())->store.effort;
    assert_true(effort.spent > effort.limit / 2);
    assert_true(effort.spent < effort.ceiling);
}

TEST(a_textbook_figure_uses_little_of_it) {
    const Report *report = report_of(
        arena, (Request){"minimize", course(arena, "eight-states"), .view = NERODE_VIEW_EXPLAIN});
    const Effort effort = after_placing(arena, report, (FitBox){0})->store.effort;
    assert_true(effort.spent > 0);
    assert_true(effort.spent < effort.limit / 30);
}

TEST(a_second_attempt_at_a_figure_searches_for_nothing_again) {
    const Report *report = report_of(
        arena, (Request){"minimize", course(arena, "eight-states"), .view = NERODE_VIEW_EXPLAIN});
    Workshop *workshop = after_placing(arena, report, slide_box());
    const size_t found = workshop->store.candidates.count;
    const double first = workshop->store.effort.spent;
    place_in(workshop, report->frames.items, report->frames.count);
    assert_int_equal(workshop->store.candidates.count, found);
    assert_true(workshop->store.effort.spent - first < first / 5);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_tangle_uses_the_effort_of_a_figure_and_little_more),
        cmocka_unit_test(a_textbook_figure_uses_little_of_it),
        cmocka_unit_test(a_second_attempt_at_a_figure_searches_for_nothing_again)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
