/* The figure of a minimal automaton beside its input: which states merge, and why. */
#ifndef NERODE_EXPLAIN_COMMANDS_QUOTIENT_H
#define NERODE_EXPLAIN_COMMANDS_QUOTIENT_H

#include "explain/operand.h"
#include "transform/minimize/minimize.h"

typedef struct {
    Explanation *explanation;
    Operand input;
    Derived result;
    uint32_t *groups; /* the colour of each state of the result */
    uint32_t group_count;
    Numbers inaccessible;
    MinimizeTrace trace;
    bool shows_table; /* the figure has the working as well */
} MinimizeView;

/* The result in the colours of its classes, arranged like `input` unless that is NULL. */
Diagram *quotient_diagram(const MinimizeView *view, const Diagram *input);

void add_quotient(const MinimizeView *view, const Diagram *input, Rich title);

/* For each class of the trace, the state of the result that it becomes, or NONE. */
const State *results_of_classes(const MinimizeView *view);

Rich inaccessible_sentence(const MinimizeView *view);

#endif
