/* Placing whole frames: title, panels and caption, on one canvas for the sequence. */
#ifndef NERODE_LAYOUT_PAGE_FRAMES_H
#define NERODE_LAYOUT_PAGE_FRAMES_H

#include "layout/diagram/store.h"
#include "layout/page/storyboard.h"

/* What all attempts to place one figure share. */
typedef struct {
    Typesetter setter;
    LayoutStore store;
} Workshop;

Workshop *workshop_new(Arena *arena, const Frame *frames, size_t count, const DrawOptions *options);

/* One attempt, in the box that the options have now. It returns a placed frame for each frame. */
const PlacedFrame *place_in(Workshop *workshop, const Frame *frames, size_t count);

#endif
