/* The frames around groups of states. dot keeps each group together, and the frames follow from
 * where things then stand. */
#ifndef NERODE_LAYOUT_DIAGRAM_GROUPS_H
#define NERODE_LAYOUT_DIAGRAM_GROUPS_H

#include "layout/routing/drawing.h"
#include "layout/typeset.h"

enum { GROUP_PADDING = 10 };

/* Sets the labels of the groups that hold any node. */
void measure_groups(const Typesetter *setter, Graph *graph);

/* The innermost group of the node, or 0 if the graph shows none. */
uint32_t group_of_node(const Graph *graph, uint32_t node);

typedef LIST(PlacedGroup) PlacedGroups;

/* A frame that would take in another state is left out, since it would say what is not so. */
PlacedGroups frames_of_groups(const Drawing *drawing);

/* Gives a note, and returns true, if any is. */
bool note_lost_frame(const Drawing *drawing);

bool frame_cuts(Box frame, Box label);

/* Frames are drawn around the routes, so labels learn of them only afterwards. */
void move_labels_off_frames(Drawing *drawing);

#endif
