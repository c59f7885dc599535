#include "explain/exercises/sheet.h"

#include "base/utf8.h"
#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/labels.h"
#include "explain/table_order.h"
#include "explain/tables.h"
#include "explain/words.h"

/* With the input and the task, these fill a page. */
enum { ROWS_ON_A_SHEET = 16 };

/* Few exercises that people set need more. */
enum { ROWS_PER_STATE = 3 };

/* A longer set is written small, or on two lines. */
enum { MOST_ROOM_FOR_STATES = 10, ROOM_FOR_BRACES = 2 };

void add_column(const Explanation *explanation, Columns *columns, Rich heading, size_t room) {
    PUSH(explanation->arena, columns->headings, heading);
    PUSH(explanation->arena, columns->room, room);
}

void add_symbol_columns(const Explanation *explanation, Columns *columns,
                        const Automaton *automaton, size_t room) {
    const Groups alike = shown_columns(explanation, automaton);
    for (uint32_t i = 0; i < alike.count; i++) {
        const Numbers symbols = members_of(&alike, i);
        add_column(explanation, columns, symbols_text(explanation, automaton, &symbols), room);
    }
}

size_t room_for_states(const Automaton *automaton, size_t count) {
    size_t longest = 0;
    for (State q = 0; q < state_count(automaton); q++) {
        const size_t length = utf8_count(state_name(automaton, q));
        longest = length > longest ? length : longest;
    }
    const size_t room = ROOM_FOR_BRACES + count * (longest + 1);
    return room < MOST_ROOM_FOR_STATES ? room : MOST_ROOM_FOR_STATES;
}

Table *ruled_table(const Explanation *explanation, const Columns *columns, size_t rows) {
    Table *table = table_new(explanation, rows + 1, columns->headings.count);
    set_row(table, 0, columns->headings.items);
    if (explanation->view == NERODE_VIEW_EXERCISE) {
        table->room = columns->room.items;
        table->header_columns = 0;
    }
    return table;
}

void write_state_names(const Explanation *explanation, Table *table, const Automaton *automaton) {
    for (State q = 0; q < state_count(automaton); q++) {
        table_cell(table, q + 1, 0)->text = state_text(explanation, automaton, q);
    }
}

size_t rows_to_rule(size_t bound, size_t states) {
    const size_t usual =
        ROWS_PER_STATE * states < ROWS_ON_A_SHEET ? ROWS_PER_STATE * states : ROWS_ON_A_SHEET;
    const size_t most = states + 2 > usual ? states + 2 : usual;
    return bound < most ? bound + 1 : most;
}

size_t most_subsets(size_t states) {
    return states < 32 ? ((size_t)1 << states) - 1 : SIZE_MAX;
}

/* Every task whose result is an automaton asks for it to be drawn. */
static Frame *new_task_frame(Explanation *explanation, Rich task) {
    Frame *frame = new_frame(explanation, task);
    frame->sets_task = true;
    if (has_trait(explanation->command, GIVES_AUTOMATON)) {
        frame->to_draw = SAY(explanation, HEAD_DRAWING);
    }
    return frame;
}

Frame *new_task(Explanation *explanation, Rich task, Rich instructions) {
    Frame *frame = new_task_frame(explanation, task);
    add_sentence(explanation, frame, instructions);
    return frame;
}

void add_given(const Explanation *explanation, Frame *frame, const Automaton *automaton,
               Rich heading) {
    add_automaton(explanation, frame, diagram_of(explanation, automaton), automaton);
    frame->panels.items[frame->panels.count - 1].heading = heading;
}

Frame *new_task_on(Explanation *explanation, const Operand *operand, Rich task, Rich instructions) {
    Frame *frame = new_task_frame(explanation, task);
    if (operand->automaton != operand->given) {
        add_sentence(explanation, frame, SAY(explanation, SHOWN_CONVERTED));
    }
    add_sentence(explanation, frame, instructions);
    add_given(explanation, frame, operand->automaton, NULL);
    return frame;
}

void add_open_table(const Explanation *explanation, Frame *frame, const Table *table) {
    add_table(explanation, frame, table);
    add_sentence(explanation, frame, SAY(explanation, ROWS_ARE_NO_HINT));
}

void add_answer_box(const Explanation *explanation, Frame *frame, Rich heading, size_t room) {
    Columns columns = {0};
    add_column(explanation, &columns, heading, room);
    add_table(explanation, frame, ruled_table(explanation, &columns, 1));
}

Derived find_result(Explanation *explanation, Explainer *explainer) {
    explanation->wants_frames = false;
    explainer(explanation);
    explanation->wants_frames = true;
    return (Derived){explanation->report.automaton, explanation->report.origin};
}

void insert_working(Explanation *explanation, const Table *table, Rich heading) {
    Frame *frame = explanation->report.frames.items;
    const Panel result = frame->panels.items[--frame->panels.count];
    const Panel sign = frame->panels.items[--frame->panels.count];
    add_panel(
        explanation, frame,
        (Panel){.kind = PANEL_TABLE, .parts = FIGURE_TABLE, .heading = heading, .table = table});
    add_panel(explanation, frame, sign);
    add_panel(explanation, frame, result);
}

void insert_result_table(Explanation *explanation) {
    Frame *frame = explanation->report.frames.items;
    Panel result = frame->panels.items[--frame->panels.count];
    add_table(explanation, frame, transition_table(explanation, result.diagram->subject, NULL));
    result.table = NULL; /* where nothing can be drawn, it is not given twice */
    add_panel(explanation, frame, result);
}

Table *without_empty_cells(Table *table) {
    for (size_t i = table->columns; i < table->rows * table->columns; i++) {
        if (table->cells[i].text && !*table->cells[i].text) {
            table->cells[i].text = NULL;
        }
    }
    return table;
}
