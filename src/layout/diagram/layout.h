/* The layout of diagrams, as the page sees it: each can be had in a few proportions, and the page
 * picks those that suit its box. Diagrams with one base share a layout, so that nothing moves. */
#ifndef NERODE_LAYOUT_DIAGRAM_LAYOUT_H
#define NERODE_LAYOUT_DIAGRAM_LAYOUT_H

#include "layout/diagram/sizes.h"
#include "layout/typeset.h"

typedef struct LayoutStore LayoutStore;
typedef struct DiagramLayout DiagramLayout;
typedef LIST(DiagramLayout *) DiagramLayouts;

/* One layout for each base among these panels. Their texts are set, but nothing is placed yet. */
DiagramLayouts begin_diagram_layouts(const Typesetter *setter, LayoutStore *store,
                                     PlacedPanel *const *panels, size_t count);

DiagramLayout *layout_of(const DiagramLayouts *layouts, const Diagram *diagram);

/* The room beyond which its text would get small, if that is known before any footprint is. */
void set_diagram_room(DiagramLayout *layout, Size room);

/* Worked out when it is first asked for, so ask only for what might be chosen. A diagram that is
 * `like` another follows that one's placement of the same proportion. */
Footprint diagram_footprint(DiagramLayout *layout, Proportion proportion);

/* Fills in all panels of the base, each with its top left corner at the origin. Where `room` is
 * larger than the footprint, a tight placement may spread out, but never beyond the room. */
void place_diagram(DiagramLayout *layout, Proportion proportion, Size room);

/* Once all are placed: if a diagram has the placement of another but stands closer, places it again
 * with that one's spacing, provided that this fits the room. Returns whether it did. */
bool space_like_twin(DiagramLayout *layout, const DiagramLayout *other, Size room);

/* Once all are placed: warns of the first thing that hints put on top of another, or else notes the
 * first edge that found no way round a node. */
void warn_of_obstacles(const DiagramLayouts *layouts);

#endif
