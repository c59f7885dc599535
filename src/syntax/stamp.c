#include "syntax/stamp.h"

#include <string.h>

/* Between the lines of a label. A tab of the label itself is spelled as an escape. */
static const char LINE_BREAK = '\t';

Strings stamp_comments(Arena *arena, Stamp stamp) {
    Strings comments = {0};
    PUSH(arena, comments,
         text_format(arena, "nerode=%s kind=%s alphabet=%s", stamp.version, stamp.kind,
                     stamp.alphabet));
    if (stamp.unused && *stamp.unused) {
        PUSH(arena, comments, text_format(arena, "nerode unused: %s", stamp.unused));
    }
    if (stamp.bits) {
        PUSH(arena, comments, text_format(arena, "nerode bits: %s", stamp.bits));
    }
    if (stamp.accept) {
        PUSH(arena, comments, text_format(arena, "nerode accept: %s", stamp.accept));
    }
    return comments;
}

/* NULL unless `*at` begins with the key. The value ends at one of `ends`. */
static const char *take_field(Arena *arena, const char **at, const char *key, const char *ends) {
    if (!text_starts_with(*at, key)) {
        return NULL;
    }
    const char *value = *at + strlen(key);
    *at = value + strcspn(value, ends);
    return text_slice(arena, value, (size_t)(*at - value));
}

void take_stamp_comment(Arena *arena, Stamp *stamp, const char *comment) {
    if (text_starts_with(comment, "nerode=")) {
        stamp->version = take_field(arena, &comment, "nerode=", " ");
        stamp->kind = take_field(arena, &comment, " kind=", " ");
        stamp->alphabet = take_field(arena, &comment, " alphabet=", "");
    } else if (text_starts_with(comment, "nerode unused:")) {
        stamp->unused = take_field(arena, &comment, "nerode unused:", "");
    } else if (text_starts_with(comment, "nerode bits: ")) {
        stamp->bits = take_field(arena, &comment, "nerode bits: ", " ");
    } else if (text_starts_with(comment, "nerode accept: ")) {
        stamp->accept = take_field(arena, &comment, "nerode accept: ", "");
    }
}

static char *replaced(Arena *arena, const char *text, char old, char new) {
    char *copy = text_copy(arena, text);
    for (char *at = copy; (at = strchr(at, old)) != NULL;) {
        *at = new;
    }
    return copy;
}

const char *exact_comment(Arena *arena, const char *tex, const char *exact) {
    return text_format(arena, "nerode reads {%s} as %s", tex,
                       replaced(arena, exact, '\n', LINE_BREAK));
}

const char *exact_reading(Arena *arena, const char *comment, const char *tex) {
    const char *opening = exact_comment(arena, tex, "");
    if (!text_starts_with(comment, opening)) {
        return NULL;
    }
    return replaced(arena, comment + strlen(opening), LINE_BREAK, '\n');
}
