/* A look over DOT text before libcgraph parses it, for what that parser would misread in silence,
 * choke on, or report without a cause. */
#ifndef NERODE_READ_DOT_SOURCE_H
#define NERODE_READ_DOT_SOURCE_H

#include "read/reading.h"

typedef struct {
    const char *text;  /* the first graph alone, on its original lines */
    size_t first_line; /* after any comments */
    bool strict;       /* the keyword is blanked out, so that parallel edges survive */
    bool undirected;
} DotSource;

const char *skip_dot_comments(const char *at); /* and blanks */
bool is_dot_word_byte(char c);
bool has_keyword(const char *at, const char *keyword);

bool starts_like_dot(const char *text);
DotSource prepare_dot(const Reading *reading, char *text);

/* libcgraph renames a node whose ID begins with %, so prepare_dot() puts a byte before it. */
const char *id_as_typed(const char *id);

/* Fails, showing the line of `text` that holds `at`. */
_Noreturn void refuse_dot_line(const Reading *reading, const char *text, const char *at,
                               const char *problem);

#endif
