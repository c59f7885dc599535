/* A quick estimate of what a placement will cost once it is drawn, as if every edge were straight.
 * It can tell what a few moved nodes cost without going over the rest, so a search may try
 * thousands of moves. */
#ifndef NERODE_LAYOUT_PLACEMENT_ESTIMATE_H
#define NERODE_LAYOUT_PLACEMENT_ESTIMATE_H

#include "layout/placement/goal.h"

typedef struct Estimate Estimate;

/* It works on the placement's own places, all of which must be set. */
Estimate *estimate_new(Arena *arena, Placement *placement, const Goal *goal);

/* Until the node is settled or moved back, only a cost that includes it may be asked for. */
void put_node_at(Estimate *estimate, uint32_t node, Point to);
void settle_node(Estimate *estimate, uint32_t node);

/* All that depends on where these nodes are. It may stop counting once it is past `limit`. */
double cost_around(Estimate *estimate, const uint32_t *nodes, size_t count, double limit);

double estimated_cost(Estimate *estimate);

#endif
