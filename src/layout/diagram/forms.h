/* Regular forms of an engine's arrangement: turned to read from the start, snapped to a grid, or
 * bent into a ring. */
#ifndef NERODE_LAYOUT_DIAGRAM_FORMS_H
#define NERODE_LAYOUT_DIAGRAM_FORMS_H

#include "layout/diagram/sketch.h"

/* Turns it so that the start comes first, and then by `angle`. */
Sketch oriented(const Sketch *sketch, double angle);

/* Enlarges or shrinks it until neighbours are a unit apart. The `tolerated` part of the states may
 * have a neighbour that is nearer. */
void space_out(Sketch *sketch, double tolerated);

/* Each state on the nearest free point of a grid, whose columns are `staggered` by half a row or
 * not. `zoom` scales the arrangement first. */
Sketch on_grid(const Sketch *sketch, double zoom, bool staggered);

/* Moves single states to other points of their grid, or swaps two, while the rough score falls. */
void tidy_grid(Sketch *sketch, bool staggered);

/* The states in the order in which they stand around their centre. */
Sketch on_ring(const Sketch *sketch);

/* Where the counterparts are in the plan's model; those without a place of their own go nearby. */
Sketch like_model(const Plan *plan, bool mirrored);

#endif
