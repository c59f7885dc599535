/* The cells of a table that is parted by bars, as Markdown would show them. */
#ifndef NERODE_READ_TABLE_MARKDOWN_H
#define NERODE_READ_TABLE_MARKDOWN_H

#include "read/table/cells.h"

void split_markdown_line(CellTable *table, char *text, size_t line);

#endif
