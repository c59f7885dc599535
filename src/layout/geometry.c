#include "layout/geometry.h"

double segment_distance(Point point, Point a, Point b) {
    const Point along = minus(b, a);
    const double part = dot_product(minus(point, a), along) / most(dot_product(along, along), 1e-9);
    return distance(point, between(a, b, most(0, least(1, part))));
}

double segment_box_distance(Point a, Point b, Box box) {
    const Point corners[] = {
        {box.left, box.top}, {box.right, box.top}, {box.right, box.bottom}, {box.left, box.bottom}};
    if (box.left == box.right && box.top == box.bottom) {
        return segment_distance(corners[0], a, b);
    }
    if (segments_cross(a, b, corners[0], corners[2]) ||
        segments_cross(a, b, corners[1], corners[3])) {
        return 0;
    }
    double nearest =
        least(box_distance(box, box_with(EMPTY_BOX, a)), box_distance(box, box_with(EMPTY_BOX, b)));
    for (size_t i = 0; i < 4; i++) {
        nearest = least(nearest, segment_distance(corners[i], a, b));
    }
    return nearest;
}

/* The curve's blossom, of which its points and the control points of its parts are values. */
static Point blossom(const Point *control, double r, double s, double t) {
    const Point a = between(control[0], control[1], r);
    const Point b = between(control[1], control[2], r);
    const Point c = between(control[2], control[3], r);
    return between(between(a, b, s), between(b, c, s), t);
}

void bezier_cut(Point *control, double from, double to) {
    const Point whole[] = {control[0], control[1], control[2], control[3]};
    control[0] = blossom(whole, from, from, from);
    control[1] = blossom(whole, from, from, to);
    control[2] = blossom(whole, from, to, to);
    control[3] = blossom(whole, to, to, to);
}

double pointed_reach(Size size, double taper, Point heading) {
    const Point ray = {most(fabs(heading.x), 1e-9), most(fabs(heading.y), 1e-9)};
    return least(size.height / 2 / ray.y,
                 size.width / 2 / (ray.x + 2 * taper * ray.y / size.height));
}

PointedOutline pointed_outline(Box box, double taper, double inset) {
    const Point centre = box_centre(box);
    const Size half = {box_size(box).width / 2, box_size(box).height / 2};
    const double slope = taper / half.height;
    const double side = half.width - inset * hypot(1, slope);
    const double top = least(half.height - inset, side / slope);
    const double shoulder = side - top * slope;
    return (PointedOutline){
        {plus(centre, (Point){-side, 0}), plus(centre, (Point){-shoulder, -top}),
         plus(centre, (Point){shoulder, -top}), plus(centre, (Point){side, 0}),
         plus(centre, (Point){shoulder, top}), plus(centre, (Point){-shoulder, top})}};
}
