/* The columns of a table with a row for each state, taken together. */
#ifndef NERODE_READ_TABLE_COLUMNS_H
#define NERODE_READ_TABLE_COLUMNS_H

#include "read/table/layout.h"

/* Gives each column its role and the table its kind, and counts what fits. */
void assign_columns(TableLayout *layout);

#endif
