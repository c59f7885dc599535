#include "write/data/dot_hints.h"

#include "syntax/hint_text.h"

#include <math.h>

/* No drawing is this many inches across. */
static const double FEWEST_POINTS = 40;

static void record_nodes(Hints *hints, const PlacedPanel *panel, const State *state_of) {
    for (size_t i = 0; i < panel->node_count; i++) {
        const PlacedNode *node = &panel->nodes[i];
        StateHint *hint = &hints->states[state_of[i]];
        hint->kind = POSITION_PINNED;
        hint->position = (Point){round(node->centre.x), round(node->centre.y)};
        hint->rank = 0;
        hint->start_side = (Angle){0};
        if (node->start.count > 0) {
            const Point tail = node->start.points[0];
            const Angle side =
                angle_towards((Point){tail.x - node->centre.x, tail.y - node->centre.y});
            hint->start_side = angle_of(round(side.degrees));
        }
    }
}

/* No bend describes a spline, so it is left to be routed again. */
static void record_edges(Hints *hints, const PlacedPanel *panel, const State *state_of) {
    for (size_t i = 0; i < panel->edge_count; i++) {
        const Edge *edge = &panel->panel->diagram->edges.items[i];
        const RouteSpec route = panel->edges[i].route;
        const Angle angle = angle_of(round(route.degrees));
        EdgeHint *hint = edge_hint(hints, state_of[edge->from], state_of[edge->to]);
        hint->bend = route.kind == ROUTE_ARC ? angle : (Angle){0};
        hint->loop_side = route.kind == ROUTE_LOOP ? angle : (Angle){0};
        hint->label_side = route.label_side;
    }
}

const Automaton *automaton_to_store(const Document *document) {
    const Report *report = document->report;
    if (!document->options->with_positions) {
        return report->automaton;
    }
    Arena *arena = document->arena;
    Automaton *placed = arena_copy(arena, report->automaton, 1, sizeof *placed);
    Hints *hints = hints_extended(arena, placed->hints, state_count(placed));
    State *state_of = NEW(arena, State, state_count(placed));
    for (State q = 0; q < state_count(placed); q++) {
        state_of[report->shown_as ? report->shown_as[q] : q] = q;
    }
    record_nodes(hints, &document->placed[0].panels[0], state_of);
    record_edges(hints, &document->placed[0].panels[0], state_of);
    placed->hints = hints;
    return placed;
}

static void add_highlight(Attributes *list, LookPart part, ThemeName theme) {
    const Look look = look_of(theme, part, (Role){.emphasis = EMPHASIS_FOCUS});
    add_word(list, "highlight", "true");
    add_colour(list, "color", look.line);
    add_number(list, "penwidth", look.weight);
}

void add_state_hints(Attributes *list, const Hints *hints, State state, ThemeName theme) {
    if (!hints) {
        return;
    }
    const StateHint *hint = &hints->states[state];
    if (hint->kind == POSITION_PINNED) {
        add_point(list, "pos", hint->position, "!");
    } else if (hint->kind == POSITION_INHERITED) {
        add_point(list, "near", hint->position, "");
    }
    if (hint->highlighted) {
        add_highlight(list, PART_NODE, theme);
    }
}

/* As ports where the compass has the direction, since Graphviz follows those too. */
static void add_side(Attributes *list, Angle side, bool at_both_ends) {
    const char *point = side.given ? compass_point(side.degrees) : NULL;
    if (point && at_both_ends) {
        add_word(list, "tailport", point);
    }
    if (point) {
        add_word(list, "headport", point);
    } else if (side.given) {
        add_number(list, "angle", remainder(side.degrees, FULL_TURN));
    }
}

void add_start_hint(Attributes *list, const Hints *hints, State state) {
    if (hints) {
        add_side(list, hints->states[state].start_side, false);
    }
}

void add_edge_hints(Attributes *list, const Hints *hints, State from, State to, ThemeName theme) {
    const EdgeHint *hint = find_edge_hint(hints, from, to);
    if (!hint) {
        return;
    }
    if (from == to) {
        add_side(list, hint->loop_side, true);
    } else if (hint->bend.given) {
        add_number(list, "bend", hint->bend.degrees);
    }
    if (hint->label_side != LABEL_SIDE_ANY) {
        add_word(list, "labelside", label_side_name(hint->label_side));
    }
    if (hint->highlighted) {
        add_highlight(list, PART_EDGE, theme);
    }
}

bool pins_are_points(const Hints *hints) {
    for (State q = 0; hints && q < hints->state_count; q++) {
        const StateHint *hint = &hints->states[q];
        if (hint->kind == POSITION_PINNED &&
            fmax(fabs(hint->position.x), fabs(hint->position.y)) > FEWEST_POINTS) {
            return true;
        }
    }
    return false;
}
