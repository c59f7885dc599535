/* The diff command, and the differences that equiv shows: data, words and figures. */
#include "support/reference.h"
#include "support/samples.h"
#include "transform/language.h"

#include <string.h>

static const char KEY[] = "PS 0 1\n>S0 S0/0 S1/0\nS1 S2/0 S1/0\nS2 S0/0 S3/0\nS3 S2/0 S1/1\n";
static const char WRONG_EDGE[] = "PS 0 1\nw y/0 z/1\nx y/0 x/0\ny z/0 w/0\n>z z/0 x/0\n";

static json_t *diff_of(Arena *arena, const Automaton *a, const Automaton *b) {
    return json_of(
        arena, rendered(arena, (Request){"diff", a, b, .options = {"format", "json"}}, NULL).data);
}

static json_t *diff_of_texts(Arena *arena, const char *a, const char *b) {
    return diff_of(arena, parsed(arena, a, NULL), parsed(arena, b, NULL));
}

TEST(one_wrong_edge_is_one_removed_and_one_added) {
    assert_string_equal(
        json_at(arena, diff_of_texts(arena, KEY, WRONG_EDGE), ""),
        "{'equivalent':false,'word':['1','0','1','1','0','1','1'],"
        "'outputs':[['0','0','0','1','0','0','1'],['0','0','0','1','0','0','0']],'identical':false,"
        "'matched':{'S0':'z','S1':'x','S2':'y','S3':'w'},"
        "'removed':[{'from':'S3','symbol':'1','to':'S1','output':'1','word':['1','0','1','1']}],"
        "'added':[{'from':'w','symbol':'1','to':'z','output':'1','word':['1','0','1','1']}],"
        "'changed':[],'removed_states':[],'added_states':[]}");
}

TEST(the_status_is_0_only_for_the_same_but_for_names) {
    scratch_file(arena, "a.txt", "δ a\n>*p q\n*q p\nlost lost\n");
    scratch_file(arena, "renamed.txt", "δ a\nu u\n*v w\n>*w v\n");
    scratch_file(arena, "alike.txt", "δ a\n>*p q\n*q p\nlost p\n");
    Outcome outcome = shell(arena, "cd $T; nerode diff a.txt renamed.txt");
    assert_int_equal(outcome.status, 0);
    assert_string_equal(outcome.out,
                        "The automata are the same but for the names of their states.\n");
    outcome = shell(arena, "cd $T; nerode diff a.txt alike.txt");
    assert_int_equal(outcome.status, 1);
    assert_string_equal(outcome.out,
                        "lost on a: to lost in a.txt, but to p in alike.txt (no word reaches it)\n"
                        "The automata differ in 1 place. Both accept every word, so no word can "
                        "tell them apart.\n");
    assert_lacks(shell(arena, "cd $T; nerode diff a.txt alike.txt -T json").out, "\"word\"");
}

TEST(marks_and_states_without_partners_are_reported) {
    json_t *found = diff_of_texts(arena, "δ a b output\n>p q p 0\nq r p 1\nr r p 2\n",
                                  "δ a b output\n>p q p 0\nq r p 7\nr r p 2\nextra p r 0\n");
    assert_string_equal(json_at(arena, found, "changed"), "['q']");
    assert_string_equal(json_at(arena, found, "added_states"), "['extra']");
    assert_string_equal(json_at(arena, found, "removed"), "[]");
    assert_string_equal(json_at(arena, found, "added.1"), "{'from':'extra','symbol':'b','to':'r'}");
}

TEST(an_epsilon_move_adds_nothing_to_a_word) {
    json_t *found = diff_of_texts(arena, "δ a b ε\n>p t - q\nq - - r\nr - - t\n*t - t -\n",
                                  "δ a b ε\n>p t - q\nq - - r\nr - - t\n*t - - -\n");
    assert_string_equal(json_at(arena, found, "removed"),
                        "[{'from':'t','symbol':'b','to':'t','word':['b']}]");
}

TEST(behaviour_with_choices_agrees_with_the_reference) {
    uint64_t seed = 9;
    const Strings words = all_words(arena, "ab", 8);
    size_t equivalent = 0;
    for (int trial = 0; trial < 120; trial++) {
        Arena *scratch = arena_child(arena);
        const Automaton *a = random_automaton(scratch, &seed, (Mould){NERODE_NFA, 2, "ab", 20});
        const Automaton *b = random_automaton(scratch, &seed, (Mould){NERODE_ENFA, 3, "ab", 20});
        const bool by_traces = a->accepting_count + b->accepting_count == 0;
        json_t *found = diff_of(scratch, a, b);
        a = by_traces ? accepting_all(scratch, a) : a;
        b = by_traces ? accepting_all(scratch, b) : b;
        size_t i = 0;
        while (i < words.count && accepts(a, words.items[i]) == accepts(b, words.items[i])) {
            i++;
        }
        assert_string_equal(json_at(scratch, found, "equivalent"),
                            i == words.count ? "true" : "false");
        if (i < words.count) {
            assert_int_equal(json_array_size(json_object_get(found, "word")),
                             strlen(words.items[i]));
            assert_string_equal(json_at(scratch, found, by_traces ? "followed_by" : "accepted_by"),
                                accepts(a, words.items[i]) ? "'first'" : "'second'");
        }
        equivalent += i == words.count;
        arena_free(scratch);
    }
    assert_in_range(equivalent, 5, 100);
}

TEST(transducers_with_choices_are_compared_by_their_possible_outputs) {
    scratch_file(arena, "a.dot",
                 "digraph { s [shape=point]; s -> p; p -> p [label=\"a/0\"]; p -> q "
                 "[label=\"a/1\"]; q -> p [label=\"a/0\"] }");
    scratch_file(arena, "b.dot",
                 "digraph { s [shape=point]; s -> p; p -> p [label=\"a/0\"]; p -> q "
                 "[label=\"a/1\"]; q -> p [label=\"a/0\"]; q -> q [label=\"a/1\"] }");
    scratch_file(
        arena, "c.dot",
        "digraph { s [shape=point]; s -> p; p -> p [label=\"a/0\"]; p -> p [label=\"a/1\"] }");
    assert_contains(shell(arena, "cd $T; nerode diff a.dot b.dot").out,
                    "On the word “aa”, only b.dot can give “11”.");
    assert_contains(shell(arena, "cd $T; nerode diff b.dot c.dot").out, "yet they behave alike");
}

/* "S3 1/1 S1 first, …" for what is not shared, in all the diagrams of a frame. */
static const char *marked_edges(Arena *arena, const Frame *frame) {
    Buffer text = {.arena = arena};
    for (const Panel *panel = frame->panels.items;
         panel < frame->panels.items + frame->panels.count; panel++) {
        for (size_t i = 0; panel->diagram && i < panel->diagram->edges.count; i++) {
            const Edge *edge = &panel->diagram->edges.items[i];
            const Node *nodes = panel->diagram->nodes.items;
            if (edge->role.emphasis == EMPHASIS_ONLY_FIRST ||
                edge->role.emphasis == EMPHASIS_ONLY_SECOND) {
                put_format(&text, "%s %s %s %s; ", nodes[edge->from].label, edge->label,
                           nodes[edge->to].label,
                           edge->role.emphasis == EMPHASIS_ONLY_FIRST ? "first" : "second");
            }
        }
    }
    return rich_plain(arena, buffer_text(&text));
}

TEST(figures_mark_the_wrong_edge_and_nothing_else) {
    Request request = {"diff", parsed(arena, KEY, NULL), parsed(arena, WRONG_EDGE, NULL),
                       .view = NERODE_VIEW_RESULT};
    assert_string_equal(marked_edges(arena, report_of(arena, request)->frames.items),
                        "S3 1/1 S0 second; S3 1/1 S1 first; ");
    request.command = "equiv";
    request.view = NERODE_VIEW_EXPLAIN;
    assert_string_equal(marked_edges(arena, report_of(arena, request)->frames.items),
                        "S3 1/1 S1 first; w 1/1 z second; ");
}

TEST(equiv_traces_the_word_where_much_differs) {
    const Request request = {"equiv",
                             course(arena, "differ-left"),
                             course(arena, "differ-right"),
                             .view = NERODE_VIEW_EXPLAIN,
                             {"format", "svg"}};
    const char *svg = rendered(arena, request, NULL).data;
    assert_contains(svg, "edge focus");
    assert_lacks(svg, "edge shared");
}

TEST(one_arrow_may_be_shared_removed_and_added_at_once) {
    const Request request = {"diff", parsed(arena, "δ a b c\n>p q q -\n*q - - -\n", NULL),
                             parsed(arena, "δ a b c\n>p q - q\n*q - - -\n", NULL),
                             .view = NERODE_VIEW_RESULT};
    const Frame *frame = report_of(arena, request)->frames.items;
    assert_int_equal(frame->panels.items[0].diagram->edges.count, 3);
    assert_string_equal(marked_edges(arena, frame), "p b q first; p c q second; ");
}

TEST(line_styles_tell_the_sides_apart_without_colour) {
    scratch_file(arena, "a.txt", KEY);
    scratch_file(arena, "b.txt", WRONG_EDGE);
    const char *svg = shell(arena, "cd $T; nerode diff a.txt b.txt --theme print -T svg").out;
    const char *const kinds[] = {"edge first", "edge second", "edge shared"};
    const char *widths[COUNT_OF(kinds)];
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        const char *group = strstr(svg, kinds[i]);
        assert_non_null(group);
        const char *path = text_slice(arena, group, (size_t)(strstr(group, "/>") - group));
        assert_int_equal(strstr(path, "dasharray") != NULL, i == 0);
        widths[i] = strstr(path, "stroke-width");
    }
    assert_string_not_equal(widths[1], widths[2]);
    assert_lacks(svg, "Dashed red");
}

TEST(a_brief_diff_keeps_only_the_states_at_the_differences) {
    Buffer rings[2] = {{.arena = arena}, {.arena = arena}};
    for (int side = 0; side < 2; side++) {
        put_text(&rings[side], "δ a b\n>*");
        for (int q = 0; q < 30; q++) {
            put_format(&rings[side], "s%d s%d s%d\n", q, (q + 1) % 30,
                       q == 12 && side == 1 ? 11 : q);
        }
    }
    scratch_file(arena, "a.txt", rings[0].data);
    scratch_file(arena, "b.txt", rings[1].data);
    const char *svg = shell(arena, "cd $T; nerode diff a.txt b.txt --brief -T svg").out;
    assert_int_equal(count_occurrences(svg, "class=\"state"), 2);
    assert_contains(svg, "<title>s11</title>");
    assert_contains(svg, "<title>s12</title>");
    svg = shell(arena, "cd $T; nerode diff a.txt b.txt --brief --depth 2 -T svg").out;
    assert_int_equal(count_occurrences(svg, "class=\"state"), 6);
}

TEST(a_page_of_marks_has_each_verdict_word_and_diff) {
    scratch_file(arena, "key.txt", KEY);
    scratch_file(arena, "ana.txt", KEY);
    scratch_file(arena, "bo.txt", WRONG_EDGE);
    scratch_file(arena, "cy.txt", "PS 0 1\n>p p/1 p/1\n");
    const Outcome outcome =
        shell(arena, "cd $T; nerode equiv key.txt ana.txt bo.txt absent.txt cy.txt -T html");
    assert_int_equal(outcome.status, 2);
    const char *ana = strstr(outcome.out, ">ana.txt: equivalent<");
    const char *bo = strstr(outcome.out, ">bo.txt: not equivalent<");
    const char *cy = strstr(outcome.out, ">cy.txt: not equivalent<");
    assert_true(ana && bo && cy && ana < bo && bo < cy);
    assert_lacks(text_slice(arena, ana, (size_t)(bo - ana)), "edge second");
    const char *section = text_slice(arena, bo, (size_t)(cy - bo));
    assert_int_equal(count_occurrences(section, "edge first"), 1);
    assert_int_equal(count_occurrences(section, "edge second"), 1);
    assert_contains(section, "1011011");
    assert_contains(cy, "too differently");
    assert_contains(outcome.out, "absent.txt");
    assert_lacks(outcome.out, "<nav");
}

TEST(a_page_of_marks_tells_files_apart_by_their_types) {
    scratch_file(arena, "key.txt", KEY);
    scratch_file(arena, "al.txt", KEY);
    scratch_file(arena, "al.tab", WRONG_EDGE);
    const char *page =
        shell(arena, "cd $T; nerode equiv key.txt al.txt al.tab --fit page -T html").out;
    assert_contains(page, "only in al.tab");
}

TEST(what_cannot_be_matched_is_refused) {
    Buffer table = {.arena = arena};
    put_text(&table, "δ a\n>*");
    for (int q = 0; q <= 2000; q++) {
        put_format(&table, "s%d s0\n", q);
    }
    scratch_file(arena, "large.txt", table.data);
    scratch_file(arena, "mealy.txt", KEY);
    Outcome outcome = shell(arena, "cd $T; nerode diff large.txt large.txt");
    assert_int_equal(outcome.status, 2);
    assert_contains(outcome.err, "limited to 2000 states");
    outcome = shell(arena, "cd $T; nerode diff mealy.txt large.txt");
    assert_int_equal(outcome.status, 2);
    assert_contains(outcome.err, "an acceptor cannot be compared with a Mealy or Moore machine");
}

TEST(equiv_traces_the_word_where_little_differs) {
    const Request request = {"equiv", parsed(arena, "δ a b\n>*A A B\n*B A C\nC C C\n", NULL),
                             parsed(arena, "δ a b\n>*x x y\n*y y z\nz z z\n", NULL),
                             .view = NERODE_VIEW_EXPLAIN};
    const Frame *frame = report_of(arena, request)->frames.items;
    Buffer lit = {.arena = arena};
    for (size_t side = 0; side < 2; side++) {
        const Diagram *diagram = frame->panels.items[2 * side].diagram;
        for (size_t i = 0; i < diagram->edges.count; i++) {
            const Edge *edge = &diagram->edges.items[i];
            if (edge->role.emphasis != EMPHASIS_FAINT) {
                put_format(&lit, "%s%s ", diagram->nodes.items[edge->from].label,
                           diagram->nodes.items[edge->to].label);
            }
        }
    }
    assert_string_equal(rich_plain(arena, lit.data), "AB BA xy yy yz ");
    assert_contains(rich_plain(arena, frame->sentence),
                    "in A, B goes to A on “a”; in B, y loops on “a”");
}

TEST(each_kind_of_difference_is_told_in_plain_words) {
    static const char *const cases[][4] = {
        {"δ a b\n>p q p\n*q q q\n", "δ a b\n>x y -\n*y y y\n", "p loops on “b”",
         "x has no move on “b”"},
        {"δ a\n>p q\n*q q\n", "δ a\n>x y\ny y\n", "q accepts", "y does not accept"},
        {"δ a\n>*p p\n", "δ a\n>*x x\ny -\n", "no state matches y", "y is an extra state"},
        {"PS a\n>p p/0\n", "PS a\n>x x/1\n", "p outputs “0” on “a”", "x outputs “1” on “a”"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Request request = {"diff", parsed(arena, cases[i][0], NULL),
                                 parsed(arena, cases[i][1], NULL), .view = NERODE_VIEW_RESULT};
        const Table *table = report_of(arena, request)->frames.items->panels.items[1].table;
        for (size_t side = 0; side < 2; side++) {
            assert_string_equal(rich_plain(arena, table_cell(table, 1, side)->text),
                                cases[i][2 + side]);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_wrong_edge_is_one_removed_and_one_added),
        cmocka_unit_test(the_status_is_0_only_for_the_same_but_for_names),
        cmocka_unit_test(marks_and_states_without_partners_are_reported),
        cmocka_unit_test(an_epsilon_move_adds_nothing_to_a_word),
        cmocka_unit_test(behaviour_with_choices_agrees_with_the_reference),
        cmocka_unit_test(transducers_with_choices_are_compared_by_their_possible_outputs),
        cmocka_unit_test(figures_mark_the_wrong_edge_and_nothing_else),
        cmocka_unit_test(equiv_traces_the_word_where_much_differs),
        cmocka_unit_test(one_arrow_may_be_shared_removed_and_added_at_once),
        cmocka_unit_test(line_styles_tell_the_sides_apart_without_colour),
        cmocka_unit_test(a_brief_diff_keeps_only_the_states_at_the_differences),
        cmocka_unit_test(a_page_of_marks_has_each_verdict_word_and_diff),
        cmocka_unit_test(a_page_of_marks_tells_files_apart_by_their_types),
        cmocka_unit_test(what_cannot_be_matched_is_refused),
        cmocka_unit_test(equiv_traces_the_word_where_little_differs),
        cmocka_unit_test(each_kind_of_difference_is_told_in_plain_words),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
