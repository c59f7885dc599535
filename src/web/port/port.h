/* The files of this folder stand in for those that need Pango, cairo or libpng. build.mk lists
 * the latter. */
#ifndef NERODE_WEB_PORT_PORT_H
#define NERODE_WEB_PORT_PORT_H

#include "base/arena.h"

/* Measures of text are whole numbers of these, as Pango gives them. */
enum { UNITS_PER_EM = 200 * 1024 };

/* `what` follows "cannot". */
_Noreturn void refuse_in_port(Arena *arena, const char *what);

#endif
