/* Moving single nodes off their grid, by what their routes and labels really cost. Long labels
 * leave a grid mostly empty, and this lets the picture close up around them. */
#ifndef NERODE_LAYOUT_PLACEMENT_NUDGE_H
#define NERODE_LAYOUT_PLACEMENT_NUDGE_H

#include "layout/placement/goal.h"
#include "layout/routing/space.h"

/* Tries a few moves of each node, and keeps those that pay. `chosen` says which nodes to try, or is
 * NULL for all. */
void nudge_nodes(const Space *space, const Goal *goal, const bool *chosen, uint64_t seed);

#endif
