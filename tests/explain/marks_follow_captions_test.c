/* A step marks what its caption speaks of, and shows what is needed to follow it. */
#include "explain/diagram.h"
#include "pictures/shapes.h"
#include "support/placing.h"

static const char CONTAINS_101[] = "state\t0\t1\n>p\tp\t{p,q}\nq\tr\t\nr\t\ts\n*s\ts\ts\n";

static const Frame *steps_of(Arena *arena, const char *command, const char *automaton,
                             const char *word) {
    const Request request = {command, parsed(arena, automaton, NULL), .text = word,
                             .view = NERODE_VIEW_STEPS};
    return report_of(arena, request)->frames.items;
}

/* The edges in focus as "pq:1 ", with only the symbols that are not quiet. */
static const char *marked_moves(Arena *arena, const Diagram *diagram) {
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const Edge *edge = &diagram->edges.items[i];
        if (edge->role.emphasis != EMPHASIS_FOCUS) {
            continue;
        }
        put_format(&text, "%s%s:", rich_plain(arena, diagram->nodes.items[edge->from].label),
                   rich_plain(arena, diagram->nodes.items[edge->to].label));
        const Stretches stretches = stretches_of(arena, edge->label);
        for (size_t j = 0; j < stretches.count; j++) {
            put_text(&text,
                     stretches.items[j].quiet ? "" : rich_plain(arena, stretches.items[j].text));
        }
        put_char(&text, ' ');
    }
    return buffer_text(&text);
}

TEST(a_run_marks_only_the_symbol_that_it_reads) {
    const Frame *frames = steps_of(arena, "run", CONTAINS_101, "01");
    assert_string_equal(marked_moves(arena, frames[1].panels.items[0].diagram), "pp:0 ");
    assert_string_equal(marked_moves(arena, frames[2].panels.items[0].diagram), "pp:1 pq:1 ");
    frames = steps_of(arena, "run", "state,a,b,c\n>p,p/x,p/x,p/y\n", "bc");
    assert_string_equal(marked_moves(arena, frames[1].panels.items[0].diagram), "pp:b/x\n ");
    assert_string_equal(marked_moves(arena, frames[2].panels.items[0].diagram), "pp:\nc/y ");
}

static Buffer run_drawn_as(Arena *arena, const char *format) {
    const Request request = {"run",
                             parsed(arena, "state,a,b\n>*p,p,p\n", NULL),
                             .text = "b",
                             .view = NERODE_VIEW_EXPLAIN,
                             {"format", format}};
    return rendered(arena, request, NULL);
}

TEST(the_other_symbols_of_that_edge_stay_in_ink) {
    const Buffer svg = run_drawn_as(arena, "svg");
    const Shape *edge =
        groups_of_class(arena, read_svg(arena, svg.data, svg.size), "edge").items[0];
    const Shape *label = shapes_of_kind(arena, edge, SHAPE_TEXT).items[0];
    assert_int_equal(label->tints.count, 2);
    assert_string_equal(label->tints.items[0].text, "a, ");
    assert_int_equal(label->tints.items[0].colour, theme_ink(THEME_COLOR));
    assert_string_equal(label->tints.items[1].text, "b");
    assert_int_equal(label->tints.items[1].colour,
                     shapes_of_kind(arena, edge, SHAPE_LINE).items[0]->paint.stroke);
    assert_contains(run_drawn_as(arena, "tikz").data, "Quiet}{$a$, }$b$}");
    assert_contains(run_drawn_as(arena, "dot").data, ">a, </font>b");
}

TEST(the_subset_construction_marks_the_epsilon_moves_that_it_follows) {
    const Frame *frames = steps_of(arena, "determinize",
                                   "state\ta\tε\n>p\tq\tt\nq\t\tr\n*r\t\t\ns\t\tp\nt\t\t\n", NULL);
    assert_string_equal(marked_moves(arena, frames[0].panels.items[0].diagram), "pt:ε ");
    assert_string_equal(marked_moves(arena, frames[1].panels.items[0].diagram), "pq:a qr:ε ");
}

TEST(reversal_marks_the_path_of_its_example_in_both_diagrams) {
    const Request request = {"reverse", parsed(arena, "state,a,b\n>p,q,p\nq,q,r\n*r,,\n", NULL),
                             .view = NERODE_VIEW_EXPLAIN};
    const Frame *frame = report_of(arena, request)->frames.items;
    assert_contains(rich_plain(arena, frame->sentence), "accepted “ab”, and now accepts “ba”");
    assert_string_equal(marked_moves(arena, frame->panels.items[0].diagram), "pq:a qr:b ");
    assert_string_equal(marked_moves(arena, frame->panels.items[2].diagram), "qp:a rq:b ");
}

/* Each node's name and then its tag. */
static const char *nodes_of(Arena *arena, const Diagram *diagram) {
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        const Node *node = &diagram->nodes.items[i];
        if (node->role.emphasis != EMPHASIS_HIDDEN) {
            put_format(&text, node->role.emphasis == EMPHASIS_REMOVED ? "(%s)%s" : "%s%s",
                       rich_plain(arena, node->label),
                       node->note ? rich_plain(arena, node->note) : "");
        }
    }
    return buffer_text(&text);
}

TEST(a_branch_dies_in_the_step_that_reads_its_missing_symbol) {
    const Frame *frames = steps_of(arena, "run", CONTAINS_101, "110");
    assert_string_equal(nodes_of(arena, frames[1].panels.items[2].diagram), "ppq????");
    assert_lacks(rich_plain(arena, frames[1].sentence), "dies");
    assert_string_equal(nodes_of(arena, frames[2].panels.items[2].diagram), "ppq×pq??");
    assert_contains(rich_plain(arena, frames[2].sentence), "The branch in q has no such move");
    assert_lacks(rich_plain(arena, frames[3].sentence), "dies");
}

TEST(an_eliminated_state_leaves_a_ghost_for_one_step_but_the_last_two_leave_none) {
    const Request request = {"regex",
                             parsed(arena, "state,a,b\n>p,q,r\n*q,p,q\nr,q,p\n", NULL),
                             .view = NERODE_VIEW_STEPS,
                             {"order", "r,q,p"}};
    const Report *report = report_of(arena, request);
    static const char *const shown[] = {"pqr", "pqrsf", "pq(r)sf", "pqsf",
                                        "psf", "psf",   "sf",      "pqr"};
    assert_int_equal(report->frames.count, COUNT_OF(shown));
    for (size_t i = 0; i < COUNT_OF(shown); i++) {
        assert_string_equal(nodes_of(arena, report->frames.items[i].panels.items[0].diagram),
                            shown[i]);
    }
}

TEST(of_a_separating_word_only_the_states_where_it_ends_are_marked) {
    /* On "aab" the first passes its accepting state, and leaves it again. */
    const Request request = {
        "equiv", parsed(arena, "state,a,b\n>p,q,p\nq,r,p\n*r,r,s\ns,s,s\n", NULL),
        parsed(arena, "state,a,b\n>w,x,w\nx,y,w\n*y,y,y\n", NULL), .view = NERODE_VIEW_STEPS};
    const Report *report = report_of(arena, request);
    const Frame *last = &report->frames.items[report->frames.count - 1];
    const char *sentence = rich_plain(arena, last->sentence);
    assert_contains(sentence, "“aab”");
    assert_contains(sentence, "It leads to s in A, and to y in B.");
    static const State ends[] = {3, 2};
    for (size_t side = 0; side < COUNT_OF(ends); side++) {
        const Diagram *diagram = last->panels.items[side].diagram;
        for (State q = 0; q < diagram->nodes.count; q++) {
            assert_int_equal(diagram->nodes.items[q].role.emphasis == EMPHASIS_FOCUS,
                             q == ends[side]);
        }
        assert_int_equal(edge_between(diagram, 0, 1)->role.emphasis, EMPHASIS_FOCUS);
    }
}

TEST(each_fragment_of_thompsons_construction_has_a_start_arrow_in_a_free_place) {
    const Request request = {"from-regex", .text = "(ab+c)*a", .view = NERODE_VIEW_STEPS};
    const PlacedSequence steps = placed(arena, request, (DrawOptions){0});
    static const State starts[] = {2, 4, 2, 6, 1, 0, 10, 0};
    assert_int_equal(steps.count, COUNT_OF(starts));
    for (size_t i = 0; i < steps.count; i++) {
        const PlacedPanel *panel = steps.frames[i].panels;
        const Arrow *arrow = &panel->nodes[starts[i]].start;
        assert_true(arrow->count > 0 && arrow->points[0].x < arrow->tip.x);
        for (State q = 0; q < panel->node_count; q++) {
            assert_int_equal(panel->nodes[q].start.count > 0, q == starts[i]);
            assert_true(distance(panel->nodes[q].centre, arrow->points[0]) >
                        panel->nodes[q].corner + 3);
        }
    }
}

static const Report *minimized_by(Arena *arena, const Automaton *dfa, const char *method) {
    return report_of(arena,
                     (Request){"minimize", dfa, .view = NERODE_VIEW_STEPS, {"algorithm", method}});
}

TEST(hopcrofts_method_accounts_for_a_symbol_that_gets_no_step) {
    const Report *report =
        minimized_by(arena, parsed(arena, "state,a,b\n>p,q,p\nq,r,p\n*r,r,p\n", NULL), "hopcroft");
    assert_contains(rich_plain(arena, report->frames.items[1].sentence),
                    "No other symbol leads into");
    report =
        minimized_by(arena, parsed(arena, "state,a,b\n>p,q,p\nq,r,p\n*r,r,r\n", NULL), "hopcroft");
    assert_lacks(rich_plain(arena, report->frames.items[1].sentence), "No other symbol");
    assert_lacks(rich_plain(arena, report->frames.items[2].sentence), "No other symbol");
}

TEST(each_stage_of_brzozowskis_method_stands_beside_the_one_before) {
    const Frame *frames =
        minimized_by(arena, parsed(arena, "state,a,b\n>p,q,p\n*q,q,q\n", NULL), "brzozowski")
            ->frames.items;
    static const char *const stages[][2] = {
        {"pq", "pq"}, {"pq", "{q}r0{p,q}r1"}, {"r0r1", "r0r1"}, {"r0r1", "{r1}{r0,r1}"}};
    for (size_t i = 0; i < COUNT_OF(stages); i++) {
        assert_string_equal(nodes_of(arena, frames[i].panels.items[0].diagram), stages[i][0]);
        assert_string_equal(nodes_of(arena, frames[i].panels.items[2].diagram), stages[i][1]);
    }
}

TEST(the_complement_of_a_small_nfa_shows_the_nfa_too) {
    const Request request = {"complement", parsed(arena, "state\ta\n>p\t{p,q}\n*q\t\n", NULL),
                             .view = NERODE_VIEW_EXPLAIN};
    const Frame *frame = report_of(arena, request)->frames.items;
    assert_int_equal(frame->panels.count, 5);
    assert_string_equal(nodes_of(arena, frame->panels.items[0].diagram), "pq");
    assert_string_equal(nodes_of(arena, frame->panels.items[2].diagram), "{p}{p,q}");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_run_marks_only_the_symbol_that_it_reads),
        cmocka_unit_test(the_other_symbols_of_that_edge_stay_in_ink),
        cmocka_unit_test(the_subset_construction_marks_the_epsilon_moves_that_it_follows),
        cmocka_unit_test(reversal_marks_the_path_of_its_example_in_both_diagrams),
        cmocka_unit_test(a_branch_dies_in_the_step_that_reads_its_missing_symbol),
        cmocka_unit_test(
            an_eliminated_state_leaves_a_ghost_for_one_step_but_the_last_two_leave_none),
        cmocka_unit_test(of_a_separating_word_only_the_states_where_it_ends_are_marked),
        cmocka_unit_test(each_fragment_of_thompsons_construction_has_a_start_arrow_in_a_free_place),
        cmocka_unit_test(hopcrofts_method_accounts_for_a_symbol_that_gets_no_step),
        cmocka_unit_test(each_stage_of_brzozowskis_method_stands_beside_the_one_before),
        cmocka_unit_test(the_complement_of_a_small_nfa_shows_the_nfa_too),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
