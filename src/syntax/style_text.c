#include "syntax/style_text.h"

#include <math.h>
#include <pango/pango.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { FULL = 0xFF, LONGEST_LINK = 2000 };

Colour mixed(Colour a, Colour b, double part_of_b) {
    Colour colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
        colour |=
            (Colour)lround((a >> shift & FULL) * (1 - part_of_b) + (b >> shift & FULL) * part_of_b)
            << shift;
    }
    return colour;
}

Colour colour_of_channels(double red, double green, double blue) {
    const double channels[] = {red, green, blue};
    Colour colour = 0;
    for (size_t i = 0; i < COUNT_OF(channels); i++) {
        colour = colour << 8 | (Colour)lround(FULL * fmin(fmax(channels[i], 0), 1));
    }
    return colour;
}

bool read_colour(Arena *arena, const char *text, Tint *tint) {
    const size_t digits = *text == '#' ? strspn(text + 1, "0123456789abcdefABCDEF") : 0;
    const size_t of_opacity = (digits == 4 || digits == 8) && !text[1 + digits] ? digits / 4 : 0;
    const double opacity = of_opacity ? (double)strtoul(text + 1 + digits - of_opacity, NULL, 16) /
                                            (of_opacity == 1 ? 0xF : FULL)
                                      : 1;
    PangoColor parsed;
    *tint = (Tint){0};
    if (!pango_color_parse(&parsed, text_slice(arena, text, strlen(text) - of_opacity))) {
        return is_one_of(text, "none|transparent|invis");
    }
    const Colour colour =
        (Colour)(parsed.red >> 8 << 16 | parsed.green >> 8 << 8 | parsed.blue >> 8);
    *tint = (Tint){opacity > 0, mixed(0xFFFFFF, colour, opacity)};
    return true;
}

static bool is_address(const char *text) {
    for (const char *at = text; *at; at++) {
        if ((unsigned char)*at <= ' ' || strchr("\\\"<>\x7F", *at)) {
            return false;
        }
    }
    const bool has_scheme = text[strcspn(text, ":/?#")] == ':';
    return has_scheme
               ? strncasecmp(text, "http://", 7) == 0 || strncasecmp(text, "https://", 8) == 0
               : !text_starts_with(text, "//");
}

const char *safe_link(const char *text) {
    static const char reference[] = "\\ref ";
    static const char in_names[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_:.#~()-";
    if (!*text || strlen(text) > LONGEST_LINK) {
        return NULL;
    }
    if (text_starts_with(text, reference)) {
        const char *name = text + strlen(reference);
        return *name && !name[strspn(name, in_names)] ? text : NULL;
    }
    return is_address(text) ? text : NULL;
}
