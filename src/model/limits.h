/* Where work is refused. docs/limits.md states each of these. */
#ifndef NERODE_MODEL_LIMITS_H
#define NERODE_MODEL_LIMITS_H

#include "base/job.h"

enum {
    LIMIT_INPUT_BYTES = 256 << 20,
    LIMIT_NESTING = 1000,        /* DOT, XML, JSON and expressions */
    LIMIT_DOT_PRODUCT = 1000000, /* edges made by statements of the form {...} -> {...} */
    LIMIT_MERMAID_LINKS = 1000000,
    LIMIT_TEX_NESTING = 50,        /* groups, macros and styles inside each other */
    LIMIT_TEX_EXPANSION = 1 << 20, /* bytes made by macros and styles, and so many more */
    LIMIT_TEX_GROWTH = 50,         /* for each byte of the document */
    DEFAULT_MAX_STATES = 2000000,
    LIMIT_SET_BYTES = 256 << 20,       /* subsets, closures and crossing sequences */
    LIMIT_TRANSITIONS = 20000000,      /* made by one construction */
    LIMIT_STEPS = 400000000,           /* of an algorithm that is quadratic or worse */
    LIMIT_PAIR_STATES = 2000,          /* in a table of all pairs */
    LIMIT_CLASSES = 200,               /* each with an expression, and a word for each pair */
    LIMIT_EXPRESSION_WIDTH = 10000000, /* symbol occurrences */
    LIMIT_EXPRESSION_BYTES = 4 << 20,  /* of one that is read */
    LIMIT_DIFF_STATES = 2000,          /* of each automaton whose states are matched */
    LIMIT_DIFF_TRANSITIONS = 50000,
    LIMIT_DIFF_SYMBOLS = 5000000, /* in all the words that reach differences */
    LIMIT_RANDOM_NFA_STATES = 10,
    LIMIT_PATTERN_BITS = 12,
    LIMIT_GROUP_NESTING = 8,
    LIMIT_GROUPS = 200,
    LIMIT_STYLED_EDGES = 20000, /* beyond which how a file draws them is not kept */
    LIMIT_PICTURE_STATES = 5000,
    LIMIT_PICTURE_EDGES = 20000,
    LIMIT_FIGURE_CELLS = 250000,   /* a table in a figure or a step */
    LIMIT_TABLE_CELLS = 100000000, /* a transition table in a file */
    LIMIT_FRAMES = 64,             /* longer sequences are grouped */
    LIMIT_STEP_DATA = 4000000,     /* names and numbers in the steps of JSON */
    LIMIT_PIXELS = 200000000,
    LIMIT_PIXEL_SIDE = 32767
};

/* Adds to a count of steps, and fails once it is past the limit. `advice` is the way out. */
static inline void spend_steps(Arena *arena, size_t *spent, size_t steps, const char *advice) {
    stop_if_cancelled(arena);
    *spent += steps;
    if (*spent > LIMIT_STEPS) {
        fail(arena, NERODE_ERROR_LIMIT, "this takes more than the limit of %d steps; %s",
             LIMIT_STEPS, advice);
    }
}

#endif
