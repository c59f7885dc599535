/* The table of commands. */
#ifndef NERODE_API_COMMANDS_H
#define NERODE_API_COMMANDS_H

#include "api/call.h"

static inline bool gives_plain_automaton(const Command *command, nerode_view view) {
    return has_trait(command, GIVES_AUTOMATON) && view == NERODE_VIEW_RESULT;
}

/* NULL if there is none of this name. */
const Command *command_named(const char *name);

/* Fails, naming the nearest. */
const Command *require_command(Arena *arena, const char *name);

/* Fails if the command lacks this view, and lists those that have it. */
void require_view_of(Arena *arena, const Command *command, nerode_view view);

#endif
