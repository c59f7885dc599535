/* Diagrams that a Graphviz engine places by itself: those too large to search, and any for which
 * the user has chosen an engine. */
#ifndef NERODE_LAYOUT_DIAGRAM_LARGE_H
#define NERODE_LAYOUT_DIAGRAM_LARGE_H

#include "layout/diagram/candidate.h"

/* sfdp's places on a grid, or else plain rows. */
Candidate arrange_spread(const Graph *graph, const Goal *goal);

/* dot's ranks and splines, or no candidate if dot fails or would be slow. */
Candidate arrange_ranked(const Graph *graph, const Goal *goal);

/* The same, with as few edges against the flow as may be, and downwards if that is shorter. */
Candidate arrange_as_flow(const Graph *graph, const Goal *goal);

/* No candidate if the engine fails. It is an error if it is missing or would take too long. */
Candidate arrange_by_engine(const Graph *graph, const Goal *goal, const char *engine);

#endif
