#include "layout/routing/route.h"

#include "layout/routing/clutter.h"
#include "layout/routing/curves.h"
#include "layout/routing/labels.h"
#include "layout/routing/taste.h"

/* In degrees. */
static const double BENDS[] = {0, 10, 20, 30, 40, 50, 60, 70, 80, 95, 120};

static const double DISPLACED_LABEL_COST = 1.5;

typedef struct {
    Route route;
    double cost;
} Choice;

static void consider(const Drawing *drawing, Labelling labelling, uint32_t edge, Choice *best,
                     Route *route) {
    double cost = route_taste(drawing, edge, route);
    if (cost < best->cost) {
        cost += route_clutter(drawing, edge, route, best->cost - cost).cost;
    }
    const bool firm = labelling == LABELS_FIRM;
    if (cost < best->cost) {
        cost += intrusion_cost(drawing, edge, route, firm ? INFINITY : DISPLACED_LABEL_COST,
                               best->cost - cost);
    }
    if (firm && cost < best->cost) {
        const double limit = best->cost - cost;
        const double own = place_label(drawing, edge, route, limit);
        cost = own < limit ? cost + own : INFINITY;
    }
    if (cost < best->cost - 1e-9) {
        *best = (Choice){*route, cost};
    }
}

static void consider_arcs(const Drawing *drawing, Labelling labelling, uint32_t index, Choice *best) {
    const GraphEdge *edge = &drawing->graph->edges[index];
    const size_t count = edge->hint.bend.given ? 1 : 2 * COUNT_OF(BENDS);
    const double plain = plain_bend(drawing, index);

    for (size_t i = 0; i < count; i++) {
        const double bend = i == 0 ? plain : BENDS[i / 2] * (i % 2 == 0 ? 1 : -1) + 0.0;
        if ((i == 0 || bend != plain) && bend_taste(drawing, index, bend) < best->cost) {
            Route route = arc_route(drawing, edge, bend, FULLNESS_FLAT);
            consider(drawing, labelling, index, best, &route);
            while (has_fuller_arc(&route) && route_taste(drawing, index, &route) < best->cost) {
                route = arc_route(drawing, edge, bend, (Fullness)(route.fullness + 1));
                consider(drawing, labelling, index, best, &route);
            }
        }
    }
}

static void consider_loops(const Drawing *drawing, Labelling labelling, uint32_t index,
                           Choice *best) {
    const GraphEdge *edge = &drawing->graph->edges[index];
    const Angle hinted = edge->hint.loop_side;
    for (size_t i = 0; i < (hinted.given ? 1 : COUNT_OF(LOOP_SIDES)); i++) {
        const double degrees = hinted.given ? hinted.degrees : LOOP_SIDES[i].degrees;
        if (loop_taste(drawing, edge, degrees) < best->cost) {
            Route route = loop_route(drawing, edge->from, degrees);
            consider(drawing, labelling, index, best, &route);
        }
    }
}

bool improve_edge(Drawing *drawing, Labelling labelling, uint32_t index, double bearable) {
    Route *route = &drawing->routes[index];
    const bool loop = is_loop(&drawing->graph->edges[index]);
    Choice best = {*route, INFINITY};
    if (route->line.count > 0) {
        Route same = *route;
        consider(drawing, labelling, index, &best, &same);
    }
    if (best.cost > bearable && loop) {
        consider_loops(drawing, labelling, index, &best);
    } else if (best.cost > bearable && route->kind != ROUTE_SPLINE) {
        consider_arcs(drawing, labelling, index, &best);
    }
    const bool relabelled =
        best.route.label.at != route->label.at || best.route.label.side != route->label.side;
    const bool changed = best.route.degrees != route->degrees ||
                         best.route.fullness != route->fullness || route->line.count == 0 ||
                         (relabelled && labelling == LABELS_FIRM);
    *route = best.route;
    if (labelling == LABELS_TENTATIVE) {
        route->label = favourite_spot(drawing, index, route);
    }
    return changed;
}

static void set_route(Drawing *drawing, uint32_t index, double degrees) {
    const GraphEdge *edge = &drawing->graph->edges[index];
    drawing->routes[index] = is_loop(edge)
                                ? loop_route(drawing, edge->from, degrees)
                                : arc_route(drawing, edge, degrees, drawing->routes[index].fullness);
}

void route_plainly(Drawing *drawing, uint32_t index) {
    const GraphEdge *edge = &drawing->graph->edges[index];
    const double loop_side =
        edge->hint.loop_side.given ? edge->hint.loop_side.degrees : LOOP_SIDES[0].degrees;
    set_route(drawing, index, is_loop(edge) ? loop_side : plain_bend(drawing, index));
    Route *route = &drawing->routes[index];
    route->label = favourite_spot(drawing, index, route);
}

void follow_nodes(Drawing *drawing, uint32_t index) {
    const LabelSpot spot = drawing->routes[index].label;
    set_route(drawing, index, drawing->routes[index].degrees);
    Route *route = &drawing->routes[index];
    route->label = label_spot(route, drawing->graph->edges[index].label, spot.at, spot.side);
}
