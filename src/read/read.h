/* From bytes in any input format to a finished automaton. docs/input.md has the rules. */
#ifndef NERODE_READ_READ_H
#define NERODE_READ_READ_H

#include "model/automaton.h"
#include "model/options.h"

/* The version of what we store as DOT and JFLAP. In JSON an absent version is this one. */
#define FORMAT_VERSION "1"

/* The path "-" is standard input. The automaton keeps no pointer into the arguments. */
const Automaton *read_file(Arena *arena, const char *path, const ReadOptions *options);

/* `name` stands for the input in messages, and its extension may tell the format. */
const Automaton *read_bytes(Arena *arena, const void *bytes, size_t size, const char *name,
                            const ReadOptions *options);

/* The states in a list as given to a flag, such as "q0,{q1,q2}". One that is not there is an error
 * that names `flag` and the near ones. */
Numbers read_state_list(Arena *arena, const Automaton *automaton, const char *list,
                        const char *flag);

/* The symbols in a list as given to --alphabet, with ranges expanded. */
Strings read_symbol_list(Arena *arena, const char *list);

/* The symbols of a word as typed, whether or not the automaton knows them: its characters when
 * every symbol is one, and otherwise its parts between commas or spaces. */
Strings read_word(Arena *arena, const Automaton *automaton, const char *text);

#endif
