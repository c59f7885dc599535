/* Union, concatenation and star that look for a shorter way to say the same: they factor common
 * prefixes and suffixes, and rewrite stars and sums. Each call does a bounded amount of work. */
#ifndef NERODE_TRANSFORM_REGEX_REWRITE_H
#define NERODE_TRANSFORM_REGEX_REWRITE_H

#include "model/regex.h"

Regex short_union(RegexPool *pool, Regex left, Regex right);
Regex short_concat(RegexPool *pool, Regex left, Regex right);
Regex short_star(RegexPool *pool, Regex operand);

#endif
