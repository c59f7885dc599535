#include "layout/routing/starts.h"

/* What stands in the way of a start arrow from this side: edges that leave that way, and states. */
static double start_obstruction(const Drawing *drawing, uint32_t node, Point side) {
    const double clear_cosine = 0.8;
    const Graph *graph = drawing->graph;
    const Size caption = graph->nodes[node].start_caption;
    const double length =
        START_ARROW_LENGTH + fabs(side.x) * caption.width + fabs(side.y) * caption.height;
    const Point tail = plus(node_exit(drawing, node, side), times(side, length));
    double cost = 0;
    for (uint32_t i = 0; i < group_size(&graph->touching, node); i++) {
        const GraphEdge *edge = &graph->edges[group_members(&graph->touching, node)[i]];
        if (!is_loop(edge)) {
            cost += dot_product(side, direction(drawing->at[node],
                                                drawing->at[other_end(edge, node)])) > clear_cosine;
        } else if (edge->hint.loop_side.given) {
            cost +=
                dot_product(side, heading_of_degrees(edge->hint.loop_side.degrees)) > clear_cosine;
        }
    }
    for (uint32_t i = 0; i < graph->node_count; i++) {
        cost += i != node && node_distance(drawing, i, tail) < START_ARROW_LENGTH;
    }
    for (const GraphEdge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        cost +=
            edge->from != node && edge->to != node && edge->presence &&
            segments_cross(drawing->at[node], tail, drawing->at[edge->from], drawing->at[edge->to]);
    }
    return cost;
}

void choose_start_sides(Drawing *drawing) {
    static const double turns[] = {0, 180, -90, 90, -45, 45, -135, 135};
    const double cost_of_next_side = 0.1;
    for (uint32_t i = 0; i < drawing->graph->node_count; i++) {
        const GraphNode *node = &drawing->graph->nodes[i];
        double best = INFINITY;
        for (size_t j = 0;
             node->initial && j < COUNT_OF(turns) && best > cost_of_next_side * (double)j; j++) {
            const Point side = turned(times(drawing->flow, -1), heading_of_degrees(turns[j]));
            const double cost = cost_of_next_side * (double)j + start_obstruction(drawing, i, side);
            drawing->start_sides[i] = cost < best ? side : drawing->start_sides[i];
            best = least(best, cost);
        }
        if (node->hint.start_side.given) {
            drawing->start_sides[i] = heading_of_degrees(node->hint.start_side.degrees);
        }
    }
    drawing->start_leads = true;
    for (uint32_t i = 1; i < drawing->graph->node_count; i++) {
        drawing->start_leads &=
            dot_product(minus(drawing->at[i], drawing->at[0]), drawing->start_sides[0]) < 1;
    }
}
