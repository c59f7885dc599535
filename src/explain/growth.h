/* The steps of a construction that works through the result's states in order and gives each its
 * moves: the table grows row by row beside the inputs and the result. */
#ifndef NERODE_EXPLAIN_GROWTH_H
#define NERODE_EXPLAIN_GROWTH_H

#include "explain/story.h"

typedef struct Growth Growth;

struct Growth {
    const Diagram *inputs[2]; /* the second may be NULL */
    Derived result;
    const Diagram *diagram; /* of the result */
    bool all_known;         /* its states are there from the start, rather than found on the way */
    /* What a row's frame lights up in the inputs, if not the state's origin. */
    const Numbers *lit;
    /* The sentence for a row, if not "on a it goes to ...". */
    Rich (*row_sentence)(const Story *story, const Growth *growth, State row);
    const void *data;
};

/* Each returns its frame for the caller's sentences. */
Frame *add_growth_start(Story *story, const Growth *growth, Rich title);
Frame *add_growth_end(Story *story, const Growth *growth, Rich title);
void add_growth_rows(Story *story, const Growth *growth);

/* "From p, a leads to q and b leads to r." */
Rich moves_sentence(const Story *story, const Automaton *automaton, State from);

#endif
