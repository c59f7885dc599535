/* What a diagram is arranged for. */
#ifndef NERODE_LAYOUT_PLACEMENT_GOAL_H
#define NERODE_LAYOUT_PLACEMENT_GOAL_H

#include "layout/placement/spacing.h"

typedef struct {
    Point flow;
    Size room;          /* in which it can be shown at its normal size */
    bool may_grow;      /* no box limits its height */
    bool may_turn;      /* neither the user nor a height says which way it is to read */
    bool must_fit;      /* text shrinks beyond the room, so size comes before looks */
    bool start_is_free; /* the start need not stand at the edge, as other things are fixed */
    const Point *model; /* or NULL: for each node its place in a placement to resemble, or NAN */
    uint32_t attempt;   /* a search with another number comes out differently */
} Goal;

static inline Size air_for(const Goal *goal) {
    return goal->must_fit ? LEAST_AIR : COMFORTABLE_AIR;
}

#endif
