#include "layout/route/starts.h"

/* What stands in the way of a start arrow from this side: links that leave that way, and states. */
static double start_obstruction(const Sketch *sketch, uint32_t shape, Point side) {
    const double clear_cosine = 0.8;
    const Graph *graph = sketch->graph;
    const Point tail = plus(shape_exit(sketch, shape, side), times(side, START_ARROW_LENGTH));
    double cost = 0;
    for (uint32_t i = 0; i < group_size(&graph->touching, shape); i++) {
        const Link *link = &graph->links[group_members(&graph->touching, shape)[i]];
        if (!is_loop(link)) {
            cost += dot_product(side, direction(sketch->at[shape],
                                                sketch->at[other_end(link, shape)])) > clear_cosine;
        } else if (link->hint.loop_side.given) {
            cost +=
                dot_product(side, heading_of_degrees(link->hint.loop_side.degrees)) > clear_cosine;
        }
    }
    for (uint32_t i = 0; i < graph->shape_count; i++) {
        cost += i != shape && shape_distance(sketch, i, tail) < START_ARROW_LENGTH;
    }
    for (const Link *link = graph->links; link < graph->links + graph->link_count; link++) {
        cost +=
            link->from != shape && link->to != shape && link->presence &&
            segments_cross(sketch->at[shape], tail, sketch->at[link->from], sketch->at[link->to]);
    }
    return cost;
}

void choose_start_sides(Sketch *sketch) {
    static const double turns[] = {0, 180, -90, 90, -45, 45, -135, 135};
    const double cost_of_next_side = 0.1;
    for (uint32_t i = 0; i < sketch->graph->shape_count; i++) {
        const Shape *shape = &sketch->graph->shapes[i];
        double best = INFINITY;
        for (size_t j = 0;
             shape->initial && j < COUNT_OF(turns) && best > cost_of_next_side * (double)j; j++) {
            const Point side = turned(times(sketch->flow, -1), heading_of_degrees(turns[j]));
            const double cost = cost_of_next_side * (double)j + start_obstruction(sketch, i, side);
            sketch->start_sides[i] = cost < best ? side : sketch->start_sides[i];
            best = least(best, cost);
        }
        if (shape->hint.start_side.given) {
            sketch->start_sides[i] = heading_of_degrees(shape->hint.start_side.degrees);
        }
    }
    sketch->start_leads = true;
    for (uint32_t i = 1; i < sketch->graph->shape_count; i++) {
        sketch->start_leads &=
            dot_product(minus(sketch->at[i], sketch->at[0]), sketch->start_sides[0]) < 1;
    }
}
