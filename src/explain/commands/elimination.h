/* The frames of state elimination. */
#ifndef NERODE_EXPLAIN_COMMANDS_ELIMINATION_H
#define NERODE_EXPLAIN_COMMANDS_ELIMINATION_H

#include "explain/expression_names.h"
#include "transform/regex/to_regex.h"

/* The framed automaton, and then two frames for each state removed. `input` is the diagram of the
 * automaton before it was framed. */
void add_elimination_steps(Explanation *explanation, const Conversion *conversion,
                           const EliminationTrace *trace, const Diagram *input, PartNames *names);

#endif
