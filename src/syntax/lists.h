/* Lists as people write them in labels, cells and flags: separators count only outside balanced
 * brackets and quotes, and an item in quotes is taken literally. */
#ifndef NERODE_SYNTAX_LISTS_H
#define NERODE_SYNTAX_LISTS_H

#include "base/buffer.h"

/* For each byte, whether it is inside balanced brackets or quotes, these included. */
const bool *enclosed_bytes(Arena *arena, const char *text);

/* The first of `characters` that is not enclosed, or NULL. */
const char *find_outside(Arena *arena, const char *text, const char *characters);

/* Trimmed items, with their quotes. Empty ones are dropped; a separator alone is an item. */
Strings split_list(Arena *arena, const char *text, const char *separators);

/* Cuts the spaces off both ends, in place. */
char *trim(char *text);
char *trimmed(Arena *arena, const char *text, size_t size);

/* Cut at any of the `breaks`, and the parts that are not blank trimmed and joined again. */
const char *rejoined(Arena *arena, const char *text, const char *breaks, const char *between);

/* On one line, with single spaces for the breaks. */
const char *unwrapped(Arena *arena, const char *text);

/* Only where an item can begin: elsewhere a quote is a prime or an apostrophe. */
bool may_open_quote(const char *text, const char *at);
bool is_quoted(const char *item);

/* What stands between the quotes, with \\, \n, \t, \r and \xHH decoded; else the item itself. */
const char *unquoted(Arena *arena, const char *item);

/* The slash that parts input from output, or NULL. A slash at the very start is a symbol. */
const char *output_slash(Arena *arena, const char *text);

#endif
