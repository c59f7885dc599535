/* to-mealy and to-moore: the table of the other kind of machine. */
#include "explain/commands.h"
#include "explain/compose.h"
#include "explain/exercises/sheet.h"
#include "explain/exercises/tasks.h"
#include "explain/words.h"

static Operand machine_to_convert(const Explanation *explanation, nerode_kind wanted) {
    const Operand input = operand_as_given(explanation, 0);
    if (input.given->kind == wanted) {
        fail_at(explanation->arena, NERODE_ERROR_OPERATION, location_of(input.given),
                "this is a %s machine already, so `%s` makes no exercise of it; use `%s`",
                wanted == NERODE_MEALY ? "Mealy" : "Moore", explanation->command->info.name,
                wanted == NERODE_MEALY ? "to-moore" : "to-mealy");
    }
    return input;
}

/* Each cell has room for a state and an output. */
static Columns transition_columns(const Explanation *explanation, const Automaton *machine) {
    const size_t room = room_for_states(machine, 1) + ROOM_FOR_SYMBOL;
    Columns columns = {0};
    add_column(explanation, &columns, maths(explanation, "δ"), room);
    add_symbol_columns(explanation, &columns, machine, room);
    return columns;
}

void pose_to_mealy(Explanation *explanation) {
    const Operand input = machine_to_convert(explanation, NERODE_MEALY);
    const Columns columns = transition_columns(explanation, input.given);
    Table *table = ruled_table(explanation, &columns, state_count(input.given));
    table->subject = input.given;
    write_state_names(explanation, table, input.given);
    Frame *frame = new_task_on(explanation, &input, SAY(explanation, TO_MEALY_TASK),
                               SAY(explanation, HOW_MEALY));
    add_table(explanation, frame, table);
}

void solve_to_mealy(Explanation *explanation) {
    machine_to_convert(explanation, NERODE_MEALY);
    explain_to_mealy(explanation);
    insert_result_table(explanation);
}

void pose_to_moore(Explanation *explanation) {
    const Operand input = machine_to_convert(explanation, NERODE_MOORE);
    const Automaton *mealy = input.given;
    Frame *frame = new_task_on(explanation, &input, SAY(explanation, TO_MOORE_TASK),
                               SAY(explanation, HOW_MOORE_MACHINE));
    const char *first_output = explanation->options->command.initial_output;
    add_sentence(explanation, frame,
                 first_output
                     ? SAY(explanation, START_OUTPUT_GIVEN, literal_text(explanation, first_output))
                     : SAY(explanation, START_OUTPUT_FREE));
    Columns columns = transition_columns(explanation, mealy);
    add_column(explanation, &columns, SAY(explanation, HEAD_OUTPUT), ROOM_FOR_WORD);
    const size_t copies = (size_t)state_count(mealy) * mealy->outputs.count;
    const size_t entered = copies < mealy->transitions.count ? copies : mealy->transitions.count;
    add_open_table(
        explanation, frame,
        ruled_table(explanation, &columns, rows_to_rule(entered + 1, state_count(mealy))));
}

void solve_to_moore(Explanation *explanation) {
    machine_to_convert(explanation, NERODE_MOORE);
    explain_to_moore(explanation);
    insert_result_table(explanation);
}
