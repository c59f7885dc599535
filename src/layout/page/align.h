/* Lines up a sign such as ⟹ with the panels that it joins. */
#ifndef NERODE_LAYOUT_PAGE_ALIGN_H
#define NERODE_LAYOUT_PAGE_ALIGN_H

#include "layout/page/page.h"

/* Changes starts only within the room that each block has. */
void align_all_signs(Page *page);

#endif
