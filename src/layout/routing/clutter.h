/* What makes routes and labels hard to read, as costs. A crossing is the yardstick. */
#ifndef NERODE_LAYOUT_ROUTING_CLUTTER_H
#define NERODE_LAYOUT_ROUTING_CLUTTER_H

#include "layout/routing/drawing.h"

/* A fault makes the picture wrong: an edge through a state, or a label that cannot be read or could
 * be taken for another edge's. */
enum { CROSSING_COST = 18, FAULT_COST = 100 };

typedef struct {
    double cost;
    size_t faults, crossings;
} Clutter;

/* Of a route for this edge among the states and the other routes. These three may stop counting
 * once they are past `limit`. */
Clutter route_clutter(const Drawing *drawing, uint32_t edge, const Route *route, double limit);

/* What that route does to the labels of the other edges, with at most `most_each` for one. */
double intrusion_cost(const Drawing *drawing, uint32_t edge, const Route *route, double most_each,
                      double limit);

/* Whether a route is so near to a label as to cost much. */
bool crowds(const Route *route, LabelSpot spot);

/* Of a label at this spot of that route. */
Clutter label_clutter(const Drawing *drawing, uint32_t edge, const Route *route, LabelSpot spot,
                      double limit);

/* Of a node among the other nodes, and the routes and labels that the drawing has. */
Clutter node_clutter(const Drawing *drawing, uint32_t node);

/* Of a state's note in this box. */
double note_clutter(const Drawing *drawing, uint32_t node, Box note);

/* Of all routes and labels, with each crossing counted once. */
Clutter drawing_clutter(const Drawing *drawing);

#endif
