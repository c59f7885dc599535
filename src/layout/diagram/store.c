#include "layout/diagram/store.h"

/* About twenty times the work of `dot` on a small graph, most of which is its start. */
static const double EFFORT_OF_A_FIGURE = 32e6;
static const double OVERDRAFT = 1.35;

LayoutStore layout_store_new(size_t diagram_panels) {
    const double limit = EFFORT_OF_A_FIGURE * (diagram_panels > 1 ? 2 : 1);
    return (LayoutStore){.effort = {.limit = limit, .ceiling = OVERDRAFT * limit}};
}

static bool is_same_size(Size a, Size b) {
    return a.width == b.width && a.height == b.height;
}

/* The base decides all but the sizes, and what shows when. */
static bool is_same_graph(const Graph *a, const Graph *b) {
    bool same = a->base == b->base;
    for (uint32_t i = 0; same && i < a->node_count; i++) {
        same = a->nodes[i].in_diagram == b->nodes[i].in_diagram &&
               a->nodes[i].presence == b->nodes[i].presence &&
               is_same_size(a->nodes[i].size, b->nodes[i].size) &&
               is_same_size(a->nodes[i].note, b->nodes[i].note);
    }
    for (uint32_t i = 0; same && i < a->edge_count; i++) {
        same = a->edges[i].presence == b->edges[i].presence &&
               is_same_size(a->edges[i].label, b->edges[i].label);
    }
    return same;
}

static bool is_same_commission(const Commission *a, const Commission *b) {
    return a->sources[0] == b->sources[0] && a->sources[1] == b->sources[1] &&
           a->goal.must_fit == b->goal.must_fit && is_same_size(a->goal.room, b->goal.room) &&
           distance(a->goal.flow, b->goal.flow) == 0 && is_same_graph(a->graph, b->graph);
}

const Candidate *stored_candidate(const LayoutStore *store, const Commission *commission) {
    for (size_t i = 0; i < store->candidates.count; i++) {
        if (is_same_commission(&store->candidates.items[i].commission, commission)) {
            return store->candidates.items[i].candidate;
        }
    }
    return NULL;
}

const Candidate *store_candidate(LayoutStore *store, const Commission *commission,
                                 const Candidate *candidate) {
    Arena *arena = commission->graph->arena;
    const Candidate *kept = arena_copy(arena, candidate, 1, sizeof *candidate);
    PUSH(arena, store->candidates, (StoredCandidate){*commission, kept});
    return kept;
}
