/* The placements from which a search starts. */
#ifndef NERODE_LAYOUT_DIAGRAM_SEEDS_H
#define NERODE_LAYOUT_DIAGRAM_SEEDS_H

#include "layout/placement/anneal.h"

/* Below this a search finds the best placement from anywhere, and needs no engine to start from. */
enum { FEWEST_NODES_FOR_ENGINES = 10 };

/* For every other run the goal's model, if it has one. Otherwise neato's layout, or columns. */
Placement free_seed(const Graph *graph, const Goal *goal, size_t run);

/* Each node that is its own image on the mirror, and the pairs on either side of it. */
Placement mirrored_seed(const Graph *graph, const Goal *goal, Mirror mirror);

#endif
