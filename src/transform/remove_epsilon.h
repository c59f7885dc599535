/* The same states without ε-moves: δ′(q,a) = C(δ(C(q),a)), and q accepts if C(q) meets F. */
#ifndef NERODE_TRANSFORM_REMOVE_EPSILON_H
#define NERODE_TRANSFORM_REMOVE_EPSILON_H

#include "transform/derived.h"

/* `closures`, if it is not NULL, has room for a set for each state. */
Derived remove_epsilon(Arena *arena, const Automaton *automaton, Numbers *closures);

#endif
