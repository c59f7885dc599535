/* Placements that follow the diagrams from which a result was made. */
#ifndef NERODE_LAYOUT_PLACEMENT_FOLLOW_H
#define NERODE_LAYOUT_PLACEMENT_FOLLOW_H

#include "layout/placement/placement.h"

/* A diagram as it was drawn. */
typedef struct {
    const Placement *placement; /* NULL where there is none */
    const Drawing *drawing;
    size_t crossings;
} Model;

/* Those of the base's `like` and `also_like`. */
typedef struct {
    Model first, second;
} Models;

/* Each state that stands for one state of a model takes its place, and edges keep their routes.
 * Two models stand one above the other, or in a row if the first leads to the second. Returns false
 * if there is nothing to follow, or if states were merged or split. */
bool follow_models(const Graph *graph, const Models *models, Placement *placement);

/* If a placement has just the places of its model's, then for each of its nodes the one there.
 * Otherwise NULL. */
const uint32_t *twin_nodes(const Placement *placement, const Model *model);

/* For each node, the middle of the states that it stands for in the first model, or NAN; NULL if
 * there is nothing to resemble. */
const Point *model_points(const Graph *graph, const Models *models);

/* A stage with its edges free to take other ways: with its end after the other nodes, then on each
 * side of them, and last where it is. */
Placements loosened_stages(const Placement *stage);

#endif
