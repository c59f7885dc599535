/* Choosing the route of one edge together with its label, given all the others. */
#ifndef NERODE_LAYOUT_ROUTING_ROUTE_H
#define NERODE_LAYOUT_ROUTING_ROUTE_H

#include "layout/routing/space.h"

typedef enum {
    /* Labels only mark the spots that they would like, and give way at a small cost. Were they firm
     * from the start, an edge would make a long detour to save a label a short move. */
    IMPROVE_ROUTE,
    IMPROVE_LABEL,
    IMPROVE_BOTH,    /* once the effort is spent, the route only if something is at fault */
    IMPROVE_SLIGHTLY /* the same, but an edge in a tangle only tries routes like its own */
} Improvement;

/* Returns whether its route or its label changed. */
bool improve_edge(const Space *space, uint32_t edge, Improvement improvement);

/* The plainest route and label, without looking at the others. */
Route plain_route(const Drawing *drawing, uint32_t edge);

/* A route and label like these, for where the nodes now are. */
Route route_like(const Drawing *drawing, uint32_t edge, const Route *model);

#endif
