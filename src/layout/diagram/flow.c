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

bool is_life_cycle(const Graph *graph) {
    enum { EDGES_PER_WAY_BACK = 5 };
    bool plain = graph->base->kind == DIAGRAM_AUTOMATON;
    for (uint32_t i = 0; i < graph->node_count; i++) {
        plain &= !graph->nodes[i].accepting;
    }
    if (!plain || graph->nodes->size.width <= graph->nodes->size.height) {
        return false;
    }
    const uint32_t *place = flow_order(graph);
    size_t edges = 0;
    size_t ways_back = 0;
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        edges += !is_loop(&graph->edges[i]);
        ways_back += place[graph->edges[i].to] < place[graph->edges[i].from];
    }
    return ways_back * EDGES_PER_WAY_BACK <= edges;
}
