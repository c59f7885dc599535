/* What the parts of a drawing cost for being in each other's way. A function that takes a `limit`
 * may stop counting once it is past that. */
#ifndef NERODE_LAYOUT_ROUTING_CLEARANCE_H
#define NERODE_LAYOUT_ROUTING_CLEARANCE_H

#include "layout/routing/cost.h"
#include "layout/routing/space.h"

/* Of a route for this edge, among the nodes and the other routes. */
Cost route_clearance(const Space *space, uint32_t edge, const Route *route, double limit);

/* What that route does to the labels of the other edges. */
typedef struct {
    Cost if_they_stay;
    double if_they_yield; /* at a small cost for each, to spots that are yet to be found */
} Intrusion;

Intrusion route_intrusion(const Space *space, uint32_t edge, const Route *route);

/* Whether a route is so near to a label as to cost much. */
bool crowds(const Route *route, LabelSpot spot);

/* Of a label at this spot of that route. */
Cost label_clearance(const Space *space, uint32_t edge, const Route *route, LabelSpot spot,
                     double limit);

/* Of a node among the other nodes, and the routes and labels that are not lifted. */
Cost node_clearance(const Space *space, uint32_t node);

/* Of a node's note in this box. */
double note_clearance(const Drawing *drawing, uint32_t node, Box note);

/* Of everything, with each crossing counted once. */
Cost drawing_clearance(const Drawing *drawing);

#endif
