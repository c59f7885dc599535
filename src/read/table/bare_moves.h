/* A row for each move, without a header: "A,x,B" or "A,B,x", and maybe an output. */
#ifndef NERODE_READ_TABLE_BARE_MOVES_H
#define NERODE_READ_TABLE_BARE_MOVES_H

#include "read/table/cells.h"

/* If the table is one, `headed` takes it with the header that it lacks. */
bool add_header_of_moves(const CellTable *table, CellTable *headed);

/* Whether its rows could be moves, though that may be too unsure to read them so. */
bool may_be_bare_moves(const CellTable *table);

#endif
