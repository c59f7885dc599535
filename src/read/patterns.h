/* Labels that are patterns of bits. */
#ifndef NERODE_READ_PATTERNS_H
#define NERODE_READ_PATTERNS_H

#include "read/reading.h"

/* The width of the patterns, if all symbols are such and are meant so; otherwise 0. */
uint32_t width_of_patterns(const Reading *reading);

/* Takes what `bits` says in one of our files. */
void declare_bits(Reading *reading, const char *text, size_t line);

#endif
