#include "read/table/bare_moves.h"

#include "read/table/marks.h"

enum { WITHOUT_OUTPUT = 3, WITH_OUTPUT = 4 };

static const char *name_in(const CellTable *table, const Row *row, size_t column) {
    return without_marks(table->arena, cell_at(table, row, column), &(Marks){0});
}

/* Just one of the two columns after the first must mostly name its states; 0 if that is not so. */
static size_t column_of_targets(const CellTable *table, bool *repeats_a_state) {
    const Row *rows = table->rows.items;
    if (rows->count != WITHOUT_OUTPUT && rows->count != WITH_OUTPUT) {
        return 0;
    }
    Names sources = {.arena = table->arena};
    size_t named[WITHOUT_OUTPUT] = {0};
    for (size_t i = 0; i < table->rows.count; i++) {
        if (rows[i].count != rows->count) {
            return 0;
        }
        names_add(&sources, name_in(table, &rows[i], 0));
    }
    for (size_t i = 0; i < table->rows.count; i++) {
        named[1] += names_find(&sources, name_in(table, &rows[i], 1)) != NONE;
        named[2] += names_find(&sources, name_in(table, &rows[i], 2)) != NONE;
    }
    const size_t column = named[1] > named[2] ? 1 : 2;
    const bool is_clear = 2 * named[column] > table->rows.count && named[1] * named[2] == 0;
    const bool first_fits = names_find(&sources, name_in(table, rows, column)) != NONE;
    *repeats_a_state = sources.count < table->rows.count;
    return is_clear && first_fits ? column : 0;
}

bool may_be_bare_moves(const CellTable *table) {
    return column_of_targets(table, &(bool){false}) > 0;
}

bool add_header_of_moves(const CellTable *table, CellTable *headed) {
    const Row first = table->rows.items[0];
    bool repeats_a_state = false;
    const size_t targets = column_of_targets(table, &repeats_a_state);
    /* Only a name that comes twice rules out a row for each state. */
    if (targets == 0 || !repeats_a_state) {
        return false;
    }
    const char *const headings[] = {"state", targets == 1 ? "next" : "input",
                                    targets == 1 ? "input" : "next", "output"};
    *headed = (CellTable){table->reading, table->arena, table->separator,
                          .unclosed_quote = table->unclosed_quote};
    for (size_t i = 0; i <= table->rows.count; i++) {
        const Row *row = &table->rows.items[i > 0 ? i - 1 : 0];
        for (size_t column = 0; column < first.count && column < WITH_OUTPUT; column++) {
            PUSH(table->arena, headed->cells,
                 i > 0 ? cell_at(table, row, column) : headings[column]);
            PUSH(table->arena, headed->positions, (uint32_t)column);
        }
        end_row(headed, i * first.count, row->line);
    }
    return true;
}
