/* What the places of the nodes cost, however the edges are routed. Places are counted in steps. */
#ifndef NERODE_LAYOUT_PLACEMENT_COST_H
#define NERODE_LAYOUT_PLACEMENT_COST_H

#include "layout/placement/goal.h"

/* An edge should be short, level or upright, and lead on with the flow. `span` is from its tail to
 * its head. */
double span_cost(const Graph *graph, const Goal *goal, const GraphEdge *edge, Point span);

/* The start should lead, nodes should share rows and columns, and the author's ranks hold. */
double disorder_cost(const Graph *graph, const Goal *goal, const Point *at);

/* Of two nodes that stand in another direction from each other than in the goal's model. */
double unlikeness_cost(const Graph *graph, const Goal *goal, const Point *at, uint32_t a,
                       uint32_t b);

/* What it costs to have to shrink a diagram of this size, in points, into the room. */
double size_cost(const Graph *graph, const Goal *goal, Size size);

/* All of those, for a drawing. */
double placement_cost(const Drawing *drawing, const Goal *goal);

/* Whether the nodes of each of the author's ranks are in line. */
bool keeps_ranks(const Placement *placement);

static inline Point in_steps(Point point, Size step) {
    return (Point){point.x / step.width, point.y / step.height};
}

#endif
