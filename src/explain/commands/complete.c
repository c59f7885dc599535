/* complete and complement. */
#include "explain/commands.h"

#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/result.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "transform/complete.h"
#include "transform/examples.h"

static size_t missing_count(const Automaton *input, const Automaton *total) {
    return total->transitions.count - input->transitions.count - input->symbols.count;
}

static Rich completion_sentence(const Explanation *explanation, const Automaton *input,
                                const Automaton *total) {
    if (state_count(total) == state_count(input)) {
        return SAY(explanation, ALREADY_COMPLETE);
    }
    const Transition *first = &total->transitions.items[input->transitions.count];
    const size_t missing = missing_count(input, total);
    return say(explanation, missing == 1 ? SAY_COMPLETED_ONE : SAY_COMPLETED_MANY,
               (const Rich[]){state_text(explanation, input, first->from),
                              symbol_text(explanation, input, first->symbol),
                              state_text(explanation, total, first->to),
                              number(explanation, missing)});
}

static void highlight_trap(Diagram *diagram, const Automaton *input) {
    if (diagram->nodes.count > state_count(input)) {
        diagram->nodes.items[state_count(input)].role.emphasis = EMPHASIS_NEW;
        spread_to_edges(diagram, EMPHASIS_NEW);
    }
}

/* The table with the missing moves marked, before they are filled in or after. */
static Table *gap_table(const Explanation *explanation, const Automaton *input,
                        const Automaton *total, bool filled) {
    Table *table = transition_table(explanation, filled ? total : input, NULL);
    for (size_t i = input->transitions.count; i < total->transitions.count; i++) {
        const Transition *move = &total->transitions.items[i];
        if (move->from + 1 < table->rows) {
            table_cell(table, move->from + 1, column_of(total, move->symbol))->role.emphasis =
                filled ? EMPHASIS_NEW : EMPHASIS_FOCUS;
        }
    }
    return table;
}

/* Both steps use the result's diagram, so that nothing moves when the trap appears. */
static void add_completion_steps(Explanation *explanation, const Operand *operand,
                                 const Automaton *total, const Diagram *base) {
    const Automaton *input = operand->automaton;
    Frame *frame = new_frame(explanation, SAY(explanation, MISSING_TITLE));
    Diagram *diagram = variant_of(explanation, base);
    add_result(explanation, frame, diagram, NULL);
    add_table(explanation, frame, gap_table(explanation, input, total, false));
    mention_preparation(explanation, frame, operand);
    if (state_count(total) == state_count(input)) {
        add_sentence(explanation, frame, SAY(explanation, ALREADY_COMPLETE));
        return;
    }
    diagram->nodes.items[state_count(input)].role.emphasis = EMPHASIS_HIDDEN;
    spread_to_edges(diagram, EMPHASIS_HIDDEN);
    mark_pending(&diagram->nodes.items[state_count(input)]);
    add_sentence(explanation, frame,
                 SAY(explanation, MISSING_CELLS, number(explanation, missing_count(input, total))));

    frame = new_frame(explanation, SAY(explanation, TRAP_TITLE));
    diagram = variant_of(explanation, base);
    highlight_trap(diagram, input);
    add_result(explanation, frame, diagram, NULL);
    add_table(explanation, frame, gap_table(explanation, input, total, true));
    add_sentence(explanation, frame, completion_sentence(explanation, input, total));
}

void explain_complete(Explanation *explanation) {
    const Operand operand = acceptor_operand(explanation, 0);
    const Automaton *input = operand.automaton;
    const Derived result =
        give_result(explanation, complete(explanation->arena, input), NULL, &operand, NULL);
    if (show_plain(explanation, result.automaton, NULL)) {
        return;
    }
    if (explanation->view == NERODE_VIEW_STEPS) {
        add_completion_steps(explanation, &operand, result.automaton,
                             diagram_of(explanation, result.automaton));
        return;
    }
    const Diagram *before = diagram_of(explanation, input);
    Diagram *after = diagram_like(explanation, &result, before);
    highlight_trap(after, input);
    Frame *frame = new_comparison(explanation, SAY(explanation, COMPLETE_TITLE), before, input,
                                  after, result.automaton);
    mention_preparation(explanation, frame, &operand);
    add_sentence(explanation, frame, completion_sentence(explanation, input, result.automaton));
}

static void colour_by_acceptance(Diagram *diagram, const Automaton *total) {
    for (State q = 0; q < diagram->nodes.count; q++) {
        diagram->nodes.items[q].role.group = is_accepting(total, q) ? 1 : 2;
    }
}

static Rich swap_sentence(const Explanation *explanation, const Automaton *result) {
    const AcceptedWord example = first_accepted_word(explanation->arena, result);
    if (!example.found) {
        return SAY(explanation, SWAPPED_EMPTY);
    }
    return SAY(explanation, SWAPPED, word_text(explanation, result, &example.word),
               state_text(explanation, result, example.end));
}

/* An NFA goes before its DFA, unless three diagrams would leave the text too small. */
static Frame *new_swap_figure(Explanation *explanation, const Operand *operand,
                              const Diagram *before, const Diagram *after) {
    enum { LARGEST_BESIDE_NFA = 8, LARGEST_IF_TERSE = 5 };
    const uint32_t largest = is_terse(explanation) ? LARGEST_IF_TERSE : LARGEST_BESIDE_NFA;
    Frame *frame = new_frame(explanation, SAY(explanation, COMPLEMENT_TITLE));
    if (operand->automaton != operand->one_way && before->nodes.count <= largest &&
        state_count(operand->one_way) <= largest) {
        add_automaton(explanation, frame, diagram_of(explanation, operand->one_way),
                      operand->one_way);
        add_sign(explanation, frame, "⟹");
    }
    add_automaton(explanation, frame, before, before->subject);
    add_sign(explanation, frame, "⟹");
    add_result(explanation, frame, after, after->subject);
    return frame;
}

void explain_complement(Explanation *explanation) {
    const Operand operand = determinized(explanation, acceptor_operand(explanation, 0));
    const Automaton *input = operand.automaton;
    const Derived total = complete(explanation->arena, input);
    const Derived flipped = {complement(explanation->arena, total.automaton).automaton,
                             total.origin};
    const Derived result = give_result(explanation, flipped, NULL, &operand, NULL);
    if (show_plain(explanation, result.automaton, NULL)) {
        return;
    }
    const bool steps = explanation->view == NERODE_VIEW_STEPS;
    Diagram *before = diagram_of(explanation, steps ? total.automaton : input);
    Diagram *after =
        steps ? variant_of(explanation, before) : diagram_like(explanation, &result, before);
    colour_by_acceptance(after, total.automaton);
    Frame *frame = NULL;
    if (steps) {
        add_completion_steps(explanation, &operand, total.automaton, before);
        frame = new_frame(explanation, SAY(explanation, SWAP_TITLE));
        for (State q = 0; q < after->nodes.count; q++) {
            after->nodes.items[q].accepting = is_accepting(result.automaton, q);
            after->nodes.items[q].label = state_text(explanation, result.automaton, q);
        }
        add_result(explanation, frame, after, NULL);
        add_table(explanation, frame, transition_table(explanation, result.automaton, NULL));
    } else {
        colour_by_acceptance(before, total.automaton);
        highlight_trap(after, input);
        frame = new_swap_figure(explanation, &operand, before, after);
        mention_preparation(explanation, frame, &operand);
        if (state_count(total.automaton) > state_count(input)) {
            add_sentence(explanation, frame,
                         completion_sentence(explanation, input, total.automaton));
        }
    }
    add_sentence(explanation, frame, swap_sentence(explanation, result.automaton));
}
