/* Labels that are still in doubt when no single edge can improve. */
#ifndef NERODE_LAYOUT_ROUTING_MEND_H
#define NERODE_LAYOUT_ROUTING_MEND_H

#include "layout/routing/drawing.h"

/* Tries each such label at its other spots, and asks the one or two edges there to make way. */
void mend_labels(Drawing *drawing);

/* For each node, whether it is an end of an edge that is at fault or that crowds such an edge's
 * label. */
const bool *nodes_at_fault(const Drawing *drawing);

#endif
