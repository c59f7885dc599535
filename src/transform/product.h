/* The product over the reachable pairs, in the order they were found and worked on. The operands
 * share their alphabet and have no ε-moves. */
#ifndef NERODE_TRANSFORM_PRODUCT_H
#define NERODE_TRANSFORM_PRODUCT_H

#include "transform/derived.h"

Derived intersection_of(Arena *arena, const Automaton *first, const Automaton *second,
                        size_t max_states);

/* `second` is deterministic. Where it has no move, the pair goes on with the first alone. */
Derived difference_of(Arena *arena, const Automaton *first, const Automaton *second,
                      size_t max_states);

#endif
