/* What the methods of regex have in common: the order that was asked for, and the answer. */
#ifndef NERODE_EXPLAIN_COMMANDS_REGEX_ANSWER_H
#define NERODE_EXPLAIN_COMMANDS_REGEX_ANSWER_H

#include "explain/expression_names.h"

typedef struct {
    const RegexPool *pool;
    Regex regex;
    Rich unknown; /* that it is the solution for, or NULL */
} Solution;

/* The states that --order names, each once; or none. */
Numbers requested_order(const Explanation *explanation, const Automaton *automaton);

/* Gives the report its answer and its data. `source` says which automaton `order` is about. */
void give_solution(Explanation *explanation, Solution solution, Value order, const char *source);

/* Adds the expression as a panel, and returns a summary of that. Its parts get names only in the
 * briefest version of the figure. */
Rich add_solution(Explanation *explanation, Frame *frame, PartNames *names, Solution solution);

#endif
