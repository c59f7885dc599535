/* The figures of state elimination show what they claim to: each stage has the language of the
 * input, and a mark has one meaning. */
#include "layout/fit/fit.h"
#include "support/reference.h"
#include "support/samples.h"
#include "syntax/fit_box.h"

#include <math.h>
#include <regex.h>
#include <string.h>

enum { MOST_STATES = 5, LONGEST = 4, ROUNDS = 60 };

static const char THREE_STATES[] = "state,a,b\n>1,2,3\n*2,1,2\n*3,2,1\n";
static const char FIVE_STATES[] = "state,0,1\n>*r0,r0,r1\nr1,r2,r3\nr2,r4,r0\nr3,r1,r2\nr4,r3,r4\n";

static const Frame *figure_of(Arena *arena, const Automaton *automaton, nerode_view view) {
    const Request request = {"regex", automaton, .view = view, {"format", "dot"}};
    return report_of(arena, request)->frames.items;
}

/* The C library is the judge of what an expression means. */
static regex_t compiled(Arena *arena, Rich label) {
    Buffer text = {.arena = arena};
    put_text(&text, "^(");
    for (const char *at = rich_plain(arena, label); *at; at++) {
        if (strncmp(at, "ε", strlen("ε")) == 0) {
            put_text(&text, "(x{0})");
        } else if (strchr("ab()*+,", *at)) {
            put_char(&text, (char)(strchr("+,", *at) ? '|' : *at));
        }
    }
    put_text(&text, ")$");
    regex_t expression;
    assert_int_equal(regcomp(&expression, text.data, REG_EXTENDED | REG_NOSUB), 0);
    return expression;
}

static bool diagram_accepts(const Diagram *diagram, const regex_t *labels, const char *word) {
    const size_t length = strlen(word);
    bool reached[MOST_STATES + 2][LONGEST + 1] = {0};
    bool accepted = false;
    for (size_t q = 0; q < diagram->nodes.count; q++) {
        reached[q][0] = diagram->nodes.items[q].initial;
    }
    for (size_t from = 0; from <= length; from++) {
        for (size_t turn = 0; turn < diagram->nodes.count * diagram->edges.count; turn++) {
            const size_t i = turn % diagram->edges.count;
            const Edge *edge = &diagram->edges.items[i];
            for (size_t to = from; to <= length && reached[edge->from][from]; to++) {
                char part[LONGEST + 1] = {0};
                memcpy(part, word + from, to - from);
                reached[edge->to][to] =
                    reached[edge->to][to] || regexec(&labels[i], part, 0, NULL, 0) == 0;
            }
        }
    }
    for (size_t q = 0; q < diagram->nodes.count; q++) {
        accepted |= reached[q][length] && diagram->nodes.items[q].accepting;
    }
    return accepted;
}

static void check_language(Arena *arena, const Diagram *diagram, const Automaton *automaton) {
    const Strings words = all_words(arena, "ab", LONGEST);
    regex_t *labels = NEW(arena, regex_t, diagram->edges.count);
    for (size_t i = 0; i < diagram->edges.count; i++) {
        labels[i] = compiled(arena, diagram->edges.items[i].label);
    }
    for (size_t i = 0; i < words.count; i++) {
        assert_int_equal(diagram_accepts(diagram, labels, words.items[i]),
                         accepts(automaton, words.items[i]));
    }
    for (size_t i = 0; i < diagram->edges.count; i++) {
        regfree(&labels[i]);
    }
}

TEST(every_stage_has_the_language_of_the_input) {
    size_t stages = 0;
    for (uint64_t round = 0; round < ROUNDS; round++) {
        const Automaton *nfa = any_automaton(arena, &(uint64_t){round}, NERODE_DFA, NERODE_ENFA, 3);
        const Frame *frame =
            figure_of(arena, nfa, round % 2 ? NERODE_VIEW_SOLUTION : NERODE_VIEW_EXPLAIN);
        for (size_t i = 0; i < frame->panels.count; i++) {
            if (frame->panels.items[i].kind == PANEL_DIAGRAM) {
                check_language(arena, frame->panels.items[i].diagram, nfa);
                stages++;
            }
        }
    }
    assert_true(stages > (size_t)2 * ROUNDS);
}

static const char *edge_text(Arena *arena, const Diagram *diagram, const Edge *edge) {
    return text_format(arena, "%s → %s", rich_plain(arena, diagram->nodes.items[edge->from].label),
                       rich_plain(arena, diagram->nodes.items[edge->to].label));
}

/* The nodes and then the edges that have this emphasis. */
static const char *marked(Arena *arena, const Diagram *diagram, Emphasis emphasis) {
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        if (diagram->nodes.items[i].role.emphasis == emphasis) {
            put_format(&text, "%s; ", rich_plain(arena, diagram->nodes.items[i].label));
        }
    }
    for (const Edge *edge = diagram->edges.items;
         edge < diagram->edges.items + diagram->edges.count; edge++) {
        if (edge->role.emphasis == emphasis) {
            put_format(&text, "%s; ", edge_text(arena, diagram, edge));
        }
    }
    return buffer_text(&text);
}

TEST(a_stage_has_what_is_left_and_marks_what_changed_and_what_goes_next) {
    static const struct {
        const char *heading;
        size_t nodes;
        const char *changed, *next;
    } stages[] = {{"The automaton", 3, "", ""},
                  {"One way in, one way out", 5, "2 → f; 3 → f; s → 1; ", "3; "},
                  {"Without 3", 4, "1 → 1; 1 → 2; 1 → f; ", "2; "},
                  {"Without 2", 3, "1 → 1; 1 → f; ", "1; "},
                  {"Without 1", 2, "s → f; ", ""}};
    const Frame *frame = figure_of(arena, parsed(arena, THREE_STATES, NULL), NERODE_VIEW_EXPLAIN);
    assert_int_equal(frame->panels.count, COUNT_OF(stages) + 1);
    for (size_t i = 0; i < COUNT_OF(stages); i++) {
        const Panel *panel = &frame->panels.items[i];
        assert_string_equal(rich_plain(arena, panel->heading), stages[i].heading);
        assert_int_equal(panel->diagram->nodes.count, stages[i].nodes);
        assert_string_equal(marked(arena, panel->diagram, EMPHASIS_NEW), stages[i].changed);
        assert_string_equal(marked(arena, panel->diagram, EMPHASIS_FOCUS), stages[i].next);
    }
}

TEST(each_part_of_the_rule_has_one_look_in_the_diagram_and_the_table) {
    static const struct {
        Emphasis look;
        const char *heading, *edges, *cell;
    } parts[] = {{EMPHASIS_BYPASS, "old", "1 → 1; 1 → f; ", "bb"},
                 {EMPHASIS_WAY_IN, "in", "1 → 2; ", "(a+ba)"},
                 {EMPHASIS_FOCUS, "loop*", "2; 2 → 2; ", "b*"},
                 {EMPHASIS_WAY_OUT, "out", "2 → 1; 2 → f; ", "a"}};
    const Frame *frame = &figure_of(arena, parsed(arena, THREE_STATES, NULL), NERODE_VIEW_STEPS)[3];
    const Table *table = frame->panels.items[1].table;
    for (size_t i = 0, column = 0; i < COUNT_OF(parts); i++) {
        while (table->cells[column].role.emphasis != parts[i].look) {
            assert_true(++column < table->columns);
        }
        const Cell *first = &table->cells[table->columns + column];
        assert_string_equal(rich_plain(arena, table->cells[column].text), parts[i].heading);
        assert_string_equal(rich_plain(arena, first->text), parts[i].cell);
        assert_int_equal(first->role.emphasis, parts[i].look);
        assert_string_equal(marked(arena, frame->panels.items[0].diagram, parts[i].look),
                            parts[i].edges);
    }
}

static const PlacedFrame *fitted(Arena *arena, const Automaton *automaton, const char *box) {
    const Request request = {
        "regex", automaton, .view = NERODE_VIEW_EXPLAIN, {"format", "svg", "fit", box}};
    DrawOptions *options = NEW(arena, DrawOptions, 1);
    options->fit = fit_box_named(arena, box);
    return fit_figure(arena, report_of(arena, request)->frames.items, 1, request.view, options);
}

static size_t diagrams_in(const Frame *frame) {
    size_t count = 0;
    for (size_t i = 0; i < frame->panels.count; i++) {
        count += frame->panels.items[i].kind == PANEL_DIAGRAM;
    }
    return count;
}

TEST(three_states_fit_a_slide_and_five_a_page_with_all_their_stages) {
    const PlacedFrame *slide = fitted(arena, parsed(arena, THREE_STATES, NULL), "slide");
    assert_int_equal(diagrams_in(slide->frame), 2 + 3);
    assert_true(text_size_of(slide) >= 7);
    assert_lacks(rich_plain(arena, slide->frame->sentence), "room");
    const PlacedFrame *page = fitted(arena, parsed(arena, FIVE_STATES, NULL), "page");
    assert_int_equal(diagrams_in(page->frame), 2 + 5);
    assert_true(text_size_of(page) >= 8);
}

TEST(a_box_that_is_too_small_gets_fewer_stages_and_says_so) {
    const Outcome slide = shell(arena, "nerode regex %s --explain --fit slide -T svg",
                                scratch_file(arena, "five.csv", FIVE_STATES));
    assert_in_range(count_occurrences(slide.out, ">Without "), 1, 4);
    assert_contains(slide.out, "room for only some of the stages");
    assert_string_equal(slide.err, "");
}

TEST(the_name_of_a_part_is_never_like_that_of_a_state) {
    const Outcome figure = shell(arena, "nerode random --states 7 --alphabet a,b,c --seed 2 -T csv "
                                        "| sed s/q/r/g | nerode regex --explain -T text");
    assert_contains(figure.out, "E1 = ");
    assert_lacks(figure.out, "R1");
}

TEST(the_last_edge_is_left_out_before_the_input_is) {
    const char *ring = "state,a,b\n>*q0,q1,q1\nq1,q2,q2\nq2,q1,q0\n";
    const Outcome slide = shell(arena, "nerode regex %s --explain --fit slide -T svg",
                                scratch_file(arena, "ring.csv", ring));
    assert_int_equal(count_occurrences(slide.out, "panel diagram"), 2 + 2);
    assert_contains(slide.out, ">The automaton<");
    assert_contains(slide.out, ": the expression<");
    assert_contains(slide.out, "no room to draw the last edge");
}

TEST(stages_stand_in_ruled_cells_that_fill_each_row) {
    const PlacedFrame *page = fitted(arena, parsed(arena, FIVE_STATES, NULL), "page");
    const double left = page->title.box.left;
    size_t rows = 0;
    for (size_t i = 0; i < page->panel_count; i++) {
        const PlacedPanel *panel = &page->panels[i];
        const Box heading = panel->heading.box;
        const double end = heading.left + panel->cell_width;
        const Box next = i + 1 < page->panel_count ? panel[1].heading.box : (Box){.left = left};
        if (fabs(next.left - left) < 0.01) {
            assert_true(fabs(end + left - page->width) < 0.01);
            rows++;
        } else {
            assert_float_equal(next.top, heading.top, 0.01);
            assert_true(next.left > end);
        }
        for (size_t q = 0; q < panel->node_count; q++) {
            assert_in_range(panel->nodes[q].centre.x, heading.left, end);
            assert_true(panel->nodes[q].centre.y > heading.bottom);
        }
    }
    assert_in_range(rows, 2, page->panel_count - 1);
}

TEST(a_solution_reads_from_the_left_as_its_exercise_does) {
    const Request request = {
        "regex",
        parsed(arena, "state,a,b\n>q0,q1,q1\n*q1,q2,q0\nq2,q3,q3\nq3,q0,q2\n", NULL),
        .view = NERODE_VIEW_SOLUTION,
        {"format", "svg", "fit", "page"}};
    DrawOptions options = {.fit = fit_box_named(arena, "page")};
    const PlacedFrame *page =
        fit_figure(arena, report_of(arena, request)->frames.items, 1, request.view, &options);
    size_t starts = 0;
    for (const PlacedPanel *panel = page->panels; panel < page->panels + page->panel_count;
         panel++) {
        for (const PlacedNode *node = panel->nodes; node < panel->nodes + panel->node_count;
             node++) {
            starts += node->start.count > 0 && fabs(node->start.tip.y - node->centre.y) < 1;
        }
    }
    assert_int_equal(starts, diagrams_in(page->frame));
    assert_true(starts >= 1 + 4);
}

TEST(the_new_start_does_not_differ_from_a_state_in_case_alone) {
    const Automaton *input = parsed(arena, "state,a\n>S,T\n*T,S\n", NULL);
    const Diagram *framed = figure_of(arena, input, NERODE_VIEW_EXPLAIN)->panels.items[1].diagram;
    assert_string_equal(marked(arena, framed, EMPHASIS_NEW), "T → f; s' → S; ");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_stage_has_the_language_of_the_input),
        cmocka_unit_test(a_stage_has_what_is_left_and_marks_what_changed_and_what_goes_next),
        cmocka_unit_test(each_part_of_the_rule_has_one_look_in_the_diagram_and_the_table),
        cmocka_unit_test(three_states_fit_a_slide_and_five_a_page_with_all_their_stages),
        cmocka_unit_test(a_box_that_is_too_small_gets_fewer_stages_and_says_so),
        cmocka_unit_test(the_name_of_a_part_is_never_like_that_of_a_state),
        cmocka_unit_test(the_last_edge_is_left_out_before_the_input_is),
        cmocka_unit_test(stages_stand_in_ruled_cells_that_fill_each_row),
        cmocka_unit_test(a_solution_reads_from_the_left_as_its_exercise_does),
        cmocka_unit_test(the_new_start_does_not_differ_from_a_state_in_case_alone)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
