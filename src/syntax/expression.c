/* union = concatenation { "+" concatenation }
 * concatenation = { operand { repeat } }
 * operand = symbols | "(" union ")" */
#include "syntax/expression.h"

#include "model/limits.h"
#include "syntax/expression_tokens.h"
#include "syntax/symbol_lists.h"
#include "syntax/symbols.h"

#include <string.h>

typedef struct {
    RegexPool *pool;
    const char *text;
    Syntax syntax;
    const Token *next;
    size_t depth;
} Parser;

static Regex parse_union(Parser *parser);

static _Noreturn void refuse(const Parser *parser, const Token *token, const char *problem) {
    refuse_expression(parser->pool->arena, parser->text, token->at, problem);
}

/* `so_far` is NONE before the first operand. */
static Regex joined(const Parser *parser, Operator op, Regex so_far, Regex next) {
    const Regex regex = so_far == NONE ? next : regex_make(parser->pool, op, so_far, next);
    regex_check_size(parser->pool, regex);
    return regex;
}

static Regex any_of(const Parser *parser, const Token *token) {
    Regex regex = NONE;
    if (token->kind == TOKEN_SYMBOLS) {
        for (size_t i = 0; i < token->symbols.count; i++) {
            regex = joined(parser, OP_UNION, regex, regex_symbol(token->symbols.items[i]));
        }
    } else {
        const uint32_t count = parser->pool->alphabet->symbols.count;
        bool *excluded = NEW(parser->pool->arena, bool, count);
        for (size_t i = 0; i < token->symbols.count; i++) {
            excluded[token->symbols.items[i]] = true;
        }
        for (Symbol symbol = 0; symbol < count; symbol++) {
            regex =
                excluded[symbol] ? regex : joined(parser, OP_UNION, regex, regex_symbol(symbol));
        }
        arena_release(excluded);
    }
    return regex == NONE ? REGEX_NOTHING : regex;
}

static Regex repeated(const Parser *parser, Regex operand, const Token *bounds) {
    Regex regex = NONE;
    for (uint32_t i = 0; i < bounds->least; i++) {
        regex = joined(parser, OP_CONCAT, regex, operand);
    }
    if (bounds->most == NONE) {
        return joined(parser, OP_CONCAT, regex, regex_make(parser->pool, OP_STAR, operand, 0));
    }
    for (uint32_t i = bounds->least; i < bounds->most; i++) {
        regex = joined(parser, OP_CONCAT, regex,
                       regex_make(parser->pool, OP_UNION, REGEX_EMPTY_WORD, operand));
    }
    return regex == NONE ? REGEX_EMPTY_WORD : regex;
}

static Regex parse_operand(Parser *parser) {
    const Token *token = parser->next++;
    if (token->kind != TOKEN_OPEN) {
        return any_of(parser, token);
    }
    if (++parser->depth > LIMIT_NESTING) {
        fail(parser->pool->arena, NERODE_ERROR_LIMIT,
             "parentheses are nested deeper than the limit of %d; drop those that are not needed",
             LIMIT_NESTING);
    }
    const Regex inner = parse_union(parser);
    if (parser->next++->kind != TOKEN_CLOSE) {
        refuse(parser, token, "this ( is never closed; add a )");
    }
    parser->depth--;
    return inner;
}

static Regex parse_concatenation(Parser *parser) {
    Regex regex = NONE;
    while (parser->next->kind <= TOKEN_OPEN) {
        Regex factor = parse_operand(parser);
        while (parser->next->kind == TOKEN_REPEAT) {
            factor = repeated(parser, factor, parser->next++);
        }
        regex = joined(parser, OP_CONCAT, regex, factor);
    }
    if (parser->next->kind == TOKEN_REPEAT) {
        refuse(parser, parser->next,
               "there is nothing to repeat; put a backslash before the sign if it is a symbol");
    }
    if (regex == NONE && parser->syntax == SYNTAX_SETS) {
        refuse(parser, parser->next, "an operand is missing; write ε for the empty word");
    }
    if (regex == NONE && parser->syntax == SYNTAX_TEXTBOOK) {
        refuse(parser, parser->next,
               "an operand is missing; write ε for the empty word, or use --syntax posix if + "
               "means \"one or more\"");
    }
    return regex == NONE ? REGEX_EMPTY_WORD : regex;
}

static Regex parse_union(Parser *parser) {
    Regex regex = parse_concatenation(parser);
    while (parser->next->kind == TOKEN_OR) {
        parser->next++;
        regex = joined(parser, OP_UNION, regex, parse_concatenation(parser));
    }
    return regex;
}

/* Whoever writes union as | or ∪ is likely to mean "one or more" by +. */
static void warn_of_mixed_unions(Arena *arena, const Token *tokens) {
    const char *other = NULL;
    bool has_plus = false;
    for (const Token *token = tokens; token->kind != TOKEN_END; token++) {
        if (token->kind == TOKEN_OR && *token->at == '+') {
            has_plus = true;
        } else if (token->kind == TOKEN_OR) {
            other = token->at;
        }
    }
    if (has_plus && other) {
        const bool bar = *other == '|';
        warn_at(arena, (Location){0},
                "the expression has both %s and +, and each is read as union; if + means \"one or "
                "more\", use --syntax %s or write ^+",
                bar ? "|" : "∪", bar ? "posix" : "sets");
    }
}

Expression read_expression(Arena *arena, const char *text, Syntax syntax, const char *alphabet) {
    if (syntax == SYNTAX_LATEX) {
        fail(arena, NERODE_ERROR_USAGE,
             "LaTeX is only written; use --syntax textbook, sets or posix");
    }
    if (strlen(text) > LIMIT_EXPRESSION_BYTES) {
        fail(arena, NERODE_ERROR_LIMIT,
             "the expression is over the limit of %d MiB; give the automaton instead",
             LIMIT_EXPRESSION_BYTES >> 20);
    }
    Automaton *symbols = automaton_new(arena, NERODE_NFA);
    const Strings declared = read_alphabet(arena, alphabet ? alphabet : "", NULL);
    symbols->alphabet_declared = declared.count > 0;
    for (size_t i = 0; i < declared.count; i++) {
        names_add(&symbols->symbols, declared.items[i]);
    }
    const Token *tokens = tokenize_expression(symbols, text, syntax);
    Parser parser = {regex_pool_new(arena, symbols), text, syntax, tokens, 0};
    const Regex root = parse_union(&parser);
    if (parser.next->kind != TOKEN_END) {
        refuse(&parser, parser.next, "this ) closes nothing; remove it, or add a (");
    }
    warn_of_mixed_unions(arena, tokens);
    return (Expression){parser.pool, root};
}
