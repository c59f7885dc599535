/* Tries the layouts that tables come in, and takes the first in which every cell makes sense. */
#ifndef NERODE_READ_TABLE_GUESS_H
#define NERODE_READ_TABLE_GUESS_H

#include "read/table/layout.h"

/* Neither warns nor fails, so it can be asked of any table in a document. */
TableLayout guess_layout(const Reading *reading, CellTable *table);

#endif
