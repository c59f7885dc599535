/* Patterns such as 1-0 or 1x0, each of which is a set of inputs. An input is a number, whose
 * highest bit is written first. */
#ifndef NERODE_SYNTAX_BIT_PATTERNS_H
#define NERODE_SYNTAX_BIT_PATTERNS_H

#include "model/automaton.h"

/* It holds only 0, 1 and the signs for either, and is not empty. */
bool is_bit_pattern(const char *text);
bool has_free_bits(const char *text);

/* In ascending order. The pattern has at most LIMIT_PATTERN_BITS. */
Numbers members_of_pattern(Arena *arena, const char *pattern);

/* Every input of so many bits, so that the number of each is its value. */
Names alphabet_of_bits(Arena *arena, uint32_t bits);

/* The symbols that a name stands for: itself, or the members of a pattern. None if it is neither.
 */
Numbers symbols_named(Arena *arena, const Automaton *automaton, const char *name);

/* A few patterns that together are just these symbols, but for ε. The automaton has a
 * pattern_width(). */
Strings covering_patterns(Arena *arena, const Automaton *automaton, const Symbol *symbols,
                          size_t count);

#endif
