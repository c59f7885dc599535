/* The table of options. */
#ifndef NERODE_API_OPTIONS_H
#define NERODE_API_OPTIONS_H

#include "api/objects.h"

size_t option_count(void);
Options default_options(void);

/* The context's options, with texts of their own in `arena`. A choice that is another command's is
 * left out. */
Options *options_copy(Arena *arena, const nerode_context *context, const Command *command);

#endif
