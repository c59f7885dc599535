/* What the cells of the table of pairs hold, as --cells says, and the words that go with that. */
#ifndef NERODE_EXPLAIN_COMMANDS_MINIMIZE_CELLS_H
#define NERODE_EXPLAIN_COMMANDS_MINIMIZE_CELLS_H

#include "explain/explanation.h"
#include "transform/minimize/methods.h"

typedef struct {
    Phrase task, rule;      /* how to fill the table in, and how to read it */
    Phrase direct, waiting; /* why a pair is marked: by its own moves, or for another pair */
} CellWording;

CellWording cell_wording(const Explanation *explanation);

/* The cell of two states before its mark is set, and after. */
Rich unmarked_cell(const Explanation *explanation, const PairTable *table, State p, State q);
Rich marked_cell(const Explanation *explanation, const PairTable *table, State p, State q);

/* Whether the symbol tells the states apart at once, by an output or a missing move. */
bool moves_differ(const Automaton *dfa, State p, State q, Symbol symbol);

#endif
