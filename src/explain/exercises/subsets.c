/* determinize and remove-epsilon: tables of sets of states. */
#include "explain/exercises/subsets.h"

#include "explain/commands.h"
#include "explain/commands/subset_table.h"
#include "explain/compose.h"
#include "explain/description.h"
#include "explain/diagram.h"
#include "explain/exercises/sheet.h"
#include "explain/exercises/tasks.h"
#include "explain/table_order.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "transform/remove_epsilon.h"
#include "transform/subsets.h"

static Rich closure_heading(const Explanation *explanation, const Automaton *nfa) {
    return SAY(explanation, HEAD_CLOSURE, symbol_text(explanation, nfa, EPSILON));
}

/* For each symbol the move, and then its closure if there are ε-moves. */
static void add_move_columns(const Explanation *explanation, Columns *columns,
                             const Automaton *nfa) {
    const size_t room = room_for_states(nfa, state_count(nfa));
    Columns symbols = {0};
    add_symbol_columns(explanation, &symbols, nfa, room);
    for (size_t i = 0; i < symbols.headings.count; i++) {
        const Rich symbol = symbols.headings.items[i];
        if (nfa->has_epsilon) {
            add_column(explanation, columns, SAY(explanation, HEAD_MOVE_ON, symbol), room);
        }
        add_column(explanation, columns,
                   nfa->has_epsilon ? closure_heading(explanation, nfa) : symbol, room);
    }
}

Table *empty_subset_table(const Explanation *explanation, const Automaton *nfa, size_t rows) {
    Columns columns = {0};
    add_column(explanation, &columns, SAY(explanation, HEAD_STATE), ROOM_FOR_SYMBOL);
    add_column(explanation, &columns, SAY(explanation, HEAD_SUBSET),
               room_for_states(nfa, state_count(nfa)));
    add_move_columns(explanation, &columns, nfa);
    return ruled_table(explanation, &columns, rows);
}

void pose_determinize(Explanation *explanation) {
    const Operand input = acceptor_operand(explanation, 0);
    const Automaton *nfa = input.automaton;
    const bool all = explanation->options->command.all_subsets;
    Frame *frame = new_task_on(explanation, &input, SAY(explanation, DETERMINIZE_TASK),
                               say(explanation, all ? SAY_HOW_ALL_SUBSETS : SAY_HOW_SUBSETS, NULL));
    const bool complete = explanation->options->command.complete && !all;
    if (complete) {
        add_sentence(explanation, frame, SAY(explanation, HOW_EMPTY_SUBSET));
    }
    add_sentence(explanation, frame, SAY(explanation, MARK_AND_DRAW));
    const size_t bound = most_subsets(state_count(nfa));
    if (all) {
        add_table(explanation, frame, empty_subset_table(explanation, nfa, bound + 1));
    } else {
        /* The row beyond the bound is enough for the empty set. */
        add_open_table(explanation, frame,
                       empty_subset_table(explanation, nfa, rows_to_rule(bound, state_count(nfa))));
    }
}

static void add_solution(Explanation *explanation, Rich title, const Operand *input,
                         const Diagram *before, const Diagram *after) {
    Frame *frame =
        new_comparison(explanation, title, before, input->automaton, after, after->subject);
    mention_preparation(explanation, frame, input);
    add_sentence(explanation, frame, description_of(explanation, after->subject));
}

void solve_determinize(Explanation *explanation) {
    const Operand input = acceptor_operand(explanation, 0);
    const Subsets subsets =
        name_subsets(explanation, input.automaton, find_result(explanation, explain_determinize));
    add_solution(explanation, SAY(explanation, TOPIC_DETERMINIZE), &input,
                 diagram_of(explanation, input.automaton),
                 diagram_of(explanation, subsets.dfa.automaton));
    insert_working(explanation, subset_table(explanation, &subsets), NULL);
    if (explanation->options->command.complete) {
        mention_empty_set(explanation, explanation->report.frames.items, &subsets.dfa);
    }
}

static Table *closure_table(const Explanation *explanation, const Automaton *nfa) {
    Columns columns = {0};
    add_column(explanation, &columns, SAY(explanation, HEAD_STATE), ROOM_FOR_SYMBOL);
    add_column(explanation, &columns, closure_heading(explanation, nfa),
               room_for_states(nfa, state_count(nfa)));
    add_move_columns(explanation, &columns, nfa);
    Table *table = ruled_table(explanation, &columns, state_count(nfa));
    table->subject = nfa;
    write_state_names(explanation, table, nfa);
    return table;
}

void pose_remove_epsilon(Explanation *explanation) {
    const Operand input = acceptor_operand(explanation, 0);
    const Rich epsilon = symbol_text(explanation, input.automaton, EPSILON);
    Frame *frame = new_task_on(explanation, &input, SAY(explanation, REMOVE_EPSILON_TASK, epsilon),
                               SAY(explanation, HOW_CLOSURES, epsilon));
    add_sentence(explanation, frame, SAY(explanation, MARK_AND_DRAW));
    add_table(explanation, frame, closure_table(explanation, input.automaton));
}

static Table *filled_closure_table(const Explanation *explanation, const Automaton *nfa) {
    Arena *arena = explanation->arena;
    Table *table = closure_table(explanation, nfa);
    Numbers *closures = NEW(arena, Numbers, state_count(nfa));
    const Automaton *result = remove_epsilon(arena, nfa, closures).automaton;
    const Groups alike = shown_columns(explanation, nfa);
    for (State q = 0; q < state_count(nfa); q++) {
        Cell *cell = table_cell(table, q + 1, 0);
        (cell++)->text = row_heading(explanation, result, q);
        (cell++)->text = compact_set(explanation, nfa, &closures[q]);
        for (uint32_t i = 0; i < alike.count; i++) {
            const Symbol symbol = *group_members(&alike, i);
            if (nfa->has_epsilon) {
                const Numbers moved = direct_targets(arena, nfa, &closures[q], symbol);
                (cell++)->text = compact_set(explanation, nfa, &moved);
            }
            const Numbers closed =
                direct_targets(arena, result, &(Numbers){.items = &q, .count = 1}, symbol);
            (cell++)->text = compact_set(explanation, nfa, &closed);
        }
    }
    return table;
}

void solve_remove_epsilon(Explanation *explanation) {
    const Operand input = acceptor_operand(explanation, 0);
    const Derived result = find_result(explanation, explain_remove_epsilon);
    const Diagram *before = diagram_of(explanation, input.automaton);
    const Rich epsilon = symbol_text(explanation, input.automaton, EPSILON);
    add_solution(explanation, SAY(explanation, REMOVE_EPSILON_TITLE, epsilon), &input, before,
                 diagram_like(explanation, &result, before));
    insert_working(explanation, filled_closure_table(explanation, input.automaton), NULL);
}
