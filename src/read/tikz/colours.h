/* The colours of xcolor: its base names, its mixes, and those that a document defines. */
#ifndef NERODE_READ_TIKZ_COLOURS_H
#define NERODE_READ_TIKZ_COLOURS_H

#include "model/style.h"
#include "read/tex/definitions.h"
#include "syntax/tex_cursor.h"

/* As in blue!20 or red!50!black. It is not `given` if a name is not known. */
Tint tex_colour(Arena *arena, const Definitions *definitions, const char *text);

/* If `command`, which the cursor has passed, defines a colour, takes the rest of it. */
bool take_colour_definition(Definitions *definitions, TexCursor *cursor, TexWord command);

#endif
