/* Where labels and notes go. */
#include "layout/diagram/routes.h"

#include "layout/diagram/score.h"

static const double LABEL_GAP = 3.5;

/* The nearest box of this size that is wholly on one side of a line. */
static Box box_beyond(Point point, Point normal, Size size, double gap) {
    const double reach = fabs(normal.x) * size.width / 2 + fabs(normal.y) * size.height / 2 + gap;
    /* A wide label goes out along the normal's nearer axis, or it would drift from its point. */
    const Point corner = {most(-1, least(1, normal.x * 2.5)) * size.width / 2,
                          most(-1, least(1, normal.y * 2.5)) * size.height / 2};
    return box_around(plus(plus(point, corner), times(normal, reach - dot_product(corner, normal))),
                      size);
}

Box label_beside(const Route *route, Size size, double t, double side) {
    const Point *control = route->curve;
    if (route->spline) {
        const size_t pieces = route->spline_count / 3;
        const size_t piece = (size_t)(t * (double)pieces);
        control = route->spline + 3 * piece;
        t = t * (double)pieces - (double)piece;
    }
    const Point heading = direction(bezier_at(control, t - 0.01), bezier_at(control, t + 0.01));
    const Point normal = {heading.y * side, -heading.x * side};
    /* A line of text has its own leading above and below. */
    return box_beyond(bezier_at(control, t), normal, size, LABEL_GAP - 2 * fabs(normal.y));
}

/* Above or to the right of a straight edge, and outside an arc. */
static double side_taste(const Route *route, const Link *link, double side) {
    if (link->opposite != NONE && side < 0) {
        return 7; /* between the two of a pair */
    }
    if (route->bend != 0) {
        return side * route->bend > 0 ? 0 : 1.5;
    }
    const Point heading = direction(route->line[0], route->tip);
    const Point normal = {heading.y * side, -heading.x * side};
    return normal.y < -0.1 || (normal.y < 0.1 && normal.x > 0) ? 0 : 0.5;
}

static void improve_label(Sketch *sketch, uint32_t index) {
    static const double places[] = {0.52, 0.42, 0.62, 0.32, 0.72, 0.22, 0.82, 0.13};
    const Link *link = &sketch->plan->links[index];
    Route *route = &sketch->routes[index];
    const bool loop = link->from == link->to;
    double best = route->label.left <= route->label.right && (route->spline || loop)
                      ? label_cost(sketch, index, link->presence, route->label)
                      : INFINITY;
    for (size_t i = 0; i < 2 * COUNT_OF(places); i++) {
        const double side = i % 2 == 0 ? 1 : -1;
        const double taste =
            (loop ? 12 : 6) * fabs(places[i / 2] - places[0]) + side_taste(route, link, side);
        if (taste < best && !(loop && side < 0 && !route->spline)) {
            const Box label = label_beside(route, link->label, places[i / 2], side);
            const double cost = taste + label_cost(sketch, index, link->presence, label);
            route->label = cost < best ? label : route->label;
            best = least(best, cost);
        }
    }
}

void improve_labels(Sketch *sketch) {
    for (int pass = 0; pass < 2; pass++) {
        for (uint32_t i = 0; i < sketch->plan->link_count; i++) {
            if (sketch->plan->links[i].presence) {
                improve_label(sketch, i);
            }
        }
    }
    for (uint32_t i = 0; i < sketch->plan->link_count; i++) {
        sketch->routes[i].crossed = is_label_crossed(sketch, i);
    }
}

void place_notes(Sketch *sketch, bool careful) {
    static const double sixteenths[] = {-2, -6, 2, 6, -3, -5, 3, 5, -1, -7, 1, 7, -4, 4, 0, 8};
    const Plan *plan = sketch->plan;
    sketch->notes = NEW(plan->arena, Box, plan->shape_count);
    for (uint32_t i = 0; i < plan->shape_count; i++) {
        sketch->notes[i] = EMPTY_BOX;
    }
    for (uint32_t i = 0; i < plan->shape_count; i++) {
        const Size text = plan->shapes[i].note;
        double best = INFINITY;
        Box chosen = EMPTY_BOX;
        for (size_t j = 0; text.width > 0 && j < (careful ? COUNT_OF(sixteenths) : 1); j++) {
            const Point outward = heading_at(sixteenths[j] * M_PI / 8);
            /* A tag with round ends, which overlaps its state's outline and so clearly belongs to
             * it. */
            const Size tag = {most(text.width + 7, text.height + 1), text.height + 1};
            const Box box = box_around(
                plus(shape_exit(sketch, i, outward),
                     (Point){outward.x * (tag.width / 2 - 3), outward.y * (tag.height / 2 - 3)}),
                tag);
            const double cost =
                0.2 * (double)j +
                (careful ? label_cost(sketch, NONE, plan->shapes[i].presence, box) : 0);
            chosen = cost < best ? box : chosen;
            best = least(best, cost);
        }
        sketch->notes[i] = chosen;
    }
}
