/* Edges as a textbook draws them: straight where nothing is in the way, else one even arc; a loop
 * on the free side of its state; and each label beside its own edge and no other. */
#ifndef NERODE_LAYOUT_DIAGRAM_ROUTES_H
#define NERODE_LAYOUT_DIAGRAM_ROUTES_H

#include "layout/diagram/sketch.h"

/* The plainest route and label for every link, without looking at the others. */
void route_plainly(Sketch *sketch);

/* Moves each route to the cheapest of its few alternatives. Quadratic in the links. */
void improve_routes(Sketch *sketch);

/* The same for the loops alone, and for labels. */
void improve_loops(Sketch *sketch);
void improve_labels(Sketch *sketch);

/* `careful` looks for the freest corner of each state. */
void place_notes(Sketch *sketch, bool careful);

/* Beside the route at parameter t, on its left (side 1) or right (-1). */
Box label_beside(const Route *route, Size size, double t, double side);

#endif
