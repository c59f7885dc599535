/* The parts of a LaTeX or Markdown document that may be automata. */
#ifndef NERODE_READ_DOCUMENT_PIECES_H
#define NERODE_READ_DOCUMENT_PIECES_H

#include "read/tikz/tikz.h"

typedef enum { NO_DOCUMENT, LATEX, MARKDOWN } Markup;

Markup markup_of(const Reading *reading, const char *text);

/* Spaces may come first. */
bool has_line_starting(const char *text, const char *start);

/* One that begins as ours do, whatever TeX or Markdown its names may hold. */
bool is_plain_table(const Reading *reading, const char *text);

typedef struct {
    const InputFormat *format;
    bool in_latex;
    size_t line;
    const char *text; /* not terminated */
    size_t size;
} Piece;

typedef struct Walk Walk;

/* Once through a document, since a piece is read with what has been defined before it. */
struct Walk {
    Reading reading; /* for the walk's own memory and messages */
    Preamble preamble;
    void (*visit)(Walk *walk, const Piece *piece);
    void *data;
    size_t depth; /* of tables and macros that the walk has gone into */
};

/* The text begins on line `line` of the file. */
void walk_latex(Walk *walk, const char *text, size_t line);
void walk_markdown(Walk *walk, const char *text);

#endif
