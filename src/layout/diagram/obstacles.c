#include "layout/diagram/obstacles.h"

#include "layout/placement/authored.h"

static const char *name_of(const Graph *graph, uint32_t node) {
    return quoted(
        graph->arena,
        rich_plain(graph->arena, graph->base->nodes.items[graph->nodes[node].in_diagram].label));
}

static bool is_hinted(const GraphEdge *edge) {
    return edge->hint.bend.given || edge->hint.loop_side.given;
}

/* The first node that the edge runs through, or NONE. */
static uint32_t node_in_the_way(const Drawing *drawing, uint32_t index) {
    const Graph *graph = drawing->graph;
    const GraphEdge *edge = &graph->edges[index];
    for (uint32_t i = 0; i < graph->node_count; i++) {
        const GraphNode *node = &graph->nodes[i];
        if (i != edge->from && i != edge->to && (node->presence & edge->presence) &&
            polyline_distance(&drawing->routes[index].line, node_core(drawing, i), node->corner) <
                node->corner) {
            return i;
        }
    }
    return NONE;
}

bool warn_if_hints_collide(const Drawing *drawing) {
    const Graph *graph = drawing->graph;
    const AuthoredPlacement authored = authored_placement(graph, drawing->flow);
    if (authored.binding && authored.collision[0] != NONE) {
        warn_at(graph->arena, (Location){0},
                "the states %s and %s are placed on top of each other, so the second was moved; "
                "move them apart",
                name_of(graph, authored.collision[0]), name_of(graph, authored.collision[1]));
        return true;
    }
    for (uint32_t i = 0; i < graph->edge_count && graph->scale <= SCALE_ROUTED; i++) {
        const GraphEdge *edge = &graph->edges[i];
        const uint32_t node =
            authored.binding || is_hinted(edge) ? node_in_the_way(drawing, i) : NONE;
        if (node != NONE) {
            warn_at(graph->arena, (Location){0},
                    "the hints make the edge from %s to %s run through %s; %s",
                    name_of(graph, edge->from), name_of(graph, edge->to), name_of(graph, node),
                    is_hinted(edge) ? "change its bend or side, or move that state"
                                    : "move that state");
            return true;
        }
    }
    return false;
}

bool note_blocked_edge(const Drawing *drawing) {
    const Graph *graph = drawing->graph;
    for (uint32_t i = 0; i < graph->edge_count && graph->scale <= SCALE_ROUTED; i++) {
        const GraphEdge *edge = &graph->edges[i];
        /* dot keeps its splines off the states, though their coarse polylines may cut corners. */
        const uint32_t node =
            drawing->routes[i].kind == ROUTE_SPLINE ? NONE : node_in_the_way(drawing, i);
        if (node != NONE) {
            note_at(graph->arena, (Location){0},
                    "there was no room for the edge from %s to %s, which runs through %s; try "
                    "--engine dot, --brief or --focus",
                    name_of(graph, edge->from), name_of(graph, edge->to), name_of(graph, node));
            return true;
        }
    }
    return false;
}
