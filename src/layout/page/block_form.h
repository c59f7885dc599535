/* One of the shapes that a block can take. */
#ifndef NERODE_LAYOUT_PAGE_BLOCK_FORM_H
#define NERODE_LAYOUT_PAGE_BLOCK_FORM_H

#include "layout/typeset.h"

typedef struct {
    Size size;
    /* What is lost by it, on the scale of all costs of a page: 0.1 is as bad as text that is a
     * tenth smaller. */
    double cost;
    double wrap;    /* the width at which its lines end */
    bool compact;   /* a table with little padding */
    size_t columns; /* the cells of a tape in one band */
} BlockForm;

typedef LIST(BlockForm) BlockForms;

#endif
