/* A diagram as the nodes and edges of a cluster. Those of one role stand together in braces, where
 * their class and their look are said once. */
#ifndef NERODE_WRITE_PICTURE_DOT_FIGURE_DIAGRAM_H
#define NERODE_WRITE_PICTURE_DOT_FIGURE_DIAGRAM_H

#include "write/picture/dot_figure.h"

/* As Graphviz has it: the inner outline, in inches. */
typedef struct {
    const char *name;
    double width, height;
} NodeShape;

typedef struct {
    DotFigure *figure;
    const PlacedPanel *panel;
    const Diagram *diagram;
    const char **ids;     /* NULL for a node that is hidden */
    const char **markers; /* for each initial node, the tail of its start arrow */
    NodeShape usual;
} DiagramWriter;

/* The value of `class`: the kind, and then the words that our SVG has for the role. */
const char *class_of(Arena *arena, const char *kind, Role role);

/* Only what differs from the plain look, which the cluster has said. */
void add_look(const DotFigure *figure, Attributes *list, LookPart part, Role role,
              bool has_corners);

/* Text on a small plate, which hides the lines under it. The `line` of its outline may be
 * NO_COLOUR. */
void add_plate(const DotFigure *figure, Attributes *list, const char *name, const PlacedText *text,
               Colour line, Colour ink);

/* Calls `put` for each node or edge that is not hidden: first the plain ones, and then those of
 * each role in braces, under a comment. */
void put_by_role(const DiagramWriter *writer, LookPart part, const Role *roles, size_t count,
                 void (*put)(const DiagramWriter *writer, size_t index));

/* The shape of most nodes, if most have one. */
NodeShape usual_shape(const DiagramWriter *writer);

/* The value of `fixedsize` that keeps a node of this shape at its size. */
const char *sizing_of(NodeShape shape);

void put_dot_nodes(const DiagramWriter *writer);

#endif
