#include "read/table/header.h"

static Heading heading_at(const TableLayout *layout, size_t row, size_t column) {
    return parse_heading(layout->table->arena,
                         cell_at(layout->table, &layout->header[row], column));
}

static bool has_text_below(const TableLayout *layout, size_t row, size_t column) {
    while (++row < layout->header_count) {
        if (*cell_at(layout->table, &layout->header[row], column)) {
            return true;
        }
    }
    return false;
}

/* The lower heading says more, but "Input 0" under "Output" is still an output. */
static void merge(Heading *upper, Heading lower) {
    const bool is_plain = lower.kind == HEADING_SYMBOL || lower.kind == HEADING_INPUT;
    if (!is_plain || (upper->kind != HEADING_OUTPUT && upper->kind != HEADING_NEXT)) {
        upper->kind = lower.kind;
    }
    if (lower.kind == HEADING_STATE && upper->symbol) {
        upper->kind = HEADING_NEXT;
    }
    const bool has_symbol =
        lower.symbol && !(upper->symbol && lower.kind == HEADING_OUTPUT && *lower.variable == '\0');
    if (has_symbol || !upper->symbol) {
        *upper = (Heading){upper->kind, lower.text, lower.symbol, lower.variable};
    }
}

/* A cell of an upper row spans the empty ones to its right. */
static void merge_row(TableLayout *layout, size_t row) {
    Heading spanning = {.text = ""};
    for (size_t column = 0; column < layout->width; column++) {
        Heading heading = heading_at(layout, row, column);
        if (*heading.text == '\0' && has_text_below(layout, row, column)) {
            heading = spanning;
        }
        if (row + 1 < layout->header_count && is_group_heading(heading)) {
            heading.symbol = NULL;
        }
        if (*heading.text) {
            merge(&layout->columns[column].heading, heading);
        }
        spanning = column > layout->state_column ? heading : (Heading){.text = ""};
    }
}

/* "a=0" over "State" and "Output". Where cells cannot span, people put it over either. */
static void share_symbols_in_pairs(TableLayout *layout) {
    const size_t last = layout->header_count - 1;
    size_t above = layout->state_column + 1;
    for (size_t column = above; column + 1 < layout->width; column += 2) {
        while (above < layout->width && !*heading_at(layout, last - 1, above).text) {
            above++;
        }
        const Heading symbol = heading_at(layout, last - 1, above++);
        const Heading target = heading_at(layout, last, column);
        if (!symbol.symbol || (target.kind != HEADING_STATE && target.kind != HEADING_NEXT) ||
            target.symbol || heading_at(layout, last, column + 1).kind != HEADING_OUTPUT) {
            return;
        }
        layout->columns[column].heading = layout->columns[column + 1].heading = symbol;
        layout->columns[column].heading.kind = HEADING_NEXT;
        layout->columns[column + 1].heading.kind = HEADING_OUTPUT;
    }
}

/* Under an upper row the symbols may come twice: for the next state, and then for the output. */
static void split_repeated_symbols(TableLayout *layout) {
    Column *first = &layout->columns[layout->state_column + 1];
    const size_t half = (layout->width - layout->state_column - 1) / 2;
    for (size_t i = 0; i < half; i++) {
        if (!first[i].heading.symbol ||
            !text_equal(first[i].heading.text, first[half + i].heading.text)) {
            return;
        }
    }
    const bool outputs_first = half > 0 && first->heading.kind == HEADING_OUTPUT;
    for (size_t i = 0; i < 2 * half; i++) {
        first[i].heading.kind = (i < half) == outputs_first ? HEADING_OUTPUT : HEADING_NEXT;
    }
}

void read_header(TableLayout *layout) {
    layout->columns = NEW(layout->table->arena, Column, layout->width + 1);
    for (size_t column = 0; column < layout->width; column++) {
        layout->columns[column].heading = (Heading){.text = "", .variable = ""};
    }
    for (size_t row = 0; row < layout->header_count; row++) {
        merge_row(layout, row);
    }
    if (layout->header_count > 1) {
        share_symbols_in_pairs(layout);
        split_repeated_symbols(layout);
    }
}
