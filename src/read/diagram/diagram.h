/* From a state diagram to its automaton. */
#ifndef NERODE_READ_DIAGRAM_DIAGRAM_H
#define NERODE_READ_DIAGRAM_DIAGRAM_H

#include "read/diagram/state_diagram.h"
#include "read/reading.h"

/* Leaves the automaton that the diagram shows, unfinished, in the reading, and returns the state of
 * each node, or NONE. `format` is the first line of what `info` tells. The caller gives the nodes'
 * IDs, texts and looks; their roles and what enters or leaves them are worked out here. */
const State *read_state_diagram(Reading *reading, StateDiagram *diagram, Evidence format);

/* Adds the styles, groups, title and labels of the diagram to the hints of its automaton. It comes
 * after read_state_diagram(), and after any other hints are given. */
void keep_drawing(const Reading *reading, const StateDiagram *diagram, const State *state_of);
bool keeps_drawing(const StateDiagram *diagram); /* unless it is too large to be drawn */

/* Returns its number; or, with a warning, that of the group around it if it is beyond a limit. */
uint32_t add_group(const Reading *reading, StateDiagram *diagram, StateGroup group, size_t line);
void give_extra(Arena *arena, StateDiagram *diagram, DiagramEdge *edge, EdgeExtra extra);

/* Leaves only arrows from node to node: none at a frame, and none through a junction. To do it
 * again changes nothing. */
void flatten_diagram(const Reading *reading, StateDiagram *diagram);

/* Tells states from markers and decorations. */
void assign_roles(Arena *arena, StateDiagram *diagram);

/* Nothing, or a word that marks an arrow from nothing as the start. */
bool is_start_caption(const char *text);

/* Whether a text on a start arrow says no more than the arrow does. */
bool says_only_start(Arena *arena, const char *text);

bool looks_like_moore(const Reading *reading, const StateDiagram *diagram);

/* Adds the states to the automaton, and returns the state of each node, or NONE. */
const State *add_diagram_states(Reading *reading, const StateDiagram *diagram);

typedef enum {
    LABELS_LISTS,     /* a, b */
    LABELS_LINES,     /* of another kind of machine: each line is one plain symbol */
    LABELS_SPACED,    /* a b, or <a:x> <b:y> */
    LABELS_PAIRS,     /* a/0 */
    LABELS_TWO_LINES, /* inputs above, output below */
    LABELS_DIRECTIONS /* a/L or a,L */
} LabelStyle;

/* Decided from all labels together. */
LabelStyle choose_label_style(const Reading *reading, const StateDiagram *diagram);

typedef struct {
    Symbol symbol;
    uint32_t output;
} Letter;

typedef struct {
    Letter *items;
    size_t count, capacity;
    size_t line; /* of their label */
} Letters;

Letters read_label(Reading *reading, const DiagramLabel *label, LabelStyle style);

bool are_spaced_lists(const Reading *reading, const StateDiagram *diagram);
bool has_spaced_pairs(const Reading *reading, const StateDiagram *diagram);
void add_spaced_letters(Reading *reading, const char *label, Letters *letters);

#endif
