/* The one scanner of TeX: commands, groups and options from left to right, with their lines. */
#ifndef NERODE_SYNTAX_TEX_CURSOR_H
#define NERODE_SYNTAX_TEX_CURSOR_H

#include "base/buffer.h"

/* A line end that is no space, as after a comment. Decoded text has no CR of its own. */
#define SILENT_LINE_END '\r'
#define TEX_BLANKS " \t\n\r"

typedef struct {
    Arena *arena;
    const char *at;
    const char *counted; /* `line` is the line of this place */
    size_t line;
    size_t unclosed_line; /* of a bracket that took the rest of the text, or 0 */
} TexCursor;

/* With its backslash, and cut short if it is longer than any real one. Empty for none. */
typedef struct {
    char name[64];
} TexWord;

TexCursor tex_cursor(Arena *arena, const char *text, size_t line);
size_t tex_line(TexCursor *cursor);

bool is_tex_letter(char c);
void tex_skip_blanks(TexCursor *cursor);

/* Each of these looks past blanks, and moves only if it finds what it is for. */
bool tex_take(TexCursor *cursor, const char *literal);
TexWord tex_take_command(TexCursor *cursor);
const char *tex_take_enclosed(TexCursor *cursor, const char pair[2]); /* the inside, or NULL */
const char *tex_take_argument(TexCursor *cursor);                     /* a group or a token */

/* The mathematics that begins right here, between $, $$ or \( and \). NULL if it is not closed. */
const char *tex_take_maths(TexCursor *cursor);

/* Moves past the \end of an environment that has begun, and returns where that \end starts. If
 * there is none, that is the end of the text. */
const char *tex_skip_environment(TexCursor *cursor, const char *name);

/* The first of `characters` outside braces, or the end of the text. */
const char *tex_find(const char *text, const char *characters);

/* Trimmed, with single spaces, and without braces around the whole. */
const char *tex_tidy(Arena *arena, const char *text, size_t size);

typedef struct {
    const char *key, *value; /* tidied; the value is NULL if there is no equals sign */
} TexOption;

/* The first of a list such as "above, pos=0.3". */
TexOption tex_take_option(Arena *arena, const char **list);

/* Whether it is in a list such as "node|draw". Case counts. */
bool is_command(TexWord word, const char *list);

#endif
