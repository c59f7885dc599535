/* A form made real: spaced out, routed, and given more room until nothing in it is in doubt. */
#ifndef NERODE_LAYOUT_DIAGRAM_ARRANGEMENT_H
#define NERODE_LAYOUT_DIAGRAM_ARRANGEMENT_H

#include "layout/position/goal.h"
#include "layout/route/clutter.h"

typedef struct {
    Form form;
    Sketch sketch;
    Clutter clutter;
    double score; /* lower is better */
    bool loose;   /* it has no structure to keep, and would gain from close_up() */
    bool frozen;  /* it is an engine's own or too large to rework, and cannot be spaced again */
} Arrangement;

/* With the least spacing that the form needs, and so perhaps with faults. */
Arrangement first_draft(const Form *form, const Goal *goal);

/* Stretches it while that pays, or while something is at fault. */
void relieve(Arrangement *arrangement, const Goal *goal);

/* Both of those. */
Arrangement realized(const Form *form, const Goal *goal);

/* The same routes over other positions, one for each shape. */
Arrangement respaced(const Arrangement *arrangement, const Goal *goal, const Point *at);

/* The same routes over positions that are this much further apart. */
Arrangement stretched(const Arrangement *arrangement, const Goal *goal, Point factors);

/* Works out its clutter and its score anew. */
void evaluate(Arrangement *arrangement, const Goal *goal);

/* By how much it must shrink to fit its room. */
double overflow(const Arrangement *arrangement, const Goal *goal);

/* For a sketch that has its routes. */
Arrangement frozen_arrangement(const Sketch *sketch, const Goal *goal);

/* With more crossings than links, no other form will be much easier to read, and each takes long
 * to route. What still pays is to leave no label in doubt. */
static inline bool is_tangled(const Arrangement *arrangement) {
    enum { FEWEST_CROSSINGS = 60 };
    const size_t crossings = arrangement->clutter.crossings;
    return crossings >= FEWEST_CROSSINGS && crossings > arrangement->sketch.graph->link_count;
}

/* Worse than any other. */
static inline Arrangement no_arrangement(void) {
    return (Arrangement){.score = INFINITY};
}

static inline void keep_better(Arrangement *best, const Arrangement *other) {
    if (other->score < best->score - 1e-6) {
        *best = *other;
    }
}

/* The same, except that in a tangle no saving of crossings makes up for a fault. */
static inline void keep_clearer(Arrangement *best, const Arrangement *other) {
    if (!is_tangled(best) || isinf(other->score) || other->clutter.faults == best->clutter.faults) {
        keep_better(best, other);
    } else if (other->clutter.faults < best->clutter.faults) {
        *best = *other;
    }
}

#endif
