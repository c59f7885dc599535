/* The spellings of one name: q0, q_0, q₀ and $q_{0}$. */
#ifndef NERODE_SYNTAX_NAME_KEY_H
#define NERODE_SYNTAX_NAME_KEY_H

#include "base/buffer.h"
#include "base/names.h"

/* The same text for all spellings of a name. It may be `name` itself. */
const char *name_key(Arena *arena, const char *name);

/* Start one with the first two members. The rest is filled in when a name first needs it. */
typedef struct {
    Arena *arena;
    const Names *names;
    Names keys;
    Numbers owners; /* of each key; NONE if several names have it */
} Spellings;

/* The one that is spelled just so, or else the only one with the same key; otherwise NONE. */
uint32_t find_in_any_spelling(Spellings *spellings, const char *name);

#endif
