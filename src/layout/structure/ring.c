#include "layout/placement/spacing.h"
#include "layout/structure/structures.h"

/* Beyond the largest, the hole in the middle takes most of the picture. */
enum { SMALLEST_RING = 3, LARGEST_RING = 16 };

/* A cycle, and perhaps a tail of the first few nodes that leads into it. */
typedef struct {
    const Skeleton *skeleton;
    size_t tail, count;
    uint32_t order[LARGEST_RING];
} Cycle;

/* The nodes from the start on that have one edge out, and none in but from the one before. */
static size_t tail_length(const Skeleton *skeleton) {
    const Graph *graph = skeleton->graph;
    for (size_t length = 0; length < skeleton->nodes.count; length++) {
        const uint32_t node = skeleton->nodes.items[length];
        size_t in = length == 0;
        size_t out = 0;
        for (uint32_t i = 0; i < group_size(&graph->touching, node); i++) {
            const GraphEdge *edge = &graph->edges[group_members(&graph->touching, node)[i]];
            in += is_skeleton_edge(skeleton, edge) && edge->to == node;
            out += is_skeleton_edge(skeleton, edge) && edge->from == node;
        }
        if (in != 1 || out != 1 || graph->nodes[node].depth != length) {
            return length;
        }
    }
    return skeleton->nodes.count;
}

/* The first edge from the last node so far that reads one of `inputs`, or anything if that is 0,
 * and does not turn back; NONE if there is none. */
static uint32_t next_node(const Cycle *cycle, size_t length, uint64_t inputs) {
    const EdgeRange edges = edges_from(cycle->skeleton->graph, cycle->order[length - 1]);
    for (const GraphEdge *edge = edges.begin; edge < edges.end; edge++) {
        if (is_skeleton_edge(cycle->skeleton, edge) && (inputs == 0 || (edge->inputs & inputs)) &&
            (length == 1 || edge->to != cycle->order[length - 2])) {
            return edge->to;
        }
    }
    return NONE;
}

/* Returns whether such edges visit every node beyond the tail and then come home. */
static bool follow_cycle(Cycle *cycle, uint64_t inputs) {
    cycle->order[0] = cycle->skeleton->nodes.items[cycle->tail];
    for (size_t length = 1; length < cycle->count; length++) {
        cycle->order[length] = next_node(cycle, length, inputs);
        bool fresh = cycle->order[length] != NONE;
        for (size_t i = 0; i < length; i++) {
            fresh = fresh && cycle->order[i] != cycle->order[length];
        }
        if (!fresh) {
            return false;
        }
    }
    return next_node(cycle, cycle->count, inputs) == cycle->order[0];
}

/* The edges that do not run forward along the cycle, unless they make a whole cycle back. */
static size_t count_chords(const Cycle *cycle) {
    const size_t count = cycle->count;
    size_t chords = 0;
    size_t returns = 0;
    for (size_t i = 0; i < count; i++) {
        for (size_t ahead = 2; ahead < count; ahead++) {
            const bool joined = has_skeleton_edge(cycle->skeleton, cycle->order[i],
                                                  cycle->order[(i + ahead) % count]);
            returns += joined && ahead == count - 1;
            chords += joined;
        }
    }
    return returns == count ? chords - returns : chords;
}

/* Every state has the same chords, as in a counter with several steps. */
static bool looks_alike_all_round(const Cycle *cycle) {
    const uint32_t *order = cycle->order;
    for (size_t i = 1; i < cycle->count; i++) {
        for (size_t ahead = 2; ahead < cycle->count; ahead++) {
            if (has_skeleton_edge(cycle->skeleton, order[i], order[(i + ahead) % cycle->count]) !=
                has_skeleton_edge(cycle->skeleton, order[0], order[ahead])) {
                return false;
            }
        }
    }
    return true;
}

/* A cycle with chords counts only if one symbol drives it. */
static bool follow_some_cycle(Cycle *cycle) {
    if (follow_cycle(cycle, 0) && count_chords(cycle) == 0) {
        return true;
    }
    for (uint64_t symbol = 1; symbol != EPSILON_INPUT && cycle->tail == 0; symbol <<= 1) {
        if (follow_cycle(cycle, symbol)) {
            return true;
        }
    }
    return false;
}

/* A triangle has no room inside for the long labels of three arrows that run back. */
static bool is_crowded_triangle(const Cycle *cycle) {
    const double wordy = 1.25;
    const Size step = typical_step(cycle->skeleton->graph, COMFORTABLE_AIR);
    return cycle->count == SMALLEST_RING && step.width > wordy * step.height &&
           has_skeleton_edge(cycle->skeleton, cycle->order[1], cycle->order[0]) &&
           looks_alike_all_round(cycle);
}

bool find_ring(const Skeleton *skeleton, Placement *placement) {
    const double with_chords = 0.35;
    Cycle cycle = {.skeleton = skeleton, .tail = tail_length(skeleton)};
    cycle.count = skeleton->nodes.count - cycle.tail;
    if (cycle.count < SMALLEST_RING || skeleton->nodes.count > LARGEST_RING ||
        !follow_some_cycle(&cycle) || is_word_spine(skeleton) || is_crowded_triangle(&cycle)) {
        return false;
    }
    const double radius = 1 / (2 * sin(M_PI / (double)cycle.count));
    *placement = placement_new(skeleton->graph);
    placement->spacing = SPACING_STRETCHED;
    for (size_t i = 0; i < cycle.count; i++) {
        placement->at[cycle.order[i]] =
            times(heading_at(2 * M_PI * (double)i / (double)cycle.count), -radius);
    }
    for (size_t i = 0; i < cycle.tail; i++) {
        placement->at[skeleton->nodes.items[i]] = (Point){-radius - (double)(cycle.tail - i), 0};
    }
    if (skeleton->trap != NONE) {
        placement->at[skeleton->trap] = (Point){0, 0};
    }
    for (uint32_t i = 0; i < skeleton->graph->edge_count; i++) {
        const GraphEdge *edge = &skeleton->graph->edges[i];
        placement->preferences[i] =
            (Preference){.given = is_loop(edge) && edge->from > cycle.order[0], .firm = true};
    }
    /* Four states with both diagonals are only a square with a cross in it. */
    placement->conclusive =
        looks_alike_all_round(&cycle) && (cycle.count != 4 || count_chords(&cycle) == 0);
    placement->bonus =
        structure_bonus(skeleton->nodes.count, placement->conclusive ? 1 : with_chords);
    return true;
}
