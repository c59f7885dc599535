/* remove-epsilon: the closures, and the moves they give. */
#include "explain/commands.h"

#include "explain/compose.h"
#include "explain/construction.h"
#include "explain/description.h"
#include "explain/diagram.h"
#include "explain/labels.h"
#include "explain/result.h"
#include "explain/table_order.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "transform/remove_epsilon.h"

static Table *closure_table(const Explanation *explanation, const Automaton *automaton,
                            const Automaton *result, const Numbers *closures) {
    Table *table = list_table(explanation,
                              (const Rich[]){SAY(explanation, HEAD_STATE),
                                             SAY(explanation, HEAD_CLOSURE,
                                                 symbol_text(explanation, automaton, EPSILON))},
                              2, state_count(automaton));
    table->subject = automaton;
    for (State q = 0; q < state_count(automaton); q++) {
        set_row(table, q + 1,
                (const Rich[]){state_text(explanation, automaton, q),
                               compact_set(explanation, automaton, &closures[q])});
        /* The steps come to these states later. */
        if (explanation->view != NERODE_VIEW_STEPS &&
            is_accepting(result, q) != is_accepting(automaton, q)) {
            mark_row(table, q + 1, EMPHASIS_NEW);
        }
    }
    return table;
}

static Diagram *with_epsilon_highlighted(const Explanation *explanation, const Automaton *automaton,
                                         const Diagram *base) {
    Diagram *diagram = variant_of(explanation, base);
    MoveList moves = {0};
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        if (automaton->transitions.items[i].symbol == EPSILON) {
            PUSH(explanation->arena, moves, automaton->transitions.items[i]);
        }
    }
    focus_moves(explanation, diagram, &moves);
    return diagram;
}

/* Adds the part of an edge that the input lacks, or else the part that it has, if there is any. */
static void add_part(const Labeller *labeller, Diagram *diagram, const Automaton *input, Edge edge,
                     bool is_new) {
    Arena *arena = labeller->explanation->arena;
    MoveList moves = {0};
    for (const Transition *move = edge.moves.begin; move < edge.moves.end; move++) {
        if (has_move(input, move->from, move->symbol, move->to) != is_new) {
            PUSH(arena, moves, *move);
        }
    }
    if (moves.count > 0) {
        edge.moves = (Moves){moves.items, moves.items + moves.count};
        edge.label = label_of(labeller, edge.moves);
        edge.role.emphasis = is_new ? EMPHASIS_NEW : EMPHASIS_NONE;
        PUSH(arena, diagram->edges, edge);
    }
}

/* An edge that gains symbols is drawn as two, so that only what is new is marked. */
static Diagram *with_additions_highlighted(const Explanation *explanation,
                                           const Automaton *automaton, const Automaton *result,
                                           const Diagram *whole) {
    const Labeller labeller = labeller_of(explanation, result);
    Diagram *diagram = variant_of(explanation, whole);
    diagram->base = diagram;
    diagram->edges.count = 0;
    for (size_t i = 0; i < whole->edges.count; i++) {
        add_part(&labeller, diagram, automaton, whole->edges.items[i], false);
        add_part(&labeller, diagram, automaton, whole->edges.items[i], true);
    }
    for (State q = 0; q < state_count(result); q++) {
        diagram->nodes.items[q].role.emphasis =
            is_accepting(result, q) != is_accepting(automaton, q) ? EMPHASIS_NEW : EMPHASIS_NONE;
    }
    return diagram;
}

static Rich acceptance_sentence(const Explanation *explanation, const Automaton *automaton,
                                const Automaton *result) {
    Numbers gained = {0};
    for (State q = 0; q < state_count(result); q++) {
        if (is_accepting(result, q) != is_accepting(automaton, q)) {
            PUSH(explanation->arena, gained, q);
        }
    }
    return gained.count > 0
               ? SAY(explanation, NOW_ACCEPT, state_list(explanation, automaton, &gained),
                     number(explanation, gained.count))
               : SAY(explanation, SAME_ACCEPT);
}

static Rich row_sentence(const Explanation *explanation, const Construction *construction,
                         State row) {
    const Automaton *automaton = construction->inputs[0].automaton;
    const Automaton *result = construction->result.automaton;
    const Rich name = state_text(explanation, automaton, row);
    Strings sentences = {0};
    PUSH(explanation->arena, sentences,
         SAY(explanation, CLOSURE_IS, name,
             state_set(explanation, automaton, &construction->closures[row]),
             symbol_text(explanation, automaton, EPSILON)));
    if (is_accepting(result, row) && !is_accepting(automaton, row)) {
        PUSH(explanation->arena, sentences, SAY(explanation, CLOSURE_ACCEPTS, name));
    }
    PUSH(explanation->arena, sentences, moves_sentence(explanation, result, row));
    return joined(explanation, &sentences, " ");
}

/* The table that stands in for the result lists the states as that of the closures does. */
static void add_marked_result(const Explanation *explanation, Frame *frame,
                              const Automaton *automaton, const Automaton *result,
                              const Diagram *whole) {
    add_result(explanation, frame,
               with_additions_highlighted(explanation, automaton, result, whole), result);
    Panel *panel = &frame->panels.items[frame->panels.count - 1];
    if (panel->table) {
        Table *table = table_copy(explanation, panel->table, 0);
        table->subject = automaton;
        panel->table = table;
    }
}

void explain_remove_epsilon(Explanation *explanation) {
    const Operand input = acceptor_operand(explanation, 0);
    const Automaton *automaton = input.automaton;
    const bool explains = explanation->wants_frames && explanation->view != NERODE_VIEW_RESULT;
    const Diagram *before = explains ? diagram_of(explanation, automaton) : NULL;
    Numbers *closures = explains ? NEW(explanation->arena, Numbers, state_count(automaton)) : NULL;
    const Derived result = give_result(
        explanation, remove_epsilon(explanation->arena, automaton, closures), NULL, &input, NULL);
    if (show_plain(explanation, result.automaton, NULL) || !closures) {
        return;
    }
    const bool steps = explanation->view == NERODE_VIEW_STEPS;
    const Rich epsilon = symbol_text(explanation, automaton, EPSILON);
    const Diagram *after = diagram_like(explanation, &result, before);
    Frame *frame = new_frame(explanation, steps ? SAY(explanation, CLOSURES_TITLE, epsilon)
                                                : SAY(explanation, REMOVE_EPSILON_TITLE, epsilon));
    add_diagram(explanation, frame, with_epsilon_highlighted(explanation, automaton, before));
    add_table(explanation, frame,
              closure_table(explanation, automaton, result.automaton, closures));
    mention_preparation(explanation, frame, &input);
    add_sentence(explanation, frame,
                 automaton->has_epsilon ? SAY(explanation, CLOSURE_RULE, epsilon)
                                        : SAY(explanation, NO_EPSILON, epsilon));
    if (steps) {
        Value data = value_record();
        for (State q = 0; q < state_count(automaton); q++) {
            value_set(explanation->arena, &data, state_name(automaton, q),
                      names_value(explanation, &automaton->states, &closures[q]));
        }
        value_set(explanation->arena, &frame->data, "closures", data);
        const Construction construction = {
            .inputs = {{automaton, before}},
            .result = result,
            .diagram = after,
            .all_known = true,
            .order = wants_panels(explanation) ? row_order(explanation->arena, automaton) : NULL,
            .closures = closures,
            .row_sentence = row_sentence};
        add_construction_rows(explanation, &construction);
        frame = add_construction_end(explanation, &construction, SAY(explanation, RESULT_TITLE));
    } else {
        add_sign(explanation, frame, "⟹");
        add_marked_result(explanation, frame, automaton, result.automaton, after);
    }
    add_sentence(explanation, frame, acceptance_sentence(explanation, automaton, result.automaton));
}
