/* The form of a diagram: where its shapes stand relative to each other, counted in steps from one
 * neighbour to the next. How long a step is follows later, from the sizes of shapes and labels. */
#ifndef NERODE_LAYOUT_POSITION_FORM_H
#define NERODE_LAYOUT_POSITION_FORM_H

#include "layout/route/sketch.h"

typedef enum {
    SPACING_BY_LINES,  /* each column and each row takes the room that it needs */
    SPACING_STRETCHED, /* one scale across and one down */
    SPACING_RIGID      /* one scale */
} Spacing;

typedef struct {
    const Graph *graph;
    Point *at; /* for each shape; NAN until it is placed */
    Point flow;
    Wish *wishes;        /* for each link */
    double author_scale; /* the points in a step as the author drew it, or 0 */
    double merit;        /* what its meaning is worth, as a cost that it may make up for */
    /* A form that says what the automaton is needs no rival, unless it has more crossings than
     * this. */
    size_t bearable_crossings;
    bool conclusive;
    bool close_branches; /* few links run across the flow, so less air will do that way */
    bool crisscrossed;   /* long links run between its shapes, and may do better with more air */
    Spacing spacing;
} Form;

/* It reads from left to right, and nothing is placed. */
Form form_new(const Graph *graph);
Form form_copy(const Form *form);

static inline bool has_place(Point at) {
    return !isnan(at.x);
}

/* Shapes that are less than a step apart both across and down would collide. */
static inline bool too_close(Point a, Point b) {
    return most(fabs(a.x - b.x), fabs(a.y - b.y)) < 0.99;
}

/* The first shape other than `except` that is too close to the point, or NONE. */
uint32_t occupant(const Form *form, Point point, uint32_t except);

/* The free point nearest to `wanted` that is a whole number of `grain`s from `origin`. */
Point nearest_free(const Form *form, Point wanted, Point origin, double grain);

/* Gives every shape without a place a free one amid its neighbours. */
void place_the_rest(Form *form);

/* Of the shapes that are placed. */
Box form_bounds(const Form *form);
Box bounds_of_places(const Point *at, uint32_t count);

/* A form that reads from left to right, made to read along another flow. */
Form form_turned(const Form *form, Point flow);

/* Makes a link of a form that reads from left to right wish to arch above its chord, or below. */
void wish_arch(Form *form, uint32_t link, bool above);

#endif
