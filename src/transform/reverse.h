/* The automaton of the reversed language. */
#ifndef NERODE_TRANSFORM_REVERSE_H
#define NERODE_TRANSFORM_REVERSE_H

#include "transform/derived.h"

/* With one start: a new last state with ε-moves, unless exactly one state accepts. */
Derived reverse(Arena *arena, const Automaton *automaton);

/* Every accepting state becomes a start, so there may be several or none. */
Derived reverse_in_place(Arena *arena, const Automaton *automaton);

#endif
