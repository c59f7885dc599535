/* What a page costs: the logarithm of how far its text shrinks, and more for what looks wrong. */
#ifndef NERODE_LAYOUT_PAGE_COST_H
#define NERODE_LAYOUT_PAGE_COST_H

#include "layout/page/box.h"
#include "layout/page/spans.h"

typedef struct {
    double cost, scale;
} Verdict;

/* Of the scenes that have a packing in these spans, one for each axis. */
Verdict judge_page(const PageBox *box, Spans spans[AXIS_COUNT]);

/* No page on which the scene has this packing costs less. */
double cost_at_least(const PageBox *box, const Storyboard *board, const Scene *scene,
                     const Packing *packing);

#endif
