/* What a diagram is arranged for, and what it costs when the placement as a whole falls short of that.
 */
#ifndef NERODE_LAYOUT_PLACEMENT_GOAL_H
#define NERODE_LAYOUT_PLACEMENT_GOAL_H

#include "layout/placement/placement.h"

typedef struct {
    Point flow;
    Size air;
    Size room;          /* in which it can be shown at its normal size */
    double thrift;      /* how much it matters not to exceed the room: 1 as a rule */
    bool start_is_free; /* the start need not stand at the edge, as other things are fixed */
    const Point *model; /* or NULL: for each node its place in a placement to resemble, or NAN */
} Goal;

/* What it costs to have to shrink a diagram of this size into the room. */
double size_cost(const Graph *graph, const Goal *goal, Size size);

/* The start should lead, nodes should share rows and columns, and the author's ranks hold. */
double disorder_cost(const Placement *placement, const Goal *goal);

/* Of two nodes that stand in another direction from each other than in the goal's model. */
double unlikeness_cost(const Placement *placement, const Goal *goal, uint32_t a, uint32_t b);

/* Whether the nodes of each of the author's ranks are in line. */
bool keeps_ranks(const Placement *placement);

#endif
