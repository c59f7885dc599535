/* From bytes in any input format to a finished automaton. docs/input.md has the rules. */
#ifndef NERODE_READ_READ_H
#define NERODE_READ_READ_H

#include "model/contents.h"
#include "model/options.h"

/* The path "-" is standard input. The automaton keeps no pointer into the arguments. */
const Automaton *read_file(Arena *arena, const char *path, const ReadOptions *options);

/* For a document that holds several automata, of which none is picked, returns NULL and fills in
 * `contents`. If that is NULL too, it fails as read_file() does. */
const Automaton *read_or_list_file(Arena *arena, const char *path, const ReadOptions *options,
                                   Contents *contents);

/* `name` stands for the input in messages, and its extension may tell the format. */
const Automaton *read_bytes(Arena *arena, const void *bytes, size_t size, const char *name,
                            const ReadOptions *options);

#endif
