#include "layout/placement/authored.h"

#include "layout/placement/spacing.h"

#include <stdlib.h>

/* Of the usual distance between neighbours: to part two nodes that are nearer than this, the
 * whole picture would have to become huge. */
static const double COLLIDING = 0.15;
static const double MOST_STEPS_PER_NODE = 15;

static bool is_binding(PositionKind kind) {
    return kind == POSITION_PINNED || kind == POSITION_ON_GRID;
}

/* The median distance from a placed node to the nearest one that is elsewhere; 1 if none is. */
static double usual_distance(const Placement *placement) {
    const uint32_t nodes = placement->graph->node_count;
    double *nearest = NEW(placement->graph->arena, double, nodes);
    size_t count = 0;
    for (uint32_t i = 0; i < nodes; i++) {
        stop_if_cancelled(placement->graph->arena);
        nearest[count] = INFINITY;
        for (uint32_t j = 0; j < nodes && has_place(placement->at[i]); j++) {
            const double apart = distance(placement->at[i], placement->at[j]);
            nearest[count] = apart > 0 ? least(nearest[count], apart) : nearest[count];
        }
        count += isfinite(nearest[count]) != 0;
    }
    sort_lengths(nearest, count);
    const double usual = count > 0 ? nearest[count / 2] : 1;
    arena_release(nearest);
    return usual;
}

static void free_colliding(AuthoredPlacement *authored, double nearest) {
    Placement *placement = &authored->placement;
    for (uint32_t i = 0; i < placement->graph->node_count; i++) {
        for (uint32_t j = 0; j < i && has_place(placement->at[i]); j++) {
            if (distance(placement->at[i], placement->at[j]) < nearest) {
                placement->at[i] = (Point){NAN, NAN};
                authored->collision[0] = j;
                authored->collision[1] = i;
            }
        }
    }
}

/* Returns the steps in one of the author's units. */
static double count_in_steps(Placement *placement) {
    const Size step = typical_step(placement->graph, COMFORTABLE_AIR);
    const double points = (step.width + step.height) / 2;
    const double scale = least_scale(placement, COMFORTABLE_AIR);
    const double factor = scale > 0 ? scale / points : 1 / points;
    for (uint32_t i = 0; i < placement->graph->node_count; i++) {
        placement->at[i] = times(placement->at[i], factor);
    }
    placement->author_scale = 1 / factor;
    return factor;
}

static const Point *inherited_points(const Graph *graph, double factor) {
    Point *points = NEW(graph->arena, Point, graph->node_count);
    bool any = false;
    for (uint32_t i = 0; i < graph->node_count; i++) {
        const StateHint hint = graph->nodes[i].hint;
        const bool known = hint.kind == POSITION_INHERITED || is_binding(hint.kind);
        points[i] = known ? times(hint.position, factor) : (Point){NAN, NAN};
        any |= hint.kind == POSITION_INHERITED;
    }
    return any ? points : NULL;
}

AuthoredPlacement authored_placement(const Graph *graph, Point flow) {
    AuthoredPlacement authored = {.collision = {NONE, NONE}};
    bool on_grid = false;
    for (const GraphNode *node = graph->nodes; node < graph->nodes + graph->node_count; node++) {
        authored.binding |= is_binding(node->hint.kind);
        authored.found |= authored.binding || node->hint.kind == POSITION_INHERITED;
        on_grid |= node->hint.kind == POSITION_ON_GRID;
    }
    if (!authored.found) {
        return authored;
    }
    Placement *placement = &authored.placement;
    *placement = placement_new(graph);
    placement->flow = flow;
    placement->conclusive = authored.binding;
    placement->spacing = on_grid ? SPACING_BY_LINES : SPACING_RIGID;
    for (uint32_t i = 0; i < graph->node_count; i++) {
        const StateHint hint = graph->nodes[i].hint;
        if (authored.binding ? is_binding(hint.kind) : hint.kind == POSITION_INHERITED) {
            placement->at[i] = hint.position;
        }
    }
    const Size extent = box_size(placement_bounds(placement));
    const double nearest =
        most(usual_distance(placement) * (authored.binding ? COLLIDING : 0.5),
             (extent.width + extent.height) / (MOST_STEPS_PER_NODE * graph->node_count));
    free_colliding(&authored, on_grid ? 0.5 : nearest);
    authored.inherited = inherited_points(graph, on_grid ? 1 : count_in_steps(placement));
    return authored;
}
