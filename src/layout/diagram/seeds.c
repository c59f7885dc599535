#include "layout/diagram/seeds.h"

#include "layout/diagram/engines.h"

static Placement empty_placement(const Graph *graph, const Goal *goal) {
    Placement placement = placement_new(graph);
    placement.flow = goal->flow;
    return placement;
}

/* Moves the start to the edge if it is not there. */
static void lead_with_start(Placement *placement) {
    double behind = 0;
    for (uint32_t i = 1; i < placement->graph->node_count; i++) {
        behind =
            most(behind, dot_product(minus(placement->at[0], placement->at[i]), placement->flow));
    }
    placement->at[0] = minus(placement->at[0], times(placement->flow, behind > 0 ? behind + 1 : 0));
}

/* Each node of one of the author's ranks goes beside the first one. */
static void line_up_ranks(Placement *placement) {
    const GraphNode *nodes = placement->graph->nodes;
    const Point across = across_flow(placement->flow);
    for (uint32_t i = 0; i < placement->graph->node_count; i++) {
        uint32_t first = nodes[i].hint.rank > 0 ? 0 : i;
        while (nodes[first].hint.rank != nodes[i].hint.rank) {
            first++;
        }
        Point at = placement->at[first];
        while (first < i && occupant(placement, at, i) != NONE) {
            at = plus(at, across);
        }
        placement->at[i] = at;
    }
}

/* Each node on the free point nearest to the one given for it, if any is. */
static Placement snapped(const Graph *graph, const Goal *goal, const Point *points) {
    Placement placement = empty_placement(graph, goal);
    const Point origin = has_place(points[0]) ? points[0] : (Point){0, 0};
    for (uint32_t i = 0; i < graph->node_count; i++) {
        if (has_place(points[i])) {
            placement.at[i] =
                nearest_free(&placement, minus(points[i], origin), (Point){0, 0}, HALF_STEP);
        }
    }
    place_the_rest(&placement);
    lead_with_start(&placement);
    line_up_ranks(&placement);
    return placement;
}

/* A column for each depth. */
static Placement layered(const Graph *graph, const Goal *goal) {
    Point *points = NEW(graph->arena, Point, graph->node_count);
    for (uint32_t i = 0; i < graph->node_count; i++) {
        points[i] = times(goal->flow, graph->nodes[i].depth);
    }
    return snapped(graph, goal, points);
}

Placement free_seed(const Graph *graph, const Goal *goal, size_t run) {
    if (goal->model && run % 2 == 0) {
        return snapped(graph, goal, goal->model);
    }
    const Recipe recipe = {.engine = "neato", .seed = (uint32_t)run, .flow = goal->flow};
    const Point *points =
        graph->node_count >= FEWEST_NODES_FOR_ENGINES ? engine_steps(graph, recipe) : NULL;
    return points ? snapped(graph, goal, points) : layered(graph, goal);
}

Placement mirrored_seed(const Graph *graph, const Goal *goal, Mirror mirror) {
    const Point along = mirror.image[0] == 0 ? goal->flow : across_flow(mirror.normal);
    Placement placement = empty_placement(graph, goal);
    for (uint32_t i = 0; i < graph->node_count; i++) {
        const uint32_t image = mirror.image[i];
        Point level = times(along, graph->nodes[i].depth);
        const Point aside = times(mirror.normal, image == i ? 0 : i == 0 ? 2 : 1);
        while (image >= i && occupant(&placement, minus(level, aside), NONE) != NONE) {
            level = plus(level, along);
        }
        if (image >= i) {
            placement.at[image] = plus(level, aside);
            placement.at[i] = minus(level, aside);
        }
    }
    return placement;
}
