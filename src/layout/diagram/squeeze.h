/* Closing up a diagram that has no structure to keep. Round by round it is pressed into a smaller
 * fence, and its nodes, routes and labels move until nothing is in doubt again. */
#ifndef NERODE_LAYOUT_DIAGRAM_SQUEEZE_H
#define NERODE_LAYOUT_DIAGRAM_SQUEEZE_H

#include "layout/diagram/candidate.h"

/* Towards the shape of the goal's room, for as long as that pays. */
void close_up(Candidate *candidate, const Goal *goal);

#endif
