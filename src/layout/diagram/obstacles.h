/* Telling the author where hints, or a lack of room, put one thing on top of another. */
#ifndef NERODE_LAYOUT_DIAGRAM_OBSTACLES_H
#define NERODE_LAYOUT_DIAGRAM_OBSTACLES_H

#include "layout/routing/drawing.h"

/* Warns of the first that hints cause, and returns whether there is one. */
bool warn_if_hints_collide(const Drawing *drawing);

/* Where no hint is to blame: notes the first edge that runs through a node, if any does. */
bool note_blocked_edge(const Drawing *drawing);

#endif
