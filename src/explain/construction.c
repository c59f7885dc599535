#include "explain/construction.h"

#include "explain/description.h"
#include "explain/diagram.h"
#include "explain/steps.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "transform/subsets.h"

/* The rows before `done` have their moves, and those from `fresh` on got them in this frame. */
typedef struct {
    size_t fresh, done;
    uint32_t known_before, known; /* how many states have been found, before this frame and in it */
} Progress;

typedef enum { SYMBOL_MOVES = 1, EPSILON_MOVES = 2 } MoveKinds;

static const Automaton *shown_result(const Construction *construction) {
    return construction->shown ? construction->shown : construction->result.automaton;
}

static State state_in_row(const Construction *construction, size_t row) {
    return construction->order ? construction->order[row] : (State)row;
}

static uint32_t known_at_first(const Construction *construction) {
    const Automaton *result = construction->result.automaton;
    return construction->all_known ? state_count(result) : result->initial_count;
}

/* States are numbered as they are found. */
static uint32_t known_after_row(const Automaton *result, State row, uint32_t known) {
    const Moves moves = moves_from(result, row);
    for (const Transition *move = moves.begin; move < moves.end; move++) {
        known = move->to >= known ? move->to + 1 : known;
    }
    return known;
}

/* After a symbol, the ε-moves of a closure go on from where it leads. */
static void highlight_states(const Explanation *explanation, Diagram *diagram,
                             const Automaton *automaton, const Numbers *states, unsigned kinds) {
    MoveList taken = {0};
    Numbers reached = {0};
    mark_states(diagram, states, EMPHASIS_FOCUS);
    for (size_t i = 0; i < states->count; i++) {
        const Moves moves = moves_from(automaton, states->items[i]);
        for (const Transition *move = moves.begin; move < moves.end; move++) {
            if (kinds & (move->symbol == EPSILON ? EPSILON_MOVES : SYMBOL_MOVES)) {
                PUSH(explanation->arena, taken, *move);
                PUSH(explanation->arena, reached, move->to);
            }
        }
    }
    if (automaton->has_epsilon) {
        Mover mover = mover_new(explanation->arena, automaton);
        close_set(&mover, &reached);
        gather_moves(explanation, &taken, automaton, &reached, EPSILON);
    }
    focus_moves(explanation, diagram, &taken);
}

/* Highlights `states` and their moves of the given kinds. The states of a second input are numbered
 * after those of the first. */
static void add_inputs(const Explanation *explanation, Frame *frame,
                       const Construction *construction, const Numbers *states, unsigned kinds) {
    State offset = 0;
    for (size_t side = 0; side < 2 && construction->inputs[side].diagram; side++) {
        const ConstructionInput input = construction->inputs[side];
        Diagram *diagram = variant_of(explanation, input.diagram);
        Numbers own = {0};
        for (size_t i = 0; i < states->count; i++) {
            if (states->items[i] >= offset &&
                states->items[i] - offset < state_count(input.automaton)) {
                PUSH(explanation->arena, own, states->items[i] - offset);
            }
        }
        highlight_states(explanation, diagram, input.automaton, &own, kinds);
        if (side > 0) {
            add_sign(explanation, frame, construction->sign);
        }
        add_diagram(explanation, frame, diagram);
        offset += state_count(input.automaton);
    }
}

static Emphasis emphasis_of(Progress progress, size_t row) {
    if (row >= progress.fresh && row < progress.done) {
        return EMPHASIS_FOCUS;
    }
    return row >= progress.known_before ? EMPHASIS_NEW : EMPHASIS_NONE;
}

/* Where the result keeps the states of its input, a state is as it was until its row is done. */
static const Automaton *result_so_far(const Explanation *explanation,
                                      const Construction *construction, Progress progress) {
    const Automaton *result = shown_result(construction);
    if (!construction->closures) {
        return result;
    }
    Automaton *so_far = arena_copy(explanation->arena, result, 1, sizeof *result);
    so_far->info.items =
        arena_copy(explanation->arena, result->info.items, state_count(result), sizeof(StateInfo));
    for (size_t row = progress.done; row < state_count(result); row++) {
        const State q = state_in_row(construction, row);
        so_far->info.items[q] = construction->inputs[0].automaton->info.items[q];
    }
    return so_far;
}

static Table *table_so_far(const Explanation *explanation, const Construction *construction,
                           Progress progress) {
    Table *table =
        construction->table
            ? table_copy(explanation, construction->table, 0)
            : transition_table(explanation, result_so_far(explanation, construction, progress),
                               construction->order);
    const size_t naming_columns = construction->table ? construction->naming_columns : 1;
    for (size_t row = 0; row < progress.known; row++) {
        for (size_t column = 0; column < table->columns; column++) {
            Cell *cell = table_cell(table, row + 1, column);
            if (row < progress.done || column < naming_columns) {
                cell->role.emphasis = emphasis_of(progress, row);
            } else {
                cell->text = "";
            }
        }
    }
    keep_first_states(table, progress.known);
    return table;
}

static Diagram *diagram_so_far(const Explanation *explanation, const Construction *construction,
                               Progress progress) {
    const Automaton *result = result_so_far(explanation, construction, progress);
    Diagram *diagram = variant_of(explanation, construction->diagram);
    Emphasis *of_moves = NEW(explanation->arena, Emphasis, state_count(result));
    for (size_t row = 0; row < state_count(result); row++) {
        const State q = state_in_row(construction, row);
        diagram->nodes.items[q].role.emphasis = emphasis_of(progress, row);
        diagram->nodes.items[q].accepting = is_accepting(result, q);
        if (row >= progress.known) {
            mark_pending(&diagram->nodes.items[q]);
        }
        if (row >= progress.done) {
            of_moves[q] = EMPHASIS_HIDDEN;
        } else if (row >= progress.fresh) {
            of_moves[q] = EMPHASIS_FOCUS;
        }
    }
    for (size_t i = 0; i < diagram->edges.count; i++) {
        diagram->edges.items[i].role.emphasis = of_moves[diagram->edges.items[i].from];
    }
    return diagram;
}

static void add_panels(const Explanation *explanation, Frame *frame,
                       const Construction *construction, const Numbers *states, unsigned kinds,
                       Progress progress) {
    if (wants_panels(explanation)) {
        add_inputs(explanation, frame, construction, states, kinds);
        add_table(explanation, frame, table_so_far(explanation, construction, progress));
        add_result(explanation, frame, diagram_so_far(explanation, construction, progress), NULL);
    }
}

Frame *add_construction_start(Explanation *explanation, const Construction *construction,
                              Rich title) {
    Frame *frame = new_frame(explanation, title);
    const Numbers origin =
        members_of(&construction->result.origin, construction->result.automaton->start);
    const uint32_t known = known_at_first(construction);
    add_panels(explanation, frame, construction, &origin, EPSILON_MOVES,
               (Progress){.known_before = construction->all_known ? known : 0, .known = known});
    return frame;
}

Frame *add_construction_end(Explanation *explanation, const Construction *construction,
                            Rich title) {
    Frame *frame = new_frame(explanation, title);
    const uint32_t rows = state_count(construction->result.automaton);
    add_panels(explanation, frame, construction, &(Numbers){0}, 0,
               (Progress){rows, rows, rows, rows});
    return frame;
}

/* The row found the states from `first_found` on. */
static void add_row(Explanation *explanation, const Construction *construction, StepGroups grouping,
                    Progress progress, State first_found) {
    const State state = state_in_row(construction, progress.done - 1);
    const Automaton *result = construction->result.automaton;
    const Automaton *shown = shown_result(construction);
    Frame *frame = new_step(explanation, grouping, progress.done - 1,
                            SAY(explanation, ROW_TITLE, state_text(explanation, shown, state)));
    if (construction->closures) {
        add_panels(explanation, frame, construction, &construction->closures[state],
                   SYMBOL_MOVES | EPSILON_MOVES, progress);
    } else {
        const Numbers origin = members_of(&construction->result.origin, state);
        add_panels(explanation, frame, construction, &origin, SYMBOL_MOVES, progress);
    }
    add_sentence(explanation, frame,
                 construction->row_sentence
                     ? construction->row_sentence(explanation, construction, state)
                     : moves_sentence(explanation, shown, state));
    Numbers found = {0};
    for (State q = first_found; q < progress.known; q++) {
        PUSH(explanation->arena, found, q);
    }
    if (found.count > 0) {
        add_sentence(explanation, frame,
                     SAY(explanation, NEW_ROWS, state_list_as_given(explanation, shown, &found),
                         number(explanation, found.count)));
    }
    value_set(explanation->arena, &frame->data, "state", value_text(state_name(result, state)));
    value_set(explanation->arena, &frame->data, "found",
              names_value(explanation, &result->states, &found));
}

void add_construction_rows(Explanation *explanation, const Construction *construction) {
    const Automaton *result = construction->result.automaton;
    const size_t weight = diagram_weight(construction->diagram) +
                          diagram_weight(construction->inputs[0].diagram) +
                          (size_t)state_count(result) * result->symbols.count;
    const StepGroups grouping = group_steps(explanation, state_count(result), weight);
    Progress progress = {.known_before = known_at_first(construction),
                         .known = known_at_first(construction)};
    for (State row = 0; row < state_count(result); row++) {
        const State first_found = progress.known;
        progress.known = known_after_row(result, state_in_row(construction, row), progress.known);
        progress.done = (size_t)row + 1;
        if (is_shown(grouping, row)) {
            add_row(explanation, construction, grouping, progress, first_found);
            progress.fresh = progress.done;
            progress.known_before = progress.known;
        }
    }
}
