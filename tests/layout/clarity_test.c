/* No label is in doubt, and no edge runs through a state. This measures the placed curves densely,
 * and shares nothing with the layout's own costs. */
#include "layout/page/frames.h"
#include "pictures/shapes.h"
#include "support/placing.h"
#include "support/reference.h"

#include <string.h>

enum { SAMPLES = 120 };

static const double LEADING = 2.5; /* blank, above and below a label's ink */

static double distance_to(const Arrow *arrow, Box box) {
    double nearest = box_distance(box, box_with(EMPTY_BOX, arrow->tip));
    for (size_t piece = 0; piece + 3 < arrow->count; piece += 3) {
        for (int i = 0; i <= SAMPLES; i++) {
            const Point point = bezier_at(arrow->points + piece, (double)i / SAMPLES);
            nearest = least(nearest, box_distance(box, box_with(EMPTY_BOX, point)));
        }
    }
    return nearest;
}

static Box ink_of(const PlacedEdge *edge) {
    const Box box = edge->label.box;
    return (Box){box.left, box.top + LEADING, box.right, box.bottom - LEADING};
}

static bool is_shown(const PlacedPanel *panel, size_t edge) {
    return panel->panel->diagram->edges.items[edge].role.emphasis != EMPHASIS_HIDDEN;
}

static const char *fault_among_edges(const PlacedPanel *panel, size_t index) {
    const PlacedEdge *edge = &panel->edges[index];
    const double own = distance_to(&edge->arrow, ink_of(edge));
    if (edge->on_plate ? own > 0 : own > 12 || own == 0) {
        return "a label is not by its edge";
    }
    for (size_t i = 0; i < panel->edge_count; i++) {
        if (i != index && is_shown(panel, i) &&
            distance_to(&panel->edges[i].arrow, ink_of(edge)) <= own) {
            return "another edge is as near to a label as its own";
        }
        if (i != index && is_shown(panel, i) &&
            boxes_meet(ink_of(edge), ink_of(&panel->edges[i]))) {
            return "two labels overlap";
        }
    }
    return NULL;
}

static const char *fault_among_states(const PlacedPanel *panel, size_t index) {
    const Diagram *diagram = panel->panel->diagram;
    const Edge *edge = &diagram->edges.items[index];
    for (size_t q = 0; q < panel->node_count; q++) {
        const PlacedNode *node = &panel->nodes[q];
        const Box core =
            box_grown(box_around(node->centre, (Size){node->width, node->height}), -node->corner);
        if (diagram->nodes.items[q].role.emphasis == EMPHASIS_HIDDEN) {
            continue;
        }
        if (box_distance(core, ink_of(&panel->edges[index])) < node->corner - 1) {
            return "a label lies on a state";
        }
        if (q != edge->from && q != edge->to &&
            distance_to(&panel->edges[index].arrow, core) < node->corner) {
            return "an edge runs through a state";
        }
    }
    return NULL;
}

static void check_clear(Arena *arena, const Automaton *automaton, const PlacedPanel *panel) {
    for (size_t i = 0; panel->panel->kind == PANEL_DIAGRAM && i < panel->edge_count; i++) {
        const char *fault = is_shown(panel, i) ? fault_among_edges(panel, i) : NULL;
        fault = fault || !is_shown(panel, i) ? fault : fault_among_states(panel, i);
        if (fault) {
            fail_msg("%s: %s", fault, outline(arena, automaton));
        }
    }
}

static const Automaton *wordy_mealy(Arena *arena, uint64_t seed, uint32_t states) {
    static const char *const outputs[] = {"ok", "error", "unlock", "timeout"};
    Buffer table = {.arena = arena};
    put_text(&table, "state,coin,push,reset\n>");
    for (uint32_t q = 0; q < states; q++) {
        put_format(&table, "q%u", q);
        for (int input = 0; input < 3; input++) {
            const uint32_t target = random_below(&seed, states);
            put_format(&table, ",q%u/%s", target, outputs[random_below(&seed, COUNT_OF(outputs))]);
        }
        put_char(&table, '\n');
    }
    return parsed(arena, table.data, NULL);
}

TEST(long_labels_of_random_machines_are_never_in_doubt) {
    static const uint32_t sizes[] = {3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8, 10, 13, 16};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        const Automaton *mealy = wordy_mealy(arena, i, sizes[i]);
        check_clear(arena, mealy, picture_of(arena, mealy, (DrawOptions){0}));
    }
}

TEST(nor_when_they_are_pressed_into_a_box) {
    size_t plates = 0;
    for (uint32_t states = 5; states <= 8; states++) {
        const Automaton *mealy = wordy_mealy(arena, states, states);
        const PlacedPanel *panel =
            picture_of(arena, mealy, (DrawOptions){.fit = {230, 150, .normal_text = 10}});
        check_clear(arena, mealy, panel);
        for (size_t i = 0; i < panel->edge_count; i++) {
            plates += panel->edges[i].on_plate;
        }
    }
    assert_true(plates > 0);
}

/* Every state leads to every state, but for each `period`th pair from pair `gap` on. */
static const Automaton *thicket(Arena *arena, int states, int period, int gap) {
    Buffer text = {.arena = arena};
    put_text(&text, "digraph { i [shape=point] i -> 0\n");
    for (int pair = 0; pair < states * states; pair++) {
        if (pair % period != gap) {
            put_format(&text, "%d -> %d [label=\"a,b\"]\n", pair / states, pair % states);
        }
    }
    put_text(&text, "}");
    return parsed(arena, text.data, NULL);
}

TEST(nor_when_nearly_every_state_leads_to_every_other) {
    for (int gap = 0; gap < 2; gap++) {
        const Automaton *nfa = thicket(arena, 11, 6, gap);
        check_clear(arena, nfa, picture_of(arena, nfa, (DrawOptions){0}));
    }
}

/* Only a diagram so large that its effort runs out has such an edge, so here one is made. */
TEST(a_note_tells_when_an_edge_runs_through_a_state) {
    const Automaton *chain = parsed(arena, "digraph { start=p p -> q -> r [label=a] }", NULL);
    const Frame *frame = report_of(arena, (Request){"draw", .first = chain})->frames.items;
    const DrawOptions options = {0};
    Workshop *workshop = workshop_new(arena, frame, 1, &options);
    const PlacedFrame *placed = place_in(workshop, frame, 1);
    warn_of_obstacles(&placed->storyboard->layouts);
    assert_lacks(messages_so_far(), "no room");
    Point *at = workshop->store.candidates.items[0].candidate->drawing.at;
    at[2] = between(at[0], at[1], 0.5);
    warn_of_obstacles(&placed->storyboard->layouts);
    assert_int_equal(
        count_occurrences(messages_so_far(),
                          "no room for the edge from 'p' to 'q', which runs through 'r'"),
        1);
}

TEST(no_note_blames_a_spline_that_bends_round_a_state) {
    const Outcome outcome =
        shell(arena, "nerode random --states 68 --alphabet a,b,c --seed 10 -T svg");
    assert_int_equal(outcome.status, 0);
    assert_lacks(outcome.err, "no room for the edge");
}

TEST(nor_in_any_step_of_state_elimination) {
    for (uint64_t seed = 0; seed < 6; seed++) {
        const Automaton *dfa =
            random_automaton(arena, &(uint64_t){seed}, (Mould){NERODE_DFA, 5, "ab", 0});
        const PlacedSequence steps =
            placed(arena, (Request){"regex", dfa, .view = NERODE_VIEW_STEPS}, (DrawOptions){0});
        for (const PlacedFrame *frame = steps.frames; frame < steps.frames + steps.count; frame++) {
            for (size_t i = 0; i < frame->panel_count; i++) {
                check_clear(arena, dfa, &frame->panels[i]);
            }
        }
    }
}

TEST(an_authors_cramped_positions_are_spread_until_each_label_is_beside_its_edge) {
    const char *tikz = "\\begin{tikzpicture}[->, auto, node distance=1.79cm]\n"
                       "\\node[state, initial, accepting] (1) {$q_1$};\n"
                       "\\node[state] (2) [below left of=1] {$q_2$};\n"
                       "\\node[state] (3) [below right of=1] {$q_3$};\n"
                       "\\path (1) edge node[swap] {$b$} (2) edge[bend left] node {$b$} (3)\n"
                       "(2) edge node[below] {$a,b$} (3) (3) edge[bend left] node {$a$} (1);\n"
                       "\\end{tikzpicture}\n";
    const Automaton *nfa = parsed(arena, tikz, NULL);
    const PlacedPanel *panel = picture_of(arena, nfa, (DrawOptions){0});
    assert_int_equal(panel->edge_count, 4);
    for (size_t i = 0; i < panel->edge_count; i++) {
        assert_false(panel->edges[i].on_plate);
    }
}

TEST(a_lone_mark_of_punctuation_is_set_large) {
    const Automaton *dfa =
        parsed(arena, "digraph { start=p p -> q [label=\".\"] q -> r [label=d] }", NULL);
    const PlacedPanel *panel = picture_of(arena, dfa, (DrawOptions){0});
    const PlacedText *stop = &panel->edges[0].label;
    assert_true(stop->bold && stop->size > panel->edges[1].label.size);
    assert_true(distance_to(&panel->edges[0].arrow,
                            box_with(EMPTY_BOX, (Point){box_centre(stop->box).x, stop->baseline})) <
                8);
}

TEST(a_plate_has_no_outline_with_which_it_would_look_like_a_state) {
    const Buffer svg = rendered(
        arena,
        (Request){"draw", wordy_mealy(arena, 8, 8), .options = {"format", "svg", "fit", "8cmx5cm"}},
        NULL);
    const Shapes labels = groups_of_class(arena, read_svg(arena, svg.data, svg.size), "label");
    assert_true(labels.count > 0);
    for (size_t i = 0; i < labels.count; i++) {
        const Shape *plate = shapes_of_kind(arena, labels.items[i], SHAPE_BOX).items[0];
        assert_int_equal(plate->paint.stroke, NO_COLOUR);
        assert_int_not_equal(plate->paint.fill, NO_COLOUR);
    }
}

/* Phases of one to three states along a way from the start, with moves at random between them. */
static const Automaton *machine_in_phases(Arena *arena, uint64_t *seed) {
    enum { STATES = 9, PHASES = 3, OTHER_MOVES = 5 };
    static const char *const labels[PHASES] = {"Handshake phase", "Connected", "Error handling"};
    Buffer dot = {.arena = arena};
    put_text(&dot, "digraph { start=Stage0 ");
    for (uint32_t phase = 0, q = 1; phase < PHASES; phase++) {
        put_format(&dot, "subgraph cluster%u { label=\"%s\" ", phase, labels[phase]);
        for (uint32_t left = 1 + random_below(seed, 3); left > 0 && q < STATES; left--) {
            put_format(&dot, "Stage%u ", q++);
        }
        put_text(&dot, "} ");
    }
    for (uint32_t i = 1; i < STATES + OTHER_MOVES; i++) {
        const uint32_t from =
            i < STATES ? i - 1 - (i > 1 && random_below(seed, 2)) : random_below(seed, STATES);
        const uint32_t to = i < STATES ? i : random_below(seed, STATES);
        put_format(&dot, "Stage%u -> Stage%u [label=event%u] ", from, to, i);
    }
    put_char(&dot, '}');
    return parsed(arena, buffer_text(&dot), NULL);
}

static bool is_crossed(const PlacedPanel *panel, Box label) {
    bool crossed = false;
    for (size_t i = 0; i < panel->edge_count; i++) {
        crossed |= distance_to(&panel->edges[i].arrow, label) <= 1;
    }
    return crossed;
}

TEST(frames_seldom_touch_and_arrows_seldom_cross_their_labels) {
    enum { MACHINES = 30, FRAMES_PER_CROSSED_LABEL = 10, FRAMES_PER_TOUCH = 40 };
    const DrawOptions downwards = {.has_rankdir = true, .rankdir = RANKDIR_TB};
    uint64_t seed = 1;
    size_t frames = 0;
    size_t crossed = 0;
    size_t touching = 0;
    for (int trial = 0; trial < MACHINES; trial++) {
        const PlacedPanel *panel = picture_of(arena, machine_in_phases(arena, &seed), downwards);
        assert_int_equal(panel->group_count, 3);
        for (size_t i = 0; i < panel->group_count; i++, frames++) {
            crossed += is_crossed(panel, panel->groups[i].label.box);
            for (size_t j = 0; j < i; j++) {
                touching += box_distance(panel->groups[i].box, panel->groups[j].box) <= 0;
            }
        }
    }
    assert_in_range(touching, 0, frames / FRAMES_PER_TOUCH);
    assert_in_range(crossed, 0, frames / FRAMES_PER_CROSSED_LABEL);
}

TEST(a_narrow_frame_grows_until_no_arrow_crosses_its_label) {
    const Automaton *machine = parsed(
        arena,
        "digraph { start=outside subgraph cluster_in { label=\"Waiting for stock\" first second } "
        "outside -> first [label=a] first -> second [label=b] }",
        NULL);
    const PlacedPanel *panel =
        picture_of(arena, machine, (DrawOptions){.has_rankdir = true, .rankdir = RANKDIR_TB});
    assert_int_equal(panel->group_count, 1);
    const Box frame = panel->groups->box;
    const Box label = panel->groups->label.box;
    assert_true(frame.left < label.left && label.right < frame.right);
    for (size_t i = 0; i < panel->edge_count; i++) {
        assert_true(distance_to(&panel->edges[i].arrow, label) > 1);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(long_labels_of_random_machines_are_never_in_doubt),
        cmocka_unit_test(nor_when_they_are_pressed_into_a_box),
        cmocka_unit_test(a_lone_mark_of_punctuation_is_set_large),
        cmocka_unit_test(nor_when_nearly_every_state_leads_to_every_other),
        cmocka_unit_test(a_note_tells_when_an_edge_runs_through_a_state),
        cmocka_unit_test(a_plate_has_no_outline_with_which_it_would_look_like_a_state),
        cmocka_unit_test(no_note_blames_a_spline_that_bends_round_a_state),
        cmocka_unit_test(nor_in_any_step_of_state_elimination),
        cmocka_unit_test(
            an_authors_cramped_positions_are_spread_until_each_label_is_beside_its_edge),
        cmocka_unit_test(frames_seldom_touch_and_arrows_seldom_cross_their_labels),
        cmocka_unit_test(a_narrow_frame_grows_until_no_arrow_crosses_its_label),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
