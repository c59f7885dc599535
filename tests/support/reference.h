/* Slow and plainly right: what the fast algorithms are checked against. Nothing here uses an index
 * or an algorithm of the library. */
#ifndef NERODE_TESTS_REFERENCE_H
#define NERODE_TESTS_REFERENCE_H

#include "model/automaton.h"

enum { MOST_REFERENCE_STATES = 4096, LONGEST_WORD = 64 };

/* Words are strings of one-letter symbols. */
bool accepts(const Automaton *automaton, const char *word);

/* Of a deterministic automaton from `state` on: each output, and at each state whether it accepts,
 * with "!" where a transducer gets stuck. An acceptor gives only its verdict. */
const char *behaviour(Arena *arena, const Automaton *automaton, State state, const char *word);

/* All words over the letters up to this length, shortest first and then in the letters' order. */
Strings all_words(Arena *arena, const char *letters, size_t longest);

/* For each state of a deterministic automaton, whether it is accessible. */
const bool *accessible_states(Arena *arena, const Automaton *automaton);

/* The length of a shortest word on which two states behave differently, or NONE. */
uint32_t telling_length(Arena *arena, const Automaton *automaton, const Strings *words, State p,
                        State q);

typedef struct {
    nerode_kind kind;
    uint32_t states;
    const char *letters;
    uint32_t missing_percent;
} Mould;

/* An NFA may have several starts; an ε-NFA has ε-moves too. */
Automaton *random_automaton(Arena *arena, uint64_t *seed, Mould mould);

/* Of any of the given kinds, with up to `most_states` states, complete or not. */
Automaton *any_automaton(Arena *arena, uint64_t *seed, nerode_kind first, nerode_kind last,
                         uint32_t most_states);

#endif
