/* complete and complement. */
#include "explain/commands.h"

#include "explain/diagram.h"
#include "explain/result.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "transform/complete.h"
#include "transform/reach.h"

static Rich completion_sentence(const Story *story, const Automaton *input,
                                const Automaton *total) {
    if (state_count(total) == state_count(input)) {
        return SAY(story, ALREADY_COMPLETE);
    }
    const Transition *first = &total->transitions.items[input->transitions.count];
    return SAY(
        story, COMPLETED, state_text(story, input, first->from),
        symbol_text(story, input, first->symbol),
        number(story, total->transitions.count - input->transitions.count - input->symbols.count),
        state_text(story, total, first->to));
}

static void light_trap(Diagram *diagram, const Automaton *input) {
    if (diagram->nodes.count > state_count(input)) {
        diagram->nodes.items[state_count(input)].role.emphasis = EMPHASIS_NEW;
        spread_to_edges(diagram, EMPHASIS_NEW);
    }
}

/* Both steps use the result's diagram, so that nothing moves when the trap appears. */
static void add_completion_steps(Story *story, const Operand *operand, const Automaton *total,
                                 const Diagram *base) {
    const Automaton *input = operand->automaton;
    const bool partial = state_count(total) > state_count(input);
    for (int filled = 0; filled <= partial; filled++) {
        Frame *frame =
            new_frame(story, filled ? SAY(story, TRAP_TITLE) : SAY(story, MISSING_TITLE));
        Diagram *diagram = variant_of(story, base);
        Table *table = transition_table(story, filled ? total : input, NULL);
        for (size_t i = input->transitions.count; i < total->transitions.count; i++) {
            const Transition *move = &total->transitions.items[i];
            if (move->from + 1 < table->rows) {
                table_cell(table, move->from + 1, move->symbol + 1)->role.emphasis =
                    filled ? EMPHASIS_NEW : EMPHASIS_FOCUS;
            }
        }
        for (State q = 0; q < state_count(total); q++) {
            diagram->nodes.items[q].accepting = is_accepting(total, q);
            diagram->nodes.items[q].role.emphasis = q < state_count(input) ? EMPHASIS_NONE
                                                    : filled               ? EMPHASIS_NEW
                                                                           : EMPHASIS_HIDDEN;
        }
        spread_to_edges(diagram, filled ? EMPHASIS_NEW : EMPHASIS_HIDDEN);
        add_diagram(story, frame, diagram);
        add_table(story, frame, table);
        if (!filled) {
            mention_preparation(story, frame, operand);
        }
        add_sentence(story, frame,
                     partial && !filled ? SAY(story, MISSING_CELLS)
                                        : completion_sentence(story, input, total));
    }
}

void tell_complete(Story *story) {
    const Operand operand = acceptor_operand(story, 0);
    const Automaton *input = operand.automaton;
    const Derived result = give_result(story, complete(story->arena, input), NULL, &operand, NULL);
    if (show_plain(story, result.automaton, NULL)) {
        return;
    }
    if (story->view == NERODE_VIEW_STEPS) {
        add_completion_steps(story, &operand, result.automaton,
                             diagram_of(story, result.automaton));
        return;
    }
    const Diagram *before = diagram_of(story, input);
    Diagram *after = diagram_like(story, &result, before);
    light_trap(after, input);
    Frame *frame =
        new_comparison(story, SAY(story, COMPLETE_TITLE), before, input, after, result.automaton);
    mention_preparation(story, frame, &operand);
    add_sentence(story, frame, completion_sentence(story, input, result.automaton));
}

static void colour_by_acceptance(Diagram *diagram, const Automaton *total) {
    for (State q = 0; q < diagram->nodes.count; q++) {
        diagram->nodes.items[q].role.group = is_accepting(total, q) ? 1 : 2;
    }
}

static Rich swap_sentence(const Story *story, const Automaton *result) {
    const Search search = search_from_start(story->arena, result);
    for (uint32_t i = 0; i < search.found; i++) {
        if (is_accepting(result, search.order[i])) {
            const Numbers word = word_leading_to(story->arena, result, &search, search.order[i]);
            return SAY(story, SWAPPED, word_text(story, result, &word),
                       state_text(story, result, search.order[i]));
        }
    }
    return SAY(story, SWAPPED_EMPTY);
}

void tell_complement(Story *story) {
    const Operand operand = determinized(story, acceptor_operand(story, 0));
    const Automaton *input = operand.automaton;
    const Derived total = complete(story->arena, input);
    const Derived flipped = {complement(story->arena, total.automaton).automaton, total.origin};
    const Derived result = give_result(story, flipped, NULL, &operand, NULL);
    if (show_plain(story, result.automaton, NULL)) {
        return;
    }
    const bool steps = story->view == NERODE_VIEW_STEPS;
    Diagram *before = diagram_of(story, steps ? total.automaton : input);
    Diagram *after = steps ? variant_of(story, before) : diagram_like(story, &result, before);
    colour_by_acceptance(after, total.automaton);
    Frame *frame = NULL;
    if (steps) {
        add_completion_steps(story, &operand, total.automaton, before);
        frame = new_frame(story, SAY(story, SWAP_TITLE));
        for (State q = 0; q < after->nodes.count; q++) {
            after->nodes.items[q].accepting = is_accepting(result.automaton, q);
            after->nodes.items[q].label = state_text(story, result.automaton, q);
        }
        add_diagram(story, frame, after);
        add_table(story, frame, transition_table(story, result.automaton, NULL));
    } else {
        colour_by_acceptance(before, total.automaton);
        light_trap(after, input);
        frame = new_comparison(story, SAY(story, COMPLEMENT_TITLE), before, input, after,
                               result.automaton);
        mention_preparation(story, frame, &operand);
        add_sentence(story, frame, completion_sentence(story, input, total.automaton));
    }
    add_sentence(story, frame, swap_sentence(story, result.automaton));
}
