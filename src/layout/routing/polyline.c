#include "layout/routing/polyline.h"

/* The point after this part of its length. */
static Waypoint polyline_at(const Polyline *line, double part) {
    double left = part * line->length;
    for (size_t i = 0; i < line->count; i++) {
        const double length =
            dot_product(minus(line->points[i + 1], line->points[i]), line->headings[i]);
        if (left <= length) {
            return (Waypoint){plus(line->points[i], times(line->headings[i], left)), 1U << i};
        }
        left -= length;
    }
    return (Waypoint){line->points[line->count], 0};
}

void finish_polyline(Polyline *line) {
    line->bounds = box_with(EMPTY_BOX, line->points[0]);
    line->length = 0;
    for (size_t i = 0; i < line->count; i++) {
        const Point along = minus(line->points[i + 1], line->points[i]);
        const double length = sqrt(dot_product(along, along));
        line->headings[i] = length > 1e-9 ? times(along, 1 / length) : (Point){1, 0};
        line->bounds = box_with(line->bounds, line->points[i + 1]);
        line->length += length;
    }
    for (size_t i = 0; i < WAYPOINTS; i++) {
        line->waypoints[i] = polyline_at(line, 0.3 + 0.2 * (double)i);
    }
}
