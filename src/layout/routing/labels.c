#include "layout/routing/labels.h"

#include "layout/routing/clearance.h"
#include "layout/routing/curves.h"

/* The curve ends before the arrowhead, so its middle lies a little beyond 0.5. */
static const double SPOTS[] = {0.54, 0.44, 0.64, 0.34, 0.74, 0.25, 0.83, 0.17, 0.1};
static const double EARLY_SPOT = 0.17;
static const double LOOP_SPOTS[] = {0.57, 0.45, 0.69, 0.33, 0.81};

static const double OFF_CENTRE_COST = 4; /* for the whole length */
static const double OFF_TAIL_COST = 9;
static const double OFF_APEX_COST = 10;
static const double BELOW_COST = 0.4;
static const double INSIDE_ARC_COST = 1.2;
static const double BETWEEN_PAIR_COST = 7;
static const double OTHER_SIDE_COST = 1.5; /* than in the precedent */
static const double PLATE_COST = 16;
static const double AGAINST_HINT_COST = 5 * CROSSING_COST;

static double side_preference(const GraphEdge *edge, const Route *route, Side side) {
    if (edge->hint.label_side != LABEL_SIDE_ANY) {
        const Side hinted = edge->hint.label_side == LABEL_SIDE_LEFT ? SIDE_LEFT : SIDE_RIGHT;
        return side == hinted ? 0 : AGAINST_HINT_COST;
    }
    if (side == SIDE_MIDDLE) {
        return PLATE_COST;
    }
    if (route->kind == ROUTE_ARC && route->degrees != 0) {
        if (sign_of(side) * route->degrees > 0) {
            return 0;
        }
        return edge->opposite != NONE ? BETWEEN_PAIR_COST : INSIDE_ARC_COST;
    }
    const Point heading = direction(route->line.points[0], route->tip);
    const Point normal = times((Point){heading.y, -heading.x}, side);
    const bool above_or_right = normal.y < -0.1 || (normal.y < 0.1 && normal.x > 0);
    return above_or_right ? 0 : BELOW_COST;
}

static double best_spot(const Drawing *drawing, uint32_t index, const Route *route) {
    if (route->kind == ROUTE_LOOP) {
        return LOOP_SPOTS[0];
    }
    return preference_of(drawing, index).early_label ? EARLY_SPOT : SPOTS[0];
}

static double spot_preference(const Drawing *drawing, uint32_t index, const Route *route, double at,
                              Side side) {
    const Preference preference = preference_of(drawing, index);
    const double off = fabs(at - best_spot(drawing, index, route));
    if (route->kind == ROUTE_LOOP) {
        return side == SIDE_LEFT ? OFF_APEX_COST * off : INFINITY;
    }
    const bool unlike = preference.precedent.known && preference.precedent.label_side != side;
    return (preference.early_label ? OFF_TAIL_COST : OFF_CENTRE_COST) * off +
           side_preference(&drawing->graph->edges[index], route, side) +
           (unlike ? OTHER_SIDE_COST : 0);
}

LabelSpot favourite_spot(const Drawing *drawing, uint32_t index, const Route *route) {
    const GraphEdge *edge = &drawing->graph->edges[index];
    const double at = best_spot(drawing, index, route);
    const bool left = spot_preference(drawing, index, route, at, SIDE_LEFT) <=
                      spot_preference(drawing, index, route, at, SIDE_RIGHT);
    return label_spot(route, edge->label, at, left ? SIDE_LEFT : SIDE_RIGHT);
}

double label_preference(const Drawing *drawing, uint32_t edge, const Route *route) {
    return spot_preference(drawing, edge, route, route->label.at, route->label.side);
}

Cost choose_label(const Space *space, uint32_t edge, Route *route, double limit) {
    static const Side sides[] = {SIDE_LEFT, SIDE_RIGHT, SIDE_MIDDLE};
    const bool loop = route->kind == ROUTE_LOOP;
    const double *spots = loop ? LOOP_SPOTS : SPOTS;
    const size_t count = loop ? COUNT_OF(LOOP_SPOTS) : COUNT_OF(SPOTS);
    /* dot has kept room at the spot that a spline comes with. */
    const double reserved = route->label.at;
    Cost best = {.total = limit};
    for (size_t i = 0; i < (count + (route->kind == ROUTE_SPLINE)) * COUNT_OF(sides); i++) {
        const double at = i / COUNT_OF(sides) < count ? spots[i / COUNT_OF(sides)] : reserved;
        const Side side = sides[i % COUNT_OF(sides)];
        Cost cost = {.total = spot_preference(space->drawing, edge, route, at, side)};
        if (cost.total < best.total) {
            const LabelSpot spot = label_spot(route, space->graph->edges[edge].label, at, side);
            spend(space->graph->effort, 2 + (double)route->line.count / 2);
            add_cost(&cost, label_clearance(space, edge, route, spot, best.total - cost.total));
            if (cost.total < best.total) {
                best = cost;
                route->label = spot;
            }
        }
    }
    spend(space->graph->effort, 2 * (double)count);
    return best;
}

/* A tag with round ends, which overlaps its state's outline and so clearly belongs to it. */
static Box note_at_side(const Drawing *drawing, uint32_t node, double degrees) {
    const double overlap = 3;
    const Size text = drawing->graph->nodes[node].note;
    const Size tag = {most(text.width + 7, text.height + 1), text.height + 1};
    const Point outward = heading_of_degrees(degrees);
    const double end = tag.height / 2;
    const double sideways = most(-1, least(1, 3 * outward.x)) * (tag.width / 2 - end);
    const Point beyond = plus(times(outward, end - overlap), (Point){sideways, 0});
    return box_around(plus(node_exit(drawing, node, outward), beyond), tag);
}

void place_notes(Drawing *drawing, bool careful) {
    static const double sides[] = {45, 135, -45, -135, 68, 112, -68, -112,
                                   22, 158, -22, -158, 90, -90, 0,   180};
    const double cost_of_next_side = 0.2;
    const Graph *graph = drawing->graph;
    drawing->notes = NEW(graph->arena, Box, graph->node_count);
    for (uint32_t i = 0; i < graph->node_count; i++) {
        drawing->notes[i] = EMPTY_BOX;
    }
    for (uint32_t i = 0; i < graph->node_count; i++) {
        double best = INFINITY;
        Box chosen = EMPTY_BOX;
        for (size_t j = 0; graph->nodes[i].note.width > 0 && j < COUNT_OF(sides); j++) {
            const Box box = note_at_side(drawing, i, sides[j]);
            const double cost =
                cost_of_next_side * (double)j + (careful ? note_clearance(drawing, i, box) : 0);
            chosen = cost < best ? box : chosen;
            best = least(best, cost);
        }
        drawing->notes[i] = chosen;
    }
}
