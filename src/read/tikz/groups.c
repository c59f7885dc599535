/* The frames of a picture as groups of states, nested by inclusion. */
#include "read/tikz/roles.h"

#include "model/limits.h"

#include <stdlib.h>

typedef struct {
    const TikzFrame *frame;
    bool *holds; /* for each state */
    size_t count;
} Enclosure;

static bool is_between(double value, double a, double b) {
    return value > fmin(a, b) && value < fmax(a, b);
}

static Enclosure enclosure_of(const Picture *picture, const Roles *roles, const TikzFrame *frame,
                              const Enclosure *earlier) {
    const size_t states = roles->drawn_as.count;
    Enclosure own = {frame, NEW(picture->reading->scratch, bool, states), 0};
    const size_t before = (size_t)(frame - picture->frames.items);
    bool *has_frame = NEW(picture->reading->scratch, bool, before);
    for (size_t i = 0; i < frame->fitted.count; i++) {
        const uint32_t node = frame->fitted.items[i];
        const uint32_t inner = picture->nodes.items[node].frame;
        if (roles->state_of[node] != NONE) {
            own.holds[roles->state_of[node]] = true;
        } else if (inner > 0 && inner <= before && !has_frame[inner - 1]) {
            has_frame[inner - 1] = true;
            for (size_t q = 0; q < states; q++) {
                own.holds[q] |= earlier[inner - 1].holds[q];
            }
        }
    }
    for (size_t q = 0; q < states; q++) {
        const Vector centre = picture->nodes.items[roles->drawn_as.items[q]].centre;
        own.holds[q] |=
            is_between(creal(centre), creal(frame->corners[0]), creal(frame->corners[1])) &&
            is_between(cimag(centre), cimag(frame->corners[0]), cimag(frame->corners[1]));
        own.count += own.holds[q];
    }
    return own;
}

/* The larger first. Of equals, a `fit` lies around earlier ones, and our frames around later. */
static int compare_enclosures(const void *a, const void *b) {
    const Enclosure *left = a;
    const Enclosure *right = b;
    if (left->count != right->count) {
        return left->count > right->count ? -1 : 1;
    }
    const bool fits[] = {left->frame->fitted.count > 0, right->frame->fitted.count > 0};
    const int order = (left->frame > right->frame) - (left->frame < right->frame);
    return fits[0] != fits[1] ? fits[1] - fits[0] : fits[0] ? -order : order;
}

static const char *label_of(const Picture *picture, const Roles *roles, const TikzFrame *frame) {
    return frame->label_node < picture->nodes.count && roles->state_of[frame->label_node] == NONE
               ? picture->nodes.items[frame->label_node].text
               : "";
}

/* A frame that crosses another is left out, since a state stands in one group. */
static void add_enclosure(const Picture *picture, Roles *roles, const Enclosure *enclosure) {
    DiagramNode *states = roles->diagram.nodes.items;
    const TikzFrame *frame = enclosure->frame;
    uint32_t parent = NONE;
    for (size_t q = 0; q < roles->drawn_as.count; q++) {
        if (enclosure->holds[q] && parent != NONE && states[q].group != parent) {
            return;
        }
        parent = enclosure->holds[q] ? states[q].group : parent;
    }
    const StateGroup own = {label_of(picture, roles, frame), parent, frame->style};
    const uint32_t group = add_group(picture->reading, &roles->diagram, own, frame->line);
    for (size_t q = 0; q < roles->drawn_as.count; q++) {
        states[q].group = enclosure->holds[q] ? group : states[q].group;
    }
}

void add_groups_of_picture(const Picture *picture, Roles *roles) {
    /* One too many, for the warning. */
    const size_t count =
        picture->frames.count > LIMIT_GROUPS ? LIMIT_GROUPS + 1 : picture->frames.count;
    if (count == 0 || !keeps_drawing(&roles->diagram)) {
        return;
    }
    Enclosure *enclosures = NEW(picture->reading->scratch, Enclosure, count);
    for (size_t i = 0; i < count; i++) {
        enclosures[i] = enclosure_of(picture, roles, &picture->frames.items[i], enclosures);
    }
    qsort(enclosures, count, sizeof *enclosures, compare_enclosures);
    for (size_t i = 0; i < count && enclosures[i].count > 0; i++) {
        add_enclosure(picture, roles, &enclosures[i]);
    }
}
