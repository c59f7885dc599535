/* Writing the places of states into the author's own text. */
#ifndef NERODE_WEB_BRIDGE_PINS_H
#define NERODE_WEB_BRIDGE_PINS_H

#include "model/automaton.h"

typedef struct {
    Arena *arena;
    const Automaton *automaton; /* as it was read from the text */
    const char *text;
    const Point *places; /* for each state, as in its hint */
} Pinning;

/* NULL if the text has no room for the pins. It need not be of the function's format, and what
 * comes of it is read back before it is used. */
typedef const char *Pinner(const Pinning *pinning);

Pinner pinned_dot, pinned_json, pinned_jflap, pinned_tikz;

#endif
