/* The operations of a path that make a line, and the nodes that label it. */
#include "read/diagram/drawn.h"
#include "read/tikz/lengths.h"
#include "read/tikz/path.h"

#include <string.h>

typedef LIST(NodeSpec) Labels;

bool take_spot(Path *path, Spot *spot) {
    Parser *parser = path->parser;
    const bool moves_base = tex_take(&parser->cursor, "++");
    const bool relative = moves_base || tex_take(&parser->cursor, "+");
    const char *inside = tex_take_enclosed(&parser->cursor, "()");
    if (!inside) {
        return false;
    }
    *spot =
        inside[strspn(inside, TEX_BLANKS)] ? spot_of(parser, &path->settings, inside) : path->hub;
    if (relative) {
        spot->node = NONE;
        spot->point += path->base - path->settings.transform.origin;
    }
    path->base = relative && !moves_base ? path->base : spot->point;
    return true;
}

static void note_label_side(Stroke *stroke, const Settings *label) {
    const Vector way = point_along(&stroke->course, 1) - point_along(&stroke->course, 0);
    if (label->has_anchor) {
        const Vector upright = creal(way) < 0 ? -way : way;
        stroke->label_offset = -label->anchor * (label->sloped ? upright : 1);
    } else if (label->automatic_side != LABEL_SIDE_ANY) {
        const bool left = (label->automatic_side == LABEL_SIDE_LEFT) != label->swap;
        stroke->label_side = left ? LABEL_SIDE_LEFT : LABEL_SIDE_RIGHT;
    }
}

void label_stroke(Parser *parser, Stroke *stroke, size_t piece, const NodeSpec *label) {
    const Course last = {stroke->course.items + piece, stroke->course.count - piece, 0};
    const double part = isnan(label->settings.position) ? 0.5 : label->settings.position;
    const uint32_t index = add_node(parser, label, point_along(&last, part));
    TikzNode *node = &parser->picture.nodes.items[index];
    /* A state may be placed on a line too, but then it has a name for its edges. */
    if ((node->state && node->id && node->outlined) || node->coordinate) {
        return;
    }
    if (!stroke->label) {
        note_label_side(stroke, &label->settings);
    }
    add_stroke_label(&parser->picture, stroke, node);
}

/* Options and nodes, in any order, up to the target. */
static Labels take_labels(Parser *parser, Settings *settings) {
    Labels labels = {0};
    for (bool more = true; more;) {
        TexCursor ahead = parser->cursor;
        const TexWord command = tex_take_command(&ahead);
        if (tex_take(&parser->cursor, "node")) {
            PUSH(parser->arena, labels, take_node(parser, settings, false));
        } else if (tex_take(&parser->cursor, "coordinate")) {
            PUSH(parser->arena, labels, take_node(parser, settings, true));
        } else if (*command.name && !is_command(command, PATH_COMMANDS "|end")) {
            parser->cursor = ahead;
            if (!take_harmless_command(parser, command)) {
                take_unknown_command(parser, command);
            }
        } else {
            more = take_options(parser, settings);
        }
    }
    if (settings->path.label) {
        NodeSpec label = {.settings = settings_for_node(settings), .line = parser_line(parser)};
        apply_options(parser, &label.settings, "auto");
        apply_style(parser, &label.settings, "every edge quotes");
        apply_options(parser, &label.settings, settings->path.label_options);
        set_node_text(parser, &label, settings->path.label);
        PUSH(parser->arena, labels, label);
    }
    return labels;
}

static void add_labels(Parser *parser, Stroke *stroke, size_t piece, const Labels *labels) {
    for (size_t i = 0; i < labels->count; i++) {
        label_stroke(parser, stroke, piece, &labels->items[i]);
    }
}

static Spot take_target(Path *path) {
    Parser *parser = path->parser;
    Spot target = {.node = NONE, .point = NOWHERE};
    if (tex_take(&parser->cursor, "cycle")) {
        return path->joined ? path->own.items[path->own.count - 1].from : path->current;
    }
    if (tex_take(&parser->cursor, "plot") || !take_spot(path, &target)) {
        DOUBT(&parser->picture, DOUBT_LOOSE_END, parser_line(parser),
              "it is not understood where this edge or line ends, so it is left out; name the "
              "state, as in (q1)");
    }
    return target;
}

static Stroke new_stroke(Parser *parser, Spot from) {
    Stroke stroke = {.from = from, .bend = NAN, .loop_side = NAN, .line = parser_line(parser)};
    if (parser->open_conditions > 0) {
        note_condition(parser);
    }
    PUSH(parser->arena, stroke.course, from.point);
    return stroke;
}

void finish_stroke(Parser *parser, Stroke stroke, const Settings *settings) {
    stroke.head_at_start |= settings->head_at_start;
    stroke.head_at_end |= settings->head_at_end;
    const Tint text = stroke.style.text;
    stroke.style = paint_of(settings, false);
    stroke.style.text = text;
    stroke.as_written = after_as_written(own_comment_here(parser)) != NULL;
    stroke.dashed = settings->paint.dash != DASH_NONE;
    stroke.headless =
        !stroke.head_at_start && !stroke.head_at_end && (settings->heads_given || stroke.dashed);
    stroke.unseen = settings->unseen || !(settings->path.drawn || settings->foreign_style);
    PUSH(parser->arena, parser->picture.strokes, stroke);
}

/* A loop ignores its target, as in TikZ. */
void take_edge(Path *path) {
    Parser *parser = path->parser;
    Settings settings = path->settings;
    Stroke stroke = new_stroke(parser, path->hub);
    const Vector base = path->base;
    settings.path.drawn = true;
    settings.foreign_style = false;
    apply_style(parser, &settings, "every edge");
    const Labels labels = take_labels(parser, &settings);
    const Spot target = take_target(path);
    stroke.to = settings.path.loop ? stroke.from : target;
    path->base = base;
    add_connection(parser, &stroke, &settings.path, stroke.to);
    add_labels(parser, &stroke, 0, &labels);
    finish_stroke(parser, stroke, &settings);
}

/* A stroke runs on through bare points, and ends at a node. */
static Stroke *continued_stroke(Path *path) {
    if (!path->joined || path->current.node != NONE || path->current.missing) {
        PUSH(path->parser->arena, path->own, new_stroke(path->parser, path->current));
    }
    Stroke *stroke = &path->own.items[path->own.count - 1];
    path->piece = stroke->course.count - 1;
    return stroke;
}

static void arrive(Path *path, Stroke *stroke, Spot target, const Labels *labels) {
    path->hub = path->current = stroke->to = target;
    path->joined = true;
    add_labels(path->parser, stroke, path->piece, labels);
}

void take_to(Path *path) {
    Settings settings = path->settings;
    apply_style(path->parser, &settings, "every to");
    const Labels labels = take_labels(path->parser, &settings);
    Spot target = take_target(path);
    target = settings.path.loop ? path->current : target;
    Stroke *stroke = continued_stroke(path);
    add_connection(path->parser, stroke, &settings.path, target);
    arrive(path, stroke, target, &labels);
}

void take_line(Path *path, const char *sign) {
    Arena *arena = path->parser->arena;
    const Labels labels = take_labels(path->parser, &path->settings);
    const Vector start = path->current.point;
    const Spot target = take_target(path);
    Stroke *stroke = continued_stroke(path);
    if (text_equal(sign, "-|")) {
        PUSH(arena, stroke->course, vector_of(creal(target.point), cimag(start)));
    } else if (text_equal(sign, "|-")) {
        PUSH(arena, stroke->course, vector_of(creal(start), cimag(target.point)));
    }
    PUSH(arena, stroke->course, target.point);
    arrive(path, stroke, target, &labels);
}

/* .. controls (a) and (b) .. (c), where a relative second control counts from the end. */
void take_curve(Path *path) {
    TexCursor *cursor = &path->parser->cursor;
    const Vector base = path->base;
    Spot first = {.point = NOWHERE};
    tex_take(cursor, "controls");
    take_spot(path, &first);
    Spot second = first;
    bool from_end = false;
    if (tex_take(cursor, "and")) {
        tex_skip_blanks(cursor);
        from_end = *cursor->at == '+';
        path->base = 0;
        take_spot(path, &second);
    }
    tex_take(cursor, "..");
    path->base = base;
    const Labels labels = take_labels(path->parser, &path->settings);
    const Spot target = take_target(path);
    Stroke *stroke = continued_stroke(path);
    add_cubic(path->parser->arena, &stroke->course, first.point,
              second.point + (from_end ? target.point : 0), target.point);
    arrive(path, stroke, target, &labels);
}

/* arc (first:last:radius), or the same as options. */
void take_arc(Path *path) {
    Parser *parser = path->parser;
    Settings settings = path->settings;
    const char *numbers =
        take_options(parser, &settings) ? NULL : tex_take_enclosed(&parser->cursor, "()");
    const char *second = numbers ? strchr(numbers, ':') : NULL;
    const char *third = second ? strchr(second + 1, ':') : NULL;
    if (third) {
        settings.path.first =
            quantity_of(text_slice(parser->arena, numbers, (size_t)(second - numbers))).value;
        settings.path.last =
            quantity_of(text_slice(parser->arena, second + 1, (size_t)(third - second - 1))).value;
        settings.path.radius = length_of(third + 1, cabs(settings.x_unit));
    }
    Stroke *stroke = continued_stroke(path);
    add_arc(parser->arena, &stroke->course, &settings);
    path->base = point_along(&stroke->course, 1);
    arrive(path, stroke, (Spot){.node = NONE, .point = path->base}, &(Labels){0});
}
