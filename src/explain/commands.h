/* The commands. Each runs its algorithm, hands in the result and, if asked, tells what happened. */
#ifndef NERODE_EXPLAIN_COMMANDS_H
#define NERODE_EXPLAIN_COMMANDS_H

#include "explain/story.h"

Teller tell_draw, tell_info;
Teller tell_accessible, tell_trim, tell_minimize, tell_classes;
Teller tell_determinize, tell_remove_epsilon, tell_one_way;
Teller tell_reverse, tell_complete, tell_complement;
Teller tell_union, tell_concat, tell_star, tell_plus, tell_intersect, tell_difference;
Teller tell_to_mealy, tell_to_moore;
Teller tell_regex, tell_from_regex;
Teller tell_equiv, tell_run;

#endif
