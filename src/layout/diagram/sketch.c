#include "layout/diagram/sketch.h"

Sketch sketch_new(const Plan *plan) {
    return (Sketch){.plan = plan, .at = NEW(plan->arena, Point, plan->shape_count)};
}

Sketch sketch_copy(const Sketch *sketch) {
    const Plan *plan = sketch->plan;
    Sketch copy = *sketch;
    copy.at = arena_copy(plan->arena, sketch->at, plan->shape_count, sizeof(Point));
    copy.routes = sketch->routes
                      ? arena_copy(plan->arena, sketch->routes, plan->link_count, sizeof(Route))
                      : NULL;
    copy.notes = sketch->notes
                     ? arena_copy(plan->arena, sketch->notes, plan->shape_count, sizeof(Box))
                     : NULL;
    return copy;
}

Point flow_of(const Plan *plan) {
    static const Point flows[] = {[RANKDIR_LR] = {1, 0},
                                  [RANKDIR_TB] = {0, 1},
                                  [RANKDIR_RL] = {-1, 0},
                                  [RANKDIR_BT] = {0, -1}};
    return flows[plan->options->rankdir];
}

Box shape_core(const Sketch *sketch, uint32_t shape) {
    const Shape *own = &sketch->plan->shapes[shape];
    return box_around(sketch->at[shape], (Size){own->size.width - 2 * own->corner,
                                                own->size.height - 2 * own->corner});
}

double shape_distance(const Sketch *sketch, uint32_t shape, Point point) {
    return box_distance(shape_core(sketch, shape), box_with(EMPTY_BOX, point)) -
           sketch->plan->shapes[shape].corner;
}

Point shape_exit(const Sketch *sketch, uint32_t shape, Point heading) {
    const Shape *own = &sketch->plan->shapes[shape];
    double inside = own->corner;
    double outside = (own->size.width + own->size.height) / 2;
    while (own->size.width + own->size.height > 4 * own->corner && outside - inside > 0.05) {
        const double middle = (inside + outside) / 2;
        *(shape_distance(sketch, shape, plus(sketch->at[shape], times(heading, middle))) < 0
              ? &inside
              : &outside) = middle;
    }
    return plus(sketch->at[shape], times(heading, inside));
}

void start_arrow_of(const Sketch *sketch, uint32_t shape, Point ends[2]) {
    const Point back = times(flow_of(sketch->plan), -1);
    ends[1] = shape_exit(sketch, shape, back);
    ends[0] = plus(ends[1], times(back, START_ARROW_LENGTH));
}

void trace_route(Route *route) {
    const Point *control = route->spline ? route->spline : route->curve;
    const size_t pieces = route->spline ? route->spline_count / 3 : 1;
    route->bounds = route->label = EMPTY_BOX;
    route->length = 0;
    for (size_t i = 0; i < ROUTE_POINTS; i++) {
        const double along = (double)(i * pieces) / (ROUTE_POINTS - 2);
        const size_t piece = (size_t)along < pieces ? (size_t)along : pieces - 1;
        route->line[i] = i + 1 == ROUTE_POINTS
                             ? route->tip
                             : bezier_at(control + 3 * piece, along - (double)piece);
        route->bounds = box_with(route->bounds, route->line[i]);
        route->length += i > 0 ? distance(route->line[i - 1], route->line[i]) : 0;
    }
    for (size_t i = 0; pieces > 1 && i < 8 * pieces; i++) {
        route->bounds =
            box_with(route->bounds, bezier_at(control + 3 * (i / 8), (double)(i % 8) / 8));
    }
}

Box sketch_bounds(const Sketch *sketch) {
    const Plan *plan = sketch->plan;
    Box bounds = EMPTY_BOX;
    for (uint32_t i = 0; i < plan->shape_count; i++) {
        Point ends[2];
        start_arrow_of(sketch, i, ends);
        bounds = box_union(bounds, box_around(sketch->at[i], plan->shapes[i].size));
        bounds = plan->shapes[i].initial ? box_with(bounds, ends[0]) : bounds;
        bounds = sketch->notes ? box_union(bounds, sketch->notes[i]) : bounds;
    }
    for (uint32_t i = 0; sketch->routes && i < plan->link_count; i++) {
        if (plan->links[i].presence) {
            bounds =
                box_union(bounds, box_union(sketch->routes[i].bounds, sketch->routes[i].label));
        }
    }
    return bounds;
}

Point sketch_centre(const Sketch *sketch) {
    Point sum = {0, 0};
    for (uint32_t i = 0; i < sketch->plan->shape_count; i++) {
        sum = plus(sum, sketch->at[i]);
    }
    return times(sum, 1.0 / sketch->plan->shape_count);
}
