/* Choosing the route of one edge together with its label, given all the others. */
#ifndef NERODE_LAYOUT_ROUTING_ROUTE_H
#define NERODE_LAYOUT_ROUTING_ROUTE_H

#include "layout/routing/drawing.h"

/* At first labels only mark the spots that they would like, and give way at a small cost. Were they
 * firm from the start, an edge would make a long detour to save a label a short move. */
typedef enum { LABELS_TENTATIVE, LABELS_FIRM } Labelling;

/* Returns whether its route or its label changed. Only an edge that costs over `bearable` looks
 * for another route. */
bool improve_edge(Drawing *drawing, Labelling labelling, uint32_t index, double bearable);

/* The plainest route and label, without looking at the others. */
void route_plainly(Drawing *drawing, uint32_t index);

/* The route and label that it has, for where its nodes now are. */
void follow_nodes(Drawing *drawing, uint32_t index);

#endif
