/* The order in which a machine goes through its states, where it is mostly one way. */
#ifndef NERODE_LAYOUT_DIAGRAM_FLOW_H
#define NERODE_LAYOUT_DIAGRAM_FLOW_H

#include "layout/diagram/graph.h"

/* For each node its place in an order that only the edges that close a cycle run against. */
const uint32_t *flow_order(const Graph *graph);

/* Named states that accept nothing, and few ways back: a life cycle, whose order is its point. */
bool is_life_cycle(const Graph *graph);

#endif
