#include "layout/diagram/search.h"

#include "layout/diagram/engines.h"
#include "layout/diagram/squeeze.h"
#include "layout/placement/anneal.h"
#include "layout/placement/spacing.h"
#include "layout/structure/structures.h"

#include <stdlib.h>

enum {
    MOST_SEARCHED_NODES = 64,
    MOST_SEARCHED_EDGES = 190,
    LECTURE_NODES = 16,
    LARGEST_READABLE = 32,
    MOST_RUNS = 16,
    MOST_TANGLED_FINALISTS = 3
};

/* Temperatures. All placements are untangled from hot to warm, and only the best are tidied from there.
 */
static const double HOT = 0.35 * CROSSING_COST;
static const double WARM = 0.7;
static const double COLD = 0.08;

/* Where a step is this much wider than high, long labels leave a grid mostly empty. */
static const double WORDY = 1.5;

/* For each node that has a partner; the second where some arrows run against their images. */
static const double SYMMETRY_BONUS = 2;
static const double LOOSE_SYMMETRY_BONUS = 1.1;

typedef struct {
    size_t runs, moves, finalists;
} Effort;

typedef struct {
    Placement placement;
    Annealing annealing;
    double estimate;
    size_t serial;
} Run;

typedef struct {
    const Graph *graph;
    const Goal *goal;
    Effort effort;
    LIST(Run) runs;
} Search;

bool can_search(const Graph *graph) {
    /* Very many long labels take seconds to untangle, and dot makes room for them at once. */
    const double most_label_width = 36000;
    return graph->node_count <= MOST_SEARCHED_NODES && graph->edge_count <= MOST_SEARCHED_EDGES &&
           graph->edge_count * typical_step(graph, LEAST_AIR).width <= most_label_width;
}

static Effort effort_for(const Graph *graph) {
    const size_t nodes = graph->node_count;
    const size_t density = 1 + graph->edge_count / (2 * nodes + 1);
    /* Beyond two edges for each node, few placements are free of crossings. */
    if (nodes <= LECTURE_NODES) {
        const size_t runs = (nodes + 1) * density;
        return (Effort){runs < MOST_RUNS ? runs : MOST_RUNS,
                        (nodes < FEWEST_NODES_FOR_ENGINES && density == 1 ? 11 : 20) * nodes *
                            nodes,
                        1 + 2 * density};
    }
    /* A move takes time in proportion to the edges. */
    const double most_work = 1.9e6;
    return (Effort){nodes <= LARGEST_READABLE ? 5 : 2,
                    (size_t)least(900.0 * (double)nodes, most_work / (graph->edge_count + 1)),
                    nodes <= LARGEST_READABLE ? 2 : 1};
}

static Placement empty_placement(const Search *search) {
    Placement placement = placement_new(search->graph);
    placement.flow = search->goal->flow;
    return placement;
}

/* Moves the start to the edge if it is not there. */
static void lead_with_start(Placement *placement) {
    double behind = 0;
    for (uint32_t i = 1; i < placement->graph->node_count; i++) {
        behind = most(behind, dot_product(minus(placement->at[0], placement->at[i]), placement->flow));
    }
    placement->at[0] = minus(placement->at[0], times(placement->flow, behind > 0 ? behind + 1 : 0));
}

/* Each node on the free point nearest to the one given for it, if any is. */
static Placement snapped(const Search *search, const Point *points, double grain) {
    Placement placement = empty_placement(search);
    const Point origin = has_place(points[0]) ? points[0] : (Point){0, 0};
    for (uint32_t i = 0; i < search->graph->node_count; i++) {
        if (has_place(points[i])) {
            placement.at[i] = nearest_free(&placement, minus(points[i], origin), (Point){0, 0}, grain);
        }
    }
    place_the_rest(&placement);
    lead_with_start(&placement);
    return placement;
}

/* A column for each depth. */
static Placement layered(const Search *search) {
    Point *points = NEW(search->graph->arena, Point, search->graph->node_count);
    for (uint32_t i = 0; i < search->graph->node_count; i++) {
        points[i] = times(search->goal->flow, search->graph->nodes[i].depth);
    }
    return snapped(search, points, 1);
}

static Placement seed_for(const Search *search, size_t run, double grain) {
    const Graph *graph = search->graph;
    if (search->goal->model && run % 4 < 2) {
        return snapped(search, search->goal->model, grain);
    }
    const Recipe recipe = {.engine = run % 4 == 3 ? "dot" : "neato",
                           .seed = (uint32_t)run / 2,
                           .flow = search->goal->flow};
    const Point *points =
        graph->node_count >= FEWEST_NODES_FOR_ENGINES ? engine_steps(graph, recipe) : NULL;
    return points ? snapped(search, points, grain) : layered(search);
}

static void enter(Search *search, Placement placement, Annealing annealing) {
    const double estimate = anneal(&placement, search->goal, annealing) - placement.bonus;
    PUSH(search->graph->arena, search->runs,
         (Run){placement, annealing, estimate, search->runs.count});
}

static void run_free(Search *search, size_t run) {
    const bool whole_steps = run % 2 == 0 && search->graph->node_count <= LECTURE_NODES;
    const bool tidies = search->goal->model && run < 2;
    const double heat = search->graph->node_count > LECTURE_NODES ? 2 * HOT : HOT;
    enter(search, seed_for(search, run, whole_steps ? 1 : 0.5),
          (Annealing){.seed = run,
                      .moves = search->effort.moves,
                      .hottest = tidies ? 2 * WARM : heat,
                      .coldest = WARM,
                      .whole_steps = whole_steps});
}

static bool keeps_directions(const Graph *graph, const uint32_t *image) {
    for (const GraphEdge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        if (is_formative(edge) && find_edge(graph, image[edge->from], image[edge->to]) == NONE) {
            return false;
        }
    }
    return true;
}

/* Each node that is its own image on the mirror, and the pairs on either side of it. */
static Placement mirrored_seed(const Search *search, Mirror mirror) {
    const Graph *graph = search->graph;
    const Point along = mirror.image[0] == 0
                            ? search->goal->flow
                            : (Point){fabs(mirror.normal.y), fabs(mirror.normal.x)};
    const double bonus =
        keeps_directions(graph, mirror.image) ? SYMMETRY_BONUS : LOOSE_SYMMETRY_BONUS;
    Placement placement = empty_placement(search);
    for (uint32_t i = 0; i < graph->node_count; i++) {
        const uint32_t image = mirror.image[i];
        Point level = times(along, graph->nodes[i].depth);
        const Point aside = times(mirror.normal, image == i ? 0 : i == 0 ? 2 : 1);
        while (image >= i && occupant(&placement, minus(level, aside), NONE) != NONE) {
            level = plus(level, along);
        }
        if (image >= i) {
            placement.at[image] = plus(level, aside);
            placement.at[i] = minus(level, aside);
        }
        placement.bonus += image == i ? 0 : bonus;
    }
    return placement;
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

static int compare_runs(const void *left, const void *right) {
    const Run *a = left;
    const Run *b = right;
    if (fabs(a->estimate - b->estimate) > 1e-6) {
        return a->estimate < b->estimate ? -1 : 1;
    }
    return (a->serial > b->serial) - (a->serial < b->serial);
}

static void rank_runs(Search *search) {
    if (search->runs.items) {
        qsort(search->runs.items, search->runs.count, sizeof(Run),
              compare_runs);
    }
}

/* The start outlasts the states that are eliminated, and looks less lost above their places than
 * below them. */
static void hang_from_start(Placement *placement) {
    double drop = 0;
    for (uint32_t i = 0; i < placement->graph->node_count; i++) {
        drop += placement->at[i].y - placement->at[0].y;
    }
    for (uint32_t i = 0; drop < 0 && placement->flow.y == 0 && i < placement->graph->node_count; i++) {
        placement->at[i].y = -placement->at[i].y;
    }
}

static void tidy_the_best(Search *search) {
    rank_runs(search);
    const size_t kept = search->effort.finalists + 1;
    search->runs.count = kept < search->runs.count ? kept : search->runs.count;
    for (size_t i = 0; i < search->runs.count; i++) {
        Run *own = &search->runs.items[i];
        own->annealing.hottest = WARM;
        own->annealing.coldest = COLD;
        own->annealing.moves = own->annealing.moves * 2 / 3;
        own->estimate = anneal(&own->placement, search->goal, own->annealing) - own->placement.bonus;
        if (search->graph->base->kind == DIAGRAM_REWRITTEN && !search->goal->model) {
            hang_from_start(&own->placement);
        }
    }
}

/* Routes the best few, and gives room to the best of those. Equal estimates are mirror images. */
static Candidate best_finalist(Search *search) {
    const double hopeless = 1.2 * CROSSING_COST;
    const Run *runs = search->runs.items;
    rank_runs(search);
    Candidate best = no_candidate();
    for (size_t i = 0, routed = 0; i < search->runs.count &&
                                   (routed < search->effort.finalists || best.clutter.faults > 0);
         i++) {
        const bool clean = routed > 0 && best.clutter.cost < CROSSING_COST / 2.0;
        if (clean && runs[i].estimate > runs[0].estimate + hopeless / 4) {
            break;
        }
        if (i == 0 || runs[i].estimate > runs[i - 1].estimate + 1e-6) {
            const Candidate other = realized(&runs[i].placement, search->goal);
            keep_clearer(&best, &other);
            routed++;
        }
        if (is_tangled(&best) && (best.clutter.faults == 0 || routed >= MOST_TANGLED_FINALISTS)) {
            break;
        }
    }
    return best;
}

Candidate search_candidate(const Graph *graph, const Goal *goal) {
    Search search = {graph, goal, effort_for(graph), {0}};
    const uint32_t *image = find_mirror_image(graph);
    for (size_t run = 0; run < search.effort.runs; run++) {
        run_free(&search, run);
    }
    for (size_t run = 0; image && run < 2 + search.effort.runs / 3; run++) {
        run_mirrored(&search, image, run);
    }
    tidy_the_best(&search);
    Candidate best = best_finalist(&search);
    const Size step = typical_step(graph, goal->air);
    const Size size = box_size(drawing_bounds(&best.drawing));
    const bool keeps_symmetry = best.placement.bonus > 0 && goal->thrift <= 1;
    const bool roomy = !keeps_symmetry &&
                       (step.width > WORDY * step.height || graph->node_count > LECTURE_NODES);
    best.loose = best.clutter.faults > 0 ||
                 (roomy && (size.width > goal->room.width || size.height > goal->room.height));
    if (best.loose) {
        close_up(&best, goal);
    }
    return best;
}

Placement completed(const Placement *placement, const Goal *goal) {
    enum { MOVES_PER_NODE = 360, RUNS = 3 };
    const Graph *graph = placement->graph;
    bool *fixed = NEW(graph->arena, bool, graph->node_count);
    size_t free = 0;
    Placement best = placement_copy(placement);
    for (uint32_t i = 0; i < graph->node_count; i++) {
        fixed[i] = has_place(placement->at[i]);
        if (!fixed[i] && goal->model && has_place(goal->model[i])) {
            best.at[i] = nearest_free(&best, goal->model[i], (Point){0, 0}, 0.5);
            /* Among the author's own places, one that is inherited holds if it is free. */
            fixed[i] = graph->nodes[i].hint.kind == POSITION_INHERITED &&
                       distance(best.at[i], goal->model[i]) < 0.3;
        }
        free += !fixed[i];
    }
    place_the_rest(&best);
    const Placement seed = best;
    double lowest = INFINITY;
    for (uint64_t run = 0; free > 0 && can_search(graph) && run < RUNS; run++) {
        Placement other = placement_copy(&seed);
        const double estimate = anneal(&other, goal,
                                       (Annealing){.seed = run,
                                                   .moves = free * (MOVES_PER_NODE + 20 * free),
                                                   .hottest = HOT,
                                                   .coldest = COLD,
                                                   .fixed = fixed});
        best = estimate < lowest ? other : best;
        lowest = least(lowest, estimate);
    }
    return best;
}
