/* The subset construction (Rabin and Scott, 1959). */
#ifndef NERODE_TRANSFORM_DETERMINIZE_H
#define NERODE_TRANSFORM_DETERMINIZE_H

#include "transform/derived.h"

/* The non-empty subsets that can be reached, in the order they were found and worked on. */
Derived determinize(Arena *arena, const Automaton *automaton, size_t max_states);

/* The same with the empty subset, if it is reached. The result is complete. */
Derived determinize_completely(Arena *arena, const Automaton *automaton, size_t max_states);

/* Every subset, the empty one too, by size. The result is complete. */
Derived determinize_all_subsets(Arena *arena, const Automaton *automaton, size_t max_states);

#endif
