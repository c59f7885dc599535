/* Frames as text, with their roles by name and without positions or captions.
 *
 *     diagram D2 [result]     a panel, and the parts of the figure that it belongs to
 *       states: >p; *q/1      with > for initial, * for accepting, and a Moore output
 *       edges: p→q a          with their labels
 *       focus: p; p→q         and so on for each role, and for tags and stubs
 *       labels: p→q a‹, b›    those that this frame changes; ‹ › is around what stays quiet
 *       like D1: p = a + b    the nodes of D1 that each node stands for
 *
 * What a diagram or table holds is listed only in its first panel. "Again" is a diagram that shares
 * the layout of an earlier one, and "same marks" are those that it had last. A cell is ROW/COLUMN,
 * and #3 is the index of something that has no name of its own. */
#ifndef NERODE_TESTS_GOLDEN_DUMP_H
#define NERODE_TESTS_GOLDEN_DUMP_H

#include "explain/frame.h"

typedef struct {
    const char *unlisted; /* its contents, until they have been put */
    const char *last_marks;
} Entry;

/* The diagrams or the tables of a dump, numbered by what they hold. */
typedef struct {
    char letter;
    Names contents;
    LIST(Entry) entries;
} Catalogue;

typedef struct {
    Buffer out;
    Catalogue diagrams, tables;
} Dump;

Dump dump_new(Arena *arena);
void dump_frames(Dump *dump, const Frame *frames, size_t count);

#endif
