/* What a label says about the input of a move. */
#ifndef NERODE_READ_SYMBOLS_H
#define NERODE_READ_SYMBOLS_H

#include "read/reading.h"
#include "syntax/symbols.h"

/* Σ, until the alphabet is known. */
#define EVERY_SYMBOL (EPSILON - 1)

/* Also by --epsilon. Notes whether the file writes λ. */
bool take_epsilon(const Reading *reading, const char *item);

/* By --alphabet, or by the file. An item among `whole` (or NULL) is one symbol, and no range. */
Names declared_alphabet(Arena *arena, const Reading *reading, const Names *whole);

/* For is_declared_symbol(). begin_automaton() does it, so only a reader that asks earlier must. */
void index_declared_symbols(Reading *reading);
bool is_declared_symbol(const Reading *reading, const char *name);

/* The symbols of a list, added to the alphabet; EPSILON for an empty list. Unless `split`, the
 * whole text is one symbol. */
Numbers read_symbols(Reading *reading, const char *text, bool split, size_t line);

/* Remembers the first symbol, such as "other" or "!a", that may overlap with the rest. */
void note_guard(const Reading *reading, const char *symbol);

/* Replaces each transition on EVERY_SYMBOL by one for each symbol. */
void expand_every_symbol(const Reading *reading);

#endif
