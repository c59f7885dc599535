#include "layout/placement/placement.h"

Placement placement_new(const Graph *graph) {
    Placement placement = {.graph = graph,
                           .at = NEW(graph->arena, Point, graph->node_count),
                           .flow = {1, 0},
                           .preferences = NEW(graph->arena, Preference, graph->edge_count)};
    for (uint32_t i = 0; i < graph->node_count; i++) {
        placement.at[i] = (Point){NAN, NAN};
    }
    return placement;
}

Placement placement_copy(const Placement *placement) {
    const Graph *graph = placement->graph;
    Placement copy = *placement;
    copy.at = arena_copy(graph->arena, placement->at, graph->node_count, sizeof(Point));
    copy.preferences =
        arena_copy(graph->arena, placement->preferences, graph->edge_count, sizeof(Preference));
    return copy;
}

uint32_t occupant(const Placement *placement, Point point, uint32_t except) {
    for (uint32_t i = 0; i < placement->graph->node_count; i++) {
        if (too_close(placement->at[i], point) && i != except) {
            return i;
        }
    }
    return NONE;
}

Point nearest_free(const Placement *placement, Point wanted, Point origin, double grain) {
    const Point near = {origin.x + grain * round((wanted.x - origin.x) / grain),
                        origin.y + grain * round((wanted.y - origin.y) / grain)};
    Point best = near;
    double nearest = INFINITY;
    for (int reach = 0; grain * (reach - 1) < nearest; reach++) {
        for (int column = -reach; column <= reach; column++) {
            const int stride = column == -reach || column == reach ? 1 : 2 * reach;
            for (int row = -reach; row <= reach; row += stride) {
                const Point point = plus(near, times((Point){-column, -row}, grain));
                if (distance(point, wanted) < nearest - 1e-9 &&
                    occupant(placement, point, NONE) == NONE) {
                    best = point;
                    nearest = distance(point, wanted);
                }
            }
        }
    }
    return best;
}

/* Returns false if none of its neighbours has a place. */
static bool place_amid_neighbours(Placement *placement, uint32_t node) {
    const Graph *graph = placement->graph;
    Point sum = {0, 0};
    Point origin = {0, 0};
    double count = 0;
    for (uint32_t i = 0; i < group_size(&graph->touching, node); i++) {
        const GraphEdge *edge = &graph->edges[group_members(&graph->touching, node)[i]];
        const Point other = placement->at[other_end(edge, node)];
        if (has_place(other)) {
            origin = other;
            sum = plus(sum, plus(other, times(placement->flow, edge->to == node ? 1 : -1)));
            count++;
        }
    }
    if (count > 0) {
        placement->at[node] = nearest_free(placement, times(sum, 1 / count), origin, HALF_STEP);
    }
    return count > 0;
}

void place_the_rest(Placement *placement) {
    const uint32_t count = placement->graph->node_count;
    for (uint32_t lone = 0; lone < count; lone++) {
        for (bool progress = !has_place(placement->at[lone]); progress;) {
            stop_if_cancelled(placement->graph->arena);
            progress = false;
            for (uint32_t i = lone; i < count; i++) {
                progress |= !has_place(placement->at[i]) && place_amid_neighbours(placement, i);
            }
        }
        if (!has_place(placement->at[lone])) {
            const Box bounds = placement_bounds(placement);
            const Point corner =
                isinf(bounds.left) ? (Point){0, 0} : (Point){bounds.left, bounds.bottom};
            placement->at[lone] = nearest_free(placement, plus(corner, (Point){0, 1}), corner, 1);
        }
    }
}

Box bounds_of_places(const Point *at, uint32_t count) {
    Box bounds = EMPTY_BOX;
    for (uint32_t i = 0; i < count; i++) {
        bounds = has_place(at[i]) ? box_with(bounds, at[i]) : bounds;
    }
    return bounds;
}

Box placement_bounds(const Placement *placement) {
    return bounds_of_places(placement->at, placement->graph->node_count);
}

Placement placement_turned(const Placement *placement, Point flow) {
    /* What was below stays below, or goes to the right. */
    const Point across = across_flow(flow);
    const bool mirrored = cross_product(flow, across) < 0;
    Placement result = placement_copy(placement);
    result.flow = flow;
    for (uint32_t i = 0; i < placement->graph->node_count; i++) {
        result.at[i] = plus(times(flow, placement->at[i].x), times(across, placement->at[i].y));
    }
    for (uint32_t i = 0; mirrored && i < placement->graph->edge_count; i++) {
        result.preferences[i].side = (Side)-placement->preferences[i].side;
    }
    return result;
}

void prefer_arch(Placement *placement, uint32_t edge, bool above) {
    const GraphEdge *own = &placement->graph->edges[edge];
    const bool forward = placement->at[own->to].x > placement->at[own->from].x;
    placement->preferences[edge] =
        (Preference){.given = true, .side = forward == above ? SIDE_LEFT : SIDE_RIGHT};
}
