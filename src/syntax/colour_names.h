/* The names of colours, as CSS and X11 have them. */
#ifndef NERODE_SYNTAX_COLOUR_NAMES_H
#define NERODE_SYNTAX_COLOUR_NAMES_H

#include "model/style.h"

/* Case and spaces do not count. NO_COLOUR if there is none of this name. */
Colour colour_named(const char *name);

#endif
