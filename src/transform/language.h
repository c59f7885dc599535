/* Facts about the words that a one-way automaton accepts. */
#ifndef NERODE_TRANSFORM_LANGUAGE_H
#define NERODE_TRANSFORM_LANGUAGE_H

#include "transform/examples.h"

typedef enum { ACCEPTS_SOME, ACCEPTS_NOTHING, ACCEPTS_EVERYTHING } Extreme;

/* An NFA is only found to accept nothing, and a transducer is never extreme. */
Extreme extreme_of(Arena *arena, const Automaton *automaton);

/* One with the fewest symbols, however many ε-moves it takes. */
AcceptedWord shortest_accepted_word(Arena *arena, const Automaton *automaton);

bool has_finite_language(Arena *arena, const Automaton *automaton);

/* Those from which nothing is accepted; if no state accepts, those that cannot be left. */
Numbers dead_states(Arena *arena, const Automaton *automaton);

/* The same automaton, in which every state accepts. Its words are the traces. */
const Automaton *accepting_all(Arena *arena, const Automaton *automaton);

#endif
