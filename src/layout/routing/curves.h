/* The curves of a textbook: a straight line, one even arc, or a loop; and a label beside one. */
#ifndef NERODE_LAYOUT_ROUTING_CURVES_H
#define NERODE_LAYOUT_ROUTING_CURVES_H

#include "layout/routing/drawing.h"

/* These leave the label unplaced. The angles are as in RouteSpec. */
Route arc_route(const Drawing *drawing, const GraphEdge *edge, double bend, Fullness fullness);
Route loop_route(const Drawing *drawing, uint32_t node, double side);
Route spline_route(const Point *spline, size_t count, Point tip);

/* Whether the arc is long enough for the next fullness to make a difference. */
bool has_fuller_arc(const Route *route);

/* Where a label of this size goes for a parameter of the curve and a side. */
LabelSpot label_spot(const Route *route, Size size, double at, Side side);

/* The same for the parameter and side that are nearest to a point. */
LabelSpot spot_nearest_to(const Route *route, Size size, Point point);

/* The point of the curve at a parameter, and the direction to its left there. */
typedef struct {
    Point point, left;
} Tangent;

Tangent tangent_at(const Route *route, double at);

/* Where the arrowhead begins. */
static inline Point head_base(const Route *route) {
    return route->spline ? route->spline[route->spline_count - 1] : route->curve[3];
}

#endif
