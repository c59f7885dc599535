/* A drawing that is being worked on, with an index of where its parts are. So the cost of one part
 * takes only its neighbours into account. Change the drawing through these functions alone. */
#ifndef NERODE_LAYOUT_ROUTING_SPACE_H
#define NERODE_LAYOUT_ROUTING_SPACE_H

#include "layout/box_index.h"
#include "layout/routing/drawing.h"

/* How one route meets another. */
typedef struct {
    uint32_t edge;
    uint32_t crossings;
    SegmentSet own, theirs; /* the segments that come near the other route */
    double flattest;        /* the sine of the smallest angle at which they cross */
} Encounter;

typedef struct {
    Arena *arena; /* goes with it */
    Drawing *drawing;
    const Graph *graph;
    BoxIndex nodes, labels;
    BoxIndex segments; /* MOST_SEGMENTS numbers for each edge */
    Numbers starts;
    Encounter *encounters;  /* the answer of find_encounters() */
    uint32_t *encounter_of; /* for each edge, its place among those if it has one */
} Space;

Space open_space(Drawing *drawing);
void close_space(const Space *space);

void put_node(const Space *space, uint32_t node, Point at);
void put_route(const Space *space, uint32_t edge, const Route *route);
void put_label(const Space *space, uint32_t edge, LabelSpot spot);

/* The edge keeps its route and label, but is in nothing's way until it is put again. */
void lift_route(const Space *space, uint32_t edge);

/* The other edges that show with this one and come within `reach` of a line. It returns their
 * number, and stops once there are more than `most_crossings`. */
size_t find_encounters(const Space *space, uint32_t edge, const Polyline *line, double reach,
                       double most_crossings);

static inline bool shows_with(const Graph *graph, uint32_t edge, uint32_t other) {
    return other != edge && (graph->edges[edge].presence & graph->edges[other].presence);
}

#endif
