/* Labels that are still in doubt when no single edge can improve. */
#ifndef NERODE_LAYOUT_ROUTING_MEND_H
#define NERODE_LAYOUT_ROUTING_MEND_H

#include "layout/routing/space.h"

/* Tries each such label at its other spots, and asks the one or two edges there to make way. */
void mend_labels(const Space *space);

/* For each node, whether one of its edges has a part in a fault. */
const bool *nodes_at_fault(const Space *space);

#endif
