/* The positive signs of an automaton in a table: cells that name rows, an arrow at a row, and a
 * title over the states. The fewer it has, the fewer faults a table may have. */
#ifndef NERODE_READ_TABLE_SIGNS_H
#define NERODE_READ_TABLE_SIGNS_H

#include "read/table/layout.h"

TableShape shape_by_signs(TableLayout *layout);

#endif
