#include "read/dot/tokens.h"

#include "read/dot/source.h"

#include <string.h>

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

bool next_token(Token *token) {
    const char *from = token->word.at;
    const char *at = skip_dot_comments(from + token->word.size);
    token->key = *at == '=' ? token->word : (Span){"", 0};
    token->follows_arrow = text_starts_with(at, "->");
    token->is_port = *at == ':';
    token->names_graph =
        *at != '{' && (has_keyword(from, "digraph") || has_keyword(from, "subgraph") ||
                       has_keyword(from, "graph"));
    while (*at && word_end(at) == at) {
        at = skip_dot_comments(at + 1);
    }
    token->line += line_of(from, at) - 1;
    token->word = (Span){at, (size_t)(word_end(at) - at)};
    return *at != '\0';
}

bool may_name_node(const Token *token) {
    return token->key.size == 0 && !token->is_port && !token->names_graph &&
           *skip_dot_comments(token->word.at + token->word.size) != '=';
}

const char *text_of_word(Buffer *out, Span word) {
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

bool ends_in(Span word, const char *suffix) {
    const size_t size = strlen(suffix);
    const size_t quote = word.size > size && *word.at == '"';
    return word.size >= size + quote &&
           memcmp(word.at + word.size - quote - size, suffix, size) == 0;
}

size_t line_of_value(const char *text, const char *name, const char *value) {
    for (Token token = before_first_token(text); next_token(&token);) {
        if (token.key.size <= strlen(name) + strlen("\"\"") && ends_in(token.key, name) &&
            (!value || ends_in(token.word, value))) {
            return token.line;
        }
    }
    return 0;
}

size_t line_of_attribute(const char *text, const char *name) {
    return line_of_value(text, name, NULL);
}
