/* One candidate drawing of a graph: where its shapes stand, and how its links run. */
#ifndef NERODE_LAYOUT_ROUTE_SKETCH_H
#define NERODE_LAYOUT_ROUTE_SKETCH_H

#include "layout/diagram/graph.h"
#include "layout/route/polyline.h"

enum { START_ARROW_LENGTH = 28 };

/* Seen along the link. The sign is that of a bend to the same side. */
typedef enum { SIDE_RIGHT = -1, SIDE_MIDDLE = 0, SIDE_LEFT = 1 } Side;

static inline double sign_of(Side side) {
    return (int)side;
}

typedef struct {
    Box ink;   /* empty until it is placed */
    double at; /* the parameter of the curve, from 0 to 1 */
    Side side; /* in the middle, it lies on a plate on its own link */
} LabelSpot;

/* A short arc is part of a circle. A long one would then tower over the picture, so it runs flat in
 * the middle unless it must get round something. */
typedef enum { FULLNESS_FLAT, FULLNESS_LOW, FULLNESS_HIGH, FULLNESS_ROUND } Fullness;

typedef struct {
    CourseKind kind;
    Fullness fullness;
    double degrees;      /* as in Course */
    Point curve[4];      /* up to the arrowhead */
    const Point *spline; /* Graphviz's own, instead of `curve`; or NULL */
    size_t spline_count;
    Point tip;
    Polyline line; /* up to the tip; it has no segments until the link is routed */
    LabelSpot label;
} Route;

static inline Route no_route(void) {
    return (Route){.line.bounds = EMPTY_BOX, .label.ink = EMPTY_BOX};
}

/* The course that a link had in a drawing that the reader has seen. */
typedef struct {
    bool known;
    double degrees; /* as in Course */
    Side label_side;
} Precedent;

/* How a link should run if nothing is in the way. A loop with a wish points out of the picture. */
typedef struct {
    bool given;
    Side side;
    bool firm;        /* it does not arch far, even to save a few crossings */
    bool direct;      /* it goes through the picture rather than round it */
    bool early_label; /* its label stands near its tail */
    Precedent precedent;
} Wish;

typedef struct {
    const Graph *graph;
    Point flow;         /* the direction in which it reads */
    Point *at;          /* the centre of each shape */
    Point centre;       /* of them all, when the links were last routed */
    const Wish *wishes; /* for each link, or NULL */
    Point *start_sides; /* for each start, the direction from which its arrow comes */
    bool start_leads;   /* no shape is further that way than the first, so no link should be */
    Route *routes;      /* for each link */
    const Box *fence;   /* or NULL: what sticks out of it costs */
    Box *notes;         /* for each shape, or NULL */
} Sketch;

static inline Wish wish_of(const Sketch *sketch, uint32_t link) {
    return sketch->wishes ? sketch->wishes[link] : (Wish){0};
}

/* What a link of this drawing passes on to `heir`, a link of another that joins the same states,
 * the same way or `reversed`. */
Precedent precedent_for(const Link *heir, const Sketch *sketch, uint32_t link, bool reversed);

/* With all shapes at the origin, and nothing routed. */
Sketch sketch_new(const Graph *graph, Point flow);
Sketch sketch_copy(const Sketch *sketch);

/* A shape is the points within `corner` of this box. */
static inline Box shape_core(const Sketch *sketch, uint32_t shape) {
    const Shape *own = &sketch->graph->shapes[shape];
    return box_around(sketch->at[shape], (Size){own->size.width - 2 * own->corner,
                                                own->size.height - 2 * own->corner});
}

/* From the outline; negative inside. */
double shape_distance(const Sketch *sketch, uint32_t shape, Point point);

/* How far the outline is from the centre, in a direction. */
double shape_reach(const Shape *shape, Point heading);
Point shape_exit(const Sketch *sketch, uint32_t shape, Point heading);

typedef struct {
    Point tail, tip;
} StartArrow;

StartArrow start_arrow_of(const Sketch *sketch, uint32_t shape);

Box sketch_bounds(const Sketch *sketch);
Point sketch_centre(const Sketch *sketch);

/* From an angle as the hints give it. */
static inline Point heading_of_degrees(double degrees) {
    return heading_at(-degrees * M_PI / 180);
}

#endif
