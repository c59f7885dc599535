#include "syntax/tex.h"

#include "base/utf8.h"

#include <string.h>
#include <utf8proc.h>

enum { SUBSCRIPT_ZERO = 0x2080 };

static const char IF_UNICODE_ENGINE[] = "\\ifdefined\\Umathchar ";

/* Each character is followed by its command, and then a space. */
static const char MATH_SIGNS[] =
    "α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ϵ\\epsilon ζ\\zeta η\\eta θ\\theta ι\\iota "
    "κ\\kappa λ\\lambda μ\\mu ν\\nu ξ\\xi π\\pi ρ\\rho σ\\sigma τ\\tau υ\\upsilon φ\\varphi χ\\chi "
    "ψ\\psi ω\\omega Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda Ξ\\Xi Π\\Pi Σ\\Sigma Φ\\Phi Ψ\\Psi "
    "Ω\\Omega ∅\\emptyset ≡\\equiv ≢\\not\\equiv ≠\\neq ≤\\leq ≥\\geq →\\rightarrow ←\\leftarrow "
    "↔\\leftrightarrow ⇒\\Rightarrow ⟹\\Longrightarrow ⇓\\Downarrow ⊢\\vdash ∪\\cup ∩\\cap "
    "∖\\setminus ∈\\in ∉\\notin ⊂\\subset ⊆\\subseteq ×\\times ·\\cdot ∧\\wedge ∨\\vee ¬\\neg "
    "⊥\\bot ⊤\\top ∞\\infty ⟨\\langle ⟩\\rangle …\\ldots ′' ✓\\surd ✗\\times ∗\\ast −- ±\\pm "
    "•\\bullet ↺\\circ ⁺^{+} °^{\\circ} \\\\backslash {\\{ }\\} #\\# $\\$ %\\% &\\& _\\_ ~\\sim "
    "<< >> || ";

static const char TEXT_SIGNS[] =
    "^\\textasciicircum \"\\texttt{\\char34} `\\texttt{\\char18} –\\textendash —\\textemdash "
    "¿\\textquestiondown ¡\\textexclamdown “\\textquotedblleft ”\\textquotedblright "
    "‘\\textquoteleft ’\\textquoteright ß\\ss æ\\ae Æ\\AE ø\\o Ø\\O œ\\oe ł\\l Ł\\L "
    "\xCC\x80\\` \xCC\x81\\' \xCC\x82\\^ \xCC\x83\\~ \xCC\x84\\= \xCC\x86\\u \xCC\x87\\. "
    "\xCC\x88\\\" \xCC\x8A\\r \xCC\x8B\\H \xCC\x8C\\v \xCC\xA7\\c ";

/* Appends the command for a character, and returns false if the list has none. */
static bool put_command(Buffer *out, const char *list, uint32_t point, const char *before,
                        const char *after) {
    for (const char *at = list; *at; at = strchr(at, ' ') + 1) {
        if (utf8_next(&at) == point) {
            put_format(out, "%s%.*s%s", before, (int)strcspn(at, " "), at, after);
            return true;
        }
    }
    return false;
}

static bool is_ascii_letter(uint32_t point) {
    return point < 0x80 && is_letter(point);
}

static bool put_accented(Buffer *out, uint32_t point) {
    utf8proc_int32_t parts[4];
    int boundary = 0;
    const bool two_parts = utf8proc_decompose_char((utf8proc_int32_t)point, parts, 4,
                                                   UTF8PROC_DECOMPOSE, &boundary) == 2;
    if (!two_parts || !is_ascii_letter((uint32_t)parts[0]) ||
        !put_command(out, TEXT_SIGNS, (uint32_t)parts[1], "", "")) {
        return false;
    }
    put_format(out, "{%c}", parts[0]);
    return true;
}

/* Returns false, with nothing written, if pdflatex lacks the character. */
static bool put_text_character(Buffer *out, uint32_t point) {
    const bool lone_accent = point >= 0x300 && point < 0x370;
    if (point >= SUBSCRIPT_ZERO && point <= SUBSCRIPT_ZERO + 9) {
        put_format(out, "\\ensuremath{{}_{%u}}", point - SUBSCRIPT_ZERO);
    } else if (point < 0x80 && strchr("#$%&_", (int)point)) {
        put_format(out, "\\%c", (int)point);
    } else if (point < 0x80 && strchr("-[]'!?*", (int)point)) {
        /* Braces stop ligatures, and a bracket or star from being taken as an argument. */
        put_format(out, "{%c}", (int)point);
    } else if (point != ' ' && is_blank(point)) {
        put_char(out, '~');
    } else if (put_command(out, MATH_SIGNS, point, "\\ensuremath{", "}") ||
               (!lone_accent && put_command(out, TEXT_SIGNS, point, "{", "}")) ||
               put_accented(out, point)) {
        return true;
    } else if (is_control(point)) {
        put_format(out, "{\\tiny[U+%04X]}", point);
    } else if (point < 0x80) {
        put_char(out, (char)point);
    } else {
        return false;
    }
    return true;
}

static bool is_foreign(Buffer *out, uint32_t point) {
    const size_t size = out->size;
    const bool known = put_text_character(out, point);
    buffer_truncate(out, size);
    return !known;
}

/* Near enough to be in one font: in one block of Unicode, or both Chinese or Japanese. */
static bool are_of_one_script(uint32_t a, uint32_t b) {
    enum { BLOCK = 0x100, FIRST_EAST_ASIAN = 0x3000, LAST_EAST_ASIAN = 0x9FFF };
    return a / BLOCK == b / BLOCK || (a >= FIRST_EAST_ASIAN && a <= LAST_EAST_ASIAN &&
                                      b >= FIRST_EAST_ASIAN && b <= LAST_EAST_ASIAN);
}

/* Takes the characters of one script together, so that the engine can shape them. */
static void put_foreign_text(Buffer *out, const char **text, const char *end) {
    const char *start = *text;
    const char *next = start;
    const uint32_t first = utf8_next(&next);
    for (*text = next; next < end; *text = next) {
        const uint32_t point = utf8_next(&next);
        if (!are_of_one_script(first, point) || !is_foreign(out, point)) {
            break;
        }
    }
    put_format(out, TEX_FOREIGN_TEXT "%.*s}", (int)(*text - start), start);
    for (const char *at = start; at < *text;) {
        put_char(out, at == start ? '{' : ',');
        const uint32_t point = utf8_next(&at);
        put_format(out, "%02X/%02X", point >> 8, point & 0xFF);
    }
    put_char(out, '}');
}

/* Takes a character, or a run of those that pdflatex lacks. */
static void put_next_text(Buffer *out, const char **text, const char *end) {
    const char *next = *text;
    if (put_text_character(out, utf8_next(&next))) {
        *text = next;
    } else {
        put_foreign_text(out, text, end);
    }
}

static void put_prose(Buffer *out, const char *text, size_t size) {
    for (const char *end = text + size; text < end;) {
        put_next_text(out, &text, end);
    }
}

/* As an operator, or else `ordinary`: without an operator's spacing. Returns false, with nothing
 * written, if the character is only to be had in text. */
static bool put_math_character(Buffer *out, uint32_t point, bool ordinary) {
    const bool plain =
        point < 0x80 && (is_letter(point) || is_digit(point) || strchr("()/'", (int)point));
    if (point == '*') {
        put_text(out, ordinary ? "{\\ast}" : "{}^{*}");
    } else if (point == ' ') {
        put_text(out, "\\ ");
    } else if (plain) {
        put_text(out, point == '\'' ? "{}" : "");
        put_char(out, (char)point);
    } else if (point < 0x80 && strchr("+-=,.:;![]?", (int)point)) {
        put_format(out, "{%c}", (int)point);
    } else {
        return put_command(out, MATH_SIGNS, point, "{", "}");
    }
    return true;
}

/* A word of several letters is set as a word, not as a product. */
static void put_math(Buffer *out, const char *text, size_t size, bool ordinary) {
    for (const char *end = text + size; text < end;) {
        size_t letters = 0;
        while (ordinary && text + letters < end && is_ascii_letter((unsigned char)text[letters])) {
            letters++;
        }
        const char *next = text;
        if (letters > 1) {
            put_format(out, "\\mathit{%.*s}", (int)letters, text);
            text += letters;
        } else if (put_math_character(out, utf8_next(&next), ordinary)) {
            text = next;
        } else {
            put_text(out, "\\mbox{");
            put_next_text(out, &text, end);
            put_char(out, '}');
        }
    }
}

void put_tex_symbol(Buffer *out, const char *name) {
    const char *unwritten = name;
    for (const char *at = name; *at;) {
        const char *start = at;
        const uint32_t point = utf8_next(&at);
        if (is_foreign(out, point)) {
            put_math(out, unwritten, (size_t)(start - unwritten), true);
            put_format(out, "\\mbox{%s%.*s\\else\\tiny[U+%04X]\\fi}", IF_UNICODE_ENGINE,
                       (int)(at - start), start, point);
            unwritten = at;
        }
    }
    put_math(out, unwritten, strlen(unwritten), true);
}

void warn_if_pdflatex_lacks_symbols(Arena *arena, const char *tex) {
    if (strstr(tex, IF_UNICODE_ENGINE)) {
        warn_at(arena, (Location){0},
                "pdflatex lacks characters of the expression and will show their codes; compile "
                "with xelatex or lualatex, and a font that has them");
    }
}

static void put_name(Buffer *out, Span name) {
    for (NamePiece piece; name_next_piece(&name, &piece);) {
        put_math(out, piece.text, piece.size, true);
        if (piece.subscript_size > 0) {
            put_text(out, "_{");
            put_math(out, piece.subscript, piece.subscript_size, true);
            put_char(out, '}');
        }
    }
}

/* TeX gives an operator its air only between operands, and would end a line after any. */
static void put_infix(Buffer *out, Span sign, bool is_first, Rich rest, bool unbroken) {
    Span next;
    const bool is_last = !rich_next(&rest, &next) || next.style == STYLE_PROSE;
    put_text(out, is_first ? "{}" : "");
    put_text(out, is_operator(sign, "+")   ? "+"
                  : is_operator(sign, "∪") ? "\\cup "
                  : is_operator(sign, "|") ? "\\mathbin{|}"
                                           : "\\cdot ");
    put_text(out, is_last ? "{}" : unbroken ? "\\nobreak " : "");
}

static void put_key(Buffer *out, Span symbol) {
    symbol = span_as_drawn(out->arena, symbol);
    put_text(out, "\\mbox{\\setlength{\\fboxsep}{0.9pt}\\hspace{0.7pt}\\fbox{$\\mathstrut\\,");
    put_math(out, symbol.text, symbol.size, true);
    put_text(out, "\\,$}\\hspace{0.7pt}}");
}

/* Only a text with spaces can be a paragraph, which TeX wraps. */
void put_tex(Buffer *out, Rich text) {
    const bool may_wrap = strchr(text, ' ') != NULL;
    bool in_maths = false;
    int depth = 0;
    for (Span span, symbol; rich_next(&text, &span);) {
        span = span_as_drawn(out->arena, span);
        const bool switches = span.size > 0 && in_maths != (span.style != STYLE_PROSE);
        if (switches) {
            put_char(out, '$');
            in_maths = !in_maths;
        }
        depth += brackets_opened(span);
        if (span.style == STYLE_BREAK) {
            put_text(out, in_maths ? "\\allowbreak " : "");
        } else if (span.style == STYLE_PROSE) {
            put_prose(out, span.text, span.size);
        } else if (span.style == STYLE_NAME) {
            put_name(out, span);
        } else if (take_key(span, &text, &symbol)) {
            put_key(out, symbol);
        } else if (is_infix(span)) {
            put_infix(out, span, switches, text, may_wrap && depth > 0);
        } else {
            put_math(out, span.text, span.size, span.style == STYLE_SYMBOL);
        }
    }
    put_text(out, in_maths ? "$" : "");
}
