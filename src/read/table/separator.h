/* What parts the cells of a table. */
#ifndef NERODE_READ_TABLE_SEPARATOR_H
#define NERODE_READ_TABLE_SEPARATOR_H

#include "read/table/cells.h"

/* The character that parts the cells on most lines. */
char choose_separator(Arena *arena, const char *text);

/* Whether one bar on each line sets off the states, and spaces part the other cells. */
bool has_bar_after_names(Arena *arena, const char *text);

#endif
