#include "layout/routing/route.h"

#include "layout/routing/clearance.h"
#include "layout/routing/curves.h"
#include "layout/routing/labels.h"
#include "layout/routing/preference.h"

/* In degrees. The first ones are a coarse choice of them all. */
static const double BENDS[] = {0,   -10, 10,  -20, 20,   -30, 30,  -40, 40,  -60, 60,
                               -80, 80,  -95, 95,  -120, 120, -50, 50,  -70, 70};
enum { COARSE_BENDS = 17 };

/* An edge that costs less than this keeps its route. */
static const double GOOD_ENOUGH = 2;

/* The best route so far for one edge. */
typedef struct {
    const Space *space;
    uint32_t edge;
    bool labels_yield;
    Route route;
    Cost cost;
} Choice;

static void consider(Choice *best, Route *route) {
    const Space *space = best->space;
    const double limit = best->cost.total;
    Cost cost = {.total = route_preference(space->drawing, best->edge, route)};
    if (cost.total < limit) {
        add_cost(&cost, route_clearance(space, best->edge, route, limit - cost.total));
    }
    if (cost.total < limit) {
        const Intrusion intrusion = route_intrusion(space, best->edge, route);
        add_cost(&cost, best->labels_yield ? (Cost){.total = intrusion.if_they_yield}
                                           : intrusion.if_they_stay);
    }
    if (cost.total < limit && !best->labels_yield) {
        add_cost(&cost, choose_label(space, best->edge, route, limit - cost.total));
    }
    if (cost.total < limit - 1e-9) {
        best->route = *route;
        best->cost = cost;
    }
}

/* Returns whether a fuller arc could be better. */
static bool consider_arc(Choice *best, double bend, Fullness fullness) {
    const Drawing *drawing = best->space->drawing;
    if (bend_preference(drawing, best->edge, bend) >= best->cost.total) {
        return false;
    }
    Route route = arc_route(drawing, &drawing->graph->edges[best->edge], bend, fullness);
    consider(best, &route);
    return has_fuller_arc(&route) &&
           route_preference(drawing, best->edge, &route) < best->cost.total;
}

/* Of those that are a little more or less bent than the best, or a little fuller or flatter. */
static void consider_like_arcs(Choice *best) {
    const double little = 16;
    const double bend = best->route.degrees;
    const Fullness fullness = best->route.fullness;
    const bool has_fuller = has_fuller_arc(&best->route);
    const bool hinted = best->space->graph->edges[best->edge].hint.bend.given;
    for (size_t i = 0; i < COUNT_OF(BENDS) && !hinted; i++) {
        if (BENDS[i] != bend && fabs(BENDS[i] - bend) < little) {
            consider_arc(best, BENDS[i], fullness);
        }
    }
    if (has_fuller) {
        consider_arc(best, bend, (Fullness)(fullness + 1));
    }
    if (fullness > FULLNESS_FLAT) {
        consider_arc(best, bend, (Fullness)(fullness - 1));
    }
}

/* First a coarse choice of them, and then those like the best. */
static void consider_all_arcs(Choice *best) {
    const double goes_round = 50;
    const Drawing *drawing = best->space->drawing;
    const double plain = plain_bend(drawing, best->edge);
    const bool hinted = drawing->graph->edges[best->edge].hint.bend.given;
    for (size_t i = 0; i <= (hinted ? 0 : COARSE_BENDS); i++) {
        const double bend = i == 0 ? plain : BENDS[i - 1];
        if ((i == 0 || bend != plain) && consider_arc(best, bend, FULLNESS_FLAT) &&
            fabs(bend) >= goes_round) {
            consider_arc(best, bend, FULLNESS_ROUND);
        }
    }
    consider_like_arcs(best);
}

static void consider_loops(Choice *best) {
    const Drawing *drawing = best->space->drawing;
    const GraphEdge *edge = &drawing->graph->edges[best->edge];
    const Angle hinted = edge->hint.loop_side;
    for (size_t i = 0; i < (hinted.given ? 1 : COUNT_OF(LOOP_SIDES)); i++) {
        const double degrees = hinted.given ? hinted.degrees : LOOP_SIDES[i].degrees;
        if (loop_preference(drawing, best->edge, degrees) < best->cost.total) {
            Route route = loop_route(drawing, edge->from, degrees);
            consider(best, &route);
        }
    }
}

static bool wants_other_route(const Choice *best, Improvement improvement) {
    return improvement != IMPROVE_LABEL && best->cost.total > GOOD_ENOUGH &&
           (best->cost.faults > 0 || has_effort(best->space->graph->effort));
}

bool improve_edge(const Space *space, uint32_t edge, Improvement improvement) {
    const Route *route = &space->drawing->routes[edge];
    Choice best = {space, edge, improvement == IMPROVE_ROUTE, *route, UNBEARABLE_COST};
    if (route->line.count > 0) {
        Route same = *route;
        consider(&best, &same);
    }
    if (wants_other_route(&best, improvement) && is_loop(&space->graph->edges[edge])) {
        consider_loops(&best);
    } else if (wants_other_route(&best, improvement) && route->kind != ROUTE_SPLINE) {
        const bool tangled = best.cost.crossings > 1 && best.cost.faults == 0;
        (improvement == IMPROVE_SLIGHTLY && tangled ? consider_like_arcs
                                                    : consider_all_arcs)(&best);
    }
    const bool relabelled =
        best.route.label.at != route->label.at || best.route.label.side != route->label.side;
    const bool changed = best.route.degrees != route->degrees ||
                         best.route.fullness != route->fullness || route->line.count == 0 ||
                         (relabelled && !best.labels_yield);
    if (best.labels_yield) {
        best.route.label = favourite_spot(space->drawing, edge, &best.route);
    }
    put_route(space, edge, &best.route);
    return changed;
}

static Route route_by_angle(const Drawing *drawing, const GraphEdge *edge, double degrees,
                            Fullness fullness) {
    return is_loop(edge) ? loop_route(drawing, edge->from, degrees)
                         : arc_route(drawing, edge, degrees, fullness);
}

Route plain_route(const Drawing *drawing, uint32_t edge) {
    const GraphEdge *own = &drawing->graph->edges[edge];
    const double loop_side =
        own->hint.loop_side.given ? own->hint.loop_side.degrees : LOOP_SIDES[0].degrees;
    Route route = route_by_angle(drawing, own, is_loop(own) ? loop_side : plain_bend(drawing, edge),
                                 FULLNESS_FLAT);
    route.label = favourite_spot(drawing, edge, &route);
    return route;
}

Route route_like(const Drawing *drawing, uint32_t edge, const Route *model) {
    const GraphEdge *own = &drawing->graph->edges[edge];
    Route route = route_by_angle(drawing, own, model->degrees, model->fullness);
    route.label = label_spot(&route, own->label, model->label.at, model->label.side);
    return route;
}
