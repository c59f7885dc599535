/* The words of a DOT text that libcgraph has parsed, with their lines, which it does not keep. */
#ifndef NERODE_READ_DOT_TOKENS_H
#define NERODE_READ_DOT_TOKENS_H

#include "base/buffer.h"

typedef struct {
    const char *at;
    size_t size;
} Span;

typedef struct {
    Span word; /* with its quotes or angle brackets */
    Span key;  /* the word before it, if = stands between them */
    size_t line;
    bool follows_arrow;
    bool is_port, names_graph;
} Token;

static inline Token before_first_token(const char *text) {
    return (Token){{text, 0}, .line = 1};
}

bool next_token(Token *token);

/* As opposed to an attribute, its value, a port or the name of a graph. */
bool may_name_node(const Token *token);

/* As libcgraph hands it on. */
const char *text_of_word(Buffer *out, Span word);
bool ends_in(Span word, const char *suffix);

/* Where the attribute first stands, or first has this value. 0 if it is not found. */
size_t line_of_attribute(const char *text, const char *name);
size_t line_of_value(const char *text, const char *name, const char *value);

#endif
