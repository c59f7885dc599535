#include "layout/diagram/score.h"

/* In points. */
static const double STATE_CLEARANCE = 11;
static const double EDGE_CLEARANCE = 7;
static const double TIP_CLEARANCE = 10;
static const double HEAD_CLEARANCE = 14;
static const double LABEL_CLEARANCE = 10;

static double shortfall(double room, double wanted) {
    return room >= wanted ? 0 : 1 - room / wanted;
}

static double line_box_distance(const Point *line, size_t count, Box box, double nearest) {
    for (size_t i = 1; i < count; i++) {
        if (boxes_meet(box_with(box_with(EMPTY_BOX, line[i - 1]), line[i]),
                       box_grown(box, nearest))) {
            nearest = least(nearest, segment_box_distance(line[i - 1], line[i], box));
        }
    }
    return nearest;
}

/* At most `beyond`. A spline of several pieces winds too much for its approximation. */
static double route_box_distance(const Route *route, Box box, double beyond) {
    if (!boxes_meet(route->bounds, box_grown(box, beyond))) {
        return beyond;
    }
    if (route->spline_count <= 4) {
        return line_box_distance(route->line, ROUTE_POINTS, box, beyond);
    }
    double nearest = line_box_distance(route->line + ROUTE_POINTS - 2, 2, box, beyond);
    for (const Point *piece = route->spline; piece + 3 < route->spline + route->spline_count;
         piece += 3) {
        if (boxes_meet(
                box_with(box_with(box_with(box_with(EMPTY_BOX, piece[0]), piece[1]), piece[2]),
                         piece[3]),
                box_grown(box, nearest))) {
            Point line[7];
            for (size_t i = 0; i < COUNT_OF(line); i++) {
                line[i] = bezier_at(piece, (double)i / 6);
            }
            nearest = line_box_distance(line, COUNT_OF(line), box, nearest);
        }
    }
    return nearest;
}

static Box start_arrow_box(const Sketch *sketch, uint32_t shape) {
    Point ends[2];
    start_arrow_of(sketch, shape, ends);
    return box_with(box_with(EMPTY_BOX, ends[0]), ends[1]);
}

static double cost_of_states(const Sketch *sketch, const Link *link, const Route *route) {
    double cost = 0;
    for (uint32_t i = 0; i < sketch->plan->shape_count; i++) {
        const Shape *shape = &sketch->plan->shapes[i];
        if (!(shape->presence & link->presence)) {
            continue;
        }
        if (i != link->from && i != link->to) {
            const double room =
                route_box_distance(route, shape_core(sketch, i), shape->corner + STATE_CLEARANCE) -
                shape->corner;
            cost += 12 * shortfall(room, STATE_CLEARANCE) + (room < 3 ? 3 * COLLISION_COST : 0);
        }
        if (shape->initial) {
            const double room =
                route_box_distance(route, start_arrow_box(sketch, i), EDGE_CLEARANCE);
            cost += 10 * shortfall(room, EDGE_CLEARANCE) + (room < 1 ? COLLISION_COST : 0);
        }
    }
    return cost;
}

/* Two edges that cross at a shallow angle, or only nearly, are harder to follow than a clean cross.
 */
static double cost_of_pair(const Route *a, const Route *b) {
    const Box near_b = box_grown(b->bounds, EDGE_CLEARANCE);
    double cost = 0;
    double closeness = 0;
    for (size_t i = 1; i < ROUTE_POINTS; i++) {
        const Box segment = box_with(box_with(EMPTY_BOX, a->line[i - 1]), a->line[i]);
        for (size_t j = 1; j < ROUTE_POINTS && boxes_meet(segment, near_b); j++) {
            if (boxes_meet(box_grown(segment, 1),
                           box_with(box_with(EMPTY_BOX, b->line[j - 1]), b->line[j])) &&
                segments_cross(a->line[i - 1], a->line[i], b->line[j - 1], b->line[j])) {
                cost += CROSSING_COST;
            }
        }
        if (boxes_meet(segment, near_b)) {
            closeness +=
                shortfall(route_box_distance(b, box_with(EMPTY_BOX, a->line[i]), EDGE_CLEARANCE),
                          EDGE_CLEARANCE);
        }
    }
    const double tips = least(distance(a->tip, b->tip), 1.7 * least(distance(a->tip, b->line[0]),
                                                                    distance(b->tip, a->line[0])));
    /* An edge across an arrowhead hides where that arrow goes. */
    const double heads =
        cost == 0
            ? 0
            : shortfall(route_box_distance(a, box_with(EMPTY_BOX, b->line[ROUTE_POINTS - 2]),
                                           HEAD_CLEARANCE),
                        HEAD_CLEARANCE) +
                  shortfall(route_box_distance(b, box_with(EMPTY_BOX, a->line[ROUTE_POINTS - 2]),
                                               HEAD_CLEARANCE),
                            HEAD_CLEARANCE);
    return cost + 9 * heads + 3 * most(0, closeness - (cost > 0 ? 1 : 0)) +
           12 * shortfall(tips, TIP_CLEARANCE);
}

double route_cost(const Sketch *sketch, uint32_t link, const Route *route, double limit) {
    const Plan *plan = sketch->plan;
    const Box near = box_grown(route->bounds, TIP_CLEARANCE);
    double cost = cost_of_states(sketch, &plan->links[link], route);
    for (uint32_t i = 0; i < plan->link_count && cost < limit; i++) {
        if (i != link && (plan->links[i].presence & plan->links[link].presence) &&
            boxes_meet(near, sketch->routes[i].bounds)) {
            cost += cost_of_pair(route, &sketch->routes[i]);
        }
    }
    return cost;
}

static double touch_cost(double room, double wanted) {
    return 16 * shortfall(room, wanted) + (room <= 0.5 ? COLLISION_COST : 0);
}

double label_cost(const Sketch *sketch, uint32_t link, Presence presence, Box label) {
    const Plan *plan = sketch->plan;
    const Box near = box_grown(label, LABEL_CLEARANCE);
    double cost = 0;
    for (uint32_t i = 0; i < plan->shape_count; i++) {
        const Shape *shape = &plan->shapes[i];
        if (shape->presence & presence) {
            cost +=
                link == NONE
                    ? 0
                    : 2 * touch_cost(box_distance(label, shape_core(sketch, i)) - shape->corner, 4);
            cost += shape->initial ? touch_cost(box_distance(label, start_arrow_box(sketch, i)) - 2,
                                                link == NONE ? 4 : LABEL_CLEARANCE)
                                   : 0;
            cost += sketch->notes ? touch_cost(box_distance(label, sketch->notes[i]), 4) : 0;
        }
    }
    for (uint32_t i = 0; i < plan->link_count; i++) {
        const Route *route = &sketch->routes[i];
        if (plan->links[i].presence & presence) {
            cost += touch_cost(route_box_distance(route, label, LABEL_CLEARANCE),
                               i == link ? 0.6 : LABEL_CLEARANCE);
            /* An edge passes under a label, but two labels make each other unreadable. */
            const double apart = i == link || !boxes_meet(near, route->label)
                                     ? INFINITY
                                     : box_distance(label, route->label);
            cost += touch_cost(apart, LABEL_CLEARANCE) + (apart > 0 ? 0 : 20 * COLLISION_COST);
        }
    }
    return cost;
}

bool is_label_crossed(const Sketch *sketch, uint32_t link) {
    const Plan *plan = sketch->plan;
    const Box ink = box_grown(sketch->routes[link].label, -2);
    for (uint32_t i = 0; i < plan->link_count; i++) {
        if ((plan->links[i].presence & plan->links[link].presence) &&
            route_box_distance(&sketch->routes[i], ink, 1) == 0) {
            return true;
        }
    }
    return false;
}

/* How many pairs of states stand the other way round than in the model, or in its mirror image. */
static double unlikeness(const Sketch *sketch) {
    const Plan *plan = sketch->plan;
    const Point flow = flow_of(plan);
    double along[2] = {0, 0};
    double across = 0;
    for (uint32_t i = 0; i < plan->shape_count; i++) {
        for (uint32_t j = 0; j < i; j++) {
            const Point theirs = times(minus(plan->model[i], plan->model[j]), 1 / plan->unit);
            const Point ours = direction(sketch->at[j], sketch->at[i]);
            if (dot_product(theirs, theirs) > 0.01) {
                const Point wanted = direction((Point){0, 0}, theirs);
                along[0] += fabs(dot_product(minus(ours, wanted), flow));
                along[1] += fabs(dot_product(plus(ours, wanted), flow));
                across += fabs(cross_product(minus(ours, wanted), flow));
            }
        }
    }
    return 9 * (least(along[0], along[1] + 0.2 * plan->shape_count) + across) / plan->shape_count;
}

/* The whole should be compact, wider than tall, and read away from its start. */
static double cost_of_form(const Sketch *sketch, Box bounds) {
    const Plan *plan = sketch->plan;
    const Point flow = flow_of(plan);
    const Size size = box_size(bounds);
    const double along = (flow.x != 0 ? size.width : size.height) / plan->unit;
    const double across = (flow.x != 0 ? size.height : size.width) / plan->unit;
    double cost = 0.25 * along * across + 1.2 * across + 4 * most(0, across - along) +
                  1.5 * most(0, along - 7);
    const double start = dot_product(sketch->at[plan->order[0]], flow);
    for (uint32_t i = 0; i < plan->shape_count; i++) {
        const double ahead = (dot_product(sketch->at[i], flow) - start) / plan->unit;
        cost += plan->shapes[i].initial ? 0 : ahead < -0.1 ? 9 : ahead < 0.1 ? 1 : 0;
        cost += plan->shapes[i].exit ? 4 * (along - ahead) : 0;
    }
    for (uint32_t i = 0; i < plan->link_count; i++) {
        const Link *link = &plan->links[i];
        const Point heading = direction(sketch->at[link->from], sketch->at[link->to]);
        const bool onward = plan->shapes[link->to].depth > plan->shapes[link->from].depth;
        const double tilt = least(fabs(heading.x), fabs(heading.y));
        cost += onward ? 1.5 * most(0, -dot_product(heading, flow)) : 0;
        cost += tilt < 0.01 ? 0 : tilt < 0.3 ? 0.9 : 0.35;
    }
    return cost;
}

static double length_cost(const Plan *plan, double length) {
    return 1.2 * length / plan->unit + 0.15 * (length / plan->unit) * (length / plan->unit);
}

static double rough_link_cost(const Sketch *sketch, uint32_t index) {
    const Plan *plan = sketch->plan;
    const Link *link = &plan->links[index];
    const Point a = sketch->at[link->from];
    const Point b = sketch->at[link->to];
    const Box near = box_grown(box_with(box_with(EMPTY_BOX, a), b), plan->unit / 3);
    double cost = 0;
    for (uint32_t i = 0; i < plan->shape_count; i++) {
        if (i != link->from && i != link->to &&
            boxes_meet(near, box_with(EMPTY_BOX, sketch->at[i])) &&
            segment_distance(sketch->at[i], a, b) <
                plan->shapes[i].size.height / 2 + STATE_CLEARANCE) {
            cost += link->opposite == NONE ? 3.5 : 5;
        }
    }
    for (uint32_t i = 0; i < index; i++) {
        const Link *other = &plan->links[i];
        const bool adjacent = other->from == link->from || other->from == link->to ||
                              other->to == link->from || other->to == link->to;
        /* Nudged, so that edges along one line do not count as crossing. */
        if (!adjacent && (other->presence & link->presence) &&
            segments_cross(plus(a, (Point){0.3, 0.2}), plus(b, (Point){0.3, 0.2}),
                           sketch->at[other->from], sketch->at[other->to])) {
            cost += CROSSING_COST;
        }
    }
    return cost;
}

static bool is_arc(const Link *link) {
    return link->from != link->to && link->presence;
}

/* A loop and its label need a wide gap between the other edges of their state. */
static double rough_loop_cost(const Sketch *sketch, const Link *loop) {
    static const Point sides[] = {{0, -1},         {0, 1},          {1, 0},
                                  {-1, 0},         {0.707, 0.707},  {0.707, -0.707},
                                  {-0.707, 0.707}, {-0.707, -0.707}};
    const Plan *plan = sketch->plan;
    double nearest[COUNT_OF(sides)];
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        nearest[i] = plan->shapes[loop->from].initial ? -dot_product(sides[i], flow_of(plan)) : -1;
    }
    for (const Link *link = plan->links; link < plan->links + plan->link_count; link++) {
        if ((link->from == loop->from) != (link->to == loop->from) &&
            (link->presence & loop->presence)) {
            const Point heading =
                direction(sketch->at[loop->from],
                          sketch->at[link->from == loop->from ? link->to : link->from]);
            for (size_t i = 0; i < COUNT_OF(sides); i++) {
                nearest[i] = most(nearest[i], dot_product(sides[i], heading));
            }
        }
    }
    double freest = 1;
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        freest = least(freest, nearest[i]);
    }
    return 12 * most(0, freest - 0.3);
}

/* The cheap terms come first, since most tries are lost by then. */
double rough_score(const Sketch *sketch, double limit) {
    const Plan *plan = sketch->plan;
    Box bounds = EMPTY_BOX;
    for (uint32_t i = 0; i < plan->shape_count; i++) {
        bounds = box_with(bounds, sketch->at[i]);
    }
    double cost = cost_of_form(sketch, box_grown(bounds, plan->unit / 2));
    for (const Link *link = plan->links; link < plan->links + plan->link_count; link++) {
        cost += is_arc(link)
                    ? length_cost(plan, distance(sketch->at[link->from], sketch->at[link->to]))
                    : 0;
    }
    for (uint32_t i = plan->link_count; i-- > 0 && cost < limit;) {
        const Link *link = &plan->links[i];
        cost += !link->presence ? 0
                : is_arc(link)  ? rough_link_cost(sketch, i)
                                : rough_loop_cost(sketch, link);
    }
    return plan->model && cost < limit ? cost + unlikeness(sketch) : cost;
}

double full_score(const Sketch *sketch) {
    const Plan *plan = sketch->plan;
    double cost =
        cost_of_form(sketch, sketch_bounds(sketch)) + (plan->model ? unlikeness(sketch) : 0);
    for (uint32_t i = 0; i < plan->link_count; i++) {
        const Route *route = &sketch->routes[i];
        if (plan->links[i].presence) {
            /* Each pair of routes is met twice. */
            cost += 0.6 * route_cost(sketch, i, route, INFINITY) +
                    0.7 * label_cost(sketch, i, plan->links[i].presence, route->label);
            cost += is_arc(&plan->links[i]) ? 0 : rough_loop_cost(sketch, &plan->links[i]);
            cost +=
                length_cost(plan, route->length) + (route->spline ? 1.5 : 2 * fabs(route->bend));
        }
    }
    for (uint32_t i = 0; i < plan->shape_count; i++) {
        for (uint32_t j = 0; j < plan->shape_count && plan->shapes[i].initial; j++) {
            cost +=
                j == i
                    ? 0
                    : touch_cost(box_distance(start_arrow_box(sketch, i), shape_core(sketch, j)) -
                                     plan->shapes[j].corner,
                                 20);
        }
    }
    return cost;
}
