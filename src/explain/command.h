/* What a command is and can do: one row of commands.def. */
#ifndef NERODE_EXPLAIN_COMMAND_H
#define NERODE_EXPLAIN_COMMAND_H

#include "explain/phrases.h"

typedef struct Explanation Explanation;
typedef void Explainer(Explanation *explanation);

typedef enum {
    GIVES_AUTOMATON = 1 << 0,
    NEEDS_DISJOINT_SYMBOLS = 1 << 1,
    LISTS_DOCUMENTS = 1 << 2,   /* that hold several automata, instead of refusing them */
    SHOWS_DIFFERENCES = 1 << 3, /* which --brief takes for its focus */
    COMPARES_WITH_KEY = 1 << 4, /* its data are those of nerode_comparison_at() */
    LETTERS_SETS = 1 << 5       /* in the order in which its table finds them */
} Trait;

typedef struct {
    nerode_command_info info;
    Explainer *explain;
    Explainer *pose, *solve; /* NULL if it has no exercise */
    const char *options;     /* its own, as "order|simplify" */
    Phrase topic;
    unsigned traits; /* a set of Traits */
} Command;

static inline bool has_trait(const Command *command, Trait trait) {
    return (command->traits & trait) != 0;
}

#endif
