#include "layout/diagram/arrangement.h"

#include "layout/position/estimate.h"

#include "layout/position/spacing.h"
#include "layout/route/mend.h"
#include "layout/route/router.h"
#include "layout/route/taste.h"

enum { MOST_STRETCHES = 9, MOST_LINKS_FOR_BOTH_AXES = 40 };

static const double STRETCH = 1.13;
static const double SPRAWL_COST = 1.9; /* for each link, when the picture grows e-fold both ways */

/* Clutter beyond the crossings that is not worth any more room. */
static const double TOLERABLE = 2.5;

static double sprawl_cost(const Arrangement *arrangement) {
    const Graph *graph = arrangement->sketch.graph;
    const Size step = typical_step(graph, LEAST_AIR);
    const Size steps = box_size(form_bounds(&arrangement->form));
    const Size size = box_size(sketch_bounds(&arrangement->sketch));
    const double area = size.width * size.height /
                        ((steps.width + 1) * step.width * (steps.height + 1) * step.height);
    return SPRAWL_COST * graph->link_count * log(most(area, 1)) / 2;
}

void evaluate(Arrangement *arrangement, const Goal *goal) {
    const Sketch *sketch = &arrangement->sketch;
    if (!can_label_carefully(sketch->graph)) {
        return;
    }
    arrangement->clutter = sketch_clutter(sketch);
    arrangement->score = arrangement->clutter.cost + routes_taste(sketch) +
                         form_cost(&arrangement->form, goal) +
                         size_cost(sketch->graph, goal, box_size(sketch_bounds(sketch))) +
                         sprawl_cost(arrangement) - arrangement->form.merit;
}

Arrangement first_draft(const Form *form, const Goal *goal) {
    Arrangement arrangement = {.form = *form,
                               .sketch = sketch_new(form->graph, form->flow),
                               .frozen = !can_route_carefully(form->graph)};
    arrangement.sketch.wishes = form->wishes;
    space_out(form, goal->air, arrangement.sketch.at);
    route_links(&arrangement.sketch);
    evaluate(&arrangement, goal);
    return arrangement;
}

Arrangement respaced(const Arrangement *arrangement, const Goal *goal, const Point *at) {
    Arrangement result = *arrangement;
    result.sketch = sketch_copy(&arrangement->sketch);
    for (uint32_t i = 0; i < result.sketch.graph->shape_count; i++) {
        result.sketch.at[i] = at[i];
    }
    reroute_links(&result.sketch);
    mend_labels(&result.sketch);
    evaluate(&result, goal);
    return result;
}

Arrangement stretched(const Arrangement *arrangement, const Goal *goal, Point factors) {
    const Sketch *sketch = &arrangement->sketch;
    Point *at = NEW(sketch->graph->arena, Point, sketch->graph->shape_count);
    for (uint32_t i = 0; i < sketch->graph->shape_count; i++) {
        at[i] = (Point){sketch->at[i].x * factors.x, sketch->at[i].y * factors.y};
    }
    const Arrangement result = respaced(arrangement, goal, at);
    arena_release(at);
    return result;
}

static bool has_plates(const Arrangement *arrangement) {
    size_t plates = 0;
    for (uint32_t i = 0; i < arrangement->sketch.graph->link_count; i++) {
        plates += arrangement->sketch.routes[i].label.side == SIDE_MIDDLE &&
                  arrangement->sketch.graph->links[i].presence;
    }
    return plates > 0;
}

static bool is_cramped(const Arrangement *arrangement) {
    return has_plates(arrangement) ||
           arrangement->clutter.cost >
               TOLERABLE + CROSSING_COST * (double)arrangement->clutter.crossings;
}

/* Across, down or both, whichever helps most. */
static Arrangement best_stretch(const Arrangement *arrangement, const Goal *goal, int turn) {
    const Point ways[] = {{STRETCH, STRETCH}, {STRETCH, 1}, {1, STRETCH}};
    if (arrangement->form.spacing != SPACING_BY_LINES) {
        return stretched(arrangement, goal, ways[0]);
    }
    if (arrangement->sketch.graph->link_count > MOST_LINKS_FOR_BOTH_AXES) {
        const Size size = box_size(sketch_bounds(&arrangement->sketch));
        const bool flat = size.width / goal->room.width > size.height / goal->room.height;
        return stretched(arrangement, goal, ways[turn % 2 == 1 ? 0 : 1 + flat]);
    }
    Arrangement best = no_arrangement();
    for (size_t i = arrangement->clutter.faults > 0 ? 0 : 1; i < COUNT_OF(ways); i++) {
        const Arrangement other = stretched(arrangement, goal, ways[i]);
        keep_better(&best, &other);
    }
    return best;
}

/* The author's own scale stays unless something is at fault, or a label finds no room. */
static bool wants_room(const Arrangement *arrangement) {
    return arrangement->clutter.faults > 0 ||
           (arrangement->form.author_scale == 0 ? is_cramped(arrangement)
                                                : has_plates(arrangement));
}

void relieve(Arrangement *arrangement, const Goal *goal) {
    Arrangement latest = *arrangement;
    const bool is_small = arrangement->form.graph->link_count <= MOST_LINKS_FOR_BOTH_AXES;
    int vain = 0;
    for (int turn = 0; turn < MOST_STRETCHES && !arrangement->frozen && wants_room(arrangement);
         turn++) {
        latest = best_stretch(&latest, goal, turn);
        /* A label may need a few steps before it fits beside its link. */
        const int patience = is_small && has_plates(arrangement) ? 2 : 0;
        vain = latest.score < arrangement->score ? 0 : vain + 1;
        if (vain > patience && arrangement->clutter.faults == 0) {
            break;
        }
        keep_better(arrangement, &latest);
    }
}

/* Stretching comes too late for a link that has gone round the picture for want of a way through.
 */
static Arrangement best_draft(const Form *form, const Goal *goal) {
    static const Point airs[] = {{1.8, 1.2}, {1.8, 1.8}, {2.7, 1.5}, {3.4, 2.1}};
    Arrangement best = first_draft(form, goal);
    for (size_t i = 0; form->crisscrossed && !best.frozen && i < COUNT_OF(airs); i++) {
        Goal roomier = *goal;
        roomier.air = (Size){goal->air.width * airs[i].x, goal->air.height * airs[i].y};
        Arrangement other = first_draft(form, &roomier);
        evaluate(&other, goal);
        keep_better(&best, &other);
    }
    return best;
}

Arrangement realized(const Form *form, const Goal *goal) {
    Arrangement arrangement = best_draft(form, goal);
    relieve(&arrangement, goal);
    return arrangement;
}

Arrangement frozen_arrangement(const Sketch *sketch, const Goal *goal) {
    const Graph *graph = sketch->graph;
    const Size step = typical_step(graph, goal->air);
    Arrangement arrangement = {.form = form_new(graph), .sketch = *sketch, .frozen = true};
    arrangement.form.flow = sketch->flow;
    arrangement.form.spacing = SPACING_RIGID;
    arrangement.form.author_scale = (step.width + step.height) / 2;
    for (uint32_t i = 0; i < graph->shape_count; i++) {
        arrangement.form.at[i] = times(sketch->at[i], 1 / arrangement.form.author_scale);
    }
    evaluate(&arrangement, goal);
    return arrangement;
}

double overflow(const Arrangement *arrangement, const Goal *goal) {
    const Size size = box_size(sketch_bounds(&arrangement->sketch));
    return most(size.width / goal->room.width, size.height / goal->room.height);
}
