#include "layout/routing/mend.h"

#include "layout/routing/clearance.h"
#include "layout/routing/curves.h"
#include "layout/routing/route.h"

enum { MOST_IN_THE_WAY = 2, SPOTS_TRIED = 7 };

static size_t label_faults(const Space *space, uint32_t edge) {
    const Route *route = &space->drawing->routes[edge];
    return space->graph->edges[edge].presence
               ? label_clearance(space, edge, route, route->label, INFINITY).faults
               : 0;
}

/* All in which the edge has a part. */
static size_t edge_faults(const Space *space, uint32_t edge) {
    const Route *route = &space->drawing->routes[edge];
    return label_faults(space, edge) + route_clearance(space, edge, route, INFINITY).faults +
           route_intrusion(space, edge, route).if_they_stay.faults;
}

static bool is_in_the_way(const Space *space, uint32_t other, uint32_t edge) {
    const double apart = 2;
    const Route *routes = space->drawing->routes;
    return shows_with(space->graph, edge, other) &&
           (crowds(&routes[other], routes[edge].label) ||
            boxes_meet(box_grown(routes[edge].label.ink, apart), routes[other].label.ink));
}

/* Returns false, with nothing changed, unless the label is then out of doubt and those that made
 * way are at no fault. */
static bool claim_spot(const Space *space, uint32_t edge, LabelSpot spot) {
    const Route *routes = space->drawing->routes;
    const LabelSpot old = routes[edge].label;
    put_label(space, edge, spot);
    uint32_t others[MOST_IN_THE_WAY + 1] = {0};
    size_t count = 0;
    for (uint32_t i = 0; i < space->graph->edge_count && count <= MOST_IN_THE_WAY; i++) {
        others[count] = i;
        count += is_in_the_way(space, i, edge);
    }
    spend(space->graph->effort, space->graph->edge_count);
    Route saved[MOST_IN_THE_WAY];
    size_t moved = 0;
    bool clear = count <= MOST_IN_THE_WAY;
    for (; clear && moved < count; moved++) {
        saved[moved] = routes[others[moved]];
        improve_edge(space, others[moved], IMPROVE_BOTH);
        clear = edge_faults(space, others[moved]) == 0;
    }
    if (clear && label_faults(space, edge) == 0) {
        return true;
    }
    for (size_t i = 0; i < moved; i++) {
        put_route(space, others[i], &saved[i]);
    }
    put_label(space, edge, old);
    return false;
}

static void mend_label(const Space *space, uint32_t edge) {
    static const Side sides[] = {SIDE_LEFT, SIDE_RIGHT, SIDE_MIDDLE};
    static const double spots[SPOTS_TRIED] = {0.54, 0.4, 0.68, 0.28, 0.8, 0.17, 0.88};
    const Route *route = &space->drawing->routes[edge];
    for (size_t i = 0; i < (route->kind == ROUTE_LOOP ? 1 : COUNT_OF(sides)) * SPOTS_TRIED; i++) {
        const LabelSpot spot = label_spot(route, space->graph->edges[edge].label,
                                          spots[i % SPOTS_TRIED], sides[i / SPOTS_TRIED]);
        if (claim_spot(space, edge, spot)) {
            return;
        }
    }
}

void mend_labels(const Space *space) {
    enum { MOST_MENDED = 8 };
    for (uint32_t i = 0, tried = 0; i < space->graph->edge_count && tried < MOST_MENDED; i++) {
        if (label_faults(space, i) > 0) {
            mend_label(space, i);
            tried++;
        }
    }
}

const bool *nodes_at_fault(const Space *space) {
    const Graph *graph = space->graph;
    bool *chosen = NEW(space->arena, bool, graph->node_count);
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        const bool faulty = graph->edges[i].presence && edge_faults(space, i) > 0;
        chosen[graph->edges[i].from] |= faulty;
        chosen[graph->edges[i].to] |= faulty;
    }
    return chosen;
}
