/* How the tables, labels and headings of a figure are spelled, and what a small box changes. */
#include "support/samples.h"

static const char *row_of(Arena *arena, const Table *table, size_t row) {
    Buffer text = {.arena = arena};
    for (size_t column = 0; column < table->columns; column++) {
        const Rich cell = table_cell(table, row, column)->text;
        put_format(&text, "%s|", cell ? rich_plain(arena, cell) : "");
    }
    return text.data;
}

TEST(sets_are_lettered_from_left_to_right_and_told_of_in_that_order) {
    const Request request = {"determinize",
                             parsed(arena, "state\tb\ta\n>p\t{p,q}\tq\n*q\t\t\n", NULL),
                             .view = NERODE_VIEW_STEPS};
    const Frame *frame = &report_of(arena, request)->frames.items[1];
    assert_string_equal(row_of(arena, frame->panels.items[1].table, 1),
                        "→A|{p}|{p,q} = B|{q} = C|");
    assert_contains(rich_plain(arena, frame->sentence), "“b” leads to {p,q} = B and “a” leads to");
}

TEST(a_slide_has_one_column_for_each_of_three_symbols_and_gives_the_closure_there) {
    Request request = {
        "determinize",
        parsed(arena, "state\ta\tb\tc\tε\n>p\tq\t\t\t\nq\t\tq\t\tr\n*r\t\t\tr\t\n", NULL),
        .view = NERODE_VIEW_STEPS};
    const Table *table = report_of(arena, request)->frames.items[1].panels.items[1].table;
    assert_string_equal(row_of(arena, table, 1), "→A|{p}|{q}|B|∅|–|∅|–|");
    request.options[0] = "fit";
    request.options[1] = "slide";
    table = report_of(arena, request)->frames.items[1].panels.items[1].table;
    assert_string_equal(row_of(arena, table, 1), "→A|{p}|{q,r} = B|–|–|");
}

TEST(the_inputs_of_a_short_pair_stand_as_close_as_its_output) {
    const Request request = {"draw", .first = parsed(arena, "state,0,1\n>p,p/0,p/0\n", NULL)};
    const Frame *frame = report_of(arena, request)->frames.items;
    assert_string_equal(rich_plain(arena, frame->panels.items[0].diagram->edges.items[0].label),
                        "0,1/0");
}

TEST(a_figure_in_a_box_names_files_without_their_types) {
    const char *command =
        "nerode equiv \"$C/differ-left.dot\" \"$C/differ-right.dot\" --explain -T svg";
    assert_contains(shell(arena, "%s", command).out, ">differ-left.dot</text>");
    assert_contains(shell(arena, "%s --fit slide", command).out, ">differ-left</text>");
}

TEST(a_figure_says_what_its_tags_are_if_it_has_any) {
    const char *command = "nerode minimize \"$C/six-states.dot\" --explain -T svg";
    assert_lacks(shell(arena, "%s", command).out, "A tag names");
    assert_contains(shell(arena, "%s --theme print", command).out, "A tag names the class");
}

TEST(tikz_takes_an_edge_on_into_a_rounded_corner) {
    Request request = {"draw", .options = {"format", "tikz"}};
    request.first = parsed(arena,
                           "digraph { start=waiting place=\"waiting . . / . . finished\" waiting "
                           "-> finished [label=a] }",
                           NULL);
    assert_contains(rendered(arena, request, NULL).data, "shorten >=-");
    request.first = parsed(arena, "digraph { start=waiting waiting -> finished [label=a] }", NULL);
    assert_lacks(rendered(arena, request, NULL).data, "shorten >=-");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sets_are_lettered_from_left_to_right_and_told_of_in_that_order),
        cmocka_unit_test(
            a_slide_has_one_column_for_each_of_three_symbols_and_gives_the_closure_there),
        cmocka_unit_test(the_inputs_of_a_short_pair_stand_as_close_as_its_output),
        cmocka_unit_test(a_figure_in_a_box_names_files_without_their_types),
        cmocka_unit_test(a_figure_says_what_its_tags_are_if_it_has_any),
        cmocka_unit_test(tikz_takes_an_edge_on_into_a_rounded_corner),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
