/* Marks that are not known, as in "#p" or "p†". They show only in that a table makes no sense
 * with them, and does without. */
#ifndef NERODE_READ_TABLE_ODD_MARKS_H
#define NERODE_READ_TABLE_ODD_MARKS_H

#include "read/table/cells.h"

/* If signs stand at the names, `known` takes the table with our own marks in their place, and the
 * result says how they were taken. Otherwise NULL. */
const char *replace_odd_marks(const CellTable *table, CellTable *known);

#endif
