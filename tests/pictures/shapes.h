/* An SVG file as the shapes that a viewer paints, in the groups that hold them. */
#ifndef NERODE_TESTS_PICTURES_SHAPES_H
#define NERODE_TESTS_PICTURES_SHAPES_H

#include "layout/geometry.h"
#include "support/fixture.h"
#include "write/theme.h"

typedef enum { SHAPE_GROUP, SHAPE_BOX, SHAPE_LINE, SHAPE_POLYGON, SHAPE_TEXT } ShapeKind;

typedef struct {
    Colour fill, stroke;
    double opacity, stroke_width, dashes[2];
    double font_size;
    double anchor; /* the part of a text that lies before its point: 0, 0.5 or 1 */
    bool bold;
} Paint;

typedef struct {
    const char *text;
    Colour colour;
} Tinted;

typedef struct Shape Shape;
typedef LIST(const Shape *) Shapes;

/* All transforms are applied: lengths are in points of the page, from its top left corner. */
struct Shape {
    ShapeKind kind;
    Paint paint;
    Box box;            /* of a box or a text's ink; for the root, the page */
    double corner;      /* of a box */
    LIST(Point) points; /* of a line, with its curves flattened; of a polygon; one for a text */
    Buffer text;
    LIST(Tinted) tints;  /* the same text, piece by piece */
    const char *classes; /* of a group, each between spaces */
    Shapes children;
};

const Shape *read_svg(Arena *arena, const char *text, size_t size);

bool has_class(const Shape *shape, const char *name);

/* Empty for a group. */
Box shape_bounds(const Shape *shape);

/* What lies under `root` at any depth, in the order of painting. */
Shapes all_shapes(Arena *arena, const Shape *root);
Shapes shapes_of_kind(Arena *arena, const Shape *root, ShapeKind kind);
Shapes groups_of_class(Arena *arena, const Shape *root, const char *name);
const char *text_under(Arena *arena, const Shape *root);

#endif
