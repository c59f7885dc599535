/* From steps to points: far enough apart for the nodes, and for the labels between them. */
#ifndef NERODE_LAYOUT_PLACEMENT_SPACING_H
#define NERODE_LAYOUT_PLACEMENT_SPACING_H

#include "layout/placement/placement.h"

/* The free room between neighbours, across and down. */
#define COMFORTABLE_AIR ((Size){54, 48})
#define LEAST_AIR ((Size){31, 30})

/* Fills in a centre for each node. */
void space_out(const Placement *placement, Size air, Point *at);

/* The length of a typical step. */
Size typical_step(const Graph *graph, Size air);

/* The least scale at which the placed nodes of a placement keep their air. */
double least_scale(const Placement *placement, Size air);

/* Into ascending order. */
void sort_lengths(double *lengths, size_t count);

/* Whether long labels make a step so much wider than high that they leave a grid mostly empty. */
bool is_wordy(const Graph *graph);

#endif
