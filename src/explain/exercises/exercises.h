/* The views for teaching: an exercise to fill in by hand, and its solution. */
#ifndef NERODE_EXPLAIN_EXERCISES_EXERCISES_H
#define NERODE_EXPLAIN_EXERCISES_EXERCISES_H

#include "explain/explanation.h"

/* Makes the frame of the exercise or of the solution, in place of the command's own explainer. */
Explainer explain_for_teaching;

/* Adds the text of a finished frame's tables to its data. */
void record_tables(const Explanation *explanation, Frame *frame);

#endif
