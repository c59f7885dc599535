/* What the diagrams of one figure share, over all attempts to fit it: the effort, and the
 * candidates that were found. So no diagram is laid out twice for one goal. */
#ifndef NERODE_LAYOUT_DIAGRAM_STORE_H
#define NERODE_LAYOUT_DIAGRAM_STORE_H

#include "layout/diagram/candidate.h"

/* All that a candidate follows from. */
typedef struct {
    const Graph *graph;
    Goal goal;
    const Point *sources[2]; /* the places of the drawings that it is made from, or NULL */
} Commission;

typedef struct {
    Commission commission;
    const Candidate *candidate;
} StoredCandidate;

typedef struct LayoutStore {
    Effort effort;
    LIST(StoredCandidate) candidates;
    bool engines_started;
} LayoutStore;

/* For a figure with this many panels that show diagrams, in all its frames. */
LayoutStore layout_store_new(size_t diagram_panels);

/* NULL if there is none. The graph need not be the same one, only have the same parts and sizes. */
const Candidate *stored_candidate(const LayoutStore *store, const Commission *commission);

const Candidate *store_candidate(LayoutStore *store, const Commission *commission,
                                 const Candidate *candidate);

#endif
