/* How symbols are spelled: ranges, ε and Σ. */
#ifndef NERODE_SYNTAX_SYMBOLS_H
#define NERODE_SYNTAX_SYMBOLS_H

#include "base/buffer.h"

bool spells_lambda(const char *item);
bool spells_epsilon(const char *item);
bool spells_every_symbol(const char *item);
bool is_ellipsis(const char *item);

/* Appends the symbols of a range such as 0-9, [a-z_] or '0'..'9'; false if the item is none. */
bool expand_range(Arena *arena, const char *item, Strings *symbols);

/* The same for the ranges of label_ranges.h, and for [a-c][x-z]. */
bool expand_label_range(Arena *arena, const char *item, Strings *symbols);

#endif
