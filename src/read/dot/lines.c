#include "read/dot/lines.h"

#include "read/dot/source.h"

#include <string.h>

typedef struct {
    const char *at;
    size_t size;
} Span;

typedef struct {
    Span word; /* with its quotes or angle brackets */
    Span key;  /* the word before it, if = stands between them */
    size_t line;
} Token;

static const char *word_end(const char *at) {
    if (*at == '"') {
        for (at++; *at && *at != '"';) {
            at += *at == '\\' && at[1] != '\0' ? 2 : 1;
        }
        return at + (*at != '\0');
    }
    const bool is_html = *at == '<';
    for (long depth = 0;
         *at && (depth > 0 || *at == '<' || (!is_html && (is_dot_word_byte(*at) || *at == '.')));
         at++) {
        depth += (*at == '<') - (*at == '>');
    }
    return at;
}

static bool next_token(Token *token) {
    const char *from = token->word.at;
    const char *at = skip_dot_comments(from + token->word.size);
    token->key = *at == '=' ? token->word : (Span){"", 0};
    while (*at && word_end(at) == at) {
        at = skip_dot_comments(at + 1);
    }
    token->line += line_of(from, at) - 1;
    token->word = (Span){at, (size_t)(word_end(at) - at)};
    return *at != '\0';
}

/* As libcgraph hands it on. */
static const char *text_of(Buffer *out, Span word) {
    const size_t fence = word.size > 1 && strchr("\"<", *word.at);
    buffer_truncate(out, 0);
    for (const char *at = word.at + fence; at < word.at + word.size - fence; at++) {
        const bool is_escape = *word.at == '"' && *at == '\\';
        if (is_escape && at[1] != '"' && at[1] != '\n') {
            put_char(out, *at);
        }
        at += is_escape;
        put_bytes(out, at, !is_escape || *at != '\n');
    }
    return out->data;
}

static bool ends_in(Span word, const char *suffix) {
    const size_t size = strlen(suffix);
    const size_t quote = word.size > size && *word.at == '"';
    return word.size >= size + quote &&
           memcmp(word.at + word.size - quote - size, suffix, size) == 0;
}

size_t line_of_attribute(const char *text, const char *name) {
    for (Token token = {{text, 0}, .line = 1}; next_token(&token);) {
        if (token.key.size <= strlen(name) + strlen("\"\"") && ends_in(token.key, name)) {
            return token.line;
        }
    }
    return 0;
}

void find_lines(Arena *arena, const char *text, DotDiagram *found) {
    StateDiagram *diagram = &found->diagram;
    Arena *scratch = arena_child(arena);
    Buffer word = {.arena = scratch};
    Names ids = {.arena = scratch};
    put_text(&word, "");
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        names_add(&ids, diagram->nodes.items[i].id);
    }
    for (Token token = {{text, 0}, .line = 1}; next_token(&token);) {
        const char *typed = text_of(&word, token.word);
        const bool is_label = ends_in(token.key, "label") || ends_in(token.key, "exact") ||
                              ends_in(token.key, "texlbl");
        const uint32_t label = is_label ? names_find_bytes(&found->typed_labels, typed,
                                                           word.size + (*token.word.at == '<'))
                                        : NONE;
        const uint32_t node = token.key.size == 0 ? names_find(&ids, id_as_typed(typed)) : NONE;
        if (label != NONE && diagram->labels.items[label].line == 0) {
            diagram->labels.items[label].line = token.line;
        }
        if (node != NONE && diagram->nodes.items[node].line == 0) {
            diagram->nodes.items[node].line = (uint32_t)token.line;
        }
    }
    /* What was not found stands in a node's fields, or is not written at all. */
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const DiagramEdge *edge = &diagram->edges.items[i];
        size_t *line = &diagram->labels.items[edge->label].line;
        *line = *line > 0 ? *line : diagram->nodes.items[edge->from].line;
    }
    arena_free(scratch);
}
