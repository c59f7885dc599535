#include "layout/routing/preference.h"

#include "layout/routing/cost.h"
#include "layout/routing/labels.h"

enum { SLIGHT_BEND = 10, LONG_PAIR_BEND = 15, PAIR_BEND = 20, ARCH_BEND = 30 };

const LoopSide LOOP_SIDES[LOOP_SIDE_COUNT] = {
    {90, 0}, {-90, 0.4}, {0, 1.2}, {45, 1.6}, {-45, 1.8}, {135, 1.8}, {-135, 2}, {180, 2},
    {68, 3}, {-68, 3},   {112, 3}, {-112, 3}, {22, 3},    {-22, 3},   {158, 3},  {-158, 3}};

static const double WELL_INSIDE = 25; /* from the middle of the picture, in points */

static const double ANY_BEND_COST = 4;
static const double COST_PER_DEGREE = 0.03;
static const double STEEP_BEND = 40;
static const double STEEPNESS_COST = 0.005; /* for each square degree beyond that */
static const double DETOUR_COST = 0.02;     /* for each point of extra length */
static const double LONG_DETOUR = 150;      /* at which that cost has doubled */
static const double INDIRECT_COST = 0.8; /* for each point of it, where an edge should be direct */
static const double INWARD_COST = 0.5;
static const double INWARD_LOOP_COST = 1.5;
static const double AGAINST_PREFERENCE_COST = 7;
static const double UNLIKE_PRECEDENT_COST = 5;
static const double AGAINST_FIRM_PREFERENCE_COST = 3 * CROSSING_COST;
static const double SPLINE_LOOP_COST = 2 * CROSSING_COST; /* dot's loops are flat */

/* Positive if the middle of the picture is to the right of the edge. */
static double side_of_centre(const Drawing *drawing, const GraphEdge *edge) {
    const Point from = drawing->at[edge->from];
    return cross_product(direction(from, drawing->at[edge->to]), minus(drawing->centre, from));
}

/* Two edges that run opposite ways each bend to their left, unless that would put a much longer
 * label on the inside. */
static double side_of_pair(const Drawing *drawing, const GraphEdge *edge) {
    const double much_longer = 35;
    const double longer = edge->label.width - drawing->graph->edges[edge->opposite].label.width;
    const double centre = side_of_centre(drawing, edge);
    return fabs(longer) > much_longer && fabs(centre) > WELL_INSIDE && longer * centre < 0 ? -1 : 1;
}

/* A pair of edges bends just enough to part its ends. */
double plain_bend(const Drawing *drawing, uint32_t index) {
    const double wide_node = 34;
    const double long_edge = 240;
    const GraphEdge *edge = &drawing->graph->edges[index];
    const Preference preference = preference_of(drawing, index);
    if (edge->hint.bend.given) {
        return edge->hint.bend.degrees;
    }
    if (preference.precedent.known) {
        return preference.precedent.degrees;
    }
    if (preference.given) {
        return preference.side * ARCH_BEND;
    }
    if (edge->opposite == NONE) {
        return 0;
    }
    const Point heading = direction(drawing->at[edge->from], drawing->at[edge->to]);
    const double reach = least(node_reach(&drawing->graph->nodes[edge->from], heading),
                               node_reach(&drawing->graph->nodes[edge->to], heading));
    const bool is_long = distance(drawing->at[edge->from], drawing->at[edge->to]) > long_edge;
    const double bend = reach > wide_node ? SLIGHT_BEND : is_long ? LONG_PAIR_BEND : PAIR_BEND;
    return bend * side_of_pair(drawing, edge);
}

double bend_preference(const Drawing *drawing, uint32_t index, double bend) {
    const GraphEdge *edge = &drawing->graph->edges[index];
    const double plain = plain_bend(drawing, index);
    const Preference preference = preference_of(drawing, index);
    const double steepness = most(0, fabs(bend) - STEEP_BEND);
    const double steepness_cost = STEEPNESS_COST * steepness * steepness;
    if (bend == plain) {
        return 0;
    }
    if (preference.precedent.known ? bend * plain > 0
                                   : preference.given && bend * sign_of(preference.side) > 0) {
        return COST_PER_DEGREE * fabs(bend - plain) + steepness_cost / 4 +
               (preference.precedent.known ? UNLIKE_PRECEDENT_COST / 4 : 0);
    }
    const bool lopsided_pair = plain != 0 && bend * plain <= 0;
    return ANY_BEND_COST * (1 + lopsided_pair) + COST_PER_DEGREE * fabs(bend) + steepness_cost +
           (preference.given || preference.precedent.known ? AGAINST_PREFERENCE_COST : 0) +
           (preference.firm && fabs(bend) > ARCH_BEND ? AGAINST_FIRM_PREFERENCE_COST : 0) +
           (bend * side_of_centre(drawing, edge) < -1e-6 ? INWARD_COST : 0);
}

static double detour_cost(const Route *route, Preference preference) {
    const double extra = route->line.length - distance(route->line.points[0], route->tip);
    return DETOUR_COST * extra * (1 + extra / LONG_DETOUR) +
           (preference.direct ? INDIRECT_COST * extra : 0);
}

double loop_preference(const Drawing *drawing, uint32_t edge, double degrees) {
    double cost = 0;
    for (size_t i = 0; i < COUNT_OF(LOOP_SIDES); i++) {
        cost = LOOP_SIDES[i].degrees == degrees ? LOOP_SIDES[i].cost : cost;
    }
    const Preference preference = preference_of(drawing, edge);
    if (preference.precedent.known) {
        return degrees == preference.precedent.degrees ? 0 : cost + UNLIKE_PRECEDENT_COST;
    }
    const Point inward = minus(drawing->centre, drawing->at[drawing->graph->edges[edge].from]);
    const Point side = heading_of_degrees(degrees);
    if (preference.given) {
        return cost / 2 +
               2 * INWARD_LOOP_COST * (1 + dot_product(side, direction((Point){0, 0}, inward)));
    }
    return cost + (dot_product(side, inward) > WELL_INSIDE ? INWARD_LOOP_COST : 0);
}

double route_preference(const Drawing *drawing, uint32_t index, const Route *route) {
    const GraphEdge *edge = &drawing->graph->edges[index];
    const Preference preference = preference_of(drawing, index);
    switch (route->kind) {
    case ROUTE_LOOP:
        return loop_preference(drawing, index, route->degrees);
    case ROUTE_ARC:
        return bend_preference(drawing, index, route->degrees) + detour_cost(route, preference);
    default:
        return is_loop(edge) ? SPLINE_LOOP_COST : ANY_BEND_COST + detour_cost(route, preference);
    }
}

double all_preferences(const Drawing *drawing) {
    double cost = 0;
    for (uint32_t i = 0; i < drawing->graph->edge_count; i++) {
        if (drawing->graph->edges[i].presence) {
            cost += route_preference(drawing, i, &drawing->routes[i]) +
                    label_preference(drawing, i, &drawing->routes[i]);
        }
    }
    return cost;
}
