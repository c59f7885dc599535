#include "layout/structure/skeleton.h"

static bool is_trap(const Graph *graph, uint32_t node) {
    const GraphNode *own = &graph->nodes[node];
    uint32_t sources = 0;
    for (uint32_t i = 0; i < group_size(&graph->touching, node); i++) {
        const GraphEdge *edge = &graph->edges[group_members(&graph->touching, node)[i]];
        if (is_formative(edge) && edge->from == node) {
            return false;
        }
        sources += is_formative(edge);
    }
    const bool dead = !own->accepting && find_edge(graph, node, node) != NONE;
    return !own->initial && !own->exit &&
           (dead ? sources >= 2 : sources >= 3 && 2 * sources > graph->reached);
}

Skeleton skeleton_of(Arena *scratch, const Graph *graph) {
    Skeleton skeleton = {graph, scratch, {0}, NONE};
    for (uint32_t i = 0; i < graph->reached; i++) {
        if (skeleton.trap == NONE && is_trap(graph, i)) {
            skeleton.trap = i;
        } else {
            PUSH(scratch, skeleton.nodes, i);
        }
    }
    return skeleton;
}

Skeleton with_its_trap(const Skeleton *skeleton) {
    Skeleton whole = {skeleton->graph, skeleton->scratch, {0}, NONE};
    for (uint32_t i = 0; i < skeleton->graph->reached; i++) {
        PUSH(whole.scratch, whole.nodes, i);
    }
    return whole;
}

bool has_skeleton_edge(const Skeleton *skeleton, uint32_t from, uint32_t to) {
    const uint32_t edge = find_edge(skeleton->graph, from, to);
    return edge != NONE && is_skeleton_edge(skeleton, &skeleton->graph->edges[edge]);
}

void place_trap(const Skeleton *skeleton, Placement *placement) {
    /* A wide fan of arrows needs depth, or the outer ones lie on top of each other. */
    const double depth_per_width = 0.3;
    Box sources = EMPTY_BOX;
    for (size_t i = 0; skeleton->trap != NONE && i < skeleton->nodes.count; i++) {
        if (find_edge(skeleton->graph, skeleton->nodes.items[i], skeleton->trap) != NONE) {
            sources = box_with(sources, placement->at[skeleton->nodes.items[i]]);
        }
    }
    if (sources.left <= sources.right) {
        const double drop = most(1, depth_per_width * box_size(sources).width);
        placement->at[skeleton->trap] =
            (Point){box_centre(sources).x, placement_bounds(placement).bottom + drop};
    }
}

double structure_bonus(size_t nodes, double share) {
    const double base = 6;
    const double per_node = 2.5;
    return share * (base + per_node * (double)nodes);
}
