#include "write/tikz/pen.h"

#include "syntax/tex.h"

#include <ctype.h>

static const double TEX_POINTS_PER_CM = 28.4528;
static const double VERY_THICK = 2; /* as the weight of a Look */

static const char *role_in_name(Pen *pen, Role role, const char *use) {
    const bool class_shows = role.emphasis == EMPHASIS_NONE ||
                             (text_equal(use, "Fill") && role.emphasis != EMPHASIS_REMOVED);
    if (role.group > 0 && class_shows) {
        return text_format(pen->arena, "Class%u", role.group);
    }
    Buffer name = {.arena = pen->arena};
    const char *words = emphasis_name(role.emphasis) ? emphasis_name(role.emphasis) : "plain";
    for (const char *at = words; *at; at++) {
        if (*at != '-') {
            put_char(&name, (char)(at == words || at[-1] == '-' ? toupper(*at) : *at));
        }
    }
    return buffer_text(&name);
}

const char *colour_name(Pen *pen, Role role, const char *use, Colour colour) {
    const char *name = text_format(pen->arena, "nerode%s%s", role_in_name(pen, role, use), use);
    const uint32_t known = names_find(&pen->colour_names, name);
    if (known != NONE && pen->colours.items[known] != colour) {
        name = text_format(pen->arena, "%s%06X", name, colour);
    }
    if (names_add(&pen->colour_names, name) == pen->colours.count) {
        PUSH(pen->arena, pen->colours, colour);
        put_format(&pen->definitions, "\\definecolor{%s}{HTML}{%06X}%%\n", name, colour);
    }
    return name;
}

void put_length(Pen *pen, double units) {
    put_decimal(&pen->out, round(units * TEX_POINTS_PER_UNIT * 10) / 10);
    put_text(&pen->out, "pt");
}

void put_length_option(Pen *pen, const char *key, double units) {
    put_format(&pen->out, ", %s=", key);
    put_length(pen, units);
}

void put_coordinate(Pen *pen, Point point) {
    put_char(&pen->out, '(');
    put_decimal(&pen->out, point.x * TEX_POINTS_PER_UNIT / TEX_POINTS_PER_CM);
    put_char(&pen->out, ',');
    put_decimal(&pen->out, -point.y * TEX_POINTS_PER_UNIT / TEX_POINTS_PER_CM);
    put_char(&pen->out, ')');
}

long degrees_of(Point offset) {
    return (lround(atan2(-offset.y, offset.x) * 180 / M_PI) + 360) % 360;
}

void put_polar(Pen *pen, Point offset) {
    put_format(&pen->out, "(%ld:", degrees_of(offset));
    put_length(pen, hypot(offset.x, offset.y));
    put_char(&pen->out, ')');
}

static void put_stretch(Pen *pen, Stretch stretch) {
    if (stretch.quiet) {
        put_format(&pen->out, "\\textcolor{%s}{",
                   colour_name(pen, (Role){0}, "Quiet", theme_quiet(pen->theme)));
    }
    put_tex(&pen->out, stretch.text);
    put_text(&pen->out, stretch.quiet ? "}" : "");
}

void put_lines(Pen *pen, const PlacedText *text) {
    for (size_t i = 0; i < text->line_count; i++) {
        put_text(&pen->out, i > 0 ? "\\\\{}" : "");
        const Stretches stretches = stretches_of(pen->arena, text->lines[i]);
        for (size_t j = 0; j < stretches.count; j++) {
            put_stretch(pen, stretches.items[j]);
        }
    }
}

void put_font_options(Pen *pen, const PlacedText *text) {
    if (text->size != DIAGRAM_TEXT_SIZE) {
        put_text(&pen->out, ", scale=");
        put_decimal(&pen->out, text->size / DIAGRAM_TEXT_SIZE);
    }
    if (text->bold) {
        put_text(&pen->out, ", bold");
    }
}

static void put_colour_option(Pen *pen, const char *key, const char *name) {
    put_format(&pen->out, ", %s=%s", key, name);
}

void put_look_options(Pen *pen, LookPart part, Role role) {
    const Look plain = look_of(pen->theme, part, (Role){0});
    const Look look = look_of(pen->theme, part, role);
    if (part != PART_EDGE && look.fill != plain.fill) {
        put_colour_option(pen, "fill", colour_name(pen, role, "Fill", look.fill));
    }
    if (look.line != plain.line) {
        put_colour_option(pen, "draw", colour_name(pen, role, "Line", look.line));
    }
    if (look.text != plain.text) {
        put_colour_option(pen, "text", colour_name(pen, role, "Text", look.text));
    }
    if (look.dashed) {
        put_text(&pen->out, look.dotted ? ", dotted" : ", dashed");
    }
    if (look.weight > plain.weight) {
        put_text(&pen->out, look.weight >= VERY_THICK ? ", very thick" : ", thick");
    }
}

static void begin_words(Pen *pen, const PlacedText *text) {
    put_text(&pen->out, text->align == ALIGN_LEFT ? "  \\node[words, anchor=west, align=left"
                                                  : "  \\node[words");
}

static void end_words(Pen *pen, const PlacedText *text) {
    const bool left = text->align == ALIGN_LEFT;
    put_text(&pen->out, "] at ");
    const Point centre = box_centre(text->box);
    put_coordinate(pen, (Point){left ? text->box.left : centre.x, centre.y});
    put_text(&pen->out, " {");
    put_lines(pen, text);
    put_text(&pen->out, "};\n");
}

void put_words(Pen *pen, const PlacedText *text, Role role) {
    if (text->line_count == 0) {
        return;
    }
    const Colour colour = look_of(pen->theme, PART_EDGE, role).text;
    begin_words(pen, text);
    put_font_options(pen, text);
    if (colour != theme_ink(pen->theme)) {
        put_colour_option(pen, "text", colour_name(pen, role, "Text", colour));
    }
    end_words(pen, text);
}

void put_words_with(Pen *pen, const PlacedText *text, const char *options) {
    if (text->line_count > 0) {
        begin_words(pen, text);
        put_text(&pen->out, options);
        end_words(pen, text);
    }
}
