/* The simple macros of a document: those that only put their arguments into a text. */
#ifndef NERODE_READ_TEX_MACROS_H
#define NERODE_READ_TEX_MACROS_H

#include "read/tex/definitions.h"
#include "syntax/tex_cursor.h"

/* If `command`, which the cursor has just passed, defines something, takes the rest of it and
 * returns the name that it defines. Otherwise NULL. */
const char *take_definition(Definitions *definitions, TexCursor *cursor, TexWord command);

/* Moves past the arguments of a call, and returns them. */
Strings take_call_arguments(TexCursor *cursor, Definition macro);

/* The text with every known macro expanded, and each line under the number that it had. What it
 * defines is added to `definitions`. */
char *expand_macros(const Reading *reading, Definitions *definitions, const char *text);

#endif
