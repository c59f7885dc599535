/* The canvas of a sequence, and where each block stands on it. */
#ifndef NERODE_LAYOUT_PAGE_PAGE_H
#define NERODE_LAYOUT_PAGE_PAGE_H

#include "layout/page/composition.h"
#include "layout/page/spans.h"

typedef struct {
    const Storyboard *board;
    PageBox box;
    Composition composition;
    const Packing **leaves;  /* for each block */
    Spans spans[AXIS_COUNT]; /* in the end, the room that each block has between its neighbours */
    Framing framing;
    double *starts[AXIS_COUNT]; /* for each block, from the corner of the body */
} Page;

static inline Size size_of(const Page *page, size_t block) {
    return block_size(page->leaves[block]->block, page->leaves[block]->form);
}

static inline double body_extent(const Page *page, Axis axis) {
    return extent(box_size(page->framing.body), axis);
}

typedef struct {
    double from, to;
} Interval;

/* Without its heading. */
static inline Interval content_of(const Page *page, const Block *block, Axis axis) {
    const double start = page->starts[axis][block->index];
    return (Interval){start + (axis == AXIS_Y ? block->heading.height : 0),
                      start + extent(size_of(page, block->index), axis)};
}

static inline Interval overlap_of(Interval first, Interval second) {
    return (Interval){most(first.from, second.from), least(first.to, second.to)};
}

static inline bool are_facing(Interval first, Interval second) {
    const Interval both = overlap_of(first, second);
    return both.to - both.from > least(first.to - first.from, second.to - second.from) / 2;
}

/* The nearest start to the wanted one that keeps the block clear of its neighbours. */
static inline double start_within_room(const Page *page, const Block *block, Axis axis,
                                       double wanted) {
    const Spans *room = &page->spans[axis];
    const double latest = body_extent(page, axis) - room->after[block->index] -
                          extent(size_of(page, block->index), axis);
    return most(room->before[block->index], least(wanted, latest));
}

#endif
