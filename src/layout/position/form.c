#include "layout/position/form.h"

Form form_new(const Graph *graph) {
    Form form = {.graph = graph,
                 .at = NEW(graph->arena, Point, graph->shape_count),
                 .flow = {1, 0},
                 .wishes = NEW(graph->arena, Wish, graph->link_count)};
    for (uint32_t i = 0; i < graph->shape_count; i++) {
        form.at[i] = (Point){NAN, NAN};
    }
    return form;
}

Form form_copy(const Form *form) {
    const Graph *graph = form->graph;
    Form copy = *form;
    copy.at = arena_copy(graph->arena, form->at, graph->shape_count, sizeof(Point));
    copy.wishes = arena_copy(graph->arena, form->wishes, graph->link_count, sizeof(Wish));
    return copy;
}

uint32_t occupant(const Form *form, Point point, uint32_t except) {
    for (uint32_t i = 0; i < form->graph->shape_count; i++) {
        if (too_close(form->at[i], point) && i != except) {
            return i;
        }
    }
    return NONE;
}

Point nearest_free(const Form *form, Point wanted, Point origin, double grain) {
    const Point near = {origin.x + grain * round((wanted.x - origin.x) / grain),
                        origin.y + grain * round((wanted.y - origin.y) / grain)};
    Point best = near;
    double nearest = INFINITY;
    for (int reach = 0; grain * (reach - 1) < nearest; reach++) {
        for (int column = -reach; column <= reach; column++) {
            const int stride = column == -reach || column == reach ? 1 : 2 * reach;
            for (int row = -reach; row <= reach; row += stride) {
                const Point point = plus(near, times((Point){-column, -row}, grain));
                if (distance(point, wanted) < nearest - 1e-9 &&
                    occupant(form, point, NONE) == NONE) {
                    best = point;
                    nearest = distance(point, wanted);
                }
            }
        }
    }
    return best;
}

/* Returns false if none of its neighbours has a place. */
static bool place_amid_neighbours(Form *form, uint32_t shape) {
    const Graph *graph = form->graph;
    Point sum = {0, 0};
    Point origin = {0, 0};
    double count = 0;
    for (uint32_t i = 0; i < group_size(&graph->touching, shape); i++) {
        const Link *link = &graph->links[group_members(&graph->touching, shape)[i]];
        const Point other = form->at[other_end(link, shape)];
        if (has_place(other)) {
            origin = other;
            sum = plus(sum, plus(other, times(form->flow, link->to == shape ? 1 : -1)));
            count++;
        }
    }
    if (count > 0) {
        form->at[shape] = nearest_free(form, times(sum, 1 / count), origin, 0.5);
    }
    return count > 0;
}

void place_the_rest(Form *form) {
    const uint32_t count = form->graph->shape_count;
    for (uint32_t lone = 0; lone < count; lone++) {
        for (bool progress = !has_place(form->at[lone]); progress;) {
            stop_if_cancelled(form->graph->arena);
            progress = false;
            for (uint32_t i = lone; i < count; i++) {
                progress |= !has_place(form->at[i]) && place_amid_neighbours(form, i);
            }
        }
        if (!has_place(form->at[lone])) {
            const Box bounds = form_bounds(form);
            const Point corner =
                isinf(bounds.left) ? (Point){0, 0} : (Point){bounds.left, bounds.bottom};
            form->at[lone] = nearest_free(form, plus(corner, (Point){0, 1}), corner, 1);
        }
    }
}

Box bounds_of_places(const Point *at, uint32_t count) {
    Box bounds = EMPTY_BOX;
    for (uint32_t i = 0; i < count; i++) {
        bounds = has_place(at[i]) ? box_with(bounds, at[i]) : bounds;
    }
    return bounds;
}

Box form_bounds(const Form *form) {
    return bounds_of_places(form->at, form->graph->shape_count);
}

Form form_turned(const Form *form, Point flow) {
    /* What was below stays below, or goes to the right. */
    const Point across = {fabs(flow.y), fabs(flow.x)};
    const bool mirrored = cross_product(flow, across) < 0;
    Form result = form_copy(form);
    result.flow = flow;
    for (uint32_t i = 0; i < form->graph->shape_count; i++) {
        result.at[i] = plus(times(flow, form->at[i].x), times(across, form->at[i].y));
    }
    for (uint32_t i = 0; mirrored && i < form->graph->link_count; i++) {
        result.wishes[i].side = (Side)-form->wishes[i].side;
    }
    return result;
}

void wish_arch(Form *form, uint32_t link, bool above) {
    const Link *own = &form->graph->links[link];
    const bool forward = form->at[own->to].x > form->at[own->from].x;
    form->wishes[link] = (Wish){.given = true, .side = forward == above ? SIDE_LEFT : SIDE_RIGHT};
}
