/* Choosing a proportion for each diagram and a packing for each scene, so that the text is large
 * and every scene looks well on the one canvas. */
#ifndef NERODE_LAYOUT_PAGE_COMPOSITION_H
#define NERODE_LAYOUT_PAGE_COMPOSITION_H

#include "layout/page/box.h"
#include "layout/page/packing.h"

typedef struct {
    const Packing **packings; /* one for each scene */
    Proportion *proportions;  /* one for each layout */
    double scale;
    double cost;
} Composition;

/* Leaves each diagram's block with the form of its proportion. */
Composition compose_page(const Storyboard *board, const PageBox *box);

#endif
