/* A machine that reads its input in blocks goes one level deeper with each symbol, and from the
 * last level back to the start. Its levels are columns about one axis. */
#include "layout/structure/structures.h"

enum { FEWEST_LEVELS = 3, WIDEST_LEVEL = 8 };

static bool runs_in_levels(const Skeleton *skeleton) {
    const Graph *graph = skeleton->graph;
    const uint32_t last = graph_depth(graph);
    size_t returns = 0;
    for (const GraphEdge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        if (!in_skeleton(skeleton, edge->from) || !edge->presence || !edge->original) {
            continue;
        }
        const uint32_t depth = graph->nodes[edge->from].depth;
        const bool returns_to_start = edge->to == 0 && depth == last;
        if (edge->inputs & EPSILON_INPUT ||
            (!returns_to_start && graph->nodes[edge->to].depth != depth + 1)) {
            return false;
        }
        returns += returns_to_start;
    }
    return returns > 0 && last + 1 >= FEWEST_LEVELS;
}

/* Those from the top and the bottom of the last level go round the outside. */
static void prefer_outer_returns(Placement *placement, double reach) {
    for (uint32_t i = 0; i < placement->graph->edge_count; i++) {
        const GraphEdge *edge = &placement->graph->edges[i];
        const Point from = placement->at[edge->from];
        if (is_formative(edge) && edge->to == 0 && has_place(from) && fabs(from.y) >= reach) {
            prefer_arch(placement, i, from.y <= 0);
        }
    }
}

bool find_levels(const Skeleton *skeleton, Placement *placement) {
    const Graph *graph = skeleton->graph;
    if (skeleton->trap != NONE || !runs_in_levels(skeleton)) {
        return false;
    }
    const uint32_t last = graph_depth(graph);
    uint32_t *counts = NEW(skeleton->scratch, uint32_t, last + 1);
    double widest = 0;
    for (uint32_t node = 0; node < graph->reached; node++) {
        widest = most(widest, ++counts[graph->nodes[node].depth]);
    }
    *placement = placement_new(graph);
    /* Nodes are numbered breadth-first, so children come in the order of their parents. */
    for (uint32_t depth = 0, node = 0; depth <= last; depth++) {
        for (uint32_t row = 0; row < counts[depth]; row++) {
            placement->at[node++] = (Point){depth, widest * ((row + 0.5) / counts[depth] - 0.5)};
        }
    }
    prefer_outer_returns(placement, fabs(placement->at[graph->reached - 1].y));
    placement->conclusive = true;
    placement->bearable_crossings = graph->reached / 4;
    placement->bonus = structure_bonus(skeleton->nodes.count, 1);
    return counts[0] == 1 && widest > 1 && widest <= WIDEST_LEVEL;
}
