/* Brings the cells of all rows into the same columns. */
#ifndef NERODE_READ_TABLE_ALIGN_H
#define NERODE_READ_TABLE_ALIGN_H

#include "read/table/layout.h"

/* Sets the header, the rows and the width. With `state_column` 0, marks may have cells of their own
 * before each name, and the header may lack its corner. */
void align_rows(TableLayout *layout, size_t first_header, size_t last_header);
void align_rows_to_header(TableLayout *layout, size_t first_header, size_t last_header);

/* Sets the same, from a table that has its states in the row `header`. */
void transpose_rows(TableLayout *layout, size_t header);

#endif
