/* determinize: the subset table. */
#include "explain/commands.h"

#include "explain/commands/subset_table.h"
#include "explain/compose.h"
#include "explain/construction.h"
#include "explain/description.h"
#include "explain/diagram.h"
#include "explain/result.h"
#include "explain/words.h"

static Rich start_sentence(const Explanation *explanation, const Automaton *nfa, Rich start) {
    if (!nfa->has_epsilon) {
        return SAY(explanation, START_SUBSET, start, number(explanation, nfa->initial_count));
    }
    const Numbers starts = initial_states(explanation, nfa);
    return SAY(explanation, START_CLOSURE, start, symbol_text(explanation, nfa, EPSILON),
               state_set(explanation, nfa, &starts));
}

static Rich acceptance_sentence(const Explanation *explanation, const Automaton *nfa) {
    const Numbers accepting = accepting_states(explanation, nfa);
    if (accepting.count == 0) {
        return SAY(explanation, NO_SUBSET_ACCEPTS);
    }
    return SAY(explanation, SUBSET_ACCEPTS, state_list(explanation, nfa, &accepting),
               number(explanation, accepting.count));
}

/* Highlights the first move that joins several states, and what it stands for in the input. */
static Rich highlight_example(const Explanation *explanation, const Automaton *nfa, Diagram *before,
                              const Derived *result, Diagram *after) {
    const Automaton *dfa = result->automaton;
    for (const Transition *move = dfa->sorted; move < dfa->sorted + dfa->transitions.count;
         move++) {
        const Numbers from = members_of(&result->origin, move->from);
        const Numbers to = members_of(&result->origin, move->to);
        if (to.count < 2 || move->from == move->to) {
            continue;
        }
        MoveList taken = {0};
        gather_moves(explanation, &taken, nfa, &from, move->symbol);
        gather_moves(explanation, &taken, nfa, &to, EPSILON);
        focus_moves(explanation, before, &taken);
        mark_states(before, &to, EMPHASIS_FOCUS);
        after->nodes.items[move->to].role.emphasis = EMPHASIS_FOCUS;
        Transition example = *move;
        focus_moves(explanation, after, &(MoveList){.items = &example, .count = 1});
        return SAY(explanation, SUBSET_EXAMPLE, state_text(explanation, dfa, move->from),
                   symbol_text(explanation, dfa, move->symbol),
                   state_text(explanation, dfa, move->to));
    }
    return NULL;
}

static void add_figure(Explanation *explanation, const Operand *input, const Derived *result) {
    const Automaton *nfa = input->automaton;
    const Automaton *dfa = result->automaton;
    Diagram *before = diagram_of(explanation, nfa);
    Diagram *after = diagram_of(explanation, dfa);
    const Rich example = highlight_example(explanation, nfa, before, result, after);
    const Rich title = SAY(explanation, DETERMINIZE_TITLE, number(explanation, state_count(nfa)),
                           number(explanation, state_count(dfa)));
    Frame *frame = new_comparison(explanation, title, before, nfa, after, dfa);
    mention_preparation(explanation, frame, input);
    add_sentence(explanation, frame,
                 start_sentence(explanation, nfa, state_text(explanation, dfa, dfa->start)));
    if (example) {
        add_sentence(explanation, frame, example);
    }
    mention_empty_set(explanation, frame, result);
    add_sentence(explanation, frame, acceptance_sentence(explanation, nfa));
}

static Rich row_sentence(const Explanation *explanation, const Construction *construction,
                         State row) {
    return subset_row_sentence(explanation, construction->data, row);
}

static void add_steps(Explanation *explanation, const Operand *input, const Derived *result) {
    const Subsets subsets = name_subsets(explanation, input->automaton, *result);
    const Automaton *nfa = subsets.nfa;
    const Automaton *shown = subsets.dfa.automaton;
    const Construction construction = {
        .inputs = {{nfa, diagram_of(explanation, nfa)}},
        .result = {subsets.unlettered, subsets.dfa.origin},
        .shown = shown,
        .diagram = diagram_of(explanation, shown),
        .all_known = explanation->options->command.all_subsets,
        .table = wants_panels(explanation) ? subset_table(explanation, &subsets) : NULL,
        .naming_columns = subsets.named ? 2 : 1,
        .row_sentence = row_sentence,
        .data = &subsets};
    Frame *frame =
        add_construction_start(explanation, &construction, SAY(explanation, START_TITLE));
    mention_preparation(explanation, frame, input);
    add_sentence(
        explanation, frame,
        start_sentence(explanation, nfa, defined_subset(explanation, &subsets, shown->start)));
    add_sentence(explanation, frame, acceptance_sentence(explanation, nfa));
    add_construction_rows(explanation, &construction);
    frame = add_construction_end(
        explanation, &construction,
        SAY(explanation, RESULT_SIZE_TITLE, number(explanation, state_count(shown))));
    add_sentence(explanation, frame, SAY(explanation, ROWS_DONE));
    mention_empty_set(explanation, frame, &subsets.dfa);
    add_sentence(explanation, frame, accepting_sentence(explanation, shown));
}

void explain_determinize(Explanation *explanation) {
    const Operand input = acceptor_operand(explanation, 0);
    const Derived subsets = find_subsets(explanation, input.automaton);
    const Derived result = give_result(explanation, subsets, NULL, &input, NULL);
    if (show_plain(explanation, result.automaton, NULL)) {
        return;
    }
    if (explanation->view == NERODE_VIEW_STEPS) {
        add_steps(explanation, &input, &result);
    } else {
        add_figure(explanation, &input, &result);
    }
}
