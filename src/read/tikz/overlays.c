#include "read/tikz/overlays.h"

#include "base/utf8.h"
#include "syntax/tex_cursor.h"

#include <stdlib.h>
#include <string.h>

/* Later slides are taken for this one. */
enum { LAST_SLIDE = 40 };

typedef enum { NOT_YET, SHOWN, GONE } Showing;

static long take_slide(const char **at, long absent) {
    char *end = NULL;
    *at += strspn(*at, " ");
    if (!is_digit((unsigned char)**at)) {
        return absent;
    }
    const long slide = strtol(*at, &end, 10);
    *at = end + strspn(end, " ");
    return slide < LAST_SLIDE ? slide : LAST_SLIDE;
}

/* For a list such as "1,3-5,7-". Raises `*last` to the highest slide that it names. What counts
 * from other slides, as <+-> does, is always shown. */
static Showing showing_on(const char *list, long slide, long *last) {
    Showing showing = GONE;
    do {
        const long first = take_slide(&list, 1);
        const bool is_range = *list == '-';
        list += is_range;
        const long end = is_range ? take_slide(&list, LAST_SLIDE + 1) : first;
        const long highest = end > LAST_SLIDE ? first : end;
        *last = highest > *last ? highest : *last;
        if (!strchr(",|", *list) || (slide >= first && slide <= end)) {
            showing = SHOWN;
        } else if (slide < first && showing == GONE) {
            showing = NOT_YET;
        }
    } while (*list && *list++ == ',');
    return showing;
}

/* After the command and its <list>: the argument that shows. */
static const char *take_shown(TexCursor *cursor, TexWord command, Showing showing) {
    const char *first = tex_take_argument(cursor);
    if (is_command(command, "alt|temporal")) {
        const char *second = tex_take_argument(cursor);
        if (is_command(command, "alt")) {
            return showing == SHOWN ? first : second;
        }
        return (const char *[]){first, second, tex_take_argument(cursor)}[showing];
    }
    return (showing == SHOWN) != is_command(command, "invisible") ? first : "";
}

static const char *tex_on_slide(Arena *arena, const char *tex, long slide, long *last) {
    TexCursor cursor = tex_cursor(arena, tex, 0);
    Buffer out = {.arena = arena};
    while (*cursor.at) {
        const char *start = cursor.at;
        const TexWord command = *start == '\\' ? tex_take_command(&cursor) : (TexWord){""};
        const char *list = is_command(command, "only|uncover|visible|invisible|alt|temporal")
                               ? tex_take_enclosed(&cursor, "<>")
                               : NULL;
        cursor.at += cursor.at == start;
        if (list) {
            put_format(&out, "{%s}", take_shown(&cursor, command, showing_on(list, slide, last)));
        } else {
            put_bytes(&out, start, (size_t)(cursor.at - start));
        }
    }
    return buffer_text(&out);
}

PlainTex text_on_last_slide(Picture *picture, const char *tex, size_t line) {
    Arena *arena = picture->reading->scratch;
    const Location where = location_at(picture->reading, line);
    long last = 0;
    if (!strchr(tex, '<')) {
        return tex_node_to_plain(arena, tex, where);
    }
    PlainTex shown = tex_node_to_plain(arena, tex_on_slide(arena, tex, 1, &last), where);
    for (long slide = 2; slide <= last; slide++) {
        const PlainTex next =
            tex_node_to_plain(arena, tex_on_slide(arena, tex, slide, &last), where);
        if (*next.text && !strstr(next.text, shown.text)) {
            DOUBT(picture, DOUBT_OVERLAY_IN_TEXT, line,
                  "the text %s becomes %s from one slide to the next, and the last is read; copy "
                  "out the one that is meant",
                  quoted(arena, shown.text), quoted(arena, next.text));
        }
        shown = *next.text ? next : shown;
    }
    return shown;
}
