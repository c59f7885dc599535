/* Points, boxes, segments and Bézier curves. */
#ifndef NERODE_LAYOUT_GEOMETRY_H
#define NERODE_LAYOUT_GEOMETRY_H

#include "layout/placed.h"

#include <math.h>

typedef struct {
    double width, height;
} Size;

typedef enum { AXIS_X, AXIS_Y, AXIS_COUNT } Axis;

static inline double extent(Size size, Axis axis) {
    return axis == AXIS_X ? size.width : size.height;
}

static inline double area_of(Size size) {
    return size.width * size.height;
}

static inline double coordinate(Point point, Axis axis) {
    return axis == AXIS_X ? point.x : point.y;
}

#define EMPTY_BOX ((Box){INFINITY, INFINITY, -INFINITY, -INFINITY})

/* Unlike fmin() and fmax(), these compile to one instruction. */
static inline double least(double a, double b) {
    return a < b ? a : b;
}

static inline double most(double a, double b) {
    return a > b ? a : b;
}

static inline Point plus(Point a, Point b) {
    return (Point){a.x + b.x, a.y + b.y};
}

static inline Point minus(Point a, Point b) {
    return (Point){a.x - b.x, a.y - b.y};
}

static inline Point times(Point a, double factor) {
    return (Point){a.x * factor, a.y * factor};
}

static inline Point between(Point a, Point b, double part) {
    return plus(a, times(minus(b, a), part));
}

static inline double dot_product(Point a, Point b) {
    return a.x * b.x + a.y * b.y;
}

static inline double cross_product(Point a, Point b) {
    return a.x * b.y - a.y * b.x;
}

static inline double distance(Point a, Point b) {
    return sqrt(dot_product(minus(a, b), minus(a, b)));
}

/* Of length 1; to the right if the two coincide. */
static inline Point direction(Point from, Point to) {
    const double length = distance(from, to);
    return length > 1e-9 ? times(minus(to, from), 1 / length) : (Point){1, 0};
}

static inline Point heading_at(double angle) {
    return (Point){cos(angle), sin(angle)};
}

/* Clockwise on the page, by the angle of a unit vector. */
static inline Point turned(Point a, Point by) {
    return (Point){a.x * by.x - a.y * by.y, a.x * by.y + a.y * by.x};
}

static inline Box box_around(Point centre, Size size) {
    return (Box){centre.x - size.width / 2, centre.y - size.height / 2, centre.x + size.width / 2,
                 centre.y + size.height / 2};
}

static inline Box box_union(Box a, Box b) {
    return (Box){least(a.left, b.left), least(a.top, b.top), most(a.right, b.right),
                 most(a.bottom, b.bottom)};
}

static inline Box box_with(Box box, Point point) {
    return box_union(box, (Box){point.x, point.y, point.x, point.y});
}

static inline Box box_grown(Box box, double margin) {
    return (Box){box.left - margin, box.top - margin, box.right + margin, box.bottom + margin};
}

static inline Box box_moved(Box box, Point by) {
    return (Box){box.left + by.x, box.top + by.y, box.right + by.x, box.bottom + by.y};
}

static inline Size box_size(Box box) {
    return (Size){box.right - box.left, box.bottom - box.top};
}

static inline Point box_centre(Box box) {
    return (Point){(box.left + box.right) / 2, (box.top + box.bottom) / 2};
}

static inline bool boxes_meet(Box a, Box b) {
    /* Without branches, which the searches for a layout could not predict. */
    return most(most(a.left - b.right, b.left - a.right),
                most(a.top - b.bottom, b.top - a.bottom)) <= 0;
}

static inline Size larger_size(Size a, Size b) {
    return (Size){most(a.width, b.width), most(a.height, b.height)};
}

/* A point on the other line counts as on one side, so a polyline crosses only once at a joint. */
static inline bool segments_cross(Point a, Point b, Point c, Point d) {
    const Point ab = minus(b, a);
    const Point cd = minus(d, c);
    return (cross_product(ab, minus(c, a)) > 0) != (cross_product(ab, minus(d, a)) > 0) &&
           (cross_product(cd, minus(a, c)) > 0) != (cross_product(cd, minus(b, c)) > 0);
}

/* Distances are 0 where things overlap. */
static inline double box_distance(Box a, Box b) {
    const Point gap = {most(0, most(a.left - b.right, b.left - a.right)),
                       most(0, most(a.top - b.bottom, b.top - a.bottom))};
    return sqrt(dot_product(gap, gap));
}

double segment_distance(Point point, Point a, Point b);
double segment_box_distance(Point a, Point b, Box box);

static inline Point bezier_at(const Point *control, double t) {
    const double s = 1 - t;
    return plus(plus(times(control[0], s * s * s), times(control[1], 3 * s * s * t)),
                plus(times(control[2], 3 * s * t * t), times(control[3], t * t * t)));
}

/* Replaces the four control points by those of the part from t = `from` to t = `to`. */
void bezier_cut(Point *control, double from, double to);

/* A hexagon with a point at each side, each `taper` long. It is a diamond if they meet. */
typedef struct {
    Point corners[6];
} PointedOutline;

PointedOutline pointed_outline(Box box, double taper, double inset);

/* From its centre to its outline. */
double pointed_reach(Size size, double taper, Point heading);

#endif
