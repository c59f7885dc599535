/* The part of a graph in which structure is looked for: without inaccessible states, and without a
 * trap that most states fall into. A book draws the rest first, and then puts those aside. */
#ifndef NERODE_LAYOUT_STRUCTURE_SKELETON_H
#define NERODE_LAYOUT_STRUCTURE_SKELETON_H

#include "layout/position/form.h"

typedef struct {
    const Graph *graph;
    Arena *scratch;
    Numbers shapes; /* in the graph's order */
    uint32_t trap;  /* or NONE */
} Skeleton;

Skeleton skeleton_of(Arena *scratch, const Graph *graph);
Skeleton with_its_trap(const Skeleton *skeleton);

static inline bool in_skeleton(const Skeleton *skeleton, uint32_t shape) {
    return shape < skeleton->graph->reached && shape != skeleton->trap;
}

/* The place of one of its shapes among them all. */
static inline uint32_t index_in(const Skeleton *skeleton, uint32_t shape) {
    return shape - (shape > skeleton->trap);
}

/* A formative link within the skeleton. */
static inline bool is_bone(const Skeleton *skeleton, const Link *link) {
    return is_formative(link) && in_skeleton(skeleton, link->from) &&
           in_skeleton(skeleton, link->to);
}

bool has_bone(const Skeleton *skeleton, uint32_t from, uint32_t to);

/* Below the placed shapes that lead to it. */
void place_trap(const Skeleton *skeleton, Form *form);

/* What a form that shows the structure is worth; `share` is 1 where there is no doubt about it. */
double merit_of(const Skeleton *skeleton, double share);

#endif
