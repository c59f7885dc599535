/* The boxes that a figure can be fitted to. */
#ifndef NERODE_SYNTAX_FIT_BOX_H
#define NERODE_SYNTAX_FIT_BOX_H

#include "base/arena.h"
#include "model/options.h"

FitBox slide_box(void);

/* From "slide", "page", a width such as "800px", or a size such as "12cmx7cm". Fails on anything
 * else. */
FitBox fit_box_named(Arena *arena, const char *name);

#endif
