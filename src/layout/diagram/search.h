/* Searching for a good placement where no structure gives one. */
#ifndef NERODE_LAYOUT_DIAGRAM_SEARCH_H
#define NERODE_LAYOUT_DIAGRAM_SEARCH_H

#include "layout/diagram/candidate.h"

/* Below this a search finds the best placement from anywhere, and needs no engine to start from. */
enum { FEWEST_NODES_FOR_ENGINES = 10 };

bool can_search(const Graph *graph);

/* The best of several searches, which start from Graphviz's layouts and from the goal's model. */
Candidate search_candidate(const Graph *graph, const Goal *goal);

/* The placement with a good place for each node that has none. The others stay. */
Placement completed(const Placement *placement, const Goal *goal);

#endif
