/* Labels that are built from other symbols: a+b, {a,b}, [^a], ab*. What they mean depends on the
 * alphabet, so they are first read as symbols, and looked at again when it is known. */
#ifndef NERODE_READ_COMPOUND_LABELS_H
#define NERODE_READ_COMPOUND_LABELS_H

#include "read/reading.h"

/* Replaces them by the symbols that they stand for, and warns of doubts. */
void resolve_compound_labels(const Reading *reading);

#endif
