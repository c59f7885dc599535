/* A series of stages is set like a comic strip: its rows are divided into cells, each of which has
 * a heading at its corner, from which a rule runs on. */
#ifndef NERODE_LAYOUT_PAGE_STRIP_H
#define NERODE_LAYOUT_PAGE_STRIP_H

#include "layout/page/page.h"

/* Moves the panels of the scene, which have their places, into their cells. */
void divide_into_cells(const Page *page, const Scene *scene);

/* The ends of that rule, as a box without height. It has no width if there is none. */
Box rule_of_heading(const PlacedPanel *panel);

#endif
