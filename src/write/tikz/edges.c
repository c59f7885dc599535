/* Edges and their labels, relative to their states, so that they follow when one is moved. */
#include "write/tikz/panels.h"

#include <stdlib.h>

/* TikZ puts the control points of a bend at this part of its chord, times the looseness. */
static const double REACH_OF_BEND = 0.3915;
/* In units. TikZ overflows in working out a bend that is over 1,024 pt long. */
static const double LONGEST_BEND = 1200;
/* The automatic anchor of a label is at a corner once its edge has this slope. */
static const double SLOPE_OF_CORNER = 0.05;
/* In units: how far from its place in the layout a label may land before it is shifted there. */
static const double LABEL_TOLERANCE = 3.5;
static const double LABEL_PADDING = 2;

enum { LOOP_HALF_OPENING = 15, RIGHT_ANGLE = 90, STEPS_ALONG = 50 };

/* The curve of an edge as TikZ draws it, which unlike an Arrow goes on to the tip. */
typedef struct {
    Point *points;
    size_t pieces;
} Curve;

static Curve curve_of(Arena *arena, const Arrow *arrow) {
    const Curve curve = {arena_copy(arena, arrow->points, arrow->count, sizeof(Point)),
                         arrow->count / 3};
    Point *last = curve.points + 3 * (curve.pieces - 1);
    const double step = 0.005;
    double end = 1;
    while (end < 2 && distance(bezier_at(last, end + step), arrow->tip) <
                          distance(bezier_at(last, end), arrow->tip)) {
        end += step;
    }
    bezier_cut(last, 0, end);
    last[3] = arrow->tip;
    return curve;
}

typedef enum { ON_CURVE, AUTO_LEFT, AUTO_RIGHT, ABOVE, BELOW, LEFT, RIGHT, HANGING_COUNT } Hanging;

typedef struct {
    size_t piece;
    double along;
    Hanging hanging;
    Point miss; /* from where that puts the label to where it belongs */
} LabelPlace;

static double sign_beyond_slope(double value) {
    return fabs(value) > SLOPE_OF_CORNER ? copysign(1, value) : 0;
}

/* From the point on the curve to the label's centre, in halves of the label's size. */
static Point offset_of(Hanging hanging, Point tangent) {
    const Point left = {sign_beyond_slope(tangent.y), -sign_beyond_slope(tangent.x)};
    const Point offsets[] = {
        [ON_CURVE] = {0, 0}, [AUTO_LEFT] = left, [AUTO_RIGHT] = times(left, -1),
        [ABOVE] = {0, -1},   [BELOW] = {0, 1},   [LEFT] = {-1, 0},
        [RIGHT] = {1, 0}};
    return offsets[hanging];
}

static LabelPlace hung_at(const Curve *curve, const PlacedEdge *edge, LabelPlace place) {
    const Point *control = curve->points + 3 * place.piece;
    const Point at = bezier_at(control, place.along);
    const Point offset =
        offset_of(place.hanging, direction(at, bezier_at(control, place.along + 0.001)));
    const Size size = box_size(edge->label.box);
    const Point centre = {at.x + offset.x * (size.width / 2 + LABEL_PADDING),
                          at.y + offset.y * size.height / 2};
    place.miss = minus(box_centre(edge->label.box), centre);
    return place;
}

/* The middle of an edge is preferred, and so is a side that turns with it. */
static double cost_of(LabelPlace place) {
    return hypot(place.miss.x, place.miss.y) + (place.along == 0.5 ? 0 : LABEL_TOLERANCE - 1) +
           (place.hanging >= ABOVE ? 2 : 0);
}

static LabelPlace place_label(const Curve *curve, const PlacedEdge *edge) {
    const Hanging first = edge->on_plate ? ON_CURVE : AUTO_LEFT;
    const Hanging end = edge->on_plate ? AUTO_LEFT : HANGING_COUNT;
    LabelPlace best = {.miss = {INFINITY, 0}};
    for (size_t piece = 0; piece < curve->pieces; piece++) {
        for (int step = 1; step < STEPS_ALONG; step++) {
            for (Hanging hanging = first; hanging < end; hanging++) {
                const LabelPlace place = hung_at(
                    curve, edge, (LabelPlace){piece, (double)step / STEPS_ALONG, hanging, {0, 0}});
                best = cost_of(place) < cost_of(best) ? place : best;
            }
        }
    }
    return best;
}

/* A plate has a name, by which it can be drawn again over later edges. */
static void put_label(Pen *pen, const PlacedEdge *edge, LabelPlace place, const char *plate) {
    static const char *const hangings[] = {"plate", "auto=left", "auto=right", "above",
                                           "below", "left",      "right"};
    if (edge->label.line_count == 0) {
        return;
    }
    put_format(&pen->out, " node[%s", hangings[place.hanging]);
    if (place.along != 0.5 || edge->route.kind == ROUTE_SPLINE) {
        put_text(&pen->out, ", pos=");
        put_decimal(&pen->out, place.along);
    }
    if (hypot(place.miss.x, place.miss.y) > LABEL_TOLERANCE) {
        put_text(&pen->out, ", shift=");
        put_polar(pen, place.miss);
    }
    put_font_options(pen, &edge->label);
    put_text(&pen->out, plate ? text_format(pen->arena, "] (%s) {", plate) : "] {");
    put_lines(pen, &edge->label);
    put_char(&pen->out, '}');
}

/* TikZ ends an edge at a rectangle as if its corners were sharp, so there it is made longer. */
static void put_reach_into_corner(Pen *pen, const char *option, const PlacedNode *state,
                                  Point control) {
    const double noticeable = 1;
    const Point heading = direction(state->centre, control);
    const double sharp =
        least(state->width / 2 / fabs(heading.x), state->height / 2 / fabs(heading.y));
    const Box core =
        box_grown(box_around(state->centre, (Size){state->width, state->height}), -state->corner);
    const double gap =
        state->taper > 0
            ? sharp - pointed_reach((Size){state->width, state->height}, state->taper, heading)
            : box_distance(core, box_with(EMPTY_BOX, plus(state->centre, times(heading, sharp)))) -
                  state->corner;
    if (most(state->width, state->height) > 2 * state->corner && gap > noticeable) {
        /* Like the corners, this is not scaled. */
        put_length_option(pen, option, -gap * pen->scale);
    }
}

/* The label stands beyond the loop, where `loop above` and its like put it by themselves. */
static void put_loop(Pen *pen, const PlacedEdge *edge, const Curve *curve, const PlacedNode *state,
                     Role role) {
    static const char *const sides[] = {"right", "above", "left", "below"};
    const long degrees = (lround(edge->route.degrees) % 360 + 360) % 360;
    const double reach = distance(curve->points[0], curve->points[1]);
    if (degrees % RIGHT_ANGLE == 0) {
        put_format(&pen->out, "[->, loop %s", sides[degrees / RIGHT_ANGLE]);
    } else {
        put_format(&pen->out, "[->, out=%ld, in=%ld, loop", degrees + LOOP_HALF_OPENING,
                   degrees - LOOP_HALF_OPENING);
    }
    if (fabs(reach / USUAL_LOOP_REACH - 1) > 0.15) {
        put_text(&pen->out, ", every loop/.style={->");
        put_length_option(pen, "distance", reach);
        put_char(&pen->out, '}');
    }
    if (state->taper > 0) {
        put_reach_into_corner(pen, "shorten <", state, curve->points[1]);
        put_reach_into_corner(pen, "shorten >", state, curve->points[2]);
    }
    put_look_options(pen, PART_EDGE, role);
    put_char(&pen->out, ']');
}

/* How far the curve leaves its chord to the left, at a control point seen from a state. */
static long bend_towards(Point state, Point other, Point control) {
    const Point chord = minus(other, state);
    const Point out = minus(control, state);
    return lround(atan2(cross_product(out, chord), dot_product(out, chord)) * 180 / M_PI);
}

static void put_arc(Pen *pen, const Curve *curve, const PlacedNode *source,
                    const PlacedNode *target, Role role) {
    const Point *control = curve->points;
    const Point from = source->centre;
    const Point to = target->centre;
    const long out = bend_towards(from, to, control[1]);
    const long in = -bend_towards(to, from, control[2]);
    const double looseness = (distance(control[0], control[1]) + distance(control[2], control[3])) /
                             (2 * REACH_OF_BEND * most(distance(control[0], control[3]), 1));
    const bool straight = labs(out) <= 1 && labs(in) <= 1;
    put_text(&pen->out, "[->");
    if (!straight && labs(out - in) <= 2) {
        put_format(&pen->out, ", bend %s=%ld", out > 0 ? "left" : "right", labs(out));
    } else if (!straight) {
        put_format(&pen->out, ", relative, out=%ld, in=%ld", out, 180 - in);
    }
    /* A change of looseness moves the middle of a shallow arc too little to be seen. */
    const double middle_moves =
        fabs(looseness - 1) * segment_distance(bezier_at(control, 0.5), control[0], control[3]);
    if (!straight && middle_moves > 1.5) {
        put_text(&pen->out, ", looseness=");
        put_decimal(&pen->out, looseness);
    }
    put_reach_into_corner(pen, "shorten <", source, control[1]);
    put_reach_into_corner(pen, "shorten >", target, control[2]);
    put_look_options(pen, PART_EDGE, role);
    put_char(&pen->out, ']');
}

typedef struct {
    const PlacedPanel *panel;
    const char *const *names;
    const char **plates; /* for each edge, the name of its plate if it needs one */
} Edges;

static void end_edge(Pen *pen, const Edges *edges, size_t index) {
    const Edge *edge = &edges->panel->panel->diagram->edges.items[index];
    const Buffer picture = pen->out;
    pen->out = (Buffer){.arena = pen->arena};
    put_lines(pen, &edges->panel->edges[index].label);
    const char *label = buffer_text(&pen->out);
    pen->out = picture;
    put_format(&pen->out, "(%s);", edges->names[edge->to]);
    end_edge_line(&pen->out, pen->exact, edge->moves, label);
}

/* A way round other states. Its ends follow their states, and what lies between stays put. */
static void put_spline(Pen *pen, const Edges *edges, size_t index, const Curve *curve) {
    const Edge *edge = &edges->panel->panel->diagram->edges.items[index];
    const PlacedEdge *placed = &edges->panel->edges[index];
    const LabelPlace label = place_label(curve, placed);
    put_text(&pen->out, "  \\draw[->");
    put_look_options(pen, PART_EDGE, edge->role);
    put_format(&pen->out, "] (%s)", edges->names[edge->from]);
    for (size_t piece = 0; piece < curve->pieces; piece++) {
        const Point *control = curve->points + 3 * piece;
        const bool last = piece + 1 == curve->pieces;
        put_text(&pen->out, " .. controls +");
        put_polar(pen, minus(control[1],
                             piece == 0 ? edges->panel->nodes[edge->from].centre : control[0]));
        put_text(&pen->out, " and +");
        put_polar(pen, minus(control[2], last ? edges->panel->nodes[edge->to].centre : control[3]));
        put_text(&pen->out, " ..");
        if (piece == label.piece) {
            put_label(pen, placed, label, edges->plates[index]);
        }
        put_char(&pen->out, ' ');
        if (!last) {
            put_coordinate(pen, control[3]);
        }
    }
    end_edge(pen, edges, index);
}

static void put_edge(Pen *pen, const Edges *edges, size_t index) {
    const Edge *edge = &edges->panel->panel->diagram->edges.items[index];
    const PlacedEdge *placed = &edges->panel->edges[index];
    const PlacedNode *nodes = edges->panel->nodes;
    const Curve curve = curve_of(pen->arena, &placed->arrow);
    const bool loop = edge->from == edge->to;
    const bool too_long = distance(nodes[edge->from].centre, nodes[edge->to].centre) > LONGEST_BEND;
    if (curve.pieces > 1 || too_long || (loop && placed->route.kind != ROUTE_LOOP)) {
        put_spline(pen, edges, index, &curve);
        return;
    }
    put_format(&pen->out, "  \\path (%s) edge", edges->names[edge->from]);
    if (loop) {
        put_loop(pen, placed, &curve, &nodes[edge->from], edge->role);
    } else {
        put_arc(pen, &curve, &nodes[edge->from], &nodes[edge->to], edge->role);
    }
    put_label(pen, placed, place_label(&curve, placed), edges->plates[index]);
    put_char(&pen->out, ' ');
    end_edge(pen, edges, index);
}

static bool passes_through(const Arrow *arrow, Box box) {
    enum { CHORDS = 8 };
    for (const Point *control = arrow->points; control + 3 < arrow->points + arrow->count;
         control += 3) {
        for (int i = 0; i < CHORDS; i++) {
            if (segment_box_distance(bezier_at(control, (double)i / CHORDS),
                                     bezier_at(control, (i + 1.0) / CHORDS), box) < LABEL_PADDING) {
                return true;
            }
        }
    }
    return false;
}

static bool is_under_later_edge(const PlacedPanel *panel, size_t index) {
    for (size_t i = index + 1; i < panel->edge_count; i++) {
        if (panel->edges[i].on_plate &&
            passes_through(&panel->edges[i].arrow, panel->edges[index].label.box)) {
            return true;
        }
    }
    return false;
}

static void repeat_plate(Pen *pen, const PlacedEdge *placed, Role role, const char *name) {
    put_text(&pen->out, "  \\node[plate");
    put_look_options(pen, PART_EDGE, role);
    put_font_options(pen, &placed->label);
    put_format(&pen->out, ", draw=none] at (%s) {", name);
    put_lines(pen, &placed->label);
    put_text(&pen->out, "};\n");
}

/* Edges with plates come last, so that their plates cover the others. */
void put_tikz_edges(Pen *pen, const PlacedPanel *panel, const char *const *names) {
    const Edge *all = panel->panel->diagram->edges.items;
    const Edges edges = {panel, names, NEW(pen->arena, const char *, panel->edge_count)};
    for (size_t i = 0; i < panel->edge_count; i++) {
        if (all[i].role.emphasis != EMPHASIS_HIDDEN && !panel->edges[i].on_plate) {
            put_edge(pen, &edges, i);
        }
    }
    for (size_t i = 0; i < panel->edge_count; i++) {
        if (all[i].role.emphasis != EMPHASIS_HIDDEN && panel->edges[i].on_plate) {
            if (is_under_later_edge(panel, i)) {
                edges.plates[i] = text_format(pen->arena, "%s label %zu", names[all[i].from], i);
            }
            put_edge(pen, &edges, i);
        }
    }
    for (size_t i = 0; i < panel->edge_count; i++) {
        if (edges.plates[i]) {
            repeat_plate(pen, &panel->edges[i], all[i].role, edges.plates[i]);
        }
    }
}
