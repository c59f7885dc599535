/* Setting tables. Those that take turns in one place share the widths of their columns, of
 * which they must have equally many. */
#ifndef NERODE_LAYOUT_PAGE_TABLE_H
#define NERODE_LAYOUT_PAGE_TABLE_H

#include "layout/page/block_form.h"

BlockForms table_forms(const Typesetter *setter, PlacedPanel *const *panels, size_t count);
void set_tables(const Typesetter *setter, PlacedPanel *const *panels, size_t count,
                const BlockForm *form);

/* The lines of a ruled table, in the gaps between its cells. Any other panel has none. */
typedef struct {
    Point from, to;
} TableRule;

enum { MOST_TABLE_RULES = 3 };

typedef struct {
    TableRule items[MOST_TABLE_RULES];
    size_t count;
} TableRules;

TableRules rules_of(const PlacedPanel *panel);
bool has_rule_before(const Table *table, size_t column);
bool is_in_margin(const Table *table, size_t index);

/* It only keeps the place of a row of a later step. */
bool is_hidden_row(const Table *table, size_t row);

#endif
