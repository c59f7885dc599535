/* A placement made real: spaced out, routed, and given more room until nothing in it is in doubt. */
#ifndef NERODE_LAYOUT_DIAGRAM_CANDIDATE_H
#define NERODE_LAYOUT_DIAGRAM_CANDIDATE_H

#include "layout/placement/goal.h"
#include "layout/routing/clutter.h"

typedef struct {
    Placement placement;
    Drawing drawing;
    Clutter clutter;
    double score; /* lower is better */
    bool loose;   /* it has no structure to keep, and would gain from close_up() */
    bool frozen;  /* it is an engine's own or too large to rework, and cannot be spaced again */
} Candidate;

/* With the least spacing that the placement needs, and so perhaps with faults. */
Candidate first_draft(const Placement *placement, const Goal *goal);

/* Stretches it while that pays, or while something is at fault. */
void relieve(Candidate *candidate, const Goal *goal);

/* Both of those. */
Candidate realized(const Placement *placement, const Goal *goal);

/* The same routes over other positions, one for each node. */
Candidate respaced(const Candidate *candidate, const Goal *goal, const Point *at);

/* The same routes over positions that are this much further apart. */
Candidate stretched(const Candidate *candidate, const Goal *goal, Point factors);

/* Works out its clutter and its score anew. */
void evaluate(Candidate *candidate, const Goal *goal);

/* By how much it must shrink to fit its room. */
double overflow(const Candidate *candidate, const Goal *goal);

/* For a drawing that has its routes. */
Candidate frozen_candidate(const Drawing *drawing, const Goal *goal);

/* With more crossings than edges, no other placement will be much easier to read, and each takes long
 * to route. What still pays is to leave no label in doubt. */
static inline bool is_tangled(const Candidate *candidate) {
    enum { FEWEST_CROSSINGS = 60 };
    const size_t crossings = candidate->clutter.crossings;
    return crossings >= FEWEST_CROSSINGS && crossings > candidate->drawing.graph->edge_count;
}

/* Worse than any other. */
static inline Candidate no_candidate(void) {
    return (Candidate){.score = INFINITY};
}

static inline void keep_better(Candidate *best, const Candidate *other) {
    if (other->score < best->score - 1e-6) {
        *best = *other;
    }
}

/* The same, except that in a tangle no saving of crossings makes up for a fault. */
static inline void keep_clearer(Candidate *best, const Candidate *other) {
    if (!is_tangled(best) || isinf(other->score) || other->clutter.faults == best->clutter.faults) {
        keep_better(best, other);
    } else if (other->clutter.faults < best->clutter.faults) {
        *best = *other;
    }
}

#endif
