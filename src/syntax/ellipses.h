/* Lists with dots for what is left out: "0, ..., 9", "0, 2, ..., 8" and "z, y, ..., a". */
#ifndef NERODE_SYNTAX_ELLIPSES_H
#define NERODE_SYNTAX_ELLIPSES_H

#include "base/buffer.h"

/* The items with each such run written out, in quotes. Dots that give no run stay. `*uneven` is set
 * if the items before some dots suggest a step that does not fit, so that the step is 1. */
Strings fill_ellipses(Arena *arena, Strings items, bool *uneven);

/* The items with "…" for other spellings of dots between two of them, and with "0, 2, 4 ... 8" as
 * "0, 2, 4, …, 8". Not for stored lists, in which those are symbols and ranges. */
Strings with_plain_ellipses(Arena *arena, Strings items);

#endif
