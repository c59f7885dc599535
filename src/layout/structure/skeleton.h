/* The part of a graph in which structure is looked for: without inaccessible states, and without a
 * trap that most states fall into. A book draws the rest first, and then puts those aside. */
#ifndef NERODE_LAYOUT_STRUCTURE_SKELETON_H
#define NERODE_LAYOUT_STRUCTURE_SKELETON_H

#include "layout/placement/placement.h"

typedef struct {
    const Graph *graph;
    Arena *scratch;
    Numbers nodes; /* in the graph's order */
    uint32_t trap; /* or NONE */
} Skeleton;

Skeleton skeleton_of(Arena *scratch, const Graph *graph);
Skeleton with_its_trap(const Skeleton *skeleton);

static inline bool in_skeleton(const Skeleton *skeleton, uint32_t node) {
    return node < skeleton->graph->reached && node != skeleton->trap;
}

/* The place of one of its nodes among them all. */
static inline uint32_t index_in(const Skeleton *skeleton, uint32_t node) {
    return node - (node > skeleton->trap);
}

/* A formative edge within the skeleton. */
static inline bool is_skeleton_edge(const Skeleton *skeleton, const GraphEdge *edge) {
    return is_formative(edge) && in_skeleton(skeleton, edge->from) &&
           in_skeleton(skeleton, edge->to);
}

bool has_skeleton_edge(const Skeleton *skeleton, uint32_t from, uint32_t to);

/* Below the placed nodes that lead to it. */
void place_trap(const Skeleton *skeleton, Placement *placement);

/* What a placement that shows the structure is worth; `share` is 1 where there is no doubt about
 * it. */
double structure_bonus(size_t nodes, double share);

#endif
