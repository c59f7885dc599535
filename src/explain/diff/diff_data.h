/* The JSON of `diff`. */
#ifndef NERODE_EXPLAIN_DIFF_DIFF_DATA_H
#define NERODE_EXPLAIN_DIFF_DIFF_DATA_H

#include "explain/diff/overlay.h"

/* Adds to the record all but what it says of behaviour. */
void record_diff(const Explanation *explanation, const Diff *diff, Value *record);

/* The same members where the other file is absent, so that all of this one is its own. */
void record_lone_side(const Explanation *explanation, const Automaton *automaton, size_t side,
                      Value *record);

#endif
