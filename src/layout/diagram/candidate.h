/* A placement made real: spaced out, routed, and given more room until nothing in it is in doubt.
 */
#ifndef NERODE_LAYOUT_DIAGRAM_CANDIDATE_H
#define NERODE_LAYOUT_DIAGRAM_CANDIDATE_H

#include "layout/placement/goal.h"
#include "layout/routing/cost.h"
#include "layout/routing/route.h"

typedef struct {
    Placement placement;
    Drawing drawing;
    Cost cost;
    double routing_cost; /* the part of that which routes and labels cause */
    bool shapeless;      /* it has no structure to keep */
    bool loose;          /* its nodes may leave their lines */
    bool frozen;         /* it is an engine's own or too large to rework */
} Candidate;

Candidate realized(const Placement *placement, const Goal *goal);

/* For a drawing that has its routes. */
Candidate frozen_candidate(const Drawing *drawing, const Goal *goal);

/* The same routes, improved, over other places: one for each node. */
Candidate respaced(const Candidate *candidate, const Goal *goal, const Point *at);

/* The same over places that are this much further apart. */
Candidate stretched(const Candidate *candidate, const Goal *goal, Point factors);

/* Works out its cost anew. */
void evaluate(Candidate *candidate, const Goal *goal);

/* By how much it must shrink to fit its room. */
double overflow(const Candidate *candidate, const Goal *goal);

static inline Size candidate_size(const Candidate *candidate) {
    return box_size(drawing_bounds(&candidate->drawing));
}

/* Where size comes first, the effort is better spent on moving nodes than on saving crossings. */
static inline Improvement improvement_for(const Goal *goal) {
    return goal->must_fit ? IMPROVE_SLIGHTLY : IMPROVE_BOTH;
}

/* Worse than any other. */
static inline Candidate no_candidate(void) {
    return (Candidate){.cost = UNBEARABLE_COST};
}

static inline bool is_candidate(const Candidate *candidate) {
    return candidate->drawing.graph != NULL;
}

/* Returns whether `other` is better, and has taken the place of `best`. */
static inline bool keep_better(Candidate *best, const Candidate *other) {
    const bool better = is_better(other->cost, best->cost);
    *best = better ? *other : *best;
    return better;
}

#endif
