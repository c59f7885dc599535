#include "explain/abridge/twin.h"

#include "explain/diagram_table.h"
#include "explain/tables.h"

#include <string.h>

/* The first span of this style, which has no text if there is none. */
static Span first_span(Rich text, Style style) {
    for (Span span; text && rich_next(&text, &span);) {
        if (span.style == style) {
            return span;
        }
    }
    return (Span){0};
}

Rows rows_of(const Explanation *explanation, const Table *table, const Diagram *diagram) {
    Arena *arena = explanation->arena;
    Names names = {.arena = arena};
    Numbers named = {0};
    for (State q = 0; q < diagram->nodes.count; q++) {
        const Span name = first_span(name_in_table(explanation, diagram, q), STYLE_NAME);
        if (name.text && names_add_bytes(&names, name.text, name.size) == named.count) {
            PUSH(arena, named, q);
        }
    }
    State *state_in = numbers_filled(arena, table->rows, NONE);
    uint32_t *row_of = numbers_filled(arena, diagram->nodes.count, NONE);
    for (uint32_t row = 1; row < table->rows; row++) {
        const Span name = first_span(table_cell(table, row, 0)->text, STYLE_NAME);
        const uint32_t id = name.text ? names_find_bytes(&names, name.text, name.size) : NONE;
        if (id < named.count) {
            state_in[row] = named.items[id];
            row_of[named.items[id]] = row;
        }
    }
    return (Rows){state_in, row_of};
}

/* Each span is closed by a mark, so a name is never found inside a longer one. */
static bool includes(Arena *arena, Rich text, Rich part) {
    return text && strstr(with_quiet(arena, text, false), with_quiet(arena, part, false));
}

/* Where the columns for each one of `own` begin in the working, which may have more, as a closure
 * after each move; and then where they end. NULL if it lacks one. */
static const size_t *matching_columns(Arena *arena, const Table *working, const Table *own) {
    size_t *first = NEW(arena, size_t, own->columns + 1);
    for (size_t column = 1, at = 1; column < own->columns; column++, at++) {
        while (at < working->columns &&
               !includes(arena, working->cells[at].text, own->cells[column].text)) {
            at++;
        }
        if (at == working->columns) {
            return NULL;
        }
        first[column] = at;
    }
    first[own->columns] = working->columns;
    return first;
}

/* The cell of a `row` of the working that says what `text` does in its column, or NULL. Any will do
 * for a missing move, which the working may send to a dead state of its own. */
static Cell *twin_of(Arena *arena, Rich text, size_t column, Cell *row, const size_t *first) {
    if (column == 0) {
        return text_starts_with(row->text, text) ? row : NULL;
    }
    const bool no_move = !first_span(text, STYLE_NAME).text && !first_span(text, STYLE_SYMBOL).text;
    for (size_t at = first[column]; at < first[column + 1]; at++) {
        if (no_move || includes(arena, row[at].text, text)) {
            return &row[at];
        }
    }
    return NULL;
}

static bool has_colours(const Table *table) {
    bool found = false;
    for (size_t i = 0; i < table->rows * table->columns; i++) {
        found |= table->cells[i].role.group > 0;
    }
    return found;
}

static bool is_finished_grid(const Table *table) {
    bool finished = !table->room && !table->triangular && !table->legend &&
                    table->header_rows == 1 && table->header_columns == 1;
    for (size_t i = 0; finished && i < table->rows * table->columns; i++) {
        finished = table->cells[i].text != NULL;
    }
    return finished;
}

/* Passes on the marks of one row. Returns false if the working's row says something else. */
static bool merge_row(Arena *arena, const Table *own, size_t row, Cell *theirs,
                      const size_t *columns, bool with_colours) {
    for (size_t column = 0; column < own->columns; column++) {
        const Cell *cell = table_cell(own, row, column);
        Cell *twin = twin_of(arena, cell->text, column, theirs, columns);
        if (!twin) {
            return false;
        }
        twin->role.group = with_colours ? cell->role.group : twin->role.group;
        if (twin->role.emphasis == EMPHASIS_NONE) {
            twin->role.emphasis = cell->role.emphasis;
        }
    }
    return true;
}

const Table *merged_twins(const Explanation *explanation, const Table *working, const Table *own,
                          const Diagram *diagram) {
    Arena *arena = explanation->arena;
    const size_t *columns =
        is_finished_grid(working) ? matching_columns(arena, working, own) : NULL;
    if (!columns) {
        return NULL;
    }
    const Rows theirs = rows_of(explanation, working, diagram);
    const Rows ours = rows_of(explanation, own, diagram);
    const bool takes_colours = !has_colours(working);
    Table *merged = table_copy(explanation, working, 0);
    for (size_t row = 1; row < own->rows; row++) {
        const Emphasis emphasis = table_cell(own, row, 0)->role.emphasis;
        const uint32_t at = ours.state_in[row] == NONE ? NONE : theirs.row_of[ours.state_in[row]];
        /* The working may have dropped a state of which the diagram keeps a ghost. */
        if (emphasis == EMPHASIS_HIDDEN || (emphasis == EMPHASIS_REMOVED && at == NONE)) {
            continue;
        }
        if (at == NONE ||
            !merge_row(arena, own, row, table_cell(merged, at, 0), columns, takes_colours)) {
            return NULL;
        }
    }
    return merged;
}
