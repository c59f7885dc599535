/* Edges as a textbook draws them: straight where nothing is in the way, else one even arc; a loop
 * on the free side of its state; and each label by its own edge and no other. An edge's route and
 * its label are chosen together, one edge at a time, until none can improve. */
#ifndef NERODE_LAYOUT_ROUTING_ROUTER_H
#define NERODE_LAYOUT_ROUTING_ROUTER_H

#include "layout/routing/drawing.h"

/* The work is quadratic in the edges, so a large diagram gets less of it. */
bool can_route_carefully(const Graph *graph);
bool can_label_carefully(const Graph *graph);

/* Start arrows, routes and labels for the positions that the drawing has. */
void route_edges(Drawing *drawing);

/* The same after the nodes have moved a little, starting from the routes that the edges had. */
void reroute_edges(Drawing *drawing);

/* For a drawing with Graphviz's splines, which it keeps: better loops, and labels. */
void relabel_splines(Drawing *drawing);

#endif
