#include "syntax/rich.h"

#include "base/utf8.h"
#include "syntax/lists.h"
#include "syntax/tex_in_names.h"

#include <string.h>

/* A mark for each style, and then one for the quiet form of each that has text. */
enum { FIRST_MARK = 0xF5, FIRST_QUIET_MARK = FIRST_MARK + STYLE_BREAK + 1 };

_Static_assert(FIRST_MARK + STYLE_OPERATOR == 0xF9, "RICH_OPERATOR spells out its marks");

static const char THIN_SPACE[] = "\u2009";
static const char OPENING_QUOTE[] = "‘";
static const char CLOSING_QUOTE[] = "’";

static bool is_mark(char c) {
    return (unsigned char)c >= FIRST_MARK;
}

void put_span(Buffer *buffer, Span span) {
    const bool quiet = span.quiet && span.style != STYLE_BREAK;
    put_char(buffer, (char)((quiet ? FIRST_QUIET_MARK : FIRST_MARK) + span.style));
    put_bytes(buffer, span.text, span.size);
    put_char(buffer, (char)(FIRST_MARK + STYLE_PROSE));
}

void put_styled(Buffer *buffer, Style style, const char *text) {
    put_span(buffer, (Span){style, text, strlen(text), false});
}

Rich styled(Arena *arena, Style style, const char *text) {
    Buffer rich = {.arena = arena};
    put_styled(&rich, style, text);
    return rich.data;
}

static bool may_be_empty(Style style) {
    return style == STYLE_BREAK || style == STYLE_OPERATOR;
}

bool rich_next(Rich *cursor, Span *span) {
    const char *at = *cursor;
    Style style = STYLE_PROSE;
    bool quiet = false;
    while (is_mark(*at) && !may_be_empty(style)) {
        const unsigned char mark = (unsigned char)*at++;
        quiet = mark >= FIRST_QUIET_MARK;
        style = (Style)(mark - (quiet ? FIRST_QUIET_MARK : FIRST_MARK));
    }
    const char *end = at;
    while (style != STYLE_BREAK && *end && !is_mark(*end)) {
        end++;
    }
    *span = (Span){style, at, (size_t)(end - at), quiet};
    *cursor = end;
    return end > at || may_be_empty(style);
}

static bool has_text(Span span, const char *text) {
    return span.size == strlen(text) && memcmp(span.text, text, span.size) == 0;
}

bool is_operator(Span span, const char *sign) {
    return span.style == STYLE_OPERATOR && has_text(span, sign);
}

bool is_union(Span span) {
    return is_operator(span, "+") || is_operator(span, "∪") || is_operator(span, "|");
}

bool is_infix(Span span) {
    return is_union(span) || is_operator(span, "·");
}

bool take_key(Span span, Rich *cursor, Span *symbol) {
    Rich rest = *cursor;
    Span end;
    if (!is_operator(span, "⟨") || !rich_next(&rest, symbol) || !rich_next(&rest, &end) ||
        !is_operator(end, "⟩")) {
        return false;
    }
    if (has_text(*symbol, "*")) {
        /* This one stands in the middle of the line, unlike the star that repeats. */
        *symbol = (Span){STYLE_SYMBOL, "∗", strlen("∗"), symbol->quiet};
    }
    *cursor = rest;
    return true;
}

int brackets_opened(Span span) {
    const bool is_sign = span.style == STYLE_MATH || span.style == STYLE_OPERATOR;
    int opened = 0;
    for (size_t i = 0; is_sign && i < span.size; i++) {
        opened += (span.text[i] == '(') - (span.text[i] == ')');
    }
    return opened;
}

Rich with_quiet(Arena *arena, Rich text, bool quiet) {
    Buffer changed = {.arena = arena};
    for (Span span; rich_next(&text, &span);) {
        span.quiet = quiet;
        put_span(&changed, span);
    }
    return buffer_text(&changed);
}

bool is_quiet(Rich text) {
    Span first;
    return rich_next(&text, &first) && first.quiet;
}

/* A space looks the same either way, and so parts no stretch. */
static bool continues_stretch(Span span, bool quiet) {
    return span.quiet == quiet || strspn(span.text, " ") >= span.size;
}

Stretches stretches_of(Arena *arena, Rich text) {
    Stretches stretches = {0};
    Rich begin = text;
    bool quiet = is_quiet(text);
    Rich before = text;
    for (Span span; rich_next(&text, &span); before = text) {
        if (!continues_stretch(span, quiet)) {
            PUSH(arena, stretches,
                 (Stretch){text_slice(arena, begin, (size_t)(before - begin)), quiet});
            begin = before;
            quiet = span.quiet;
        }
    }
    PUSH(arena, stretches, (Stretch){begin, quiet});
    return stretches;
}

const char *rich_plain(Arena *arena, Rich text) {
    Buffer plain = {.arena = arena};
    for (Span span; rich_next(&text, &span);) {
        put_bytes(&plain, span.text, span.size);
    }
    return buffer_text(&plain);
}

Rich rich_clipped(Arena *arena, Rich text, size_t characters) {
    const char *end = text;
    while (*end && characters > 0) {
        characters -= !is_mark(*end);
        utf8_next(&end);
    }
    Rich rest = end;
    if (!rich_next(&rest, &(Span){0})) {
        return text;
    }
    Buffer clipped = {.arena = arena};
    put_bytes(&clipped, text, (size_t)(end - text));
    put_styled(&clipped, STYLE_MATH, "…");
    return clipped.data;
}

static bool continues_word(const char *at, const char *end) {
    if (at == end) {
        return false;
    }
    const uint32_t point = utf8_next(&at);
    return is_letter(point) || is_digit(point) || point == '_';
}

/* A word is subscripted when it is one letter and digits, or letters, an underscore and digits.
 * One such as WAIT_1 is a name from a program. */
static bool split_word(const char *word, const char *end, NamePiece *piece) {
    const char *at = word;
    size_t letters = 0;
    for (const char *next = at; at < end && is_letter(utf8_next(&next)); at = next) {
        letters++;
    }
    const bool underscore = at < end && *at == '_';
    const char *digits = at + underscore;
    const char *after = digits;
    while (after < end && is_digit((unsigned char)*after)) {
        after++;
    }
    const bool from_program = letters > 2 && strspn(word, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") == letters;
    if (after == digits || after != end || from_program || letters == 0 ||
        (letters > 1 && !underscore)) {
        return false;
    }
    piece->size = (size_t)(at - piece->text);
    piece->subscript = digits;
    piece->subscript_size = (size_t)(after - digits);
    return true;
}

bool name_next_piece(Span *name, NamePiece *piece) {
    const char *at = name->text;
    const char *end = at + name->size;
    *piece = (NamePiece){.text = at, .size = name->size, .subscript = end};
    while (at < end) {
        const char *word = at;
        while (continues_word(at, end)) {
            utf8_next(&at);
        }
        const bool is_braced = at > word && at[-1] == '_' && at < end && *at == '{';
        const char *close = is_braced ? memchr(at, '}', (size_t)(end - at)) : NULL;
        if (close && close > at + 1 && at - 1 > name->text) {
            *piece = (NamePiece){name->text, at + 1, (size_t)(at - 1 - name->text),
                                 (size_t)(close - at - 1)};
            at = close + 1;
            break;
        }
        if (at == word) {
            utf8_next(&at);
        } else if (split_word(word, at, piece)) {
            break;
        }
    }
    name->text = at;
    name->size = (size_t)(end - at);
    return piece->size > 0;
}

static void put_visible(Buffer *out, const char *text, size_t size, bool keep_breaks) {
    static const char controls[] = "\t\n\r";
    for (const char *end = text + size; text < end;) {
        const uint32_t point = utf8_next(&text);
        const char *control = point < ' ' ? strchr(controls, (int)point) : NULL;
        if (point == '\n' && keep_breaks) {
            put_char(out, '\n');
        } else if (control) {
            put_format(out, "\\%c", "tnr"[control - controls]);
        } else if (is_control(point)) {
            put_format(out, "\\x%02x", point);
        } else {
            put_codepoint(out, point == 0xFFFE || point == 0xFFFF ? REPLACEMENT : point);
        }
    }
}

Span span_as_drawn(Arena *arena, Span span) {
    bool is_plain = true;
    for (size_t i = 0; i < span.size; i++) {
        const char c = span.text[i];
        is_plain = is_plain && c >= ' ' && c <= '~' && c != '$' && c != '\\' && c != '{';
    }
    if (is_plain || (span.style != STYLE_NAME && span.style != STYLE_SYMBOL)) {
        return span;
    }
    const char *text = text_slice(arena, span.text, span.size);
    const char *typeset = typeset_name(arena, text);
    Buffer drawn = {.arena = arena};
    text = typeset ? typeset : text;
    put_visible(&drawn, text, strlen(text), false);
    if (drawn.size != strlen(text)) {
        span.style = STYLE_SYMBOL; /* the digits of \x01 are no subscript */
    } else if (typeset) {
        span.style = STYLE_NAME;
    }
    return (Span){span.style, buffer_text(&drawn), drawn.size, span.quiet};
}

/* Unicode has lowered forms of the digits and of some letters. A subscript that needs others keeps
 * its underscore. */
static void put_subscript(Buffer *out, const char *text, size_t size) {
    static const char plain[] = "0123456789+-=(),aehijklmnoprstuvx";
    static const char lowered[] = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎,ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";
    if (strspn(text, plain) < size) {
        put_char(out, '_');
        put_visible(out, text, size, false);
        return;
    }
    for (size_t i = 0; i < size; i++) {
        const char *form = lowered;
        for (const char *at = plain; *at != text[i]; at++) {
            utf8_next(&form);
        }
        put_codepoint(out, utf8_next(&form));
    }
}

static void put_drawn(Buffer *out, Span span) {
    span = span_as_drawn(out->arena, span);
    if (is_infix(span)) {
        /* With less air, ∪ reads as the letter u. */
        const char *air = is_operator(span, "∪") ? " " : THIN_SPACE;
        put_format(out, "%s%.*s%s", air, (int)span.size, span.text, air);
    } else if (span.style == STYLE_NAME) {
        for (NamePiece piece; name_next_piece(&span, &piece);) {
            put_visible(out, piece.text, piece.size, false);
            put_subscript(out, piece.subscript, piece.subscript_size);
        }
    } else {
        put_visible(out, span.text, span.size, span.style == STYLE_PROSE);
    }
}

const char *rich_display(Arena *arena, Rich text) {
    Buffer shown = {.arena = arena};
    for (Span span, symbol; rich_next(&text, &span);) {
        const bool is_key = take_key(span, &text, &symbol);
        put_text(&shown, is_key ? OPENING_QUOTE : "");
        put_drawn(&shown, is_key ? symbol : span);
        put_text(&shown, is_key ? CLOSING_QUOTE : "");
    }
    return buffer_text(&shown);
}

static bool is_star(Span span) {
    return (span.style == STYLE_OPERATOR || span.style == STYLE_MATH) && has_text(span, "*");
}

static void end_run(TextRuns *runs, Buffer *shown, RunKind kind) {
    if (shown->size > 0) {
        PUSH(shown->arena, *runs, (TextRun){shown->data, kind});
        *shown = (Buffer){.arena = shown->arena};
    }
}

TextRuns runs_of(Arena *arena, Rich text) {
    TextRuns runs = {0};
    Buffer shown = {.arena = arena};
    for (Span span, symbol; rich_next(&text, &span);) {
        if (take_key(span, &text, &symbol)) {
            end_run(&runs, &shown, RUN_PLAIN);
            PUSH(arena, runs, (TextRun){OPENING_QUOTE, RUN_QUOTE});
            put_drawn(&shown, symbol);
            end_run(&runs, &shown, RUN_KEY);
            PUSH(arena, runs, (TextRun){CLOSING_QUOTE, RUN_QUOTE});
        } else if (is_star(span)) {
            end_run(&runs, &shown, RUN_PLAIN);
            PUSH(arena, runs, (TextRun){"*", RUN_RAISED});
        } else {
            put_drawn(&shown, span);
        }
    }
    if (shown.size > 0 || runs.count == 0) {
        PUSH(arena, runs, (TextRun){buffer_text(&shown), RUN_PLAIN});
    }
    return runs;
}

Rich styled_lines(Arena *arena, Style style, const char *text) {
    Buffer lines = {.arena = arena};
    for (const char *at = text; *at; at += strspn(at, "\n")) {
        const char *line = trimmed(arena, at, strcspn(at, "\n"));
        put_text(&lines, lines.size > 0 && *line ? "\n" : "");
        put_text(&lines, *line ? styled(arena, style, line) : "");
        at += strcspn(at, "\n");
    }
    return buffer_text(&lines);
}
