/* The states that a table's rows are for, and which of them a cell names. */
#ifndef NERODE_READ_TABLE_ROW_NAMES_H
#define NERODE_READ_TABLE_ROW_NAMES_H

#include "model/automaton.h"

/* Another way to write a name: without its spaces, subscripts and brackets, or only a part. */
typedef struct {
    State state; /* NONE if it fits several */
    bool partial;
} Alias;

/* Start one with the two arenas. */
typedef struct {
    Arena *scratch;
    Names names;
    bool has_sets;    /* a name such as {p,q} */
    Names quoted;     /* names that stood in quotes, so that only a cell in quotes means them */
    uint32_t aliased; /* how many names have their aliases, which are made when one is needed */
    Names alias_keys;
    LIST(Alias) aliases;
} RowNames;

/* `name` has no marks, but may be in quotes. */
State add_row_name(RowNames *names, const char *name);

/* The state of exactly this name, or NONE. */
State find_row_name(const RowNames *names, const char *cell);

typedef struct {
    State state;        /* NONE if no row has the name */
    const char *name;   /* as written */
    const char *output; /* NULL if there is none */
} Target;

typedef LIST(Target) Targets;

/* Replaces `targets` by those of a cell such as "p", "{p,q}" or "-". */
void parse_targets(RowNames *names, const char *cell, Targets *targets);

/* The same for a cell such as "p/0", "(p,0)" or "{p/0,q/1}". */
void parse_pairs(RowNames *names, const char *cell, Targets *targets);

bool all_have_rows(const Targets *targets);

/* What stands between the two `brackets`, or else the cell itself. */
const char *inside_brackets(Arena *arena, const char *cell, const char *brackets);

#endif
