#include "layout/diagram/search.h"

#include "layout/diagram/engines.h"
#include "layout/diagram/squeeze.h"
#include "layout/position/anneal.h"
#include "layout/position/spacing.h"
#include "layout/structure/structures.h"

#include <stdlib.h>

enum {
    MOST_SEARCHED_SHAPES = 64,
    MOST_SEARCHED_LINKS = 190,
    LECTURE_SHAPES = 16,
    LARGEST_READABLE = 32,
    MOST_RUNS = 16,
    MOST_TANGLED_FINALISTS = 3
};

/* Temperatures. All forms are untangled from hot to warm, and only the best are tidied from there.
 */
static const double HOT = 0.35 * CROSSING_COST;
static const double WARM = 0.7;
static const double COLD = 0.08;

/* Where a step is this much wider than high, long labels leave a grid mostly empty. */
static const double WORDY = 1.5;

/* For each shape that has a partner; the second where some arrows run against their images. */
static const double SYMMETRY_MERIT = 2;
static const double LOOSE_SYMMETRY_MERIT = 1.1;

typedef struct {
    size_t runs, moves, finalists;
} Effort;

typedef struct {
    Form form;
    Annealing annealing;
    double estimate;
    size_t serial;
} Candidate;

typedef struct {
    const Graph *graph;
    const Goal *goal;
    Effort effort;
    LIST(Candidate) candidates;
} Search;

bool can_search(const Graph *graph) {
    /* Very many long labels take seconds to untangle, and dot makes room for them at once. */
    const double most_label_width = 36000;
    return graph->shape_count <= MOST_SEARCHED_SHAPES && graph->link_count <= MOST_SEARCHED_LINKS &&
           graph->link_count * typical_step(graph, LEAST_AIR).width <= most_label_width;
}

static Effort effort_for(const Graph *graph) {
    const size_t shapes = graph->shape_count;
    const size_t density = 1 + graph->link_count / (2 * shapes + 1);
    /* Beyond two links for each shape, few forms are free of crossings. */
    if (shapes <= LECTURE_SHAPES) {
        const size_t runs = (shapes + 1) * density;
        return (Effort){runs < MOST_RUNS ? runs : MOST_RUNS,
                        (shapes < FEWEST_SHAPES_FOR_ENGINES && density == 1 ? 11 : 20) * shapes *
                            shapes,
                        1 + 2 * density};
    }
    /* A move takes time in proportion to the links. */
    const double most_work = 1.9e6;
    return (Effort){shapes <= LARGEST_READABLE ? 5 : 2,
                    (size_t)least(900.0 * (double)shapes, most_work / (graph->link_count + 1)),
                    shapes <= LARGEST_READABLE ? 2 : 1};
}

static Form empty_form(const Search *search) {
    Form form = form_new(search->graph);
    form.flow = search->goal->flow;
    return form;
}

/* Moves the start to the edge if it is not there. */
static void lead_with_start(Form *form) {
    double behind = 0;
    for (uint32_t i = 1; i < form->graph->shape_count; i++) {
        behind = most(behind, dot_product(minus(form->at[0], form->at[i]), form->flow));
    }
    form->at[0] = minus(form->at[0], times(form->flow, behind > 0 ? behind + 1 : 0));
}

/* Each shape on the free point nearest to the one given for it, if any is. */
static Form snapped(const Search *search, const Point *points, double grain) {
    Form form = empty_form(search);
    const Point origin = has_place(points[0]) ? points[0] : (Point){0, 0};
    for (uint32_t i = 0; i < search->graph->shape_count; i++) {
        if (has_place(points[i])) {
            form.at[i] = nearest_free(&form, minus(points[i], origin), (Point){0, 0}, grain);
        }
    }
    place_the_rest(&form);
    lead_with_start(&form);
    return form;
}

/* A column for each depth. */
static Form layered(const Search *search) {
    Point *points = NEW(search->graph->arena, Point, search->graph->shape_count);
    for (uint32_t i = 0; i < search->graph->shape_count; i++) {
        points[i] = times(search->goal->flow, search->graph->shapes[i].depth);
    }
    return snapped(search, points, 1);
}

static Form seed_for(const Search *search, size_t run, double grain) {
    const Graph *graph = search->graph;
    if (search->goal->model && run % 4 < 2) {
        return snapped(search, search->goal->model, grain);
    }
    const Recipe recipe = {.engine = run % 4 == 3 ? "dot" : "neato",
                           .seed = (uint32_t)run / 2,
                           .flow = search->goal->flow};
    const Point *points =
        graph->shape_count >= FEWEST_SHAPES_FOR_ENGINES ? engine_steps(graph, recipe) : NULL;
    return points ? snapped(search, points, grain) : layered(search);
}

static void enter(Search *search, Form form, Annealing annealing) {
    const double estimate = anneal(&form, search->goal, annealing) - form.merit;
    PUSH(search->graph->arena, search->candidates,
         (Candidate){form, annealing, estimate, search->candidates.count});
}

static void run_free(Search *search, size_t run) {
    const bool whole_steps = run % 2 == 0 && search->graph->shape_count <= LECTURE_SHAPES;
    const bool tidies = search->goal->model && run < 2;
    const double heat = search->graph->shape_count > LECTURE_SHAPES ? 2 * HOT : HOT;
    enter(search, seed_for(search, run, whole_steps ? 1 : 0.5),
          (Annealing){.seed = run,
                      .moves = search->effort.moves,
                      .hottest = tidies ? 2 * WARM : heat,
                      .coldest = WARM,
                      .whole_steps = whole_steps});
}

static bool keeps_directions(const Graph *graph, const uint32_t *image) {
    for (const Link *link = graph->links; link < graph->links + graph->link_count; link++) {
        if (is_formative(link) && link_between(graph, image[link->from], image[link->to]) == NONE) {
            return false;
        }
    }
    return true;
}

/* Each shape that is its own image on the mirror, and the pairs on either side of it. */
static Form mirrored_seed(const Search *search, Mirror mirror) {
    const Graph *graph = search->graph;
    const Point along = mirror.image[0] == 0
                            ? search->goal->flow
                            : (Point){fabs(mirror.normal.y), fabs(mirror.normal.x)};
    const double merit =
        keeps_directions(graph, mirror.image) ? SYMMETRY_MERIT : LOOSE_SYMMETRY_MERIT;
    Form form = empty_form(search);
    for (uint32_t i = 0; i < graph->shape_count; i++) {
        const uint32_t image = mirror.image[i];
        Point level = times(along, graph->shapes[i].depth);
        const Point aside = times(mirror.normal, image == i ? 0 : i == 0 ? 2 : 1);
        while (image >= i && occupant(&form, minus(level, aside), NONE) != NONE) {
            level = plus(level, along);
        }
        if (image >= i) {
            form.at[image] = plus(level, aside);
            form.at[i] = minus(level, aside);
        }
        form.merit += image == i ? 0 : merit;
    }
    return form;
}

static void run_mirrored(Search *search, const uint32_t *image, size_t run) {
    const Point flow = search->goal->flow;
    const Mirror mirror = {image, image[0] == 0 ? (Point){fabs(flow.y), fabs(flow.x)} : flow};
    enter(search, mirrored_seed(search, mirror),
          (Annealing){.seed = run,
                      .moves = search->effort.moves * 2 / 3,
                      .hottest = 2 * HOT,
                      .coldest = WARM,
                      .mirror = mirror});
}

static int compare_candidates(const void *left, const void *right) {
    const Candidate *a = left;
    const Candidate *b = right;
    if (fabs(a->estimate - b->estimate) > 1e-6) {
        return a->estimate < b->estimate ? -1 : 1;
    }
    return (a->serial > b->serial) - (a->serial < b->serial);
}

static void rank_candidates(Search *search) {
    if (search->candidates.items) {
        qsort(search->candidates.items, search->candidates.count, sizeof(Candidate),
              compare_candidates);
    }
}

/* The start outlasts the states that are eliminated, and looks less lost above their places than
 * below them. */
static void hang_from_start(Form *form) {
    double drop = 0;
    for (uint32_t i = 0; i < form->graph->shape_count; i++) {
        drop += form->at[i].y - form->at[0].y;
    }
    for (uint32_t i = 0; drop < 0 && form->flow.y == 0 && i < form->graph->shape_count; i++) {
        form->at[i].y = -form->at[i].y;
    }
}

static void tidy_the_best(Search *search) {
    rank_candidates(search);
    const size_t kept = search->effort.finalists + 1;
    search->candidates.count = kept < search->candidates.count ? kept : search->candidates.count;
    for (size_t i = 0; i < search->candidates.count; i++) {
        Candidate *own = &search->candidates.items[i];
        own->annealing.hottest = WARM;
        own->annealing.coldest = COLD;
        own->annealing.moves = own->annealing.moves * 2 / 3;
        own->estimate = anneal(&own->form, search->goal, own->annealing) - own->form.merit;
        if (search->graph->base->kind == DIAGRAM_REWRITTEN && !search->goal->model) {
            hang_from_start(&own->form);
        }
    }
}

/* Routes the best few, and gives room to the best of those. Equal estimates are mirror images. */
static Arrangement best_finalist(Search *search) {
    const double hopeless = 1.2 * CROSSING_COST;
    const Candidate *candidates = search->candidates.items;
    rank_candidates(search);
    Arrangement best = no_arrangement();
    for (size_t i = 0, routed = 0; i < search->candidates.count &&
                                   (routed < search->effort.finalists || best.clutter.faults > 0);
         i++) {
        const bool clean = routed > 0 && best.clutter.cost < CROSSING_COST / 2.0;
        if (clean && candidates[i].estimate > candidates[0].estimate + hopeless / 4) {
            break;
        }
        if (i == 0 || candidates[i].estimate > candidates[i - 1].estimate + 1e-6) {
            const Arrangement other = realized(&candidates[i].form, search->goal);
            keep_clearer(&best, &other);
            routed++;
        }
        if (is_tangled(&best) && (best.clutter.faults == 0 || routed >= MOST_TANGLED_FINALISTS)) {
            break;
        }
    }
    return best;
}

Arrangement search_arrangement(const Graph *graph, const Goal *goal) {
    Search search = {graph, goal, effort_for(graph), {0}};
    const uint32_t *image = find_mirror_image(graph);
    for (size_t run = 0; run < search.effort.runs; run++) {
        run_free(&search, run);
    }
    for (size_t run = 0; image && run < 2 + search.effort.runs / 3; run++) {
        run_mirrored(&search, image, run);
    }
    tidy_the_best(&search);
    Arrangement best = best_finalist(&search);
    const Size step = typical_step(graph, goal->air);
    const Size size = box_size(sketch_bounds(&best.sketch));
    const bool keeps_symmetry = best.form.merit > 0 && goal->thrift <= 1;
    const bool roomy = !keeps_symmetry &&
                       (step.width > WORDY * step.height || graph->shape_count > LECTURE_SHAPES);
    best.loose = best.clutter.faults > 0 ||
                 (roomy && (size.width > goal->room.width || size.height > goal->room.height));
    if (best.loose) {
        close_up(&best, goal);
    }
    return best;
}

Form completed(const Form *form, const Goal *goal) {
    enum { MOVES_PER_SHAPE = 360, RUNS = 3 };
    const Graph *graph = form->graph;
    bool *fixed = NEW(graph->arena, bool, graph->shape_count);
    size_t free = 0;
    Form best = form_copy(form);
    for (uint32_t i = 0; i < graph->shape_count; i++) {
        fixed[i] = has_place(form->at[i]);
        if (!fixed[i] && goal->model && has_place(goal->model[i])) {
            best.at[i] = nearest_free(&best, goal->model[i], (Point){0, 0}, 0.5);
            /* Among the author's own places, one that is inherited holds if it is free. */
            fixed[i] = graph->shapes[i].hint.kind == POSITION_INHERITED &&
                       distance(best.at[i], goal->model[i]) < 0.3;
        }
        free += !fixed[i];
    }
    place_the_rest(&best);
    const Form seed = best;
    double lowest = INFINITY;
    for (uint64_t run = 0; free > 0 && can_search(graph) && run < RUNS; run++) {
        Form other = form_copy(&seed);
        const double estimate = anneal(&other, goal,
                                       (Annealing){.seed = run,
                                                   .moves = free * (MOVES_PER_SHAPE + 20 * free),
                                                   .hottest = HOT,
                                                   .coldest = COLD,
                                                   .fixed = fixed});
        best = estimate < lowest ? other : best;
        lowest = least(lowest, estimate);
    }
    return best;
}
