/* Which options an output accepts, and which of those can change it. */
#ifndef NERODE_API_EFFECTS_H
#define NERODE_API_EFFECTS_H

#include "explain/command.h"
#include "write/formats.h"

/* The outputs that accept an option. Scripts rely on these, so a scope never shrinks. */
typedef enum {
    ALWAYS,
    IN_FIGURES,       /* all but a plain automaton in a format that draws nothing */
    IN_DRAWINGS,      /* the formats that draw, DOT included */
    WITH_HINTS,       /* figures, and the formats that store hints */
    IN_DRAWN_FIGURES, /* drawings, but for a plain automaton in a format that stores it */
    IN_PIXELS,
    IN_PLAIN_DOT
} Scope;

/* All that is known of an output before the input is read. */
typedef struct {
    const Command *command;
    nerode_view view;
    const Format *format;
    const DrawOptions *options;
    bool colour_terminal;
} Output;

bool is_in_scope(const Output *output, Scope scope);

/* If not, rendering fails and says why. */
bool can_be_written(const Output *output);

/* Those that it can have, given a suitable input. */
Aspects aspects_of(const Output *output);

#endif
