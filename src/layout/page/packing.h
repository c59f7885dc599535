/* The ways to put the blocks of one scene together: two parts beside or above each other, each of
 * which is a block or two parts again. */
#ifndef NERODE_LAYOUT_PAGE_PACKING_H
#define NERODE_LAYOUT_PAGE_PACKING_H

#include "layout/page/storyboard.h"

typedef enum {
    CAPTION_ABSENT,
    CAPTION_AT_FOOT,   /* under everything */
    CAPTION_IN_CORNER, /* under some of the panels */
    CAPTION_BESIDE
} CaptionPlace;

typedef struct Packing Packing;

struct Packing {
    Size size;
    double cost; /* of its forms and of its order, as in BlockForm */
    double area; /* that its blocks cover */
    CaptionPlace caption;
    /* A block, in one of its forms. */
    const Block *block;
    const BlockForm *form;
    /* Or else two parts, the second after the first along the axis. */
    const Packing *first, *second;
    Axis axis;
    double gap;
};

typedef LIST(const Packing *) Packings;

/* None of them is larger both ways and dearer than another. */
Packings pack_scene(Arena *arena, const Scene *scene);

#endif
