/* Where a table begins and ends: titles may stand above it, and remarks below. */
#ifndef NERODE_READ_TABLE_BOUNDS_H
#define NERODE_READ_TABLE_BOUNDS_H

#include "read/table/layout.h"

/* The last row before the first one that describes a state. */
size_t find_last_header_row(const CellTable *table);
size_t count_remark_rows(const CellTable *table);

#endif
