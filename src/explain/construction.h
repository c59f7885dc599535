/* The steps of a construction that works through the result's states in order and gives each its
 * moves: the table grows row by row beside the inputs and the result. */
#ifndef NERODE_EXPLAIN_CONSTRUCTION_H
#define NERODE_EXPLAIN_CONSTRUCTION_H

#include "explain/explanation.h"

typedef struct {
    const Automaton *automaton;
    const Diagram *diagram;
} ConstructionInput;

typedef struct Construction Construction;

struct Construction {
    ConstructionInput inputs[2]; /* the second may be empty */
    const char *sign;            /* between two inputs */
    Derived result;
    const Automaton *shown; /* the result under the names that the figures use, if those differ */
    const Diagram *diagram; /* of the result */
    bool all_known;         /* its states are there from the start, rather than found on the way */
    /* Or NULL: the state of each row, where all are known and `table` is NULL. */
    const State *order;
    /* The finished table, if it is not the result's transition table. Row q + 1 is state q, whose
     * first `naming_columns` cells are filled in as soon as it is found. */
    const Table *table;
    size_t naming_columns;
    /* For each row, the closure that its moves start from, if that is not the state's origin. */
    const Numbers *closures;
    /* The sentence for a row, if it is not moves_sentence(). */
    Rich (*row_sentence)(const Explanation *explanation, const Construction *construction,
                         State row);
    const void *data; /* for `row_sentence` */
};

/* Each returns its frame for the caller's sentences. */
Frame *add_construction_start(Explanation *explanation, const Construction *construction,
                              Rich title);
Frame *add_construction_end(Explanation *explanation, const Construction *construction, Rich title);
void add_construction_rows(Explanation *explanation, const Construction *construction);

#endif
