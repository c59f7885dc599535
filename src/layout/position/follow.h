/* Forms that follow the diagrams from which a result was made. */
#ifndef NERODE_LAYOUT_POSITION_FOLLOW_H
#define NERODE_LAYOUT_POSITION_FOLLOW_H

#include "layout/position/form.h"

/* A diagram as it was drawn. */
typedef struct {
    const Form *form; /* NULL where there is none */
    const Sketch *sketch;
    size_t crossings;
} Model;

/* Those of the base's `like` and `also_like`. */
typedef struct {
    Model first, second;
} Models;

/* Each state that stands for one state of a model takes its place, and links keep their courses.
 * Two models stand one above the other, or in a row if the first leads to the second. The form is
 * conclusive if no state was merged or split. Returns false if there is nothing to follow. */
bool follow_models(const Graph *graph, const Models *models, Form *form);

/* If a form has just the places of its model's, then for each of its shapes the one there.
 * Otherwise NULL. */
const uint32_t *twin_shapes(const Form *form, const Model *model);

/* For each shape, the middle of the states that it stands for in the first model, or NAN; NULL if
 * there is nothing to resemble. */
const Point *model_points(const Graph *graph, const Models *models);

#endif
