#include "layout/diagram/routes.h"

#include "layout/diagram/score.h"

/* The angles, in radians, at which an arc leaves the straight line; positive is to the left. */
static const double BENDS[] = {0.26, 0.5, 0.75, 1.0, 1.3, 1.6};
static const double LOOP_OPENING = 8.5; /* points from its axis to each foot */
static const double LOOP_REACH = 36;

/* Makes room for the arrowhead at the end of the curve. */
static Route with_head(Route route) {
    route.tip = route.curve[3];
    double before = 0.5;
    double after = 1;
    for (int i = 0; i < 9; i++) {
        const double middle = (before + after) / 2;
        *(distance(bezier_at(route.curve, middle), route.tip) > ARROW_LENGTH ? &before : &after) =
            middle;
    }
    bezier_cut(route.curve, 0, before);
    trace_route(&route);
    return route;
}

static Route arc_route(const Sketch *sketch, const Link *link, double bend) {
    const Point heading = direction(sketch->at[link->from], sketch->at[link->to]);
    const Point out = turned(heading, heading_at(-bend));
    const Point in = turned(times(heading, -1), heading_at(bend));
    const Point first = shape_exit(sketch, link->from, out);
    const Point last = shape_exit(sketch, link->to, in);
    const double reach = distance(first, last) / (3 * pow(cos(bend / 2), 2));
    return with_head((Route){
        .curve = {first, plus(first, times(out, reach)), plus(last, times(in, reach)), last},
        .bend = bend});
}

static Route loop_route(const Sketch *sketch, uint32_t shape, Point outward) {
    const double radius = distance(sketch->at[shape], shape_exit(sketch, shape, outward));
    const Point opening = heading_at(atan2(LOOP_OPENING, radius));
    const Point left = {opening.x, -opening.y};
    const Point first = shape_exit(sketch, shape, turned(outward, left));
    const Point last = shape_exit(sketch, shape, turned(outward, opening));
    return with_head(
        (Route){.curve = {first, plus(first, times(turned(outward, heading_at(-0.42)), LOOP_REACH)),
                          plus(last, times(turned(outward, heading_at(0.42)), LOOP_REACH)), last}});
}

/* A long edge needs less of an angle to part from the one that runs the other way. */
static double first_bend(const Sketch *sketch, const Link *link) {
    const double length = distance(sketch->at[link->from], sketch->at[link->to]);
    return link->opposite == NONE ? 0 : most(0.12, least(0.3, 44 / most(length, 1)));
}

void route_plainly(Sketch *sketch) {
    const Plan *plan = sketch->plan;
    sketch->routes = NEW(plan->arena, Route, plan->link_count);
    for (uint32_t i = 0; i < plan->link_count; i++) {
        const Link *link = &plan->links[i];
        const bool loop = link->from == link->to;
        Route *route = &sketch->routes[i];
        *route = loop ? loop_route(sketch, link->from, (Point){0, -1})
                      : arc_route(sketch, link, first_bend(sketch, link));
        route->label = label_beside(route, link->label, loop ? 0.55 : 0.5, 1);
    }
}

typedef struct {
    Route route;
    double cost;
} Choice;

static void consider(const Sketch *sketch, uint32_t link, Choice *best, Route route, double taste) {
    if (taste < best->cost) {
        const double cost = taste + route_cost(sketch, link, &route, best->cost - taste);
        *best = cost < best->cost ? (Choice){route, cost} : *best;
    }
}

/* Returns whether the route changed. */
static bool improve_arc(Sketch *sketch, uint32_t index, Point middle) {
    const Link *link = &sketch->plan->links[index];
    const Point from = sketch->at[link->from];
    const double span = distance(from, sketch->at[link->to]) / sketch->plan->unit;
    const double outward =
        cross_product(minus(sketch->at[link->to], from), minus(middle, from)) >= 0 ? 1 : -1;
    const double plain = first_bend(sketch, link);
    Choice best = {.cost = INFINITY};
    consider(sketch, index, &best, arc_route(sketch, link, plain), 0);
    for (size_t i = 0; i <= 2 * COUNT_OF(BENDS); i++) {
        const double bend = i == 0 ? 0 : BENDS[(i - 1) / 2] * (i % 2 == 1 ? outward : -outward);
        const double taste = 1.5 + fabs(bend) * (1 + span * fabs(bend)) + (i % 2 == 1 ? 0 : 0.3);
        if (bend != plain && taste < best.cost) {
            consider(sketch, index, &best, arc_route(sketch, link, bend), taste);
        }
    }
    const bool changed = best.route.bend != sketch->routes[index].bend;
    sketch->routes[index] = best.route;
    return changed;
}

static void improve_loop(Sketch *sketch, uint32_t index, Point middle) {
    static const struct {
        double eighths, taste;
    } sides[] = {{-2, 0},   {2, 0.4}, {0, 1.2},  {-1, 1.6}, {1, 1.8},  {-3, 1.8},
                 {3, 2},    {4, 2},   {-1.5, 3}, {1.5, 3},  {-2.5, 3}, {2.5, 3},
                 {-0.5, 3}, {0.5, 3}, {-3.5, 3}, {3.5, 3}};
    const Link *link = &sketch->plan->links[index];
    Choice best = {sketch->routes[index], INFINITY};
    if (best.route.spline) {
        /* dot's own is a poor shape, but its label has room. */
        best.cost = 2 * CROSSING_COST +
                    label_cost(sketch, index, link->presence, best.route.label) / 2 +
                    route_cost(sketch, index, &best.route, INFINITY);
    }
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        const Point outward = heading_at(sides[i].eighths * M_PI / 4);
        const double inward =
            dot_product(outward, minus(middle, sketch->at[link->from])) / sketch->plan->unit;
        const double taste = sides[i].taste + (inward > 0.3 ? 1.5 : 0);
        if (taste < best.cost) {
            Route route = loop_route(sketch, link->from, outward);
            route.label = label_beside(&route, link->label, 0.55, 1);
            sketch->routes[index] = route;
            consider(sketch, index, &best, route,
                     taste + label_cost(sketch, index, link->presence, route.label) / 2);
        }
    }
    sketch->routes[index] = best.route;
}

void improve_loops(Sketch *sketch) {
    const Plan *plan = sketch->plan;
    const Point middle = sketch_centre(sketch);
    for (uint32_t i = 0; i < plan->link_count; i++) {
        if (plan->links[i].presence && plan->links[i].from == plan->links[i].to) {
            improve_loop(sketch, i, middle);
        }
    }
}

void improve_routes(Sketch *sketch) {
    const Plan *plan = sketch->plan;
    const Point middle = sketch_centre(sketch);
    /* Loops can go anywhere, so they wait until the other edges have chosen. */
    for (uint32_t i = 0; i < plan->link_count; i++) {
        sketch->routes[i].label = EMPTY_BOX;
        sketch->routes[i].bounds =
            plan->links[i].from == plan->links[i].to ? EMPTY_BOX : sketch->routes[i].bounds;
    }
    bool changed = true;
    for (int pass = 0; pass < 3 && changed; pass++) {
        changed = false;
        for (uint32_t i = 0; i < plan->link_count; i++) {
            if (plan->links[i].presence && plan->links[i].from != plan->links[i].to) {
                changed |= improve_arc(sketch, i, middle);
            }
        }
    }
    improve_loops(sketch);
}
