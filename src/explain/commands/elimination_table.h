/* The rule of state elimination as a table: a row for each path through the state that goes, and a
 * column for each part of the rule, in the look that its edges have. */
#ifndef NERODE_EXPLAIN_COMMANDS_ELIMINATION_TABLE_H
#define NERODE_EXPLAIN_COMMANDS_ELIMINATION_TABLE_H

#include "explain/commands/elimination_labels.h"

/* Marks the state, and the edges that have a part in the rule. */
void mark_ways(const EliminationView *view, Diagram *diagram, const Removal *removal);

/* Before the removal is applied, the table has no new labels. After it, they have a column if there
 * is room for one. Otherwise the diagram shows them, and a table of their own defines their names.
 */
void add_rule_table(const EliminationView *view, Frame *frame, const Removal *removal,
                    bool is_applied);

/* What the names on the edges of the diagram stand for, if it has any. */
void add_name_table(const EliminationView *view, Frame *frame);

/* The heading of that table alone, as a key to the looks. */
void add_rule_key(const Explanation *explanation, Frame *frame);

#endif
