/* The empty box in which the answer to an exercise is drawn. Writers see a table of one cell. */
#ifndef NERODE_LAYOUT_PAGE_ROOM_TO_DRAW_H
#define NERODE_LAYOUT_PAGE_ROOM_TO_DRAW_H

#include "layout/page/block_form.h"

/* A copy of a frame that has something `to_draw`, with the box as its last panel. */
const Frame *with_room_to_draw(Arena *arena, const Frame *frame);

bool is_room_to_draw(const Panel *panel);

/* From wide to narrow. */
BlockForms room_to_draw_forms(Arena *arena, const Panel *panel);

/* With its top left corner at the origin. */
void set_room_to_draw(const Typesetter *setter, PlacedPanel *panel, Size size);

#endif
