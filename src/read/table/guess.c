#include "read/table/guess.h"

#include "base/utf8.h"
#include "model/limits.h"
#include "read/table/align.h"
#include "read/table/bare_moves.h"
#include "read/table/bounds.h"
#include "read/table/columns.h"
#include "read/table/header.h"
#include "read/table/marks.h"
#include "read/table/move_rows.h"
#include "read/table/odd_marks.h"
#include "read/table/signs.h"
#include "read/table/state_rows.h"
#include "syntax/lists.h"

#include <string.h>

typedef struct {
    TableLayout blank; /* what each try starts from */
    TableLayout best;
} Search;

static const Row *row_at(const Search *search, size_t index) {
    return &search->blank.table->rows.items[index];
}

static size_t usable_rows(const Search *search) {
    return search->blank.table->rows.count - search->blank.remark_rows;
}

static bool is_flawless(const TableLayout *layout) {
    return layout->columns && layout->faults == 0 && layout->known > 0;
}

/* Our own corner names the kind where the cells cannot show it, as in "state:2dfa". */
static void take_kind(TableLayout *layout) {
    const char *colon = strchr(cell_at(layout->table, &layout->header[0], 0), ':');
    const int declared = colon ? word_index(colon + 1, KIND_KEYWORDS) : -1;
    const ReadOptions *options = &layout->reading->options;
    layout->has_kind = options->has_kind || declared >= 0;
    layout->kind = options->has_kind || declared < 0 ? options->kind : (nerode_kind)declared;
}

static void judge(TableLayout *layout) {
    take_kind(layout);
    name_rows(layout);
    read_header(layout);
    assign_columns(layout);
}

/* Returns whether the search is over. */
static bool consider(Search *search, TableLayout layout) {
    const TableLayout *best = &search->best;
    if (!best->columns || is_flawless(&layout) ||
        layout.known + best->faults > best->known + layout.faults) {
        search->best = layout;
    }
    return is_flawless(best);
}

static bool try_state_column(Search *search, size_t first, size_t last, size_t column) {
    TableLayout layout = search->blank;
    layout.state_column = column;
    if (column == 0) {
        align_rows(&layout, first, last);
    } else {
        align_rows_to_header(&layout, first, last);
    }
    if (column >= layout.width) {
        return false;
    }
    judge(&layout);
    return consider(search, layout);
}

typedef struct {
    size_t states, groups, words, cells;
} HeadingCount;

static HeadingCount count_headings(const Search *search, size_t index) {
    const CellTable *table = search->blank.table;
    const Row *row = row_at(search, index);
    HeadingCount count = {0};
    for (size_t i = 0; i < row->count; i++) {
        const Heading heading = parse_heading(table->arena, cell_at(table, row, i));
        count.states += heading.kind == HEADING_STATE;
        count.groups += is_group_heading(heading) && (i > 0 || table->separator == ' ');
        count.cells += *heading.text != '\0';
    }
    count.words = count.states + count.groups;
    return count;
}

static bool repeats_a_heading(const Search *search, size_t index) {
    const CellTable *table = search->blank.table;
    const Row *row = row_at(search, index);
    for (size_t i = 1; i + 1 < row->count; i++) {
        if (text_equal(cell_at(table, row, i), cell_at(table, row, row->count - 1))) {
            return true;
        }
    }
    return false;
}

/* "Next state" above the symbols, or anything above symbols that come twice. */
static bool belongs_to_header_below(const Search *search, size_t index) {
    const HeadingCount count = count_headings(search, index);
    return count.groups > 0 || (count.cells > 1 && repeats_a_heading(search, index + 1));
}

/* The symbols under "Next state", or "State" and "Output" under each symbol. */
static bool belongs_to_header_above(const Search *search, size_t index) {
    const CellTable *table = search->blank.table;
    const char *first = cell_at(table, row_at(search, index), 0);
    const HeadingCount count = count_headings(search, index);
    Marks marks = {0};
    without_marks(table->arena, first, &marks);
    const bool has_no_name = *first == '\0' || is_corner_heading(table->arena, first) ||
                             (table->separator == ' ' && !marks.initial && !marks.accepting);
    return has_no_name &&
           (count.words == count.cells || count_headings(search, index - 1).groups > 0);
}

static bool try_header(Search *search, size_t first, size_t last) {
    enum { MOST_TRIED = 3 };
    const CellTable *table = search->blank.table;
    while (first > 0 && last - first + 1 < MOST_HEADER_ROWS &&
           belongs_to_header_below(search, first - 1)) {
        first--;
    }
    size_t tried = 0;
    for (size_t index = first; index <= last; index++) {
        const Row *row = row_at(search, index);
        const bool repeats = repeats_a_heading(search, index);
        for (size_t column = 0; !repeats && column < row->count && tried < MOST_TRIED; column++) {
            const char *text = cell_at(table, row, column);
            const bool is_titled = parse_heading(table->arena, text).kind == HEADING_STATE;
            tried += is_titled;
            if (is_titled && try_state_column(search, first, last, column)) {
                return true;
            }
        }
    }
    if (try_state_column(search, first, last, 0)) {
        return true;
    }
    /* A running number, or a word such as "start", may stand before states that have no title. */
    const char *before = cell_at(table, row_at(search, last), 0);
    const char *second = cell_at(table, row_at(search, last), 1);
    const bool has_room = !*second || is_corner_heading(table->arena, second);
    return (has_room || parse_heading(table->arena, before).kind == HEADING_NUMBER) &&
           try_state_column(search, first, last, 1);
}

/* The header begins in this row, and may go on below it. */
static bool try_header_from(Search *search, size_t first) {
    for (size_t last = first; last + 1 < usable_rows(search) && last - first < MOST_HEADER_ROWS;
         last++) {
        if (last > first && !belongs_to_header_above(search, last)) {
            return false;
        }
        if (try_header(search, first, last)) {
            return true;
        }
    }
    return false;
}

static bool try_row_per_state(Search *search) {
    const size_t last = find_last_header_row(search->blank.table);
    for (size_t index = 0; index < last; index++) {
        const HeadingCount count = count_headings(search, index);
        if (count.states > 0 && count.cells > 1) {
            if (try_header_from(search, index)) {
                return true;
            }
            break;
        }
    }
    return try_header_from(search, last);
}

/* An arrow or a star down the side shows that the states are there. */
static bool has_marked_symbol(const TableLayout *layout) {
    Marks marks = {0};
    for (size_t i = 0; i < layout->width; i++) {
        const char *text = layout->columns[i].heading.text;
        if (!utf8_is_one_character(text)) {
            without_marks(layout->table->arena, text, &marks);
        }
    }
    return marks.initial || marks.accepting;
}

/* Above the states there can be titles, and then one row with their outputs or marks. */
static bool can_head_columns(const Search *search, size_t header) {
    const CellTable *table = search->blank.table;
    for (size_t i = 0; i < header; i++) {
        const Row *row = row_at(search, i);
        const char *corner = cell_at(table, row, 0);
        const bool is_titled = parse_heading(table->arena, corner).kind != HEADING_SYMBOL ||
                               is_one_of(corner, "|λ|μ|y|z") || row->count < row[1].count;
        if (row->count > 1 && (i + 1 < header || !is_titled)) {
            return false;
        }
    }
    /* Turning a table fills in the cells that short rows leave out, which must not be many. */
    const uint64_t filled = (uint64_t)row_at(search, header)->count * usable_rows(search);
    return row_at(search, header)->count > 1 &&
           filled < 2 * (uint64_t)table->cells.count + LIMIT_FIGURE_CELLS;
}

static bool try_states_across(Search *search) {
    for (size_t header = 0; header + 1 < usable_rows(search) && header <= MOST_HEADER_ROWS;
         header++) {
        if (!can_head_columns(search, header)) {
            continue;
        }
        TableLayout layout = search->blank;
        layout.shape = SHAPE_STATES_ACROSS;
        transpose_rows(&layout, header);
        if (layout.row_count == 0) {
            continue;
        }
        judge(&layout);
        if ((is_flawless(&layout) || has_marked_start(&layout)) && !has_marked_symbol(&layout) &&
            consider(search, layout)) {
            return true;
        }
    }
    return false;
}

static TableLayout best_layout(const Reading *reading, CellTable *table) {
    Search search = {.blank = {.reading = reading,
                               .table = table,
                               .shape = SHAPE_ROW_PER_STATE,
                               .names = {.scratch = table->arena, .names.arena = reading->arena},
                               .remark_rows = count_remark_rows(table)}};
    if (table->rows.count < 2) {
        return search.best;
    }
    for (size_t header = 0; header + 1 < usable_rows(&search) && header <= MOST_TITLE_ROWS;
         header++) {
        TableLayout layout = search.blank;
        if (lay_out_move_rows(&layout, header)) {
            return layout;
        }
    }
    if (!try_row_per_state(&search)) {
        try_states_across(&search);
    }
    if (search.best.columns) {
        search.best.shape = shape_by_signs(&search.best);
    }
    return search.best;
}

static bool is_sound(const TableLayout *layout) {
    if (layout->shape == SHAPE_ROW_PER_STATE || layout->shape == SHAPE_STATES_ACROSS) {
        return has_marked_start(layout) &&
               (layout->shape == SHAPE_STATES_ACROSS || is_flawless(layout));
    }
    return layout->shape != SHAPE_NO_AUTOMATON && layout->shape != SHAPE_NO_HEADER;
}

/* A small table whose marks are not known may happen to fit when it is turned. But a sign
 * alone in its cell is a symbol there, and taking it for a mark would lose a column. */
static bool is_mended(const TableLayout *plain, const TableLayout *other) {
    if (plain->shape == SHAPE_STATES_ACROSS) {
        return other->shape == SHAPE_ROW_PER_STATE && is_flawless(other) &&
               other->width == plain->row_count + 1;
    }
    return other->shape == SHAPE_ROW_PER_MOVE ||
           (other->shape == SHAPE_ROW_PER_STATE && is_sound(other));
}

/* A table that makes no sense as it stands may do so with a header, or with marks that we know. */
TableLayout guess_layout(const Reading *reading, CellTable *table) {
    TableLayout plain = best_layout(reading, table);
    if (is_sound(&plain) || table->rows.count < 2) {
        return plain;
    }
    if (plain.shape == SHAPE_NO_AUTOMATON && may_be_bare_moves(table)) {
        plain.shape = SHAPE_NO_HEADER;
    }
    CellTable *mended = NEW(table->arena, CellTable, 1);
    const char *doubt = NULL;
    if (add_header_of_moves(table, mended)) {
        doubt = "the table has no header, so each row is taken for a move; head its columns State, "
                "Input and Next state";
    } else if ((doubt = replace_odd_marks(table, mended)) == NULL) {
        return plain;
    }
    TableLayout other = best_layout(reading, mended);
    if (!is_mended(&plain, &other)) {
        return plain;
    }
    const bool is_settled =
        other.shape == SHAPE_ROW_PER_STATE && reading->options.start && reading->options.accept;
    other.doubts[TABLE_MENDED] = is_settled ? NULL : doubt;
    return other;
}
