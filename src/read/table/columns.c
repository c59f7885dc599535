#include "read/table/columns.h"

#include "read/symbols.h"
#include "read/table/census.h"
#include "read/table/marks.h"
#include "read/table/roles.h"
#include "syntax/lists.h"
#include "syntax/symbols.h"

#include <string.h>

/* "x=0" and "Input 0" stand for 0 only if all columns wrap their symbols, and alike. */
static void unwrap_symbols(TableLayout *layout) {
    const char *variable = NULL;
    bool alike = true;
    for (const Column *column = layout->columns; column < layout->columns + layout->width;
         column++) {
        const Heading heading = column->heading;
        if (column->role == COLUMN_TARGETS && !spells_epsilon(heading.text)) {
            variable = variable ? variable : heading.variable;
            alike = alike && heading.symbol && heading.symbol != heading.text &&
                    text_equal(heading.variable, variable) &&
                    !is_declared_symbol(layout->reading, heading.text);
        }
    }
    for (Column *column = layout->columns; column < layout->columns + layout->width; column++) {
        if (column->role == COLUMN_TARGETS && (!alike || !column->heading.symbol)) {
            column->heading.symbol = column->heading.text;
        }
    }
}

/* An output belongs to the moves on its symbol, or without one to the column before it, if every
 * column of targets has such a neighbour. */
static void pair_outputs(TableLayout *layout) {
    Names symbols = {.arena = layout->table->arena};
    Numbers column_of = {0};
    bool alternate = true;
    for (uint32_t i = 0; i < layout->width; i++) {
        const Column *column = &layout->columns[i];
        if (column->role == COLUMN_TARGETS) {
            alternate = alternate && column[1].role == COLUMN_STATE_OUTPUT;
            layout->faults += !*column->heading.symbol;
            if (names_add(&symbols, column->heading.symbol) < column_of.count) {
                layout->faults++;
            } else {
                PUSH(symbols.arena, column_of, i);
            }
        }
    }
    for (size_t i = 1; i < layout->width; i++) {
        Column *column = &layout->columns[i];
        const uint32_t id =
            column->heading.symbol ? names_find(&symbols, column->heading.symbol) : NONE;
        const bool follows = alternate && column_of.count > 1 && column[-1].role == COLUMN_TARGETS;
        if (column->role == COLUMN_STATE_OUTPUT && (id != NONE || follows)) {
            column->role = COLUMN_MOVE_OUTPUT;
            layout->columns[id < column_of.count ? column_of.items[id] : i - 1].output_column = i;
        }
    }
}

/* For --kind moore: the column headed z or the like, or else the last. */
static void choose_output_column(TableLayout *layout) {
    Column *chosen = NULL;
    for (Column *column = layout->columns; column < layout->columns + layout->width; column++) {
        const bool found = chosen && is_output_letter(chosen->heading.text);
        if (column->role == COLUMN_TARGETS && (!found || is_output_letter(column->heading.text))) {
            chosen = column;
        }
    }
    if (chosen) {
        chosen->role = COLUMN_STATE_OUTPUT;
    }
}

/* Of a sparse table, whose first rows may have no moves. */
static bool first_move_has_slash(TableLayout *layout) {
    Arena *arena = layout->table->arena;
    for (size_t row = 0; row < layout->row_count; row++) {
        for (size_t column = 0; column < layout->rows[row].count; column++) {
            const char *cell = layout_cell(layout, row, column);
            if (layout->columns[column].role == COLUMN_TARGETS && !means_no_move(cell)) {
                return find_row_name(&layout->names, cell) == NONE &&
                       (find_outside(arena, cell, "/") ||
                        find_outside(arena, inside_brackets(arena, cell, "{}"), "/"));
            }
        }
    }
    return false;
}

static nerode_kind kind_of(TableLayout *layout, Census moves) {
    if (has_column(layout, COLUMN_MOVE_OUTPUT)) {
        return NERODE_MEALY;
    }
    if (layout->outputs_in_names || has_column(layout, COLUMN_STATE_OUTPUT)) {
        return NERODE_MOORE;
    }
    if (layout->has_kind) {
        return layout->kind;
    }
    const bool all_pairs =
        moves.filled > 0 && moves.comma_pairs == moves.filled && moves.directions < moves.filled;
    if (first_move_has_slash(layout) || (all_pairs && moves.sets < moves.filled)) {
        return NERODE_MEALY;
    }
    if (all_pairs && !has_marked_acceptance(layout)) {
        layout->doubts[TABLE_KIND] =
            "each cell is taken for a set of two states; if the second is an output, "
            "use --kind mealy, and otherwise --kind nfa";
    }
    return NERODE_DFA;
}

void assign_columns(TableLayout *layout) {
    Census *censuses = NEW(layout->table->arena, Census, layout->width);
    for (size_t i = 0; i < layout->width; i++) {
        Column *column = &layout->columns[i];
        column->role = COLUMN_STATE;
        if (i != layout->state_column) {
            censuses[i] = take_census(layout, i);
            column->role = role_of_column(layout, column, &censuses[i]);
            column->has_yes = censuses[i].yeses > 0;
        }
    }
    if (layout->has_kind && layout->kind == NERODE_MOORE && !layout->outputs_in_names &&
        !has_column(layout, COLUMN_STATE_OUTPUT)) {
        choose_output_column(layout);
    }
    unwrap_symbols(layout);
    pair_outputs(layout);
    Census moves = {0};
    for (size_t i = 0; i < layout->width; i++) {
        if (layout->columns[i].role == COLUMN_TARGETS) {
            moves.filled += censuses[i].filled;
            moves.sets += censuses[i].sets;
            moves.comma_pairs += censuses[i].comma_pairs;
            moves.directions += censuses[i].directions;
            layout->known += censuses[i].known;
            layout->triples += censuses[i].triples;
        }
    }
    layout->faults += moves.filled - layout->known + !has_column(layout, COLUMN_TARGETS);
    layout->kind = kind_of(layout, moves);
}
