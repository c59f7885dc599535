/* Improving a placement by simulated annealing: nodes move or swap, by half steps. It is
 * seeded, and cools as it uses up its moves or the effort that is left, whichever goes first. */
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
    bool closes_gaps;        /* in the end */
    const bool *fixed;       /* for each node, or NULL */
    Mirror mirror;
} Annealing;

/* Returns the estimated cost of the placement that it leaves. */
double anneal(Placement *placement, const Goal *goal, Annealing annealing);

#endif
