/* The text of a node or an arrow: quotes, entities, a little HTML, Markdown and mathematics. */
#include "base/utf8.h"
#include "read/entities.h"
#include "read/mermaid/chart.h"
#include "syntax/lists.h"
#include "syntax/tex_cursor.h"
#include "syntax/tex_plain.h"

#include <string.h>

enum { LONGEST_TAG = 200 };

/* Any other, such as <eps>, is what the author meant as text. */
static bool take_tag(Arena *arena, const char **at, Buffer *out) {
    const char *end = **at == '<' ? memchr(*at, '>', strnlen(*at, LONGEST_TAG)) : NULL;
    if (!end) {
        return false;
    }
    const bool opens = (*at)[1] != '/';
    const char *start = *at + (opens ? 1 : 2);
    const char *name = text_slice(arena, start, strcspn(start, " />"));
    if (is_one_of(name, "br|hr")) {
        put_char(out, '\n');
    } else if (is_one_of(name, "sub|sup")) {
        const bool number = is_digit((unsigned char)end[1]);
        put_text(out, opens && is_one_of(name, "sup") ? "^" : "");
        put_text(out, opens && is_one_of(name, "sub") && !number ? "_" : "");
    } else if (!is_one_of(name, "b|i|u|em|strong|span|font|code|tt|small|big|center|div|p")) {
        return false;
    }
    *at = end + 1;
    return true;
}

static bool take_mathematics(Chart *chart, const char **at, Buffer *out) {
    TexCursor cursor = tex_cursor(chart->arena, *at, 0);
    const char *maths = text_starts_with(*at, "$$") ? tex_take_maths(&cursor) : NULL;
    if (maths) {
        const Location where = location_at(chart->reading, chart_line(chart));
        put_text(out, tex_to_plain(chart->arena, maths, TEX_MATHS, where).text);
        *at = cursor.at;
    }
    return maths != NULL;
}

static const char *inside(Arena *arena, const char *text, const char *mark) {
    const size_t size = strlen(text);
    const size_t marks = 2 * strlen(mark);
    if (size < marks || !text_starts_with(text, mark) || !text_ends_with(text, mark)) {
        return text;
    }
    return trimmed(arena, text + marks / 2, size - marks);
}

const char *shown_mermaid_text(Chart *chart, const char *text) {
    Arena *arena = chart->arena;
    text = trimmed(arena, text, strlen(text));
    /* In "a", "b" the quotes are those of two symbols. */
    if (*text == '"' && strchr(text + 1, '"') == text + strlen(text) - 1) {
        text = inside(arena, text, "\"");
    }
    const char *markdown = inside(arena, text, "`");
    text = markdown == text ? text : inside(arena, inside(arena, markdown, "**"), "*");
    Buffer out = {.arena = arena};
    put_text(&out, "");
    while (*text) {
        if (text_starts_with(text, "\\n") && out.size > 0 && text[2] != '\0') {
            put_char(&out, '\n');
            text += 2;
        } else if (!take_mermaid_entity(arena, &text, &out) && !take_entity(&text, &out) &&
                   !take_tag(arena, &text, &out) && !take_mathematics(chart, &text, &out)) {
            put_char(&out, *text++);
        }
    }
    return utf8_composed(arena, trim(out.data));
}
