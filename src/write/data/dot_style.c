#include "write/data/dot_style.h"

void add_notes_of_style(Attributes *list, const AuthorStyle *style) {
    if (style && style->tooltip) {
        add_text(list, "tooltip", style->tooltip);
    }
    /* It has no quote, and Doxygen's backslash must stay single. */
    if (style && style->link) {
        begin_attribute(list, "URL");
        put_format(list->out, "\"%s\"", style->link);
    }
}

static void add_tint(Attributes *list, const char *name, Tint tint) {
    if (tint.given) {
        add_colour(list, name, tint.colour);
    }
}

void add_style(Attributes *list, const AuthorStyle *style, ThemeName theme, LookPart part) {
    static const char *const dashes[] = {
        [DASH_NONE] = "", [DASH_DASHED] = ",dashed", [DASH_DOTTED] = ",dotted"};
    if (!style) {
        return;
    }
    const AuthorStyle own = style_in_theme(style, theme, part);
    const bool filled = own.fill.given && part != PART_EDGE;
    const char *words = text_format(list->out->arena, "%s%s%s", filled ? ",filled" : "",
                                    dashes[own.dash], own.bold ? ",bold" : "");
    if (*words) {
        add_word(list, "style", words + 1);
    }
    add_tint(list, "color", own.line);
    add_tint(list, "fillcolor", filled ? own.fill : (Tint){0});
    add_tint(list, "fontcolor", own.text);
    add_notes_of_style(list, style);
}
