/* Steps on paper stand one below another, so each needs only the height of what it shows. */
#ifndef NERODE_LAYOUT_PAGE_TRIM_H
#define NERODE_LAYOUT_PAGE_TRIM_H

#include "layout/placed.h"

/* A copy of a step on paper without the empty room that the shared canvas leaves in it. Nothing
 * moves sideways. Any other frame is returned as it is. */
const PlacedFrame *trimmed_step(Arena *arena, const PlacedFrame *frame);

#endif
