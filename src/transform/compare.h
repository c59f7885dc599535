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

/* The same from the two starts. `twins` is NULL, or has for each left state the right one that is
 * the very same state, or NONE. No word can tell those apart, so the walk does not go on to them.
 */
Comparison compare_starts(Arena *arena, const Automaton *left, const Automaton *right,
                          const State *twins, bool every_pair);

typedef enum { INCLUSION_UNDECIDED, INCLUSION_HOLDS, INCLUSION_FAILS } InclusionVerdict;

typedef struct {
    InclusionVerdict verdict;
    Numbers word; /* if it fails: the first of the shortest that only the left accepts */
} Inclusion;

/* Whether the right acceptor accepts every word that the left does. It is undecided if that takes
 * more than `max_pairs` pairs, or more moves than a construction may make. */
Inclusion decide_inclusion(Arena *arena, const Automaton *left, const Automaton *right,
                           size_t max_pairs);

#endif
