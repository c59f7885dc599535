/* Edges as a textbook draws them: straight where nothing is in the way, else one even arc; a loop
 * on the free side of its node; and each label by its own edge and no other. An edge's route and
 * its label are chosen together, one edge at a time, until none can improve. */
#ifndef NERODE_LAYOUT_ROUTING_ROUTER_H
#define NERODE_LAYOUT_ROUTING_ROUTER_H

#include "layout/routing/route.h"

/* Start arrows, routes and labels for the places that the drawing has. */
void route_edges(Drawing *drawing);

/* After the nodes have moved a little: the routes and labels that the edges had, for the new
 * places. */
void follow_nodes(Drawing *drawing);

/* Improves the routes and labels that there are, and mends those at fault. */
void improve_edges(const Space *space, Improvement improvement);

/* For a drawing with Graphviz's splines, which it keeps: better loops and labels, and routes for
 * the edges that have none. */
void complete_routes(Drawing *drawing);

#endif
