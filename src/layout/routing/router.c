#include "layout/routing/router.h"

#include "layout/routing/clutter.h"
#include "layout/routing/route.h"
#include "layout/routing/starts.h"

#include <stdlib.h>

enum { MOST_CAREFUL_ROUTES = 260, MOST_CAREFUL_LABELS = 700, MOST_PASSES = 4 };

/* An edge that costs less than this keeps its route. */
static const double GOOD_ENOUGH = 2;

bool can_route_carefully(const Graph *graph) {
    return graph->edge_count <= MOST_CAREFUL_ROUTES && graph->node_count <= MOST_CAREFUL_ROUTES;
}

bool can_label_carefully(const Graph *graph) {
    return graph->edge_count <= MOST_CAREFUL_LABELS && graph->node_count <= MOST_CAREFUL_LABELS;
}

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
static void improve_all(Drawing *drawing, Labelling labelling, const Numbers *order, int passes,
                        double bearable) {
    const double near = 16;
    Route *routes = drawing->routes;
    bool *settled = NEW(drawing->graph->arena, bool, order->count);
    const size_t count = order->count;
    for (size_t turn = 0; count > 0 && turn < count * (size_t)passes; turn++) {
        const size_t own = turn % count;
        const Box before = extent_of(&routes[order->items[own]]);
        if (!settled[own] && improve_edge(drawing, labelling, order->items[own], bearable)) {
            const Box stirred =
                box_grown(box_union(before, extent_of(&routes[order->items[own]])), near);
            for (size_t i = 0; i < order->count; i++) {
                settled[i] =
                    settled[i] && !boxes_meet(stirred, extent_of(&routes[order->items[i]]));
            }
        }
        settled[own] = true;
    }
    arena_release(settled);
}

void route_edges(Drawing *drawing) {
    const Graph *graph = drawing->graph;
    const bool careful = can_route_carefully(graph);
    Arena *scratch = arena_child(graph->arena);
    const Numbers order = routing_order(scratch, drawing);
    drawing->centre = drawing_centre(drawing);
    choose_start_sides(drawing);
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        drawing->routes[i] = no_route();
        if (!careful || !graph->edges[i].presence) {
            route_plainly(drawing, i);
        }
    }
    if (careful) {
        improve_all(drawing, LABELS_TENTATIVE, &order, 2, GOOD_ENOUGH);
    }
    if (can_label_carefully(graph)) {
        improve_all(drawing, LABELS_FIRM, &order, 1, INFINITY);
        improve_all(drawing, LABELS_FIRM, &order, careful ? MOST_PASSES : 1,
                    careful ? GOOD_ENOUGH : 4 * FAULT_COST);
    }
    arena_free(scratch);
}

void reroute_edges(Drawing *drawing) {
    drawing->centre = drawing_centre(drawing);
    Arena *scratch = arena_child(drawing->graph->arena);
    const Numbers order = routing_order(scratch, drawing);
    for (uint32_t i = 0; i < drawing->graph->edge_count; i++) {
        follow_nodes(drawing, i);
    }
    improve_all(drawing, LABELS_FIRM, &order, 2, GOOD_ENOUGH);
    arena_free(scratch);
}

void relabel_splines(Drawing *drawing) {
    drawing->centre = drawing_centre(drawing);
    if (!can_label_carefully(drawing->graph)) {
        return;
    }
    Arena *scratch = arena_child(drawing->graph->arena);
    const Numbers order = routing_order(scratch, drawing);
    improve_all(drawing, LABELS_FIRM, &order, 2, GOOD_ENOUGH);
    arena_free(scratch);
}
