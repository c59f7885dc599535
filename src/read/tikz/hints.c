/* The author's drawing, as hints for ours. */
#include "read/tikz/roles.h"

/* A line that strays less from the straight one, in points, is straight. */
static const double HARDLY_BENT = 2.5;

/* How far the middle of `bend left=90` lies from the straight line, for each point of that line's
 * length and of the states' radius. */
static const double BULGE_BY_LENGTH = 0.294, BULGE_BY_RADIUS = 0.45;

/* A label beside a line rather than along it: the sine of the angle between them. */
static const double CLEARLY_ASIDE = 0.3;

/* Positive if `offset` points to the left of `way`, and as long as it reaches that way. */
static double leftwards(Vector offset, Vector way) {
    return cimag(offset * conj(way)) / cabs(way);
}

/* NAN for a line that swings to both sides. */
static double bend_of(const Stroke *stroke, const TikzNode *from, Vector way) {
    double left = 0;
    double right = 0;
    if (!isnan(stroke->bend) || !is_known(way) || way == 0) {
        return stroke->bend;
    }
    for (size_t i = 0; i < stroke->course.count; i++) {
        const double aside = leftwards(stroke->course.items[i] - from->centre, way);
        left = fmax(left, aside);
        right = fmax(right, -aside);
    }
    if (fmax(left, right) < HARDLY_BENT) {
        return 0;
    }
    if (fmin(left, right) * 2 > fmax(left, right)) {
        return NAN;
    }
    const double widest = BULGE_BY_LENGTH * cabs(way) + BULGE_BY_RADIUS * cimag(from->corner);
    return copysign(round(asin(fmin(fmax(left, right) / widest, 1)) * 180 / M_PI), left - right);
}

static LabelSide label_side_of(const Stroke *stroke, Vector way) {
    if (stroke->label_offset == 0 || way == 0) {
        return stroke->label_side;
    }
    const double aside = leftwards(stroke->label_offset, way) / cabs(stroke->label_offset);
    if (!(fabs(aside) > CLEARLY_ASIDE)) {
        return LABEL_SIDE_ANY;
    }
    return aside > 0 ? LABEL_SIDE_LEFT : LABEL_SIDE_RIGHT;
}

static Angle angle_if_known(double degrees) {
    return fabs(degrees) <= 360 ? angle_of(degrees) : (Angle){0};
}

static void hint_edge(EdgeHint *hint, const Picture *picture, const Stroke *stroke) {
    const TikzNode *from = &picture->nodes.items[stroke->from.node];
    const Vector way = picture->nodes.items[stroke->to.node].centre - from->centre;
    if (stroke->from.node != stroke->to.node) {
        const double bend = bend_of(stroke, from, way);
        hint->bend =
            isfinite(bend) ? angle_of(fmin(fmax(remainder(bend, 360), -90), 90)) : (Angle){0};
        hint->label_side = label_side_of(stroke, way);
    } else if (!isnan(stroke->loop_side)) {
        hint->loop_side = angle_if_known(round(stroke->loop_side));
    } else if (stroke->course.count > 3) {
        hint->loop_side =
            angle_if_known(round(degrees_of(point_along(&stroke->course, 0.5) - from->centre)));
    }
}

/* Two straight arrows between the same states would hide each other. */
static void free_opposite_edges(Hints *hints) {
    for (size_t i = 0; i < hints->edges.count; i++) {
        EdgeHint *hint = &hints->edges.items[i];
        const EdgeHint *back = find_edge_hint(hints, hint->to, hint->from);
        if (back && back != hint && hint->bend.given && back->bend.given &&
            hint->bend.degrees == -back->bend.degrees) {
            *edge_hint(hints, back->from, back->to) =
                (EdgeHint){.from = back->from, .to = back->to};
            *hint = (EdgeHint){.from = hint->from, .to = hint->to};
        }
    }
}

/* Returns false if two states lie in one place, as when the author placed none. */
static bool hint_states(Hints *hints, const Picture *picture, const Roles *roles,
                        const State *states) {
    Names places = {.arena = picture->reading->scratch};
    bool apart = true;
    for (size_t i = 0; i < roles->drawn_as.count; i++) {
        const TikzNode *node = &picture->nodes.items[roles->drawn_as.items[i]];
        StateHint *hint = &hints->states[states[i]];
        if (node->initial) {
            hint->start_side = angle_if_known(round(node->start_side));
        }
        if (is_known(node->centre)) {
            const long place[] = {lround(creal(node->centre)), lround(cimag(node->centre))};
            const uint32_t known = places.count;
            apart &= names_add_bytes(&places, place, sizeof place) == known;
            hint->kind = POSITION_PINNED;
            hint->position = (Point){TIKZ_MAGNIFICATION * creal(node->centre),
                                     -TIKZ_MAGNIFICATION * cimag(node->centre)};
        }
    }
    return apart;
}

const Hints *hints_of_picture(const Picture *picture, const Roles *roles, const State *states) {
    const Reading *reading = picture->reading;
    Hints *hints = hints_new(reading->arena, state_count(reading->automaton));
    if (!hint_states(hints, picture, roles, states)) {
        return NULL;
    }
    for (size_t i = 0; i < roles->moves.count; i++) {
        const Stroke *stroke = &picture->strokes.items[roles->moves.items[i]];
        const State from = states[roles->state_of[stroke->from.node]];
        const State to = states[roles->state_of[stroke->to.node]];
        if (!find_edge_hint(hints, from, to)) {
            hint_edge(edge_hint(hints, from, to), picture, stroke);
        }
        if (stroke->head_at_start && !find_edge_hint(hints, to, from)) {
            *edge_hint(hints, from, to) = (EdgeHint){.from = from, .to = to};
        }
    }
    free_opposite_edges(hints);
    return hints;
}
