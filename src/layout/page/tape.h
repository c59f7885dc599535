/* Setting a tape, and the path of the head under it. A long tape that is read from left to right
 * can be folded into bands. */
#ifndef NERODE_LAYOUT_PAGE_TAPE_H
#define NERODE_LAYOUT_PAGE_TAPE_H

#include "layout/page/block_form.h"

BlockForms tape_forms(const Typesetter *setter, PlacedPanel *const *panels, size_t count);
void set_tapes(const Typesetter *setter, PlacedPanel *const *panels, size_t count,
               const BlockForm *form);

#endif
