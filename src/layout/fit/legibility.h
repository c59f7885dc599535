/* The one table of the sizes at which text can be read. All are in points. */
#ifndef NERODE_LAYOUT_FIT_LEGIBILITY_H
#define NERODE_LAYOUT_FIT_LEGIBILITY_H

#include "model/options.h"

typedef struct {
    double least;       /* under this there is a warning */
    double advised;     /* what the advice of that warning aims at */
    double legible;     /* under this, little matters but to make the text larger */
    double aimed;       /* for which the room of a diagram is measured: a little over that */
    double comfortable; /* under this it is worth giving up air */
} Legibility;

/* Paper is told by its upright shape. */
static inline bool is_paper(FitBox box) {
    return (box.height > box.width && !box.any_height) || box.part_of_page;
}

static inline Legibility legibility_in(FitBox box) {
    const Legibility on_a_slide = {6, 7, 7.2, 7.7, 8.5};
    const Legibility on_paper = {6, 7, 8, 8.4, 8.5};
    const Legibility in_a_column = {6, 7, 8.5, 9, 9.5};
    return box.any_height ? in_a_column : is_paper(box) ? on_paper : on_a_slide;
}

/* A slide's box is shown at least this much larger in a window of 1280 by 720 pixels. */
static inline double magnification_of(FitBox box) {
    const double on_screen = 1.9;
    return box.on_screen ? on_screen : 1;
}

#endif
