/* What hints make of the placed picture, from the input to the positions. */
#include "layout/geometry.h"
#include "support/placing.h"
#include "support/samples.h"

enum { P, Q, R, T, U };

/* In points. */
static const double TOLERANCE = 1.5;

static const Automaton *with(Arena *arena, const char *hints) {
    return parsed(arena,
                  text_format(arena,
                              "digraph { rankdir=LR p q r t u %s i [shape=point] i -> p "
                              "r [shape=doublecircle] p -> q [label=a] q -> r [label=b] "
                              "r -> p [label=c] q -> t [label=c] t -> t [label=a] "
                              "t -> u [label=c] u -> r [label=a] }",
                              hints),
                  NULL);
}

static const PlacedFrame *placed_frames(Arena *arena, const Report *report) {
    return place_frames(arena, report->frames.items, report->frames.count, &(DrawOptions){0});
}

static const PlacedPanel *hinted_picture(Arena *arena, const Automaton *automaton) {
    return placed_frames(arena, report_of(arena, (Request){"draw", .first = automaton}))->panels;
}

static Point offset(const PlacedPanel *panel, State from, State to) {
    return minus(panel->nodes[to].centre, panel->nodes[from].centre);
}

static bool is_right_of(const PlacedPanel *panel, State state, State other) {
    return offset(panel, other, state).x > 0 && fabs(offset(panel, other, state).y) < TOLERANCE;
}

static bool is_under(const PlacedPanel *panel, State state, State other) {
    return offset(panel, other, state).y > 0 && fabs(offset(panel, other, state).x) < TOLERANCE;
}

static const PlacedEdge *edge_of(const PlacedPanel *panel, State from, State to) {
    for (size_t i = 0; i < panel->edge_count; i++) {
        const Edge *edge = &panel->panel->diagram->edges.items[i];
        if (edge->from == from && edge->to == to) {
            return &panel->edges[i];
        }
    }
    fail_msg("there is no edge from %u to %u", from, to);
}

static Point middle_of(const PlacedEdge *edge) {
    return between(edge->arrow.points[1], edge->arrow.points[edge->arrow.count - 2], 0.5);
}

static void check_apart(const PlacedPanel *panel) {
    for (State a = 0; a < panel->node_count; a++) {
        for (State b = 0; b < a; b++) {
            assert_true(distance(panel->nodes[a].centre, panel->nodes[b].centre) >
                        panel->nodes[a].width);
        }
    }
}

/* No layout would choose it: the start is at the bottom right. */
#define GRID "place=\"u t / r q p\""

static void check_grid(const PlacedPanel *panel) {
    assert_true(is_right_of(panel, T, U) && is_right_of(panel, Q, R) && is_right_of(panel, P, Q));
    assert_true(is_under(panel, R, U) && is_under(panel, Q, T));
}

TEST(the_rest_is_placed_around_what_is_hinted) {
    const PlacedPanel *panel = hinted_picture(arena, with(arena, "place=\"r / p\""));
    assert_true(is_under(panel, P, R));
    check_apart(panel);
    panel =
        hinted_picture(arena, with(arena, "p [pos=\"0,0!\"] t [pos=\"2,0!\"] r [pos=\"0,1!\"]"));
    assert_true(is_right_of(panel, T, P) && is_under(panel, P, R));
    assert_true(fabs(offset(panel, P, T).x - 2 * offset(panel, R, P).y) < TOLERANCE);
    check_apart(panel);
    panel = hinted_picture(arena, with(arena, "{rank=same; p; u}"));
    assert_true(is_under(panel, P, U) || is_under(panel, U, P));
    check_apart(panel);
}

TEST(edges_take_their_bends_and_sides) {
    const PlacedPanel *panel =
        hinted_picture(arena, with(arena, "place=\"p q r / . t u\" t:w -> t:w [label=a] i -> p:n "
                                          "p -> q [label=a bend=-40 labelside=left] "
                                          "q -> r [label=b bend=0 labelside=right]"));
    const double row = panel->nodes[P].centre.y;
    const PlacedEdge *bent = edge_of(panel, P, Q);
    assert_true(middle_of(bent).y > row + 10);
    assert_true(box_centre(bent->label.box).y < middle_of(bent).y);
    assert_true(fabs(middle_of(edge_of(panel, Q, R)).y - row) < TOLERANCE);
    assert_true(box_centre(edge_of(panel, Q, R)->label.box).y > row);
    const Point loop = minus(middle_of(edge_of(panel, T, T)), panel->nodes[T].centre);
    assert_true(loop.x < 0 && fabs(loop.y) < -loop.x / 4);
    const Point start = minus(panel->nodes[P].start.points[0], panel->nodes[P].centre);
    assert_true(start.y < 0 && fabs(start.x) < TOLERANCE);
}

TEST(a_placed_automaton_has_its_drawing_in_every_figure) {
    static const char *const commands[] = {"minimize", "determinize", "complete", "reverse",
                                           "trim",     "regex",       "classes",  "star"};
    const Automaton *automaton = with(arena, GRID);
    check_grid(hinted_picture(arena, automaton));
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        for (nerode_view view = NERODE_VIEW_EXPLAIN; view <= NERODE_VIEW_STEPS; view++) {
            const Report *report =
                report_of(arena, (Request){commands[i], automaton, .view = view});
            const PlacedFrame *frames = placed_frames(arena, report);
            for (size_t step = 0; step < report->frames.count; step++) {
                /* The last three states of an elimination stand in a row. */
                if (frames[step].panels[0].node_count > 3) {
                    check_grid(&frames[step].panels[0]);
                }
            }
        }
    }
}

TEST(with_positions_reads_back_as_the_same_picture) {
    static const char *const samples[] = {"eight-states", "ends-in-abb", "moore", "two-way"};
    for (size_t i = 0; i < COUNT_OF(samples); i++) {
        const Automaton *automaton = course(arena, samples[i]);
        const Request request = {"draw", automaton, .options = {"with-positions", "true"}};
        const Automaton *pinned = parsed(arena, rendered(arena, request, NULL).data, NULL);
        assert_int_equal(count_positions(pinned->hints, POSITION_PINNED), state_count(pinned));
        const PlacedPanel *before = hinted_picture(arena, automaton);
        const PlacedPanel *after = hinted_picture(arena, pinned);
        for (State q = 0; q < before->node_count; q++) {
            assert_true(distance(before->nodes[q].centre, after->nodes[q].centre) < TOLERANCE);
        }
        for (size_t j = 0; j < before->edge_count; j++) {
            const Edge *edge = &before->panel->diagram->edges.items[j];
            assert_non_null(find_edge_hint(pinned->hints, edge->from, edge->to));
            assert_true(distance(middle_of(&before->edges[j]), middle_of(&after->edges[j])) <
                        2 * TOLERANCE);
            assert_int_equal(before->edges[j].route.label_side, after->edges[j].route.label_side);
        }
    }
}

TEST(long_labels_do_not_stretch_pins_that_are_in_points) {
    const Automaton *automaton = parsed(arena,
                                        "digraph { start=p p [pos=\"0,0!\"] q [pos=\"100,0!\"] p "
                                        "-> q [label=\"a rather long event\" bend=60] }",
                                        NULL);
    assert_true(fabs(offset(hinted_picture(arena, automaton), P, Q).x - 100) < TOLERANCE);
}

TEST(with_positions_follows_renamed_states) {
    const Automaton *backwards = parsed(arena, "state,a\n*end,-\n>begin,end\n", NULL);
    const Request request = {
        "draw", backwards,
        .options = {"with-positions", "true", "rename", "true", "place", "begin / end"}};
    const Automaton *pinned = parsed(arena, rendered(arena, request, NULL).data, NULL);
    const StateHint *hints = pinned->hints->states;
    assert_true(is_initial(pinned, 0) && hints[0].position.y < hints[1].position.y);
}

TEST(pins_on_one_spot_get_one_warning) {
    scratch_file(arena, "in.dot",
                 "digraph { start=p p, q, r [pos=\"0,0!\"] p -> q -> r [label=a] }");
    const Outcome outcome = shell(arena, "nerode complete \"$T/in.dot\" --steps -T svg");
    assert_int_equal(outcome.status, 0);
    assert_int_equal(count_occurrences(outcome.err, "warning"), 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_rest_is_placed_around_what_is_hinted),
        cmocka_unit_test(edges_take_their_bends_and_sides),
        cmocka_unit_test(a_placed_automaton_has_its_drawing_in_every_figure),
        cmocka_unit_test(with_positions_reads_back_as_the_same_picture),
        cmocka_unit_test(long_labels_do_not_stretch_pins_that_are_in_points),
        cmocka_unit_test(with_positions_follows_renamed_states),
        cmocka_unit_test(pins_on_one_spot_get_one_warning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
