/* The placement of a diagram: where its nodes stand relative to each other, counted in steps from
 * one neighbour to the next. How long a step is follows later, from the sizes of nodes and labels.
 */
#ifndef NERODE_LAYOUT_PLACEMENT_PLACEMENT_H
#define NERODE_LAYOUT_PLACEMENT_PLACEMENT_H

#include "layout/routing/drawing.h"

typedef enum {
    SPACING_BY_LINES,  /* each column and each row takes the room that it needs */
    SPACING_STRETCHED, /* one scale across and one down */
    SPACING_RIGID      /* one scale */
} Spacing;

typedef struct {
    const Graph *graph;
    Point *at; /* for each node; NAN until it is placed */
    Point flow;
    Preference *preferences; /* for each edge */
    double author_scale;     /* the points in a step as the author drew it, or 0 */
    double bonus;            /* what its meaning is worth, as a cost that it may make up for */
    /* A placement that says what the automaton is needs no rival, unless it has more crossings than
     * this. */
    size_t bearable_crossings;
    bool conclusive;
    bool close_branches; /* few edges run across the flow, so less air will do that way */
    bool crisscrossed;   /* long edges run between its nodes, and may do better with more air */
    Spacing spacing;
} Placement;

typedef LIST(Placement) Placements;

/* In steps: two places that differ by less than this are on one line. */
#define IN_LINE 0.01

/* The grain of the places that a search tries. */
#define HALF_STEP 0.5

/* Down or to the right. */
static inline Point across_flow(Point flow) {
    return (Point){fabs(flow.y), fabs(flow.x)};
}

/* It reads from left to right, and nothing is placed. */
Placement placement_new(const Graph *graph);
Placement placement_copy(const Placement *placement);

static inline bool has_place(Point at) {
    return !isnan(at.x);
}

/* Nodes that are less than a step apart both across and down would collide. */
static inline bool too_close(Point a, Point b) {
    return most(fabs(a.x - b.x), fabs(a.y - b.y)) < 0.99;
}

/* The first node other than `except` that is too close to the point, or NONE. */
uint32_t occupant(const Placement *placement, Point point, uint32_t except);

/* The free point nearest to `wanted` that is a whole number of `grain`s from `origin`. */
Point nearest_free(const Placement *placement, Point wanted, Point origin, double grain);

/* Gives every node without a place a free one amid its neighbours. */
void place_the_rest(Placement *placement);

/* Of the nodes that are placed. */
Box placement_bounds(const Placement *placement);
Box bounds_of_places(const Point *at, uint32_t count);

/* A placement that reads from left to right, made to read along another flow. */
Placement placement_turned(const Placement *placement, Point flow);

/* Makes an edge of a placement that reads from left to right preference to arch above its chord, or
 * below. */
void prefer_arch(Placement *placement, uint32_t edge, bool above);

#endif
