/* The box that a figure is arranged for, and what a figure adds around its blocks. */
#ifndef NERODE_LAYOUT_PAGE_BOX_H
#define NERODE_LAYOUT_PAGE_BOX_H

#include "layout/fit/legibility.h"
#include "layout/page/storyboard.h"

typedef struct {
    Size size;                /* in points */
    double normal_scale;      /* at which text has its normal size */
    const BlockForms *titles; /* of the title, if it stands in the box */
    Size margin;              /* in units, where space is short */
    Legibility text;
    bool part_of_page, any_height; /* as in FitBox */
    bool stacks_steps;             /* as are_steps_on_paper() says */
    bool given;                    /* otherwise the figure is only shaped as if for this box */
} PageBox;

/* In units: what parts the title of a step on paper from the step before. */
enum { MARGIN_OVER_STEP = 14 };

/* They stand one below another amid prose, where others take turns in one place. */
bool are_steps_on_paper(const Storyboard *board);

PageBox page_box_of(const Storyboard *board);

/* The blocks with the title above them and the margins around. */
typedef struct {
    Size size;
    Box body;
    double scale;
    double cost; /* of the title's form */
} Framing;

/* `air` has the factors on the margins, across and down. The title takes its best form. */
Framing frame_body(const PageBox *box, Size body, Size air);

#endif
