/* The best packings of some blocks: none is larger both ways and dearer than another. */
#ifndef NERODE_LAYOUT_PAGE_FRONTIER_H
#define NERODE_LAYOUT_PAGE_FRONTIER_H

#include "layout/page/storyboard.h"

typedef enum {
    CAPTION_ABSENT,
    CAPTION_AT_FOOT,   /* under everything */
    CAPTION_IN_CORNER, /* under some of the panels */
    CAPTION_BESIDE
} CaptionPlace;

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

enum { MOST_PACKINGS = 20 };

typedef struct {
    Packing items[MOST_PACKINGS + 1];
    size_t count;
} Frontier;

typedef struct {
    Axis axis;
    double gap, cost;
    CaptionPlace caption; /* if the second part is the caption */
} Joint;

Packing alone(const Block *block, const BlockForm *form);
Frontier *forms_of(Arena *arena, const Block *block);

/* Keeps a copy if it is among the best. That moves the others, so point to them only afterwards. */
void offer(Frontier *frontier, const Packing *packing);

/* Offers each of the firsts joined to each of the seconds. */
void join_all(Frontier *whole, const Frontier *firsts, const Frontier *seconds, Joint joint);

#endif
