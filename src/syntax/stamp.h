/* The comments by which our TikZ and Mermaid say what the picture cannot show. None of them
 * overrides what it does show, so a picture can be edited without a thought for them. */
#ifndef NERODE_SYNTAX_STAMP_H
#define NERODE_SYNTAX_STAMP_H

#include "base/buffer.h"

/* nerode=1 kind=dfa alphabet=a, b, c
 * nerode unused: c
 * nerode bits: 3
 * nerode accept: all
 * The lists are as for --alphabet. Any member may be NULL. */
typedef struct {
    const char *version, *kind, *alphabet, *unused, *bits, *accept;
} Stamp;

/* The comments, without their percent signs. */
Strings stamp_comments(Arena *arena, Stamp stamp);

/* Adds what a comment says, if it is one of those. */
void take_stamp_comment(Arena *arena, Stamp *stamp, const char *comment);

/* Comments at a name or label that is the author's, and in a picture whose first text is the
 * author's title. */
#define AS_WRITTEN_COMMENT "nerode as written"
#define TITLED_COMMENT "nerode titled"

/* nerode reads {$q_{0}$} as q_0
 * For a name or label that its TeX does not spell exactly. `exact` is as in our DOT. */
const char *exact_comment(Arena *arena, const char *tex, const char *exact);

/* What the comment says of this very TeX, or NULL. */
const char *exact_reading(Arena *arena, const char *comment, const char *tex);

#endif
