/* Names that mean something to one format or another. */
#ifndef NERODE_TESTS_ODD_NAMES_H
#define NERODE_TESTS_ODD_NAMES_H

#include "model/automaton.h"

/* NULL past the end. */
const char *odd_name(size_t index);

/* A small one of any kind, with such names for its states, symbols and outputs. */
const Automaton *odd_automaton(Arena *arena, uint64_t *seed);

/* One that has this name for a state, a symbol and any output, each beside a plain one. */
const Automaton *automaton_around(Arena *arena, nerode_kind kind, const char *name);

#endif
