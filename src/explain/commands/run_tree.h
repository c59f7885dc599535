/* The tree of all runs of an NFA on a word. Each position in the word is a column. */
#ifndef NERODE_EXPLAIN_COMMANDS_RUN_TREE_H
#define NERODE_EXPLAIN_COMMANDS_RUN_TREE_H

#include "explain/commands/word_run.h"

/* NULL if the automaton has no choices, or the tree would be too large. */
const Diagram *tree_of_runs(const Explanation *explanation, const WordRun *word_run);

/* The states, from position `first` up to `end`, in which a branch has no move on the next symbol.
 */
Numbers dead_ends(const Explanation *explanation, const WordRun *word_run, size_t first,
                  size_t end);

typedef enum {
    LIGHT_CURRENT_STATES,
    LIGHT_ACCEPTING_PATH /* only at the end of an accepted word */
} TreeLight;

/* Shows the tree up to `position`. */
void add_tree(const Explanation *explanation, Frame *frame, const WordRun *word_run,
              const Diagram *tree, size_t position, TreeLight light);

#endif
