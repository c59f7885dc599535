#include "syntax/style_text.h"

#include "syntax/colour_names.h"

#include <math.h>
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
    *tint = (Tint){0};
    if (digits == 0 || text[1 + digits]) {
        const Colour named = colour_named(text);
        *tint = named == NO_COLOUR ? *tint : tint_of(named);
        return tint->given || is_one_of(text, "none|transparent|invis");
    }
    if (digits != 3 && digits != 4 && digits != 6 && digits != 8) {
        return false;
    }
    const size_t width = digits < 6 ? 1 : 2;
    double channels[] = {0, 0, 0, 1};
    for (size_t i = 0; i < digits / width; i++) {
        const unsigned long value =
            strtoul(text_slice(arena, text + 1 + i * width, width), NULL, 16);
        channels[i] = (double)value / (width == 1 ? 0xF : FULL);
    }
    const Colour colour = colour_of_channels(channels[0], channels[1], channels[2]);
    *tint = (Tint){channels[3] > 0, mixed(0xFFFFFF, colour, channels[3])};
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
