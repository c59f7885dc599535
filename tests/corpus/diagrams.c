#include "corpus/diagrams.h"

#include <string.h>

static Box scaled(Box box, double factor) {
    return (Box){box.left * factor, box.top * factor, box.right * factor, box.bottom * factor};
}

static const Shape *first_shape(Arena *arena, const Shape *group, ShapeKind kind) {
    const Shapes shapes = shapes_of_kind(arena, group, kind);
    assert_true(shapes.count > 0);
    return shapes.items[0];
}

static DrawnState drawn_state(Arena *arena, const Shape *group, double factor) {
    const Shape *outline = first_shape(arena, group, SHAPE_BOX);
    return (DrawnState){buffer_text(&first_shape(arena, group, SHAPE_TEXT)->text),
                        scaled(box_grown(outline->box, -outline->corner), factor),
                        outline->corner * factor, has_class(group, "initial")};
}

static size_t nearest_state(const DrawnDiagram *diagram, Point point) {
    size_t nearest = 0;
    double least_gap = INFINITY;
    for (size_t i = 0; i < diagram->states.count; i++) {
        const DrawnState *state = &diagram->states.items[i];
        const double gap = box_distance(state->core, box_with(EMPTY_BOX, point)) - state->radius;
        nearest = gap < least_gap ? i : nearest;
        least_gap = least(least_gap, gap);
    }
    return nearest;
}

static Box ink_under(Arena *arena, const Shape *group, double factor) {
    const Shapes texts = shapes_of_kind(arena, group, SHAPE_TEXT);
    Box ink = EMPTY_BOX;
    for (size_t i = 0; i < texts.count; i++) {
        ink = box_union(ink, scaled(texts.items[i]->box, factor));
    }
    return ink;
}

static DrawnEdge drawn_edge(Arena *arena, const DrawnDiagram *diagram, const Shape *group,
                            double factor) {
    const Shape *line = first_shape(arena, group, SHAPE_LINE);
    const Point tip = times(first_shape(arena, group, SHAPE_POLYGON)->points.items[0], factor);
    DrawnEdge edge = {.from = nearest_state(diagram, times(line->points.items[0], factor)),
                      .to = nearest_state(diagram, tip),
                      .bounds = box_with(scaled(shape_bounds(line), factor), tip),
                      .label = ink_under(arena, group, factor)};
    for (size_t i = 0; i < line->points.count; i++) {
        PUSH(arena, edge.line, times(line->points.items[i], factor));
    }
    PUSH(arena, edge.line, tip);
    return edge;
}

/* A label on a plate belongs to the nearest edge that has none. */
static void give_plate(DrawnDiagram *diagram, Box ink) {
    const Box centre = box_with(EMPTY_BOX, box_centre(ink));
    DrawnEdge *owner = NULL;
    for (size_t i = 0; i < diagram->edges.count; i++) {
        DrawnEdge *edge = &diagram->edges.items[i];
        if (isinf(edge->label.left) &&
            (!owner || edge_distance(edge, centre) < edge_distance(owner, centre))) {
            owner = edge;
        }
    }
    if (!owner) {
        fail_msg("a plate has no edge");
    }
    owner->label = ink;
    owner->on_plate = true;
}

static DrawnDiagram drawn_diagram(Arena *arena, const Shape *panel, double factor) {
    const Shapes states = groups_of_class(arena, panel, "state");
    const Shapes edges = groups_of_class(arena, panel, "edge");
    const Shapes plates = groups_of_class(arena, panel, "label");
    DrawnDiagram diagram = {0};
    for (size_t i = 0; i < states.count; i++) {
        if (shapes_of_kind(arena, states.items[i], SHAPE_BOX).count > 0) {
            PUSH(arena, diagram.states, drawn_state(arena, states.items[i], factor));
        }
    }
    for (size_t i = 0; i < edges.count; i++) {
        const DrawnEdge edge = drawn_edge(arena, &diagram, edges.items[i], factor);
        PUSH(arena, diagram.edges, edge);
    }
    for (size_t i = 0; i < plates.count; i++) {
        give_plate(&diagram, ink_under(arena, plates.items[i], factor));
    }
    return diagram;
}

DrawnFigure drawn_figure(Arena *arena, const char *svg) {
    const Shape *page = read_svg(arena, svg, strlen(svg));
    const Shapes states = groups_of_class(arena, page, "state");
    assert_true(states.count > 0);
    const double text = first_shape(arena, states.items[0], SHAPE_TEXT)->paint.font_size;
    DrawnFigure figure = {.size = box_size(scaled(page->box, 1 / text)), .text = text};
    const Shapes panels = groups_of_class(arena, page, "diagram");
    figure.other_lines = shapes_of_kind(arena, page, SHAPE_TEXT).count;
    for (size_t i = 0; i < panels.count; i++) {
        figure.other_lines -= shapes_of_kind(arena, panels.items[i], SHAPE_TEXT).count;
        PUSH(arena, figure.diagrams, drawn_diagram(arena, panels.items[i], 1 / text));
    }
    return figure;
}

double edge_length(const DrawnEdge *edge) {
    double length = 0;
    for (size_t i = 1; i < edge->line.count; i++) {
        length += distance(edge->line.items[i - 1], edge->line.items[i]);
    }
    return length;
}

double edge_distance(const DrawnEdge *edge, Box box) {
    double nearest = INFINITY;
    for (size_t i = 1; i < edge->line.count; i++) {
        nearest =
            least(nearest, segment_box_distance(edge->line.items[i - 1], edge->line.items[i], box));
    }
    return nearest;
}
