/* The ways in which people say that a state is the start or accepts, beyond the signs that our own
 * tables use. */
#ifndef NERODE_READ_TABLE_MARKS_H
#define NERODE_READ_TABLE_MARKS_H

#include "base/buffer.h"
#include "syntax/table_marks.h"

/* The name in "→q0", "q2*", "▷ A" or "q0 (start)". Adds what is around it to `marks`. */
const char *without_marks(Arena *arena, const char *cell, Marks *marks);

/* Whether the cell holds nothing but signs and words such as "start, final" or "dead state". Only
 * then are they added to `marks`. */
bool take_marks(Arena *arena, const char *cell, Marks *marks);

typedef enum {
    ANSWER_NONE,
    ANSWER_NO,
    ANSWER_YES,
    ANSWER_CROSS /* an x or an F: yes in a column that has no other yes, and otherwise no */
} Answer;

/* Of a cell under a heading such as "Accepting?". */
Answer answer_in(Arena *arena, const char *cell);

/* The signs of is_no_move(), and also Φ and words such as "none". */
bool means_no_move(const char *cell);

/* Dots in place of rows that are left out. */
bool stands_for_omission(const char *cell);

#endif
