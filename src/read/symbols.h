/* What a label says about input: symbols, ranges, ε and Σ. */
#ifndef NERODE_READ_SYMBOLS_H
#define NERODE_READ_SYMBOLS_H

#include "read/reading.h"

/* Σ, until the alphabet is known. */
#define EVERY_SYMBOL (EPSILON - 1)

bool spells_epsilon(const char *item);

/* Also by --epsilon. Notes whether the file writes λ. */
bool take_epsilon(const Reading *reading, const char *item);

bool spells_every_symbol(const char *item);
bool is_ellipsis(const char *item);

/* Appends the symbols of a range such as 0-9, [a-z_] or '0'..'9'; false if the item is none. */
bool expand_range(Arena *arena, const char *item, Strings *symbols);

/* The symbols of a list, added to the alphabet; EPSILON for an empty list. Unless `split`, the
 * whole text is one symbol. */
Numbers read_symbols(const Reading *reading, const char *text, bool split);

/* Replaces each transition on EVERY_SYMBOL by one for each symbol. */
void expand_every_symbol(const Reading *reading);

#endif
