/* What Graphviz draws for the attributes of a node or an edge. What is drawn counts, and not the
 * attribute that usually draws it. */
#ifndef NERODE_READ_DOT_LOOKS_H
#define NERODE_READ_DOT_LOOKS_H

#include "graphviz/cgraph_compat.h"
#include "read/diagram/diagram.h"

/* The node has its text. */
void take_look(DiagramNode *node, Agnode_t *source, Agsym_t *const *attributes);

typedef struct {
    bool seen;
    bool forwards, backwards; /* neither, if it has no arrowhead */
} EdgeLook;

EdgeLook look_of_edge(Agedge_t *edge, Agsym_t *const *attributes, bool has_label);

/* The attributes that those two need, for AGNODE or AGEDGE. */
Agsym_t *const *look_attributes(Arena *arena, Agraph_t *graph, int kind);

#endif
