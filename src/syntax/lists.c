#include "syntax/lists.h"

#include "base/utf8.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static bool is_quote(char c) {
    return c == '\'' || c == '"';
}

static bool is_among(char c, const char *characters) {
    return c != '\0' && strchr(characters, c);
}

/* A quote closes only where an item can end, so that a prime or an apostrophe is just text. */
static bool closes_quote(const char *at, char quote) {
    if (*at != quote) {
        return false;
    }
    return at[1] == '\0' || is_among(at[1], " \t\n,|/;:.-})]");
}

static const char *closing_quote(const char *open) {
    const char *after_one = open + 1;
    if (utf8_next(&after_one) && closes_quote(after_one, *open)) {
        return after_one;
    }
    for (const char *at = open + 1; *at; at++) {
        if (closes_quote(at, *open)) {
            return at;
        }
    }
    return NULL;
}

bool may_open_quote(const char *text, const char *at) {
    return at == text || is_among(at[-1], " \t\n,|/;:.-{([*>") ||
           (at - text >= 3 && text_starts_with(at - 3, "→"));
}

static void enclose_quotes(const char *text, bool *enclosed) {
    char unclosed[2] = {0, 0}; /* a quote that found no end: later ones will not either */
    for (const char *at = text; *at; at++) {
        if (!is_quote(*at) || unclosed[*at == '"'] || !may_open_quote(text, at)) {
            continue;
        }
        const char *close = closing_quote(at);
        if (close) {
            memset(enclosed + (at - text), true, (size_t)(close - at) + 1);
            at = close;
        } else {
            unclosed[*at == '"'] = *at;
        }
    }
}

/* As in "(, )", where each bracket is a symbol. */
static bool is_lone_bracket(const char *text, size_t at) {
    return (at == 0 || is_among(text[at - 1], " ,|\n")) &&
           is_among(text[at + 1 + strspn(text + at + 1, " ")], ",|\n");
}

static void enclose_brackets(Arena *arena, const char *text, bool *enclosed) {
    static const char openers[] = "([{";
    static const char closers[] = ")]}";
    const size_t size = strlen(text);
    size_t *closed_at = NEW(arena, size_t, size);
    LIST(size_t) open = {0};
    for (size_t at = 0; at < size; at++) {
        const char *closer = enclosed[at] ? NULL : strchr(closers, text[at]);
        if (!enclosed[at] && strchr(openers, text[at]) && !is_lone_bracket(text, at)) {
            PUSH(arena, open, at);
        } else if (closer && open.count > 0 &&
                   text[open.items[open.count - 1]] == openers[closer - closers]) {
            closed_at[open.items[--open.count]] = at;
        }
    }
    for (size_t at = 0; at < size; at++) {
        if (closed_at[at] > 0) {
            memset(enclosed + at, true, closed_at[at] - at + 1);
            at = closed_at[at];
        }
    }
    arena_release(open.items);
    arena_release(closed_at);
}

const bool *enclosed_bytes(Arena *arena, const char *text) {
    bool *enclosed = NEW(arena, bool, strlen(text) + 1);
    enclose_quotes(text, enclosed);
    if (strpbrk(text, "([{")) {
        enclose_brackets(arena, text, enclosed);
    }
    return enclosed;
}

const char *find_outside(Arena *arena, const char *text, const char *characters) {
    const char *found = strpbrk(text, characters);
    if (!found || !strpbrk(text, "([{'\"")) {
        return found;
    }
    const bool *enclosed = enclosed_bytes(arena, text);
    while (found && enclosed[found - text]) {
        found = strpbrk(found + 1, characters);
    }
    arena_release((void *)enclosed);
    return found;
}

/* "||" is an operator, not two separators. */
static bool separates(const char *text, size_t at, const char *separators) {
    return is_among(text[at], separators) &&
           !(text[at] == '|' && (text[at + 1] == '|' || (at > 0 && text[at - 1] == '|')));
}

Strings split_list(Arena *arena, const char *text, const char *separators) {
    const bool *enclosed = enclosed_bytes(arena, text);
    Strings items = {0};
    for (size_t at = strspn(text, " \t\n"); text[at]; at += strspn(text + at, " \t\n")) {
        size_t end = at;
        const size_t next = at + 1 + strspn(text + at + 1, " ");
        if (separates(text, at, separators) && (!text[next] || separates(text, next, separators))) {
            end = next;
        }
        while (text[end] && (enclosed[end] || !separates(text, end, separators))) {
            end++;
        }
        const char *item = trimmed(arena, text + at, end - at);
        if (*item) {
            PUSH(arena, items, item);
        }
        at = end + (text[end] != '\0');
    }
    arena_release((void *)enclosed);
    return items;
}

char *trim(char *text) {
    const char *start = NULL;
    const char *end = text;
    for (const char *at = text; *at;) {
        const char *here = at;
        const bool visible = *at > ' ' && *at <= '~';
        at += visible;
        if (visible || !is_blank(utf8_next(&at))) {
            start = start ? start : here;
            end = at;
        }
    }
    text[end - text] = '\0';
    return start ? text + (start - text) : text;
}

char *trimmed(Arena *arena, const char *text, size_t size) {
    return trim(text_slice(arena, text, size));
}

const char *rejoined(Arena *arena, const char *text, const char *breaks, const char *between) {
    if (!strpbrk(text, breaks)) {
        return text;
    }
    Buffer joined = {.arena = arena};
    while (*text) {
        const size_t size = strcspn(text, breaks);
        const char *line = trimmed(arena, text, size);
        put_text(&joined, joined.size > 0 && *line ? between : "");
        put_text(&joined, line);
        text += size + (text[size] != '\0');
    }
    return joined.data;
}

const char *unwrapped(Arena *arena, const char *text) {
    return rejoined(arena, text, "\n", " ");
}

bool is_quoted(const char *item) {
    if (!is_quote(*item)) {
        return false;
    }
    const char *close = closing_quote(item);
    return close && close[1] == '\0';
}

/* The character that an escape at `*at` stands for, or 0. Leaves `*at` on its last byte. */
static char take_escape(const char **at, const char *end) {
    static const char letters[] = "\\ntr";
    static const char meanings[] = "\\\n\t\r";
    const char *text = *at;
    if (end - text >= 2 && is_among(text[1], letters)) {
        return meanings[strchr(letters, *++*at) - letters];
    }
    if (end - text >= 4 && text[1] == 'x' && is_among(text[2], "01234567") &&
        isxdigit((unsigned char)text[3]) && !text_starts_with(text, "\\x00")) {
        *at += 3;
        return (char)strtol((const char[]){text[2], text[3], '\0'}, NULL, 16);
    }
    return '\0';
}

const char *unquoted(Arena *arena, const char *item) {
    if (!is_quoted(item)) {
        return item;
    }
    Buffer text = {.arena = arena};
    const char *end = item + strlen(item) - 1;
    for (const char *at = item + 1; at < end; at++) {
        const int escaped = *at == '\\' ? take_escape(&at, end) : 0;
        put_char(&text, (char)(escaped ? escaped : *at));
    }
    return buffer_text(&text);
}

const char *output_slash(Arena *arena, const char *text) {
    return find_outside(arena, text + (*text == '/'), "/");
}
