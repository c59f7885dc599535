/* The frames of state elimination. */
#ifndef NERODE_EXPLAIN_COMMANDS_ELIMINATION_H
#define NERODE_EXPLAIN_COMMANDS_ELIMINATION_H

#include "explain/expression_names.h"
#include "transform/regex/to_regex.h"

typedef struct {
    Frame *frame; /* it shows the framed automaton again, and waits for the expression */
    Rich name;    /* by which the steps call the expression, or NULL */
} EliminationEnd;

/* The framed automaton, then two frames for each state removed, then the closing one. */
EliminationEnd add_elimination_steps(Explanation *explanation, const Conversion *conversion,
                                     const EliminationTrace *trace, PartNames *names);

#endif
