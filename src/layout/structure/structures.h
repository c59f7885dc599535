/* The structures that books draw in a way of their own, recognized from the edges and their
 * symbols. Each function returns whether the skeleton has its structure, and if so gives a
 * placement that reads from left to right. Nodes outside the skeleton may be left without a place.
 */
#ifndef NERODE_LAYOUT_STRUCTURE_STRUCTURES_H
#define NERODE_LAYOUT_STRUCTURE_STRUCTURES_H

#include "layout/structure/skeleton.h"

typedef bool Recognizer(const Skeleton *skeleton, Placement *placement);

/* A product of two automata, with a column for each state of one and a row for each of the other.
 */
Recognizer find_grid;

/* A cycle through all states, or through all but a tail that leads into it. */
Recognizer find_ring;

/* A path through all states, with the other edges arching above and below it. */
Recognizer find_spine;

/* Whether it is the spine of an automaton that looks for a word, with returns after a mismatch. */
bool is_word_spine(const Skeleton *skeleton);

/* Levels that each symbol goes one deeper in, with a return from the last to the start. */
Recognizer find_levels;

/* Branches that run in series and in parallel, as in Thompson's construction or a trie. */
Recognizer find_nesting;

/* Classes of equal size, each in a column, so that a row is like the automaton of the classes. */
Recognizer find_classes;

/* A machine with named states, each of which waits for a few events of its own. The longest way
 * to its last stage is a line, or else the shortest, and the other states stand in lanes beside it,
 * in the order in which they are passed. */
Placements life_cycle_placements(const Graph *graph);

/* For a DIAGRAM_TREE, whose nodes come with their columns. */
Placement tree_placement(const Graph *graph);

/* A long placement cut into rows, every other one running backwards. Returns false if it cannot be
 * cut.
 */
bool fold(const Placement *placement, uint32_t rows, Placement *folded);

/* A way to pair off many nodes so that the edges are the same on both sides: the image of each
 * node, or NULL if there is none. An exact one keeps the start, what accepts and the direction of
 * each edge. */
const uint32_t *find_mirror_image(const Graph *graph, bool exact);

#endif
