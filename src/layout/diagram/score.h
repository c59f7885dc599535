/* What makes an arrangement hard to read, as costs. A crossing is the yardstick. */
#ifndef NERODE_LAYOUT_DIAGRAM_SCORE_H
#define NERODE_LAYOUT_DIAGRAM_SCORE_H

#include "layout/diagram/sketch.h"

enum { CROSSING_COST = 14, COLLISION_COST = 40 };

/* Of one route among the others: crossings, near misses, states in its way. It may stop counting
 * once it is past `limit`. */
double route_cost(const Sketch *sketch, uint32_t link, const Route *route, double limit);

/* Of a label there: what it touches, and other edges that it could be taken to belong to. `link` is
 * NONE for a note, which is drawn in the frames of `presence`. */
double label_cost(const Sketch *sketch, uint32_t link, Presence presence, Box label);

bool is_label_crossed(const Sketch *sketch, uint32_t link);

/* From the positions alone, as if every edge were straight. Fast enough to try hundreds. */
double rough_score(const Sketch *sketch, double limit);

/* Of a sketch with its routes and labels. */
double full_score(const Sketch *sketch);

#endif
