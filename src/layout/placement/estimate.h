/* A quick estimate of how well a placement will read, as if every edge were straight. It can tell what a
 * few moved nodes cost without going over the rest, so a search may try thousands of moves. */
#ifndef NERODE_LAYOUT_PLACEMENT_ESTIMATE_H
#define NERODE_LAYOUT_PLACEMENT_ESTIMATE_H

#include "layout/placement/goal.h"

typedef struct Estimate Estimate;

/* It works on the placement's own positions, all of which must be set. */
Estimate *estimate_new(Arena *arena, Placement *placement, const Goal *goal);

void move_node(Estimate *estimate, uint32_t node, Point to);

/* All that depends on where these nodes are. It may stop counting once it is past `limit`. */
double cost_around(Estimate *estimate, const uint32_t *nodes, size_t count, double limit);

double estimated_cost(Estimate *estimate);

/* The part that routing does not measure: lengths, directions, regularity and likeness. */
double placement_cost(const Placement *placement, const Goal *goal);

#endif
