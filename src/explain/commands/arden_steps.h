/* The steps of solving the equations of an automaton. */
#ifndef NERODE_EXPLAIN_COMMANDS_ARDEN_STEPS_H
#define NERODE_EXPLAIN_COMMANDS_ARDEN_STEPS_H

#include "explain/commands/arden_working.h"

/* The equations, then a frame for each substitution and each use of the rule, then the answer. */
void add_arden_steps(Working *working);

#endif
