#include "write/theme.h"

#include "syntax/style_text.h"

#include <math.h>

typedef struct {
    Colour paper, ink, rule, cell, focus, fresh, ghost, shared, changed, way_in, way_out;
} Scheme;

static const Scheme SCHEMES[] = {
    [THEME_COLOR] = {0xFFFFFF, 0x24292F, 0xB4BAC2, 0xF1F3F5, 0xC8271B, 0x0B57D0, 0x8C939B, 0x6A727C,
                     0x9A6400, 0x007A5E, 0x7A3EC8},
    [THEME_PRINT] = {0xFFFFFF, 0x000000, 0x8A8A8A, 0xFFFFFF, 0x000000, 0x000000, 0x858585, 0x6E6E6E,
                     0x000000, 0x000000, 0x000000},
    [THEME_DARK] = {0x15181D, 0xE6E9ED, 0x454C55, 0x232830, 0xFF7A68, 0x74B3FF, 0x7C848E, 0x9AA2AC,
                    0xF0C050, 0x4FD6A8, 0xC9A0FF},
};

/* After Okabe and Ito's palette, which readers with any common colour blindness can tell apart. */
static const Colour CLASS_COLOURS[] = {0xE69F00, 0x2F9BDB, 0x009E73, 0xCC5F9F,
                                       0x6A55D0, 0xD6CC1E, 0xA8562A, 0x6B7785};

/* Black text on any of them survives a photocopier. Tags tell the classes apart. */
static const Colour CLASS_GREYS[] = {0xD7D7D7, 0xEBEBEB, 0xC3C3C3, 0xFFFFFF};

/* Beyond the palette, hues step by the golden angle so that neighbours in number differ most. */
static Colour class_colour(uint32_t index) {
    if (index < COUNT_OF(CLASS_COLOURS)) {
        return CLASS_COLOURS[index];
    }
    const double hue = fmod(index * 2.399963, 2 * M_PI);
    Colour colour = 0;
    for (int channel = 0; channel < 3; channel++) {
        colour = colour << 8 | (Colour)lround(125 + 110 * cos(hue - channel * 2 * M_PI / 3));
    }
    return colour;
}

Colour theme_paper(ThemeName theme) {
    return SCHEMES[theme].paper;
}

Colour theme_ink(ThemeName theme) {
    return SCHEMES[theme].ink;
}

Colour theme_rule(ThemeName theme) {
    return SCHEMES[theme].rule;
}

Colour theme_quiet(ThemeName theme) {
    return theme == THEME_PRINT ? SCHEMES[theme].ghost : SCHEMES[theme].ink;
}

static void wear_class(Look *look, ThemeName theme, LookPart part, uint32_t index) {
    static const double strengths[] = {0.3, 0.58, 0.16, 0.44};
    const Scheme *scheme = &SCHEMES[theme];
    if (theme == THEME_PRINT) {
        look->fill = CLASS_GREYS[index % COUNT_OF(CLASS_GREYS)];
        return;
    }
    const double strength = strengths[index / COUNT_OF(CLASS_COLOURS) % COUNT_OF(strengths)];
    const Colour strong = mixed(class_colour(index), scheme->ink, 0.3);
    look->fill =
        mixed(scheme->paper, class_colour(index), strength + (theme == THEME_DARK ? 0.08 : 0));
    look->line = part == PART_NODE || part == PART_EDGE ? strong : look->line;
    look->text = part == PART_EDGE ? mixed(strong, scheme->ink, 0.15) : look->text;
}

static void wear_accent(Look *look, ThemeName theme, LookPart part, Role role) {
    const Scheme *scheme = &SCHEMES[theme];
    const Colour accent = role.emphasis == EMPHASIS_FOCUS ? scheme->focus : scheme->fresh;
    const bool cell = part != PART_NODE && part != PART_EDGE;
    /* Without colour a new cell needs an outline too. */
    const bool outlined = !cell || role.emphasis == EMPHASIS_FOCUS || theme == THEME_PRINT;
    look->line = outlined ? accent : look->line;
    look->weight = !outlined              ? look->weight
                   : cell                 ? 1.6
                   : part == PART_NODE    ? 2.6
                   : theme == THEME_PRINT ? 2.6
                                          : 2;
    look->text = part == PART_EDGE || (role.group == 0 && role.emphasis == EMPHASIS_NEW)
                     ? accent
                     : look->text;
    look->fill = role.group == 0 ? mixed(scheme->paper, accent, theme == THEME_DARK ? 0.2 : 0.11)
                                 : look->fill;
}

/* What both automata have is grey and thin, the first's own is dashed, and the second's is heavy.
 */
static void wear_difference(Look *look, ThemeName theme, LookPart part, Emphasis emphasis) {
    static const double DASHED_WEIGHT = 1.7;
    static const double HEAVY_WEIGHT = 2.6;
    const Scheme *scheme = &SCHEMES[theme];
    if (emphasis == EMPHASIS_SHARED) {
        look->line = scheme->shared;
        look->text = part == PART_NODE ? scheme->ink : scheme->shared;
        look->fill = scheme->paper;
        look->weight = 1;
        return;
    }
    const Colour accents[] = {scheme->focus, scheme->fresh, scheme->changed};
    const double tint = emphasis == EMPHASIS_CHANGED ? 0.2 : 0.08;
    look->line = look->text = accents[emphasis - EMPHASIS_ONLY_FIRST];
    look->fill = theme == THEME_PRINT && emphasis != EMPHASIS_CHANGED
                     ? scheme->paper
                     : mixed(scheme->paper, look->line, tint);
    look->text = emphasis == EMPHASIS_CHANGED ? scheme->ink : look->text;
    look->dashed = emphasis == EMPHASIS_ONLY_FIRST;
    look->weight = emphasis == EMPHASIS_ONLY_SECOND ? HEAVY_WEIGHT : DASHED_WEIGHT;
}

/* The colour of focus without its tint and its full weight, so that a step's focus stands out. */
static void wear_highlight(Look *look, ThemeName theme, LookPart part) {
    static const double WEIGHT_IN_PRINT = 1.9;
    look->line = SCHEMES[theme].focus;
    look->text = part == PART_EDGE ? look->line : look->text;
    look->weight = theme == THEME_PRINT ? WEIGHT_IN_PRINT : look->weight;
}

/* Without colour, the way in is heavy, the way out is dashed, and the bypass is grey. A loop has
 * the look of its state. */
static void wear_way(Look *look, ThemeName theme, LookPart part, Emphasis emphasis) {
    static const double TINT = 0.1;
    const Scheme *scheme = &SCHEMES[theme];
    const bool in_print = theme == THEME_PRINT;
    const Colour colours[] = {scheme->way_in, scheme->way_out, scheme->changed};
    look->line = look->text = colours[emphasis - EMPHASIS_WAY_IN];
    look->line = in_print && emphasis == EMPHASIS_BYPASS ? scheme->ghost : look->line;
    look->fill = in_print ? scheme->paper : mixed(scheme->paper, look->line, TINT);
    look->dashed = emphasis == EMPHASIS_WAY_OUT;
    look->weight = part != PART_EDGE ? 1.6 : in_print && !look->dashed ? 2.6 : 2;
}

/* An empty cell is bare paper in a frame, so that it stands out and can be written in. */
static Look plain_look(ThemeName theme, LookPart part) {
    const Scheme *scheme = &SCHEMES[theme];
    if (part == PART_NODE || part == PART_EDGE) {
        return (Look){scheme->paper, scheme->ink, scheme->ink, part == PART_NODE ? 1.4 : 1.1,
                      false,         false};
    }
    if (part == PART_GROUP) {
        return (Look){NO_COLOUR, scheme->ghost, scheme->ink, 1, false, false};
    }
    const bool ruled = part == PART_EMPTY_CELL || (part == PART_CELL && theme == THEME_PRINT);
    const Colour fill = part == PART_EMPTY_CELL ? scheme->paper : scheme->cell;
    return (Look){part == PART_HEADER ? NO_COLOUR : fill,
                  ruled ? scheme->rule : NO_COLOUR,
                  scheme->ink,
                  0.7,
                  false,
                  false};
}

/* As WCAG defines it. */
static double luminance_of(Colour colour) {
    static const double shares[] = {0.0722, 0.7152, 0.2126};
    double sum = 0;
    for (size_t i = 0; i < COUNT_OF(shares); i++) {
        const double value = (colour >> 8 * i & 0xFF) / 255.0;
        sum += shares[i] * (value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4));
    }
    return sum;
}

double contrast_of(Colour a, Colour b) {
    const double flare = 0.05;
    const double ratio = (luminance_of(a) + flare) / (luminance_of(b) + flare);
    return fmax(ratio, 1 / ratio);
}

/* The colour, made just so much darker or lighter that it has this contrast with its ground. */
static Colour standing_out(Colour colour, Colour ground, double contrast) {
    enum { STEPS = 10 };
    const Colour extreme =
        contrast_of(0x000000, ground) > contrast_of(0xFFFFFF, ground) ? 0x000000 : 0xFFFFFF;
    int step = 0;
    while (step < STEPS &&
           contrast_of(mixed(colour, extreme, (double)step / STEPS), ground) < contrast) {
        step++;
    }
    return mixed(colour, extreme, (double)step / STEPS);
}

/* From white to the darkest grey on which black text survives a photocopier. */
static Colour pale_grey_for(Colour colour) {
    return mixed(CLASS_GREYS[2], 0xFFFFFF,
                 0.8 * luminance_of(colour) + (colour == 0xFFFFFF ? 0.2 : 0));
}

static void wear_style(Look *look, ThemeName theme, LookPart part, const AuthorStyle *style) {
    const double contrast_of_lines = theme == THEME_DARK ? 4 : 1.8;
    static const double CONTRAST_OF_TEXT = 4.5;
    static const double BOLD = 1.8;      /* times the usual weight */
    static const double PALENESS = 0.75; /* of a group, on which labels and arrows must show */
    const Scheme *scheme = &SCHEMES[theme];
    const bool in_print = theme == THEME_PRINT;
    if (style->fill.given && part != PART_EDGE) {
        look->fill = in_print ? pale_grey_for(style->fill.colour) : style->fill.colour;
        const bool is_faint = contrast_of(look->fill, scheme->paper) < 1.3;
        look->fill = part == PART_GROUP && !is_faint ? mixed(look->fill, scheme->paper, PALENESS)
                                                     : look->fill;
    }
    if (style->line.given && !in_print) {
        look->line = standing_out(style->line.colour, scheme->paper, contrast_of_lines);
    }
    const Colour ground = look->fill == NO_COLOUR ? scheme->paper : look->fill;
    const bool has_own_text = style->text.given && !in_print;
    look->text = has_own_text ? style->text.colour : look->text;
    if (!has_own_text && contrast_of(look->text, ground) < CONTRAST_OF_TEXT) {
        look->text = scheme->paper;
    }
    look->text = standing_out(look->text, ground, CONTRAST_OF_TEXT);
    look->dashed = style->dash != DASH_NONE;
    look->dotted = style->dash == DASH_DOTTED;
    look->weight *= style->bold ? BOLD : 1;
}

Look look_of(ThemeName theme, LookPart part, Role role) {
    const Scheme *scheme = &SCHEMES[theme];
    Look look = plain_look(theme, part);
    if (role.style && role.emphasis == EMPHASIS_NONE && role.group == 0) {
        wear_style(&look, theme, part, role.style);
    }
    if (role.group > 0 && role.emphasis != EMPHASIS_REMOVED) {
        wear_class(&look, theme, part, role.group - 1);
    }
    if (role.emphasis == EMPHASIS_FOCUS || role.emphasis == EMPHASIS_NEW) {
        wear_accent(&look, theme, part, role);
    } else if (role.emphasis == EMPHASIS_REMOVED || role.emphasis == EMPHASIS_FAINT) {
        look.dashed = role.emphasis == EMPHASIS_REMOVED;
        look.line = look.line == NO_COLOUR
                        ? NO_COLOUR
                        : mixed(scheme->ghost, scheme->paper, look.dashed ? 0 : 0.3);
        look.text = scheme->ghost;
        look.weight = 1;
    } else if (role.emphasis == EMPHASIS_HIGHLIGHT) {
        wear_highlight(&look, theme, part);
    } else if (role.emphasis >= EMPHASIS_WAY_IN) {
        wear_way(&look, theme, part, role.emphasis);
    } else if (role.emphasis >= EMPHASIS_SHARED) {
        wear_difference(&look, theme, part, role.emphasis);
    }
    return look;
}

AuthorStyle style_in_theme(const AuthorStyle *style, ThemeName theme, LookPart part) {
    const Look plain = look_of(theme, part, (Role){0});
    const Look look = look_of(theme, part, (Role){.style = style});
    AuthorStyle own = *style;
    if (theme != THEME_COLOR) {
        own.line = (Tint){look.line != plain.line, look.line};
        own.fill.colour = look.fill;
    }
    if (theme != THEME_COLOR || !style->text.given) {
        own.text = (Tint){look.text != plain.text, look.text};
    }
    return own;
}

Look answer_look(ThemeName theme) {
    const Look fresh = look_of(theme, PART_NODE, (Role){.emphasis = EMPHASIS_NEW});
    return (Look){.fill = fresh.fill, .line = fresh.line, .text = theme_ink(theme), .weight = 1};
}

const char *emphasis_name(Emphasis emphasis) {
    static const char *const names[] = {NULL,        "focus",  "new",   "removed", "faint",
                                        NULL,        "shared", "first", "second",  "changed",
                                        "highlight", "in",     "out",   "bypass"};
    return names[emphasis];
}
