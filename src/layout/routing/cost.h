/* What is wrong with a drawing or with a part of it, and the one way to compare two. */
#ifndef NERODE_LAYOUT_ROUTING_COST_H
#define NERODE_LAYOUT_ROUTING_COST_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A crossing is the yardstick of all costs. A fault makes the picture wrong: an edge through a
 * node, or a label that cannot be read or could be taken for another edge's. */
enum { CROSSING_COST = 18, FAULT_COST = 400 };

typedef struct {
    double total; /* the faults and the crossings included */
    size_t faults, crossings;
} Cost;

#define UNBEARABLE_COST ((Cost){INFINITY, SIZE_MAX, 0})

static inline void add_cost(Cost *cost, Cost more) {
    cost->total += more.total;
    cost->faults += more.faults;
    cost->crossings += more.crossings;
}

/* Nothing makes up for a fault. */
static inline bool is_better(Cost cost, Cost other) {
    const double rounding = 1e-6;
    return cost.faults != other.faults ? cost.faults < other.faults
                                       : cost.total < other.total - rounding;
}

#endif
