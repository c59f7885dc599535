/* The cells of LaTeX's tabular, array and their relatives. No TeX is run. */
#ifndef NERODE_READ_TABLE_LATEX_H
#define NERODE_READ_TABLE_LATEX_H

#include "read/table/cells.h"

bool is_table_environment(const char *name);
bool is_latex_table(Arena *arena, const char *text);
CellTable split_latex(const Reading *reading, const char *text);

#endif
