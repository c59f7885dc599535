/* The widths of the commonest characters in the default font. Loading the system's fonts takes as
 * long as laying out a small figure, and most figures need no other characters. */
#ifndef NERODE_LAYOUT_USUAL_WIDTHS_H
#define NERODE_LAYOUT_USUAL_WIDTHS_H

#include <stdbool.h>
#include <stdint.h>

/* In ems, or 0 for any other character. */
double usual_width(uint32_t point, bool bold);

#endif
