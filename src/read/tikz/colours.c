#include "read/tikz/colours.h"

#include "syntax/lists.h"
#include "syntax/number.h"
#include "syntax/style_text.h"

#include <math.h>
#include <string.h>

enum { WHITE = 0xFFFFFF };

static const char *key_of(Arena *arena, const char *name) {
    return text_format(arena, "\\color{%s}", name);
}

static Tint colour_named(Arena *arena, const Definitions *definitions, const char *name) {
    static const struct {
        const char *name;
        Colour colour;
    } base[] = {
        {"black", 0x000000},  {"white", WHITE},       {"red", 0xFF0000},       {"green", 0x00FF00},
        {"blue", 0x0000FF},   {"cyan", 0x00FFFF},     {"magenta", 0xFF00FF},   {"yellow", 0xFFFF00},
        {"gray", 0x808080},   {"darkgray", 0x404040}, {"lightgray", 0xBFBFBF}, {"brown", 0xBF8040},
        {"lime", 0xBFFF00},   {"olive", 0x808000},    {"orange", 0xFF8000},    {"pink", 0xFFBFBF},
        {"purple", 0xBF0040}, {"teal", 0x008080},     {"violet", 0x800080}};
    const char *defined = definition_of(definitions, key_of(arena, name)).body;
    Tint tint = {0};
    if (defined) {
        read_colour(arena, defined, &tint);
    }
    for (size_t i = 0; i < COUNT_OF(base) && !defined; i++) {
        tint = text_equal(name, base[i].name) ? tint_of(base[i].colour) : tint;
    }
    return tint;
}

Tint tex_colour(Arena *arena, const Definitions *definitions, const char *text) {
    const Strings parts = split_list(arena, text, "!");
    Tint tint = parts.count > 0 ? colour_named(arena, definitions, parts.items[0]) : (Tint){0};
    for (size_t i = 1; i < parts.count && tint.given; i += 2) {
        const double share = number_in(parts.items[i]) / 100;
        const Tint other = i + 1 < parts.count
                               ? colour_named(arena, definitions, parts.items[i + 1])
                               : tint_of(WHITE);
        tint = other.given && share >= 0 ? tint_of(mixed(other.colour, tint.colour, fmin(share, 1)))
                                         : (Tint){0};
    }
    return tint;
}

static Tint colour_in_model(Arena *arena, const char *model, const char *values) {
    Tint tint = {0};
    if (text_equal(model, "HTML")) {
        read_colour(arena, text_format(arena, "#%s", values), &tint);
        return tint;
    }
    double parts[4];
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        parts[i] = take_number(&values) / (text_equal(model, "RGB") ? 255 : 1);
    }
    if (text_equal(model, "gray")) {
        parts[1] = parts[2] = parts[0];
    } else if (is_one_of(model, "cmy|cmyk")) {
        for (size_t i = 0; i < 3; i++) {
            parts[i] = 1 - parts[i] - (isnan(parts[3]) ? 0 : parts[3]);
        }
    } else if (!is_one_of(model, "rgb")) {
        return tint;
    }
    return isnan(parts[2]) ? tint : tint_of(colour_of_channels(parts[0], parts[1], parts[2]));
}

static const char *take_word(TexCursor *cursor) {
    tex_take_enclosed(cursor, "[]");
    const char *text = tex_take_argument(cursor);
    return tex_tidy(cursor->arena, text, strlen(text));
}

bool take_colour_definition(Definitions *definitions, TexCursor *cursor, TexWord command) {
    if (!is_command(command, "definecolor|colorlet")) {
        return false;
    }
    Arena *arena = definitions->names.arena;
    const char *name = take_word(cursor);
    const char *source = take_word(cursor);
    const Tint tint = is_command(command, "colorlet")
                          ? tex_colour(cursor->arena, definitions, source)
                          : colour_in_model(cursor->arena, source, take_word(cursor));
    define(definitions, key_of(arena, name),
           (Definition){.body = tint.given ? text_format(arena, "#%06x", tint.colour) : "none"});
    return true;
}
