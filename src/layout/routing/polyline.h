/* A curve as a few straight segments, for measuring it against other things quickly. */
#ifndef NERODE_LAYOUT_ROUTING_POLYLINE_H
#define NERODE_LAYOUT_ROUTING_POLYLINE_H

#include "layout/geometry.h"

enum { MOST_SEGMENTS = 16, WAYPOINTS = 3 };

typedef struct {
    size_t count; /* of segments */
    Point points[MOST_SEGMENTS + 1];
    Point headings[MOST_SEGMENTS]; /* of length 1 */
    Point waypoints[WAYPOINTS];    /* spread over its middle part */
    Box bounds;
    double length;
} Polyline;

/* Fills in the rest, once `count` and `points` are set. */
void finish_polyline(Polyline *line);

/* At most `beyond`, and 0 where they meet. Near a segment's end it may be a little too small. */
double polyline_distance(const Polyline *line, Box box, double beyond);

typedef struct {
    size_t crossings;
    double flattest; /* the sine of the smallest angle at which they cross */
} Crossings;

Crossings crossings_of(const Polyline *a, const Polyline *b);

static inline Box box_of_segment(Point a, Point b) {
    return (Box){least(a.x, b.x), least(a.y, b.y), most(a.x, b.x), most(a.y, b.y)};
}

/* How far a box is from a line through a point; negative if the line cuts it. */
static inline double line_separation(Point point, Point heading, Box box) {
    const Size size = box_size(box);
    return fabs(cross_product(heading, minus(box_centre(box), point))) -
           (fabs(heading.y) * size.width + fabs(heading.x) * size.height) / 2;
}

#endif
