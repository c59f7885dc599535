#include "layout/routing/drawing.h"

Drawing drawing_new(const Graph *graph, Point flow) {
    Drawing drawing = {.graph = graph,
                       .flow = flow,
                       .at = NEW(graph->arena, Point, graph->node_count),
                       .start_sides = NEW(graph->arena, Point, graph->node_count),
                       .routes = NEW(graph->arena, Route, graph->edge_count)};
    for (uint32_t i = 0; i < graph->node_count; i++) {
        drawing.start_sides[i] = times(flow, -1);
    }
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        drawing.routes[i] = no_route();
    }
    return drawing;
}

Drawing drawing_copy(const Drawing *drawing) {
    const Graph *graph = drawing->graph;
    Drawing copy = *drawing;
    copy.at = arena_copy(graph->arena, drawing->at, graph->node_count, sizeof(Point));
    copy.start_sides =
        arena_copy(graph->arena, drawing->start_sides, graph->node_count, sizeof(Point));
    copy.routes = arena_copy(graph->arena, drawing->routes, graph->edge_count, sizeof(Route));
    return copy;
}

void drawing_release(const Drawing *drawing) {
    arena_release(drawing->routes);
}

Precedent precedent_for(const GraphEdge *heir, const Drawing *drawing, uint32_t edge,
                        bool reversed) {
    const GraphEdge *own = &drawing->graph->edges[edge];
    const Route *route = &drawing->routes[edge];
    /* An edge bends for its opposite, and should not once that is gone. */
    const bool paired_alike = is_loop(own) || (own->opposite == NONE) == (heir->opposite == NONE);
    if (!own->presence || route->kind == ROUTE_SPLINE || !paired_alike) {
        return (Precedent){0};
    }
    return reversed ? (Precedent){true, 0 - route->degrees, (Side)-route->label.side}
                    : (Precedent){true, route->degrees, route->label.side};
}

double node_distance(const Drawing *drawing, uint32_t node, Point point) {
    return box_distance(node_core(drawing, node), box_with(EMPTY_BOX, point)) -
           drawing->graph->nodes[node].corner;
}

double node_reach(const GraphNode *node, Point heading) {
    const Point half = {node->size.width / 2, node->size.height / 2};
    const Point ray = {most(fabs(heading.x), 1e-9), most(fabs(heading.y), 1e-9)};
    const Point corner = {half.x - node->corner, half.y - node->corner};
    const double to_side = least(half.x / ray.x, half.y / ray.y);
    if (node->taper > 0) {
        return pointed_reach(node->size, node->taper, heading);
    }
    if (ray.x * to_side <= corner.x || ray.y * to_side <= corner.y) {
        return to_side;
    }
    const double aside = cross_product(ray, corner);
    return dot_product(ray, corner) + sqrt(most(0, node->corner * node->corner - aside * aside));
}

Point node_exit(const Drawing *drawing, uint32_t node, Point heading) {
    return plus(drawing->at[node],
                times(heading, node_reach(&drawing->graph->nodes[node], heading)));
}

StartArrow start_arrow_of(const Drawing *drawing, uint32_t node) {
    const Point side = drawing->start_sides[node];
    const Point tip = node_exit(drawing, node, side);
    return (StartArrow){plus(tip, times(side, START_ARROW_LENGTH)), tip};
}

Box start_caption_of(const Drawing *drawing, uint32_t node) {
    const double gap = 3;
    const GraphNode caption = {.size = drawing->graph->nodes[node].start_caption};
    const Point side = drawing->start_sides[node];
    const double reach = caption.size.width > 0 ? gap + node_reach(&caption, side) : 0;
    return box_around(plus(start_arrow_of(drawing, node).tail, times(side, reach)), caption.size);
}

Box drawing_bounds(const Drawing *drawing) {
    const Graph *graph = drawing->graph;
    Box bounds = EMPTY_BOX;
    for (uint32_t i = 0; i < graph->node_count; i++) {
        bounds = box_union(bounds, box_around(drawing->at[i], graph->nodes[i].size));
        if (graph->nodes[i].initial) {
            bounds = box_union(bounds, start_caption_of(drawing, i));
        }
        if (drawing->notes) {
            bounds = box_union(bounds, drawing->notes[i]);
        }
    }
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        if (graph->edges[i].presence) {
            const Route *route = &drawing->routes[i];
            bounds = box_union(bounds, box_union(route->line.bounds, route->label.ink));
        }
    }
    return bounds;
}

Point drawing_centre(const Drawing *drawing) {
    Point sum = {0, 0};
    for (uint32_t i = 0; i < drawing->graph->node_count; i++) {
        sum = plus(sum, drawing->at[i]);
    }
    return times(sum, 1.0 / drawing->graph->node_count);
}
