/* The labels of a diagram as state elimination rewrites them. A long one is given a name. */
#ifndef NERODE_EXPLAIN_COMMANDS_ELIMINATION_LABELS_H
#define NERODE_EXPLAIN_COMMANDS_ELIMINATION_LABELS_H

#include "explain/expression_names.h"
#include "transform/regex/to_regex.h"

typedef struct {
    Explanation *explanation;
    const Conversion *conversion;
    const Automaton *automaton;
    Diagram *diagram; /* as it stands, without emphasis but for what is hidden or gone */
    Regex *labels;    /* for each of its edges */
    Rich *names;      /* for each expression too long for an edge */
    PartNames *part_names;
    uint32_t eliminated; /* so many states are gone */
    size_t steps;
} EliminationView;

/* Makes one diagram with every edge that ever exists. Those that come later are hidden. */
void set_first_labels(EliminationView *view, const EliminationTrace *trace);

void apply_removal(EliminationView *view, const Removal *removal);

/* Its name if it has one, and otherwise the expression. */
Rich short_label(const EliminationView *view, Regex regex);

/* "R1 = ab*" if it has a name, and otherwise the expression. */
Rich defined_label(const EliminationView *view, Regex regex);

/* If not, defined_label() writes its parts by their names. */
bool is_spelled_whole(const EliminationView *view, Regex regex);

/* With the brackets that it needs beside others, or under a star. */
Rich as_factor(const EliminationView *view, Regex regex, bool starred);

/* before + in · loop* · out */
Rich rewrite_formula(const EliminationView *view, const Rewrite *rewrite, Regex loop);

/* The same with the names of its parts. */
Rich rule_formula(const Explanation *explanation);

/* "p → q" */
Rich arc_text(const EliminationView *view, State from, State to);

#endif
