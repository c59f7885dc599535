/* A node: its options, its name, its text and its place. */
#include "base/utf8.h"
#include "read/diagram/drawn.h"
#include "read/tikz/overlays.h"
#include "read/tikz/parser.h"
#include "syntax/stamp.h"
#include "syntax/tex_plain.h"

#include <string.h>

/* Of 10 pt text, in points. */
static const double LETTER_WIDTH = 5, LINE_HEIGHT = 9, INNER_SEPARATION = 3.3;

void set_node_text(Parser *parser, NodeSpec *spec, const char *tex) {
    const char *comment = own_comment_here(parser);
    const char *remark = after_as_written(comment);
    const char *exact =
        comment ? exact_reading(parser->arena, remark ? remark : comment, tex) : NULL;
    if (exact) {
        spec->text = exact;
        spec->shown = remark ? tex_node_to_plain(parser->arena, tex, (Location){0}).text : NULL;
        return;
    }
    const PlainTex plain =
        text_on_last_slide(&parser->picture, tex_tidy(parser->arena, tex, strlen(tex)), spec->line);
    spec->text = plain.text;
    spec->unknown = plain.unknown;
}

static bool take_node_part(Parser *parser, Settings *settings) {
    TexCursor *cursor = &parser->cursor;
    if (take_options(parser, settings)) {
        return true;
    }
    const bool placed = tex_take(cursor, "at");
    const bool relative = placed && (tex_take(cursor, "++") || tex_take(cursor, "+"));
    const char *inside = settings->node.name && !placed && settings->node.coordinate
                             ? NULL
                             : tex_take_enclosed(cursor, "()");
    if (placed) {
        settings->node.has_place = true;
        settings->node.place =
            inside && !relative ? spot_of(parser, settings, inside).point : NOWHERE;
    } else if (inside) {
        settings->node.name = tex_tidy(parser->arena, inside, strlen(inside));
    }
    return placed || inside;
}

/* A blank state may have its name beside it, by `label=` or in quotes. */
static void take_outside_name(Parser *parser, NodeSpec *spec) {
    const NodeSettings *node = &spec->settings.node;
    const char *tex = node->outside_text ? node->outside_text : spec->settings.path.label;
    if (tex && *spec->text == '\0' &&
        (node->outlined || node->filled || spec->settings.foreign_style)) {
        set_node_text(parser, spec, tex);
        spec->name_is_outside = true;
        spec->text = is_start_caption(spec->text) && !node->state ? "" : spec->text;
    }
}

NodeSpec take_node(Parser *parser, const Settings *path, bool coordinate) {
    NodeSpec spec = {.settings = settings_for_node(path), .text = "", .line = parser_line(parser)};
    NodeSettings *node = &spec.settings.node;
    node->coordinate = coordinate;
    node->matrix = path->node.matrix;
    apply_style(parser, &spec.settings, "every node");
    while (!node->contents && take_node_part(parser, &spec.settings)) {
    }
    if (coordinate) {
        return spec;
    }
    if (node->matrix) {
        const size_t line = parser_line(parser);
        spec.cells = tex_cursor(parser->arena, tex_take_enclosed(&parser->cursor, "{}"), line);
        node->coordinate = true;
        return spec;
    }
    const char *tex = node->contents ? node->contents : tex_take_enclosed(&parser->cursor, "{}");
    if (tex) {
        set_node_text(parser, &spec, tex);
        take_outside_name(parser, &spec);
    } else {
        note_obstacle(&parser->picture, spec.line,
                      "this node is not understood; write it as \\node[options] (name) {text}");
    }
    return spec;
}

static Vector corner_of(const NodeSpec *spec) {
    size_t lines = 0;
    size_t widest = 0;
    size_t width = 0;
    for (const char *at = spec->name_is_outside ? "" : spec->text; *at;) {
        lines += width == 0;
        width = utf8_next(&at) == '\n' ? 0 : width + 1;
        widest = width > widest ? width : widest;
    }
    Vector corner = vector_of((double)widest * LETTER_WIDTH / 2 + INNER_SEPARATION,
                              (double)lines * LINE_HEIGHT / 2 + INNER_SEPARATION);
    if (spec->settings.node.round) {
        corner = vector_of(cabs(corner), cabs(corner));
    }
    const Vector least = spec->settings.minimum_size / 2;
    return vector_of(fmax(creal(corner), creal(least)), fmax(cimag(corner), cimag(least)));
}

static Vector centre_of(const Settings *settings, const TikzNode *node, Vector place) {
    const Vector offset = settings->node.shift + settings->node.steps * settings->spacing.vertical -
                          border_offset(node, settings->anchor);
    return (settings->node.has_place ? settings->node.place : place) +
           (settings->transform_shape ? turned_by(settings->transform, offset) : offset);
}

static void follow_style_name(Parser *parser, const NodeSettings *options, TikzNode *node) {
    const bool accepting = options->suggests_accepting && !node->accepting;
    const bool initial = options->suggests_initial && !node->initial;
    if (accepting || initial) {
        DOUBT(&parser->picture, DOUBT_STYLE_NAME, node->line,
              "the style %s is not defined in this file, and by its name is taken to mean `%s`; "
              "define it here with \\tikzset",
              quoted(parser->arena, options->suggestive_style),
              accepting ? "accepting" : "initial");
    }
    node->accepting |= accepting;
    node->initial |= initial;
}

static TikzNode node_of(Parser *parser, const NodeSpec *spec, Vector place) {
    Settings settings = spec->settings;
    const NodeSettings *options = &settings.node;
    if (options->on_chain && parser->last_chained != NONE && !options->has_place) {
        const Spot last = {.node = parser->last_chained,
                           .point = parser->picture.nodes.items[parser->last_chained].centre};
        place_beside(parser, &settings, last, settings.chain_step, settings.spacing);
    }
    const bool seen = !settings.unseen && !options->fit;
    const bool outlined = seen && (options->outlined || options->filled);
    const AuthorStyle paint = paint_of(&settings, options->filled);
    TikzNode node = {.id = options->name,
                     .text = settings.unseen ? "" : spec->text,
                     .unknown = spec->unknown,
                     .shown = spec->shown,
                     .style = style_copy(parser->arena, &paint),
                     .line = spec->line,
                     .strokes_before = parser->picture.strokes.count,
                     .corner = options->coordinate ? 0 : corner_of(spec),
                     .start_side = settings.start_side,
                     .state = seen && options->state && (outlined || *spec->text != '\0'),
                     .initial = seen && options->initial,
                     .accepting = seen && (options->accepting || settings.doubled),
                     .round = options->round,
                     .outlined = outlined,
                     .name_is_outside = spec->name_is_outside,
                     .maybe_outlined = seen && settings.foreign_style,
                     .coordinate = options->coordinate};
    node.centre = centre_of(&settings, &node, place);
    if (seen) {
        follow_style_name(parser, options, &node);
    }
    return node;
}

/* A node that is drawn again in its place, as slides do to highlight it, is still one node. */
static uint32_t redraw(Parser *parser, const TikzNode *node) {
    const uint32_t name = node->id ? names_find(&parser->node_names, node->id) : NONE;
    TikzNode *old = name == NONE ? NULL : &parser->picture.nodes.items[parser->named.items[name]];
    if (!old || old->coordinate || old->absorbed || !(cabs(old->centre - node->centre) < 1)) {
        return NONE;
    }
    old->text = *node->text ? node->text : old->text;
    old->style = node->style ? node->style : old->style;
    old->state |= node->state;
    old->initial |= node->initial;
    old->accepting |= node->accepting;
    old->outlined |= node->outlined;
    return parser->named.items[name];
}

void name_node(Parser *parser, const char *name, uint32_t node) {
    const uint32_t id = names_add(&parser->node_names, name);
    if (id == parser->named.count) {
        PUSH(parser->arena, parser->named, node);
    }
    parser->named.items[id] = node;
}

static void add_frame(Parser *parser, const Settings *settings, uint32_t index) {
    TikzNode *node = &parser->picture.nodes.items[index];
    TikzFrame frame = {.label_node = index, .style = node->style, .line = node->line};
    TexCursor cursor = tex_cursor(parser->arena, settings->node.fit, 0);
    for (const char *inside; (inside = tex_take_enclosed(&cursor, "()")) != NULL;) {
        const char *name = tex_tidy(parser->arena, inside, strlen(inside));
        uint32_t known = names_find(&parser->node_names, name);
        if (known == NONE) {
            known = names_find(&parser->node_names,
                               text_slice(parser->arena, name, strcspn(name, ".")));
        }
        if (known != NONE) {
            PUSH(parser->arena, frame.fitted, parser->named.items[known]);
        }
    }
    PUSH(parser->arena, parser->picture.frames, frame);
    node->frame = (uint32_t)parser->picture.frames.count;
}

uint32_t add_node(Parser *parser, const NodeSpec *spec, Vector place) {
    const TikzNode node = node_of(parser, spec, place);
    if (parser->open_conditions > 0) {
        note_condition(parser);
    }
    uint32_t index = redraw(parser, &node);
    if (index == NONE) {
        index = (uint32_t)parser->picture.nodes.count;
        PUSH(parser->arena, parser->picture.nodes, node);
    }
    const NodeSettings *options = &spec->settings.node;
    if (options->fit && (options->outlined || options->filled) && !spec->settings.unseen) {
        add_frame(parser, &spec->settings, index);
    }
    if (node.id) {
        name_node(parser, node.id, index);
    }
    for (size_t i = 0; i < spec->settings.node.aliases.count; i++) {
        name_node(parser, spec->settings.node.aliases.items[i], index);
    }
    parser->last_chained = spec->settings.node.on_chain ? index : parser->last_chained;
    return index;
}
