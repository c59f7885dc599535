/* The diagrams of an SVG figure as plain geometry. Lengths are in heights of the type, so that
 * figures compare at equal text size. */
#ifndef NERODE_TESTS_CORPUS_DIAGRAMS_H
#define NERODE_TESTS_CORPUS_DIAGRAMS_H

#include "pictures/shapes.h"

typedef struct {
    const char *name;
    Box core; /* it is the points within `radius` of this */
    double radius;
    bool initial;
} DrawnState;

typedef struct {
    size_t from, to;
    LIST(Point) line; /* up to the tip of the arrowhead */
    Box bounds, label;
    bool on_plate;
} DrawnEdge;

typedef struct {
    LIST(DrawnState) states;
    LIST(DrawnEdge) edges;
} DrawnDiagram;

typedef struct {
    LIST(DrawnDiagram) diagrams;
    Size size;
    double text;        /* in points */
    size_t other_lines; /* of text outside the diagrams */
} DrawnFigure;

DrawnFigure drawn_figure(Arena *arena, const char *svg);

double edge_length(const DrawnEdge *edge);

/* From an edge's line to a box; 0 where they meet. */
double edge_distance(const DrawnEdge *edge, Box box);

#endif
