#include "layout/position/spacing.h"

#include <stdlib.h>

/* What a link needs beyond its label: an arrowhead, and a little line at each end. */
static const double BEYOND_LABEL = 22;
static const double BETWEEN_LOOP_LABELS = 14;
static const double CLOSE_AIR = 0.6;
static const double SAME_LINE = 0.01;

/* Gaps this much narrower than the widest are widened to it, as even spacing looks deliberate. */
static const double NEARLY_EVEN = 0.72;

static int compare_doubles(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

void sort_lengths(double *lengths, size_t count) {
    qsort(lengths, count, sizeof *lengths, compare_doubles);
}

/* The columns of a form, or its rows. */
typedef struct {
    const Form *form;
    Axis axis;
    double air;
    uint32_t count;
    double *steps; /* where each line is in the form */
    double *gaps;  /* in points, from each line to the next */
    uint32_t *line_of;
} Lines;

static Lines lines_of(Arena *arena, const Form *form, Axis axis, double air) {
    const Graph *graph = form->graph;
    Lines lines = {form,
                   axis,
                   air,
                   0,
                   NEW(arena, double, graph->shape_count),
                   NEW(arena, double, graph->shape_count),
                   NEW(arena, uint32_t, graph->shape_count)};
    double smallest = INFINITY;
    for (uint32_t i = 0; i < graph->shape_count; i++) {
        lines.steps[i] = coordinate(form->at[i], axis);
        smallest = least(smallest, extent(graph->shapes[i].size, axis));
    }
    sort_lengths(lines.steps, graph->shape_count);
    for (uint32_t i = 0; i < graph->shape_count; i++) {
        if (i == 0 || lines.steps[i] > lines.steps[lines.count - 1] + SAME_LINE) {
            lines.steps[lines.count++] = lines.steps[i];
        }
    }
    for (uint32_t i = 0; i < graph->shape_count; i++) {
        while (lines.steps[lines.line_of[i]] + SAME_LINE < coordinate(form->at[i], axis)) {
            lines.line_of[i]++;
        }
    }
    for (uint32_t i = 0; i + 1 < lines.count; i++) {
        lines.gaps[i] = (lines.steps[i + 1] - lines.steps[i]) * (smallest + air);
    }
    return lines;
}

/* Widens the gaps between two shapes until they add up to `wanted`, the narrowest first. */
static void keep_apart(Lines *lines, uint32_t a, uint32_t b, double wanted) {
    enum { HALVINGS = 12 };
    const uint32_t first =
        lines->line_of[a] < lines->line_of[b] ? lines->line_of[a] : lines->line_of[b];
    const uint32_t last = lines->line_of[a] + lines->line_of[b] - first;
    double have = 0;
    for (uint32_t i = first; i < last && have < wanted; i++) {
        have += lines->gaps[i];
    }
    if (first == last || have >= wanted) {
        return;
    }
    double low = 0;
    double high = wanted / (lines->steps[last] - lines->steps[first]);
    for (int halving = 0; halving < HALVINGS; halving++) {
        const double step = (low + high) / 2;
        have = 0;
        for (uint32_t i = first; i < last; i++) {
            have += most(lines->gaps[i], step * (lines->steps[i + 1] - lines->steps[i]));
        }
        low = have < wanted ? step : low;
        high = have < wanted ? high : step;
    }
    for (uint32_t i = first; i < last; i++) {
        lines->gaps[i] = most(lines->gaps[i], high * (lines->steps[i + 1] - lines->steps[i]));
    }
}

static double loop_label_width(const Graph *graph, uint32_t shape) {
    const uint32_t loop = link_between(graph, shape, shape);
    return loop == NONE ? 0 : graph->links[loop].label.width;
}

static double half_extents(const Graph *graph, uint32_t a, uint32_t b, Axis axis) {
    return (extent(graph->shapes[a].size, axis) + extent(graph->shapes[b].size, axis)) / 2;
}

static void make_room_for_shapes(Lines *lines) {
    const Graph *graph = lines->form->graph;
    const Axis other = lines->axis == AXIS_X ? AXIS_Y : AXIS_X;
    for (uint32_t a = 0; a < graph->shape_count; a++) {
        stop_if_cancelled(graph->arena);
        for (uint32_t b = 0; b < a; b++) {
            const Point apart = minus(lines->form->at[a], lines->form->at[b]);
            if (fabs(coordinate(apart, other)) >= 1 - SAME_LINE) {
                continue;
            }
            const double loops = (loop_label_width(graph, a) + loop_label_width(graph, b)) / 2;
            const bool in_line = fabs(coordinate(apart, other)) < SAME_LINE;
            keep_apart(lines, a, b,
                       half_extents(graph, a, b, lines->axis) + lines->air * (in_line ? 1 : 0.6));
            if (lines->axis == AXIS_X && in_line) {
                keep_apart(lines, a, b, loops + BETWEEN_LOOP_LABELS);
            }
        }
    }
}

/* A label along a slanted link can overhang its ends, so it counts for less. */
static void make_room_for_labels(Lines *lines) {
    const double slanted_share = 0.55;
    const Graph *graph = lines->form->graph;
    for (const Link *link = graph->links; link < graph->links + graph->link_count; link++) {
        const Point apart = minus(lines->form->at[link->from], lines->form->at[link->to]);
        const double along = fabs(coordinate(apart, lines->axis));
        const double aside = fabs(coordinate(apart, lines->axis == AXIS_X ? AXIS_Y : AXIS_X));
        const double wanted = half_extents(graph, link->from, link->to, lines->axis) +
                              extent(link->label, lines->axis) + BEYOND_LABEL;
        if (link->presence && (aside < SAME_LINE || (lines->axis == AXIS_Y && aside <= along))) {
            keep_apart(lines, link->from, link->to, wanted);
        } else if (link->presence) {
            keep_apart(lines, link->from, link->to, wanted * slanted_share * least(1, along));
        }
    }
}

static void even_out(Lines *lines) {
    double widest = 0;
    for (uint32_t i = 0; i + 1 < lines->count; i++) {
        widest = most(widest, lines->gaps[i] / (lines->steps[i + 1] - lines->steps[i]));
    }
    for (uint32_t i = 0; i + 1 < lines->count; i++) {
        const double even = widest * (lines->steps[i + 1] - lines->steps[i]);
        lines->gaps[i] = lines->gaps[i] > NEARLY_EVEN * even ? even : lines->gaps[i];
    }
}

static const double *line_positions(Arena *arena, const Form *form, Axis axis, Size air) {
    const bool close = form->close_branches && coordinate(form->flow, axis) == 0;
    Lines lines = lines_of(arena, form, axis, extent(air, axis) * (close ? CLOSE_AIR : 1));
    make_room_for_shapes(&lines);
    make_room_for_labels(&lines);
    if (air.width > LEAST_AIR.width) {
        even_out(&lines);
    }
    double *of_line = NEW(arena, double, lines.count);
    for (uint32_t i = 1; i < lines.count; i++) {
        of_line[i] = of_line[i - 1] + lines.gaps[i - 1];
    }
    double *of_shape = NEW(arena, double, form->graph->shape_count);
    for (uint32_t i = 0; i < form->graph->shape_count; i++) {
        of_shape[i] = of_line[lines.line_of[i]];
    }
    return of_shape;
}

/* The factor by which two shapes must move apart to leave this much between their outlines. */
static double factor_for(const Form *form, double widening, uint32_t a, uint32_t b, Size room) {
    const Point apart = {(form->at[b].x - form->at[a].x) * widening, form->at[b].y - form->at[a].y};
    const Point heading = direction((Point){0, 0}, apart);
    const double gap =
        least(room.width / most(fabs(heading.x), 1e-6), room.height / most(fabs(heading.y), 1e-6));
    const double wanted = shape_reach(&form->graph->shapes[a], heading) +
                          shape_reach(&form->graph->shapes[b], heading) +
                          least(gap, most(room.width, room.height));
    return wanted / most(sqrt(dot_product(apart, apart)), 1e-9);
}

static double scale_parting_shapes(const Form *form, Size air, double widening) {
    const Size between_strangers = {air.width / 2, air.height / 2};
    const Graph *graph = form->graph;
    double scale = 0;
    for (uint32_t a = 0; a < graph->shape_count; a++) {
        stop_if_cancelled(graph->arena);
        for (uint32_t b = 0; b < a && has_place(form->at[a]); b++) {
            scale = has_place(form->at[b])
                        ? most(scale, factor_for(form, widening, a, b, between_strangers))
                        : scale;
        }
    }
    return scale;
}

static double least_widened_scale(const Form *form, Size air, double widening) {
    const Graph *graph = form->graph;
    double scale = scale_parting_shapes(form, air, widening);
    for (const Link *link = graph->links; link < graph->links + graph->link_count; link++) {
        if (!is_loop(link) && link->presence && has_place(form->at[link->from]) &&
            has_place(form->at[link->to])) {
            const Size room = larger_size(
                air, (Size){link->label.width + BEYOND_LABEL, link->label.height + BEYOND_LABEL});
            scale = most(scale, factor_for(form, widening, link->from, link->to, room));
        }
    }
    return scale;
}

double least_scale(const Form *form, Size air) {
    return least_widened_scale(form, air, 1);
}

/* The author's own scale is kept where it suits our shapes. A label may be longer than its link,
 * as it is in some of our own pictures. */
static double rigid_scale(const Form *form, Size air) {
    const double generous = 1.7;
    const double scale = least_scale(form, air);
    const bool suits = form->author_scale >= scale_parting_shapes(form, LEAST_AIR, 1) &&
                       form->author_scale <= generous * scale;
    return suits && air.width >= COMFORTABLE_AIR.width ? form->author_scale : scale;
}

void space_out(const Form *form, Size air, Point *at) {
    const Graph *graph = form->graph;
    if (form->spacing == SPACING_BY_LINES) {
        Arena *scratch = arena_child(graph->arena);
        const double *x = line_positions(scratch, form, AXIS_X, air);
        const double *y = line_positions(scratch, form, AXIS_Y, air);
        for (uint32_t i = 0; i < graph->shape_count; i++) {
            at[i] = (Point){x[i], y[i]};
        }
        arena_free(scratch);
        return;
    }
    const double noticeable = 1.3;
    const Size step = typical_step(graph, air);
    const bool widens = form->spacing == SPACING_STRETCHED && step.width > noticeable * step.height;
    const double widening = widens ? sqrt(step.width / step.height) : 1;
    const double scale = form->spacing == SPACING_RIGID ? rigid_scale(form, air)
                                                        : least_widened_scale(form, air, widening);
    for (uint32_t i = 0; i < graph->shape_count; i++) {
        at[i] = (Point){form->at[i].x * scale * widening, form->at[i].y * scale};
    }
}

Size typical_step(const Graph *graph, Size air) {
    Size shapes = {0, 0};
    Size labels = {0, 0};
    double count = 0;
    for (uint32_t i = 0; i < graph->shape_count; i++) {
        shapes.width += graph->shapes[i].size.width / graph->shape_count;
        shapes.height += graph->shapes[i].size.height / graph->shape_count;
    }
    for (const Link *link = graph->links; link < graph->links + graph->link_count; link++) {
        if (is_formative(link)) {
            labels = (Size){labels.width + link->label.width, labels.height + link->label.height};
            count++;
        }
    }
    count = most(count, 1);
    return (Size){shapes.width + most(air.width, labels.width / count + BEYOND_LABEL),
                  shapes.height + most(air.height, 1.5 * labels.height / count + BEYOND_LABEL)};
}
