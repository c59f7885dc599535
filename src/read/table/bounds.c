#include "read/table/bounds.h"

#include "base/utf8.h"
#include "read/table/marks.h"
#include "syntax/lists.h"

#include <string.h>

typedef struct {
    Marks marks;
    const char *name;
    size_t name_at;
} RowStart;

static RowStart start_of(const CellTable *table, const Row *row) {
    RowStart start = {.name = ""};
    for (size_t i = 0; i < row->count && *start.name == '\0'; i++) {
        start.name = without_marks(table->arena, cell_at(table, row, i), &start.marks);
        start.name_at = i;
    }
    return start;
}

static bool is_name_byte(char c) {
    return is_letter((unsigned char)c) || is_digit((unsigned char)c) || c == '_';
}

static bool mentions(const char *cell, const char *name) {
    for (const char *at = *name ? strstr(cell, name) : NULL; at; at = strstr(at + 1, name)) {
        if ((at == cell || !is_name_byte(at[-1])) && !is_name_byte(at[strlen(name)])) {
            return true;
        }
    }
    return false;
}

static bool is_target(const CellTable *table, size_t from_row, size_t to_row, const char *name) {
    for (size_t i = from_row; i < to_row; i++) {
        const Row *row = &table->rows.items[i];
        for (size_t j = start_of(table, row).name_at + 1; j < row->count; j++) {
            if (mentions(cell_at(table, row, j), name)) {
                return true;
            }
        }
    }
    return false;
}

/* Whether one of its first cells means no move, or names a row at or below it. */
static bool leads_to_rows(const CellTable *table, size_t index, RowStart start) {
    const Row *row = &table->rows.items[index];
    size_t tried = 0;
    for (size_t j = start.name_at + 1; j < row->count && tried < 3; j++) {
        const char *cell = cell_at(table, row, j);
        if (means_no_move(cell)) {
            return *cell != '\0' || tried == 0;
        }
        tried++;
        for (size_t i = index; i < table->rows.count; i++) {
            if (mentions(cell, start_of(table, &table->rows.items[i]).name)) {
                return true;
            }
        }
    }
    return tried == 0;
}

static bool has_row_below(const CellTable *table, size_t index, const char *name) {
    for (size_t i = index + 1; i < table->rows.count; i++) {
        if (text_equal(start_of(table, &table->rows.items[i]).name, name)) {
            return true;
        }
    }
    return false;
}

/* In aligned text, one cell that stands beyond the name in the next row heads the only column. */
static bool is_lone_heading(const CellTable *table, size_t index) {
    const Row *row = &table->rows.items[index];
    if (table->separator != ' ' || row->count > 1 || index + 1 == table->rows.count) {
        return false;
    }
    const Row *next = row + 1;
    const size_t name = next->first + start_of(table, next).name_at;
    return table->positions.items[row->first] >=
           table->positions.items[name] + utf8_count(table->cells.items[name]);
}

static bool describes_state(const CellTable *table, size_t index) {
    const Row *above = &table->rows.items[index - 1];
    const RowStart start = start_of(table, &table->rows.items[index]);
    const bool starts_empty = start.name_at > 0 || table->separator == ' ';
    if (start.marks.initial || start.marks.accepting) {
        return true;
    }
    const bool under_title =
        above->count == 1 && table->separator != ' ' && !is_corner(cell_at(table, above, 0));
    if (under_title || (starts_empty && has_row_below(table, index, start.name))) {
        return false;
    }
    if (is_corner(start.name) || is_lone_heading(table, index) ||
        !leads_to_rows(table, index, start)) {
        return is_target(table, index + 1, table->rows.count, start.name);
    }
    return true;
}

size_t find_last_header_row(const CellTable *table) {
    for (size_t i = 1; i < table->rows.count && i <= MOST_TITLE_ROWS; i++) {
        if (describes_state(table, i)) {
            return i - 1;
        }
    }
    return 0;
}

static bool is_remark(const CellTable *table, size_t index) {
    const Row *row = &table->rows.items[index];
    const RowStart start = start_of(table, row);
    return row->count == 1 && find_outside(table->arena, start.name, " ") &&
           !is_target(table, 0, index, start.name);
}

size_t count_remark_rows(const CellTable *table) {
    enum { MOST_REMARKS = 10 };
    size_t count = 0;
    while (count + 2 < table->rows.count && count < MOST_REMARKS &&
           is_remark(table, table->rows.count - count - 1)) {
        count++;
    }
    return count;
}
