#include "layout/structure/skeleton.h"

static bool is_trap(const Graph *graph, uint32_t shape) {
    const Shape *own = &graph->shapes[shape];
    uint32_t sources = 0;
    for (uint32_t i = 0; i < group_size(&graph->touching, shape); i++) {
        const Link *link = &graph->links[group_members(&graph->touching, shape)[i]];
        if (is_formative(link) && link->from == shape) {
            return false;
        }
        sources += is_formative(link);
    }
    const bool dead = !own->accepting && link_between(graph, shape, shape) != NONE;
    return !own->initial && !own->exit &&
           (dead ? sources >= 2 : sources >= 3 && 2 * sources > graph->reached);
}

Skeleton skeleton_of(Arena *scratch, const Graph *graph) {
    Skeleton skeleton = {graph, scratch, {0}, NONE};
    for (uint32_t i = 0; i < graph->reached; i++) {
        if (skeleton.trap == NONE && is_trap(graph, i)) {
            skeleton.trap = i;
        } else {
            PUSH(scratch, skeleton.shapes, i);
        }
    }
    return skeleton;
}

Skeleton with_its_trap(const Skeleton *skeleton) {
    Skeleton whole = {skeleton->graph, skeleton->scratch, {0}, NONE};
    for (uint32_t i = 0; i < skeleton->graph->reached; i++) {
        PUSH(whole.scratch, whole.shapes, i);
    }
    return whole;
}

bool has_bone(const Skeleton *skeleton, uint32_t from, uint32_t to) {
    const uint32_t link = link_between(skeleton->graph, from, to);
    return link != NONE && is_bone(skeleton, &skeleton->graph->links[link]);
}

void place_trap(const Skeleton *skeleton, Form *form) {
    /* A wide fan of arrows needs depth, or the outer ones lie on top of each other. */
    const double depth_per_width = 0.3;
    Box sources = EMPTY_BOX;
    for (size_t i = 0; skeleton->trap != NONE && i < skeleton->shapes.count; i++) {
        if (link_between(skeleton->graph, skeleton->shapes.items[i], skeleton->trap) != NONE) {
            sources = box_with(sources, form->at[skeleton->shapes.items[i]]);
        }
    }
    if (sources.left <= sources.right) {
        const double drop = most(1, depth_per_width * box_size(sources).width);
        form->at[skeleton->trap] = (Point){box_centre(sources).x, form_bounds(form).bottom + drop};
    }
}

double merit_of(const Skeleton *skeleton, double share) {
    const double base = 6;
    const double per_shape = 2.5;
    return share * (base + per_shape * (double)skeleton->shapes.count);
}
