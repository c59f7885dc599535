/* --as table and --as both: transition tables in place of diagrams, or beside them. */
#ifndef NERODE_EXPLAIN_ABRIDGE_TABULATE_H
#define NERODE_EXPLAIN_ABRIDGE_TABULATE_H

#include "explain/abridge/family.h"

/* `families` is NULL, or says which states are in view, and so have a row. */
void tabulate_frames(Explanation *explanation, const Families *families);

#endif
