#include "layout/routing/polyline.h"

/* The point after this part of its length. */
static Point polyline_at(const Polyline *line, double part) {
    double left = part * line->length;
    for (size_t i = 0; i < line->count; i++) {
        const double length =
            dot_product(minus(line->points[i + 1], line->points[i]), line->headings[i]);
        if (left <= length) {
            return plus(line->points[i], times(line->headings[i], left));
        }
        left -= length;
    }
    return line->points[line->count];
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

double polyline_distance(const Polyline *line, Box box, double beyond) {
    const Box near = box_grown(box, beyond);
    if (!boxes_meet(line->bounds, near)) {
        return beyond;
    }
    double nearest = beyond;
    for (size_t i = 0; i < line->count; i++) {
        const Box segment = box_of_segment(line->points[i], line->points[i + 1]);
        if (boxes_meet(segment, near)) {
            const double aside = line_separation(line->points[i], line->headings[i], box);
            nearest =
                aside < nearest ? least(nearest, most(aside, box_distance(segment, box))) : nearest;
        }
    }
    return nearest;
}

Crossings crossings_of(const Polyline *a, const Polyline *b) {
    Crossings found = {0, 1};
    for (size_t i = 0; i < a->count; i++) {
        const Box segment = box_of_segment(a->points[i], a->points[i + 1]);
        for (size_t j = 0; j < b->count && boxes_meet(segment, b->bounds); j++) {
            if (boxes_meet(segment, box_of_segment(b->points[j], b->points[j + 1])) &&
                segments_cross(a->points[i], a->points[i + 1], b->points[j], b->points[j + 1])) {
                found.crossings++;
                found.flattest =
                    least(found.flattest, fabs(cross_product(a->headings[i], b->headings[j])));
            }
        }
    }
    return found;
}
