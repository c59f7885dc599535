/* Lists of states, as flags and attributes give them. */
#ifndef NERODE_SYNTAX_STATE_LIST_H
#define NERODE_SYNTAX_STATE_LIST_H

#include "model/automaton.h"
#include "syntax/name_key.h"

/* The states in a list as given to a flag, such as "q0,{q1,q2}". One that is not there is an error
 * that names `flag` and the near ones. */
Numbers read_state_list(Arena *arena, const Automaton *automaton, const char *list,
                        const char *flag);

/* As read_state_list(), where each state also answers to its entry in `node_ids` (or NULL). */
Numbers resolve_states(Arena *arena, const Automaton *automaton, const char **node_ids,
                       const char *list, const char *flag, Location where);

/* By its name, by its entry in `node_ids` (or NULL), or by another spelling of its name, in that
 * order. NONE if there is none. */
State find_state(Spellings *states, const char **node_ids, const char *name);

/* The message for a name that `flag` gave and no state has, with the near ones. */
const char *no_such_state(Arena *arena, const Names *states, const char *name, const char *flag);

#endif
