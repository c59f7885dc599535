/* A piece of TeX as the plain name or label that a reader of the page would see. No TeX is run. */
#ifndef NERODE_SYNTAX_TEX_PLAIN_H
#define NERODE_SYNTAX_TEX_PLAIN_H

#include "base/buffer.h"

typedef enum { TEX_TEXT, TEX_MATHS } TexMode;

typedef struct {
    /* Trimmed, with composed accents and \n for \\. $q_{10}$ is q10, which is drawn with a
     * subscript again; $q_{\text{dead}}$ is q_dead, and $q_{0,1}$ keeps its braces. */
    const char *text;
    /* The first command that is not known, such as "\foo", or NULL. It stays in the text as it was
     * typed, with its arguments. */
    const char *unknown;
} PlainTex;

/* `mode` is that around the piece: a cell of an `array` is in maths. The piece is UTF-8, and its
 * comments are gone. `where` is for the error if it is nested too deeply. */
PlainTex tex_to_plain(Arena *arena, const char *tex, TexMode mode, Location where);

/* For a node of a picture: the parts above and below a dividing line are joined by a slash. */
PlainTex tex_node_to_plain(Arena *arena, const char *tex, Location where);

#endif
