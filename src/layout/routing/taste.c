#include "layout/routing/taste.h"

#include "layout/routing/clutter.h"
#include "layout/routing/labels.h"

enum { SLIGHT_BEND = 10, LONG_PAIR_BEND = 15, PAIR_BEND = 20, ARCH_BEND = 30 };

const LoopSide LOOP_SIDES[LOOP_SIDE_COUNT] = {
    {90, 0}, {-90, 0.4}, {0, 1.2}, {45, 1.6}, {-45, 1.8}, {135, 1.8}, {-135, 2}, {180, 2},
    {68, 3}, {-68, 3},   {112, 3}, {-112, 3}, {22, 3},    {-22, 3},   {158, 3},  {-158, 3}};

static const double ANY_BEND_COST = 3;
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

/* Two edges that run opposite ways each bend to their left, just enough to part their ends. */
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
    if (reach > wide_node) {
        return SLIGHT_BEND;
    }
    return distance(drawing->at[edge->from], drawing->at[edge->to]) > long_edge ? LONG_PAIR_BEND
                                                                              : PAIR_BEND;
}

double bend_taste(const Drawing *drawing, uint32_t index, double bend) {
    const GraphEdge *edge = &drawing->graph->edges[index];
    const double plain = plain_bend(drawing, index);
    const Preference preference = preference_of(drawing, index);
    const double steepness = most(0, fabs(bend) - STEEP_BEND);
    const double steepness_cost = STEEPNESS_COST * steepness * steepness;
    if (bend == plain) {
        return 0;
    }
    if (preference.precedent.known ? bend * plain > 0 : preference.given && bend * sign_of(preference.side) > 0) {
        return COST_PER_DEGREE * fabs(bend - plain) + steepness_cost / 4 +
               (preference.precedent.known ? UNLIKE_PRECEDENT_COST / 4 : 0);
    }
    const Point from = drawing->at[edge->from];
    const double centre_side =
        cross_product(minus(drawing->at[edge->to], from), minus(drawing->centre, from));

    const bool lopsided_pair = plain != 0 && bend * plain <= 0;
    return ANY_BEND_COST * (1 + lopsided_pair) + COST_PER_DEGREE * fabs(bend) + steepness_cost +
           (preference.given || preference.precedent.known ? AGAINST_PREFERENCE_COST : 0) +
           (preference.firm && fabs(bend) > ARCH_BEND ? AGAINST_FIRM_PREFERENCE_COST : 0) +
           (bend * centre_side < -1e-6 ? INWARD_COST : 0);
}

static double detour_taste(const Route *route, Preference preference) {
    const double extra = route->line.length - distance(route->line.points[0], route->tip);
    return DETOUR_COST * extra * (1 + extra / LONG_DETOUR) +
           (preference.direct ? INDIRECT_COST * extra : 0);
}

double loop_taste(const Drawing *drawing, const GraphEdge *edge, double degrees) {
    const double well_inside = 25;
    double taste = 0;
    for (size_t i = 0; i < COUNT_OF(LOOP_SIDES); i++) {
        taste = LOOP_SIDES[i].degrees == degrees ? LOOP_SIDES[i].taste : taste;
    }
    const Preference preference = preference_of(drawing, (uint32_t)(edge - drawing->graph->edges));
    if (preference.precedent.known) {
        return degrees == preference.precedent.degrees ? 0 : taste + UNLIKE_PRECEDENT_COST;
    }
    const Point inward = minus(drawing->centre, drawing->at[edge->from]);
    const Point side = heading_of_degrees(degrees);
    if (preference.given) {
        return taste / 2 +
               2 * INWARD_LOOP_COST * (1 + dot_product(side, direction((Point){0, 0}, inward)));
    }
    return taste + (dot_product(side, inward) > well_inside ? INWARD_LOOP_COST : 0);
}

double route_taste(const Drawing *drawing, uint32_t index, const Route *route) {
    const GraphEdge *edge = &drawing->graph->edges[index];
    const Preference preference = preference_of(drawing, index);
    switch (route->kind) {
    case ROUTE_LOOP:
        return loop_taste(drawing, edge, route->degrees);
    case ROUTE_ARC:
        return bend_taste(drawing, index, route->degrees) + detour_taste(route, preference);
    default:
        return is_loop(edge) ? SPLINE_LOOP_COST : ANY_BEND_COST + detour_taste(route, preference);
    }
}

double routes_taste(const Drawing *drawing) {
    double cost = 0;
    for (uint32_t i = 0; i < drawing->graph->edge_count; i++) {
        if (drawing->graph->edges[i].presence) {
            cost += route_taste(drawing, i, &drawing->routes[i]) +
                    label_taste(drawing, i, &drawing->routes[i]);
        }
    }
    return cost;
}
