/* Placed frames, by their structure. */
#include "support/placing.h"
#include "support/reference.h"
#include "write/theme.h"

#include <stdlib.h>

static Box box_of(const PlacedNode *node) {
    return box_around(node->centre, (Size){node->width, node->height});
}

/* From the outline; negative inside. */
static double distance_from(const PlacedNode *node, Point point) {
    const Box core = box_grown(box_of(node), -node->corner);
    return box_distance(core, box_around(point, (Size){0, 0})) - node->corner;
}

static bool holds(Box outer, Box inner) {
    return outer.left <= inner.left && outer.top <= inner.top && outer.right >= inner.right &&
           outer.bottom >= inner.bottom;
}

/* NULL, or what is wrong. */
static const char *fault_of(const PlacedPanel *panel) {
    const Diagram *diagram = panel->panel->diagram;
    if (panel->node_count != diagram->nodes.count || panel->edge_count != diagram->edges.count) {
        return "a node or an edge is lost";
    }
    for (size_t i = 0; i < panel->node_count; i++) {
        const PlacedNode *node = &panel->nodes[i];
        for (size_t j = 0; j < i; j++) {
            if (box_distance(box_grown(box_of(node), -node->corner),
                             box_grown(box_of(&panel->nodes[j]), -panel->nodes[j].corner)) <
                node->corner + panel->nodes[j].corner) {
                return "two nodes overlap";
            }
        }
        if (!holds(panel->box, box_of(node)) ||
            (node->start.count > 0) != diagram->nodes.items[i].initial) {
            return "a node is clipped, or its start arrow is wrong";
        }
    }
    for (size_t i = 0; i < panel->edge_count; i++) {
        const Arrow *arrow = &panel->edges[i].arrow;
        const Edge *edge = &diagram->edges.items[i];
        if (arrow->count < 4 ||
            fabs(distance_from(&panel->nodes[edge->from], arrow->points[0])) > 4 ||
            fabs(distance_from(&panel->nodes[edge->to], arrow->tip)) > 4) {
            return "an arrow does not join its states";
        }
        if (panel->edges[i].label.line_count == 0 ||
            !holds(panel->box, panel->edges[i].label.box)) {
            return "a label is lost or clipped";
        }
    }
    return NULL;
}

static void check_picture(Arena *arena, const Automaton *automaton, DrawOptions options) {
    const PlacedPanel *panel = picture_of(arena, automaton, options);
    Names arcs = {.arena = arena};
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        tuples_add(&arcs, (const uint32_t[]){automaton->sorted[i].from, automaton->sorted[i].to},
                   2);
    }
    assert_int_equal(panel->node_count, state_count(automaton));
    assert_int_equal(panel->edge_count, arcs.count);
    if (fault_of(panel)) {
        fail_msg("%s: %s", fault_of(panel), outline(arena, automaton));
    }
}

TEST(every_state_and_arrow_is_drawn_in_its_place) {
    for (uint64_t round = 0; round < 200; round++) {
        Arena *scratch = arena_child(arena);
        const Automaton *automaton = any_automaton(scratch, &(uint64_t){round}, NERODE_DFA,
                                                   NERODE_TWO_WAY, round % 20 == 0 ? 40 : 7);
        check_picture(scratch, automaton, (DrawOptions){.rankdir = (Rankdir)(round % 4)});
        arena_free(scratch);
    }
    check_picture(arena, random_automaton(arena, &(uint64_t){1}, (Mould){NERODE_DFA, 300, "ab", 0}),
                  (DrawOptions){0});
}

TEST(a_long_chain_or_cycle_is_folded_to_fit_a_page) {
    for (unsigned last = 0; last <= 39; last += 39) {
        Buffer table = {.arena = arena};
        put_text(&table, "state,a\n>");
        for (unsigned q = 0; q < 40; q++) {
            put_format(&table, "q%u,q%u\n", q, q < 39 ? q + 1 : last);
        }
        const Size size =
            box_size(picture_of(arena, parsed(arena, table.data, NULL), (DrawOptions){0})->box);
        assert_true(size.width < 3.5 * size.height); /* at least four rows */
    }
}

TEST(each_engine_draws_everything) {
    static const char *const engines[] = {"dot", "neato", "fdp", "sfdp", "circo", "twopi"};
    for (size_t i = 0; i < COUNT_OF(engines); i++) {
        check_picture(arena, course(arena, "ten-states"), (DrawOptions){.engine = engines[i]});
    }
}

TEST(circo_refuses_what_would_take_it_minutes) {
    const Automaton *dense =
        random_automaton(arena, &(uint64_t){1}, (Mould){NERODE_DFA, 150, "ab", 0});
    const char *error = NULL;
    rendered(arena, (Request){"draw", dense, .options = {"format", "svg", "engine", "circo"}},
             &error);
    assert_contains(error, "over the size limit of --engine circo");
}

TEST(states_without_edges_are_drawn) {
    const Automaton *two =
        parsed(arena, "digraph { i [shape=point] i -> p  q [peripheries=2] }", NULL);
    assert_int_equal(picture_of(arena, two, (DrawOptions){0})->node_count, 2);
    check_picture(arena, two, (DrawOptions){0});
}

TEST(no_label_of_a_course_example_touches_anything) {
    static const char *const names[] = {"eight-states",  "six-states",  "ten-states",
                                        "twelve-states", "ends-in-abb", "elimination",
                                        "epsilon",       "mealy",       "moore",
                                        "two-way",       "even-even",   "double-letter"};
    for (size_t name = 0; name < COUNT_OF(names); name++) {
        const PlacedPanel *panel = picture_of(arena, course(arena, names[name]), (DrawOptions){0});
        for (size_t i = 0; i < panel->edge_count; i++) {
            const Box label = panel->edges[i].label.box;
            assert_false(panel->edges[i].on_plate);
            for (size_t j = 0; j < i; j++) {
                assert_false(boxes_meet(label, panel->edges[j].label.box));
            }
            for (size_t q = 0; q < panel->node_count; q++) {
                const PlacedNode *node = &panel->nodes[q];
                assert_true(box_distance(label, box_grown(box_of(node), -node->corner)) >
                            node->corner);
            }
        }
    }
}

TEST(the_start_arrow_is_short_and_comes_from_the_left) {
    for (uint64_t round = 0; round < 30; round++) {
        const Automaton *dfa =
            random_automaton(arena, &(uint64_t){round}, (Mould){NERODE_DFA, 6, "ab", 0});
        const PlacedNode *start = &picture_of(arena, dfa, (DrawOptions){0})->nodes[dfa->start];
        const Point run = minus(start->start.tip, start->start.points[0]);
        assert_true(run.x > 10 && run.x < 40 && fabs(run.y) < 0.01);
    }
}

static size_t check_still(const PlacedFrame *first, const PlacedFrame *second) {
    size_t compared = 0;
    assert_true(first->width == second->width && first->height == second->height);
    for (const PlacedPanel *a = first->panels; a < first->panels + first->panel_count; a++) {
        for (const PlacedPanel *b = second->panels; b < second->panels + second->panel_count; b++) {
            if (a->panel->diagram && b->panel->diagram &&
                a->panel->diagram->base == b->panel->diagram->base) {
                for (size_t q = 0; q < a->node_count; q++, compared++) {
                    assert_true(distance(a->nodes[q].centre, b->nodes[q].centre) < 0.01);
                }
            }
        }
    }
    return compared;
}

TEST(a_sequence_has_one_canvas_and_no_state_moves) {
    static const char *const cases[][3] = {{"minimize", "eight-states", "moore"},
                                           {"minimize", "eight-states", "table"},
                                           {"minimize", "eight-states", "hopcroft"},
                                           {"regex", "six-states"},
                                           {"determinize", "epsilon"},
                                           {"trim", "exactly-one-1"},
                                           {"remove-epsilon", "epsilon"},
                                           {"to-moore", "mealy-split"},
                                           {"to-mealy", "moore"},
                                           {"classes", "exactly-one-1"},
                                           {"reverse", "ends-in-abb"},
                                           {"one-way", "two-way"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Request request = {.command = cases[i][0],
                                 .first = course(arena, cases[i][1]),
                                 .view = NERODE_VIEW_STEPS,
                                 .options = {cases[i][2] ? "algorithm" : NULL, cases[i][2]}};
        const PlacedSequence sequence = placed(arena, request, (DrawOptions){0});
        size_t compared = 0;
        for (size_t frame = 1; frame < sequence.count; frame++) {
            compared += check_still(&sequence.frames[frame - 1], &sequence.frames[frame]);
        }
        assert_true(compared > 0);
    }
}

TEST(a_class_has_one_colour_on_both_sides_and_the_removed_state_is_a_ghost) {
    const Request request = {
        .command = "minimize", .first = course(arena, "eight-states"), .view = NERODE_VIEW_EXPLAIN};
    const Frame *frame = report_of(arena, request)->frames.items;
    const Node *before = frame->panels.items[0].diagram->nodes.items;
    const Node *after = frame->panels.items[2].diagram->nodes.items;
    assert_int_equal(before[0].role.group, after[0].role.group);
    assert_int_equal(before[4].role.group, after[0].role.group);
    assert_int_equal(before[7].role.group, after[1].role.group);
    assert_int_not_equal(after[0].role.group, after[1].role.group);
    assert_int_equal(before[3].role.emphasis, EMPHASIS_REMOVED);
}

TEST(the_authors_positions_are_kept) {
    const Automaton *drawn = parsed(
        arena,
        "digraph { i [shape=point] i -> p  p [pos=\"300,0!\"] q [pos=\"0,0!\"] r [pos=\"0,150!\"]\n"
        "p -> q [label=a] q -> r [label=a] }",
        NULL);
    const PlacedNode *nodes = picture_of(arena, drawn, (DrawOptions){0})->nodes;
    const Point across = minus(nodes[0].centre, nodes[1].centre);
    const Point up = minus(nodes[1].centre, nodes[2].centre);
    assert_true(up.y > 0 && fabs(across.x - 2 * up.y) < 0.01 && fabs(across.y) + fabs(up.x) < 0.01);
}

static int channel(Colour colour, int shift) {
    return (int)(colour >> shift & 0xFF);
}

static int colour_gap(Colour a, Colour b) {
    return abs(channel(a, 16) - channel(b, 16)) + abs(channel(a, 8) - channel(b, 8)) +
           abs(channel(a, 0) - channel(b, 0));
}

TEST(forty_classes_differ_in_colour_and_four_in_grey) {
    (void)arena;
    for (ThemeName theme = THEME_COLOR; theme <= THEME_DARK; theme++) {
        for (uint32_t a = 1; a <= (theme == THEME_PRINT ? 4 : 40); a++) {
            const Colour fill = look_of(theme, PART_NODE, (Role){.group = a}).fill;
            assert_true(theme != THEME_PRINT || (channel(fill, 16) == channel(fill, 8) &&
                                                 channel(fill, 8) == channel(fill, 0)));
            for (uint32_t b = 1; b < a; b++) {
                assert_in_range(
                    colour_gap(fill, look_of(theme, PART_NODE, (Role){.group = b}).fill),
                    theme == THEME_PRINT ? 60 : 12, 765);
            }
        }
    }
}

TEST(the_flat_loops_of_dot_give_way_to_round_ones) {
    const Automaton *counter = parsed(arena, "state,a,b\n>*p,p,q\nq,q,r\nr,r,p\n", NULL);
    const PlacedPanel *panel = picture_of(arena, counter, (DrawOptions){.engine = "dot"});
    size_t round = 0;
    for (size_t i = 0; i < panel->edge_count; i++) {
        round += panel->edges[i].route.kind == ROUTE_LOOP;
    }
    assert_int_equal(round, 3);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_state_and_arrow_is_drawn_in_its_place),
        cmocka_unit_test(a_long_chain_or_cycle_is_folded_to_fit_a_page),
        cmocka_unit_test(each_engine_draws_everything),
        cmocka_unit_test(circo_refuses_what_would_take_it_minutes),
        cmocka_unit_test(states_without_edges_are_drawn),
        cmocka_unit_test(no_label_of_a_course_example_touches_anything),
        cmocka_unit_test(the_start_arrow_is_short_and_comes_from_the_left),
        cmocka_unit_test(a_sequence_has_one_canvas_and_no_state_moves),
        cmocka_unit_test(a_class_has_one_colour_on_both_sides_and_the_removed_state_is_a_ghost),
        cmocka_unit_test(the_authors_positions_are_kept),
        cmocka_unit_test(forty_classes_differ_in_colour_and_four_in_grey),
        cmocka_unit_test(the_flat_loops_of_dot_give_way_to_round_ones),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
