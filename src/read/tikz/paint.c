/* The options that colour a node or a line. */
#include "read/tikz/colours.h"
#include "read/tikz/parser.h"

bool apply_colour_key(Parser *parser, Settings *settings, const char *key, const char *value) {
    const bool sets_all = !value || text_equal(key, "color");
    const char *name = value ? value : key;
    if (value ? !is_one_of(key, "color|draw|fill|text")
              : definition_of(parser->definitions, key).body != NULL) {
        return false;
    }
    Tint tint = tex_colour(parser->arena, parser->definitions, name);
    if (!value && !tint.given) {
        return false;
    }
    /* Our pictures give their ink as `color`, and name the author's colours after the plain role.
     */
    if (text_starts_with(name, "nerode")) {
        settings->themed |= !text_starts_with(name, "nerodePlain");
        settings->path.is_our_frame |= text_starts_with(name, "nerodePlainFrame");
        tint = sets_all ? (Tint){0} : tint;
    }
    AuthorStyle *paint = &settings->paint;
    paint->line = sets_all || text_equal(key, "draw") ? tint : paint->line;
    paint->fill = sets_all || text_equal(key, "fill") ? tint : paint->fill;
    paint->text = sets_all || text_equal(key, "text") ? tint : paint->text;
    return true;
}

static Tint unless_usual(Tint tint, Colour usual) {
    return tint.given && tint.colour != usual ? tint : (Tint){0};
}

/* Black on white is how any picture looks, so it is left to the theme. */
AuthorStyle paint_of(const Settings *settings, bool filled) {
    const AuthorStyle *paint = &settings->paint;
    if (settings->themed) {
        return (AuthorStyle){0};
    }
    return (AuthorStyle){.line = unless_usual(paint->line, 0x000000),
                         .fill = filled ? unless_usual(paint->fill, 0xFFFFFF) : (Tint){0},
                         .text = unless_usual(paint->text, 0x000000),
                         .dash = paint->dash};
}
