/* The arrangement of a diagram. The strategy follows from its size and never from a clock, so the
 * same input always gives the same picture. */
#ifndef NERODE_LAYOUT_DIAGRAM_ARRANGE_H
#define NERODE_LAYOUT_DIAGRAM_ARRANGE_H

#include "layout/diagram/sketch.h"

/* With routes and labels. */
Sketch arrange(const Plan *plan, const Diagram *base);

/* Routes and labels for the positions that the sketch has, as carefully as its size allows. */
void finish_sketch(Sketch *sketch);

/* The same for a sketch that has dot's routes, which it keeps. */
void polish_ranked(Sketch *sketch);

/* Whether work that is quadratic in the links is affordable. */
bool can_polish(const Plan *plan);

/* The best of many candidates, for a diagram of lecture size. */
Sketch best_candidate(const Plan *plan);

#endif
