/* The panels of a tikzpicture. */
#ifndef NERODE_WRITE_TIKZ_PANELS_H
#define NERODE_WRITE_TIKZ_PANELS_H

#include "write/tikz/pen.h"

/* The usual distance of a loop's control points from its state, in units. */
enum { USUAL_LOOP_REACH = 36 };

void put_tikz_diagram(Pen *pen, const PlacedPanel *panel);
void put_tikz_table(Pen *pen, const PlacedPanel *panel);
void put_tikz_tape(Pen *pen, const PlacedPanel *panel);

/* The edges of a diagram whose nodes have these names. */
void put_tikz_edges(Pen *pen, const PlacedPanel *panel, const char *const *names);

#endif
