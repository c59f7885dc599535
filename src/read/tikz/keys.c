/* The options that say what a node or a line is. */
#include "read/tikz/lengths.h"
#include "read/tikz/parser.h"

#include <string.h>
#include <strings.h>

/* Known to change only the look. */
static const char LOOKS[] =
    "thin|very thin|ultra thin|thick|very thick|ultra thick|semithick|rounded corners|"
    "sharp corners|black|red|green|blue|cyan|magenta|yellow|gray|darkgray|lightgray|brown|lime|"
    "olive|orange|pink|purple|teal|violet|white|text centered|overlay|remember picture|baseline|"
    "allow upside down|use as bounding box|clip";

static bool starts_with_any(const char *text, const char *list) {
    while (*list) {
        const size_t size = strcspn(list, "|");
        if (strncasecmp(text, list, size) == 0) {
            return true;
        }
        list += size + (list[size] == '|');
    }
    return false;
}

typedef enum { TIP_NONE, TIP_HEAD, TIP_ORNAMENT, TIP_UNKNOWN } Tip;

/* `sign` is the one of < and > that points outwards at this end. */
static Tip tip_named(const char *name, char sign) {
    name += strspn(name, "{ ");
    if (strchr(name, sign) ||
        starts_with_any(name, "stealth|latex|triangle|open triangle|angle|straight barb|arc barb|"
                              "classical|computer modern|implies|to[|to}") ||
        is_one_of(name, "to")) {
        return TIP_HEAD;
    }
    if (starts_with_any(name, "bracket|parenthesis|rectangle|ellipse|hooks|rays|tee barb")) {
        return TIP_ORNAMENT;
    }
    const bool other = strchr("<>|*()[]", *name) || is_one_of(name, "o") ||
                       starts_with_any(name, "circle|bar|square|diamond");
    return other ? TIP_NONE : TIP_UNKNOWN;
}

/* The tips of arrows.meta have capitals, which the names of styles seldom have. */
static bool may_be_tip(const char *name) {
    return *name == '{' || (*name >= 'A' && *name <= 'Z');
}

/* An ornament shows the direction only where the other end has nothing that could. */
static bool is_head(Tip tip, Tip opposite) {
    return tip == TIP_ORNAMENT ? opposite == TIP_NONE : tip != TIP_NONE;
}

/* ->, <->, -latex or {Stealth[round]}-, but not a style such as my-edge. */
static bool apply_arrows(Parser *parser, Settings *settings, const char *text) {
    const char *dash = tex_find(text, "-");
    if (*dash == '\0') {
        return false;
    }
    const Tip start = tip_named(text_slice(parser->arena, text, (size_t)(dash - text)), '<');
    const Tip end = tip_named(dash + 1, '>');
    const bool is_style = definition_of(parser->definitions, text).body != NULL;
    if ((is_style && (start >= TIP_ORNAMENT || end >= TIP_ORNAMENT)) ||
        (start == TIP_UNKNOWN && !may_be_tip(text) && dash[1] != '\0') ||
        (end == TIP_UNKNOWN && !may_be_tip(dash + 1) && dash > text)) {
        return false;
    }
    settings->head_at_start = is_head(start, end);
    settings->head_at_end = is_head(end, start);
    settings->heads_given = true;
    return true;
}

static bool apply_automata_key(Settings *settings, const char *key, const char *value) {
    enum { STATE_SIZE = 25 };
    NodeSettings *node = &settings->node;
    if (is_one_of(key, "state|state with output|state without output")) {
        node->state = node->round = node->outlined = true;
        settings->minimum_size = vector_of(STATE_SIZE, STATE_SIZE);
        settings->implied_style = "every state";
    } else if (is_one_of(key, "initial|initial by arrow|initial by diamond")) {
        node->initial = true;
    } else if (is_one_of(key, "initial above|initial below|initial left|initial right")) {
        node->initial = true;
        settings->start_side = degrees_of(direction_named(strchr(key, ' ') + 1));
    } else if (value && text_equal(key, "initial where")) {
        settings->start_side = degrees_of(direction_named(value));
    } else if (is_one_of(key, "accepting|accepting by double|accepting by arrow|accepting above|"
                              "accepting below|accepting left|accepting right")) {
        node->accepting = true;
    } else {
        return is_one_of(key, "initial text|accepting text");
    }
    return true;
}

static bool apply_curve_key(Settings *settings, const char *key, const char *value) {
    enum { HALF_LOOP = 15 };
    PathSettings *path = &settings->path;
    const double number = value ? quantity_of(value).value : NAN;
    if (is_one_of(key, "bend left|bend right")) {
        settings->bend_angle = value && *value ? number : settings->bend_angle;
        path->bend = is_one_of(key, "bend left") ? settings->bend_angle : -settings->bend_angle;
        path->out = path->in = NAN;
    } else if (text_equal(key, "bend angle")) {
        settings->bend_angle = number;
    } else if (text_equal(key, "out")) {
        path->out = number;
    } else if (text_equal(key, "in")) {
        path->in = number;
    } else if (text_equal(key, "relative")) {
        path->relative = !value || !text_equal(value, "false");
    } else if (is_one_of(key, "loop|loop above|loop below|loop left|loop right")) {
        if (strchr(key, ' ')) {
            const double side = degrees_of(direction_named(strchr(key, ' ') + 1));
            path->out = side + HALF_LOOP;
            path->in = side - HALF_LOOP;
        }
        path->loop = settings->head_at_end = true;
        settings->implied_style = "every loop";
    } else {
        return false;
    }
    return true;
}

static bool apply_label_key(Parser *parser, Settings *settings, const char *key,
                            const char *value) {
    PathSettings *path = &settings->path;
    if (value && is_one_of(key, "edge label|edge label'")) {
        if (path->label) {
            note_obstacle(&parser->picture, parser_line(parser),
                          "this edge has two labels among its options; join them in one");
        }
        path->label = value;
        path->label_options = text_ends_with(key, "'") ? "swap" : "";
    } else if (value && text_equal(key, "edge node")) {
        TexCursor cursor = tex_cursor(parser->arena, value, 0);
        tex_take(&cursor, "node");
        const char *options = tex_take_enclosed(&cursor, "[]");
        tex_take_enclosed(&cursor, "()");
        apply_label_key(parser, settings, "edge label", tex_take_argument(&cursor));
        path->label_options = options ? options : "";
    } else if (text_equal(key, "auto")) {
        const int side = word_index(value ? value : "left", "false|left|right");
        settings->automatic_side = side < 0 ? LABEL_SIDE_ANY : (LabelSide)side;
        settings->has_anchor = false;
    } else if (is_one_of(key, "swap|'")) {
        settings->swap = !settings->swap;
    } else if (text_equal(key, "sloped")) {
        settings->sloped = true;
    } else if (value && text_equal(key, "pos")) {
        settings->position = quantity_of(value).value;
    } else {
        static const double parts[] = {0, 0.125, 0.25, 0.5, 0.75, 0.875, 1};
        const int place = word_index(
            key, "at start|very near start|near start|midway|near end|very near end|at end");
        settings->position = place < 0 ? settings->position : parts[place];
        return place >= 0;
    }
    return true;
}

static bool apply_ink_key(Settings *settings, const char *key, const char *value) {
    const bool seen = !value || !is_one_of(value, "none|white");
    if (text_equal(key, "draw")) {
        settings->node.outlined = settings->path.drawn = seen;
    } else if (text_equal(key, "fill")) {
        settings->node.filled = settings->path.filled = seen;
    } else if (is_one_of(key, "double|double distance|double distance between line centers|"
                              "double equal sign distance")) {
        settings->doubled = !value || !text_equal(value, "none");
    } else if (text_ends_with(key, "dashed") || text_ends_with(key, "dotted") ||
               text_equal(key, "solid")) {
        settings->paint.dash = text_equal(key, "solid") ? DASH_NONE
                               : strstr(key, "dash")    ? DASH_DASHED
                                                        : DASH_DOTTED;
    } else if (value && text_equal(key, "opacity")) {
        settings->unseen = quantity_of(value).value == 0;
    } else if (text_equal(key, "transparent")) {
        settings->unseen = true;
    } else {
        return is_one_of(key, LOOKS) || strchr(key, '!');
    }
    return true;
}

/* The text of [options]side:text. */
static const char *outside_text(Arena *arena, const char *label) {
    TexCursor cursor = tex_cursor(arena, label, 0);
    tex_take_enclosed(&cursor, "[]");
    const char *colon = tex_find(cursor.at, ":$");
    return *colon == ':' ? colon + 1 : cursor.at;
}

static bool apply_shape_key(Parser *parser, Settings *settings, const char *key,
                            const char *value) {
    NodeSettings *node = &settings->node;
    const char *shape = value && text_equal(key, "shape") ? value : key;
    if (is_one_of(shape, "circle|ellipse|circle split|ellipse split|rounded rectangle")) {
        node->round = true;
    } else if (is_one_of(shape, "rectangle|rectangle split|diamond")) {
        node->round = false;
    } else if (text_equal(shape, "coordinate")) {
        node->coordinate = true;
    } else if (is_one_of(key, "matrix|matrix of nodes|matrix of math nodes")) {
        node->matrix = true;
        node->cells_are_nodes |= text_ends_with(key, "nodes");
        node->cells_are_maths |= text_ends_with(key, "math nodes");
    } else if (text_equal(key, "fit")) {
        node->fit = value ? value : "";
    } else if (value && text_equal(key, "name")) {
        node->name = value;
    } else if (value && text_equal(key, "alias")) {
        PUSH(parser->arena, node->aliases, value);
    } else if (value && is_one_of(key, "label|pin")) {
        node->outside_text = outside_text(parser->arena, value);
    } else if (value && text_equal(key, "node contents")) {
        node->contents = value;
    } else if (text_equal(key, "join")) {
        note_obstacle(&parser->picture, parser_line(parser),
                      "the option `join` draws edges that are not read; write each with `edge`");
    } else {
        return false;
    }
    return true;
}

bool apply_key(Parser *parser, Settings *settings, const char *key, const char *value) {
    if (value && text_equal(key, "arrows")) {
        return apply_arrows(parser, settings, value);
    }
    if (apply_automata_key(settings, key, value)) {
        return true;
    }
    const bool colours = apply_colour_key(parser, settings, key, value);
    return (colours && !value) || (!value && apply_arrows(parser, settings, key)) ||
           apply_curve_key(settings, key, value) || apply_label_key(parser, settings, key, value) ||
           apply_ink_key(settings, key, value) || apply_shape_key(parser, settings, key, value) ||
           colours;
}
