/* The comparison method: a breadth-first walk over the pairs of states that one word reaches in two
 * deterministic automata over one alphabet. Both are acceptors, or transducers of one kind. */
#ifndef NERODE_TRANSFORM_COMPARE_H
#define NERODE_TRANSFORM_COMPARE_H

#include "model/automaton.h"

typedef struct {
    State left, right; /* NONE where an acceptor had no move */
    uint32_t parent;   /* the pair it was first reached from, or NONE */
    Symbol symbol;
} StatePair;

typedef struct {
    bool differ;
    Numbers word;          /* the shortest that shows it, and the first such by symbol number */
    LIST(StatePair) pairs; /* as they were found */
    size_t expanded;       /* how many of them had their moves looked at */
} Comparison;

/* With `every_pair`, pairs whose agreement follows from others are listed too, as in a textbook.
 * Without it the walk is nearly linear (Hopcroft and Karp, 1971) and finds the same word. */
Comparison compare_states(Arena *arena, const Automaton *left, State p, const Automaton *right,
                          State q, bool every_pair);

#endif
