/* The inside of each kind of panel, as indented lines. */
#ifndef NERODE_TESTS_GOLDEN_PANELS_H
#define NERODE_TESTS_GOLDEN_PANELS_H

#include "explain/frame.h"

const char *diagram_contents(Arena *arena, const Diagram *diagram);

/* With the texts in which it differs from its base. */
void put_diagram_marks(Buffer *out, const Diagram *diagram);

/* What the nodes of a base stand for in its `like` and `also_like`. */
void put_counterparts(Buffer *out, const char *heading, const Diagram *base);

const char *table_contents(Arena *arena, const Table *table);

/* `prefix` goes before the name of each mark. */
void put_table_marks(Buffer *out, const Table *table, const char *prefix);

void put_tape(Buffer *out, const Tape *tape);

#endif
