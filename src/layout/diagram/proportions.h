/* One diagram in each of the proportions that a page can ask for. */
#ifndef NERODE_LAYOUT_DIAGRAM_PROPORTIONS_H
#define NERODE_LAYOUT_DIAGRAM_PROPORTIONS_H

#include "layout/diagram/sizes.h"
#include "layout/diagram/store.h"

typedef struct Proportions Proportions;

struct Proportions {
    const Graph *graph;
    const DrawOptions *options;
    LayoutStore *store;
    Proportions *like, *also_like; /* of the diagrams that it follows, or NULL */
    Size room;                     /* beyond which its text gets small; zero if that is not known */
    bool shares_effort;            /* with other diagrams, or with the routing of its own steps */
    double spent_on_natural;
    const Candidate *candidates[PROPORTION_COUNT];
};

/* It is worked out when it is first asked for. */
const Candidate *candidate_in(Proportions *diagram, Proportion proportion);

Goal goal_in(const Proportions *diagram, Proportion proportion);

/* What a page loses by showing that and not the natural one: 0.1 is as bad as text that is a tenth
 * smaller. */
double cost_on_page(Proportions *diagram, Proportion proportion);

#endif
