/* The views for teaching: an exercise to fill in by hand, and its solution. */
#ifndef NERODE_EXPLAIN_EXERCISES_EXERCISES_H
#define NERODE_EXPLAIN_EXERCISES_EXERCISES_H

#include "explain/explanation.h"

/* Fails, listing the commands that have this view, if it is for teaching and the command lacks it.
 */
void require_view_of(Arena *arena, const char *command, nerode_view view);

/* Makes the frame of the exercise or of the solution, in place of the command's own explainer. */
Explainer explain_for_teaching;

/* Adds the text of a finished frame's tables to its data. */
void record_tables(const Explanation *explanation, Frame *frame);

#endif
