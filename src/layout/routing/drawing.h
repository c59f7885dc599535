/* One candidate drawing of a graph: where its nodes stand, and how its edges run. */
#ifndef NERODE_LAYOUT_ROUTING_DRAWING_H
#define NERODE_LAYOUT_ROUTING_DRAWING_H

#include "layout/diagram/graph.h"
#include "layout/routing/polyline.h"

enum { START_ARROW_LENGTH = 28 };

/* Seen along the edge. The sign is that of a bend to the same side. */
typedef enum { SIDE_RIGHT = -1, SIDE_MIDDLE = 0, SIDE_LEFT = 1 } Side;

static inline double sign_of(Side side) {
    return (int)side;
}

typedef struct {
    Box ink;   /* empty until it is placed */
    double at; /* the parameter of the curve, from 0 to 1 */
    Side side; /* in the middle, it lies on a plate on its own edge */
} LabelSpot;

/* A short arc is part of a circle. A long one would then tower over the picture, so it runs flat in
 * the middle unless it must get round something. */
typedef enum { FULLNESS_FLAT, FULLNESS_LOW, FULLNESS_HIGH, FULLNESS_ROUND } Fullness;

typedef struct {
    RouteKind kind;
    Fullness fullness;
    double degrees;      /* as in RouteSpec */
    Point curve[4];      /* up to the arrowhead */
    const Point *spline; /* Graphviz's own, instead of `curve`; or NULL */
    size_t spline_count;
    Point tip;
    Polyline line; /* up to the tip; it has no segments until the edge is routed */
    LabelSpot label;
} Route;

static inline Route no_route(void) {
    return (Route){.line.bounds = EMPTY_BOX, .label.ink = EMPTY_BOX};
}

/* The route that an edge had in a drawing that the reader has seen. */
typedef struct {
    bool known;
    double degrees; /* as in RouteSpec */
    Side label_side;
} Precedent;

/* How an edge should run if nothing is in the way. A loop with a preference points out of the
 * picture. */
typedef struct {
    bool given;
    Side side;
    bool firm;        /* it does not arch far, even to save a few crossings */
    bool direct;      /* it goes through the picture rather than round it */
    bool early_label; /* its label stands near its tail */
    Precedent precedent;
} Preference;

typedef struct {
    const Graph *graph;
    Point flow;                    /* the direction in which it reads */
    Point *at;                     /* the centre of each node */
    Point centre;                  /* of them all, when the edges were last routed */
    const Preference *preferences; /* for each edge, or NULL */
    Point *start_sides;            /* for each start, the direction from which its arrow comes */
    bool start_leads; /* no node is further that way than the first, so no edge should be */
    Route *routes;    /* for each edge */
    const Box *fence; /* or NULL: what sticks out of it costs */
    Box *notes;       /* for each node, or NULL */
} Drawing;

static inline Preference preference_of(const Drawing *drawing, uint32_t edge) {
    return drawing->preferences ? drawing->preferences[edge] : (Preference){0};
}

/* What an edge of this drawing passes on to `heir`, an edge of another that joins the same states,
 * the same way or `reversed`. */
Precedent precedent_for(const GraphEdge *heir, const Drawing *drawing, uint32_t edge,
                        bool reversed);

/* With all nodes at the origin, and nothing routed. */
Drawing drawing_new(const Graph *graph, Point flow);
Drawing drawing_copy(const Drawing *drawing);

/* Gives back most of the memory of a drawing that nothing uses any more. */
void drawing_release(const Drawing *drawing);

/* A node is the points within `corner` of this box. */
static inline Box node_core(const Drawing *drawing, uint32_t node) {
    const GraphNode *own = &drawing->graph->nodes[node];
    return box_around(drawing->at[node], (Size){own->size.width - 2 * own->corner,
                                                own->size.height - 2 * own->corner});
}

/* From the outline; negative inside. */
double node_distance(const Drawing *drawing, uint32_t node, Point point);

/* How far the outline is from the centre, in a direction. */
double node_reach(const GraphNode *node, Point heading);
Point node_exit(const Drawing *drawing, uint32_t node, Point heading);

typedef struct {
    Point tail, tip;
} StartArrow;

StartArrow start_arrow_of(const Drawing *drawing, uint32_t node);

/* Without a caption, this is the arrow's tail. */
Box start_caption_of(const Drawing *drawing, uint32_t node);

Box drawing_bounds(const Drawing *drawing);
Point drawing_centre(const Drawing *drawing);

/* From an angle as the hints give it. */
static inline Point heading_of_degrees(double degrees) {
    return heading_at(-degrees * M_PI / 180);
}

#endif
