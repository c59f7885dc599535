/* Fitting a figure to its box. All that decides what gives way for the sake of legible text is
 * here: how much the figure says, how much of the box it takes, and which version of it is shown.
 */
#ifndef NERODE_LAYOUT_FIT_FIT_H
#define NERODE_LAYOUT_FIT_FIT_H

#include "layout/placed.h"

/* How much a figure has room to say. */
Detail detail_for(FitBox box);

/* Places the frames, or a version of them, and warns once of whatever is wrong with the result.
 * The box in `options` becomes the one that was used. */
const PlacedFrame *fit_figure(Arena *arena, const Frame *frames, size_t count, nerode_view view,
                              DrawOptions *options);

#endif
