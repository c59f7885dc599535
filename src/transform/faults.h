/* What `check` looks for. */
#ifndef NERODE_TRANSFORM_FAULTS_H
#define NERODE_TRANSFORM_FAULTS_H

#include "model/options.h"
#include "transform/reach.h"

typedef struct {
    FaultKind kind;
    Numbers states;  /* one, except where several behave alike */
    Numbers symbols; /* on which there is a choice, or no move */
    Numbers targets; /* of a choice; one that differs only in its outputs has one */
} Fault;

typedef LIST(Fault) Faults;

/* Why the search for redundant states would find all of them, or cannot be made. */
typedef enum { BEHAVIOUR_SHOWS, NOTHING_SHOWS, EVERY_INPUT_FOLLOWED, READS_BOTH_WAYS } Blindness;

Blindness blindness_of(Arena *arena, const Automaton *automaton);

/* Of the kinds in the set, in their order. Only an accessible state is redundant or dead. Among
 * choices, states are found redundant only if they match each other move for move. */
Faults find_faults(Arena *arena, const Automaton *automaton, const Search *search, unsigned kinds);

#endif
