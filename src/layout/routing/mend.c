#include "layout/routing/mend.h"

#include "layout/routing/clutter.h"
#include "layout/routing/route.h"
#include "layout/routing/curves.h"

enum { MOST_IN_THE_WAY = 2, MOST_MENDED = 8, SPOTS_TRIED = 7 };

static bool is_in_doubt(const Drawing *drawing, uint32_t edge) {
    const Route *route = &drawing->routes[edge];
    return drawing->graph->edges[edge].presence &&
           label_clutter(drawing, edge, route, route->label, INFINITY).faults > 0;
}

static bool is_in_the_way(const Drawing *drawing, uint32_t other, uint32_t edge) {
    const double apart = 2;
    const GraphEdge *edges = drawing->graph->edges;
    const LabelSpot spot = drawing->routes[edge].label;
    return other != edge && (edges[other].presence & edges[edge].presence) &&
           (crowds(&drawing->routes[other], spot) ||
            boxes_meet(box_grown(spot.ink, apart), drawing->routes[other].label.ink));
}

/* Returns false, with nothing changed, unless that leaves fewer faults than `before`. */
static bool claim_spot(Drawing *drawing, uint32_t edge, LabelSpot spot, size_t before) {
    const LabelSpot old = drawing->routes[edge].label;
    drawing->routes[edge].label = spot;
    uint32_t others[MOST_IN_THE_WAY + 1] = {0};
    Route saved[MOST_IN_THE_WAY];
    size_t count = 0;
    for (uint32_t i = 0; i < drawing->graph->edge_count && count <= MOST_IN_THE_WAY; i++) {
        others[count] = i;
        count += is_in_the_way(drawing, i, edge);
    }
    count = count > MOST_IN_THE_WAY ? 0 : count;
    for (size_t i = 0; i < count; i++) {
        saved[i] = drawing->routes[others[i]];
        improve_edge(drawing, LABELS_FIRM, others[i], 0);
    }
    if (!is_in_doubt(drawing, edge) && drawing_clutter(drawing).faults < before) {
        return true;
    }
    for (size_t i = 0; i < count; i++) {
        drawing->routes[others[i]] = saved[i];
    }
    drawing->routes[edge].label = old;
    return false;
}

static void mend_label(Drawing *drawing, uint32_t edge) {
    static const Side sides[] = {SIDE_LEFT, SIDE_RIGHT, SIDE_MIDDLE};
    static const double spots[SPOTS_TRIED] = {0.54, 0.4, 0.68, 0.28, 0.8, 0.17, 0.88};
    const Route *route = &drawing->routes[edge];
    const size_t before = drawing_clutter(drawing).faults;
    for (size_t i = 0; i < (route->kind == ROUTE_LOOP ? 1 : COUNT_OF(sides)) * SPOTS_TRIED; i++) {
        const LabelSpot spot = label_spot(route, drawing->graph->edges[edge].label,
                                          spots[i % SPOTS_TRIED], sides[i / SPOTS_TRIED]);
        if (claim_spot(drawing, edge, spot, before)) {
            return;
        }
    }
}

void mend_labels(Drawing *drawing) {
    for (uint32_t i = 0, tried = 0; i < drawing->graph->edge_count && tried < MOST_MENDED; i++) {
        if (is_in_doubt(drawing, i)) {
            mend_label(drawing, i);
            tried++;
        }
    }
}

const bool *nodes_at_fault(const Drawing *drawing) {
    const Graph *graph = drawing->graph;
    bool *chosen = NEW(graph->arena, bool, graph->node_count);
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        const bool faulty = is_in_doubt(drawing, i) ||
                            (graph->edges[i].presence &&
                             route_clutter(drawing, i, &drawing->routes[i], INFINITY).faults > 0);
        for (uint32_t j = 0; faulty && j < graph->edge_count; j++) {
            if (j == i || is_in_the_way(drawing, j, i)) {
                chosen[graph->edges[j].from] = chosen[graph->edges[j].to] = true;
            }
        }
    }
    return chosen;
}
