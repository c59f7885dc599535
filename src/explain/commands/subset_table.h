/* The table of the subset construction, as the books write it. */
#ifndef NERODE_EXPLAIN_COMMANDS_SUBSET_TABLE_H
#define NERODE_EXPLAIN_COMMANDS_SUBSET_TABLE_H

#include "explain/explanation.h"

typedef struct {
    const Automaton *nfa;
    Derived dfa;                 /* under the names that the figures use */
    const Automaton *unlettered; /* the same under the names that the result has */
    bool named;      /* the figures' names are not the sets, which then get a column of their own */
    State first_gap; /* the first state from which a symbol leads to the empty set, or NONE */
} Subsets;

/* The construction that the options ask for. */
Derived find_subsets(const Explanation *explanation, const Automaton *nfa);

/* Names the sets A, B, C, unless --rename has named them or --all-subsets lists them all. Letters
 * go by the order of the columns, so states and symbols may get other numbers than they had. */
Subsets name_subsets(Explanation *explanation, const Automaton *nfa, Derived dfa);

/* Row q + 1 is state q. It begins with its name and, if that is not the set, the set. Then comes
 * the move on each symbol, each followed by its ε-closure if the NFA has ε-moves. */
Table *subset_table(const Explanation *explanation, const Subsets *subsets);

/* "A = {p,q}", or only the set if it has no other name. */
Rich defined_subset(const Explanation *explanation, const Subsets *subsets, State state);

/* Says what becomes of the empty set, with the first move that leads there. */
void mention_empty_set(const Explanation *explanation, Frame *frame, const Derived *dfa);

/* A row of the table, in words. */
Rich subset_row_sentence(const Explanation *explanation, const Subsets *subsets, State from);

#endif
