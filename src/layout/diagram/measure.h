/* Measuring the diagrams of one base: each node and label gets the room of its largest variant. */
#ifndef NERODE_LAYOUT_DIAGRAM_MEASURE_H
#define NERODE_LAYOUT_DIAGRAM_MEASURE_H

#include "layout/diagram/graph.h"
#include "layout/typeset.h"

/* One appearance of a base, and the panel that shows it. */
typedef struct {
    const Diagram *diagram;
    PlacedPanel *panel;
} Variant;

/* Also fills each variant's panel with its nodes and edges, whose texts are set but not placed. */
const Graph *measured_graph(const Typesetter *setter, Effort *effort, const Variant *variants,
                            size_t count);

/* The same graph with just the nodes, edges and labels that one variant shows. */
const Graph *graph_of_variant(const Graph *whole, const Variant *variant);

/* A label's box has blank leading above and below its ink. */
Size ink_size(const PlacedText *label);
Box box_around_ink(Box ink);

#endif
