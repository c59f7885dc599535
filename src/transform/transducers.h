/* From one kind of transducer to the other. */
#ifndef NERODE_TRANSFORM_TRANSDUCERS_H
#define NERODE_TRANSFORM_TRANSDUCERS_H

#include "transform/derived.h"

/* A move outputs what its target did, so the start's own output is lost. */
Derived to_mealy(Arena *arena, const Automaton *moore);

/* A state for each reachable pair of a state and an output that enters it, ordered by state. The
 * start takes `initial_output`, or if that is NULL one that enters it, or else any. */
Derived to_moore(Arena *arena, const Automaton *mealy, const char *initial_output);

#endif
