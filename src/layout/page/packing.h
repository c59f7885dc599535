/* The ways to put the blocks of one scene together: two parts beside or above each other, each of
 * which is a block or two parts again. */
#ifndef NERODE_LAYOUT_PAGE_PACKING_H
#define NERODE_LAYOUT_PAGE_PACKING_H

#include "layout/page/frontier.h"

typedef LIST(const Packing *) Packings;

/* None of them is larger both ways and dearer than another. */
Packings pack_scene(Arena *arena, const Scene *scene);

#endif
