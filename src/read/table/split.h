/* From the text of a table to its cells: CSV and its relatives, and text aligned with spaces. */
#ifndef NERODE_READ_TABLE_SPLIT_H
#define NERODE_READ_TABLE_SPLIT_H

#include "read/table/cells.h"

/* Each cuts `text` up in place. The second is told what parts the cells, and guesses nothing. */
CellTable split_table(const Reading *reading, char *text);
CellTable split_table_at(Arena *arena, char *text, char separator);

#endif
