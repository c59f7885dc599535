/* The node of each state gets an `at`, in place of whatever else said where it stands. */
#include "web/bridge/pins.h"

#include "read/tikz/picture.h"
#include "syntax/tex_cursor.h"

#include <string.h>

static bool says_where(Arena *arena, const char *key) {
    const size_t length = strlen(key) - (text_ends_with(key, " of") ? strlen(" of") : 0);
    return is_one_of(text_slice(arena, key, length),
                     "right|above right|above|above left|left|below left|below|below right|"
                     "at|anchor|shift|xshift|yshift|node distance|on chain");
}

/* Returns the name that they give the node, or NULL. */
static const char *put_other_options(Buffer *out, const char *list) {
    const char *name = NULL;
    Buffer kept = {.arena = out->arena};
    while (*list) {
        const char *start = list + (kept.size == 0 ? strspn(list, TEX_BLANKS) : 0);
        const size_t length = (size_t)(tex_find(start, ",") - start);
        const TexOption option = tex_take_option(out->arena, &list);
        name = text_equal(option.key, "name") ? option.value : name;
        if (!says_where(out->arena, option.key)) {
            put_format(&kept, "%s%.*s", kept.size > 0 ? "," : "", (int)length, start);
        }
    }
    if (kept.size > 0) {
        put_format(out, "[%s]", kept.data);
    }
    return name;
}

typedef struct {
    const char *name; /* or NULL */
    Buffer rest;      /* all but its place */
} NodeHead;

/* What stands between the word `node` and the node's text. */
static NodeHead take_head(TexCursor *cursor) {
    NodeHead head = {.rest = {.arena = cursor->arena}};
    for (const char *inside = ""; inside;) {
        const char *start = cursor->at;
        const size_t blanks = strspn(start, TEX_BLANKS);
        if (tex_take(cursor, "at")) {
            inside = tex_take_enclosed(cursor, "()");
        } else if ((inside = tex_take_enclosed(cursor, "[]")) != NULL) {
            put_bytes(&head.rest, start, blanks);
            const char *name = put_other_options(&head.rest, inside);
            head.name = name ? name : head.name;
        } else if ((inside = tex_take_enclosed(cursor, "()")) != NULL) {
            put_bytes(&head.rest, start, (size_t)(cursor->at - start));
            head.name = tex_tidy(cursor->arena, inside, strlen(inside));
        }
    }
    return head;
}

/* Another picture in the same document may have nodes of the same names. */
static State state_drawn_by(const Automaton *automaton, const char *name, size_t line) {
    for (State q = 0; name && q < state_count(automaton); q++) {
        if (automaton->lines[q] == line && is_same_text(automaton->hints->states[q].node, name)) {
            return q;
        }
    }
    return NONE;
}

static void put_place(Buffer *out, Point place) {
    while (out->size > 0 && out->data[out->size - 1] == ' ') {
        out->size--;
    }
    put_text(out, " at (");
    put_decimal(out, place.x / TIKZ_MAGNIFICATION / CENTIMETRE);
    put_char(out, ',');
    put_decimal(out, -place.y / TIKZ_MAGNIFICATION / CENTIMETRE);
    put_text(out, ") ");
}

const char *pinned_tikz(const Pinning *pinning) {
    const Automaton *automaton = pinning->automaton;
    if (!automaton->hints || !automaton->lines) {
        return NULL;
    }
    Buffer out = {.arena = pinning->arena};
    TexCursor cursor = tex_cursor(pinning->arena, pinning->text, 1);
    const char *copied = pinning->text;
    uint32_t pinned = 0;
    for (const char *word; (word = strstr(cursor.at, "node")) != NULL;) {
        const char *start = cursor.at = word + strlen("node");
        TexCursor ahead = cursor;
        const NodeHead head = take_head(&ahead);
        const State state = state_drawn_by(automaton, head.name, tex_line(&cursor));
        if (state != NONE) {
            put_bytes(&out, copied, (size_t)(start - copied));
            put_bytes(&out, head.rest.data, head.rest.size);
            put_place(&out, pinning->places[state]);
            cursor.at = copied = ahead.at + strspn(ahead.at, " ");
            pinned++;
        }
    }
    put_text(&out, copied);
    return pinned == state_count(automaton) ? out.data : NULL;
}
