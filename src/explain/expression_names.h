/* Short names for the parts of an expression: R1, R2, R3. */
#ifndef NERODE_EXPLAIN_EXPRESSION_NAMES_H
#define NERODE_EXPLAIN_EXPRESSION_NAMES_H

#include "explain/explanation.h"
#include "model/regex.h"

/* Start one with `PartNames names = {.automaton = automaton};`. */
typedef struct {
    const Automaton *automaton; /* no part is named like one of its states or symbols */
    bool reluctant;             /* a part is spelled out unless it is very long */
    bool spared;                /* a part was spelled out only for that reason */
    char letter;
    size_t last_number;
} PartNames;

/* Whether a part of this size is written by a name, if those over `longest` usually are. */
bool needs_name(PartNames *names, size_t size, size_t longest);

Rich next_part_name(const Explanation *explanation, PartNames *names);

/* The expression for a figure. If that has a box and the expression is long, the parts that it
 * repeats are written as names, whose definitions follow it. */
Rich shown_expression(const Explanation *explanation, PartNames *names, const RegexPool *pool,
                      Regex regex);

#endif
