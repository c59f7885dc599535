/* The table of commands. */
#ifndef NERODE_API_COMMANDS_H
#define NERODE_API_COMMANDS_H

#include "api/objects.h"

struct Command {
    nerode_command_info info;
    Teller *tell;
    const char *options; /* its own, as "order|simplify" */
    bool gives_automaton;
    bool needs_disjoint_symbols;
};

/* NULL if there is none of this name. */
const Command *command_named(const char *name);

/* Fails, naming the nearest. */
const Command *require_command(Arena *arena, const char *name);

#endif
