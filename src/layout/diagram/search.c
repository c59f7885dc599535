#include "layout/diagram/search.h"

#include "layout/diagram/seeds.h"
#include "layout/diagram/squeeze.h"
#include "layout/structure/structures.h"

#include <stdlib.h>

enum { MOST_RUNS = 16, RUNS_IF_LARGE = 2, MOST_FINALISTS = 4 };

/* Each of the effort that is left by then. */
static const double SHARE_OF_UNTANGLING = 0.5;
static const double SHARE_OF_TIDYING = 0.2;
static const double SHARE_OF_FINALISTS = 0.55;

/* Temperatures. All placements are untangled from hot to warm, and only the best are tidied from
 * there.
 */
static const double HOT = 0.45 * CROSSING_COST;
static const double WARM = 1.1;
static const double COLD = 0.08;

static const double DENSE = 1.4;

static const double SYMMETRY_BONUS = 1.5; /* for each node that has a partner */

typedef struct {
    Placement placement;
    Annealing annealing;
    double estimate;
    size_t serial;
} Run;

typedef struct {
    const Graph *graph;
    const Goal *goal;
    size_t moves; /* of a run, unless its share of the effort ends first */
    LIST(Run) runs;
} Search;

/* Too large for a lecture. It gains more from a few long runs than from many short ones. */
static bool is_large(const Graph *graph) {
    enum { LECTURE_NODES = 16, LECTURE_EDGES = 60 };
    return graph->node_count > LECTURE_NODES || graph->edge_count > LECTURE_EDGES;
}

/* A wordy or dense diagram gains most from closing up, which comes last. */
static double share_for(const Search *search, double usual) {
    const double density = density_of(search->graph);
    return usual / density / (search->goal->must_fit ? density : 1) / (1 + is_wordy(search->graph));
}

/* A move changes more, the more edges there are to cross. */
static double heat_of(const Graph *graph) {
    const double most_heat = 4;
    const double per_edge = 0.04;
    return most(1, least(most_heat, per_edge * graph->edge_count));
}

static void enter(Search *search, Placement placement, Annealing annealing) {
    const double estimate = anneal(&placement, search->goal, annealing) - placement.bonus;
    PUSH(search->graph->arena, search->runs,
         (Run){placement, annealing, estimate, search->runs.count});
}

static void run_free(Search *search, size_t run) {
    enter(search, free_seed(search->graph, search->goal, run),
          (Annealing){.seed = run,
                      .moves = search->moves,
                      .hottest = HOT * heat_of(search->graph),
                      .coldest = WARM * heat_of(search->graph)});
}

static void run_mirrored(Search *search, const uint32_t *image, size_t run) {
    const Point flow = search->goal->flow;
    const Mirror mirror = {image, image[0] == 0 ? across_flow(flow) : flow};
    Placement seed = mirrored_seed(search->graph, search->goal, mirror);
    for (uint32_t i = 0; i < search->graph->node_count; i++) {
        seed.bonus += image[i] == i ? 0 : SYMMETRY_BONUS;
    }
    enter(search, seed,
          (Annealing){.seed = run,
                      .moves = search->moves * 2 / 3,
                      .hottest = 1.5 * HOT,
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
        qsort(search->runs.items, search->runs.count, sizeof(Run), compare_runs);
    }
}

static void tidy_the_best(Search *search) {
    Effort *effort = search->graph->effort;
    const size_t kept = is_large(search->graph) ? RUNS_IF_LARGE : MOST_FINALISTS;
    const double whole = begin_share(effort, SHARE_OF_TIDYING);
    rank_runs(search);
    search->runs.count = kept < search->runs.count ? kept : search->runs.count;
    for (size_t i = 0; i < search->runs.count; i++) {
        Run *own = &search->runs.items[i];
        own->annealing.hottest = own->annealing.coldest;
        own->annealing.coldest = COLD;
        own->annealing.closes_gaps = true;
        own->annealing.moves = own->annealing.moves / 2;
        const double limit = begin_even_share(effort, search->runs.count - i);
        own->estimate =
            anneal(&own->placement, search->goal, own->annealing) - own->placement.bonus;
        end_share(effort, limit);
    }
    end_share(effort, whole);
}

/* Draws the best few. Equal estimates are mirror images. */
static Candidate best_finalist(Search *search) {
    const double far_behind = 0.3 * CROSSING_COST;
    Effort *effort = search->graph->effort;
    const double limit = begin_share(effort, SHARE_OF_FINALISTS / (1 + is_wordy(search->graph)));
    const Run *runs = search->runs.items;
    Candidate best = realized(&runs[0].placement, search->goal);
    for (size_t i = 1; i < search->runs.count && has_effort(effort); i++) {
        const bool clean = best.cost.faults + best.cost.crossings == 0;
        if (runs[i].estimate > runs[i - 1].estimate + 1e-6 &&
            !(clean && runs[i].estimate > runs[0].estimate + far_behind)) {
            const Candidate other = realized(&runs[i].placement, search->goal);
            keep_better(&best, &other);
        }
    }
    end_share(effort, limit);
    return best;
}

/* Beyond two edges for each node, few placements are free of crossings, and more runs pay. */
static size_t rounds_for(const Graph *graph) {
    return 1 + graph->edge_count / (2 * graph->node_count + 1);
}

bool is_wanted_at_once(const Graph *graph) {
    return graph->node_count < FEWEST_NODES_FOR_ENGINES && rounds_for(graph) == 1;
}

static size_t plan_runs(Search *search) {
    enum { BRISK = 10, SMALL = 30, THOROUGH = 70 }; /* moves for each pair of nodes */
    const size_t nodes = search->graph->node_count;
    const size_t runs =
        is_large(search->graph) ? RUNS_IF_LARGE : (nodes + 1) * rounds_for(search->graph);
    const size_t by_size = nodes < FEWEST_NODES_FOR_ENGINES ? SMALL : THOROUGH;
    search->moves = (is_wanted_at_once(search->graph) ? BRISK : by_size) * nodes * nodes;
    return runs < MOST_RUNS ? runs : MOST_RUNS;
}

/* Leaves the best runs, in order. `image` is that of a mirror, or NULL. */
static void run_all(Search *search, const uint32_t *image, bool also_free) {
    const Graph *graph = search->graph;
    const size_t usual = plan_runs(search);
    const size_t mirrored = image ? 1 + usual / 3 : 0;
    /* In a hurry, the mirrored runs take the place of free ones. */
    const size_t free = also_free ? usual - (is_wanted_at_once(graph) ? mirrored : 0) : 0;
    const size_t runs = free + mirrored;
    const double share = share_for(search, SHARE_OF_UNTANGLING);
    const double whole = begin_share(graph->effort, share);
    for (size_t run = 0; run < runs; run++) {
        const double limit = begin_even_share(graph->effort, runs - run);
        if (run < free) {
            run_free(search, run + (size_t)MOST_RUNS * search->goal->attempt);
        } else {
            run_mirrored(search, image, run - free);
        }
        end_share(graph->effort, limit);
    }
    end_share(graph->effort, whole);
    tidy_the_best(search);
    rank_runs(search);
}

/* Of two mirror images, the one in which the first symbol leads up or to the left. */
static void put_first_pair_in_order(Placement *placement, const uint32_t *image) {
    const Point across = across_flow(placement->flow);
    uint32_t first = 0;
    while (image[first] == first) {
        first++;
    }
    if (dot_product(placement->at[first], across) > 0) {
        for (uint32_t i = 0; i < placement->graph->node_count; i++) {
            const Point at = placement->at[i];
            placement->at[i] = minus(at, times(across, 2 * dot_product(at, across)));
        }
    }
}

bool find_symmetric(const Graph *graph, const Goal *goal, Placement *placement) {
    enum { NODES_PER_CROSSING = 4 };
    const uint32_t *image = find_mirror_image(graph, true);
    if (!image) {
        return false;
    }
    Search search = {.graph = graph, .goal = goal};
    run_all(&search, image, false);
    *placement = search.runs.items[0].placement;
    if (!goal->model) {
        put_first_pair_in_order(placement, image);
    }
    placement->conclusive = true;
    placement->bearable_crossings = graph->node_count / NODES_PER_CROSSING;
    placement->bonus = structure_bonus(graph->node_count, 1);
    return true;
}

Candidate search_candidate(const Graph *graph, const Goal *goal) {
    Search search = {.graph = graph, .goal = goal};
    run_all(&search, find_mirror_image(graph, false), true);
    Candidate best = best_finalist(&search);
    best.shapeless = best.placement.bonus == 0;
    const bool keeps_symmetry = !best.shapeless && !goal->must_fit;
    const bool roomy = is_wordy(graph) || is_large(graph) || density_of(graph) > DENSE;
    best.loose |= best.cost.faults > 0 || (roomy && !keeps_symmetry && overflow(&best, goal) > 1);
    if (best.loose) {
        close_up(&best, goal);
    }
    return best;
}

Placement completed(const Placement *placement, const Goal *goal) {
    enum { MOVES_PER_NODE = 360, RUNS = 3, SHARES = 2 * RUNS };
    const Graph *graph = placement->graph;
    bool *fixed = NEW(graph->arena, bool, graph->node_count);
    size_t free = 0;
    Placement best = placement_copy(placement);
    for (uint32_t i = 0; i < graph->node_count; i++) {
        fixed[i] = has_place(placement->at[i]);
        if (!fixed[i] && goal->model && has_place(goal->model[i])) {
            best.at[i] = nearest_free(&best, goal->model[i], (Point){0, 0}, HALF_STEP);
            /* Among the author's own places, one that is inherited holds if it is free. */
            fixed[i] = graph->nodes[i].hint.kind == POSITION_INHERITED &&
                       distance(best.at[i], goal->model[i]) < 0.3;
        }
        free += !fixed[i];
    }
    place_the_rest(&best);
    const Placement seed = best;
    double lowest = INFINITY;
    for (uint32_t run = 0; free > 0 && graph->scale == SCALE_SEARCHED && run < RUNS; run++) {
        Placement other = placement_copy(&seed);
        const double limit = begin_even_share(graph->effort, SHARES - run);
        const double estimate = anneal(&other, goal,
                                       (Annealing){.seed = run,
                                                   .moves = free * (MOVES_PER_NODE + 20 * free),
                                                   .hottest = HOT,
                                                   .coldest = COLD,
                                                   .fixed = fixed});
        end_share(graph->effort, limit);
        best = estimate < lowest ? other : best;
        lowest = least(lowest, estimate);
    }
    return best;
}
