/* One path, from its command to its semicolon. */
#include "read/tikz/path.h"

#include "read/tikz/lengths.h"

#include <string.h>

static void move_to(Path *path, Spot spot) {
    path->hub = path->current = spot;
    path->joined = false;
}

/* One with a position, such as `midway`, labels the line before it. */
static void take_path_node(Path *path, bool coordinate) {
    Parser *parser = path->parser;
    const NodeSpec spec = take_node(parser, &path->settings, coordinate);
    if (spec.cells.at) {
        path->matrix = spec;
    }
    if (path->joined && !isnan(spec.settings.position)) {
        label_stroke(parser, &path->own.items[path->own.count - 1], path->piece, &spec);
        return;
    }
    const uint32_t index = add_node(parser, &spec, path->current.point);
    const TikzNode *node = &parser->picture.nodes.items[index];
    if (!node->coordinate && (node->id || node->state || path->current.node == NONE)) {
        path->hub = (Spot){.node = index, .point = node->centre};
    }
}

static void take_circle(Path *path) {
    Parser *parser = path->parser;
    Settings settings = path->settings;
    const char *size =
        take_options(parser, &settings) ? NULL : tex_take_enclosed(&parser->cursor, "()");
    const double radius = (size ? length_of(size, cabs(settings.x_unit)) : settings.path.radius) *
                          cabs(settings.transform.x);
    const AuthorStyle paint = paint_of(&settings, settings.path.filled);
    if (settings.path.drawn && radius > 0 && is_known(radius) && is_known(path->current.point)) {
        PUSH(parser->arena, parser->picture.nodes,
             (TikzNode){.text = "",
                        .style = style_copy(parser->arena, &paint),
                        .line = parser_line(parser),
                        .centre = path->current.point,
                        .corner = vector_of(radius, radius),
                        .accepting = settings.doubled,
                        .round = true,
                        .outlined = true,
                        .circle = true});
    }
}

/* Its label is the next node, unless another frame comes first. */
static void add_our_frame(Parser *parser, const Settings *settings, Vector from, Vector to) {
    Picture *picture = &parser->picture;
    const AuthorStyle paint = paint_of(settings, settings->path.filled);
    TikzFrame *last =
        picture->frames.count > 0 ? &picture->frames.items[picture->frames.count - 1] : NULL;
    if (last && last->label_node == picture->nodes.count) {
        last->label_node = SIZE_MAX;
    }
    PUSH(parser->arena, picture->frames,
         (TikzFrame){.corners = {from, to},
                     .label_node = picture->nodes.count,
                     .style = style_copy(parser->arena, &paint),
                     .line = parser_line(parser)});
}

/* A shape that is no arrow, up to its far corner. */
static void take_shape(Path *path) {
    Settings settings = path->settings;
    Spot corner = path->current;
    take_options(path->parser, &settings);
    while (tex_take(&path->parser->cursor, "node")) {
        take_node(path->parser, &settings, false);
    }
    take_spot(path, &corner);
    if (settings.path.is_our_frame) {
        add_our_frame(path->parser, &settings, path->current.point, corner.point);
    }
    move_to(path, corner);
}

static void skip_to_semicolon(Parser *parser) {
    parser->cursor.at = tex_find(parser->cursor.at, ";}");
}

static void note_unread(Parser *parser, const char *operation) {
    note_obstacle(&parser->picture, parser_line(parser),
                  text_format(parser->arena,
                              "`%s` may draw states or edges, and is not read; write them with "
                              "\\node and edge",
                              operation));
}

static void skip_unknown_operation(Parser *parser) {
    const char *word =
        text_slice(parser->arena, parser->cursor.at, strcspn(parser->cursor.at, TEX_BLANKS "[({;"));
    if (is_one_of(word, "child|graph|let")) {
        note_unread(parser, word);
    } else {
        DOUBT(&parser->picture, DOUBT_UNKNOWN_COMMAND, parser_line(parser),
              "%s is not understood in a path, so any state or edge from here to the semicolon is "
              "missing; write them with \\node and edge",
              quoted(parser->arena, word));
    }
    skip_to_semicolon(parser);
}

static bool take_line_operation(Path *path) {
    static const char *const signs[] = {"--", "-|", "|-"};
    TexCursor *cursor = &path->parser->cursor;
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        if (tex_take(cursor, signs[i])) {
            take_line(path, signs[i]);
            return true;
        }
    }
    if (tex_take(cursor, "edge")) {
        take_edge(path);
    } else if (tex_take(cursor, "to")) {
        take_to(path);
    } else if (tex_take(cursor, "..")) {
        take_curve(path);
    } else if (tex_take(cursor, "arc")) {
        take_arc(path);
    } else {
        return false;
    }
    return true;
}

static void take_operation(Path *path) {
    Parser *parser = path->parser;
    TexCursor *cursor = &parser->cursor;
    Spot spot;
    if (take_spot(path, &spot)) {
        move_to(path, spot);
    } else if (tex_take(cursor, "node")) {
        take_path_node(path, false);
    } else if (tex_take(cursor, "coordinate")) {
        take_path_node(path, true);
    } else if (tex_take(cursor, "circle") || tex_take(cursor, "ellipse")) {
        take_circle(path);
    } else if (tex_take(cursor, "rectangle") || tex_take(cursor, "grid")) {
        take_shape(path);
    } else if (tex_take(cursor, "foreach")) {
        take_foreach(parser);
    } else if (!take_line_operation(path) && !take_options(parser, &path->settings)) {
        skip_unknown_operation(parser);
    }
}

/* Returns false where the next path begins, since a semicolon is easily forgotten. */
static bool take_command(Parser *parser) {
    TexCursor ahead = parser->cursor;
    const TexWord command = tex_take_command(&ahead);
    if (is_command(command, PATH_COMMANDS "|begin|end")) {
        return false;
    }
    parser->cursor = ahead;
    if (is_command(command, "foreach")) {
        take_foreach(parser);
    } else if (!take_harmless_command(parser, command)) {
        take_unknown_command(parser, command);
    }
    return true;
}

static void take_operations(Path *path) {
    TexCursor *cursor = &path->parser->cursor;
    descend(path->parser);
    for (bool open = true; open;) {
        tex_skip_blanks(cursor);
        if (strchr(";}", *cursor->at)) {
            open = false;
        } else if (tex_take(cursor, "{")) {
            const Settings outer = path->settings;
            take_operations(path);
            tex_take(cursor, "}");
            path->settings = outer;
        } else if (*cursor->at == '\\') {
            open = take_command(path->parser);
        } else {
            take_operation(path);
        }
    }
    path->parser->depth--;
}

static bool is_triangle(const Stroke *stroke) {
    const Course *course = &stroke->course;
    return course->count == 3 || (course->count == 4 && course->items[3] == course->items[0]);
}

static void finish_path(Path *path) {
    Picture *picture = &path->parser->picture;
    for (size_t i = 0; i < path->own.count; i++) {
        const Stroke *stroke = &path->own.items[i];
        const Vector *corners = stroke->course.items;
        if (path->settings.path.filled && stroke->from.node == NONE && is_triangle(stroke)) {
            PUSH(path->parser->arena, picture->arrowheads,
                 (Arrowhead){{corners[0], corners[1], corners[2]}, picture->strokes.count});
        } else {
            finish_stroke(path->parser, *stroke, &path->settings);
        }
    }
}

NodeSpec take_path(Parser *parser, TexWord command, const Settings *scope) {
    Path path = {.parser = parser, .settings = settings_for_path(scope)};
    path.base = scope->transform.origin;
    move_to(&path, (Spot){.node = NONE, .point = path.base});
    take_overlay(parser);
    path.settings.path.drawn = is_command(command, "draw|filldraw|shadedraw");
    path.settings.path.filled = is_command(command, "fill|filldraw");
    apply_style(parser, &path.settings, "every path");
    if (is_command(command, "graph|pic|chainin")) {
        note_unread(parser, command.name);
        skip_to_semicolon(parser);
    } else if (is_command(command, "node|coordinate|matrix")) {
        path.settings.node.matrix = is_command(command, "matrix");
        take_path_node(&path, is_command(command, "coordinate"));
        path.settings.node.matrix = false;
    }
    take_operations(&path);
    tex_take(&parser->cursor, ";");
    finish_path(&path);
    return path.matrix;
}
