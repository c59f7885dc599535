#include "read/table/layout.h"

#include "base/utf8.h"
#include "read/table/marks.h"

bool has_marked_start(const TableLayout *layout) {
    for (size_t row = 0; row < layout->row_count; row++) {
        if (layout->states[row].initial) {
            return true;
        }
    }
    return false;
}

bool has_marked_acceptance(const TableLayout *layout) {
    for (size_t row = 0; row < layout->row_count; row++) {
        if (layout->states[row].accepting) {
            return true;
        }
    }
    return false;
}

bool has_column(const TableLayout *layout, ColumnRole role) {
    for (size_t i = 0; i < layout->width; i++) {
        if (layout->columns[i].role == role) {
            return true;
        }
    }
    return false;
}

const char *joined_cells(const TableLayout *layout, const Row *row, ColumnRole role) {
    const char *joined = "";
    bool only_bits = true;
    for (size_t column = 0; column < row->count; column++) {
        const char *cell = cell_at(layout->table, row, column);
        if (layout->columns[column].role != role || *cell == '\0') {
            continue;
        }
        only_bits = only_bits && cell[1] == '\0';
        joined = *joined ? text_format(layout->table->arena, "%s%s%s", joined, only_bits ? "" : " ",
                                       cell)
                         : cell;
    }
    return joined;
}

static bool says_yes(const TableLayout *layout, const Row *row, size_t column) {
    Arena *arena = layout->table->arena;
    const char *cell = cell_at(layout->table, row, column);
    const Answer answer = answer_in(arena, cell);
    if (answer == ANSWER_NONE) {
        REFUSE(layout->reading, row->line, "the cell %s under %s says neither yes nor no",
               quoted(arena, cell), quoted(arena, layout->columns[column].heading.text));
    }
    return answer == ANSWER_YES || (answer == ANSWER_CROSS && !layout->columns[column].has_yes);
}

void take_column_marks(const TableLayout *layout, const Row *row, StateInfo *info) {
    for (size_t column = 0; column < row->count; column++) {
        const ColumnRole role = layout->columns[column].role;
        const char *cell = cell_at(layout->table, row, column);
        Marks marks = {0};
        if (role != COLUMN_MARKS && role != COLUMN_ACCEPTING && role != COLUMN_INITIAL) {
            continue;
        }
        /* Under "Start/Final" a word says which of the two; a tick means what the heading says. */
        const bool has_words = is_letter((unsigned char)*cell) && !utf8_is_one_character(cell);
        if (role == COLUMN_MARKS) {
            take_marks(layout->table->arena, cell, &marks);
        } else if (!has_words || !take_marks(layout->table->arena, cell, &marks)) {
            marks.initial = role == COLUMN_INITIAL && says_yes(layout, row, column);
            marks.accepting = role == COLUMN_ACCEPTING && says_yes(layout, row, column);
        }
        info->initial |= marks.initial;
        info->accepting |= marks.accepting;
    }
}
