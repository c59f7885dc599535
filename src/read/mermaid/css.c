/* The CSS of `style`, `classDef` and `linkStyle`. */
#include "read/mermaid/chart.h"
#include "syntax/lists.h"
#include "syntax/number.h"
#include "syntax/style_text.h"

#include <math.h>
#include <string.h>

static double channel_of_hsl(const double hsl[3], double offset) {
    const double twelfth = fmod(offset + 12 + fmod(hsl[0], 360) / 30, 12);
    const double reach = hsl[1] * fmin(hsl[2], 1 - hsl[2]);
    return hsl[2] - reach * fmax(-1, fmin(1, fmin(twelfth - 3, 9 - twelfth)));
}

/* rgb(), rgba(), hsl() or hsla() */
static bool read_function(const char *name, const char *at, Tint *tint) {
    const bool is_hsl = is_one_of(name, "hsl|hsla");
    const double wholes[] = {is_hsl ? 1 : 255, is_hsl ? 100 : 255, is_hsl ? 100 : 255, 1};
    double parts[COUNT_OF(wholes)];
    for (size_t i = 0; i < COUNT_OF(wholes); i++) {
        parts[i] = take_number(&at);
        parts[i] /= *at == '%' ? 100 : wholes[i];
        at += strspn(at, "%deg\\ /");
    }
    if (!isfinite(parts[0] + parts[1] + parts[2])) {
        return false;
    }
    const double opacity = isnan(parts[3]) ? 1 : fmin(fmax(parts[3], 0), 1);
    const Colour colour =
        is_hsl ? colour_of_channels(channel_of_hsl(parts, 0), channel_of_hsl(parts, 8),
                                    channel_of_hsl(parts, 4))
               : colour_of_channels(parts[0], parts[1], parts[2]);
    *tint = (Tint){opacity > 0, mixed(0xFFFFFF, colour, opacity)};
    return true;
}

/* What only a browser can work out, such as var(--accent), is left out in silence. */
static bool read_css_colour(Arena *arena, const char *value, Tint *tint) {
    const char *bracket = strchr(value, '(');
    if (!bracket) {
        return read_colour(arena, value, tint) ||
               is_one_of(value, "|inherit|initial|unset|revert|currentColor");
    }
    const char *name = trimmed(arena, value, (size_t)(bracket - value));
    return !is_one_of(name, "rgb|rgba|hsl|hsla") || read_function(name, bracket + 1, tint);
}

static Tint tint_in(Chart *chart, const char *property, const char *value) {
    Tint tint = {0};
    if (!read_css_colour(chart->arena, value, &tint) && !chart->doubts[CHART_NO_COLOUR].message) {
        doubt_line(chart->reading, &chart->doubts[CHART_NO_COLOUR], chart_line(chart),
                   "the %s %s is no colour, and is left out like any other such; give a name such "
                   "as red, or #rrggbb",
                   quoted(chart->arena, property), quoted(chart->arena, value));
    }
    return tint;
}

static void apply_rule(Chart *chart, ChartLook *look, const char *property, const char *value) {
    static const double LONGEST_DOT = 2, BOLD_WIDTH = 2;
    const char *rule = text_format(chart->arena, "%s:%s", property, value);
    const double number = number_in(value);
    look->hidden |= is_one_of(rule, "display:none|opacity:0|visibility:hidden");
    look->no_outline |= is_one_of(rule, "stroke:none|stroke:transparent|stroke:#0000|"
                                        "stroke:#00000000|stroke:#ffffff00|stroke:#fff0|"
                                        "stroke-width:0|stroke-width:0px|stroke-opacity:0");
    const int known = word_index(property, "stroke|fill|color|stroke-dasharray|stroke-width");
    if (known == CSS_STROKE) {
        look->style.line = tint_in(chart, property, value);
    } else if (known == CSS_FILL) {
        look->style.fill = tint_in(chart, property, value);
    } else if (known == CSS_COLOR) {
        look->style.text = tint_in(chart, property, value);
    } else if (known == CSS_DASHES) {
        look->style.dash = number > LONGEST_DOT ? DASH_DASHED
                           : number > 0         ? DASH_DOTTED
                                                : DASH_NONE;
    } else if (known == CSS_WIDTH) {
        look->style.bold = number >= BOLD_WIDTH;
    } else {
        return;
    }
    look->sets[known] = true;
}

ChartLook look_of_css(Chart *chart, const char *css) {
    static const char HIGHLIGHTS[] = "stroke:#c8271b,stroke-width:3px|"
                                     "stroke:#000000,stroke-width:3px|"
                                     "stroke:#ff7a68,stroke-width:3px";
    ChartLook look = {0};
    if (chart->stamp.version && is_one_of(css, HIGHLIGHTS)) {
        return look;
    }
    const Strings rules = split_list(chart->arena, css, ",;");
    for (size_t i = 0; i < rules.count; i++) {
        const char *colon = strchr(rules.items[i], ':');
        if (colon) {
            /* `interpolate basis` may stand before the first property of a link. */
            const char *words =
                trimmed(chart->arena, rules.items[i], (size_t)(colon - rules.items[i]));
            apply_rule(chart, &look, strrchr(words, ' ') ? strrchr(words, ' ') + 1 : words,
                       trimmed(chart->arena, colon + 1, strcspn(colon + 1, "!")));
        }
    }
    return look;
}

void overlay_look(ChartLook *look, const ChartLook *over) {
    look->hidden |= over->hidden;
    look->no_outline |= over->no_outline;
    look->style.line = (over->sets[CSS_STROKE] ? over : look)->style.line;
    look->style.fill = (over->sets[CSS_FILL] ? over : look)->style.fill;
    look->style.text = (over->sets[CSS_COLOR] ? over : look)->style.text;
    look->style.dash = (over->sets[CSS_DASHES] ? over : look)->style.dash;
    look->style.bold = (over->sets[CSS_WIDTH] ? over : look)->style.bold;
    for (size_t i = 0; i < CSS_PROPERTIES; i++) {
        look->sets[i] |= over->sets[i];
    }
}
