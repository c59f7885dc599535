/* The two automata of which a diagram is the product, as two partitions of its skeleton. */
#ifndef NERODE_LAYOUT_STRUCTURE_FACTORS_H
#define NERODE_LAYOUT_STRUCTURE_FACTORS_H

#include "layout/structure/skeleton.h"

enum { LARGEST_GRID = 64 };

/* For each node, the first node of its block; both by their index in the skeleton. */
typedef struct {
    uint8_t block[LARGEST_GRID];
} Partition;

typedef struct {
    Partition columns, rows; /* there are no fewer columns than rows */
    size_t cells;            /* 0 if there is no such grid */
} Factors;

/* From the moves alone. Every cell has its state. */
Factors discovered_factors(const Skeleton *skeleton);

/* For a diagram that says which pair each state is. */
Factors declared_factors(const Skeleton *skeleton);

/* The edges that change both the column and the row. */
size_t count_diagonals(const Skeleton *skeleton, const Factors *factors);

#endif
