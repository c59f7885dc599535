/* State elimination (Brzozowski and McCluskey, 1963): removing q turns each p → q → r into
 * pq (qq)* qr, added to the label from p to r. */
#ifndef NERODE_TRANSFORM_REGEX_ELIMINATE_H
#define NERODE_TRANSFORM_REGEX_ELIMINATE_H

#include "model/regex.h"

/* An automaton whose start has no way in and whose one accepting state has no way out. */
typedef struct {
    const Automaton *automaton; /* the input's states, and then any new ones */
    State start, final;
    const bool *useful; /* on some path from start to final */
} Framed;

/* By any move, a loop too. */
bool is_entered(const Automaton *automaton, State state);

/* Adds a start if the old one accepts or is entered, and a final state unless exactly one state
 * accepts and it has no moves. */
Framed frame_automaton(Arena *arena, const Automaton *automaton);

typedef struct {
    State from, to;
    Regex label;
} LabelledEdge;

typedef struct {
    State from, to;
    Regex before, in, out, after;
} Rewrite;

typedef struct {
    State state;
    Regex loop;
    LIST(Rewrite) rewrites;
} Removal;

typedef struct {
    LIST(LabelledEdge) first_edges;
    LIST(Removal) removals;
} EliminationTrace;

/* Removes the states in `order` and then the others, lightest first, which it appends to it. With
 * `shorten` labels are simplified; otherwise only the identities of ε and ∅ are applied. */
Regex eliminate_states(RegexPool *pool, const Framed *framed, Numbers *order, bool shorten,
                       EliminationTrace *trace);

#endif
