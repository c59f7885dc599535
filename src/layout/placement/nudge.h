/* Moving single nodes off their grid, by what their routes and labels really cost. Long labels
 * leave a grid mostly empty, and this lets the picture close up around them. */
#ifndef NERODE_LAYOUT_PLACEMENT_NUDGE_H
#define NERODE_LAYOUT_PLACEMENT_NUDGE_H

#include "layout/routing/drawing.h"

/* Tries this many moves, and keeps those that pay. `chosen` says which nodes to try, or is NULL.
 */
void nudge_nodes(Drawing *drawing, const bool *chosen, size_t moves, uint64_t seed);

/* What edges cost for being long, or nearly but not quite level or upright. */
double slack_cost(const Drawing *drawing);

#endif
