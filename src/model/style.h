/* How the author drew a state, an edge or a group. These are parsed values: the text of a file's
 * attributes reaches no output. */
#ifndef NERODE_MODEL_STYLE_H
#define NERODE_MODEL_STYLE_H

#include "base/buffer.h"

/* 0xRRGGBB */
typedef uint32_t Colour;

#define NO_COLOUR UINT32_MAX

typedef struct {
    bool given;
    Colour colour;
} Tint;

typedef enum { DASH_NONE, DASH_DASHED, DASH_DOTTED } Dash;

/* Of a state that the author set apart from the others by its shape. */
typedef enum { OUTLINE_USUAL, OUTLINE_BOX, OUTLINE_DIAMOND, OUTLINE_HEXAGON } Outline;

typedef struct {
    Tint line, fill, text;
    Dash dash;
    Outline outline;
    bool bold;
    const char *tooltip, *link; /* or NULL */
} AuthorStyle;

/* Names, since the alphabet may be numbered anew. The symbol is NULL for ε, and may be a pattern.
 */
typedef struct {
    const char *symbol, *output;
} WrittenMove;

/* One of the author's edges. Several may join the same two states. */
typedef struct {
    const WrittenMove *moves; /* in the order of the label; none if they are not known */
    size_t move_count;
    const char *text;         /* the label as it was shown, with \n between its lines */
    const AuthorStyle *style; /* or NULL */
    uint32_t line;            /* in the file, or 0 */
} WrittenEdge;

/* What the author put on the start arrow of a state. */
typedef struct {
    const char *text;         /* with \n between its lines; or NULL */
    const AuthorStyle *style; /* or NULL */
    bool guessed;             /* the author drew none */
} StartCaption;

/* States in a frame. Groups are numbered from 1, and each comes after the one around it. */
typedef struct {
    const char *label; /* with \n between its lines; it may be empty */
    uint32_t parent;   /* or 0 */
    const AuthorStyle *style;
} StateGroup;

static inline Tint tint_of(Colour colour) {
    return (Tint){true, colour};
}

/* In DOT and in JSON. NULL for the usual one. */
const char *outline_name(Outline outline);

/* A copy with its own texts, or NULL if the style is NULL or says nothing. */
const AuthorStyle *style_copy(Arena *arena, const AuthorStyle *style);

/* NULL is the style that says nothing. */
bool are_same_style(const AuthorStyle *a, const AuthorStyle *b);

WrittenEdge written_edge_copy(Arena *arena, WrittenEdge edge);

#endif
