#include "layout/placement/spacing.h"

#include <stdlib.h>

/* What an edge needs beyond its label: an arrowhead, and a little line at each end. */
static const double BEYOND_LABEL = 22;
static const double BETWEEN_LOOP_LABELS = 14;
static const double CLOSE_AIR = 0.6;

/* Gaps this much narrower than the widest are widened to it, as even spacing looks deliberate. */
static const double NEARLY_EVEN = 0.72;

static int compare_doubles(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

void sort_lengths(double *lengths, size_t count) {
    qsort(lengths, count, sizeof *lengths, compare_doubles);
}

/* The columns of a placement, or its rows. */
typedef struct {
    const Placement *placement;
    Axis axis;
    double air;
    uint32_t count;
    double *steps; /* where each line is in the placement */
    double *gaps;  /* in points, from each line to the next */
    uint32_t *line_of;
} Lines;

static Lines lines_of(Arena *arena, const Placement *placement, Axis axis, double air) {
    const Graph *graph = placement->graph;
    Lines lines = {placement,
                   axis,
                   air,
                   0,
                   NEW(arena, double, graph->node_count),
                   NEW(arena, double, graph->node_count),
                   NEW(arena, uint32_t, graph->node_count)};
    double smallest = INFINITY;
    for (uint32_t i = 0; i < graph->node_count; i++) {
        lines.steps[i] = coordinate(placement->at[i], axis);
        smallest = least(smallest, extent(graph->nodes[i].size, axis));
    }
    sort_lengths(lines.steps, graph->node_count);
    for (uint32_t i = 0; i < graph->node_count; i++) {
        if (i == 0 || lines.steps[i] > lines.steps[lines.count - 1] + IN_LINE) {
            lines.steps[lines.count++] = lines.steps[i];
        }
    }
    for (uint32_t i = 0; i < graph->node_count; i++) {
        while (lines.steps[lines.line_of[i]] + IN_LINE < coordinate(placement->at[i], axis)) {
            lines.line_of[i]++;
        }
    }
    for (uint32_t i = 0; i + 1 < lines.count; i++) {
        lines.gaps[i] = (lines.steps[i + 1] - lines.steps[i]) * (smallest + air);
    }
    return lines;
}

/* Widens the gaps between two nodes until they add up to `wanted`, the narrowest first. */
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

static double loop_label_width(const Graph *graph, uint32_t node) {
    const uint32_t loop = find_edge(graph, node, node);
    return loop == NONE ? 0 : graph->edges[loop].label.width;
}

static double half_extents(const Graph *graph, uint32_t a, uint32_t b, Axis axis) {
    return (extent(graph->nodes[a].size, axis) + extent(graph->nodes[b].size, axis)) / 2;
}

static void make_room_for_nodes(Lines *lines) {
    const Graph *graph = lines->placement->graph;
    const Axis other = lines->axis == AXIS_X ? AXIS_Y : AXIS_X;
    for (uint32_t a = 0; a < graph->node_count; a++) {
        stop_if_cancelled(graph->arena);
        for (uint32_t b = 0; b < a; b++) {
            const Point apart = minus(lines->placement->at[a], lines->placement->at[b]);
            if (fabs(coordinate(apart, other)) >= 1 - IN_LINE) {
                continue;
            }
            const double loops = (loop_label_width(graph, a) + loop_label_width(graph, b)) / 2;
            const bool in_line = fabs(coordinate(apart, other)) < IN_LINE;
            keep_apart(lines, a, b,
                       half_extents(graph, a, b, lines->axis) + lines->air * (in_line ? 1 : 0.6));
            if (lines->axis == AXIS_X && in_line) {
                keep_apart(lines, a, b, loops + BETWEEN_LOOP_LABELS);
            }
        }
    }
}

/* A label along a slanted edge can overhang its ends, so it counts for less. */
static void make_room_for_labels(Lines *lines) {
    const double slanted_share = 0.55;
    const Graph *graph = lines->placement->graph;
    for (const GraphEdge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        const Point apart = minus(lines->placement->at[edge->from], lines->placement->at[edge->to]);
        const double along = fabs(coordinate(apart, lines->axis));
        const double aside = fabs(coordinate(apart, lines->axis == AXIS_X ? AXIS_Y : AXIS_X));
        const double beyond = graph->edge_count == 1 && graph->base->kind == DIAGRAM_STAGE
                                  ? 2 * BEYOND_LABEL
                                  : BEYOND_LABEL;
        const double wanted = half_extents(graph, edge->from, edge->to, lines->axis) +
                              extent(edge->label, lines->axis) + beyond;
        if (edge->presence && (aside < IN_LINE || (lines->axis == AXIS_Y && aside <= along))) {
            keep_apart(lines, edge->from, edge->to, wanted);
        } else if (edge->presence) {
            keep_apart(lines, edge->from, edge->to, wanted * slanted_share * least(1, along));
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

static const double *line_positions(Arena *arena, const Placement *placement, Axis axis, Size air) {
    const bool close = placement->close_branches && coordinate(placement->flow, axis) == 0;
    Lines lines = lines_of(arena, placement, axis, extent(air, axis) * (close ? CLOSE_AIR : 1));
    make_room_for_nodes(&lines);
    make_room_for_labels(&lines);
    if (air.width > LEAST_AIR.width) {
        even_out(&lines);
    }
    double *of_line = NEW(arena, double, lines.count);
    for (uint32_t i = 1; i < lines.count; i++) {
        of_line[i] = of_line[i - 1] + lines.gaps[i - 1];
    }
    double *of_node = NEW(arena, double, placement->graph->node_count);
    for (uint32_t i = 0; i < placement->graph->node_count; i++) {
        of_node[i] = of_line[lines.line_of[i]];
    }
    return of_node;
}

/* The factor by which two nodes must move apart to leave this much between their outlines. */
static double factor_for(const Placement *placement, double widening, uint32_t a, uint32_t b,
                         Size room) {
    const Point apart = {(placement->at[b].x - placement->at[a].x) * widening,
                         placement->at[b].y - placement->at[a].y};
    const Point heading = direction((Point){0, 0}, apart);
    const double gap =
        least(room.width / most(fabs(heading.x), 1e-6), room.height / most(fabs(heading.y), 1e-6));
    const double wanted = node_reach(&placement->graph->nodes[a], heading) +
                          node_reach(&placement->graph->nodes[b], heading) +
                          least(gap, most(room.width, room.height));
    return wanted / most(sqrt(dot_product(apart, apart)), 1e-9);
}

static double scale_parting_nodes(const Placement *placement, Size air, double widening) {
    const Size between_strangers = {air.width / 2, air.height / 2};
    const Graph *graph = placement->graph;
    double scale = 0;
    for (uint32_t a = 0; a < graph->node_count; a++) {
        stop_if_cancelled(graph->arena);
        for (uint32_t b = 0; b < a && has_place(placement->at[a]); b++) {
            scale = has_place(placement->at[b])
                        ? most(scale, factor_for(placement, widening, a, b, between_strangers))
                        : scale;
        }
    }
    return scale;
}

static double least_widened_scale(const Placement *placement, Size air, double widening) {
    const Graph *graph = placement->graph;
    double scale = scale_parting_nodes(placement, air, widening);
    for (const GraphEdge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        if (!is_loop(edge) && edge->presence && has_place(placement->at[edge->from]) &&
            has_place(placement->at[edge->to])) {
            const Size room = larger_size(
                air, (Size){edge->label.width + BEYOND_LABEL, edge->label.height + BEYOND_LABEL});
            scale = most(scale, factor_for(placement, widening, edge->from, edge->to, room));
        }
    }
    return scale;
}

double least_scale(const Placement *placement, Size air) {
    return least_widened_scale(placement, air, 1);
}

/* The author's own scale is kept where it suits our nodes. A label may be longer than its edge,
 * as it is in some of our own pictures. */
static double rigid_scale(const Placement *placement, Size air) {
    const double generous = 1.7;
    const double scale = least_scale(placement, air);
    const bool suits = placement->author_scale >= scale_parting_nodes(placement, LEAST_AIR, 1) &&
                       placement->author_scale <= generous * scale;
    return suits && air.width >= COMFORTABLE_AIR.width ? placement->author_scale : scale;
}

void space_out(const Placement *placement, Size air, Point *at) {
    const Graph *graph = placement->graph;
    if (placement->spacing == SPACING_BY_LINES) {
        Arena *scratch = arena_child(graph->arena);
        const double *x = line_positions(scratch, placement, AXIS_X, air);
        const double *y = line_positions(scratch, placement, AXIS_Y, air);
        for (uint32_t i = 0; i < graph->node_count; i++) {
            at[i] = (Point){x[i], y[i]};
        }
        arena_free(scratch);
        return;
    }
    const double noticeable = 1.3;
    const Size step = typical_step(graph, air);
    const bool widens =
        placement->spacing == SPACING_STRETCHED && step.width > noticeable * step.height;
    const double widening = widens ? sqrt(step.width / step.height) : 1;
    const double scale = placement->spacing == SPACING_RIGID
                             ? rigid_scale(placement, air)
                             : least_widened_scale(placement, air, widening);
    for (uint32_t i = 0; i < graph->node_count; i++) {
        at[i] = (Point){placement->at[i].x * scale * widening, placement->at[i].y * scale};
    }
}

Size typical_step(const Graph *graph, Size air) {
    Size nodes = {0, 0};
    Size labels = {0, 0};
    double count = 0;
    for (uint32_t i = 0; i < graph->node_count; i++) {
        nodes.width += graph->nodes[i].size.width / graph->node_count;
        nodes.height += graph->nodes[i].size.height / graph->node_count;
    }
    for (const GraphEdge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        if (is_formative(edge)) {
            labels = (Size){labels.width + edge->label.width, labels.height + edge->label.height};
            count++;
        }
    }
    count = most(count, 1);
    return (Size){nodes.width + most(air.width, labels.width / count + BEYOND_LABEL),
                  nodes.height + most(air.height, 1.5 * labels.height / count + BEYOND_LABEL)};
}

bool is_wordy(const Graph *graph) {
    const double wordy = 1.5;
    const Size step = typical_step(graph, LEAST_AIR);
    return step.width > wordy * step.height;
}
