/* Placements from the positions in the author's hints. */
#ifndef NERODE_LAYOUT_PLACEMENT_AUTHORED_H
#define NERODE_LAYOUT_PLACEMENT_AUTHORED_H

#include "layout/placement/placement.h"

typedef struct {
    bool found;
    bool binding;           /* the positions are pinned or on a grid, and not merely inherited */
    Placement placement;    /* with just those nodes placed */
    const Point *inherited; /* in the steps of that placement, or NAN; NULL if no node inherits */
    /* Two nodes that are pinned to one spot, of which the second was left free; or NONE. */
    uint32_t collision[2];
} AuthoredPlacement;

AuthoredPlacement authored_placement(const Graph *graph, Point flow);

#endif
