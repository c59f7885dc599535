/* Setting tables. Those that take turns in one place share the widths of their columns, of
 * which they must have equally many. */
#ifndef NERODE_LAYOUT_PAGE_TABLE_H
#define NERODE_LAYOUT_PAGE_TABLE_H

#include "layout/page/block_form.h"

BlockForms table_forms(const Typesetter *setter, PlacedPanel *const *panels, size_t count);
void set_tables(const Typesetter *setter, PlacedPanel *const *panels, size_t count,
                const BlockForm *form);

#endif
