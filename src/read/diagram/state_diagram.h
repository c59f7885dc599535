/* A state diagram as a person sees it, in DOT or any other language for graphs: its visible
 * arrows, and the look and text of its nodes. */
#ifndef NERODE_READ_DIAGRAM_STATE_DIAGRAM_H
#define NERODE_READ_DIAGRAM_STATE_DIAGRAM_H

#include "base/buffer.h"

typedef enum { NODE_STATE, NODE_START_MARKER, NODE_FINAL_MARKER, NODE_DECORATION } NodeRole;

typedef struct {
    const char *id, *text;
    uint32_t line;      /* where it first stands, or 0 if that is not known */
    bool has_label : 1; /* one of its own, rather than its ID */
    bool invisible : 1, point : 1, word : 1, bold : 1;
    bool double_outline : 1, declared_start : 1;
    bool declared_state : 1; /* no marker, whatever it looks like */
    bool entered : 1, left : 1, labelled_in : 1, labelled_out : 1;
    NodeRole role;
} DiagramNode;

typedef struct {
    const char *text; /* plain, with \n between its lines */
    size_t line;      /* where it first stands, or 0 if that is not known */
    bool html;
    bool ends_in_space; /* before it was trimmed */
    bool on_transition; /* as opposed to only on a marker's arrow */
} DiagramLabel;

typedef struct {
    uint32_t from, to, label, order;
} DiagramEdge;

typedef struct {
    LIST(DiagramNode) nodes;
    LIST(DiagramEdge) edges; /* in file order */
    LIST(DiagramLabel) labels;
    bool ours;   /* written by nerode, so a node's label may be in quotes */
    bool strict; /* Graphviz would draw only one of several parallel edges */
    size_t clusters;
} StateDiagram;

#endif
