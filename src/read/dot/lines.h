/* Where things stand in DOT that libcgraph has parsed, for messages. It keeps no lines itself. */
#ifndef NERODE_READ_DOT_LINES_H
#define NERODE_READ_DOT_LINES_H

#include "read/dot/graph.h"

/* Gives each node, label and edge the line on which it first stands. */
void find_lines(Arena *arena, const char *text, DotDiagram *found);

#endif
