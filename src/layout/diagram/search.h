/* Searching for a good placement where no structure gives one. */
#ifndef NERODE_LAYOUT_DIAGRAM_SEARCH_H
#define NERODE_LAYOUT_DIAGRAM_SEARCH_H

#include "layout/diagram/candidate.h"

/* A textbook's small automaton, whose figure should take no longer than starting a program. */
bool is_wanted_at_once(const Graph *graph);

/* The best of several searches, which start from neato's layouts and from the goal's model. */
Candidate search_candidate(const Graph *graph, const Goal *goal);

/* If the graph is exactly its own mirror image, a placement that shows it. */
bool find_symmetric(const Graph *graph, const Goal *goal, Placement *placement);

/* The placement with a good place for each node that has none. The others stay. */
Placement completed(const Placement *placement, const Goal *goal);

#endif
