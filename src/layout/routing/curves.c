#include "layout/routing/curves.h"

enum { ROUTE_WORK = 40 };

static const double LOOP_OPENING = 8.5; /* from its axis to each foot */
static const double LOOP_REACH = 36;
static const double LOOP_SPREAD = 0.42; /* radians, from its axis to each control point */
static const Size LABEL_GAP = {5, 3.5}; /* beside an upright line, and over a level one */

/* Takes the curve back by the length of the arrowhead. */
static void make_room_for_head(Route *route) {
    enum { HALVINGS = 9 };
    route->tip = route->curve[3];
    double before = 0.3;
    double after = 1;
    for (int i = 0; i < HALVINGS; i++) {
        const double middle = (before + after) / 2;
        const Point gap = minus(bezier_at(route->curve, middle), route->tip);
        if (dot_product(gap, gap) > ARROW_LENGTH * ARROW_LENGTH) {
            before = middle;
        } else {
            after = middle;
        }
    }
    bezier_cut(route->curve, 0, before);
}

/* An arc is symmetric. A round one strays most in its middle, and a flat one near its ends. */
static double error_of(const Route *route) {
    const Polyline *line = &route->line;
    const size_t probed[] = {0, line->count / 8, line->count / 2};
    double error = 0;
    for (const size_t *i = probed; i < probed + COUNT_OF(probed); i++) {
        const Point on_curve = bezier_at(route->curve, ((double)*i + 0.5) / (double)line->count);
        error =
            most(error, fabs(cross_product(line->headings[*i], minus(on_curve, line->points[*i]))));
    }
    return most(0, error - 1);
}

static void trace(Route *route, size_t segments) {
    route->line.count = segments;
    for (size_t i = 0; i < segments; i++) {
        route->line.points[i] = bezier_at(route->curve, (double)i / (double)segments);
    }
    route->line.points[segments] = route->curve[3];
    finish_polyline(&route->line);
    route->line.error = segments < MOST_SEGMENTS / 2 ? 0 : error_of(route);
    route->label = (LabelSpot){.ink = EMPTY_BOX};
}

/* From an end of an arc to its control point, for a part of a circle. */
static double circular_reach(double chord, double bend) {
    const double half = cos(bend * M_PI / 360);
    return chord / (3 * most(half * half, 0.3));
}

static double flattened_reach(double chord, Fullness fullness) {
    static const double factors[] = {1, 1.35, 1.8, INFINITY};
    const double least_reach = 60;
    const double per_point = 0.14;
    return (least_reach + per_point * chord) * factors[fullness];
}

bool has_fuller_arc(const Route *route) {
    const double noticeable = 1.1;
    const double chord = distance(route->line.points[0], route->tip);
    return route->degrees != 0 && circular_reach(chord, route->degrees) >
                                      noticeable * flattened_reach(chord, route->fullness);
}

/* Enough for the polyline to stay within about a point of the arc. */
static size_t segments_for(double chord, double bend) {
    const double needed = ceil(sqrt(chord * fabs(bend) / 170));
    return (size_t)least(MOST_SEGMENTS, bend == 0 ? 1 : most(3, needed));
}

Route arc_route(const Drawing *drawing, const GraphEdge *edge, double bend, Fullness fullness) {
    const Point heading = direction(drawing->at[edge->from], drawing->at[edge->to]);
    const Point turn = heading_of_degrees(bend);
    const Point out = turned(heading, turn);
    const Point in = turned(times(heading, -1), (Point){turn.x, -turn.y});
    const Point first = node_exit(drawing, edge->from, out);
    const Point last = node_exit(drawing, edge->to, in);
    const double chord = distance(first, last);
    const double circular = circular_reach(chord, bend);
    const double reach = bend == 0 ? circular : least(circular, flattened_reach(chord, fullness));
    Route route = {
        .kind = ROUTE_ARC,
        .degrees = bend,
        .fullness = fullness,
        .curve = {first, plus(first, times(out, reach)), plus(last, times(in, reach)), last}};
    trace(&route, segments_for(chord, bend));
    spend(drawing->graph->effort, ROUTE_WORK);
    make_room_for_head(&route);
    return route;
}

Route loop_route(const Drawing *drawing, uint32_t node, double side) {
    enum { SEGMENTS = 6 };
    const Point outward = heading_of_degrees(side);
    const Point foot =
        heading_at(atan2(LOOP_OPENING, node_reach(&drawing->graph->nodes[node], outward)));
    const Point first = node_exit(drawing, node, turned(outward, (Point){foot.x, -foot.y}));
    const Point last = node_exit(drawing, node, turned(outward, foot));
    Route route = {
        .kind = ROUTE_LOOP,
        .degrees = side,
        .curve = {first, plus(first, times(turned(outward, heading_at(-LOOP_SPREAD)), LOOP_REACH)),
                  plus(last, times(turned(outward, heading_at(LOOP_SPREAD)), LOOP_REACH)), last}};
    trace(&route, SEGMENTS);
    spend(drawing->graph->effort, ROUTE_WORK);
    make_room_for_head(&route);
    return route;
}

static double off_chord(const Point *points, size_t i) {
    return segment_distance(points[i], points[i - 1], points[i + 1]);
}

/* Samples each piece, and then drops the points that matter least until few enough are left. */
static void trace_spline(Route *route) {
    enum { MOST_SAMPLES = 96 };
    const size_t pieces = route->spline_count / 3;
    size_t count = 6 * pieces < MOST_SAMPLES ? 6 * pieces : MOST_SAMPLES;
    Point points[MOST_SAMPLES + 1];
    double errors[MOST_SAMPLES + 1] = {0};
    for (size_t i = 0; i < count; i++) {
        points[i] = tangent_at(route, (double)i / (double)(count - 1)).point;
    }
    points[count] = route->tip;
    for (size_t i = 1; i < count; i++) {
        errors[i] = off_chord(points, i);
    }
    for (; count > MOST_SEGMENTS; count--) {
        size_t idlest = 1;
        for (size_t i = 2; i < count; i++) {
            idlest = errors[i] < errors[idlest] ? i : idlest;
        }
        for (size_t i = idlest; i < count; i++) {
            points[i] = points[i + 1];
            errors[i] = errors[i + 1];
        }
        for (size_t i = idlest > 1 ? idlest - 1 : 1; i <= idlest && i + 1 < count; i++) {
            errors[i] = off_chord(points, i);
        }
    }
    route->line.count = count;
    for (size_t i = 0; i <= count; i++) {
        route->line.points[i] = points[i];
    }
    finish_polyline(&route->line);
}

Route spline_route(const Point *spline, size_t count, Point tip) {
    Route route = {.kind = ROUTE_SPLINE,
                   .spline = spline,
                   .spline_count = count,
                   .tip = tip,
                   .label.ink = EMPTY_BOX};
    trace_spline(&route);
    return route;
}

Tangent tangent_at(const Route *route, double at) {
    const double step = 0.01;
    const Point *control = route->curve;
    if (route->spline) {
        const size_t pieces = route->spline_count / 3;
        const size_t piece = (size_t)least(at * (double)pieces, (double)pieces - 1);
        control = route->spline + 3 * piece;
        at = at * (double)pieces - (double)piece;
    }
    const Point heading = route->line.count == 1 ? route->line.headings[0]
                                                 : direction(bezier_at(control, at - step),
                                                             bezier_at(control, at + step));
    return (Tangent){bezier_at(control, at), {heading.y, -heading.x}};
}

/* The nearest box of this size that is wholly on one side of a line. It touches with the middle of
 * a side where the line is nearly level or upright, and otherwise with a corner. */
static Box box_beyond(Point point, Point normal, Size size) {
    const double sharpness = 2.5;
    const double gap =
        LABEL_GAP.width * normal.x * normal.x + LABEL_GAP.height * normal.y * normal.y;
    const double reach = (fabs(normal.x) * size.width + fabs(normal.y) * size.height) / 2 + gap;
    const Point corner = {most(-1, least(1, normal.x * sharpness)) * size.width / 2,
                          most(-1, least(1, normal.y * sharpness)) * size.height / 2};
    return box_around(plus(plus(point, corner), times(normal, reach - dot_product(corner, normal))),
                      size);
}

/* A curve turns away from a long label on its outside, which could then seem another edge's. */
static Box drawn_towards(const Route *route, Box ink, Point normal) {
    const double short_label = 60;
    if (route->spline || route->line.count == 1 || box_size(ink).width < short_label) {
        return ink;
    }
    const double gap = polyline_distance(&route->line, ink, short_label) - route->line.error;
    return box_moved(ink, times(normal, -most(0, gap - LABEL_GAP.width - 1)));
}

LabelSpot label_spot(const Route *route, Size size, double at, Side side) {
    const Tangent tangent = tangent_at(route, at);
    const Point normal = times(tangent.left, side);
    const Box ink = side == SIDE_MIDDLE
                        ? box_around(tangent.point, size)
                        : drawn_towards(route, box_beyond(tangent.point, normal, size), normal);
    return (LabelSpot){ink, at, side};
}

LabelSpot spot_nearest_to(const Route *route, Size size, Point point) {
    enum { SAMPLES = 32 };
    double best = 0.5;
    double nearest = INFINITY;
    for (int i = 1; i < SAMPLES; i++) {
        const double apart = distance(tangent_at(route, (double)i / SAMPLES).point, point);
        best = apart < nearest ? (double)i / SAMPLES : best;
        nearest = least(nearest, apart);
    }
    const Tangent tangent = tangent_at(route, best);
    return label_spot(route, size, best,
                      dot_product(minus(point, tangent.point), tangent.left) > 0 ? SIDE_LEFT
                                                                                 : SIDE_RIGHT);
}
