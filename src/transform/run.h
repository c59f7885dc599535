/* Running a word. A symbol that is NONE is outside the alphabet, and has no moves. */
#ifndef NERODE_TRANSFORM_RUN_H
#define NERODE_TRANSFORM_RUN_H

#include "model/automaton.h"

/* Where the machine is: a state, and the cell under the head. */
typedef struct {
    State state;
    ptrdiff_t position;
    uint32_t parent; /* the configuration it came from, or NONE */
    Symbol symbol;   /* of the move that led here */
    bool repeat;     /* met before, so not followed again */
} Configuration;

typedef enum {
    RUN_FINISHED, /* the whole word was read */
    RUN_STUCK,
    RUN_FELL_OFF, /* to the left */
    RUN_LOOPS,
    RUN_AMBIGUOUS /* a transducer had a choice */
} RunEnd;

typedef struct {
    RunEnd end;
    bool accepted;
    size_t read;    /* symbols that a one-way automaton got through */
    Numbers last;   /* the states it was in last */
    Numbers output; /* a Moore machine's begins with the start's */
    /* If traced: a tree in the order of positions for an NFA, and otherwise a path. */
    LIST(Configuration) configurations;
} Run;

Run run_word(Arena *arena, const Automaton *automaton, const Numbers *word, bool traced);

#endif
