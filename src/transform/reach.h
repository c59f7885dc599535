/* Breadth-first search, and the removal of states that it does not find. */
#ifndef NERODE_TRANSFORM_REACH_H
#define NERODE_TRANSFORM_REACH_H

#include "transform/derived.h"

typedef struct {
    uint32_t *wave; /* for each state its distance, or NONE */
    State *order;   /* the states found, as they were found */
    uint32_t found;
    uint32_t *via; /* for each state, the index in `sorted` of the move that found it, or NONE */
} Search;

Search search_from_start(Arena *arena, const Automaton *automaton);

/* For a search in another order: one that has only found the starts, and adding a state if it is
 * new. */
Search search_of_starts(Arena *arena, const Automaton *automaton);
void search_find(Search *search, State state, uint32_t wave, uint32_t via);

/* Against the arrows, from the accepting states. */
Search search_from_acceptance(Arena *arena, const Automaton *automaton);

void search_release(Search *search);

Numbers states_not_found(Arena *arena, const Automaton *automaton, const Search *search);

/* A shortest word from a start to a state that a search from the start found. */
Numbers word_leading_to(Arena *arena, const Automaton *automaton, const Search *search,
                        State state);

Derived accessible_part(Arena *arena, const Automaton *automaton);

/* If the language is empty, one start state stays, without moves. */
Derived trim_automaton(Arena *arena, const Automaton *automaton);

/* The same states, named with the prefix and their breadth-first number and listed in that order.
 */
Derived renamed(Arena *arena, const Automaton *automaton, const char *prefix);

#endif
