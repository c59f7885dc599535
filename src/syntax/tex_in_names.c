#include "syntax/tex_in_names.h"

#include "base/utf8.h"
#include "syntax/tex_cursor.h"
#include "syntax/tex_plain.h"

#include <string.h>

/* Few enough signs that it cannot be nested beyond what tex_to_plain() takes. */
static bool is_modest(const char *text) {
    enum { MOST_SIGNS = 40 };
    size_t signs = 0;
    for (const char *at = strpbrk(text, "{\\^_"); at; at = strpbrk(at + 1, "{\\^_")) {
        signs++;
    }
    return signs <= MOST_SIGNS;
}

/* Past the maths that begins here, or NULL. In "$,$" both dollars are symbols. */
static const char *maths_end(Arena *arena, const char *at) {
    TexCursor cursor = tex_cursor(arena, at, 0);
    const char *maths = *at == '$' && at[1] != '$' ? tex_take_maths(&cursor) : NULL;
    if (!maths || strchr(",;/|) ", *maths) || strchr(",;/|( ", maths[strlen(maths) - 1])) {
        return NULL;
    }
    return cursor.at;
}

/* Past the group in braces that begins here, or `at` itself. */
static const char *group_end(const char *at) {
    const char *close = *at == '{' ? tex_find(at + 1, "}") : "";
    return *close ? close + 1 : at;
}

/* \n and \t are escapes, and no commands. */
static const char *tex_end(Arena *arena, const char *at) {
    if (*at == '\\' && is_tex_letter(at[1]) && is_tex_letter(at[2])) {
        TexCursor cursor = tex_cursor(arena, at, 0);
        tex_take_command(&cursor);
        return group_end(cursor.at);
    }
    if ((*at == '_' || *at == '^') && group_end(at + 1) > at + 1) {
        return group_end(at + 1);
    }
    return maths_end(arena, at);
}

static void put_with_braced_subscripts(Buffer *out, const char *plain) {
    while (*plain) {
        const char *end = plain + 1;
        for (const char *next = end; *plain == '_' && *end; end = next) {
            const uint32_t point = utf8_next(&next);
            if (!is_letter(point) && !is_digit(point)) {
                break;
            }
        }
        if (end > plain + 1) {
            put_format(out, "_{%.*s}", (int)(end - plain - 1), plain + 1);
        } else {
            put_char(out, *plain);
        }
        plain = end;
    }
}

const char *typeset_name(Arena *arena, const char *name) {
    enum { LONGEST_NAME = 4000 };
    Buffer out = {.arena = arena};
    bool has_tex = false;
    if (strlen(name) > LONGEST_NAME) {
        return NULL;
    }
    for (const char *at = name; *at;) {
        const char *end = tex_end(arena, at);
        if (!end) {
            put_char(&out, *at++);
            continue;
        }
        const char *piece = text_slice(arena, at, (size_t)(end - at));
        if (!is_modest(piece)) {
            return NULL;
        }
        const PlainTex plain =
            tex_to_plain(arena, piece, *at == '$' ? TEX_TEXT : TEX_MATHS, (Location){0});
        if (plain.unknown) {
            return NULL;
        }
        put_with_braced_subscripts(&out, plain.text);
        has_tex = true;
        at = end;
    }
    return has_tex && out.size > 0 ? out.data : NULL;
}

const char *without_maths(Arena *arena, const char *label) {
    Buffer out = {.arena = arena};
    for (const char *at = label; *at;) {
        const char *end = maths_end(arena, at);
        const char *piece = end ? text_slice(arena, at, (size_t)(end - at)) : NULL;
        if (!piece || !is_modest(piece)) {
            return label;
        }
        const PlainTex plain = tex_to_plain(arena, piece, TEX_TEXT, (Location){0});
        if (plain.unknown || *plain.text == '\0') {
            return label;
        }
        const size_t gap = strspn(end, " ,/|\n");
        put_text(&out, plain.text);
        put_bytes(&out, end, gap);
        at = end + gap;
    }
    return out.size > 0 ? out.data : label;
}
