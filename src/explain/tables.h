/* Tables for figures. */
#ifndef NERODE_EXPLAIN_TABLES_H
#define NERODE_EXPLAIN_TABLES_H

#include "explain/explanation.h"

/* All cells blank, with one header row and one header column. Fails if it is too large. */
Table *table_new(const Explanation *explanation, size_t rows, size_t columns);

/* A table of formulas or sentences under the given headings, for `rows` more rows. */
Table *list_table(const Explanation *explanation, const Rich *headings, size_t columns,
                  size_t rows);
void set_row(Table *table, size_t row, const Rich *texts);

bool fits_in_table(const Automaton *automaton);

/* Row i + 1 is state order[i], or state i if `order` is NULL. Column a + 1 is symbol a; those of ε
 * and of Moore outputs follow. */
Table *transition_table(const Explanation *explanation, const Automaton *automaton,
                        const State *order);

/* The column of a symbol, or of ε, in a transition table. */
size_t column_of(const Automaton *automaton, Symbol symbol);

/* The state's name, after → if it is a start and * if it accepts. */
Rich row_heading(const Explanation *explanation, const Automaton *automaton, State state);
Rich marked_name(const Explanation *explanation, Rich name, bool initial, bool accepting);
Rich without_marks_of_state(Rich heading);

/* One move, whose output may be NULL; and the cell of a transition table that lists such moves. */
Rich move_in_cell(const Explanation *explanation, Rich target, Rich output);
Rich moves_in_cell(const Explanation *explanation, const Automaton *automaton,
                   const Strings *moves);

/* A copy to mark up, with more blank columns at the right. */
Table *table_copy(const Explanation *explanation, const Table *table, size_t more_columns);

/* For a transition table that grows from frame to frame. */
void keep_first_states(Table *table, size_t count);

void mark_row(Table *table, size_t row, Emphasis emphasis);

/* The lower triangle of pairs: the cell of names[p] and names[q], for q < p, is at (p, q + 1). */
Table *triangle_table(const Explanation *explanation, const Rich *names, size_t count);
Table *triangle_of_states(const Explanation *explanation, const Automaton *automaton);

#endif
