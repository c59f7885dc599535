/* Union, concatenation and iteration, by ε-moves. Two operands must share their alphabet. The
 * result has the operands' states and transitions first, in order, and then what was added. */
#ifndef NERODE_TRANSFORM_COMBINE_H
#define NERODE_TRANSFORM_COMBINE_H

#include "transform/derived.h"

Derived union_of(Arena *arena, const Automaton *first, const Automaton *second);
Derived concatenation_of(Arena *arena, const Automaton *first, const Automaton *second);
Derived star_of(Arena *arena, const Automaton *automaton);
Derived plus_of(Arena *arena, const Automaton *automaton);

#endif
