#include "explain/growth.h"

#include "explain/diagram.h"
#include "explain/tables.h"
#include "explain/words.h"

/* How many states are known once `rows` of them have their moves. */
static uint32_t known_after(const Growth *growth, size_t rows) {
    const Automaton *result = growth->result.automaton;
    uint32_t known = growth->all_known ? state_count(result) : result->initial_count;
    for (size_t i = 0; i < result->first[rows]; i++) {
        known = result->sorted[i].to >= known ? result->sorted[i].to + 1 : known;
    }
    return known;
}

/* The states of a second input are numbered after those of the first. */
static void add_inputs(const Story *story, Frame *frame, const Growth *growth, const Numbers *lit) {
    for (size_t side = 0, offset = 0; side < 2 && growth->inputs[side]; side++) {
        Diagram *diagram = variant_of(story, growth->inputs[side]);
        for (size_t i = 0; i < lit->count; i++) {
            if (lit->items[i] >= offset && lit->items[i] - offset < diagram->nodes.count) {
                diagram->nodes.items[lit->items[i] - offset].role.emphasis = EMPHASIS_FOCUS;
            }
        }
        for (size_t i = 0; i < diagram->edges.count; i++) {
            Edge *edge = &diagram->edges.items[i];
            edge->role.emphasis = diagram->nodes.items[edge->from].role.emphasis;
        }
        add_diagram(story, frame, diagram);
        offset += diagram->nodes.count;
    }
}

/* Rows before `done` have their moves; those from `fresh` on got them in this frame. */
static void add_table_and_result(const Story *story, Frame *frame, const Growth *growth,
                                 size_t fresh, size_t done) {
    const Automaton *result = growth->result.automaton;
    const uint32_t known_before = done == 0 && !growth->all_known ? 0 : known_after(growth, fresh);
    const uint32_t known = known_after(growth, done);
    Table *table = transition_table(story, result, NULL);
    Diagram *diagram = variant_of(story, growth->diagram);
    show_first_transitions(story, diagram, result, result->first[done]);
    mark_transitions(diagram, result, result->first[fresh], result->first[done], EMPHASIS_FOCUS);
    for (State q = 0; q < state_count(result); q++) {
        Role *role = &diagram->nodes.items[q].role;
        role->emphasis = q >= known               ? EMPHASIS_HIDDEN
                         : q >= fresh && q < done ? EMPHASIS_FOCUS
                         : q >= known_before      ? EMPHASIS_NEW
                                                  : EMPHASIS_NONE;
        for (size_t column = 1; column < table->columns && q >= done; column++) {
            table_cell(table, q + 1, column)->text = "";
        }
        mark_row(table, q + 1, role->emphasis == EMPHASIS_FOCUS ? EMPHASIS_FOCUS : EMPHASIS_NONE);
        table_cell(table, q + 1, 0)->role = *role;
    }
    keep_first_states(table, known);
    add_table(story, frame, table);
    add_diagram(story, frame, diagram);
}

Frame *add_growth_start(Story *story, const Growth *growth, Rich title) {
    Frame *frame = new_frame(story, title);
    const Numbers lit = growth->lit
                            ? (Numbers){0}
                            : members_of(&growth->result.origin, growth->result.automaton->start);
    add_inputs(story, frame, growth, &lit);
    add_table_and_result(story, frame, growth, 0, 0);
    return frame;
}

Frame *add_growth_end(Story *story, const Growth *growth, Rich title) {
    Frame *frame = new_frame(story, title);
    const size_t rows = state_count(growth->result.automaton);
    add_inputs(story, frame, growth, &(Numbers){0});
    add_table_and_result(story, frame, growth, rows, rows);
    return frame;
}

Rich moves_sentence(const Story *story, const Automaton *automaton, State from) {
    Strings parts = {0};
    const Moves moves = moves_from(automaton, from);
    Numbers targets = {0};
    for (const Transition *move = moves.begin; move < moves.end; move++) {
        PUSH(story->arena, targets, move->to);
        if (move + 1 == moves.end || move[1].symbol != move->symbol) {
            PUSH(story->arena, parts,
                 SAY(story, LEADS_TO, symbol_text(story, automaton, move->symbol),
                     (targets.count == 1 ? state_list : state_set)(story, automaton, &targets)));
            targets.count = 0;
        }
    }
    const Rich name = state_text(story, automaton, from);
    return parts.count > 0 ? SAY(story, FROM_STATE, name, listed(story, &parts))
                           : SAY(story, NO_MOVES, name);
}

static void add_row(Story *story, const Growth *growth, Pace pace, State row) {
    const Automaton *result = growth->result.automaton;
    Frame *frame =
        new_step(story, pace, row, SAY(story, ROW_TITLE, state_text(story, result, row)));
    const Numbers lit = growth->lit ? growth->lit[row] : members_of(&growth->result.origin, row);
    add_inputs(story, frame, growth, &lit);
    add_table_and_result(story, frame, growth, group_start(pace, row), (size_t)row + 1);
    add_sentence(story, frame,
                 growth->row_sentence ? growth->row_sentence(story, growth, row)
                                      : moves_sentence(story, result, row));
    Numbers found = {0};
    for (State q = known_after(growth, row), end = known_after(growth, (size_t)row + 1); q < end;
         q++) {
        PUSH(story->arena, found, q);
    }
    if (found.count > 0) {
        add_sentence(
            story, frame,
            SAY(story, NEW_ROWS, state_list(story, result, &found), number(story, found.count)));
    }
    value_set(story->arena, &frame->data, "state", value_text(state_name(result, row)));
    value_set(story->arena, &frame->data, "found", names_value(story, &result->states, &found));
}

void add_growth_rows(Story *story, const Growth *growth) {
    const Automaton *result = growth->result.automaton;
    const size_t cells = (size_t)state_count(result) * result->symbols.count;
    const Pace pace = pace_of(state_count(result), diagram_weight(growth->diagram) +
                                                       diagram_weight(growth->inputs[0]) + cells);
    for (State row = 0; row < state_count(result); row++) {
        if (is_shown(pace, row)) {
            add_row(story, growth, pace, row);
        }
    }
}
