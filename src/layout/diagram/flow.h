/* The order in which a machine goes through its states. */
#ifndef NERODE_LAYOUT_DIAGRAM_FLOW_H
#define NERODE_LAYOUT_DIAGRAM_FLOW_H

#include "layout/diagram/graph.h"

/* For each node its place in an order that only the edges that close a cycle run against. */
const uint32_t *flow_order(const Graph *graph);

#endif
