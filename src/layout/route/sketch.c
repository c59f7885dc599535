#include "layout/route/sketch.h"

Sketch sketch_new(const Graph *graph, Point flow) {
    Sketch sketch = {.graph = graph,
                     .flow = flow,
                     .at = NEW(graph->arena, Point, graph->shape_count),
                     .start_sides = NEW(graph->arena, Point, graph->shape_count),
                     .routes = NEW(graph->arena, Route, graph->link_count)};
    for (uint32_t i = 0; i < graph->shape_count; i++) {
        sketch.start_sides[i] = times(flow, -1);
    }
    for (uint32_t i = 0; i < graph->link_count; i++) {
        sketch.routes[i] = no_route();
    }
    return sketch;
}

Sketch sketch_copy(const Sketch *sketch) {
    const Graph *graph = sketch->graph;
    Sketch copy = *sketch;
    copy.at = arena_copy(graph->arena, sketch->at, graph->shape_count, sizeof(Point));
    copy.start_sides =
        arena_copy(graph->arena, sketch->start_sides, graph->shape_count, sizeof(Point));
    copy.routes = arena_copy(graph->arena, sketch->routes, graph->link_count, sizeof(Route));
    return copy;
}

Precedent precedent_for(const Link *heir, const Sketch *sketch, uint32_t link, bool reversed) {
    const Link *own = &sketch->graph->links[link];
    const Route *route = &sketch->routes[link];
    /* A link bends for its opposite, and should not once that is gone. */
    const bool paired_alike = is_loop(own) || (own->opposite == NONE) == (heir->opposite == NONE);
    if (!own->presence || route->kind == COURSE_SPLINE || !paired_alike) {
        return (Precedent){0};
    }
    return reversed ? (Precedent){true, 0 - route->degrees, (Side)-route->label.side}
                    : (Precedent){true, route->degrees, route->label.side};
}

double shape_distance(const Sketch *sketch, uint32_t shape, Point point) {
    return box_distance(shape_core(sketch, shape), box_with(EMPTY_BOX, point)) -
           sketch->graph->shapes[shape].corner;
}

double shape_reach(const Shape *shape, Point heading) {
    const Point half = {shape->size.width / 2, shape->size.height / 2};
    const Point ray = {most(fabs(heading.x), 1e-9), most(fabs(heading.y), 1e-9)};
    const Point corner = {half.x - shape->corner, half.y - shape->corner};
    const double to_side = least(half.x / ray.x, half.y / ray.y);
    if (ray.x * to_side <= corner.x || ray.y * to_side <= corner.y) {
        return to_side;
    }
    const double aside = cross_product(ray, corner);
    return dot_product(ray, corner) + sqrt(most(0, shape->corner * shape->corner - aside * aside));
}

Point shape_exit(const Sketch *sketch, uint32_t shape, Point heading) {
    return plus(sketch->at[shape],
                times(heading, shape_reach(&sketch->graph->shapes[shape], heading)));
}

StartArrow start_arrow_of(const Sketch *sketch, uint32_t shape) {
    const Point side = sketch->start_sides[shape];
    const Point tip = shape_exit(sketch, shape, side);
    return (StartArrow){plus(tip, times(side, START_ARROW_LENGTH)), tip};
}

Box sketch_bounds(const Sketch *sketch) {
    const Graph *graph = sketch->graph;
    Box bounds = EMPTY_BOX;
    for (uint32_t i = 0; i < graph->shape_count; i++) {
        bounds = box_union(bounds, box_around(sketch->at[i], graph->shapes[i].size));
        if (graph->shapes[i].initial) {
            bounds = box_with(bounds, start_arrow_of(sketch, i).tail);
        }
        if (sketch->notes) {
            bounds = box_union(bounds, sketch->notes[i]);
        }
    }
    for (uint32_t i = 0; i < graph->link_count; i++) {
        if (graph->links[i].presence) {
            const Route *route = &sketch->routes[i];
            bounds = box_union(bounds, box_union(route->line.bounds, route->label.ink));
        }
    }
    return bounds;
}

Point sketch_centre(const Sketch *sketch) {
    Point sum = {0, 0};
    for (uint32_t i = 0; i < sketch->graph->shape_count; i++) {
        sum = plus(sum, sketch->at[i]);
    }
    return times(sum, 1.0 / sketch->graph->shape_count);
}
