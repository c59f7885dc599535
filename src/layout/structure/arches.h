/* What leaves a line of nodes and comes back to it, and on which side of the line it runs. */
#ifndef NERODE_LAYOUT_STRUCTURE_ARCHES_H
#define NERODE_LAYOUT_STRUCTURE_ARCHES_H

#include "layout/placement/placement.h"

enum { MOST_BRIDGES = 64 };

typedef struct {
    uint32_t edge;   /* or NONE for a way through other nodes */
    uint32_t bridge; /* the arches of one are joined, and so lie on one side */
    double left, right;
    double cost_above; /* rather than below */
} Arch;

typedef LIST(Arch) Arches;

typedef struct {
    uint64_t above;   /* a bit for each bridge */
    size_t crossings; /* the pairs of arches that must cross */
} Sides;

/* Of an edge between two placed nodes. Returns go below, and shortcuts above. */
Arch arch_of(const Placement *placement, uint32_t edge, uint32_t bridge);

/* Also makes each edge among the arches prefer its side. */
Sides choose_sides(Placement *placement, const Arches *arches, uint32_t bridges);

#endif
