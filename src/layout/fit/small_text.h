/* The warning about text that is too small to read, with what would help. */
#ifndef NERODE_LAYOUT_FIT_SMALL_TEXT_H
#define NERODE_LAYOUT_FIT_SMALL_TEXT_H

#include "layout/placed.h"

/* Takes any frame of a sequence. Without a box there is nothing to warn of. */
void warn_if_text_is_small(Arena *arena, const PlacedFrame *placed);

#endif
