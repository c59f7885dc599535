/* What the frame of a group, and its label, run into. A collision is as bad as a crossing. */
#ifndef NERODE_LAYOUT_DIAGRAM_FRAME_COLLISIONS_H
#define NERODE_LAYOUT_DIAGRAM_FRAME_COLLISIONS_H

#include "layout/routing/drawing.h"

enum { GROUP_PADDING = 10 };

/* How many collisions these count as. */
enum { SPOILED_TEXT = 3, BLURRED_FRAMES = 9 };

static inline bool has_frame(const PlacedGroup *group) {
    return group->box.left < group->box.right;
}

bool lies_in(const Graph *graph, uint32_t node, uint32_t group);
bool frame_cuts(Box frame, Box label);

/* The nodes of other groups, or of none, within this distance of the frame. */
size_t strangers_near(const Drawing *drawing, const PlacedGroup *frame, double reach);

/* `frames` go by the number of their group. Only those with a higher number than this one count. */
size_t collisions_of(const Drawing *drawing, const PlacedGroup *frames, const PlacedGroup *frame);

#endif
