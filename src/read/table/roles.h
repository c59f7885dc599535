/* What one column of a table with a row for each state holds, by its heading and its cells. The
 * cells decide where they can: "start" is a symbol if all below it name states. */
#ifndef NERODE_READ_TABLE_ROLES_H
#define NERODE_READ_TABLE_ROLES_H

#include "read/table/census.h"

/* Leaves a doubt in the layout if the column can be read in another way too. */
ColumnRole role_of_column(TableLayout *layout, const Column *column, const Census *census);

/* The letters that books put over an output. Each can be an input too, and λ the empty word. */
bool is_output_letter(const char *text);

#endif
