/* The spellings of one name: q0, q_0, q₀ and $q_{0}$. */
#ifndef NERODE_SYNTAX_NAME_KEY_H
#define NERODE_SYNTAX_NAME_KEY_H

#include "base/buffer.h"
#include "base/names.h"

/* The same text for all spellings of a name. It may be `name` itself. */
const char *name_key(Arena *arena, const char *name);

/* The one that is spelled just so, or else the only one with the same key; otherwise NONE. */
uint32_t find_in_any_spelling(Arena *arena, const Names *names, const char *name);

#endif
