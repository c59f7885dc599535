#include "read/tikz/overlays.h"

#include "base/utf8.h"
#include "syntax/tex_cursor.h"

#include <stdlib.h>
#include <string.h>

/* Later slides are taken for this one. */
enum { LAST_SLIDE = 40 };

typedef enum { NOT_YET, SHOWN, GONE } Showing;

typedef struct {
    long slide;
    long last;   /* the highest that any list has named */
    long pauses; /* the slide that + stands for */
} Slides;

static long take_slide(const char **at, long absent, const Slides *slides) {
    char *end = NULL;
    *at += strspn(*at, " ");
    if (**at == '+' || **at == '.') {
        const long slide = slides->pauses - (*(*at)++ == '.');
        return slide < LAST_SLIDE ? slide : LAST_SLIDE;
    }
    if (!is_digit((unsigned char)**at)) {
        return absent;
    }
    const long slide = strtol(*at, &end, 10);
    *at = end + strspn(end, " ");
    return slide < LAST_SLIDE ? slide : LAST_SLIDE;
}

/* For a list such as "1,3-5,7-" or "+-". What is not understood is always shown. */
static Showing showing_on(const char *list, Slides *slides) {
    const long slide = slides->slide;
    Showing showing = GONE;
    do {
        const long first = take_slide(&list, 1, slides);
        const bool is_range = *list == '-';
        list += is_range;
        const long end = is_range ? take_slide(&list, LAST_SLIDE + 1, slides) : first;
        const long highest = end > LAST_SLIDE ? first : end;
        slides->last = highest > slides->last ? highest : slides->last;
        if (!strchr(",|", *list) || (slide >= first && slide <= end)) {
            showing = SHOWN;
        } else if (slide < first && showing == GONE) {
            showing = NOT_YET;
        }
    } while (*list && *list++ == ',');
    return showing;
}

/* Of several modes, as in <handout:0|beamer:2>, that of the talk counts. */
static Showing showing_in_talk(const char *modes, Slides *slides) {
    const char *talk = strstr(modes, "beamer:");
    const Showing showing = is_one_of(modes, "handout|trans|article|second")
                                ? NOT_YET
                                : showing_on(talk ? talk + strlen("beamer:") : modes, slides);
    slides->pauses += strchr(modes, '+') != NULL;
    return showing;
}

/* Without braces, \onslide holds up to the next one or the end of its group. */
static const char *take_slide_text(TexCursor *cursor) {
    const char *start = cursor->at;
    const char *next = strstr(start, "\\onslide");
    const char *end = tex_find(start, "}");
    cursor->at = next && next < end ? next : end;
    return text_slice(cursor->arena, start, (size_t)(cursor->at - start));
}

/* After the command and its <list>: the argument that shows. */
static const char *take_shown(TexCursor *cursor, TexWord command, Showing showing) {
    const bool runs_on =
        is_command(command, "onslide") && cursor->at[strspn(cursor->at, " ")] != '{';
    const char *first = runs_on ? take_slide_text(cursor) : tex_take_argument(cursor);
    if (is_command(command, "alt|temporal")) {
        const char *second = tex_take_argument(cursor);
        if (is_command(command, "alt")) {
            return showing == SHOWN ? first : second;
        }
        return (const char *[]){first, second, tex_take_argument(cursor)}[showing];
    }
    return (showing == SHOWN) != is_command(command, "invisible") ? first : "";
}

static const char *tex_on_slide(Arena *arena, const char *tex, Slides *slides) {
    slides->pauses = 1;
    TexCursor cursor = tex_cursor(arena, tex, 0);
    Buffer out = {.arena = arena};
    while (*cursor.at) {
        const char *start = cursor.at;
        const TexWord command = *start == '\\' ? tex_take_command(&cursor) : (TexWord){""};
        const char *list =
            is_command(command, "only|uncover|visible|invisible|onslide|alt|temporal")
                ? tex_take_enclosed(&cursor, "<>")
                : NULL;
        cursor.at += cursor.at == start;
        if (list) {
            put_format(&out, "{%s}", take_shown(&cursor, command, showing_in_talk(list, slides)));
        } else {
            put_bytes(&out, start, (size_t)(cursor.at - start));
        }
    }
    return buffer_text(&out);
}

PlainTex text_on_last_slide(Picture *picture, const char *tex, size_t line) {
    Arena *arena = picture->reading->scratch;
    const Location where = location_at(picture->reading, line);
    Slides slides = {.slide = 1};
    bool has_changed = false;
    if (!strchr(tex, '<')) {
        return tex_node_to_plain(arena, tex, where);
    }
    PlainTex shown = tex_node_to_plain(arena, tex_on_slide(arena, tex, &slides), where);
    /* A text that is the same on all slides that it names, as \alt<1> is, changes on the next. */
    while (++slides.slide <= slides.last + !has_changed) {
        const PlainTex next = tex_node_to_plain(arena, tex_on_slide(arena, tex, &slides), where);
        has_changed |= !text_equal(next.text, shown.text);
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
