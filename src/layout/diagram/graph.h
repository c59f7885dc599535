/* A diagram as nodes and edges without content. Nodes are numbered breadth-first from the start,
 * by their labels and never by their names, so the picture does not depend on the order of a file.
 */
#ifndef NERODE_LAYOUT_DIAGRAM_GRAPH_H
#define NERODE_LAYOUT_DIAGRAM_GRAPH_H

#include "layout/effort.h"
#include "layout/geometry.h"

/* The frames of a sequence in which something is drawn, a bit for each. Two things that never show
 * together cannot be in each other's way. */
typedef uint64_t Presence;

/* The bit of ε among the inputs of an edge. */
#define EPSILON_INPUT ((uint64_t)1 << EPSILON_BIT)

typedef struct {
    uint32_t in_diagram; /* its number there */
    Size size, note, start_caption;
    double corner, taper; /* as in PlacedNode */
    bool initial, accepting;
    bool exit; /* every path ends here, so it belongs at the far side */
    Presence presence;
    uint32_t group; /* as in the Role that it ends with */
    uint32_t depth; /* breadth-first from the start */
    StateHint hint;
} GraphNode;

typedef struct {
    uint32_t in_diagram; /* its number there */
    uint32_t from, to;
    uint32_t opposite; /* an edge that runs the other way, or NONE */
    uint64_t inputs;   /* as in Edge */
    Size label;        /* of its ink */
    Presence presence;
    bool original; /* not one that a later frame of a rewritten diagram adds */
    bool main;     /* on the shortest path to the furthest accepting state, or else to the furthest
                      state */
    EdgeHint hint;
} GraphEdge;

/* How much care a graph can be given. Each has all that the later ones have. */
typedef enum {
    SCALE_SEARCHED, /* its placement is searched for */
    SCALE_ROUTED,   /* each edge looks for its best route */
    SCALE_LABELLED, /* each label looks for its best spot, and drawings are compared */
    SCALE_HUGE
} Scale;

typedef struct {
    Arena *arena;
    Effort *effort; /* of the whole figure */
    Scale scale;
    const Diagram *base;
    GraphNode *nodes;
    GraphEdge *edges; /* sorted by their ends */
    uint32_t node_count, edge_count;
    uint32_t reached;         /* the nodes from this number on are inaccessible */
    uint32_t *node_of;        /* for each node of the diagram */
    PlacedText *group_labels; /* for each group of the hints; NULL if none is drawn */
    Groups leaving, touching; /* for each node, its edges; a loop is in `touching` once */
} Graph;

/* Renumbers nodes and edges, which come in the order of the diagram, and fills in the rest. */
void finish_graph(Graph *graph);

/* NONE if there is none. */
uint32_t find_edge(const Graph *graph, uint32_t from, uint32_t to);

static inline bool is_loop(const GraphEdge *edge) {
    return edge->from == edge->to;
}

/* An edge between two nodes that is drawn, and gives the diagram its placement. */
static inline bool is_formative(const GraphEdge *edge) {
    return !is_loop(edge) && edge->presence && edge->original;
}

static inline uint32_t other_end(const GraphEdge *edge, uint32_t node) {
    return edge->from == node ? edge->to : edge->from;
}

typedef struct {
    const GraphEdge *begin, *end;
} EdgeRange;

static inline EdgeRange edges_from(const Graph *graph, uint32_t node) {
    return (EdgeRange){graph->edges + graph->leaving.first[node],
                       graph->edges + graph->leaving.first[node + 1]};
}

/* 1 for a textbook's automaton. Beyond that, it is about how many times as far apart the nodes must
 * stand for the edges to pass between them. */
static inline double density_of(const Graph *graph) {
    const double usual_edges_per_node = 2.5;
    return most(1, graph->edge_count / (usual_edges_per_node * graph->node_count));
}

/* Of the deepest node that the start reaches. */
static inline uint32_t graph_depth(const Graph *graph) {
    return graph->reached > 0 ? graph->nodes[graph->reached - 1].depth : 0;
}

#endif
