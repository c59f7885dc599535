/* An automorphism of the edges, whatever their labels, that is its own inverse. */
#include "layout/structure/structures.h"

enum { LARGEST_SYMMETRIC = 32, MOST_STEPS = 4000 };

typedef struct {
    uint32_t count;
    bool exact;
    uint32_t accepting;                                            /* a set of nodes */
    uint32_t leaves[LARGEST_SYMMETRIC], enters[LARGEST_SYMMETRIC]; /* sets of nodes */
    uint32_t image[LARGEST_SYMMETRIC], best[LARGEST_SYMMETRIC];
    uint32_t best_worth;
    size_t steps;
} Pairing;

static uint32_t edges_joining(const Pairing *pairing, uint32_t a, uint32_t b) {
    return (pairing->leaves[a] >> b & 1) * (pairing->exact ? 2 : 1) + (pairing->enters[a] >> b & 1);
}

static int degree_of(const Pairing *pairing, uint32_t node) {
    return __builtin_popcount(pairing->leaves[node]) + __builtin_popcount(pairing->enters[node]);
}

static bool may_swap_exactly(const Pairing *pairing, uint32_t a, uint32_t b) {
    return (a == 0) == (b == 0) && (pairing->accepting >> a & 1) == (pairing->accepting >> b & 1);
}

/* With the pairs made so far. */
static bool is_consistent(const Pairing *pairing, uint32_t node) {
    const uint32_t image = pairing->image[node];
    bool same = degree_of(pairing, node) == degree_of(pairing, image) &&
                (!pairing->exact || may_swap_exactly(pairing, node, image));
    for (uint32_t i = 0; i < pairing->count && same; i++) {
        const uint32_t other = pairing->image[i];
        same = other == NONE ||
               edges_joining(pairing, node, i) == edges_joining(pairing, image, other);
    }
    return same;
}

/* A mirror along the flow, which leaves the start where it is, is worth more than any other. */
static void keep_if_better(Pairing *pairing, uint32_t moved) {
    const uint32_t worth = moved + (pairing->image[0] == 0 ? pairing->count : 0);
    if (3 * moved >= pairing->count && moved > 0 && worth > pairing->best_worth) {
        pairing->best_worth = worth;
        for (uint32_t i = 0; i < pairing->count; i++) {
            pairing->best[i] = pairing->image[i];
        }
    }
}

static void pair_from(Pairing *pairing, uint32_t node, uint32_t moved) {
    while (node < pairing->count && pairing->image[node] != NONE) {
        node++;
    }
    if (node == pairing->count) {
        keep_if_better(pairing, moved);
        return;
    }
    /* Others first and the node itself last, so that the most is paired early. */
    for (uint32_t turn = node + 1; turn <= pairing->count && pairing->steps++ < MOST_STEPS;
         turn++) {
        const uint32_t image = turn < pairing->count ? turn : node;
        if (pairing->image[image] == NONE) {
            pairing->image[node] = image;
            pairing->image[image] = node;
            if (is_consistent(pairing, node)) {
                pair_from(pairing, node + 1, moved + (image == node ? 0 : 2));
            }
            pairing->image[node] = pairing->image[image] = NONE;
        }
    }
}

const uint32_t *find_mirror_image(const Graph *graph, bool exact) {
    if (graph->node_count > LARGEST_SYMMETRIC) {
        return NULL;
    }
    Pairing pairing = {.count = graph->node_count, .exact = exact};
    for (const GraphEdge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        if (is_formative(edge)) {
            pairing.leaves[edge->from] |= 1U << edge->to;
            pairing.enters[edge->to] |= 1U << edge->from;
        }
    }
    for (uint32_t i = 0; i < pairing.count; i++) {
        pairing.image[i] = NONE;
        pairing.accepting |= (uint32_t)graph->nodes[i].accepting << i;
    }
    pair_from(&pairing, 0, 0);
    return pairing.best_worth > 0
               ? arena_copy(graph->arena, pairing.best, pairing.count, sizeof(uint32_t))
               : NULL;
}
