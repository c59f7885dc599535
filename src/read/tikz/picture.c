#include "read/tikz/picture.h"

#include <string.h>

enum { LONGEST_JOINED = 4096 };

void note_obstacle(Picture *picture, size_t line, const char *message) {
    if (!picture->obstacle) {
        picture->obstacle = message;
        picture->obstacle_line = line;
    }
}

void doubt_unknown_text(Picture *picture, const TikzNode *node) {
    if (node->unknown) {
        DOUBT(picture, DOUBT_UNKNOWN_IN_TEXT, node->line,
              "the macro %s is not defined in this file, so %s is taken as it is typed; copy its "
              "\\newcommand here",
              node->unknown, quoted(picture->reading->scratch, node->text));
    }
}

/* A line that ends in a slash has its output on the next, unless that is a pair itself. */
static const char *with_whole_pairs(Arena *arena, const char *label) {
    char *text = text_copy(arena, label);
    for (char *at = text; (at = strstr(at, " /\n")) != NULL; at++) {
        char *line_end = at + strlen(" /");
        if (line_end[1 + strcspn(line_end + 1, "/\n")] != '/') {
            *line_end = ' ';
        }
    }
    return text;
}

void add_stroke_label(Picture *picture, Stroke *stroke, TikzNode *label) {
    Arena *scratch = picture->reading->scratch;
    const char *text = with_whole_pairs(scratch, label->text);
    label->absorbed = true;
    if (*text == '\0') {
        return;
    }
    doubt_unknown_text(picture, label);
    if (!stroke->label) {
        stroke->label = text;
        stroke->shown = label->shown;
        stroke->style.text = label->style ? label->style->text : (Tint){0};
    } else if (strlen(stroke->label) > LONGEST_JOINED) {
        note_obstacle(picture, stroke->line,
                      "this edge has too many labels; join them in one node");
    } else if (!text_equal(stroke->label, text)) {
        DOUBT(picture, DOUBT_TWO_LABELS, stroke->line,
              "this edge has the labels %s and %s, which are both read as its symbols; remove one "
              "that is a remark",
              quoted(scratch, stroke->label), quoted(scratch, text));
        stroke->label = text_format(scratch, "%s\n%s", stroke->label, text);
    }
}

Vector point_along(const Course *course, double part) {
    const double place = fmin(fmax(part, 0), 1) * (double)(course->count - 1);
    const size_t before = (size_t)place;
    const size_t after = before + (before + 1 < course->count);
    const Vector start = course->items[before];
    return start + (course->items[after] - start) * (place - (double)before);
}
