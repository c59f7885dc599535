/* From a storyboard to its page: the composition, the air, and the start of each block. */
#ifndef NERODE_LAYOUT_PAGE_PAGE_SETUP_H
#define NERODE_LAYOUT_PAGE_PAGE_SETUP_H

#include "layout/page/page.h"

/* It places the diagrams within their panels, since their sizes depend on the room they get. */
Page page_for(const Storyboard *board);

#endif
