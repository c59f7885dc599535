#include "read/table/signs.h"

#include "base/utf8.h"
#include "read/table/marks.h"

#include <string.h>

static bool header_names_the_rows(TableLayout *layout) {
    Targets targets = {0};
    bool fits = layout->width == layout->row_count + 1 && layout->state_column == 0;
    for (size_t i = 1; fits && i < layout->width; i++) {
        parse_targets(&layout->names, layout->columns[i].heading.text, &targets);
        fits = targets.count == 1 && targets.items[0].state == i - 1;
    }
    return fits && !layout->misnamed;
}

/* A character, a word or a list, but no phrase and no formula. */
static bool looks_like_symbols(const char *text) {
    if (utf8_is_one_character(text)) {
        return true;
    }
    for (uint32_t last = 0, point = utf8_next(&text); point;
         last = point, point = utf8_next(&text)) {
        const bool is_sign = point <= '~' && strchr("_-,.'<>[]", (int)point);
        if (!is_letter(point) && !is_digit(point) && !is_sign && !(point == ' ' && last == ',')) {
            return false;
        }
    }
    return true;
}

/* Without an arrow or a title there are only the cells to go by. Those of a truth table, or of the
 * table of an operation, name its rows too. */
static bool is_plainly_closed(const TableLayout *layout, const char *corner) {
    enum { KNOWN_FOR_A_FAULT = 4 };
    if (layout->misnamed || layout->row_count < 2 || layout->known < 2 ||
        layout->known <= KNOWN_FOR_A_FAULT * layout->faults ||
        is_one_of(corner, "+|*|·|×|∘|⋆|∗|⊕|⊗|∧|∨|−") || is_digit((unsigned char)*corner)) {
        return false;
    }
    const bool is_bare_corner = *corner == '\0' || strpbrk(corner + 1, "/\\");
    for (size_t i = 0; i < layout->width && !is_bare_corner; i++) {
        const Column *column = &layout->columns[i];
        if (column->role == COLUMN_TARGETS && !looks_like_symbols(column->heading.symbol)) {
            return false;
        }
    }
    return true;
}

static bool shows_automaton(const TableLayout *layout) {
    const char *corner = layout->columns[layout->state_column].heading.text;
    const Names *names = &layout->names.names;
    const bool marked = has_marked_start(layout);
    /* One row that only names itself says little, unless it does so twice or says that it accepts.
     */
    const bool says_enough =
        layout->row_count > 1 ||
        (layout->faults == 0 && (layout->known > 1 || has_column(layout, COLUMN_ACCEPTING)));
    const bool titled = is_corner_heading(layout->table->arena, corner) &&
                        (marked || says_enough || is_corner(corner));
    /* A column of arrows without names is that of a grammar. */
    if (names_find(names, "") != NONE && !is_corner(corner)) {
        return false;
    }
    if (!has_column(layout, COLUMN_TARGETS) ||
        (!marked && stands_for_omission(names_at(names, 0)))) {
        return false;
    }
    if (marked && (layout->faults == 0 || is_corner(corner) || (titled && layout->known > 0))) {
        return true;
    }
    if (marked || titled) {
        return layout->known > 0 && layout->known >= layout->faults;
    }
    return is_plainly_closed(layout, corner);
}

/* The headings of the moves name states. Numbers may well be symbols too. */
static bool header_is_like_a_row(const TableLayout *layout) {
    const char *corner = layout->columns[layout->state_column].heading.text;
    const bool alike = *corner && !is_corner(corner) && layout->header_count == 1;
    size_t named = 0;
    for (size_t i = 1; alike && i < layout->width; i++) {
        const char *text = layout->columns[i].heading.text;
        named += !is_digit((unsigned char)*text) &&
                 (text_equal(text, corner) || find_row_name(&layout->names, text) != NONE);
    }
    /* Turned, a table without a header has its first state in the corner. */
    const bool is_turned = layout->shape == SHAPE_STATES_ACROSS;
    return named > 0 &&
           (is_turned ? find_row_name(&layout->names, corner) != NONE : named == layout->width - 1);
}

static bool lacks_header(const TableLayout *layout) {
    const Row *top = &layout->table->rows.items[0];
    Marks marks = {0};
    skip_marks(cell_at(layout->table, top, 0), &marks);
    return marks.initial && top->count > 1 && layout->known > 0 &&
           layout->shape == SHAPE_ROW_PER_STATE;
}

TableShape shape_by_signs(TableLayout *layout) {
    if (lacks_header(layout)) {
        return SHAPE_NO_HEADER;
    }
    if (layout->triples > layout->known) {
        return SHAPE_OTHER_MACHINE;
    }
    if (layout->faults > 0 && has_marked_start(layout) && header_names_the_rows(layout)) {
        return SHAPE_MATRIX;
    }
    if (header_is_like_a_row(layout) && layout->known > 0 &&
        (layout->faults > 0 || layout->shape == SHAPE_STATES_ACROSS)) {
        return SHAPE_NO_HEADER;
    }
    if (header_is_like_a_row(layout) && !layout->reading->options.alphabet) {
        layout->doubts[TABLE_COLUMNS] =
            "this row is taken for the header, though it names states; put a row of "
            "symbols above it, or confirm them with --alphabet";
    }
    return shows_automaton(layout) ? layout->shape : SHAPE_NO_AUTOMATON;
}
