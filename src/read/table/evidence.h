/* What `info` tells of how a table was understood. */
#ifndef NERODE_READ_TABLE_EVIDENCE_H
#define NERODE_READ_TABLE_EVIDENCE_H

#include "read/table/layout.h"

/* The first line of what `info` tells. */
Evidence table_format(const Reading *reading, char separator, size_t header_line);

void explain_start_row(const Reading *reading, const char *name, size_t line);

/* Tells `info` about the format, the layout and the columns. */
void explain_layout(const TableLayout *layout);

#endif
