/* What the formats that read back share: names spelled so that they survive. */
#ifndef NERODE_WRITE_DATA_STORED_H
#define NERODE_WRITE_DATA_STORED_H

#include "model/automaton.h"
#include "syntax/spelling.h"

const char **spell_all(Arena *arena, const Names *names, Spelling where);

/* Asks the processor early for the names of the targets of the moves after this one. */
void expect_targets(const Automaton *automaton, const char *const *names, const Transition *move);

/* The alphabet as a list for --alphabet. */
const char *alphabet_list(Arena *arena, const Automaton *automaton);

/* In double quotes, for Graphviz to show as it is; a line break stays one. */
void put_dot_string(Buffer *out, const char *text);

/* The two ways to part a long string, of which Graphviz leaves no trace. */
#define DOT_PLUS "\" + \""
#define DOT_CONTINUATION "\\\n"
void put_dot_string_with(Buffer *out, const char *text, const char *joint);

#endif
