/* Frames: what a figure shows, without positions, colours or a format. Every algorithm produces
 * them and every format consumes them, so neither knows the other. */
#ifndef NERODE_EXPLAIN_FRAME_H
#define NERODE_EXPLAIN_FRAME_H

#include "base/value.h"
#include "model/automaton.h"
#include "model/options.h"
#include "syntax/rich.h"

/* How much a figure says. Its steps are the same in each. */
typedef enum {
    DETAIL_FULL,
    DETAIL_CONCISE, /* the same facts in fewer characters */
    DETAIL_TERSE    /* and fewer examples, rows and tables */
} Detail;

typedef enum {
    EMPHASIS_NONE,
    EMPHASIS_FOCUS,   /* what this step is looking at */
    EMPHASIS_NEW,     /* just added or rewritten */
    EMPHASIS_REMOVED, /* a ghost: gone, or about to go */
    EMPHASIS_FAINT,   /* there, but beside the point or not reached yet */
    EMPHASIS_HIDDEN,  /* not drawn, though it keeps its place */
    /* Where two automata are laid over each other: */
    EMPHASIS_SHARED,
    EMPHASIS_ONLY_FIRST,
    EMPHASIS_ONLY_SECOND,
    EMPHASIS_CHANGED, /* a state of both, with other marks in each */
    /* The author's highlight, in a figure whose steps have a focus of their own. */
    EMPHASIS_HIGHLIGHT,
    /* The parts of a way through a state that is in focus: */
    EMPHASIS_WAY_IN,
    EMPHASIS_WAY_OUT,
    EMPHASIS_BYPASS /* the edge that already leads past it */
} Emphasis;

typedef struct {
    Emphasis emphasis;
    uint32_t group; /* a class or an operand, from 1, with one colour everywhere; 0 for none */
    const AuthorStyle *style; /* or NULL */
} Role;

typedef struct {
    Rich label;
    Rich output;                    /* a Moore output, set under a rule inside the node; or NULL */
    Rich note;                      /* a small tag beside the node, such as its class; or NULL */
    Rich start_caption;             /* before its start arrow; or NULL */
    const AuthorStyle *start_style; /* of that arrow; or NULL */
    bool initial, accepting;
    bool start_unseen;  /* it is initial, but its arrow is not drawn */
    bool keeps_lines;   /* as in Edge */
    bool borrows_place; /* its start arrow stands where a hidden edge comes in, and needs no room */
    bool stub;          /* no state, but bare text that says where an arrow comes from or leads */
    bool pending;       /* it only keeps the place of a state that a later step will make */
    Role role;
    uint32_t column; /* in a DIAGRAM_TREE only */
} Node;

/* Sorted by their nodes. An ordered pair of nodes has one, except where its symbols have different
 * roles, as when two automata are laid over each other. A line break in the label is kept. */
typedef struct {
    uint32_t from, to;
    Rich label;
    Role role;
    Moves moves;           /* those of the diagram's subject that the label shows */
    const Numbers *marked; /* the set of the symbols that its role is about, or NULL for all */
    /* For recognizing structure: bit (a symbol's place in dictionary order) % EPSILON_BIT for each
     * of its symbols, and EPSILON_BIT for ε. */
    uint64_t inputs;
    bool keeps_lines; /* the author broke the label into lines, which may then be longer */
} Edge;

enum { EPSILON_BIT = 63 };

typedef enum {
    DIAGRAM_AUTOMATON,
    DIAGRAM_REWRITTEN, /* edges come and go: nodes stay put, but each frame is routed anew */
    DIAGRAM_STAGE, /* one of a series: arranged like the one before, in no more room than it needs
                    */
    /* Edges lead from parents to children, in order. A child is in the column after its parent's,
     * or in the same one. */
    DIAGRAM_TREE
} DiagramKind;

typedef struct Diagram Diagram;

struct Diagram {
    DiagramKind kind;
    LIST(Node) nodes;
    LIST(Edge) edges;
    const Automaton *subject; /* node q is its state q; or NULL if the diagram is not just that */
    /* Or NULL: the diagram that this is a part of, and for each of its nodes the one here or NONE.
     */
    const Diagram *uncropped;
    const uint32_t *kept_as;
    /* Diagrams with one `base` (the first is its own) have the same nodes and the same edges in the
     * same order, and differ in labels and roles. They are laid out once, so that nothing moves. */
    const Diagram *base;
    /* On a base, or NULL: another base whose arrangement to follow, and for each node here the
     * nodes there that it stands for. The nodes of `also_like`, a second base or NULL, are numbered
     * after those of `like`. Numbers beyond these are passed over. */
    const Diagram *like, *also_like;
    Groups counterparts;
    bool product; /* a node stands for a node of `like` and, if it has two, one of `also_like` */
    Rich widest_name; /* or NULL: of a state that is gone, which the others are still shaped for */
    const Hints *hints; /* on a base: the author's, by node; or NULL */
};

typedef struct {
    Rich text; /* NULL where the table has no cell, as above the diagonal of a triangle */
    Role role;
    bool is_open; /* it is still to be decided, and looks like an empty one */
} Cell;

typedef struct {
    size_t rows, columns;
    size_t header_rows, header_columns;
    bool flush_left; /* body cells hold formulas or sentences, and may wrap */
    bool legend;     /* it explains a diagram, and is set compactly */
    bool own_widths; /* its columns are no wider for those of the same table in other steps */
    bool triangular; /* it has a cell for each pair */
    /* It is set as books set a transition table: rules part its headers from its cells, and its
     * first column is a margin for → and *. */
    bool ruled;
    size_t output_column; /* of a ruled table, which another rule sets apart; or 0 */
    Cell *cells;          /* row by row */
    /* Or NULL: the automaton whose states head the rows, in its order. */
    const Automaton *subject;
    /* Or NULL: the automaton whose symbol a heads column a + 1. */
    const Automaton *alphabet;
    /* Or NULL: for each column, how many handwritten characters its empty cells have room for. */
    const size_t *room;
} Table;

typedef struct {
    /* The cell under the head: -1 is off the left end, the cell count is off the right. */
    ptrdiff_t position;
    Rich state;
    Role role;
} Visit;

typedef enum {
    HEAD_ON_CELLS, /* it may turn, so a state stands under the cell that it is about to read */
    /* It only moves right. A state stands before its cell, and a move passes under what it reads.
     */
    HEAD_BETWEEN_CELLS
} HeadPlace;

/* A word on a tape. Under it runs the path of the head, which drops a row at each turn. */
typedef struct {
    LIST(Cell) cells;
    LIST(Visit) visits;
    LIST(Cell) outputs;     /* none, or a row under the cells: what each one gave */
    bool outputs_of_states; /* each output is that of a visit instead */
    HeadPlace head;
} Tape;

typedef enum {
    PANEL_DIAGRAM,
    PANEL_TABLE,
    PANEL_TAPE,
    PANEL_FORMULA, /* larger than prose; wraps at its breaks */
    PANEL_SIGN /* one character between two panels: ⟹ (turns when they stack), ≡, ≢, ∪, ... */
} PanelKind;

typedef struct {
    PanelKind kind;
    unsigned parts; /* the FigureParts that it belongs to: omitting any of them omits it */
    Rich heading;   /* or NULL */
    Rich summary;   /* for those who cannot see it, if the frame's title does not do; or NULL */
    const Diagram *diagram;
    const Tape *tape;
    /* For a diagram or a tape: what stands in for it where nothing can be drawn, or NULL. */
    const Table *table;
    Rich text;  /* of a formula or a sign */
    bool boxed; /* a formula is the answer that ends a working */
} Panel;

typedef struct Frame Frame;

struct Frame {
    /* From 1, among all the frames of its report, once that is finished. */
    size_t number;
    Rich title;    /* NULL on a plain result */
    Rich sentence; /* paragraphs are parted by line breaks; NULL on a plain result */
    Rich summary;  /* never NULL: what the figure shows, for those who cannot see it */
    LIST(Panel) panels;
    bool sets_task; /* its sentence is an instruction, and is read before the panels */
    Rich to_draw;   /* what the reader is to draw by hand, if there is paper left for it; or NULL */
    Value data;     /* a record of what the step found, or null */
    /* On the first frame, or NULL: as many frames that say less, for a box that is too small. */
    const Frame *briefer;
};

/* What a command found, and its frames in one view. */
typedef struct {
    const Automaton *automaton; /* the result, or NULL when the answer is something else */
    const uint32_t *groups;     /* the Role group of each of its states, or NULL */
    const uint32_t *shown_as;   /* the node of each of its states, or NULL if that is its number */
    /* The input states that each state of the result stands for, and those that none does, as
     * indices into `origin_names`, which is NULL where that does not apply. */
    const char *const *origin_names;
    Groups origin;
    bool has_removed;
    Numbers removed;
    Rich remark;        /* what the result must not be given without, or NULL */
    const char *answer; /* plain lines that are the whole result in a terminal, or NULL */
    Value data;         /* a record of further findings, or null */
    bool negative;      /* the answer is no */
    bool has_briefer;   /* with more brevity, its frames would need less room */
    size_t failures;    /* inputs that could not be dealt with */
    Rich title;         /* of a sequence as a whole */
    Rich topic;         /* of a sequence whose steps do not name it in their titles; or NULL */
    LIST(Frame) frames; /* one, except in the steps view; none if nobody asked for them */
} Report;

static inline Cell *table_cell(const Table *table, size_t row, size_t column) {
    return &table->cells[row * table->columns + column];
}

/* The characters that are to be written by hand into the cell at this index, or 0. */
static inline size_t room_to_write(const Table *table, size_t index) {
    const Rich text = table->cells[index].text;
    const bool in_body = index / table->columns >= table->header_rows;
    return table->room && in_body && text && !*text ? table->room[index % table->columns] : 0;
}

static inline bool is_drawn(const Cell *cell) {
    return cell->text && cell->role.emphasis != EMPHASIS_HIDDEN;
}

#endif
