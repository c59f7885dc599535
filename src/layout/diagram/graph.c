#include "layout/diagram/graph.h"

#include <stdlib.h>

enum { SIGNATURE_ROUNDS = 6 };

/* What orders the edges of one node: the label, then what lies beyond the edge. */
typedef struct {
    uint32_t from, label, label_beyond;
    uint64_t signature;
    uint32_t to;
} Departure;

static int compare_numbers(uint64_t a, uint64_t b) {
    return (a > b) - (a < b);
}

static int compare_departures(const void *left, const void *right) {
    const Departure *a = left;
    const Departure *b = right;
    const uint64_t keys[][2] = {{a->from, b->from},
                                {a->label, b->label},
                                {a->label_beyond, b->label_beyond},
                                {a->signature, b->signature}};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        if (keys[i][0] != keys[i][1]) {
            return compare_numbers(keys[i][0], keys[i][1]);
        }
    }
    return compare_numbers(a->to, b->to);
}

static uint64_t scrambled(uint64_t value) {
    value = (value ^ value >> 31) * 0x9E3779B97F4A7C15U;
    return value ^ value >> 29;
}

/* The rank of an edge's first symbol; ε comes last. */
static uint32_t first_input(const GraphEdge *edge) {
    return edge->inputs ? (uint32_t)__builtin_ctzll(edge->inputs) : 0;
}

/* A number for each node that depends only on what can be reached from it. */
static const uint64_t *signatures_of(Arena *arena, const Graph *graph) {
    uint64_t *signatures = NEW(arena, uint64_t, graph->node_count);
    uint64_t *sums = NEW(arena, uint64_t, graph->node_count);
    for (int round = 0; round < SIGNATURE_ROUNDS; round++) {
        for (const GraphEdge *edge = graph->edges; edge < graph->edges + graph->edge_count;
             edge++) {
            if (edge->original) {
                sums[edge->from] += scrambled(signatures[edge->to] + scrambled(edge->inputs + 1));
            }
        }
        for (uint32_t i = 0; i < graph->node_count; i++) {
            signatures[i] = scrambled(sums[i] + graph->nodes[i].accepting);
        }
    }
    return signatures;
}

/* For each node, the first symbol that can be read there or a few ε-moves on. */
static const uint32_t *first_symbols(Arena *arena, const Graph *graph) {
    uint32_t *first = numbers_filled(arena, graph->node_count, NONE);
    for (int round = 0; round < SIGNATURE_ROUNDS; round++) {
        for (const GraphEdge *edge = graph->edges; edge < graph->edges + graph->edge_count;
             edge++) {
            const uint32_t own =
                edge->inputs == EPSILON_INPUT ? first[edge->to] : first_input(edge);
            if (edge->original && own < first[edge->from]) {
                first[edge->from] = own;
            }
        }
    }
    return first;
}

typedef struct {
    Graph *graph;
    const uint64_t *signatures;
    Departure *departures;
    Groups of_node;
    Numbers order;
} Search;

static void sort_departures(Arena *arena, Search *search) {
    const Graph *graph = search->graph;
    const uint32_t *beyond = first_symbols(arena, graph);
    uint32_t *sources = NEW(arena, uint32_t, graph->edge_count);
    search->departures = NEW(arena, Departure, graph->edge_count);
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        const GraphEdge *edge = &graph->edges[i];
        search->departures[i] =
            (Departure){edge->original ? edge->from : NONE, first_input(edge), beyond[edge->to],
                        search->signatures[edge->to], edge->to};
    }
    qsort(search->departures, graph->edge_count, sizeof(Departure), compare_departures);
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        sources[i] = search->departures[i].from;
    }
    search->of_node = groups_by_key(arena, sources, graph->edge_count, graph->node_count);
}

static void discover(Arena *arena, Search *search, uint32_t node, uint32_t depth) {
    if (search->graph->nodes[node].depth == NONE) {
        search->graph->nodes[node].depth = depth;
        PUSH(arena, search->order, node);
    }
}

static void search_onward(Arena *arena, Search *search, size_t next) {
    for (; next < search->order.count; next++) {
        const uint32_t node = search->order.items[next];
        for (uint32_t i = search->of_node.first[node]; i < search->of_node.first[node + 1]; i++) {
            discover(arena, search, search->departures[i].to, search->graph->nodes[node].depth + 1);
        }
    }
}

/* Starts first, then the nodes that nothing enters, each by its signature. */
static const Departure *roots_in_order(Arena *arena, const Search *search) {
    const Graph *graph = search->graph;
    Departure *roots = NEW(arena, Departure, graph->node_count);
    for (uint32_t i = 0; i < graph->node_count; i++) {
        roots[i] = (Departure){
            .from = !graph->nodes[i].initial, .signature = search->signatures[i], .to = i};
    }
    for (const GraphEdge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        roots[edge->to].label |= is_formative(edge);
    }
    qsort(roots, graph->node_count, sizeof *roots, compare_departures);
    return roots;
}

/* An inaccessible node goes in the rank before the first node that it leads to. */
static uint32_t depth_of_unreached(const Search *search, uint32_t node) {
    const uint32_t target = group_size(&search->of_node, node) > 0
                                ? search->departures[search->of_node.first[node]].to
                                : node;
    const uint32_t depth = search->graph->nodes[target].depth;
    return depth == NONE || depth == 0 ? 1 : depth - 1;
}

static Numbers breadth_first_order(Arena *arena, Graph *graph) {
    Search search = {.graph = graph, .signatures = signatures_of(arena, graph)};
    sort_departures(arena, &search);
    const Departure *roots = roots_in_order(arena, &search);
    for (uint32_t i = 0; i < graph->node_count; i++) {
        graph->nodes[i].depth = NONE;
    }
    for (uint32_t i = 0; i < graph->node_count && (i == 0 || graph->nodes[roots[i].to].initial);
         i++) {
        discover(arena, &search, roots[i].to, 0);
    }
    search_onward(arena, &search, 0);
    graph->reached = (uint32_t)search.order.count;
    for (uint32_t i = 0; i < graph->node_count; i++) {
        const size_t next = search.order.count;
        discover(arena, &search, roots[i].to, depth_of_unreached(&search, roots[i].to));
        search_onward(arena, &search, next);
    }
    return search.order;
}

static int compare_edges(const void *left, const void *right) {
    const GraphEdge *a = left;
    const GraphEdge *b = right;
    const int by_ends =
        compare_numbers((uint64_t)a->from << 32 | a->to, (uint64_t)b->from << 32 | b->to);
    return by_ends != 0 ? by_ends : compare_numbers(a->in_diagram, b->in_diagram);
}

static void renumber(Arena *scratch, Graph *graph, const Numbers *order) {
    const GraphNode *nodes = arena_copy(scratch, graph->nodes, graph->node_count, sizeof *nodes);
    graph->node_of = NEW(graph->arena, uint32_t, graph->node_count);
    for (uint32_t i = 0; i < order->count; i++) {
        graph->nodes[i] = nodes[order->items[i]];
        graph->node_of[order->items[i]] = i;
    }
    for (GraphEdge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        edge->from = graph->node_of[edge->from];
        edge->to = graph->node_of[edge->to];
    }
    qsort(graph->edges, graph->edge_count, sizeof(GraphEdge), compare_edges);
}

static void index_edges(Arena *scratch, Graph *graph) {
    const size_t count = graph->edge_count;
    uint32_t *ends = NEW(scratch, uint32_t, 2 * count);
    for (size_t i = 0; i < count; i++) {
        ends[i] = graph->edges[i].from;
        ends[count + i] = is_loop(&graph->edges[i]) ? NONE : graph->edges[i].to;
    }
    graph->leaving = groups_by_key(graph->arena, ends, count, graph->node_count);
    graph->touching = groups_by_key(graph->arena, ends, 2 * count, graph->node_count);
    for (size_t i = 0; i < graph->touching.first[graph->node_count]; i++) {
        graph->touching.members[i] -= graph->touching.members[i] >= count ? (uint32_t)count : 0;
    }
    for (GraphEdge *edge = graph->edges; edge < graph->edges + count; edge++) {
        const uint32_t back = is_loop(edge) ? NONE : find_edge(graph, edge->to, edge->from);
        edge->opposite =
            back != NONE && (graph->edges[back].presence & edge->presence) ? back : NONE;
    }
}

static uint32_t end_of_main_path(const Graph *graph) {
    for (uint32_t i = graph->reached; i-- > 0;) {
        if (graph->nodes[i].accepting) {
            return i;
        }
    }
    return graph->reached - 1;
}

/* Edges are sorted, so the first one into a node is the one by which the search found it. */
static void mark_main_path(Graph *graph) {
    uint32_t node = end_of_main_path(graph);
    while (graph->nodes[node].depth > 0) {
        GraphEdge *edge = graph->edges;
        while (edge->to != node || !edge->original) {
            edge++;
        }
        edge->main = true;
        node = edge->from;
    }
}

void finish_graph(Graph *graph) {
    Arena *scratch = arena_child(graph->arena);
    const Numbers order = breadth_first_order(scratch, graph);
    renumber(scratch, graph, &order);
    index_edges(scratch, graph);
    mark_main_path(graph);
    arena_free(scratch);
}

uint32_t find_edge(const Graph *graph, uint32_t from, uint32_t to) {
    const EdgeRange edges = edges_from(graph, from);
    for (const GraphEdge *edge = edges.begin; edge < edges.end; edge++) {
        if (edge->to == to) {
            return (uint32_t)(edge - graph->edges);
        }
    }
    return NONE;
}
