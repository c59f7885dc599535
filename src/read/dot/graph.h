/* The nodes and edges of libcgraph's graph, as a state diagram. */
#ifndef NERODE_READ_DOT_GRAPH_H
#define NERODE_READ_DOT_GRAPH_H

#include "read/dot/styles.h"

typedef struct {
    StateDiagram diagram;
    Numbers node_of;    /* by libcgraph's sequence number */
    Names typed_labels; /* numbered as the diagram's labels are. One in HTML includes its NUL */
    uint32_t headless;  /* the first labelled edge without an arrowhead, or NONE */
} DotDiagram;

void take_graph(Arena *arena, Agraph_t *graph, DotStyles *styles, DotDiagram *found);

/* Into the order of the file. */
void put_edges_in_order(StateDiagram *diagram);

#endif
