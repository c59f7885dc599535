/* A table with a row for each state and a column for each symbol. */
#ifndef NERODE_READ_TABLE_STATE_ROWS_H
#define NERODE_READ_TABLE_STATE_ROWS_H

#include "read/table/layout.h"

/* Takes the name and the marks of each row. */
void name_rows(TableLayout *layout);

/* Leaves an unfinished automaton in the reading. */
void read_state_rows(Reading *reading, TableLayout *layout);

#endif
