/* Improving a placement by simulated annealing: nodes move or swap, by whole or half steps. It is
 * seeded, and counts moves and not time, so the same input always gives the same placement. */
#ifndef NERODE_LAYOUT_PLACEMENT_ANNEAL_H
#define NERODE_LAYOUT_PLACEMENT_ANNEAL_H

#include "layout/placement/goal.h"

/* The placement is its own mirror image, in a line through the origin. */
typedef struct {
    const uint32_t *image; /* of each node; NULL if there is no mirror */
    Point normal;          /* of that line */
} Mirror;

typedef struct {
    uint64_t seed;
    size_t moves;
    double hottest, coldest; /* as costs */
    bool whole_steps;        /* until it has nearly cooled */
    const bool *fixed;       /* for each node, or NULL */
    Mirror mirror;
} Annealing;

/* Returns the estimated cost of the placement that it leaves. */
double anneal(Placement *placement, const Goal *goal, Annealing annealing);

#endif
