/* A diagram as shapes without content, and one candidate arrangement of them. */
#ifndef NERODE_LAYOUT_DIAGRAM_SKETCH_H
#define NERODE_LAYOUT_DIAGRAM_SKETCH_H

#include "layout/geometry.h"

/* The frames of a sequence in which something is drawn, a bit for each. Two things that never show
 * together cannot be in each other's way. */
typedef uint64_t Presence;

typedef struct {
    Size size, note;
    double corner;
    bool initial, accepting;
    bool exit; /* where every path ends, so it belongs at the far side */
    Presence presence;
    uint32_t depth; /* breadth-first from the start */
} Shape;

typedef struct {
    uint32_t from, to;
    Size label;
    Presence presence;
    uint32_t opposite; /* the link that runs the other way, or NONE */
} Link;

typedef struct {
    Arena *arena;
    const DrawOptions *options;
    Shape *shapes;
    Link *links;
    uint32_t shape_count, link_count;
    uint32_t *order; /* the shapes, breadth-first */
    bool tree;
    bool wordy;  /* its labels are phrases */
    double unit; /* a comfortable distance between neighbours */
    /* For each shape, where its counterpart is in the diagram to be followed (NAN if it has none);
     * or NULL. */
    const Point *model;
    bool blurred; /* some of those places are shared out among merged states */
} Plan;

/* The depth of the shape that comes last in breadth-first order. */
static inline uint32_t plan_depth(const Plan *plan) {
    return plan->shapes[plan->order[plan->shape_count - 1]].depth;
}

enum { ROUTE_POINTS = 11, START_ARROW_LENGTH = 28 };

typedef struct {
    Point curve[4];
    const Point *spline; /* Graphviz's own, instead of `curve`; or NULL */
    size_t spline_count;
    Point tip;
    Point line[ROUTE_POINTS]; /* an approximation, up to the tip */
    Box bounds;
    double length, bend;
    Box label;    /* empty until it is placed */
    bool crossed; /* another route runs through the label */
} Route;

typedef struct {
    const Plan *plan;
    Point *at;     /* the centre of each shape */
    Route *routes; /* one for each link; NULL until they are routed */
    Box *notes;
    double score; /* lower is better */
} Sketch;

Sketch sketch_new(const Plan *plan);
Sketch sketch_copy(const Sketch *sketch);

/* The direction in which the diagram reads. */
Point flow_of(const Plan *plan);

/* A shape is the points within `corner` of this box. */
Box shape_core(const Sketch *sketch, uint32_t shape);

/* From the outline; negative inside. */
double shape_distance(const Sketch *sketch, uint32_t shape, Point point);

/* Where a ray from the centre leaves the shape. */
Point shape_exit(const Sketch *sketch, uint32_t shape, Point heading);

/* Tail and tip. */
void start_arrow_of(const Sketch *sketch, uint32_t shape, Point ends[2]);

/* Fills in `line`, `bounds` and `length` from the curve or spline, and clears the label. */
void trace_route(Route *route);

Box sketch_bounds(const Sketch *sketch);
Point sketch_centre(const Sketch *sketch);

#endif
