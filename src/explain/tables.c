#include "explain/tables.h"

#include "explain/words.h"
#include "model/limits.h"

#include <string.h>

Table *table_new(const Explanation *explanation, size_t rows, size_t columns) {
    const unsigned long long cells = (unsigned long long)rows * columns;
    if (cells > LIMIT_FIGURE_CELLS) {
        fail(explanation->arena, NERODE_ERROR_LIMIT,
             "a table in a figure is limited to %d cells, and this needs %llu; ask for the plain "
             "result instead",
             LIMIT_FIGURE_CELLS, cells);
    }
    Table *table = NEW(explanation->arena, Table, 1);
    *table = (Table){.rows = rows,
                     .columns = columns,
                     .header_rows = 1,
                     .header_columns = 1,
                     .cells = NEW(explanation->arena, Cell, rows * columns)};
    for (size_t i = 0; i < rows * columns; i++) {
        table->cells[i].text = "";
    }
    return table;
}

void set_row(Table *table, size_t row, const Rich *texts) {
    for (size_t column = 0; column < table->columns; column++) {
        table_cell(table, row, column)->text = texts[column];
    }
}

Table *list_table(const Explanation *explanation, const Rich *headings, size_t columns,
                  size_t rows) {
    Table *table = table_new(explanation, rows + 1, columns);
    table->flush_left = true;
    set_row(table, 0, headings);
    return table;
}

static size_t columns_of(const Automaton *automaton) {
    return (size_t)1 + automaton->symbols.count + automaton->has_epsilon +
           (automaton->kind == NERODE_MOORE);
}

bool fits_in_table(const Automaton *automaton) {
    return (state_count(automaton) + (size_t)1) * columns_of(automaton) <= LIMIT_FIGURE_CELLS;
}

Rich move_in_cell(const Explanation *explanation, Rich target, Rich output) {
    return output ? text_format(explanation->arena, "%s/%s", target, output) : target;
}

Rich moves_in_cell(const Explanation *explanation, const Automaton *automaton,
                   const Strings *moves) {
    const bool has_sets = is_acceptor(automaton) && !automaton->deterministic;
    if (moves->count == 0) {
        /* The bare table of a result is spelled as it is stored, unless a figure of it is wanted.
         */
        const bool as_stored = explanation->view == NERODE_VIEW_RESULT &&
                               explanation->options->draw.form == AS_DIAGRAM;
        return has_sets && !as_stored ? maths(explanation, "∅") : "–";
    }
    if (moves->count == 1 && !has_sets) {
        return moves->items[0];
    }
    Buffer text = {.arena = explanation->arena};
    put_styled(&text, STYLE_MATH, "{");
    for (size_t i = 0; i < moves->count; i++) {
        put_format(&text, "%s%s", i > 0 ? ", " : "", moves->items[i]);
    }
    put_styled(&text, STYLE_MATH, "}");
    return text.data;
}

static Rich cell_text(const Explanation *explanation, const Automaton *automaton, Moves moves) {
    Strings texts = {0};
    for (const Transition *move = moves.begin; move < moves.end; move++) {
        const Rich output =
            has_move_outputs(automaton) ? output_text(explanation, automaton, move->output) : NULL;
        PUSH(explanation->arena, texts,
             move_in_cell(explanation, state_text(explanation, automaton, move->to), output));
    }
    const Rich text = moves_in_cell(explanation, automaton, &texts);
    arena_release(texts.items);
    return text;
}

Rich marked_name(const Explanation *explanation, Rich name, bool initial, bool accepting) {
    return text_format(explanation->arena, "%s%s%s", initial ? "→" : "", accepting ? "*" : "",
                       name);
}

Rich without_marks_of_state(Rich heading) {
    heading += text_starts_with(heading, "→") ? strlen("→") : 0;
    return heading + (*heading == '*');
}

Rich row_heading(const Explanation *explanation, const Automaton *automaton, State state) {
    return marked_name(explanation, state_text(explanation, automaton, state),
                       is_initial(automaton, state), is_accepting(automaton, state));
}

size_t column_of(const Automaton *automaton, Symbol symbol) {
    return (size_t)1 + (symbol == EPSILON ? automaton->symbols.count : symbol);
}

Table *transition_table(const Explanation *explanation, const Automaton *automaton,
                        const State *order) {
    Table *table =
        table_new(explanation, (size_t)state_count(automaton) + 1, columns_of(automaton));
    table->subject = order ? NULL : automaton;
    table->alphabet = automaton;
    table_cell(table, 0, 0)->text = maths(explanation, "δ");
    const size_t symbols = (size_t)automaton->symbols.count + automaton->has_epsilon;
    for (Symbol column = 0; column < symbols; column++) {
        table_cell(table, 0, column + 1)->text = symbol_text(
            explanation, automaton, column < automaton->symbols.count ? column : EPSILON);
    }
    if (automaton->kind == NERODE_MOORE) {
        table_cell(table, 0, symbols + 1)->text = SAY(explanation, HEAD_OUTPUT);
    }
    for (State row = 0; row < state_count(automaton); row++) {
        const State q = order ? order[row] : row;
        Cell *cells = table_cell(table, row + 1, 0);
        cells[0].text = row_heading(explanation, automaton, q);
        for (Symbol column = 0; column < symbols; column++) {
            const Symbol symbol = column < automaton->symbols.count ? column : EPSILON;
            cells[column + 1].text =
                cell_text(explanation, automaton, moves_on(automaton, q, symbol));
        }
        if (automaton->kind == NERODE_MOORE) {
            cells[symbols + 1].text =
                output_text(explanation, automaton, automaton->info.items[q].output);
        }
    }
    return table;
}

Table *table_copy(const Explanation *explanation, const Table *table, size_t more_columns) {
    Table *copy = table_new(explanation, table->rows, table->columns + more_columns);
    copy->flush_left = table->flush_left;
    copy->triangular = table->triangular;
    copy->subject = table->subject;
    copy->alphabet = table->alphabet;
    copy->room = more_columns == 0 ? table->room : NULL;
    for (size_t row = 0; row < table->rows; row++) {
        for (size_t column = 0; column < table->columns; column++) {
            *table_cell(copy, row, column) = *table_cell(table, row, column);
        }
    }
    return copy;
}

void keep_first_states(Table *table, size_t count) {
    table->rows = count + 1;
    table->subject = NULL;
}

void mark_row(Table *table, size_t row, Emphasis emphasis) {
    for (size_t column = 0; column < table->columns; column++) {
        table_cell(table, row, column)->role.emphasis = emphasis;
    }
}

Table *triangle_table(const Explanation *explanation, const Rich *names, size_t count) {
    Table *table = table_new(explanation, count, count);
    table->triangular = true;
    for (size_t p = 1; p < count; p++) {
        table_cell(table, 0, p)->text = names[p - 1];
        table_cell(table, p, 0)->text = names[p];
        for (size_t column = p + 1; column < count; column++) {
            table_cell(table, p, column)->text = NULL;
        }
    }
    return table;
}

Table *triangle_of_states(const Explanation *explanation, const Automaton *automaton) {
    Rich *names = NEW(explanation->arena, Rich, state_count(automaton));
    for (State q = 0; q < state_count(automaton); q++) {
        names[q] = state_text(explanation, automaton, q);
    }
    Table *table = triangle_table(explanation, names, state_count(automaton));
    table->subject = automaton;
    return table;
}
