/* What a shorthand is asked to keep, and what it consists of. */
#ifndef NERODE_TRANSFORM_SHORTHAND_NOTATION_H
#define NERODE_TRANSFORM_SHORTHAND_NOTATION_H

#include "model/automaton.h"

typedef enum {
    DUTY_NONE,
    DUTY_DRAW,  /* it is in no rule */
    DUTY_SPELL, /* nor is it an "else" */
} Duty;

/* Each of the states goes on each of the symbols to `to`, with `output`. */
typedef struct {
    Numbers states;
    Numbers symbols; /* none for "else" */
    State to;        /* NONE for a loop */
    uint32_t output;
} Rule;

typedef struct {
    LIST(Rule) rules;
    bool *listed, *is_else; /* for each sorted transition */
    const bool *sinks;      /* for each state */
    uint32_t usual_output;  /* of a Mealy machine: so many arrows have it that it can go unsaid; or
                               NONE */
} Shorthand;

#endif
