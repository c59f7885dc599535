#include "layout/structure/structures.h"

#include "layout/routing/cost.h"
#include "layout/structure/arches.h"

#include <string.h>

enum { FEWEST_COUNTED = 4, LONGEST_SEARCHED_PATH = 12, MOST_PATH_STEPS = 2000 };

static const double OVER_LOOP_COST = 0.5;
static const double OVER_TRAP_COST = 2 * CROSSING_COST;

/* No edge skips ahead, so the path is that of the shortest word to the last state. */
static bool has_one_per_depth(const Skeleton *skeleton) {
    for (size_t i = 0; i < skeleton->nodes.count; i++) {
        if (skeleton->graph->nodes[skeleton->nodes.items[i]].depth != i) {
            return false;
        }
    }
    return true;
}

typedef struct {
    const Skeleton *skeleton;
    uint32_t path[LONGEST_SEARCHED_PATH];
    size_t steps;
    uint64_t inputs; /* that each edge of the path must read one of; or 0 */
} PathSearch;

static bool extend_path(PathSearch *search, size_t length) {
    if (length == search->skeleton->nodes.count) {
        return true;
    }
    const EdgeRange edges = edges_from(search->skeleton->graph, search->path[length - 1]);
    for (const GraphEdge *edge = edges.begin; edge < edges.end && search->steps++ < MOST_PATH_STEPS;
         edge++) {
        bool fresh = is_skeleton_edge(search->skeleton, edge) &&
                     (search->inputs == 0 || (edge->inputs & search->inputs));
        for (size_t i = 0; i < length; i++) {
            fresh = fresh && search->path[i] != edge->to;
        }
        search->path[length] = edge->to;
        if (fresh && extend_path(search, length + 1)) {
            return true;
        }
    }
    return false;
}

/* A path that one symbol drives, as in a counter, comes before any other. */
static bool find_path(PathSearch *search) {
    for (search->inputs = 1; search->inputs != 0; search->inputs <<= 1) {
        search->steps = 0;
        if (extend_path(search, 1)) {
            return true;
        }
    }
    search->steps = 0;
    return extend_path(search, 1);
}

/* Loops stand above the spine, and the trap below. */
static double cost_of_passing_over(const Skeleton *skeleton, const Placement *placement,
                                   Arch arch) {
    double cost = 0;
    for (size_t i = 0; i < skeleton->nodes.count; i++) {
        const uint32_t node = skeleton->nodes.items[i];
        const double x = placement->at[node].x;
        if (x > arch.left && x < arch.right && find_edge(skeleton->graph, node, node) != NONE) {
            cost += OVER_LOOP_COST;
        }
    }
    return skeleton->trap == NONE ? cost : cost - OVER_TRAP_COST;
}

static Arches arches_of(const Skeleton *skeleton, Placement *placement) {
    Arches arches = {0};
    for (uint32_t i = 0; i < skeleton->graph->edge_count; i++) {
        const GraphEdge *edge = &skeleton->graph->edges[i];
        if (is_skeleton_edge(skeleton, edge) &&
            placement->at[edge->to].x == placement->at[edge->from].x + 1) {
            placement->preferences[i] = (Preference){.given = true, .side = SIDE_MIDDLE};
        } else if (is_skeleton_edge(skeleton, edge)) {
            Arch arch = arch_of(placement, i, (uint32_t)arches.count);
            arch.cost_above += cost_of_passing_over(skeleton, placement, arch);
            PUSH(skeleton->scratch, arches, arch);
        }
    }
    return arches;
}

static bool are_all_short(const Arches *arches) {
    for (size_t i = 0; i < arches->count; i++) {
        if (arches->items[i].right > arches->items[i].left + 1) {
            return false;
        }
    }
    return true;
}

static uint64_t inputs_at(const Graph *graph, uint32_t node) {
    const EdgeRange edges = edges_from(graph, node);
    uint64_t inputs = 0;
    for (const GraphEdge *edge = edges.begin; edge < edges.end; edge++) {
        inputs |= edge->inputs;
    }
    return inputs;
}

/* In an automaton that looks for a word, every state reads every symbol, and whatever enters a
 * state reads that state's letter. What follows a match varies, so the last state is passed over.
 */
static bool spells_word(const Skeleton *skeleton) {
    const Graph *graph = skeleton->graph;
    const uint32_t *path = skeleton->nodes.items;
    size_t returns = 0;
    for (size_t i = 0; i + 1 < skeleton->nodes.count; i++) {
        if (inputs_at(graph, path[i]) != inputs_at(graph, path[0])) {
            return false;
        }
        for (size_t j = 0; j <= i; j++) {
            const uint32_t edge = find_edge(graph, path[i], path[j]);
            const uint64_t letter =
                j == 0 ? UINT64_MAX : graph->edges[find_edge(graph, path[j - 1], path[j])].inputs;
            if (edge != NONE && (graph->edges[edge].inputs & ~letter)) {
                return false;
            }
            returns += edge != NONE && i > 0;
        }
    }
    return returns > 0;
}

bool is_word_spine(const Skeleton *skeleton) {
    return skeleton->nodes.count <= MOST_BRIDGES && has_one_per_depth(skeleton) &&
           spells_word(skeleton);
}

bool find_spine(const Skeleton *skeleton, Placement *placement) {
    const double doubtful = 0.15;
    const double counting = 0.5;
    const size_t count = skeleton->nodes.count;
    const bool direct = has_one_per_depth(skeleton);
    PathSearch search = {.skeleton = skeleton};
    if (!direct && (count > LONGEST_SEARCHED_PATH || !find_path(&search))) {
        return false;
    }
    *placement = placement_new(skeleton->graph);
    for (size_t i = 0; i < count; i++) {
        placement->at[direct ? skeleton->nodes.items[i] : search.path[i]] = (Point){(double)i, 0};
    }
    const Arches arches = arches_of(skeleton, placement);
    const size_t crossings =
        arches.count <= MOST_BRIDGES
            ? choose_sides(placement, &arches, (uint32_t)arches.count).crossings
            : 0;
    if (skeleton->trap == NONE && are_all_short(&arches)) {
        /* Then both arrows between two states bend alike. */
        memset(placement->preferences, 0, skeleton->graph->edge_count * sizeof(Preference));
    }
    place_trap(skeleton, placement);
    const bool counts = search.inputs != 0 && count >= FEWEST_COUNTED && arches.count <= count + 1;
    placement->conclusive = ((direct || counts) && crossings == 0) || is_word_spine(skeleton);
    placement->bearable_crossings = is_word_spine(skeleton) ? count : 0;
    const double share = search.inputs != 0 ? counting : doubtful;
    placement->bonus = structure_bonus(skeleton->nodes.count, placement->conclusive ? 1 : share);
    /* Any dense graph has a path through all its nodes, which says nothing about it. */
    return placement->conclusive || crossings <= count;
}
