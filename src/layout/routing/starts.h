/* The sides from which start arrows come. */
#ifndef NERODE_LAYOUT_ROUTING_STARTS_H
#define NERODE_LAYOUT_ROUTING_STARTS_H

#include "layout/routing/drawing.h"

/* A start arrow comes against the flow, unless the author or the positions rule that out. */
void choose_start_sides(Drawing *drawing);

#endif
