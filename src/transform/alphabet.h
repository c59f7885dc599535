/* Bringing automata onto one alphabet, so that equal symbols have equal numbers. */
#ifndef NERODE_TRANSFORM_ALPHABET_H
#define NERODE_TRANSFORM_ALPHABET_H

#include "model/automaton.h"

/* The symbols of both: the first's and then the second's, or in dictionary order if `sorted`. */
Names joint_alphabet(Arena *arena, const Automaton *first, const Automaton *second, bool sorted);

/* The same automaton over an alphabet that includes its own; itself if nothing changes. */
const Automaton *over_alphabet(Arena *arena, const Automaton *automaton, const Names *alphabet);

#endif
