/* Short names for sets of states: A, B, C. */
#ifndef NERODE_EXPLAIN_NAMES_LETTERS_H
#define NERODE_EXPLAIN_NAMES_LETTERS_H

#include "explain/explanation.h"

/* Letters, or S1, S2, ... where letters would run out. None of them is among the `taken` names. */
Names letter_names(Arena *arena, uint32_t count, const Names *taken);

/* The automaton with its states named by letter_names(), apart from the states and symbols of
 * `source`. It is for showing, and shares its transitions with the original. */
const Automaton *with_letter_names(Arena *arena, const Automaton *automaton,
                                   const Automaton *source);

#endif
