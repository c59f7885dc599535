/* Puts neighbouring diagrams on one line, so that the same states are easy to find in each. */
#ifndef NERODE_LAYOUT_PAGE_LEVEL_H
#define NERODE_LAYOUT_PAGE_LEVEL_H

#include "layout/page/page.h"

/* Empty room to add at both ends of a diagram. */
typedef struct {
    Block *block;
    Axis axis;
    double before, after;
} Padding;

typedef LIST(Padding) Paddings;

/* Where a diagram has no room to get in line: what its leader must gain to make that room. */
Paddings paddings_to_level(Page *page);

/* Negative lengths take a padding off again. */
void pad_diagram(Padding padding);

/* Changes starts only within the room that each block has. */
void level_diagrams(Page *page);

/* The height of the line on which two diagrams have their start states. NAN if they share none, or
 * it is far from `middle`. */
double shared_start_line(const Page *page, const Block *left, const Block *right, double middle);

#endif
