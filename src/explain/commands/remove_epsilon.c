/* remove-epsilon: the closures, and the moves they give. */
#include "explain/commands.h"

#include "explain/diagram.h"
#include "explain/growth.h"
#include "explain/result.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "transform/remove_epsilon.h"

static Table *closure_table(const Story *story, const Automaton *automaton, const Automaton *result,
                            const Numbers *closures) {
    Table *table =
        list_table(story,
                   (const Rich[]){SAY(story, HEAD_STATE),
                                  SAY(story, HEAD_CLOSURE, symbol_text(story, automaton, EPSILON))},
                   2, state_count(automaton));
    table->subject = automaton;
    for (State q = 0; q < state_count(automaton); q++) {
        set_row(table, q + 1,
                (const Rich[]){state_text(story, automaton, q),
                               state_set(story, automaton, &closures[q])});
        if (is_accepting(result, q) != is_accepting(automaton, q)) {
            mark_row(table, q + 1, EMPHASIS_NEW);
        }
    }
    return table;
}

static Diagram *with_epsilon_lit(const Story *story, const Automaton *automaton,
                                 const Diagram *base) {
    Diagram *diagram = variant_of(story, base);
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        if (automaton->transitions.items[i].symbol == EPSILON) {
            mark_transitions(diagram, automaton, i, i + 1, EMPHASIS_FOCUS);
        }
    }
    return diagram;
}

static Diagram *with_additions_lit(const Story *story, const Automaton *automaton,
                                   const Automaton *result, const Diagram *base) {
    Diagram *diagram = variant_of(story, base);
    for (size_t i = 0; i < result->transitions.count; i++) {
        const Transition *move = &result->transitions.items[i];
        const Moves old = moves_on(automaton, move->from, move->symbol);
        bool is_old = false;
        for (const Transition *other = old.begin; other < old.end; other++) {
            is_old |= other->to == move->to;
        }
        if (!is_old) {
            mark_transitions(diagram, result, i, i + 1, EMPHASIS_NEW);
        }
    }
    for (State q = 0; q < state_count(result); q++) {
        diagram->nodes.items[q].role.emphasis =
            is_accepting(result, q) != is_accepting(automaton, q) ? EMPHASIS_NEW : EMPHASIS_NONE;
    }
    return diagram;
}

static Rich acceptance_sentence(const Story *story, const Automaton *automaton,
                                const Automaton *result) {
    Numbers gained = {0};
    for (State q = 0; q < state_count(result); q++) {
        if (is_accepting(result, q) != is_accepting(automaton, q)) {
            PUSH(story->arena, gained, q);
        }
    }
    return gained.count > 0 ? SAY(story, NOW_ACCEPT, state_list(story, automaton, &gained),
                                  number(story, gained.count))
                            : SAY(story, SAME_ACCEPT);
}

static Rich row_sentence(const Story *story, const Growth *growth, State row) {
    const Automaton *automaton = growth->data;
    return text_format(story->arena, "%s %s",
                       SAY(story, CLOSURE_IS, state_text(story, automaton, row),
                           state_set(story, automaton, &growth->lit[row])),
                       moves_sentence(story, growth->result.automaton, row));
}

void tell_remove_epsilon(Story *story) {
    const Operand input = acceptor_operand(story, 0);
    const Automaton *automaton = input.automaton;
    const bool explains = story->wants_frames && story->view != NERODE_VIEW_RESULT;
    const Diagram *before = explains ? diagram_of(story, automaton) : NULL;
    Numbers *closures = explains ? NEW(story->arena, Numbers, state_count(automaton)) : NULL;
    const Derived result =
        give_result(story, remove_epsilon(story->arena, automaton, closures), NULL, &input, NULL);
    if (show_plain(story, result.automaton, NULL) || !closures) {
        return;
    }
    const bool steps = story->view == NERODE_VIEW_STEPS;
    const Rich epsilon = symbol_text(story, automaton, EPSILON);
    const Diagram *after = diagram_like(story, &result, before);
    Frame *frame = new_frame(story, steps ? SAY(story, CLOSURES_TITLE)
                                          : SAY(story, REMOVE_EPSILON_TITLE, epsilon));
    add_diagram(story, frame, with_epsilon_lit(story, automaton, before));
    add_table(story, frame, closure_table(story, automaton, result.automaton, closures));
    add_sentence(story, frame,
                 automaton->has_epsilon ? SAY(story, CLOSURE_RULE, epsilon)
                                        : SAY(story, NO_EPSILON, epsilon));
    if (steps) {
        Value data = value_record();
        for (State q = 0; q < state_count(automaton); q++) {
            value_set(story->arena, &data, state_name(automaton, q),
                      names_value(story, &automaton->states, &closures[q]));
        }
        value_set(story->arena, &frame->data, "closures", data);
        const Growth growth = {{before}, result, after, true, closures, row_sentence, automaton};
        add_growth_rows(story, &growth);
        frame = add_growth_end(story, &growth, SAY(story, RESULT_TITLE));
    } else {
        add_sign(story, frame, "⟹");
        add_automaton(story, frame, with_additions_lit(story, automaton, result.automaton, after),
                      result.automaton);
    }
    add_sentence(story, frame, acceptance_sentence(story, automaton, result.automaton));
}
