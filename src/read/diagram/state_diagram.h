/* A state diagram as a person sees it, in DOT or any other language for graphs: its visible
 * arrows, and the look and text of its nodes. */
#ifndef NERODE_READ_DIAGRAM_STATE_DIAGRAM_H
#define NERODE_READ_DIAGRAM_STATE_DIAGRAM_H

#include "model/style.h"

typedef enum { NODE_STATE, NODE_START_MARKER, NODE_FINAL_MARKER, NODE_DECORATION } NodeRole;

typedef struct {
    const char *id, *text;
    uint32_t line;      /* where it first stands, or 0 if that is not known */
    bool has_label : 1; /* one of its own, rather than its ID */
    bool invisible : 1, point : 1, word : 1, bold : 1;
    bool double_outline : 1, declared_start : 1;
    bool declared_state : 1; /* no marker, whatever it looks like */
    bool named_start : 1;    /* only its name declared it the start */
    bool is_junction : 1;    /* arrows passed through it, and are now joined */
    bool entered : 1, left : 1, labelled_in : 1, labelled_out : 1;
    NodeRole role;
    uint32_t group;           /* the innermost, or 0 */
    const AuthorStyle *style; /* or NULL */
    const char *fields; /* lines of its record that neither its text nor an arrow shows; or NULL */
    const char *shown;  /* in a file of ours, its text with the author's line breaks; or NULL */
} DiagramNode;

typedef struct {
    const char *text; /* plain, with \n between its lines */
    size_t line;      /* where it first stands, or 0 if that is not known */
    bool html;
    bool ends_in_space;       /* before it was trimmed */
    bool on_transition;       /* as opposed to only on a marker's arrow */
    const WrittenMove *moves; /* once it is read, in a diagram whose drawing is kept */
    size_t move_count;
} DiagramLabel;

typedef struct {
    uint32_t from, to, label, order;
    uint32_t line;  /* or 0 */
    uint32_t extra; /* its place among the diagram's `extras`, from 1; or 0 */
} DiagramEdge;

/* What only some edges have. */
typedef struct {
    const AuthorStyle *style;      /* or NULL */
    uint32_t from_group, to_group; /* at whose frame it begins or ends, or 0 */
    bool as_written;               /* in a file of ours, its label is still the author's */
    const char *shown;             /* there, the label with the author's line breaks; or NULL */
} EdgeExtra;

typedef struct {
    LIST(DiagramNode) nodes;
    LIST(DiagramEdge) edges; /* in file order */
    LIST(DiagramLabel) labels;
    bool ours;   /* written by nerode, so a node's label may be in quotes */
    bool strict; /* Graphviz would draw only one of several parallel edges */
    size_t clusters;
    LIST(EdgeExtra) extras;
    LIST(StateGroup) groups;
    const char *title; /* or NULL */
    bool is_flat;
    bool lost_group;    /* to a limit */
    bool leaves_groups; /* an arrow began at a frame */
} StateDiagram;

static inline EdgeExtra extra_of(const StateDiagram *diagram, const DiagramEdge *edge) {
    return edge->extra > 0 ? diagram->extras.items[edge->extra - 1] : (EdgeExtra){0};
}

#endif
