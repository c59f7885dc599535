#include "layout/routing/router.h"

#include "layout/routing/mend.h"
#include "layout/routing/starts.h"

#include <stdlib.h>

enum { FIRST_PASSES = 2, LATER_PASSES = 4 };

typedef struct {
    double length;
    uint32_t edge;
} Turn;

static int compare_turns(const void *left, const void *right) {
    const Turn *a = left;
    const Turn *b = right;
    if (fabs(a->length - b->length) > 1e-6) {
        return a->length < b->length ? -1 : 1;
    }
    return (a->edge > b->edge) - (a->edge < b->edge);
}

/* The edges that are drawn. Short ones have the least choice and go first; loops have the most. */
static Numbers routing_order(Arena *arena, const Drawing *drawing) {
    const double last = 1e9;
    const Graph *graph = drawing->graph;
    Turn *turns = NEW(arena, Turn, graph->edge_count);
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        const GraphEdge *edge = &graph->edges[i];
        turns[i] = (Turn){
            is_loop(edge) ? last : distance(drawing->at[edge->from], drawing->at[edge->to]), i};
        turns[i].length = edge->hint.bend.given || edge->hint.loop_side.given ? 0 : turns[i].length;
    }
    qsort(turns, graph->edge_count, sizeof *turns, compare_turns);
    Numbers order = {0};
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        if (graph->edges[turns[i].edge].presence) {
            PUSH(arena, order, turns[i].edge);
        }
    }
    return order;
}

static Box extent_of(const Route *route) {
    return box_union(route->line.bounds, route->label.ink);
}

/* After the first pass, an edge is looked at again only if something near it has changed. */
static void improve_all(const Space *space, Improvement improvement, size_t passes) {
    const double near = 16;
    const Route *routes = space->drawing->routes;
    const Numbers order = routing_order(space->arena, space->drawing);
    bool *settled = NEW(space->arena, bool, order.count);
    for (size_t pass = 0; pass < passes && (pass == 0 || has_effort(space->graph->effort));
         pass++) {
        for (size_t turn = 0; turn < order.count; turn++) {
            const uint32_t edge = order.items[turn];
            const Box before = extent_of(&routes[edge]);
            if (!settled[turn] && improve_edge(space, edge, improvement)) {
                const Box stirred = box_grown(box_union(before, extent_of(&routes[edge])), near);
                for (size_t i = 0; i < order.count; i++) {
                    settled[i] &= !boxes_meet(stirred, extent_of(&routes[order.items[i]]));
                }
            }
            settled[turn] = true;
        }
        stop_if_cancelled(space->arena);
    }
}

void route_edges(Drawing *drawing) {
    const Graph *graph = drawing->graph;
    drawing->centre = drawing_centre(drawing);
    choose_start_sides(drawing);
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        const bool searched = graph->scale <= SCALE_ROUTED && graph->edges[i].presence;
        drawing->routes[i] = searched ? no_route() : plain_route(drawing, i);
    }
    if (graph->scale > SCALE_LABELLED) {
        return;
    }
    const Space space = open_space(drawing);
    if (graph->scale <= SCALE_ROUTED) {
        improve_all(&space, IMPROVE_ROUTE, FIRST_PASSES);
    }
    improve_all(&space, IMPROVE_LABEL, 1);
    if (graph->scale <= SCALE_ROUTED) {
        improve_all(&space, IMPROVE_BOTH, LATER_PASSES);
    }
    close_space(&space);
}

void follow_nodes(Drawing *drawing) {
    drawing->centre = drawing_centre(drawing);
    choose_start_sides(drawing);
    for (uint32_t i = 0; i < drawing->graph->edge_count; i++) {
        drawing->routes[i] = route_like(drawing, i, &drawing->routes[i]);
    }
}

void improve_edges(const Space *space, Improvement improvement) {
    improve_all(space, improvement, FIRST_PASSES);
    mend_labels(space);
}

void complete_routes(Drawing *drawing) {
    const Graph *graph = drawing->graph;
    drawing->centre = drawing_centre(drawing);
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        if (drawing->routes[i].line.count == 0) {
            drawing->routes[i] = plain_route(drawing, i);
        }
    }
    if (graph->scale <= SCALE_LABELLED) {
        const Space space = open_space(drawing);
        improve_edges(&space, IMPROVE_BOTH);
        close_space(&space);
    }
}
