/* Short names for states that are long sets, with a legend, for figures that must fit a box. */
#ifndef NERODE_EXPLAIN_NAMES_SET_NAMES_H
#define NERODE_EXPLAIN_NAMES_SET_NAMES_H

#include "explain/frame.h"

/* A copy of finished frames in which each such state is called A, B, C, wherever it is named. NULL
 * if there is none, or if --omit leaves no place for a legend. */
const Frame *with_letters_for_sets(Arena *arena, const Frame *frames, size_t count,
                                   const DrawOptions *options);

#endif
