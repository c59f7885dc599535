/* A curve as a few straight segments, for measuring it against other things quickly. */
#ifndef NERODE_LAYOUT_ROUTING_POLYLINE_H
#define NERODE_LAYOUT_ROUTING_POLYLINE_H

#include "layout/geometry.h"

enum { MOST_SEGMENTS = 16, WAYPOINTS = 3 };

typedef uint32_t SegmentSet; /* a bit for each */

/* A point on one of the segments. */
typedef struct {
    Point point;
    SegmentSet segment;
} Waypoint;

typedef struct {
    size_t count; /* of segments */
    Point points[MOST_SEGMENTS + 1];
    Point headings[MOST_SEGMENTS]; /* of length 1 */
    Waypoint waypoints[WAYPOINTS]; /* spread over its middle part */
    Box bounds;
    double length;
    double error; /* how much further than a point or so the curve may stray from it */
} Polyline;

/* Fills in the rest, once `count` and `points` are set. */
void finish_polyline(Polyline *line);

static inline Box box_of_segment(Point a, Point b) {
    return (Box){least(a.x, b.x), least(a.y, b.y), most(a.x, b.x), most(a.y, b.y)};
}

/* How far a box is from a line through a point; negative if the line cuts it. */
static inline double line_separation(Point point, Point heading, Box box) {
    const Size size = box_size(box);
    return fabs(cross_product(heading, minus(box_centre(box), point))) -
           (fabs(heading.y) * size.width + fabs(heading.x) * size.height) / 2;
}

/* From a segment to a box: at most `beyond`, and 0 where they meet. Near an end of the segment it
 * may be a little too small. */
static inline double segment_gap(const Polyline *line, size_t i, Box box, double beyond) {
    const double aside = line_separation(line->points[i], line->headings[i], box);
    if (aside >= beyond) {
        return beyond;
    }
    const Box segment = box_of_segment(line->points[i], line->points[i + 1]);
    return least(beyond, most(aside, box_distance(segment, box)));
}

/* The least of those gaps, from some of the segments to a point. */
static inline double gap_to_point(const Polyline *line, SegmentSet segments, Point point,
                                  double beyond) {
    for (; segments != 0; segments &= segments - 1) {
        beyond = segment_gap(line, (size_t)__builtin_ctz(segments), box_of_segment(point, point),
                             beyond);
    }
    return beyond;
}

/* The least of those gaps, from all segments. */
static inline double polyline_distance(const Polyline *line, Box box, double beyond) {
    const Box near = box_grown(box, beyond);
    const size_t count = boxes_meet(line->bounds, near) ? line->count : 0;
    for (size_t i = 0; i < count; i++) {
        if (boxes_meet(box_of_segment(line->points[i], line->points[i + 1]), near)) {
            beyond = segment_gap(line, i, box, beyond);
        }
    }
    return beyond;
}

#endif
