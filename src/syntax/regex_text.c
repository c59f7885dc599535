/* Writing an expression out. It uses a stack of its own, as a tree can be as deep as its automaton
 * is long. */
#include "syntax/regex_text.h"

#include "base/utf8.h"
#include "model/limits.h"
#include "syntax/tex.h"

#include <string.h>

/* How tightly the place of a subexpression binds. */
typedef enum { IN_UNION, IN_CONCAT, UNDER_STAR } Binding;

typedef struct {
    const char *sign; /* or NULL, for `regex` */
    Regex regex;
    Binding binding;
} Task;

typedef struct {
    const RegexPool *pool;
    Syntax syntax;
    bool rich;
    const Rich *names;
    Buffer out;
    LIST(Task) tasks; /* the last is next */
} Printer;

static const char *plain_union(Syntax syntax) {
    return syntax == SYNTAX_SETS ? "∪" : syntax == SYNTAX_POSIX ? "|" : "+";
}

Rich union_sign(Syntax syntax) {
    return syntax == SYNTAX_SETS    ? RICH_OPERATOR("∪")
           : syntax == SYNTAX_POSIX ? RICH_OPERATOR("|")
                                    : RICH_OPERATOR("+");
}

static void put_in_style(Printer *printer, Style style, const char *text) {
    if (printer->rich) {
        put_styled(&printer->out, style, text);
    } else {
        put_text(&printer->out, text);
    }
}

static void put_sign(Printer *printer, const char *sign) {
    put_in_style(printer, STYLE_MATH, sign);
}

static void put_escaped(Buffer *out, const char *name, const char *operators, bool controls) {
    while (*name) {
        char character[5] = {0};
        const char *start = name;
        const uint32_t point = utf8_next(&name);
        memcpy(character, start, (size_t)(name - start));
        if (controls && point != ' ' && (is_control(point) || is_blank(point))) {
            put_format(out, "\\u%04x", point);
        } else {
            put_text(out, strstr(operators, character) ? "\\" : "");
            put_text(out, character);
        }
    }
}

static void put_shown_name(Printer *printer, const char *name) {
    put_styled(&printer->out, STYLE_SYMBOL, text_equal(name, " ") ? "␣" : name);
}

static void put_shown_symbol(Printer *printer, const char *name) {
    const bool single = utf8_is_one_character(name);
    if (single && !strstr(TEXTBOOK_OPERATORS, name)) {
        put_shown_name(printer, name);
        return;
    }
    put_styled(&printer->out, single ? STYLE_OPERATOR : STYLE_MATH, "⟨");
    put_shown_name(printer, name);
    put_styled(&printer->out, single ? STYLE_OPERATOR : STYLE_MATH, "⟩");
}

/* A name with nothing to escape stays in one span, in which it can be recognized. */
static void put_shown_posix_name(Printer *printer, const char *name) {
    while (*name) {
        const size_t plain = strcspn(name, POSIX_OPERATORS);
        const size_t size = plain > 0 ? plain : 1;
        put_text(&printer->out, plain > 0 ? "" : RICH_OPERATOR("\\"));
        put_shown_name(printer, text_slice(printer->out.arena, name, size));
        name += size;
    }
}

static void put_posix_symbol(Printer *printer, const char *name, Binding binding) {
    /* By bytes, so that it also holds in the C locale. */
    const bool grouped = name[1] != '\0' && (binding == UNDER_STAR || !utf8_is_one_character(name));
    put_sign(printer, grouped ? "(" : "");
    if (printer->rich) {
        put_shown_posix_name(printer, name);
    } else {
        put_escaped(&printer->out, name, POSIX_OPERATORS, false);
    }
    put_sign(printer, grouped ? ")" : "");
}

static void put_textbook_symbol(Printer *printer, const char *name) {
    const bool single = utf8_is_one_character(name);
    put_sign(printer, single ? "" : "<");
    put_escaped(&printer->out, name, single ? TEXTBOOK_OPERATORS : "\\>", true);
    put_sign(printer, single ? "" : ">");
}

static void put_symbol(Printer *printer, Symbol symbol, Binding binding) {
    const char *name = symbol_name(printer->pool->alphabet, symbol);
    if (printer->syntax == SYNTAX_POSIX) {
        put_posix_symbol(printer, name, binding);
    } else if (printer->rich) {
        put_shown_symbol(printer, name);
    } else if (printer->syntax == SYNTAX_TEXTBOOK || printer->syntax == SYNTAX_SETS) {
        put_textbook_symbol(printer, name);
    } else {
        const bool single = utf8_is_one_character(name);
        put_sign(printer, single ? "" : "{\\langle ");
        put_tex_symbol(&printer->out, name);
        put_sign(printer, single ? "" : "\\rangle}");
    }
}

static void put_constant(Printer *printer, Regex regex) {
    const bool lambda = printer->pool->alphabet->uses_lambda;
    /* POSIX has no constants: nothing follows the end of a line. */
    const char *const nothing[] = {[SYNTAX_TEXTBOOK] = "∅",
                                   [SYNTAX_POSIX] = "($.)",
                                   [SYNTAX_LATEX] = "\\emptyset ",
                                   [SYNTAX_SETS] = "∅"};
    const char *const empty[] = {[SYNTAX_TEXTBOOK] = lambda ? "λ" : "ε",
                                 [SYNTAX_POSIX] = "()",
                                 [SYNTAX_LATEX] = lambda ? "\\lambda " : "\\varepsilon ",
                                 [SYNTAX_SETS] = lambda ? "λ" : "ε"};
    put_sign(printer, regex == REGEX_NOTHING ? nothing[printer->syntax] : empty[printer->syntax]);
}

static void push(Printer *printer, Regex regex, Binding binding) {
    PUSH(printer->out.arena, printer->tasks, (Task){.regex = regex, .binding = binding});
}

static void push_sign(Printer *printer, const char *sign) {
    PUSH(printer->out.arena, printer->tasks, (Task){.sign = sign});
}

static void expand(Printer *printer, RegexNode node, Binding binding) {
    const bool optional =
        printer->syntax == SYNTAX_POSIX && node.op == OP_UNION && node.left == REGEX_EMPTY_WORD;
    const bool postfix = optional || node.op == OP_STAR;
    if (binding == UNDER_STAR || (binding == IN_CONCAT && node.op == OP_UNION && !optional)) {
        put_in_style(printer, STYLE_OPERATOR, "(");
        push_sign(printer, ")");
    }
    if (postfix) {
        const char *star = printer->syntax == SYNTAX_LATEX ? "^{*}" : "*";
        push_sign(printer, optional ? "?" : star);
        push(printer, optional ? node.right : node.left, UNDER_STAR);
    } else if (node.op == OP_UNION) {
        push(printer, node.right, IN_UNION);
        push_sign(printer, plain_union(printer->syntax));
        push(printer, node.left, IN_UNION);
    } else {
        push(printer, node.right, IN_CONCAT);
        push_sign(printer, "");
        push(printer, node.left, IN_CONCAT);
    }
}

static const char *print(Printer printer, Regex root) {
    if (!printer.names) {
        regex_check_size(printer.pool, root);
    }
    push(&printer, root, IN_UNION);
    while (printer.tasks.count > 0) {
        const Task task = printer.tasks.items[--printer.tasks.count];
        const RegexNode node = regex_node(printer.pool, task.regex);
        if (task.sign) {
            put_in_style(&printer, STYLE_OPERATOR, task.sign);
        } else if (printer.names && task.regex != root && printer.names[task.regex]) {
            put_text(&printer.out, printer.names[task.regex]);
        } else if (node.op == OP_SYMBOL) {
            put_symbol(&printer, node.left, task.binding);
        } else if (node.op < OP_SYMBOL) {
            put_constant(&printer, task.regex);
        } else {
            expand(&printer, node, task.binding);
        }
        if (printer.out.size > LIMIT_INPUT_BYTES) {
            fail(printer.out.arena, NERODE_ERROR_LIMIT,
                 "the expression is over the limit of %d MiB; use shorter symbols",
                 LIMIT_INPUT_BYTES >> 20);
        }
    }
    arena_release(printer.tasks.items);
    return buffer_text(&printer.out);
}

const char *regex_text(const RegexPool *pool, Regex regex, Syntax syntax) {
    return print((Printer){.pool = pool, .syntax = syntax, .out = {.arena = pool->arena}}, regex);
}

Rich regex_rich(const RegexPool *pool, Regex regex, Syntax syntax, const Rich *names) {
    /* A lone constant labels a move, as in any diagram. */
    const bool as_textbook = syntax == SYNTAX_LATEX || regex_node(pool, regex).op < OP_SYMBOL;
    return print((Printer){.pool = pool,
                           .syntax = as_textbook ? SYNTAX_TEXTBOOK : syntax,
                           .rich = true,
                           .names = names,
                           .out = {.arena = pool->arena}},
                 regex);
}
