/* A table of the working is the twin of a diagram if it says all that the diagram's own table
 * would. It may say more, as the table of subsets does. */
#ifndef NERODE_EXPLAIN_ABRIDGE_TWIN_H
#define NERODE_EXPLAIN_ABRIDGE_TWIN_H

#include "explain/explanation.h"

/* Which states of a diagram the rows of a table are about. Either is NONE where there is none. */
typedef struct {
    const State *state_in;  /* for each row */
    const uint32_t *row_of; /* for each state */
} Rows;

Rows rows_of(const Explanation *explanation, const Table *table, const Diagram *diagram);

/* The working with the marks of the diagram's `own` table as well, or NULL if they are no twins. */
const Table *merged_twins(const Explanation *explanation, const Table *working, const Table *own,
                          const Diagram *diagram);

#endif
