#include "corpus/measures.h"

/* In heights of the type. */
static const double HAIR = 0.07;
static const double WELL_APART = 0.8;

static const double FLAT_CROSSING_SINE = 0.5;
static const double LABEL_BELOW = 0.2; /* as an oddity */

static void add_gap(Measures *measures, double gap, bool must_not_touch) {
    measures->of[MEASURE_CROWDING] += most(0, 1 - most(gap, 0) / WELL_APART);
    measures->of[MEASURE_FAULTS] += must_not_touch && gap <= 0;
}

static Point tip_of(const DrawnEdge *edge) {
    return edge->line.items[edge->line.count - 1];
}

static Box middle_of(const DrawnEdge *edge) {
    return box_with(EMPTY_BOX, edge->line.items[edge->line.count / 2]);
}

static bool is_near(const DrawnEdge *edge, Box box, double reach) {
    return boxes_meet(box_grown(edge->bounds, reach), box);
}

static void add_crossings(Measures *measures, const DrawnEdge *one, const DrawnEdge *other) {
    for (const Point *a = one->line.items; a + 1 < one->line.items + one->line.count; a++) {
        const Box segment = box_with(box_with(EMPTY_BOX, a[0]), a[1]);
        for (size_t i = 1; i < other->line.count && is_near(other, segment, 0); i++) {
            const Point *b = &other->line.items[i - 1];
            if (segments_cross(a[0], a[1], b[0], b[1])) {
                const double sine = cross_product(direction(a[0], a[1]), direction(b[0], b[1]));
                measures->of[MEASURE_CROSSINGS]++;
                measures->of[MEASURE_CROWDING] += most(0, 1 - fabs(sine) / FLAT_CROSSING_SINE);
            }
        }
    }
}

/* What another edge does to this one's ends, middle and label. */
static void add_stranger(Measures *measures, const DrawnEdge *edge, const DrawnEdge *other) {
    const Box spots[] = {box_with(EMPTY_BOX, edge->line.items[0]), middle_of(edge),
                         box_with(EMPTY_BOX, tip_of(edge))};
    for (size_t i = 0; i < COUNT_OF(spots); i++) {
        if (is_near(other, spots[i], WELL_APART)) {
            add_gap(measures, edge_distance(other, spots[i]), false);
        }
    }
    if (is_near(other, edge->label, 2 * WELL_APART)) {
        const double gap = edge_distance(other, edge->label);
        add_gap(measures, gap, true);
        measures->of[MEASURE_FAULTS] += gap > 0 && gap < edge_distance(edge, edge->label) - HAIR;
    }
}

static void add_states(Measures *measures, const DrawnDiagram *diagram, const DrawnEdge *edge) {
    for (size_t i = 0; i < diagram->states.count; i++) {
        const DrawnState *state = &diagram->states.items[i];
        if (i != edge->from && i != edge->to &&
            is_near(edge, state->core, state->radius + WELL_APART)) {
            add_gap(measures, edge_distance(edge, state->core) - state->radius, true);
        }
        add_gap(measures, box_distance(edge->label, state->core) - state->radius + HAIR, true);
    }
}

static double turning_of(const DrawnEdge *edge) {
    double angle = 0;
    for (size_t i = 2; i < edge->line.count; i++) {
        const Point *at = &edge->line.items[i - 2];
        angle += asin(fabs(cross_product(direction(at[0], at[1]), direction(at[1], at[2]))));
    }
    return angle / M_PI_2;
}

/* A label belongs by the middle of its edge and rather above it, and a loop above or below its
 * state. */
static void add_route(Measures *measures, const DrawnDiagram *diagram, const DrawnEdge *edge) {
    const DrawnState *from = &diagram->states.items[edge->from];
    const DrawnState *to = &diagram->states.items[edge->to];
    const Point apart = minus(box_centre(to->core), box_centre(from->core));
    const double length = edge_length(edge);
    measures->of[MEASURE_LENGTH] += length;
    measures->of[MEASURE_PLATES] += edge->on_plate;
    if (!isinf(edge->label.left)) {
        measures->of[MEASURE_ODDITY] +=
            (box_distance(middle_of(edge), edge->label) - edge_distance(edge, edge->label)) /
            length;
    }
    measures->of[MEASURE_ODDITY] +=
        !isinf(edge->label.top) && edge->label.top > edge->bounds.bottom ? LABEL_BELOW : 0;
    if (from == to) {
        const Point side = direction(box_centre(from->core), box_centre(edge->bounds));
        measures->of[MEASURE_ODDITY] += 1 - fabs(side.y);
    } else {
        measures->of[MEASURE_BEND] += turning_of(edge);
        measures->of[MEASURE_ASKEW] += least(fabs(apart.x), fabs(apart.y)) > HAIR;
        measures->of[MEASURE_ODDITY] += from->initial && apart.x < HAIR;
    }
}

static void add_diagram(Measures *measures, const DrawnDiagram *diagram) {
    const DrawnEdge *edges = diagram->edges.items;
    for (size_t i = 0; i < diagram->edges.count; i++) {
        add_route(measures, diagram, &edges[i]);
        add_states(measures, diagram, &edges[i]);
        for (size_t j = 0; j < i; j++) {
            add_crossings(measures, &edges[i], &edges[j]);
            add_stranger(measures, &edges[i], &edges[j]);
            add_stranger(measures, &edges[j], &edges[i]);
            add_gap(measures, box_distance(edges[i].label, edges[j].label), true);
        }
    }
    const DrawnState *states = diagram->states.items;
    for (size_t i = 0; i < diagram->states.count; i++) {
        for (size_t j = 0; j < i; j++) {
            add_gap(measures,
                    box_distance(states[i].core, states[j].core) - states[i].radius -
                        states[j].radius,
                    true);
        }
    }
}

Measures measures_of(const DrawnFigure *figure) {
    Measures measures = {0};
    measures.of[MEASURE_AREA] = figure->size.width * figure->size.height;
    measures.of[MEASURE_LINES] = (double)figure->other_lines;
    measures.of[MEASURE_TEXT] = figure->text;
    for (size_t i = 0; i < figure->diagrams.count; i++) {
        add_diagram(&measures, &figure->diagrams.items[i]);
    }
    return measures;
}
