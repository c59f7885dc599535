/* The rows and columns of a finished table, as a reader should see them. */
#ifndef NERODE_EXPLAIN_TABLE_ORDER_H
#define NERODE_EXPLAIN_TABLE_ORDER_H

#include "explain/explanation.h"

/* The state of each row. The start comes first. The others keep the author's order. If the file
 * merely declared its accepting states first, as DOT files often do, they take the order of their
 * letters or numbers, or else that of the moves. */
const State *row_order(Arena *arena, const Automaton *automaton);

/* The declared order of the symbols, or else the natural one. */
Symbol *column_order(const Explanation *explanation, const Automaton *automaton);

/* The symbols of each column: they are in column_order(), unless some make a range and behave
 * alike. Those share a column. */
Groups shown_columns(const Explanation *explanation, const Automaton *automaton);

/* With its symbols numbered in column_order(), for a construction that names states as it finds
 * them: in a figure that must be from left to right. For data it is the automaton itself. */
const Automaton *in_column_order(const Explanation *explanation, const Automaton *automaton);

/* States are in row_order(), or in that of the input if they are its states. Symbols are in
 * shown_columns(). */
const Table *table_as_shown(const Explanation *explanation, const Table *table);

#endif
