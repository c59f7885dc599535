/* Choosing the candidate of a diagram. The author's positions come first, then the diagrams that
 * it was made from, then its own structure, and last a search. The effort follows from its size and
 * never from a clock, so the same input always gives the same picture. */
#ifndef NERODE_LAYOUT_DIAGRAM_ARRANGE_H
#define NERODE_LAYOUT_DIAGRAM_ARRANGE_H

#include "layout/diagram/candidate.h"
#include "layout/placement/follow.h"

/* `engine` is the user's choice, or NULL. */
Candidate arrange(const Graph *graph, Goal goal, const Models *models, const char *engine);

#endif
