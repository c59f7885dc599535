/* How AT&T text spells what cannot stand in one of its fields. */
#ifndef NERODE_SYNTAX_ATT_SYMBOLS_H
#define NERODE_SYNTAX_ATT_SYMBOLS_H

#include "base/buffer.h"

/* foma and HFST know only this one. OpenFst takes what its table of symbols numbers 0. */
#define ATT_EPSILON "@0@"

/* The field for a symbol, or NULL if it would read back as another. */
const char *att_field(Arena *arena, const char *symbol);

/* The symbol in a field; empty for the empty word. */
const char *att_symbol(Arena *arena, const char *field);

/* Whether it is made of what a weight is made of. */
bool may_be_att_weight(const char *field);

#endif
