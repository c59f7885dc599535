/* The frames around groups of states. dot keeps each group together, and the frames follow from
 * where things then stand. */
#ifndef NERODE_LAYOUT_DIAGRAM_GROUPS_H
#define NERODE_LAYOUT_DIAGRAM_GROUPS_H

#include "layout/diagram/frame_collisions.h"
#include "layout/typeset.h"

/* Sets the labels of the groups that hold any node. */
void measure_groups(const Typesetter *setter, Graph *graph);

typedef LIST(PlacedGroup) PlacedGroups;

/* A frame that would take in another state is left out, since it would say what is not so. */
PlacedGroups frames_of_groups(const Drawing *drawing);

/* Gives a note, and returns true, if any is. */
bool note_lost_frame(const Drawing *drawing);

size_t frame_collisions(const Drawing *drawing); /* of all frames together */

/* Frames are drawn around the routes, so labels learn of them only afterwards. */
void move_labels_off_frames(Drawing *drawing);

#endif
