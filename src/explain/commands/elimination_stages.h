/* State elimination as books print it: a small diagram of what is left after each state. */
#ifndef NERODE_EXPLAIN_COMMANDS_ELIMINATION_STAGES_H
#define NERODE_EXPLAIN_COMMANDS_ELIMINATION_STAGES_H

#include "explain/commands/elimination_labels.h"

/* The start, the end and one state between them stand best in a row, wherever they stood. */
enum { STATES_IN_A_ROW = 3 };

/* Node i of the diagram stands for node `origins[i]` of the model, or for none. */
void arrange_like(Arena *arena, Diagram *diagram, const Diagram *model, const uint32_t *origins);

static inline bool adds_states(const Conversion *conversion) {
    return state_count(conversion->framed.automaton) > state_count(conversion->eliminated);
}

/* With the edges of the new start and end marked. `input` is the diagram without them. */
Diagram *framed_diagram(const EliminationView *view, const Diagram *input);

/* A variant of the view's diagram, or else the last few states alone, which would be lost in the
 * room of all. */
const Diagram *in_a_row_if_few(const EliminationView *view, const Diagram *diagram);

/* The first stage holds all of the input, so a figure may do without it to keep the later ones. */
bool has_room_for_input(const Explanation *explanation);

/* What is left of the view's diagram, with those states alone. */
typedef struct {
    const Diagram *diagram;
    const uint32_t *node_of; /* for each state, or NONE */
} Stage;

typedef struct {
    EliminationView *view;
    Frame *frame;
    const EliminationTrace *trace;
    size_t stride; /* one removal in so many gets a diagram; 0 for none */
    Stage latest;
    bool *is_named; /* for each expression: its name is on a diagram */
} Stages;

/* Adds the diagram with the new start and end. The view has its first labels. */
Stages begin_stages(EliminationView *view, Frame *frame, const EliminationTrace *trace,
                    const Diagram *input);

/* After the view has had this removal. Not each gets a diagram. */
void add_stage_after(Stages *stages, size_t removal);

/* Says what the marks mean and what is left out, and defines the names on the diagrams. */
void end_stages(const Stages *stages, bool defines_names);

/* A slide has no room to give the expression twice. If the last panel has it in full as its one
 * label, this makes that the result and returns true. */
bool end_on_last_stage(const Stages *stages);

/* For a figure with stages, at its brevity. */
PartNames names_for_stages(const Explanation *explanation, const Conversion *conversion);

/* It names the last state that goes, if that has no stage of its own. */
Rich heading_of_answer(const Stages *stages);

#endif
