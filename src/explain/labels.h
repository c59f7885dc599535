/* Lists of symbols with their runs as ranges, for edges and for the columns of tables. */
#ifndef NERODE_EXPLAIN_LABELS_H
#define NERODE_EXPLAIN_LABELS_H

#include "explain/explanation.h"
#include "syntax/written.h"

/* An item for each symbol or range, in the order given. */
Strings symbol_items(const Explanation *explanation, const Automaton *automaton,
                     const Numbers *symbols);

/* "0–9, a, b", in the order given. */
Rich symbols_text(const Explanation *explanation, const Automaton *automaton,
                  const Numbers *symbols);

/* What stands between an input and its output. No line breaks there. */
Rich slash_text(const Explanation *explanation, const Automaton *automaton);

/* Adds lines such as "a, b/x", which do not wrap: inputs that would make a long line are spread
 * over several, each with the output. */
void add_output_lines(const Explanation *explanation, Strings *lines, const Strings *inputs,
                      Rich slash, Rich output);

/* What the labels of one automaton share. */
typedef struct {
    const Explanation *explanation;
    const Automaton *automaton;
    const Symbol *in_order; /* the symbols in dictionary order */
    const uint32_t *place;  /* of each symbol in that order */
    Rich slash;
    /* Or NULL: the set of the symbols that a mark is about, beside which the others are quiet. */
    const Numbers *marked;
} Labeller;

Labeller labeller_of(const Explanation *explanation, const Automaton *automaton);

/* Puts symbols in dictionary order, with ε last. */
void sort_symbols(const Labeller *labeller, Numbers *symbols);

/* The moves are between one pair of states, and sorted by output. Inputs that share an output
 * share a line. Moves that the author wrote in another way are shown as they were written. */
Rich label_of(const Labeller *labeller, Moves moves);
Rich label_of_strand(const Labeller *labeller, const Strand *strand);

#endif
