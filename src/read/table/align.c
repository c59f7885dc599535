#include "read/table/align.h"

#include "base/utf8.h"
#include "read/table/marks.h"

#include <stdlib.h>

/* The cells of aligned text that show where the columns stand. Column j is at cell j - `skipped`
 * of the row. */
typedef struct {
    Row row;
    size_t skipped;
} Ruler;

static bool is_aligned(const TableLayout *layout) {
    return layout->table->separator == ' ';
}

static void copy_rows(TableLayout *layout, size_t first_header, size_t last_header) {
    const CellTable *table = layout->table;
    layout->header_count = last_header - first_header + 1;
    for (size_t i = 0; i < layout->header_count; i++) {
        layout->header[i] = table->rows.items[first_header + i];
    }
    layout->row_count = table->rows.count - layout->remark_rows - last_header - 1;
    layout->rows = arena_copy(table->arena, table->rows.items + last_header + 1, layout->row_count,
                              sizeof(Row));
}

/* Takes off the cells before the name that hold only marks, and returns their number. */
static size_t take_leading_marks(const TableLayout *layout, Row *row) {
    size_t count = 0;
    for (; row->count > 1; count++, row->first++, row->count--) {
        Marks marks = row->marks;
        if (*without_marks(layout->table->arena, cell_at(layout->table, row, 0), &marks)) {
            break;
        }
        row->marks = marks;
    }
    return count;
}

/* In half characters. */
static long middle_of(const CellTable *table, size_t cell) {
    return 2 * (long)table->positions.items[cell] + (long)utf8_count(table->cells.items[cell]);
}

static size_t nearest_column(const CellTable *table, Ruler ruler, size_t cell, size_t lowest,
                             size_t highest) {
    size_t best = lowest;
    long best_distance = 0;
    for (size_t column = lowest; column <= highest; column++) {
        const size_t mark = ruler.row.first + column - ruler.skipped;
        const bool flush = table->positions.items[mark] == table->positions.items[cell];
        const long distance = flush ? 0 : labs(middle_of(table, mark) - middle_of(table, cell));
        if (column > lowest && distance >= best_distance) {
            break;
        }
        best = column;
        best_distance = distance;
    }
    return best;
}

static void add_cell(CellTable *table, const char *cell) {
    PUSH(table->arena, table->cells, cell);
}

/* The cells from `first` on take the place of the row's own. */
static void replace_cells(const CellTable *table, Row *row, size_t first) {
    row->first = (uint32_t)first;
    row->count = (uint32_t)(table->cells.count - first);
}

/* In aligned text a cell left blank shows only in where the others stand. The first `fixed` cells
 * stay in the first columns, and the others begin at column `lowest`. */
static void spread_row(const TableLayout *layout, Row *row, Ruler ruler, size_t fixed,
                       size_t lowest) {
    CellTable *table = layout->table;
    const size_t first = table->cells.count;
    for (size_t i = 0; i < row->count; i++) {
        const size_t filled = table->cells.count - first;
        const size_t column = i < fixed ? i
                                        : nearest_column(table, ruler, row->first + i,
                                                         filled > lowest ? filled : lowest,
                                                         layout->width - (row->count - i));
        while (table->cells.count < first + column) {
            add_cell(table, "");
        }
        add_cell(table, cell_at(table, row, i));
    }
    replace_cells(table, row, first);
}

/* The words of a remark in aligned text are one cell. */
static void join_last_cells(CellTable *table, Row *row, size_t column) {
    Buffer remark = {.arena = table->arena};
    const size_t first = table->cells.count;
    for (size_t i = 0; i < row->count; i++) {
        if (i < column) {
            add_cell(table, cell_at(table, row, i));
        } else {
            put_format(&remark, i > column ? " %s" : "%s", cell_at(table, row, i));
        }
    }
    add_cell(table, remark.data);
    replace_cells(table, row, first);
}

/* Tabs used for alignment leave empty cells that mean nothing. */
static void drop_empty_cells(CellTable *table, Row *row) {
    const size_t first = table->cells.count;
    for (size_t i = 0; i < row->count; i++) {
        if (*cell_at(table, row, i)) {
            add_cell(table, cell_at(table, row, i));
        }
    }
    replace_cells(table, row, first);
}

/* Cells beyond the header, of which `width` is the width so far, get columns without a heading. */
static void fit_rows(TableLayout *layout, Ruler ruler, size_t fixed) {
    CellTable *table = layout->table;
    const Row *header = &layout->header[layout->header_count - 1];
    const bool ends_in_remarks =
        parse_heading(table->arena, cell_at(table, header, layout->width - 1)).kind ==
        HEADING_REMARK;
    size_t widest = layout->width;
    for (Row *row = layout->rows; row < layout->rows + layout->row_count; row++) {
        if (is_aligned(layout) && row->count < layout->width) {
            spread_row(layout, row, ruler, fixed, fixed);
        } else if (is_aligned(layout) && row->count > layout->width) {
            join_last_cells(table, row, layout->width - ends_in_remarks);
        } else if (table->separator == '\t' && row->count > layout->width) {
            drop_empty_cells(table, row);
        }
        widest = row->count > widest ? row->count : widest;
    }
    layout->width = widest;
}

static const Row *widest_of(const Row *rows, size_t count) {
    const Row *widest = rows;
    for (size_t i = 1; i < count; i++) {
        widest = rows[i].count > widest->count ? &rows[i] : widest;
    }
    return widest;
}

/* How many cells of the header stand before its first symbol. It may lack its corner, and is then
 * one cell short of the longest row. */
static size_t count_corner_cells(const TableLayout *layout, size_t mark_cells) {
    const CellTable *table = layout->table;
    const Row *header = widest_of(layout->header, layout->header_count);
    const size_t moves = widest_of(layout->rows, layout->row_count)->count - 1;
    const char *first = cell_at(table, header, 0);
    const bool has_corner = !*first || (is_corner_heading(table->arena, first) &&
                                        (is_corner(first) || !utf8_is_one_character(first)));
    if (is_aligned(layout) && !has_corner) {
        const size_t name = layout->rows[0].first;
        const size_t name_end = table->positions.items[name] + utf8_count(table->cells.items[name]);
        return header->count != moves && table->positions.items[header->first] < name_end;
    }
    if (header->count <= mark_cells + moves &&
        (has_corner ? header->count > moves : header->count == moves)) {
        return header->count - moves;
    }
    return is_aligned(layout) ? 1 : mark_cells + 1;
}

/* Leaves exactly one cell before the first symbol. */
static void set_corner(CellTable *table, Row *row, size_t corner_cells) {
    const size_t first = table->cells.count;
    const char *corner = "";
    for (size_t i = 0; i < corner_cells && !*corner; i++) {
        corner = cell_at(table, row, i);
    }
    add_cell(table, corner);
    for (size_t i = corner_cells; i < row->count; i++) {
        add_cell(table, cell_at(table, row, i));
    }
    replace_cells(table, row, first);
}

/* In aligned text each row of a tall header has gaps, so the fullest row of all is the ruler. */
static void spread_tall_header(TableLayout *layout) {
    const Row *header = widest_of(layout->header, layout->header_count);
    const Row *body = widest_of(layout->rows, layout->row_count);
    const Ruler ruler = {body->count > header->count ? *body : *header, 0};
    layout->width = ruler.row.count;
    for (Row *row = layout->header; row < layout->header + layout->header_count; row++) {
        const bool has_corner =
            is_corner_heading(layout->table->arena, cell_at(layout->table, row, 0)) &&
            layout->table->positions.items[row->first] <
                layout->table->positions.items[ruler.row.first + (ruler.row.count > 1)] - 1;
        if (row->count < layout->width) {
            spread_row(layout, row, ruler, has_corner, 1);
        }
    }
    fit_rows(layout, ruler, 1);
}

void align_rows(TableLayout *layout, size_t first_header, size_t last_header) {
    copy_rows(layout, first_header, last_header);
    size_t mark_cells = 0;
    for (size_t i = 0; i < layout->row_count; i++) {
        const size_t count = take_leading_marks(layout, &layout->rows[i]);
        mark_cells = count > mark_cells ? count : mark_cells;
    }
    if (is_aligned(layout) && layout->header_count > 1) {
        spread_tall_header(layout);
        return;
    }
    const size_t corner_cells = count_corner_cells(layout, mark_cells);
    const Ruler ruler = {layout->header[0], corner_cells == 0};
    for (size_t i = 0; i < layout->header_count; i++) {
        set_corner(layout->table, &layout->header[i], corner_cells);
    }
    layout->width = widest_of(layout->header, layout->header_count)->count;
    fit_rows(layout, ruler, 1);
}

void align_rows_to_header(TableLayout *layout, size_t first_header, size_t last_header) {
    copy_rows(layout, first_header, last_header);
    for (size_t i = 0; is_aligned(layout) && i < layout->row_count; i++) {
        take_leading_marks(layout, &layout->rows[i]);
    }
    const Ruler ruler = {*widest_of(layout->header, layout->header_count), 0};
    layout->width = ruler.row.count;
    fit_rows(layout, ruler, 0);
}

/* The row above the states may hold their outputs, or their marks. */
static const char *heading_above_states(const TableLayout *layout, const Row *row) {
    const CellTable *table = layout->table;
    bool only_marks = true;
    for (size_t i = 1; i < row->count; i++) {
        only_marks = only_marks && take_marks(table->arena, cell_at(table, row, i), &(Marks){0});
    }
    const HeadingKind kind = parse_heading(table->arena, cell_at(table, row, 0)).kind;
    if (kind == HEADING_ACCEPTING || kind == HEADING_INITIAL) {
        return cell_at(table, row, 0);
    }
    return only_marks ? "" : "output";
}

void transpose_rows(TableLayout *layout, size_t header) {
    CellTable *table = layout->table;
    align_rows(layout, header, header);
    const Row states = layout->header[0];
    Row above = header > 0 ? table->rows.items[header - 1] : (Row){0};
    if (above.count + 1 == states.count && is_aligned(layout)) {
        set_corner(table, &above, 0);
    }
    const bool has_above = above.count == states.count && states.count > 2;
    Row *turned = NEW(table->arena, Row, states.count);
    for (size_t column = 0; column < states.count; column++) {
        const size_t first = table->cells.count;
        add_cell(table, cell_at(table, &states, column));
        for (size_t i = 0; i < layout->row_count; i++) {
            add_cell(table, layout_cell(layout, i, column));
        }
        if (has_above) {
            add_cell(table, column == 0 ? heading_above_states(layout, &above)
                                        : cell_at(table, &above, column));
        }
        turned[column].line = states.line;
        replace_cells(table, &turned[column], first);
    }
    layout->header[0] = turned[0];
    layout->width = turned[0].count;
    layout->rows = turned + 1;
    layout->row_count = states.count - 1;
}
