/* An NFA for a two-way DFA. Its states are the crossing sequences that can be reached, in the order
 * they were found: the states in which the head crosses one boundary, right and left by turns. */
#ifndef NERODE_TRANSFORM_ONE_WAY_H
#define NERODE_TRANSFORM_ONE_WAY_H

#include "transform/derived.h"

/* An origin is a sequence, so its order matters and a state can stand in it twice. */
Derived one_way(Arena *arena, const Automaton *two_way, size_t max_states);

#endif
