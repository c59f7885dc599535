/* From an acceptor to a regular expression. */
#ifndef NERODE_TRANSFORM_REGEX_TO_REGEX_H
#define NERODE_TRANSFORM_REGEX_TO_REGEX_H

#include "transform/regex/eliminate.h"

typedef enum {
    SOURCE_GIVEN,
    SOURCE_MINIMAL, /* the minimal DFA, trimmed */
    SOURCE_REVERSED /* that of the reversed language, so its expression is mirrored at the end */
} RegexSource;

typedef struct {
    RegexPool *pool;
    Regex regex;
    RegexSource source;
    const Automaton *eliminated; /* the automaton that the source names */
    Framed framed;
    Numbers order;
    bool shortened;
} Conversion;

/* `order` lists the states to remove first, or is NULL for a search. With `simplify` and no order,
 * other automata for the language are tried too. The work is fixed, and never depends on a clock.
 */
Conversion to_regex(Arena *arena, const Automaton *automaton, const Numbers *order, bool simplify,
                    EliminationTrace *trace);

#endif
