/* From a state diagram to its automaton. */
#ifndef NERODE_READ_DIAGRAM_DIAGRAM_H
#define NERODE_READ_DIAGRAM_DIAGRAM_H

#include "read/diagram/state_diagram.h"
#include "read/reading.h"

/* Leaves the automaton that the diagram shows, unfinished, in the reading, and returns the state of
 * each node, or NONE. `format` is the first line of what `info` tells. The caller gives the nodes'
 * IDs, texts and looks; their roles and what enters or leaves them are worked out here. */
const State *read_state_diagram(Reading *reading, StateDiagram *diagram, Evidence format);

/* Tells states from markers and decorations. */
void assign_roles(Arena *arena, StateDiagram *diagram);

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
