/* Pictures that are pure geometry, as drawing programs export them, and the parts of other pictures
 * that are drawn so. */
#include "read/tikz/nearby.h"

enum { SAMPLES = 16 };

/* In points. */
static const double TOUCHING = 4, LABEL_REACH = 14;

/* The inner of two outlines, as a part of the outer. */
static const double SMALLEST_INNER_RING = 0.6;

typedef struct {
    const Picture *picture;
    Vector point;
    const TikzNode *node;
    const bool *bare; /* for each stroke, whether it was drawn without a label */
    double reach;     /* of a label */
} Query;

static double radius_of(const TikzNode *node) {
    return fmax(creal(node->corner), cimag(node->corner));
}

static bool is_disc(const TikzNode *node) {
    return !node->absorbed && (node->state || (node->round && node->outlined));
}

static double concentric_cost(const void *data, uint32_t item) {
    const Query *query = data;
    const TikzNode *other = &query->picture->nodes.items[item];
    const double ratio = radius_of(other) / radius_of(query->node);
    const bool alike = ratio > SMALLEST_INNER_RING && 1 / ratio > SMALLEST_INNER_RING;
    const double apart = cabs(other->centre - query->point);
    return alike && apart < 1 ? apart : INFINITY;
}

/* Two circles around one centre are one accepting state. */
static Nearby index_discs(Picture *picture) {
    Nearby discs = {.cells = {.arena = picture->reading->scratch}};
    for (uint32_t i = 0; i < picture->nodes.count; i++) {
        TikzNode *node = &picture->nodes.items[i];
        if (!is_disc(node)) {
            continue;
        }
        const Query query = {.picture = picture, .point = node->centre, .node = node};
        const uint32_t twin =
            node->circle ? nearby_best(&discs, node->centre, concentric_cost, &query) : NONE;
        if (twin == NONE) {
            nearby_add(&discs, node->centre, i);
            continue;
        }
        TikzNode *first = &picture->nodes.items[twin];
        first->accepting |= fabs(radius_of(first) - radius_of(node)) > 0.1;
        first->corner = radius_of(node) > radius_of(first) ? node->corner : first->corner;
        node->absorbed = true;
    }
    return discs;
}

static double disc_cost(const void *data, uint32_t item) {
    const Query *query = data;
    const TikzNode *disc = &query->picture->nodes.items[item];
    const double apart = cabs(disc->centre - query->point);
    if (query->node) {
        return disc->circle && apart < radius_of(disc) * SMALLEST_INNER_RING ? apart : INFINITY;
    }
    return apart < radius_of(disc) + TOUCHING ? apart : INFINITY;
}

static bool is_text(const TikzNode *node) {
    return !node->absorbed && !node->state && !node->outlined && !node->initial &&
           !node->accepting && node->frame == 0 && *node->text != '\0';
}

/* Returns for each node the one that it has become part of, or itself. */
static uint32_t *name_circles(Picture *picture, const Nearby *discs) {
    Arena *scratch = picture->reading->scratch;
    uint32_t *owner = NEW(scratch, uint32_t, picture->nodes.count);
    for (uint32_t i = 0; i < picture->nodes.count; i++) {
        TikzNode *text = &picture->nodes.items[i];
        const Query query = {.picture = picture, .point = text->centre, .node = text};
        const uint32_t found =
            is_text(text) ? nearby_best(discs, text->centre, disc_cost, &query) : NONE;
        owner[i] = i;
        if (found != NONE && *picture->nodes.items[found].text == '\0') {
            TikzNode *circle = &picture->nodes.items[found];
            circle->text = text->text;
            circle->unknown = text->unknown;
            circle->id = text->id;
            text->absorbed = true;
            owner[i] = found;
        }
    }
    return owner;
}

static uint32_t node_under(const Picture *picture, const Nearby *discs, const uint32_t *owner,
                           Spot spot) {
    if (spot.node != NONE) {
        return owner[spot.node];
    }
    return nearby_best(discs, spot.point, disc_cost,
                       &(Query){.picture = picture, .point = spot.point});
}

static void attach_ends(Picture *picture, const Nearby *discs, const uint32_t *owner) {
    for (size_t i = 0; i < picture->strokes.count; i++) {
        Stroke *stroke = &picture->strokes.items[i];
        const uint32_t from = node_under(picture, discs, owner, stroke->from);
        const uint32_t to = node_under(picture, discs, owner, stroke->to);
        /* A short straight arrow lies wholly near its state, and is still no loop. */
        if (from != to || stroke->course.count > 2 ||
            (stroke->from.node != NONE && stroke->to.node != NONE)) {
            stroke->from.node = from;
            stroke->to.node = to;
        }
    }
}

static double end_cost(const void *data, uint32_t item) {
    const Query *query = data;
    const Stroke *stroke = &query->picture->strokes.items[item];
    const double apart = fmin(cabs(point_along(&stroke->course, 0) - query->point),
                              cabs(point_along(&stroke->course, 1) - query->point));
    return apart < TOUCHING ? apart : INFINITY;
}

/* The corner opposite the shortest side, or the first if the sides are much the same. */
static Vector tip_of(const Arrowhead *head) {
    size_t tip = 0;
    double shortest = cabs(head->corners[1] - head->corners[2]) * 0.8;
    for (size_t i = 1; i < 3; i++) {
        const double side = cabs(head->corners[0] - head->corners[3 - i]);
        if (side < shortest) {
            shortest = side;
            tip = i;
        }
    }
    return head->corners[tip];
}

static void attach_arrowheads(Picture *picture) {
    Nearby ends = {.cells = {.arena = picture->reading->scratch}};
    for (uint32_t i = 0; i < picture->strokes.count && picture->arrowheads.count > 0; i++) {
        nearby_add(&ends, point_along(&picture->strokes.items[i].course, 0), i);
        nearby_add(&ends, point_along(&picture->strokes.items[i].course, 1), i);
    }
    for (size_t i = 0; i < picture->arrowheads.count; i++) {
        const Arrowhead *head = &picture->arrowheads.items[i];
        const Query query = {.picture = picture, .point = tip_of(head)};
        /* Where two lines end together, the head belongs to the one drawn just before it. */
        uint32_t found = (uint32_t)head->strokes_before - 1;
        if (head->strokes_before == 0 || !(end_cost(&query, found) < 1)) {
            found = nearby_best(&ends, query.point, end_cost, &query);
        }
        if (found != NONE) {
            Stroke *stroke = &picture->strokes.items[found];
            const bool at_start = cabs(point_along(&stroke->course, 0) - query.point) <
                                  cabs(point_along(&stroke->course, 1) - query.point);
            stroke->head_at_start |= at_start;
            stroke->head_at_end |= !at_start;
            stroke->headless = false;
        }
    }
}

/* From the box of the text to the line; of two that touch it, the nearer to its middle wins. */
static double label_cost(const void *data, uint32_t item) {
    const Query *query = data;
    const Course *course = &query->picture->strokes.items[item].course;
    const size_t samples = course->count > SAMPLES ? 4 * SAMPLES : 2 * SAMPLES;
    double gap = INFINITY;
    for (size_t i = 0; i <= samples && query->bare[item]; i++) {
        const Vector way = point_along(course, (double)i / (double)samples) - query->point;
        gap = fmin(gap, hypot(fdim(fabs(creal(way)), creal(query->node->corner)),
                              fdim(fabs(cimag(way)), cimag(query->node->corner))));
    }
    return gap < query->reach ? gap + cabs(point_along(course, 0.5) - query->point) / 4 : INFINITY;
}

/* Programs write each label right after its line, which settles it where lines run close. */
static uint32_t stroke_just_before(const Picture *picture, size_t index) {
    const TikzNode *node = &picture->nodes.items[index];
    const bool first = index == 0 || node[-1].strokes_before < node->strokes_before;
    const bool last =
        index + 1 == picture->nodes.count || node[1].strokes_before != node->strokes_before;
    return first && last && node->strokes_before > 0 ? (uint32_t)node->strokes_before - 1 : NONE;
}

/* The FSM designer sets a long label far from its line, by the width of its source text. */
static uint32_t stroke_labelled_by(const Picture *picture, const Nearby *lines, const bool *bare,
                                   size_t index) {
    const TikzNode *text = &picture->nodes.items[index];
    const uint32_t before = stroke_just_before(picture, index);
    Query query = {picture, text->centre, text, bare, LABEL_REACH};
    if (before != NONE && bare[before]) {
        const bool exported = picture->nodes.items[picture->strokes.items[before].from.node].circle;
        query.reach = exported ? NEARBY_REACH : LABEL_REACH;
        if (isfinite(label_cost(&query, before))) {
            return before;
        }
    }
    query.reach = LABEL_REACH;
    return nearby_best(lines, text->centre, label_cost, &query);
}

static void attach_labels(Picture *picture) {
    Arena *scratch = picture->reading->scratch;
    Nearby lines = {.cells = {.arena = scratch}};
    bool *bare = NEW(scratch, bool, picture->strokes.count);
    bool *touched = NEW(scratch, bool, picture->nodes.count);
    for (uint32_t i = 0; i < picture->strokes.count; i++) {
        const Stroke *stroke = &picture->strokes.items[i];
        const bool between = stroke->from.node != NONE && stroke->to.node != NONE;
        if (between) {
            touched[stroke->from.node] = touched[stroke->to.node] = true;
        }
        bare[i] = between && !stroke->label && !stroke->unseen && !stroke->as_written &&
                  picture->nodes.items[stroke->from.node].outlined &&
                  picture->nodes.items[stroke->to.node].outlined;
        for (int step = 0; bare[i] && step <= SAMPLES; step++) {
            nearby_add(&lines, point_along(&stroke->course, (double)step / SAMPLES), i);
        }
    }
    for (size_t i = 0; i < picture->nodes.count; i++) {
        TikzNode *text = &picture->nodes.items[i];
        if (!is_text(text) || touched[i] || !is_known(text->centre)) {
            continue;
        }
        const uint32_t found = stroke_labelled_by(picture, &lines, bare, i);
        if (found != NONE) {
            Stroke *stroke = &picture->strokes.items[found];
            stroke->label_offset = text->centre - point_along(&stroke->course, 0.5);
            add_stroke_label(picture, stroke, text);
        }
    }
}

void join_loose_parts(Picture *picture) {
    const Nearby discs = index_discs(picture);
    attach_ends(picture, &discs, name_circles(picture, &discs));
    attach_arrowheads(picture);
    attach_labels(picture);
}
