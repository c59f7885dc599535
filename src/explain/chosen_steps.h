/* The steps that --only names. */
#ifndef NERODE_EXPLAIN_CHOSEN_STEPS_H
#define NERODE_EXPLAIN_CHOSEN_STEPS_H

#include "base/names.h"

/* Their indices in rising order, from a list such as "2,4-6". Fails unless all are among `count`.
 */
Numbers chosen_steps(Arena *arena, const char *list, size_t count);

#endif
