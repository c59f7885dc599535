#include "layout/diagram/flow.h"

typedef struct {
    const Graph *graph;
    uint32_t *place;
    bool *seen;
    uint32_t unplaced;
} Walk;

/* Authors tend to write their states in the order in which they are passed. */
static uint32_t first_unseen_target(const Walk *walk, uint32_t node) {
    const GraphNode *nodes = walk->graph->nodes;
    const EdgeRange edges = edges_from(walk->graph, node);
    uint32_t first = NONE;
    for (const GraphEdge *edge = edges.begin; edge < edges.end; edge++) {
        if (!walk->seen[edge->to] &&
            (first == NONE || nodes[edge->to].in_diagram < nodes[first].in_diagram)) {
            first = edge->to;
        }
    }
    return first;
}

static void walk_from(Walk *walk, uint32_t node) {
    walk->seen[node] = true;
    for (uint32_t next; (next = first_unseen_target(walk, node)) != NONE;) {
        walk_from(walk, next);
    }
    walk->place[node] = --walk->unplaced;
}

const uint32_t *flow_order(const Graph *graph) {
    Walk walk = {graph, NEW(graph->arena, uint32_t, graph->node_count),
                 NEW(graph->arena, bool, graph->node_count), graph->node_count};
    for (uint32_t node = 0; node < graph->node_count; node++) {
        if (!walk.seen[node]) {
            walk_from(&walk, node);
        }
    }
    return walk.place;
}
