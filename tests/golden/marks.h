/* The marks of one panel, each with the things that bear it: "focus: q0; q0→q1". */
#ifndef NERODE_TESTS_GOLDEN_MARKS_H
#define NERODE_TESTS_GOLDEN_MARKS_H

#include "explain/frame.h"

typedef struct {
    const char *name;
    Strings bearers;
} Mark;

/* Start one with `Marks marks = {.arena = arena};`. */
typedef struct {
    Arena *arena;
    const char *prefix; /* of each name; or NULL */
    LIST(Mark) list;
} Marks;

void add_mark(Marks *marks, const char *name, const char *bearer);
void add_role(Marks *marks, Role role, const char *bearer);

/* A line for each, in the order of their names. */
void put_marks(Buffer *out, Marks *marks);

/* An indented line that wraps between its items. There is none without items. */
void put_list(Buffer *out, const char *name, const Strings *items);

/* On one line, with its quiet stretches in ‹ ›. NULL is a dot. */
const char *flat_text(Arena *arena, Rich text);

#endif
