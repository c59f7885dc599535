/* The shapes that figures.txt can ask of a figure. */
#include "corpus/measures.h"

#include <stdlib.h>

static const double IN_LINE = 0.1; /* in heights of the type */

static Point centre_of_state(const DrawnDiagram *diagram, size_t state) {
    return box_centre(diagram->states.items[state].core);
}

/* The first start, or else the first state. */
static Point centre_of_start(const DrawnDiagram *diagram) {
    size_t start = 0;
    for (size_t i = diagram->states.count; i-- > 0;) {
        start = diagram->states.items[i].initial ? i : start;
    }
    return centre_of_state(diagram, start);
}

static Point centre_of_named(const DrawnDiagram *diagram, const char *name) {
    for (size_t i = 0; i < diagram->states.count; i++) {
        if (text_equal(diagram->states.items[i].name, name)) {
            return centre_of_state(diagram, i);
        }
    }
    fail_msg("no state is named %s", name);
}

static bool is_row(const DrawnDiagram *diagram, const Strings *shape) {
    bool holds = true;
    for (size_t i = 2; i < shape->count; i++) {
        const Point step = minus(centre_of_named(diagram, shape->items[i]),
                                 centre_of_named(diagram, shape->items[i - 1]));
        holds = holds && step.x > 0 && fabs(step.y) < IN_LINE;
    }
    return holds;
}

static long count_lines(const DrawnDiagram *diagram, Axis axis) {
    long lines = 0;
    for (size_t i = 0; i < diagram->states.count; i++) {
        bool fresh = true;
        for (size_t j = 0; j < i; j++) {
            const Point apart = minus(centre_of_state(diagram, i), centre_of_state(diagram, j));
            fresh = fresh && fabs(coordinate(apart, axis)) > IN_LINE;
        }
        lines += fresh;
    }
    return lines;
}

static bool is_grid(const DrawnDiagram *diagram, const Strings *shape) {
    return count_lines(diagram, AXIS_X) == strtol(shape->items[1], NULL, 10) &&
           count_lines(diagram, AXIS_Y) == strtol(shape->items[2], NULL, 10);
}

/* Points that are evenly spread on an ellipse each lie √2 deviations from their mean. */
static bool is_ring(const DrawnDiagram *diagram, const Strings *shape) {
    (void)shape;
    const double count = (double)diagram->states.count;
    Point mean = {0, 0};
    Point variance = {0, 0};
    for (size_t i = 0; i < diagram->states.count; i++) {
        mean = plus(mean, times(centre_of_state(diagram, i), 1 / count));
    }
    for (size_t i = 0; i < diagram->states.count; i++) {
        const Point off = minus(centre_of_state(diagram, i), mean);
        variance = plus(variance, times((Point){off.x * off.x, off.y * off.y}, 1 / count));
    }
    bool holds = true;
    for (size_t i = 0; i < diagram->states.count; i++) {
        const Point off = minus(centre_of_state(diagram, i), mean);
        holds = holds && fabs(off.x * off.x / variance.x + off.y * off.y / variance.y - 2) < 0.1;
    }
    return holds;
}

static bool is_mirrored(const DrawnDiagram *diagram, const Strings *shape) {
    (void)shape;
    const double axis = centre_of_start(diagram).y;
    size_t matched = 0;
    size_t off_axis = 0;
    for (size_t i = 0; i < diagram->states.count; i++) {
        const Point own = centre_of_state(diagram, i);
        off_axis += fabs(own.y - axis) > IN_LINE;
        for (size_t j = 0; j < diagram->states.count; j++) {
            matched +=
                distance(centre_of_state(diagram, j), (Point){own.x, 2 * axis - own.y}) < IN_LINE;
        }
    }
    return matched == diagram->states.count && off_axis > 0;
}

static bool has_start_left(const DrawnDiagram *diagram, const Strings *shape) {
    (void)shape;
    bool holds = true;
    for (size_t i = 0; i < diagram->states.count; i++) {
        holds = holds && centre_of_state(diagram, i).x > centre_of_start(diagram).x - IN_LINE;
    }
    return holds;
}

static bool has_short_edges(const DrawnDiagram *diagram, const Strings *shape) {
    const DrawnState *state = &diagram->states.items[0];
    const double diameter = box_size(state->core).height + 2 * state->radius;
    bool holds = true;
    for (size_t i = 0; i < diagram->edges.count; i++) {
        holds = holds &&
                edge_length(&diagram->edges.items[i]) <= strtod(shape->items[1], NULL) * diameter;
    }
    return holds;
}

static const struct {
    const char *name;
    bool (*holds)(const DrawnDiagram *diagram, const Strings *shape);
    enum { OF_EACH, OF_LAST, OF_FIRST } scope;
} SHAPES[] = {{"row", is_row, OF_FIRST},
              {"grid", is_grid, OF_LAST},
              {"first-grid", is_grid, OF_FIRST},
              {"ring", is_ring, OF_LAST},
              {"mirror", is_mirrored, OF_EACH},
              {"first-mirror", is_mirrored, OF_FIRST},
              {"start-left", has_start_left, OF_EACH},
              {"edges", has_short_edges, OF_LAST}};

bool has_shape(const DrawnFigure *figure, const Strings *shape) {
    for (size_t i = 0; i < COUNT_OF(SHAPES) && shape->count > 0; i++) {
        if (text_equal(SHAPES[i].name, shape->items[0])) {
            const size_t end = SHAPES[i].scope == OF_FIRST ? 1 : figure->diagrams.count;
            bool holds = true;
            for (size_t at = SHAPES[i].scope == OF_LAST ? end - 1 : 0; at < end; at++) {
                holds = holds && SHAPES[i].holds(&figure->diagrams.items[at], shape);
            }
            return holds;
        }
    }
    return shape->count == 0;
}
