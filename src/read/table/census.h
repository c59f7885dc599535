/* How many of a column's cells can be read in each way. */
#ifndef NERODE_READ_TABLE_CENSUS_H
#define NERODE_READ_TABLE_CENSUS_H

#include "read/table/layout.h"

typedef struct {
    size_t cells;
    size_t filled; /* not "no move" */
    size_t sets, slash_pairs, comma_pairs, directions, triples;
    size_t known; /* as a set or a pair */
    size_t answers, yeses, marks, prose;
} Census;

Census take_census(TableLayout *layout, size_t column);

#endif
