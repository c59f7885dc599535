/* How a table is laid out: where its header is, and what each column holds. */
#ifndef NERODE_READ_TABLE_LAYOUT_H
#define NERODE_READ_TABLE_LAYOUT_H

#include "read/reading.h"
#include "read/table/cells.h"
#include "read/table/headings.h"
#include "read/table/row_names.h"

enum { MOST_TITLE_ROWS = 20, MOST_HEADER_ROWS = 3 };

typedef enum {
    SHAPE_NO_AUTOMATON,
    SHAPE_NO_HEADER,
    SHAPE_OTHER_MACHINE, /* with a stack or a tape */
    SHAPE_ROW_PER_STATE,
    SHAPE_STATES_ACROSS, /* the layout has it turned, to a row for each state */
    SHAPE_ROW_PER_MOVE,
    SHAPE_MATRIX /* states down the side and across the top, and symbols in the cells */
} TableShape;

typedef enum {
    COLUMN_IGNORED,
    COLUMN_STATE,
    COLUMN_INPUT, /* only with a row for each move */
    COLUMN_TARGETS,
    COLUMN_MOVE_OUTPUT,
    COLUMN_STATE_OUTPUT,
    COLUMN_ACCEPTING, /* yes or no */
    COLUMN_INITIAL,
    COLUMN_MARKS
} ColumnRole;

typedef struct {
    Heading heading; /* of all rows of the header together */
    ColumnRole role;
    size_t output_column; /* of a column of targets; 0 if its outputs have no column */
    bool has_yes;         /* of a column of answers */
} Column;

/* Each is settled in another way, so none may hide another. */
typedef enum { TABLE_MENDED, TABLE_COLUMNS, TABLE_KIND, TABLE_DOUBTS } TableDoubt;

typedef struct {
    const Reading *reading;
    CellTable *table;
    TableShape shape;
    Row header[MOST_HEADER_ROWS];
    size_t header_count;
    Row *rows; /* cell j of each of them, and of the header, is in column j */
    size_t row_count;
    Column *columns;
    size_t width, state_column;
    RowNames names;
    StateInfo *states;     /* for each row, with the marks around its name */
    bool outputs_in_names; /* as in A/0 */
    const Row *misnamed;   /* the first row that has no name, or one that is taken */
    bool has_kind;         /* from an option or the corner */
    nerode_kind kind;
    size_t known, faults; /* among the cells looked at: those that name rows, and the others */
    size_t triples;       /* faults such as (q,X,R) */
    const char *doubts[TABLE_DOUBTS]; /* warnings about the header, or NULL */
    size_t remark_rows;               /* at the end of the table, left out of `rows` */
} TableLayout;

bool has_marked_start(const TableLayout *layout);
bool has_marked_acceptance(const TableLayout *layout);
bool has_column(const TableLayout *layout, ColumnRole role);

/* The cells of the row in all columns of a role, as one text: 0 and 1 in two columns are 01. */
const char *joined_cells(const TableLayout *layout, const Row *row, ColumnRole role);

/* Adds what the row's columns of marks and answers say. Fails on a cell that says neither. */
void take_column_marks(const TableLayout *layout, const Row *row, StateInfo *info);

/* A table is judged by its first rows, so that a huge one is read in one pass. */
static inline size_t sampled_rows(const TableLayout *layout) {
    enum { FEWEST_ROWS = 4, SAMPLED_CELLS = 20000 };
    const size_t most = FEWEST_ROWS + SAMPLED_CELLS / (layout->width + 1);
    return layout->row_count < most ? layout->row_count : most;
}

static inline const char *layout_cell(const TableLayout *layout, size_t row, size_t column) {
    return cell_at(layout->table, &layout->rows[row], column);
}

static inline size_t header_line(const TableLayout *layout) {
    return layout->header[layout->header_count - 1].line;
}

#endif
