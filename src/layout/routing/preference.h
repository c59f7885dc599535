/* What the route of an edge costs in itself, whatever is around it. Angles are in degrees. */
#ifndef NERODE_LAYOUT_ROUTING_PREFERENCE_H
#define NERODE_LAYOUT_ROUTING_PREFERENCE_H

#include "layout/routing/drawing.h"

enum { LOOP_SIDE_COUNT = 16 };

typedef struct {
    double degrees, cost;
} LoopSide;

/* The best first. */
extern const LoopSide LOOP_SIDES[LOOP_SIDE_COUNT];

/* The bend that costs nothing. */
double plain_bend(const Drawing *drawing, uint32_t index);

/* These two are known before the curve is, and never more than its route_preference(). */
double bend_preference(const Drawing *drawing, uint32_t index, double bend);
double loop_preference(const Drawing *drawing, uint32_t edge, double degrees);

double route_preference(const Drawing *drawing, uint32_t index, const Route *route);

/* Of all routes, and of the places of their labels. */
double all_preferences(const Drawing *drawing);

#endif
