/* What the author says about the picture of an automaton. Hints never change a result. */
#ifndef NERODE_MODEL_HINTS_H
#define NERODE_MODEL_HINTS_H

#include "base/buffer.h"
#include "base/names.h"
#include "model/style.h"

/* In points, with y growing downwards. */
typedef struct {
    double x, y;
} Point;

/* One automaton has pinned states or states on a grid, never both. Inherited positions beside them
 * are in the same units, and alone in any. */
typedef enum {
    POSITION_NONE,
    POSITION_RECORDED,  /* in the file, but not pinned: it counts only under --keep-positions */
    POSITION_INHERITED, /* from the states behind this one: followed as far as it gives a good
                           picture */
    POSITION_PINNED,    /* kept, up to one scale and shift for all pinned states */
    POSITION_ON_GRID /* a column and a row, each counted from 0; the layout chooses their sizes */
} PositionKind;

enum { HALF_TURN = 180, FULL_TURN = 360, LARGEST_BEND = HALF_TURN };

/* A direction from a state, in degrees as in TikZ: 0 is to the right and 90 is above. */
typedef struct {
    bool given;
    double degrees;
} Angle;

typedef struct {
    PositionKind kind;
    Point position;
    uint32_t rank;    /* states with one number, from 1, stand in one rank; 0 for none */
    Angle start_side; /* where the start arrow comes from */
    StartCaption start;
    bool highlighted;
    bool circled;   /* the author drew it as accepting, which `accept=all` did not change */
    uint32_t group; /* the innermost one that it stands in, or 0 */
    const AuthorStyle *style; /* or NULL */
    const char *text;         /* its name with the author's line breaks, or NULL */
    const char *node;         /* its ID in the drawing that it was read from, or NULL; not stored */
    const char *id, *label;   /* of a node whose label is not its name, or NULL; not stored */
} StateHint;

/* Seen along the edge. */
typedef enum { LABEL_SIDE_ANY, LABEL_SIDE_LEFT, LABEL_SIDE_RIGHT } LabelSide;

/* For the arrow that holds all transitions from one state to another. */
typedef struct {
    uint32_t from, to;
    Angle bend;      /* to the left as in TikZ; negative is to the right, and 0 is straight */
    Angle loop_side; /* of a loop */
    LabelSide label_side;
    bool highlighted;
    const WrittenEdge *written; /* the author's edges from the one state to the other */
    size_t written_count;
} EdgeHint;

typedef struct {
    StateHint *states; /* one for each state */
    uint32_t state_count;
    LIST(EdgeHint) edges;     /* added to only by edge_hint() */
    Names pairs;              /* the index of `edges` */
    const char *title;        /* or NULL */
    const StateGroup *groups; /* group g is at g - 1 */
    uint32_t group_count;
} Hints;

/* Hints that say nothing yet. */
Hints *hints_new(Arena *arena, uint32_t state_count);

/* NULL for NULL. A copy shares the texts and styles, and a duplicate has its own. */
Hints *hints_copy(Arena *arena, const Hints *hints);
Hints *hints_duplicate(Arena *arena, const Hints *hints);

/* Hints that say nothing of states and edges yet, with the title and groups of `model`. */
Hints *hints_like(Arena *arena, const Hints *model, uint32_t state_count);

/* A copy for an automaton with more states after the old ones. It accepts NULL as no hints. */
Hints *hints_extended(Arena *arena, const Hints *hints, uint32_t state_count);

/* The hint of an edge, which is added if it is new. It stays where it is until the next is. */
EdgeHint *edge_hint(Hints *hints, uint32_t from, uint32_t to);

void add_written_edge(Hints *hints, uint32_t from, uint32_t to, WrittenEdge edge);

/* Whether the group is `outer`, or lies in it. Every group lies in 0. */
bool is_within_group(const Hints *hints, uint32_t group, uint32_t outer);

/* The innermost group that holds both, or 0. */
uint32_t common_group(const Hints *hints, uint32_t first, uint32_t second);

typedef enum {
    KEEP_ALL,
    KEEP_NO_LINKS,
    KEEP_NO_STYLE /* nor the title and the groups */
} StyleKept;

/* Gives the hints their own copies of what is kept. The labels stay as they were written. */
void keep_style(Hints *hints, StyleKept kept);

/* NULL if the edge has no hint, or `hints` is NULL. */
const EdgeHint *find_edge_hint(const Hints *hints, uint32_t from, uint32_t to);

/* The states of these hints with a position of this kind. It accepts NULL. */
uint32_t count_positions(const Hints *hints, PositionKind kind);

void forget_positions(Hints *hints, PositionKind kind);

/* Returns false, and changes nothing, if the state is on the grid already. */
bool put_on_grid(Hints *hints, uint32_t state, Point cell);

/* These two accept NULL. */
uint32_t last_rank(const Hints *hints);
bool has_highlights(const Hints *hints);

/* Whether it is a number, and small enough to compute with. */
bool is_position(Point point);

bool says_something(const EdgeHint *hint);

/* In itself, or in a group within it. */
bool group_holds_state(const Hints *hints, uint32_t group);

/* For the same curve and the same place of the label, with the arrowhead at the other end. */
EdgeHint edge_hint_reversed(EdgeHint hint);

static inline Angle angle_of(double degrees) {
    return (Angle){.given = true, .degrees = degrees};
}

Angle angle_towards(Point offset);

/* One warning, with the first of the problems, if there are any. */
void warn_of_hints(Arena *arena, Location location, const Strings *problems);

#endif
