/* The beginning of a Mermaid text, which says what it is. */
#include "base/utf8.h"
#include "read/formats.h"
#include "read/mermaid/chart.h"
#include "syntax/lists.h"

#include <stdlib.h>
#include <string.h>

static const char OTHER_DIAGRAMS[] =
    "sequenceDiagram|classDiagram|classDiagram-v2|erDiagram|gitGraph|requirementDiagram|"
    "quadrantChart|C4Context|xychart-beta|block-beta|sankey-beta|architecture-beta";

static const char *after_line(const char *at) {
    at += strcspn(at, "\n");
    return at + strspn(at, " \t\n");
}

const char *after_front_matter(const char *text) {
    const char *at = text + strspn(text, " \t\n");
    if (!text_starts_with(at, "---") || !strchr(" \n", at[3])) {
        return text;
    }
    do {
        at = after_line(at);
    } while (*at && !text_starts_with(at, "---"));
    return *at ? after_line(at) : text;
}

/* After a backslash between double quotes. */
static uint32_t take_escape(Arena *arena, const char **at) {
    const size_t digits = **at == 'x' ? 2 : **at == 'u' ? 4 : 0;
    if (digits == 0 || strspn(*at + 1, "0123456789abcdefABCDEF") < digits) {
        const uint32_t point = utf8_next(at);
        return point == 'n' ? '\n' : point == 't' ? ' ' : point;
    }
    const uint32_t point = (uint32_t)strtoul(text_slice(arena, *at + 1, digits), NULL, 16);
    *at += 1 + digits;
    return point >= 0xD800 && point <= 0xDFFF ? ' ' : point;
}

/* A scalar of YAML on one line. */
static const char *scalar_in(Arena *arena, const char *line) {
    const char quote = *line;
    if (quote != '"' && quote != '\'') {
        const char *comment = strstr(line, " #");
        return strchr("|>#", quote)
                   ? ""
                   : trimmed(arena, line, comment ? (size_t)(comment - line) : strlen(line));
    }
    Buffer out = {.arena = arena};
    for (const char *at = line + 1; *at && (*at != quote || text_starts_with(at, "''"));) {
        at += *at == quote;
        uint32_t point = utf8_next(&at);
        point = point == '\\' && quote == '"' && *at ? take_escape(arena, &at) : point;
        put_codepoint(&out, point != '\n' && is_control(point) ? ' ' : point);
    }
    return buffer_text(&out);
}

static size_t indent_of(const char *text, const char *at) {
    const char *start = at;
    while (start > text && start[-1] != '\n') {
        start--;
    }
    return (size_t)(at - start);
}

const char *title_in_front_matter(Arena *arena, const char *text) {
    static const char KEY[] = "title:";
    const char *first = after_line(text + strspn(text, " \t\n"));
    for (const char *at = first, *end = after_front_matter(text); at < end; at = after_line(at)) {
        if (text_starts_with(at, KEY) && indent_of(text, at) <= indent_of(text, first)) {
            at += strlen(KEY);
            const char *title = scalar_in(arena, trimmed(arena, at, strcspn(at, "\n")));
            return *title ? title : NULL;
        }
    }
    return NULL;
}

const char *diagram_keyword(Arena *arena, const char *text, const char **end) {
    const char *at = after_front_matter(text);
    for (at += strspn(at, " \t\n"); text_starts_with(at, "%%");) {
        const char *closing = at[2] == '{' ? strstr(at, "}%%") : at;
        at = closing ? after_line(closing) : "";
    }
    *end = at + strspn(at, NAME_CHARACTERS "-");
    return text_slice(arena, at, (size_t)(*end - at));
}

/* DOT's `graph` is followed by a brace, and a table's heading by other cells. */
Signs mermaid_signs(const Reading *reading, const char *text) {
    const char *end = NULL;
    const char *keyword = diagram_keyword(reading->scratch, text, &end);
    end += strspn(end, " \t");
    const size_t word = strspn(end, NAME_CHARACTERS);
    const char *next = end + word + strspn(end + word, " \t\n");
    const bool alone = strchr("\n;%", *end) && *next != '{';
    if (is_one_of(keyword, FLOWCHARTS)) {
        const char *direction = text_slice(reading->scratch, end, word);
        const bool directed = is_one_of(direction, "LR|RL|TB|TD|BT") && *next != '{';
        return directed || (alone && strstr(end, "-->")) ? SIGNS_CERTAIN : SIGNS_NONE;
    }
    return is_one_of(keyword, STATE_DIAGRAMS) || (alone && is_one_of(keyword, OTHER_DIAGRAMS))
               ? SIGNS_CERTAIN
               : SIGNS_NONE;
}
