#include "layout/routing/space.h"

/* For routes that go round the outside. */
static const double MARGIN = 80;

static void index_route(const Space *space, uint32_t edge) {
    const Route *route = &space->drawing->routes[edge];
    if (!space->graph->edges[edge].presence) {
        return;
    }
    for (size_t i = 0; i < route->line.count; i++) {
        index_box(&space->segments, (size_t)edge * MOST_SEGMENTS + i,
                  box_of_segment(route->line.points[i], route->line.points[i + 1]));
    }
    index_box(&space->labels, edge, route->label.ink);
    spend(space->graph->effort, 4.0 * (double)(route->line.count + 1));
}

Space open_space(Drawing *drawing) {
    const Graph *graph = drawing->graph;
    Arena *arena = arena_child(graph->arena);
    const Box area = box_grown(drawing_bounds(drawing), MARGIN);
    Space space = {.arena = arena,
                   .drawing = drawing,
                   .graph = graph,
                   .nodes = box_index_new(arena, graph->node_count, area),
                   .labels = box_index_new(arena, graph->edge_count, area),
                   .segments =
                       box_index_new(arena, (size_t)graph->edge_count * MOST_SEGMENTS, area),
                   .encounters = NEW(arena, Encounter, graph->edge_count),
                   .encounter_of = NEW(arena, uint32_t, graph->edge_count)};
    for (uint32_t i = 0; i < graph->node_count; i++) {
        put_node(&space, i, drawing->at[i]);
        if (graph->nodes[i].initial) {
            PUSH(arena, space.starts, i);
        }
    }
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        index_route(&space, i);
    }
    return space;
}

void close_space(const Space *space) {
    arena_free(space->arena);
}

void put_node(const Space *space, uint32_t node, Point at) {
    space->drawing->at[node] = at;
    index_box(&space->nodes, node, box_around(at, space->graph->nodes[node].size));
}

void lift_route(const Space *space, uint32_t edge) {
    for (size_t i = 0; i < space->drawing->routes[edge].line.count; i++) {
        unindex_box(&space->segments, (size_t)edge * MOST_SEGMENTS + i);
    }
    unindex_box(&space->labels, edge);
}

void put_route(const Space *space, uint32_t edge, const Route *route) {
    lift_route(space, edge);
    space->drawing->routes[edge] = *route;
    index_route(space, edge);
}

void put_label(const Space *space, uint32_t edge, LabelSpot spot) {
    space->drawing->routes[edge].label = spot;
    index_box(&space->labels, edge, spot.ink);
}

/* How far the ends of a segment of one line lie to the side of a segment of another. */
static inline Point sides_of(const Polyline *line, size_t i, const Polyline *other, size_t j) {
    return (Point){cross_product(line->headings[i], minus(other->points[j], line->points[i])),
                   cross_product(line->headings[i], minus(other->points[j + 1], line->points[i]))};
}

static inline double least_gap(Point sides) {
    return most(least(sides.x, sides.y), -most(sides.x, sides.y));
}

/* An end on the other line counts as on one side, so that a line crosses only once at a joint. */
static inline bool straddles(Point sides) {
    const double rounding = 1e-6;
    return (sides.x > rounding) != (sides.y > rounding);
}

static inline Encounter *encounter_with(const Space *space, uint32_t edge, size_t *count) {
    const uint32_t known = space->encounter_of[edge];
    if (known < *count && space->encounters[known].edge == edge) {
        return &space->encounters[known];
    }
    space->encounter_of[edge] = (uint32_t)*count;
    space->encounters[*count] = (Encounter){.edge = edge, .flattest = 1};
    return &space->encounters[(*count)++];
}

size_t find_encounters(const Space *space, uint32_t edge, const Polyline *line, double reach,
                       double most_crossings) {
    size_t count = 0;
    size_t crossings = 0;
    size_t tests = 0;
    for (size_t i = 0; i < line->count && (double)crossings <= most_crossings; i++) {
        const Box near = box_grown(box_of_segment(line->points[i], line->points[i + 1]), reach);
        Hits hits = boxes_near(&space->segments, near);
        tests += 2 + hits.words / 4;
        for (uint32_t hit = next_hit(&hits); hit != NONE; hit = next_hit(&hits), tests++) {
            const uint32_t other = hit / MOST_SEGMENTS;
            const size_t j = hit % MOST_SEGMENTS;
            const Polyline *theirs = &space->drawing->routes[other].line;
            const Point their_ends = sides_of(line, i, theirs, j);
            const Point own_ends = sides_of(theirs, j, line, i);
            if (most(least_gap(their_ends), least_gap(own_ends)) > reach ||
                !shows_with(space->graph, edge, other)) {
                continue;
            }
            Encounter *encounter = encounter_with(space, other, &count);
            const bool crosses = straddles(their_ends) && straddles(own_ends);
            const double sine = fabs(cross_product(line->headings[i], theirs->headings[j]));
            encounter->own |= 1U << i;
            encounter->theirs |= 1U << j;
            encounter->flattest = least(encounter->flattest, sine + !crosses);
            encounter->crossings += crosses;
            crossings += crosses;
        }
    }
    spend(space->graph->effort, (double)tests);
    return count;
}
