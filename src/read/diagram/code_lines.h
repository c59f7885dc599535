/* Labels whose lines are a piece of a program rather than a list of symbols. */
#ifndef NERODE_READ_DIAGRAM_CODE_LINES_H
#define NERODE_READ_DIAGRAM_CODE_LINES_H

#include "base/buffer.h"

/* A call, an assignment, a line that ends in a semicolon, or a guard in brackets. */
bool looks_like_statement(Arena *arena, const char *line);

/* It begins with entry/, exit/ or do/, as in a statechart. */
bool is_state_action(Arena *arena, const char *line);

/* Cases of one thing, as x=0 above x=1 or send(a) above send(b). There is at least one line. */
bool are_alternatives(const Strings *lines);

#endif
