/* The heading of each column, from all rows of the header together. */
#ifndef NERODE_READ_TABLE_HEADER_H
#define NERODE_READ_TABLE_HEADER_H

#include "read/table/layout.h"

void read_header(TableLayout *layout);

#endif
