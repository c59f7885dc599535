/* The sizes of a diagram: of its text, and of the whole in each of its proportions. */
#ifndef NERODE_LAYOUT_DIAGRAM_SIZES_H
#define NERODE_LAYOUT_DIAGRAM_SIZES_H

#include "layout/geometry.h"

/* Of names, outputs and labels, in the units of the layout. */
enum { DIAGRAM_TEXT_SIZE = 14 };

typedef enum {
    PROPORTION_NATURAL, /* as a book would draw it, with room to breathe */
    PROPORTION_TIGHT,   /* that placement, as close as it can stand */
    PROPORTION_SQUARE,  /* about as tall as wide, to stand beside other panels */
    PROPORTION_UPRIGHT, /* reading downwards, for a narrow column */
    PROPORTION_COUNT
} Proportion;

typedef struct {
    Size size;
    double cost; /* as in BlockForm; 0 for the natural one */
} Footprint;

#endif
