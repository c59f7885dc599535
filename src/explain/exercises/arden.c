#include "explain/exercises/arden.h"

#include "explain/commands/arden_unknowns.h"
#include "explain/commands/regex_answer.h"
#include "explain/compose.h"
#include "explain/exercises/sheet.h"
#include "explain/tables.h"
#include "explain/words.h"

static Table *equations_table(const Explanation *explanation, const Automaton *automaton,
                              const Unknowns *unknowns) {
    Columns columns = {0};
    add_column(explanation, &columns, SAY(explanation, HEAD_STATE), 0);
    add_column(explanation, &columns, SAY(explanation, HEAD_UNKNOWN), 0);
    add_column(explanation, &columns, SAY(explanation, HEAD_RIGHT_SIDE), ROOM_FOR_LINE);
    Table *table = ruled_table(explanation, &columns, state_count(automaton));
    for (uint32_t row = 0; row < state_count(automaton); row++) {
        const State q = unknowns->order[row];
        set_row(table, row + 1,
                (const Rich[]){state_text(explanation, automaton, q), unknowns->names[q], ""});
    }
    return table;
}

/* With k unknowns left, the rule is used once, and the others take a substitution each. */
static size_t most_changes(size_t states) {
    return states * (states + 1) / 2;
}

static Table *solving_table(const Explanation *explanation, size_t states) {
    Columns columns = {0};
    add_column(explanation, &columns, SAY(explanation, HEAD_NEW_EQUATION),
               ROOM_FOR_LINE + ROOM_FOR_LIST);
    add_column(explanation, &columns, SAY(explanation, HEAD_REASON),
               ROOM_FOR_WORD + ROOM_FOR_SYMBOL);
    return ruled_table(explanation, &columns, rows_to_rule(most_changes(states), states));
}

void pose_arden(Explanation *explanation) {
    const Operand input = acceptor_operand(explanation, 0);
    const Automaton *automaton = input.automaton;
    const Unknowns unknowns = name_unknowns(explanation, automaton);
    const Numbers order = requested_order(explanation, automaton);
    explanation->topic = SAY_TOPIC_ARDEN;
    Frame *frame = new_task_on(explanation, &input, SAY(explanation, ARDEN_TASK),
                               meaning_of_unknowns(explanation, automaton, &unknowns));
    add_sentence(explanation, frame, SAY(explanation, HOW_ARDEN));
    Strings first = {0};
    for (size_t i = 0; i < order.count; i++) {
        PUSH(explanation->arena, first, unknowns.names[order.items[i]]);
    }
    if (first.count > 0) {
        add_sentence(explanation, frame,
                     SAY(explanation, SOLVE_FIRST, joined(explanation, &first, ", "),
                         number(explanation, first.count)));
    }
    add_table(explanation, frame, equations_table(explanation, automaton, &unknowns));
    add_open_table(explanation, frame, solving_table(explanation, state_count(automaton)));
    add_answer_box(explanation, frame, SAY(explanation, HEAD_EXPRESSION),
                   ROOM_FOR_LINE + ROOM_FOR_LIST);
}
