/* How to say an automaton's transitions with few arrows, and lose none of them.
 *
 * Each state may call one of its moves "else": it stands for every symbol that has no other move
 * there. Moves that many states make alike (into a sink, round a loop, or to one busy state) become
 * rules, which are listed and not drawn. */
#ifndef NERODE_TRANSFORM_SHORTHAND_SHORTHAND_H
#define NERODE_TRANSFORM_SHORTHAND_SHORTHAND_H

#include "transform/shorthand/notation.h"

/* `duties` has one for each sorted transition. Every state that is reached keeps a drawn path from
 * the start, unless it is a sink that does not accept. */
Shorthand find_shorthand(Arena *arena, const Automaton *automaton, const Duty *duties);

#endif
