/* What the marks and captions of run, determinize and remove-epsilon claim, and the order of rows.
 */
#include "support/samples.h"

#include "explain/table_order.h"

#include <string.h>

static const char ENFA[] =
    "digraph { i [shape=point]; i -> p; t [shape=doublecircle]; p -> q [label=ε]; "
    "p -> r [label=a]; q -> q [label=b]; q -> s [label=ε]; r -> s [label=a]; r -> p [label=b]; "
    "s -> t [label=a]; t -> r [label=ε] }";

static const Report *report_on(Arena *arena, const char *command, const char *word,
                               nerode_view view) {
    return report_of(arena,
                     (Request){command, parsed(arena, ENFA, NULL), .text = word, .view = view});
}

static const char *caption(Arena *arena, const Frame *frame) {
    return rich_plain(arena, frame->sentence);
}

static const Diagram *last_diagram(const Frame *frame) {
    return frame->panels.items[frame->panels.count - 1].diagram;
}

static const char *lit_nodes(Arena *arena, const Diagram *diagram) {
    Buffer names = {.arena = arena};
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        if (diagram->nodes.items[i].role.emphasis == EMPHASIS_FOCUS) {
            put_text(&names, rich_plain(arena, diagram->nodes.items[i].label));
        }
    }
    return buffer_text(&names);
}

TEST(the_accepting_path_has_a_figure_of_its_own_but_no_step_in_the_data) {
    const Report *report = report_on(arena, "run", "ba", NERODE_VIEW_STEPS);
    const Frame *frames = report->frames.items;
    assert_int_equal(report->frames.count, 4);
    assert_contains(caption(arena, &frames[0]), "the ε-closure of the start state p.");
    assert_string_equal(lit_nodes(arena, frames[2].panels.items[0].diagram), "tr");
    assert_string_equal(lit_nodes(arena, last_diagram(&frames[2])), "tr");
    assert_string_equal(lit_nodes(arena, frames[3].panels.items[0].diagram), "ptqs");
    assert_string_equal(lit_nodes(arena, last_diagram(&frames[3])), "pqqst");
    assert_contains(caption(arena, &frames[3]), "p → q → q → s → t,");
    assert_int_equal(report_on(arena, "run", "bb", NERODE_VIEW_STEPS)->frames.count, 3);

    const Request request = {"run", parsed(arena, ENFA, NULL), .text = "ba",
                             .view = NERODE_VIEW_STEPS, .options = {"format", "json"}};
    const json_t *json = json_of(arena, rendered(arena, request, NULL).data);
    assert_int_equal(json_array_size(json_object_get(json, "steps")), 3);
}

TEST(the_empty_set_is_explained_where_it_first_appears_and_at_the_end) {
    const Report *report = report_on(arena, "determinize", NULL, NERODE_VIEW_STEPS);
    const size_t last = report->frames.count - 1;
    size_t mentions = 0;
    for (size_t i = 0; i < last; i++) {
        const char *text = caption(arena, &report->frames.items[i]);
        if (strstr(text, "The empty set gets no state")) {
            assert_contains(text, "From D, ");
            assert_contains(text, "leads to ∅");
            mentions++;
        }
    }
    assert_int_equal(mentions, 1);
    assert_contains(caption(arena, &report->frames.items[last]), "as from D on");
    report = report_on(arena, "determinize", NULL, NERODE_VIEW_EXPLAIN);
    assert_contains(caption(arena, report->frames.items), "Moves to the empty set, as from {s}");
    report = report_of(arena,
                       (Request){"determinize", parsed(arena, ENFA, NULL),
                                 .view = NERODE_VIEW_EXPLAIN, .options = {"all-subsets", "true"}});
    assert_null(strstr(caption(arena, report->frames.items), "empty set"));
}

TEST(only_the_symbols_that_an_edge_gains_are_marked_new) {
    const Diagram *result =
        last_diagram(report_on(arena, "remove-epsilon", NULL, NERODE_VIEW_EXPLAIN)->frames.items);
    Buffer parts = {.arena = arena};
    for (size_t i = 0; i < result->edges.count; i++) {
        const Edge *edge = &result->edges.items[i];
        if (text_equal(state_name(result->subject, edge->from), "r") &&
            text_equal(state_name(result->subject, edge->to), "s")) {
            put_format(&parts, "%s %s;", edge->role.emphasis == EMPHASIS_NEW ? "new" : "old",
                       rich_plain(arena, edge->label));
        }
    }
    assert_string_equal(buffer_text(&parts), "old a;new b;");
}

TEST(the_steps_of_remove_epsilon_follow_the_rows) {
    const Report *report = report_on(arena, "remove-epsilon", NULL, NERODE_VIEW_STEPS);
    Buffer states = {.arena = arena};
    for (size_t i = 1; i < report->frames.count; i++) {
        put_text(&states, lit_nodes(arena, last_diagram(&report->frames.items[i])));
    }
    assert_string_equal(buffer_text(&states), "pqrst");
}

static const char *rows_of(Arena *arena, const char *text) {
    const Automaton *automaton = parsed(arena, text, NULL);
    const State *order = row_order(arena, automaton);
    Buffer names = {.arena = arena};
    for (uint32_t row = 0; row < state_count(automaton); row++) {
        put_text(&names, state_name(automaton, order[row]));
    }
    return buffer_text(&names);
}

TEST(rows_begin_with_the_start_and_keep_an_order_that_the_author_chose) {
    assert_string_equal(rows_of(arena, ENFA), "pqrst");
    assert_string_equal(rows_of(arena, ",a\n->z,x\n*y,z\nx,y\n"), "zyx");
    assert_string_equal(rows_of(arena, ",a\nz,x\n->y,z\n*x,y\n"), "yzx");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_accepting_path_has_a_figure_of_its_own_but_no_step_in_the_data),
        cmocka_unit_test(the_empty_set_is_explained_where_it_first_appears_and_at_the_end),
        cmocka_unit_test(only_the_symbols_that_an_edge_gains_are_marked_new),
        cmocka_unit_test(the_steps_of_remove_epsilon_follow_the_rows),
        cmocka_unit_test(rows_begin_with_the_start_and_keep_an_order_that_the_author_chose)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
