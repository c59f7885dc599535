/* The rows and cells of a table, whatever parts them. Nothing here knows what they mean. */
#ifndef NERODE_READ_TABLE_CELLS_H
#define NERODE_READ_TABLE_CELLS_H

#include "read/reading.h"
#include "syntax/table_marks.h"
#include "syntax/tex_plain.h"

typedef struct {
    uint32_t first; /* in the table's cells */
    uint32_t count; /* without the empty ones at the end */
    uint32_t line;
    Marks marks; /* from cells before the name, once those are taken off */
} Row;

typedef struct {
    const Reading *reading;
    Arena *arena;
    char separator; /* a space for aligned text, and & for LaTeX */
    Strings cells;
    Numbers positions;           /* aligned text only: where each cell starts on its line */
    LIST(Row) rows;              /* without blank lines, rules and comments */
    size_t unclosed_quote;       /* the line of a double quote that has no partner, or 0 */
    const char *unknown_command; /* the first in a cell of LaTeX, or NULL */
    size_t unknown_command_line;
} CellTable;

/* What a piece of TeX in a cell shows, on one line. */
const char *plain_of_tex(CellTable *table, const char *tex, TexMode mode, size_t line);

/* Makes a row of the cells from `first` on, unless they are all empty. */
void end_row(CellTable *table, size_t first, size_t line);

/* Empty past the end of the row. */
static inline const char *cell_at(const CellTable *table, const Row *row, size_t column) {
    return column < row->count ? table->cells.items[row->first + column] : "";
}

#endif
