#include "layout/diagram/frame_collisions.h"

#include "layout/routing/curves.h"

static const double CLEAR_OF_EDGE = 6; /* and of its head */

bool lies_in(const Graph *graph, uint32_t node, uint32_t group) {
    return is_within_group(graph->base->hints, graph->nodes[node].hint.group, group);
}

size_t strangers_near(const Drawing *drawing, const PlacedGroup *frame, double reach) {
    const Graph *graph = drawing->graph;
    size_t count = 0;
    for (uint32_t i = 0; i < graph->node_count; i++) {
        count +=
            !lies_in(graph, i, frame->number) &&
            box_distance(frame->box, box_around(drawing->at[i], graph->nodes[i].size)) <= reach;
    }
    return count;
}

bool frame_cuts(Box frame, Box label) {
    return box_distance(frame, label) <= 0 &&
           area_of(box_size(box_union(frame, label))) > area_of(box_size(frame));
}

static bool runs_through(const Route *route, Box box) {
    return polyline_distance(&route->line, box, CLEAR_OF_EDGE) < CLEAR_OF_EDGE;
}

static size_t label_collisions(const Drawing *drawing, Box label) {
    const Graph *graph = drawing->graph;
    /* Texts that are this near in one line read as one. */
    Box line = label;
    line.left -= GROUP_PADDING;
    line.right += GROUP_PADDING;
    size_t count = 0;
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        count += runs_through(&drawing->routes[i], label);
        count += box_distance(drawing->routes[i].label.ink, line) <= 0;
    }
    for (uint32_t i = 0; i < graph->node_count; i++) {
        if (graph->nodes[i].initial) {
            const StartArrow arrow = start_arrow_of(drawing, i);
            count += box_distance(box_with(box_with(EMPTY_BOX, arrow.tail), arrow.tip), label) <
                     CLEAR_OF_EDGE;
        }
    }
    return count;
}

/* Edges that are on the wrong side of its line, and labels that the line cuts. */
static size_t line_collisions(const Drawing *drawing, const PlacedGroup *frame) {
    const Graph *graph = drawing->graph;
    size_t count = 0;
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        const Route *route = &drawing->routes[i];
        const bool leaves_member = lies_in(graph, graph->edges[i].from, frame->number);
        if (leaves_member == lies_in(graph, graph->edges[i].to, frame->number)) {
            count += leaves_member ? frame_cuts(frame->box, route->line.bounds)
                                   : runs_through(route, frame->box);
        }
        count += graph->edges[i].label.width > 0 && frame_cuts(frame->box, route->label.ink);
    }
    return count;
}

size_t collisions_of(const Drawing *drawing, const PlacedGroup *frames, const PlacedGroup *frame) {
    const Hints *hints = drawing->graph->base->hints;
    size_t count = line_collisions(drawing, frame);
    if (frame->label.line_count > 0) {
        count += SPOILED_TEXT * label_collisions(drawing, frame->label.box);
    }
    for (uint32_t other = frame->number + 1; other <= hints->group_count; other++) {
        if (has_frame(&frames[other]) && !is_within_group(hints, other, frame->number) &&
            box_distance(frame->box, frames[other].box) < CLEAR_OF_EDGE) {
            count += BLURRED_FRAMES;
        }
    }
    return count;
}
