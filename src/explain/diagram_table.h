/* The transition table that says what a diagram says, with its marks. */
#ifndef NERODE_EXPLAIN_DIAGRAM_TABLE_H
#define NERODE_EXPLAIN_DIAGRAM_TABLE_H

#include "explain/explanation.h"

/* False for a tree, for labels that are not moves, and for automata whose differences are drawn. */
bool has_table(const Diagram *diagram);

/* As it is to be shown. Each row begins as row_heading() has it, with the name_in_table() of its
 * state. The notes of the nodes are left out. */
const Table *table_of_diagram(const Explanation *explanation, const Diagram *diagram);

Rich name_in_table(const Explanation *explanation, const Diagram *diagram, State state);

#endif
