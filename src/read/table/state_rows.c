#include "read/table/state_rows.h"

#include "read/symbols.h"
#include "read/table/evidence.h"
#include "read/table/marks.h"
#include "syntax/lists.h"

#include <string.h>

/* In a huge table each look-up would otherwise wait for memory on its own. */
static void expect_cell(const TableLayout *layout, size_t row, size_t column) {
    if (row < layout->row_count) {
        const char *cell = layout_cell(layout, row, column);
        names_expect(&layout->names.names, cell + (*cell == '*'));
    }
}

static const char *name_of_row(const TableLayout *layout, size_t row, Marks *marks) {
    const char *cell = layout_cell(layout, row, layout->state_column);
    return without_marks(layout->table->arena, cell, marks);
}

/* Every name is like A/0, and no cell of the first row is. */
static bool has_outputs_in_names(const TableLayout *layout) {
    Arena *arena = layout->table->arena;
    bool all = true;
    for (size_t row = 0; all && row < layout->row_count; row++) {
        all = find_outside(arena, name_of_row(layout, row, &(Marks){0}), "/") != NULL;
    }
    for (size_t column = layout->state_column + 1; all && column < layout->width; column++) {
        all = !strchr(layout_cell(layout, 0, column), '/');
    }
    return all;
}

void name_rows(TableLayout *layout) {
    Arena *arena = layout->table->arena;
    layout->states = NEW(layout->reading->arena, StateInfo, layout->row_count);
    layout->outputs_in_names = has_outputs_in_names(layout);
    names_reserve(&layout->names.names, layout->row_count);
    for (size_t row = 0; row < layout->row_count; row++) {
        expect_cell(layout, row + NAMES_LOOKAHEAD, layout->state_column);
        Marks marks = layout->rows[row].marks;
        const char *name = name_of_row(layout, row, &marks);
        if (layout->outputs_in_names) {
            name = trimmed(arena, name, (size_t)(find_outside(arena, name, "/") - name));
        }
        const uint32_t before = layout->names.names.count;
        if (add_row_name(&layout->names, name) < before || *name == '\0') {
            layout->misnamed = layout->misnamed ? layout->misnamed : &layout->rows[row];
            layout->faults++;
        }
        layout->states[row] = (StateInfo){.initial = marks.initial, .accepting = marks.accepting};
    }
}

static _Noreturn void refuse_name(const TableLayout *layout) {
    const Row *row = layout->misnamed;
    const char *name = name_of_row(layout, (size_t)(row - layout->rows), &(Marks){0});
    if (*name == '\0') {
        REFUSE(layout->reading, row->line, "this row has no state; put its name after the marks");
    }
    REFUSE(layout->reading, row->line, "state %s has two %s; join them, with sets such as {p,q}",
           quoted(layout->table->arena, name),
           layout->shape == SHAPE_STATES_ACROSS ? "columns" : "rows");
}

static _Noreturn void refuse_unheaded(const TableLayout *layout, size_t column) {
    const Row *header = &layout->header[layout->header_count - 1];
    for (size_t row = 0; column >= header->count && row < layout->row_count; row++) {
        if (*layout_cell(layout, row, column)) {
            REFUSE(layout->reading, layout->rows[row].line,
                   "this row has more cells than the header has symbols (%u); put a set of states "
                   "in braces",
                   header->count - 1);
        }
    }
    REFUSE(layout->reading, header->line,
           "column %zu of the header is empty; give each column its own symbol", column + 1);
}

/* The symbols of each column of targets. */
static const Numbers *read_headings(Reading *reading, const TableLayout *layout) {
    Numbers *symbols = NEW(reading->scratch, Numbers, layout->width);
    Names seen = {.arena = reading->scratch};
    reading->automaton->alphabet_declared = true;
    for (size_t column = 0; column < layout->width; column++) {
        const char *text = layout->columns[column].heading.symbol;
        if (layout->columns[column].role != COLUMN_TARGETS) {
            continue;
        }
        if (*text == '\0') {
            refuse_unheaded(layout, column);
        }
        if (names_find(&seen, text) != NONE) {
            REFUSE(reading, header_line(layout),
                   "column %zu of the header is a repeat; give each column its own symbol",
                   column + 1);
        }
        names_add(&seen, text);
        symbols[column] =
            read_symbols(reading, text, !reading->options.no_split, header_line(layout));
    }
    return symbols;
}

static _Noreturn void refuse_target(const TableLayout *layout, size_t row, size_t column,
                                    const char *name) {
    Arena *arena = layout->table->arena;
    const char *cell = layout_cell(layout, row, column);
    const bool directed =
        is_one_of(name, "L|R") || text_ends_with(cell, "L)") || text_ends_with(cell, "R)");
    REFUSE(layout->reading, layout->rows[row].line,
           "the cell of state %s under %s names %s, which has no %s; %s",
           quoted(arena, names_at(&layout->names.names, (uint32_t)row)),
           quoted(arena, layout->columns[column].heading.text), quoted(arena, name),
           layout->shape == SHAPE_STATES_ACROSS ? "column" : "row",
           directed ? "for a two-way automaton use --kind 2dfa" : "add one, or correct the cell");
}

static uint32_t output_of(Reading *reading, const TableLayout *layout, size_t row, size_t column,
                          const Target *target) {
    const Column *moves = &layout->columns[column];
    const char *output = target->output;
    if (moves->output_column > 0) {
        output = unquoted(reading->scratch, layout_cell(layout, row, moves->output_column));
    }
    if (!output) {
        REFUSE(reading, layout->rows[row].line,
               "the cell %s under %s has no output; write it as in q2/0",
               quoted(reading->scratch, target->name),
               quoted(reading->scratch, moves->heading.text));
    }
    return output_of_move(reading, output, layout->rows[row].line);
}

static void read_cell(Reading *reading, TableLayout *layout, size_t row, size_t column,
                      const Numbers *symbols, Targets *targets) {
    const bool has_outputs = has_move_outputs(reading->automaton);
    if (has_outputs && layout->columns[column].output_column == 0) {
        parse_pairs(&layout->names, layout_cell(layout, row, column), targets);
    } else {
        parse_targets(&layout->names, layout_cell(layout, row, column), targets);
    }
    for (size_t index = 0; index < targets->count; index++) {
        const Target *target = &targets->items[index];
        Transition move = {.from = (State)row, .to = target->state};
        move.output = has_outputs ? output_of(reading, layout, row, column, target) : 0;
        if (move.to == NONE) {
            refuse_target(layout, row, column, target->name);
        }
        for (size_t i = 0; i < symbols->count; i++) {
            move.symbol = symbols->items[i];
            automaton_add(reading->automaton, move);
        }
        check_transitions(reading->automaton);
    }
}

static const char *output_of_state(const TableLayout *layout, size_t row) {
    Arena *arena = layout->table->arena;
    if (!layout->outputs_in_names) {
        return joined_cells(layout, &layout->rows[row], COLUMN_STATE_OUTPUT);
    }
    const char *slash = find_outside(arena, name_of_row(layout, row, &(Marks){0}), "/");
    return trimmed(arena, slash + 1, strlen(slash + 1));
}

void read_state_rows(Reading *reading, TableLayout *layout) {
    if (layout->misnamed) {
        refuse_name(layout);
    }
    Automaton *automaton = begin_automaton(reading, layout->kind);
    automaton->states = layout->names.names;
    automaton->info.items = layout->states;
    automaton->info.count = automaton->info.capacity = layout->row_count;
    const Numbers *symbols = read_headings(reading, layout);
    Targets targets = {0};
    PUSH(reading->scratch, targets, (Target){0});
    for (size_t row = 0; row < layout->row_count; row++) {
        for (size_t column = 0; column < layout->rows[row].count; column++) {
            if (layout->columns[column].role == COLUMN_TARGETS) {
                expect_cell(layout, row + NAMES_LOOKAHEAD, column);
                read_cell(reading, layout, row, column, &symbols[column], &targets);
            }
        }
        note_state_line(reading, (State)row, layout->rows[row].line);
        take_column_marks(layout, &layout->rows[row], &layout->states[row]);
        if (automaton->kind == NERODE_MOORE) {
            layout->states[row].output = names_add(
                &automaton->outputs, unquoted(reading->scratch, output_of_state(layout, row)));
        }
    }
    explain_layout(layout);
}
