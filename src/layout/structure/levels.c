/* A machine that reads its input in blocks goes one level deeper with each symbol, and from the
 * last level back to the start. Its levels are columns about one axis. */
#include "layout/structure/structures.h"

enum { FEWEST_LEVELS = 3, WIDEST_LEVEL = 8 };

static bool runs_in_levels(const Skeleton *skeleton) {
    const Graph *graph = skeleton->graph;
    const uint32_t last = graph_depth(graph);
    size_t returns = 0;
    for (const Link *link = graph->links; link < graph->links + graph->link_count; link++) {
        if (!in_skeleton(skeleton, link->from) || !link->presence || !link->original) {
            continue;
        }
        const uint32_t depth = graph->shapes[link->from].depth;
        const bool returns_to_start = link->to == 0 && depth == last;
        if (link->inputs & EPSILON_INPUT ||
            (!returns_to_start && graph->shapes[link->to].depth != depth + 1)) {
            return false;
        }
        returns += returns_to_start;
    }
    return returns > 0 && last + 1 >= FEWEST_LEVELS;
}

/* Those from the top and the bottom of the last level go round the outside. */
static void wish_returns(Form *form, double reach) {
    for (uint32_t i = 0; i < form->graph->link_count; i++) {
        const Link *link = &form->graph->links[i];
        const Point from = form->at[link->from];
        if (is_formative(link) && link->to == 0 && has_place(from) && fabs(from.y) >= reach) {
            wish_arch(form, i, from.y <= 0);
        }
    }
}

bool find_levels(const Skeleton *skeleton, Form *form) {
    const Graph *graph = skeleton->graph;
    if (skeleton->trap != NONE || !runs_in_levels(skeleton)) {
        return false;
    }
    const uint32_t last = graph_depth(graph);
    uint32_t *counts = NEW(skeleton->scratch, uint32_t, last + 1);
    double widest = 0;
    for (uint32_t shape = 0; shape < graph->reached; shape++) {
        widest = most(widest, ++counts[graph->shapes[shape].depth]);
    }
    *form = form_new(graph);
    /* Shapes are numbered breadth-first, so children come in the order of their parents. */
    for (uint32_t depth = 0, shape = 0; depth <= last; depth++) {
        for (uint32_t row = 0; row < counts[depth]; row++) {
            form->at[shape++] = (Point){depth, widest * ((row + 0.5) / counts[depth] - 0.5)};
        }
    }
    wish_returns(form, fabs(form->at[graph->reached - 1].y));
    form->conclusive = true;
    form->bearable_crossings = graph->reached / 4;
    form->merit = merit_of(skeleton, 1);
    return counts[0] == 1 && widest > 1 && widest <= WIDEST_LEVEL;
}
