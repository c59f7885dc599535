/* A table with a row for each move: state, input, next state and maybe output, in any order. */
#ifndef NERODE_READ_TABLE_MOVE_ROWS_H
#define NERODE_READ_TABLE_MOVE_ROWS_H

#include "read/table/layout.h"

/* Whether the row `header` has the headings of a row for each move. If so, lays the table out. */
bool lay_out_move_rows(TableLayout *layout, size_t header);

/* Leaves an unfinished automaton in the reading. */
void read_move_rows(Reading *reading, TableLayout *layout);

#endif
