/* What the figure of a solved system and its steps have in common. */
#ifndef NERODE_EXPLAIN_COMMANDS_ARDEN_WORKING_H
#define NERODE_EXPLAIN_COMMANDS_ARDEN_WORKING_H

#include "explain/commands/arden_equations.h"
#include "explain/operand.h"

typedef struct {
    Notation notation;
    const Operand *input;
    const SolvingTrace *trace;
    Diagram *diagram;        /* NULL if no panels are wanted */
    const Equation **system; /* in steps, as it stands: for each unknown its equation, or NULL */
    size_t steps;            /* as spend_steps() counts them */
} Working;

Rich unknown_name(const Working *working, Unknown unknown);
Rich stated_rule(const Working *working);
Rich empty_word_of(const Working *working);

/* A use of the rule in which α holds ε, so that it gives only the least solution. */
bool loops_on_empty_word(const Working *working, const SolvingStep *step);

/* These add sentences to the caption. */
void describe_equations(const Working *working, Frame *frame);
void describe_answer(const Working *working, Frame *frame);

/* The diagram, with the state of one unknown in focus, or NONE. */
void add_marked_input(const Working *working, Frame *frame, Unknown focus);

/* Returns a summary of the panel. */
Rich add_solved_expression(const Working *working, Frame *frame);

#endif
