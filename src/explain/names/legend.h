/* Saying what short names stand for. */
#ifndef NERODE_EXPLAIN_NAMES_LEGEND_H
#define NERODE_EXPLAIN_NAMES_LEGEND_H

#include "explain/frame.h"

typedef struct {
    Rich form, meaning;
} Definition;

typedef LIST(Definition) Definitions;

/* As a panel, or as the last line of the caption. Without definitions, neither adds anything.
 * `heading` may be NULL, and then equals signs say what the table is. */
void add_legend_table(Arena *arena, Frame *frame, const Definitions *definitions, Rich heading);
void add_legend_line(Arena *arena, Frame *frame, const Definitions *definitions);

#endif
