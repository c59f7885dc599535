/* The colours, dashes, tooltips, links and clusters of a DOT graph. */
#ifndef NERODE_READ_DOT_STYLES_H
#define NERODE_READ_DOT_STYLES_H

#include "graphviz/cgraph_compat.h"
#include "read/diagram/diagram.h"

typedef struct DotStyles DotStyles;

/* Gives the diagram its title and its groups. `text` is the file, for the lines of messages. */
DotStyles *begin_styles(const Reading *reading, Agraph_t *graph, StateDiagram *diagram,
                        const char *text);

void take_node_style(DotStyles *styles, Agnode_t *source, DiagramNode *node);
EdgeExtra extra_of_edge(DotStyles *styles, Agedge_t *edge);

#endif
