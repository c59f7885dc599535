#include "layout/position/follow.h"

static const double BETWEEN_MODELS = 1.25; /* steps, with room for a loop */
static const double KEPT_MERIT = 3;        /* for each state that keeps its place */
static const double MERGED_MERIT = 0.5;

/* A shape of one of the models. */
typedef struct {
    const Model *model; /* NULL if there is none */
    uint32_t shape;
} Counterpart;

static Counterpart counterpart_of(const Graph *graph, const Models *models, uint32_t shape,
                                  uint32_t index) {
    const Groups *groups = &graph->base->counterparts;
    const uint32_t node = graph->shapes[shape].node;
    if (node >= groups->count || index >= group_size(groups, node)) {
        return (Counterpart){0};
    }
    uint32_t number = group_members(groups, node)[index];
    const Model *const both[] = {&models->first, &models->second};
    for (size_t i = 0; i < COUNT_OF(both) && both[i]->form; i++) {
        const Graph *theirs = both[i]->form->graph;
        if (number < theirs->shape_count) {
            return (Counterpart){both[i], theirs->shape_of_node[number]};
        }
        number -= theirs->shape_count;
    }
    return (Counterpart){0};
}

static Point place_of(Counterpart counterpart) {
    return counterpart.model->form->at[counterpart.shape];
}

static Box box_along(const Form *form, Point flow) {
    const Box bounds = form_bounds(form);
    const Point across = {fabs(flow.y), fabs(flow.x)};
    const Point corners[] = {{bounds.left, bounds.top}, {bounds.right, bounds.bottom}};
    Box box = EMPTY_BOX;
    for (size_t i = 0; i < COUNT_OF(corners); i++) {
        box =
            box_with(box, (Point){dot_product(corners[i], flow), dot_product(corners[i], across)});
    }
    return box;
}

/* Where the second model goes, relative to its own positions. */
static Point second_offset(const Graph *graph, const Models *models) {
    const Point flow = models->first.form->flow;
    const Point across = {fabs(flow.y), fabs(flow.x)};
    const Box first = box_along(models->first.form, flow);
    const Box second = box_along(models->second.form, flow);
    double joints = 0;
    double level = 0;
    for (const Link *link = graph->links; link < graph->links + graph->link_count; link++) {
        const Counterpart from = counterpart_of(graph, models, link->from, 0);
        const Counterpart to = counterpart_of(graph, models, link->to, 0);
        if (from.model == &models->first && to.model == &models->second) {
            level += dot_product(minus(place_of(from), place_of(to)), across);
            joints++;
        }
    }
    const Point offset =
        joints > 0 ? (Point){first.right + 1 - second.left, level / joints}
                   : (Point){first.left - second.left, first.bottom + BETWEEN_MODELS - second.top};
    return plus(times(flow, offset.x), times(across, offset.y));
}

/* A link runs on the side that it took in the model, even if it has been turned round. Where all
 * states keep their places, it keeps its very course. */
static Wish wish_like(const Form *form, const Link *link, Counterpart from, Counterpart to) {
    const Graph *theirs = from.model->form->graph;
    const uint32_t same = link_between(theirs, from.shape, to.shape);
    const uint32_t reversed = link_between(theirs, to.shape, from.shape);
    const bool is_turned =
        same == NONE || (reversed != NONE && theirs->links[same].inputs != link->inputs &&
                         theirs->links[reversed].inputs == link->inputs);
    const uint32_t theirs_alike = is_turned ? reversed : same;
    if (theirs_alike == NONE) {
        return (Wish){0};
    }
    Wish wish = from.model->form->wishes[theirs_alike];
    wish.side = is_turned ? (Side)-wish.side : wish.side;
    wish.precedent = form->conclusive
                         ? precedent_for(link, from.model->sketch, theirs_alike, is_turned)
                         : (Precedent){0};
    return wish;
}

static void follow_links(const Graph *graph, const Models *models, Form *form) {
    size_t fresh = 0;
    for (uint32_t i = 0; i < graph->link_count; i++) {
        const Link *link = &graph->links[i];
        const Counterpart from = counterpart_of(graph, models, link->from, 0);
        const Counterpart to = counterpart_of(graph, models, link->to, 0);
        const bool known = from.model && from.model == to.model;
        if (known && has_place(form->at[link->from]) && has_place(form->at[link->to])) {
            form->wishes[i] = wish_like(form, link, from, to);
        }
        fresh += !is_loop(link) &&
                 (!known || link_between(from.model->form->graph, from.shape, to.shape) == NONE);
    }
    form->bearable_crossings = models->first.crossings + models->second.crossings + (fresh + 2) / 3;
}

/* A new start stands one step before the states that it leads to, and midway between them. */
static void place_new_start(Form *form) {
    const LinkRange links = links_from(form->graph, 0);
    const Point across = {fabs(form->flow.y), fabs(form->flow.x)};
    Box targets = EMPTY_BOX;
    for (const Link *link = links.begin; link < links.end; link++) {
        if (has_place(form->at[link->to])) {
            targets = box_with(targets, form->at[link->to]);
        }
    }
    if (!has_place(form->at[0]) && targets.left <= targets.right) {
        form->at[0] = plus(times(form->flow, box_along(form, form->flow).left - 1),
                           times(across, dot_product(box_centre(targets), across)));
    }
}

bool follow_models(const Graph *graph, const Models *models, Form *form) {
    if (!models->first.form || graph->base->product) {
        return false;
    }
    const Form *first = models->first.form;
    const Form *second = models->second.form;
    const Point offset = second ? second_offset(graph, models) : (Point){0, 0};
    *form = form_new(graph);
    form->flow = first->flow;
    form->spacing =
        second && second->spacing != first->spacing ? SPACING_STRETCHED : first->spacing;
    form->author_scale = first->author_scale;
    form->close_branches = first->close_branches && !second;
    form->conclusive = true;
    double kept = 0;
    for (uint32_t i = 0; i < graph->shape_count; i++) {
        const Counterpart own = counterpart_of(graph, models, i, 0);
        if (!own.model) {
            continue;
        }
        const Point point =
            own.model == &models->second ? plus(place_of(own), offset) : place_of(own);
        bool taken = false;
        for (uint32_t j = 0; j < i; j++) {
            taken |= distance(form->at[j], point) < 0.01;
        }
        form->at[i] = taken ? form->at[i] : point;
        form->conclusive &= !taken && !counterpart_of(graph, models, i, 1).model;
        kept += !taken;
    }
    if (form->conclusive) {
        place_new_start(form);
    }
    follow_links(graph, models, form);
    form->merit = kept * (form->conclusive ? KEPT_MERIT : MERGED_MERIT);
    return kept > 0;
}

const uint32_t *twin_shapes(const Form *form, const Model *model) {
    const Graph *graph = form->graph;
    const Models models = {.first = *model};
    if (graph->shape_count != model->form->graph->shape_count) {
        return NULL;
    }
    uint32_t *twins = NEW(graph->arena, uint32_t, graph->shape_count);
    for (uint32_t i = 0; i < graph->shape_count; i++) {
        const Counterpart own = counterpart_of(graph, &models, i, 0);
        if (!own.model || distance(place_of(own), form->at[i]) > 0.01) {
            return NULL;
        }
        twins[i] = own.shape;
    }
    return twins;
}

const Point *model_points(const Graph *graph, const Models *models) {
    const double neighbourhood = 1.5;
    if (!models->first.form || models->second.form) {
        return NULL;
    }
    Point *points = NEW(graph->arena, Point, graph->shape_count);
    for (uint32_t i = 0; i < graph->shape_count; i++) {
        const Counterpart first = counterpart_of(graph, models, i, 0);
        Point sum = {0, 0};
        double count = 0;
        Counterpart own = first;
        for (uint32_t next = 1; own.model; own = counterpart_of(graph, models, i, next++)) {
            if (distance(place_of(own), place_of(first)) < neighbourhood) {
                sum = plus(sum, place_of(own));
                count++;
            }
        }
        points[i] = count > 0 ? times(sum, 1 / count) : (Point){NAN, NAN};
    }
    return points;
}
