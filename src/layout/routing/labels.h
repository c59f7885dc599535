/* Where labels and notes go. */
#ifndef NERODE_LAYOUT_ROUTING_LABELS_H
#define NERODE_LAYOUT_ROUTING_LABELS_H

#include "layout/routing/cost.h"
#include "layout/routing/space.h"

/* Gives the route its best label: beside it if there is room, and else on a plate that ties it to
 * the edge. Returns the cost, or `limit` with the route unchanged if nothing is cheaper. */
Cost choose_label(const Space *space, uint32_t edge, Route *route, double limit);

/* Where the label would go if nothing were in the way. */
LabelSpot favourite_spot(const Drawing *drawing, uint32_t index, const Route *route);

/* How far the route's label is from where a reader looks first. */
double label_preference(const Drawing *drawing, uint32_t edge, const Route *route);

/* `careful` looks for the freest side of each state. */
void place_notes(Drawing *drawing, bool careful);

#endif
