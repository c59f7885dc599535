/* Telling the author where hints, or a lack of room, put one thing on top of another. */
#ifndef NERODE_LAYOUT_DIAGRAM_OBSTACLES_H
#define NERODE_LAYOUT_DIAGRAM_OBSTACLES_H

#include "layout/route/sketch.h"

/* Warns of the first, and returns whether there is one. */
bool warn_of_obstacles(const Sketch *sketch);

#endif
