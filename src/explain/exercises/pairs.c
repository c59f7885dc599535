/* intersect, difference and equiv: tables of pairs of states. */
#include "explain/commands.h"
#include "explain/commands/equiv.h"
#include "explain/commands/pair_table.h"
#include "explain/commands/product.h"
#include "explain/compose.h"
#include "explain/exercises/sheet.h"
#include "explain/exercises/tasks.h"
#include "explain/words.h"

/* With `stuck`, the lack of a move counts as one more state. */
static size_t states_in_pairs(const Automaton *automaton, bool stuck) {
    return (size_t)state_count(automaton) + (stuck && !is_complete(automaton));
}

static Table *empty_pair_table(const Explanation *explanation, const Automaton *first,
                               const Automaton *second, size_t most_pairs) {
    const Automaton *both =
        joint_moves(explanation->arena, &(Equivalence){.compared = {first, second}});
    const size_t room = room_for_states(both, 2);
    Columns columns = {0};
    add_column(explanation, &columns, SAY(explanation, HEAD_PAIR), room);
    add_symbol_columns(explanation, &columns, both,
                       first->kind == NERODE_MEALY ? room + ROOM_FOR_SYMBOL : room);
    return ruled_table(explanation, &columns, rows_to_rule(most_pairs, state_count(both)));
}

static void pose_product(Explanation *explanation, Phrase task, bool subtract) {
    Operand operands[2];
    product_operands(explanation, operands, subtract);
    const Automaton *first = operands[0].automaton;
    const Automaton *second = operands[1].automaton;
    Frame *frame = new_task(explanation, say(explanation, task, NULL), SAY(explanation, HOW_PAIRS));
    add_sentence(explanation, frame, SAY(explanation, MARK_AND_DRAW));
    if (first != operands[0].given || second != operands[1].given) {
        add_sentence(explanation, frame, SAY(explanation, OPERANDS_CONVERTED));
    }
    add_given(explanation, frame, first, NULL);
    add_sign(explanation, frame, subtract ? "∖" : "∩");
    add_given(explanation, frame, second, NULL);
    const size_t most_pairs = state_count(first) * states_in_pairs(second, subtract);
    add_open_table(explanation, frame, empty_pair_table(explanation, first, second, most_pairs));
}

void pose_intersect(Explanation *explanation) {
    pose_product(explanation, SAY_INTERSECT_TASK, false);
}

void pose_difference(Explanation *explanation) {
    pose_product(explanation, SAY_DIFFERENCE_TASK, true);
}

void solve_intersect(Explanation *explanation) {
    explain_intersect(explanation);
    insert_result_table(explanation);
}

void solve_difference(Explanation *explanation) {
    explain_difference(explanation);
    insert_result_table(explanation);
}

static EquivalenceCheck check_of_two(const Explanation *explanation) {
    if (explanation->input_count > 2) {
        fail(explanation->arena, NERODE_ERROR_USAGE,
             "an exercise compares two automata, and %zu are named; make one for each pair",
             explanation->input_count);
    }
    EquivalenceCheck check = check_as_asked(explanation, true);
    /* A file's name can be a hint too. */
    if (!check.whole) {
        check.sides[0].name = styled(explanation->arena, STYLE_NAME, "M1");
        check.sides[1].name = styled(explanation->arena, STYLE_NAME, "M2");
    }
    return check;
}

/* Each is laid out by itself, since a shared layout would show which states match. */
static void add_compared(const Explanation *explanation, Frame *frame,
                         const EquivalenceCheck *check, Diagram *diagrams[2]) {
    for (size_t side = 0; side < 2; side++) {
        diagrams[side] = diagram_of(explanation, check->found.compared[side]);
        add_automaton(explanation, frame, diagrams[side], check->found.compared[side]);
        frame->panels.items[frame->panels.count - 1].heading = check->sides[side].name;
    }
}

static Frame *new_task_on_automata(Explanation *explanation, const EquivalenceCheck *check) {
    Frame *frame = new_task(explanation, SAY(explanation, EQUIV_TASK), SAY(explanation, HOW_PAIRS));
    add_sentence(explanation, frame, SAY(explanation, HOW_COMPARISON));
    add_compared(explanation, frame, check, (Diagram *[2]){0});
    return frame;
}

static Frame *new_task_on_states(Explanation *explanation, const EquivalenceCheck *check) {
    const Rich names[] = {check->sides[0].name, check->sides[1].name};
    Frame *frame = new_task(explanation, say(explanation, SAY_STATES_TASK, names),
                            SAY(explanation, HOW_TWO_STATES));
    add_sentence(explanation, frame, SAY(explanation, TWINS_NEED_NO_ROW));
    add_given(explanation, frame, check->whole, NULL);
    return frame;
}

void pose_equiv(Explanation *explanation) {
    const EquivalenceCheck check = check_of_two(explanation);
    const Automaton *first = check.found.compared[0];
    const Automaton *second = check.found.compared[1];
    Frame *frame = check.whole ? new_task_on_states(explanation, &check)
                               : new_task_on_automata(explanation, &check);
    mention_conversions(explanation, frame, &check);
    const size_t most_pairs = states_in_pairs(first, true) * states_in_pairs(second, true);
    add_open_table(explanation, frame, empty_pair_table(explanation, first, second, most_pairs));
    add_answer_box(explanation, frame, SAY(explanation, HEAD_CONCLUSION), ROOM_FOR_LINE);
}

/* Only the cell that shows a difference stays marked. */
static Table *finished_pair_table(const Explanation *explanation, const Equivalence *found) {
    Table *table = pair_table(explanation, found, found->comparison.expanded);
    for (size_t row = 1; row < table->rows; row++) {
        table_cell(table, row, 0)->role = (Role){0};
    }
    return without_empty_cells(table);
}

void solve_equiv(Explanation *explanation) {
    const EquivalenceCheck check = check_of_two(explanation);
    find_result(explanation, explain_equiv);
    const Comparison *comparison = &check.found.comparison;
    Frame *frame = new_frame(explanation, verdict_title(explanation, &check));
    Diagram *diagrams[2];
    Rich key = NULL;
    if (check.whole) {
        key =
            add_marked_verdict(explanation, frame, &check, diagram_for_states(explanation, &check));
    } else {
        add_compared(explanation, frame, &check, diagrams);
    }
    add_table(explanation, frame, finished_pair_table(explanation, &check.found));
    mention_table_rule(explanation, frame, &check);
    if (!comparison->differ) {
        add_sentence(explanation, frame,
                     check.whole
                         ? SAY(explanation, NO_WORD_TELLS, check.sides[0].name, check.sides[1].name)
                         : SAY(explanation, EVERY_PAIR_AGREES));
    } else if (comparison->word.count > 0) {
        add_sentence(explanation, frame, disagreement_sentence(explanation, &check.found));
    }
    add_sentence(explanation, frame, finding_text(explanation, &check));
    if (comparison->differ && !check.whole) {
        WordRun runs[2];
        run_on_compared(explanation, &check, runs);
        show_runs(explanation, frame, &check, diagrams, runs);
    }
    mention_inclusion(explanation, frame, &check);
    if (key) {
        add_paragraph(explanation, frame, key);
    }
}
