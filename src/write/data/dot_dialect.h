/* Labels for the readers of AALpy and LearnLib, which take a label letter for letter and know
 * nothing of our single quotes. */
#ifndef NERODE_WRITE_DATA_DOT_DIALECT_H
#define NERODE_WRITE_DATA_DOT_DIALECT_H

#include "write/data/dot_text.h"

/* Adds `label`; and where we would read that as something else, `exact` with our own spelling.
 * The first returns whether the node must be a record. */
bool add_learner_state_label(Attributes *list, const Automaton *automaton, State state,
                             const char *our_label, Dialect dialect);
void add_learner_edge_label(Attributes *list, const Automaton *automaton, const Transition *move,
                            const char *our_label, Dialect dialect);

/* In double quotes, with entities for the words by which AALpy tells one kind of line from
 * another, and for LearnLib without what its scanner fails on. */
void put_unnoticed_string(Buffer *out, const char *text, Dialect dialect);

/* Warns if the program of this dialect would load another automaton than this one. */
void check_dialect(Arena *arena, const Automaton *automaton, Dialect dialect);

#endif
