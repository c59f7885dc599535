/* Short forms of long names that can still be recognized, as people write them: ConnClosed for
 * ConnectionClosed, and AlertHandFail+CC for "Alert Fatal (Handshake failure) & ConnectionClosed".
 * What a name shares with the others goes first, and what tells it apart stays longest. */
#ifndef NERODE_EXPLAIN_NAMES_ABBREVIATION_H
#define NERODE_EXPLAIN_NAMES_ABBREVIATION_H

#include "base/buffer.h"
#include "base/names.h"

/* For each name a form of about `width` characters, or the name itself if it is short enough. No
 * two forms are equal, and none is another name. */
const char **abbreviations(Arena *arena, const Names *names, size_t width);

#endif
