/* The symbols of a list or a class, with its ranges written out. */
#ifndef NERODE_SYNTAX_SYMBOL_LISTS_H
#define NERODE_SYNTAX_SYMBOL_LISTS_H

#include "base/buffer.h"
#include "base/names.h"

/* As we store an alphabet, where 10-12 is one symbol. */
Strings read_symbol_list(Arena *arena, const char *list);

/* As people give one, with the ranges of labels. An item among `whole` (or NULL) is no range. */
Strings read_alphabet(Arena *arena, const char *list, const Names *whole);

/* A list inside a label, in which ε is an item like any other. */
Strings listed_symbols(Arena *arena, const char *list);

/* The inside of [abc], [a-z_] or [a,b]. */
Strings symbols_of_class(Arena *arena, const char *members);

/* [a-f|0-9] as [a-f,0-9]. NULL unless it is a class in which bars only part letters and digits. */
const char *class_without_bars(Arena *arena, const char *item);

#endif
