/* What a command is and can do: one row of commands.def. */
#ifndef NERODE_EXPLAIN_COMMAND_H
#define NERODE_EXPLAIN_COMMAND_H

#include "explain/phrases.h"

typedef struct Explanation Explanation;
typedef void Explainer(Explanation *explanation);

typedef enum {
    /* Its plain result. With none of these, that is a figure with words like any other view. */
    GIVES_AUTOMATON = 1 << 0,
    GIVES_EXPRESSION = 1 << 1,
    ANSWERS_IN_WORDS = 1 << 2,
    DESCRIBES_INPUT = 1 << 3, /* which it hands on, with words among its data */

    NEEDS_DISJOINT_SYMBOLS = 1 << 4,
    LISTS_DOCUMENTS = 1 << 5,   /* that hold several automata, instead of refusing them */
    SHOWS_DIFFERENCES = 1 << 6, /* which --brief takes for its focus */
    COMPARES_WITH_KEY = 1 << 7, /* its data are those of nerode_comparison_at() */
    TAKES_EACH_ALONE = 1 << 8,  /* a file that cannot be read does not stop it */
    TAKES_ABSENT_FILE = 1 << 9,
    CHANGES_NOTHING = 1 << 10 /* its result is its input */
} Trait;

typedef struct {
    nerode_command_info info;
    Explainer *explain;
    Explainer *pose, *solve; /* NULL if it has no exercise */
    const char *options;     /* its own, as "order|simplify" */
    const char *methods;     /* the choices of --algorithm that are its own, or NULL */
    Phrase topic;
    unsigned traits; /* a set of Traits */
} Command;

static inline bool has_trait(const Command *command, Trait trait) {
    return (command->traits & trait) != 0;
}

#endif
