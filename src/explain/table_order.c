#include "explain/table_order.h"

#include "base/utf8.h"
#include "explain/labels.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "syntax/symbol_runs.h"
#include "transform/alphabet.h"

#include <string.h>

/* The cell of a triangle for two states, or a state's heading if the other is NONE. */
static const Cell *pair_cell(const Table *triangle, State p, State q) {
    if (q == NONE) {
        return p == 0 ? table_cell(triangle, 0, 1) : table_cell(triangle, p, 0);
    }
    return p > q ? table_cell(triangle, p, q + 1) : table_cell(triangle, q, p + 1);
}

static void reorder_triangle(Table *shown, const Table *table, const State *order) {
    for (size_t p = 1; p < table->rows; p++) {
        *table_cell(shown, 0, p) = *pair_cell(table, order[p - 1], NONE);
        *table_cell(shown, p, 0) = *pair_cell(table, order[p], NONE);
        for (size_t q = 0; q < p; q++) {
            *table_cell(shown, p, q + 1) = *pair_cell(table, order[p], order[q]);
        }
    }
}

/* The last of the accepting states that come before all ordinary ones, which neither start nor
 * accept; or NONE. */
static State last_leading_accepting(const Automaton *automaton) {
    State last = NONE;
    for (State q = 0; q < state_count(automaton); q++) {
        if (is_initial(automaton, q)) {
            continue;
        }
        if (!is_accepting(automaton, q)) {
            break;
        }
        last = q;
    }
    return last;
}

/* Such states stand ahead of the start, or ahead of a state that the moves deal with earlier. */
static bool declares_accepting_first(const Automaton *automaton) {
    const State last = last_leading_accepting(automaton);
    if (last == NONE) {
        return false;
    }
    if (automaton->start != NONE && !is_initial(automaton, 0)) {
        return true;
    }
    bool later_state_met = false;
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        const Transition move = automaton->transitions.items[i];
        if (move.from > last && !is_initial(automaton, move.from)) {
            return true;
        }
        if (move.from == last || (move.to == last && !later_state_met)) {
            return false;
        }
        later_state_met |= move.to > last;
    }
    return false;
}

/* As A, B, C or q0, q1, q2 are. The dictionary order of idle, busy and done means nothing. */
static bool are_a_series(const Names *names) {
    for (uint32_t i = 0; i < names->count; i++) {
        const char *name = names_at(names, i);
        if (!utf8_is_one_character(name) && !strpbrk(name, "0123456789")) {
            return false;
        }
    }
    return true;
}

static void meet(Arena *arena, Numbers *order, bool *met, State state) {
    if (!met[state]) {
        met[state] = true;
        PUSH(arena, *order, state);
    }
}

static const State *in_order_of_moves(Arena *arena, const Automaton *automaton) {
    Numbers order = {0};
    bool *met = NEW(arena, bool, state_count(automaton));
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        meet(arena, &order, met, automaton->transitions.items[i].from);
        meet(arena, &order, met, automaton->transitions.items[i].to);
    }
    for (State q = 0; q < state_count(automaton); q++) {
        meet(arena, &order, met, q);
    }
    return order.items;
}

/* NULL if the order of the file is the one that the author meant. */
static const State *intended_order(Arena *arena, const Automaton *automaton) {
    if (!declares_accepting_first(automaton)) {
        return NULL;
    }
    return are_a_series(&automaton->states) ? names_in_order(arena, &automaton->states)
                                            : in_order_of_moves(arena, automaton);
}

/* The input, if the automaton has all its states as they are and perhaps some more after them.
 * Otherwise the automaton itself. */
static const Automaton *source_of_states(const Explanation *explanation,
                                         const Automaton *automaton) {
    const Automaton *input = explanation->input_count > 0 ? explanation->inputs->automaton : NULL;
    bool kept =
        input && explanation->input_count == 1 && state_count(input) <= state_count(automaton);
    for (State q = 0; kept && q < state_count(input); q++) {
        kept = text_equal(state_name(input, q), state_name(automaton, q));
    }
    return kept ? input : automaton;
}

static const State *rows_like(Arena *arena, const Automaton *automaton, const Automaton *source) {
    const State *intended = intended_order(arena, source);
    State *order = NEW(arena, State, state_count(automaton));
    uint32_t starts = 0;
    uint32_t others = automaton->initial_count;
    for (uint32_t i = 0; i < state_count(automaton); i++) {
        const State q = intended && i < state_count(source) ? intended[i] : i;
        if (is_initial(automaton, q)) {
            order[starts++] = q;
        } else {
            order[others++] = q;
        }
    }
    return order;
}

const State *row_order(Arena *arena, const Automaton *automaton) {
    return rows_like(arena, automaton, automaton);
}

static const Table *with_start_first(const Explanation *explanation, const Table *table) {
    if (!table->subject) {
        return table;
    }
    const State *order = rows_like(explanation->arena, table->subject,
                                   source_of_states(explanation, table->subject));
    size_t in_place = 0;
    while (in_place < state_count(table->subject) && order[in_place] == in_place) {
        in_place++;
    }
    if (in_place == state_count(table->subject)) {
        return table;
    }
    Table *shown = table_copy(explanation, table, 0);
    shown->subject = NULL;
    if (table->triangular) {
        reorder_triangle(shown, table, order);
        return shown;
    }
    for (size_t row = 1; row < table->rows; row++) {
        for (size_t column = 0; column < table->columns; column++) {
            *table_cell(shown, row, column) = *table_cell(table, order[row - 1] + 1, column);
        }
    }
    return shown;
}

Symbol *column_order(const Explanation *explanation, const Automaton *automaton) {
    Symbol *order = names_in_order(explanation->arena, &automaton->symbols);
    for (Symbol symbol = 0; automaton->alphabet_declared && symbol < automaton->symbols.count;
         symbol++) {
        order[symbol] = symbol;
    }
    return order;
}

const Automaton *in_column_order(const Explanation *explanation, const Automaton *automaton) {
    if (explanation->data_only || automaton->alphabet_declared) {
        return automaton;
    }
    const Names sorted = joint_alphabet(explanation->arena, automaton, automaton, true);
    return over_alphabet(explanation->arena, automaton, &sorted);
}

Groups shown_columns(const Explanation *explanation, const Automaton *automaton) {
    Groups columns = symbol_columns(explanation->arena, automaton);
    if (columns.count == automaton->symbols.count) {
        columns.members = column_order(explanation, automaton);
    }
    return columns;
}

static bool are_as_stored(const Groups *columns, const Automaton *automaton) {
    Symbol symbol = 0;
    while (symbol < columns->count && columns->members[symbol] == symbol) {
        symbol++;
    }
    return symbol == automaton->symbols.count;
}

/* A mark on any of the cells is kept. */
static Cell merged_cell(const Table *table, size_t row, const Groups *columns, uint32_t column) {
    const Symbol *symbols = group_members(columns, column);
    for (uint32_t i = 0; i < group_size(columns, column); i++) {
        const Cell *cell = table_cell(table, row, symbols[i] + 1);
        if (cell->role.emphasis != EMPHASIS_NONE) {
            return *cell;
        }
    }
    return *table_cell(table, row, symbols[0] + 1);
}

static const Table *with_shown_columns(const Explanation *explanation, const Table *table) {
    const Automaton *automaton = table->alphabet;
    if (!automaton) {
        return table;
    }
    const Groups columns = shown_columns(explanation, automaton);
    const size_t saved = automaton->symbols.count - columns.count;
    if (are_as_stored(&columns, automaton)) {
        return table;
    }
    Table *shown = table_new(explanation, table->rows, table->columns - saved);
    shown->flush_left = table->flush_left;
    shown->subject = table->subject;
    for (size_t row = 0; row < table->rows; row++) {
        *table_cell(shown, row, 0) = *table_cell(table, row, 0);
        for (uint32_t column = 0; column < columns.count; column++) {
            *table_cell(shown, row, column + 1) = merged_cell(table, row, &columns, column);
        }
        for (size_t column = columns.count + 1; column < shown->columns; column++) {
            *table_cell(shown, row, column) = *table_cell(table, row, column + saved);
        }
    }
    for (uint32_t column = 0; column < columns.count; column++) {
        const Numbers symbols = members_of(&columns, column);
        table_cell(shown, 0, column + 1)->text = symbols_text(explanation, automaton, &symbols);
    }
    return shown;
}

const Table *table_as_shown(const Explanation *explanation, const Table *table) {
    return with_start_first(explanation, with_shown_columns(explanation, table));
}
