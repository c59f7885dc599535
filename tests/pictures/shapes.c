#include "pictures/shapes.h"

#include "pictures/lettering.h"

#include <expat.h>
#include <stdlib.h>
#include <string.h>

enum { DEEPEST_NESTING = 16, PIECES_OF_A_CURVE = 24 };

/* An open element, with what its children inherit. */
typedef struct {
    Shape *shape; /* NULL for one that paints nothing, such as <title> */
    Paint paint;  /* in the element's own units */
    Point origin;
    double scale;
} Level;

typedef struct {
    Arena *arena;
    Level levels[DEEPEST_NESTING];
    size_t depth;
    const Shape *root;
} SvgReader;

static const char *attribute(const char **attributes, const char *name) {
    for (; *attributes; attributes += 2) {
        if (text_equal(attributes[0], name)) {
            return attributes[1];
        }
    }
    return NULL;
}

static const char *required(const char **attributes, const char *name) {
    const char *value = attribute(attributes, name);
    if (!value) {
        fail_msg("an element of the SVG lacks its attribute %s", name);
    }
    return value;
}

static double number(const char **attributes, const char *name, double otherwise) {
    const char *value = attribute(attributes, name);
    return value ? strtod(value, NULL) : otherwise;
}

static Colour colour(const char **attributes, const char *name, Colour otherwise) {
    const char *value = attribute(attributes, name);
    if (!value) {
        return otherwise;
    }
    return *value == '#' ? (Colour)strtoul(value + 1, NULL, 16) : NO_COLOUR;
}

static double next_number(const char **cursor) {
    char *end = NULL;
    const double value = strtod(*cursor, &end);
    if (end == *cursor || !isfinite(value)) {
        fail_msg("a number was expected in the SVG at \"%.40s\"", *cursor);
    }
    *cursor = end + strspn(end, " ,");
    return value;
}

static Point next_pair(const char **cursor) {
    const double x = next_number(cursor);
    return (Point){x, next_number(cursor)};
}

static Point on_page(const Level *level, Point point) {
    return plus(level->origin, times(point, level->scale));
}

static void apply_transform(Level *level, const char *at) {
    while (at && *at) {
        const char *arguments = strchr(at, '(') + 1;
        if (text_starts_with(at, "translate(")) {
            level->origin = on_page(level, next_pair(&arguments));
        } else if (text_starts_with(at, "scale(")) {
            level->scale *= next_number(&arguments);
        }
        if (*arguments != ')') {
            fail_msg("only translations and uniform scales are read, not %s", at);
        }
        at = arguments + strspn(arguments, ") ");
    }
}

static void apply_paint(Paint *paint, const char **attributes) {
    const char *dashes = attribute(attributes, "stroke-dasharray");
    const char *anchor = attribute(attributes, "text-anchor");
    const char *weight = attribute(attributes, "font-weight");
    paint->fill = colour(attributes, "fill", paint->fill);
    paint->stroke = colour(attributes, "stroke", paint->stroke);
    paint->opacity = number(attributes, "fill-opacity", paint->opacity);
    paint->stroke_width = number(attributes, "stroke-width", paint->stroke_width);
    paint->font_size = number(attributes, "font-size", paint->font_size);
    paint->anchor = anchor ? word_index(anchor, "start|middle|end") / 2.0 : paint->anchor;
    paint->bold = weight ? text_equal(weight, "bold") : paint->bold;
    for (size_t i = 0; dashes && i < COUNT_OF(paint->dashes); i++) {
        paint->dashes[i] = next_number(&dashes);
    }
}

static Paint paint_on_page(const Level *level) {
    Paint paint = level->paint;
    paint.stroke_width *= level->scale;
    paint.font_size *= level->scale;
    paint.dashes[0] *= level->scale;
    paint.dashes[1] *= level->scale;
    return paint;
}

static void read_page(Level *level, const char **attributes) {
    const char *view = required(attributes, "viewBox");
    const Point corner = next_pair(&view);
    const Point extent = next_pair(&view);
    level->scale = number(attributes, "width", extent.x) / extent.x;
    level->origin = times(corner, -level->scale);
    level->shape->box = (Box){0, 0, extent.x * level->scale, extent.y * level->scale};
}

static void read_box(const Level *level, const char **attributes) {
    const double radius = number(attributes, "r", 0);
    const Point corner = {number(attributes, "x", number(attributes, "cx", 0) - radius),
                          number(attributes, "y", number(attributes, "cy", 0) - radius)};
    const Point extent = {number(attributes, "width", 2 * radius),
                          number(attributes, "height", 2 * radius)};
    level->shape->box =
        box_with(box_with(EMPTY_BOX, on_page(level, corner)), on_page(level, plus(corner, extent)));
    level->shape->corner = number(attributes, "rx", radius) * level->scale;
}

/* Also a polygon's points, which are a path without commands. */
static void read_path(Arena *arena, const Level *level, const char *at) {
    Shape *shape = level->shape;
    bool curved = false;
    while (*at) {
        if (strchr("MLC", *at)) {
            curved = *at++ == 'C';
        }
        if (!curved) {
            PUSH(arena, shape->points, on_page(level, next_pair(&at)));
            continue;
        }
        Point control[4] = {shape->points.items[shape->points.count - 1]};
        for (size_t i = 1; i < COUNT_OF(control); i++) {
            control[i] = on_page(level, next_pair(&at));
        }
        for (int i = 1; i <= PIECES_OF_A_CURVE; i++) {
            PUSH(arena, shape->points, bezier_at(control, (double)i / PIECES_OF_A_CURVE));
        }
    }
}

static void read_shape(Arena *arena, Level *level, const char *name, const char **attributes) {
    Shape *shape = level->shape;
    const char *classes = attribute(attributes, "class");
    shape->classes = text_format(arena, " %s ", classes ? classes : "");
    shape->text.arena = arena;
    if (text_equal(name, "svg")) {
        read_page(level, attributes);
    } else if (is_one_of(name, "circle|rect")) {
        shape->kind = SHAPE_BOX;
        read_box(level, attributes);
    } else if (text_equal(name, "path")) {
        shape->kind = SHAPE_LINE;
        read_path(arena, level, required(attributes, "d"));
    } else if (text_equal(name, "polygon")) {
        shape->kind = SHAPE_POLYGON;
        read_path(arena, level, required(attributes, "points"));
    } else if (text_equal(name, "text")) {
        shape->kind = SHAPE_TEXT;
        PUSH(arena, shape->points,
             on_page(level, (Point){number(attributes, "x", 0), number(attributes, "y", 0)}));
    } else if (!text_equal(name, "g")) {
        fail_msg("the reader of SVG does not know <%s>", name);
    }
    shape->paint = paint_on_page(level);
}

static void open_element(void *data, const char *name, const char **attributes) {
    SvgReader *reader = data;
    assert_true(reader->depth + 1 < DEEPEST_NESTING);
    const Level *parent = &reader->levels[reader->depth];
    Level *level = &reader->levels[++reader->depth];
    *level = *parent;
    if (is_one_of(name, "title|desc")) {
        level->shape = NULL;
        return;
    }
    apply_paint(&level->paint, attributes);
    if (text_equal(name, "tspan")) {
        return;
    }
    level->shape = NEW(reader->arena, Shape, 1);
    apply_transform(level, attribute(attributes, "transform"));
    read_shape(reader->arena, level, name, attributes);
    if (parent->shape) {
        PUSH(reader->arena, parent->shape->children, level->shape);
    } else {
        reader->root = level->shape;
    }
}

static void close_element(void *data, const char *name) {
    SvgReader *reader = data;
    Shape *shape = reader->levels[reader->depth--].shape;
    if (text_equal(name, "text")) {
        shape->box = ink_box(shape);
    }
}

static void take_text(void *data, const char *text, int size) {
    const SvgReader *reader = data;
    Shape *shape = reader->levels[reader->depth].shape;
    if (shape && shape->kind == SHAPE_TEXT) {
        put_bytes(&shape->text, text, (size_t)size);
        PUSH(reader->arena, shape->tints,
             (Tinted){text_slice(reader->arena, text, (size_t)size),
                      reader->levels[reader->depth].paint.fill});
    }
}

static void free_parser(void *parser) {
    XML_ParserFree(parser);
}

const Shape *read_svg(Arena *arena, const char *text, size_t size) {
    const Paint initial = {.stroke = NO_COLOUR, .opacity = 1, .stroke_width = 1};
    SvgReader reader = {.arena = arena, .levels = {{.paint = initial, .scale = 1}}};
    XML_Parser parser = XML_ParserCreate(NULL);
    arena_defer(arena, free_parser, parser);
    XML_SetUserData(parser, &reader);
    XML_SetElementHandler(parser, open_element, close_element);
    XML_SetCharacterDataHandler(parser, take_text);
    if (XML_Parse(parser, text, (int)size, true) != XML_STATUS_OK) {
        fail_msg("this is not XML (%s):\n%.2000s", XML_ErrorString(XML_GetErrorCode(parser)), text);
    }
    return reader.root;
}

bool has_class(const Shape *shape, const char *name) {
    for (const char *at = strstr(shape->classes, name); at; at = strstr(at + 1, name)) {
        if (at[-1] == ' ' && at[strlen(name)] == ' ') {
            return true;
        }
    }
    return false;
}

Box shape_bounds(const Shape *shape) {
    if (shape->kind == SHAPE_BOX || shape->kind == SHAPE_TEXT) {
        return shape->box;
    }
    Box bounds = EMPTY_BOX;
    for (size_t i = 0; i < shape->points.count; i++) {
        bounds = box_with(bounds, shape->points.items[i]);
    }
    return bounds;
}

Shapes all_shapes(Arena *arena, const Shape *root) {
    Shapes found = {0};
    Shapes waiting = {0};
    PUSH(arena, waiting, root);
    while (waiting.count > 0) {
        const Shape *shape = waiting.items[--waiting.count];
        PUSH(arena, found, shape);
        for (size_t i = shape->children.count; i > 0; i--) {
            PUSH(arena, waiting, shape->children.items[i - 1]);
        }
    }
    return found;
}

Shapes shapes_of_kind(Arena *arena, const Shape *root, ShapeKind kind) {
    const Shapes shapes = all_shapes(arena, root);
    Shapes found = {0};
    for (size_t i = 0; i < shapes.count; i++) {
        if (shapes.items[i]->kind == kind) {
            PUSH(arena, found, shapes.items[i]);
        }
    }
    return found;
}

Shapes groups_of_class(Arena *arena, const Shape *root, const char *name) {
    const Shapes groups = shapes_of_kind(arena, root, SHAPE_GROUP);
    Shapes found = {0};
    for (size_t i = 0; i < groups.count; i++) {
        if (has_class(groups.items[i], name)) {
            PUSH(arena, found, groups.items[i]);
        }
    }
    return found;
}

const char *text_under(Arena *arena, const Shape *root) {
    const Shapes texts = shapes_of_kind(arena, root, SHAPE_TEXT);
    Buffer all = {.arena = arena};
    for (size_t i = 0; i < texts.count; i++) {
        put_text(&all, buffer_text(&texts.items[i]->text));
    }
    return buffer_text(&all);
}
