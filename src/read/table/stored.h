/* Tables in exactly the form that nerode writes. What they mean can never change, so no rule for
 * other people's tables applies to them. */
#ifndef NERODE_READ_TABLE_STORED_H
#define NERODE_READ_TABLE_STORED_H

#include "read/reading.h"

/* Leaves an unfinished automaton in the reading. For a text of any other form it does nothing, and
 * returns false. */
bool read_stored_table(Reading *reading, const char *text);

bool is_stored_table(const Reading *reading, const char *text);

#endif
