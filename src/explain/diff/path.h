/* The moves that one word takes, for figures that mark arrows for other reasons too. */
#ifndef NERODE_EXPLAIN_DIFF_PATH_H
#define NERODE_EXPLAIN_DIFF_PATH_H

#include "explain/explanation.h"

typedef struct {
    const Automaton *automaton;
    const bool *taken;   /* for each of its sorted transitions */
    const bool *visited; /* for each state */
} Path;

/* Where the automaton has choices, that is one path that accepts, or every path if none does. */
Path path_of(const Explanation *explanation, const Automaton *automaton, Strings letters);

/* The moves have the automaton's numbers of states and symbols. */
bool takes(const Path *path, Transition move);
bool takes_any(const Path *path, Moves moves);

#endif
