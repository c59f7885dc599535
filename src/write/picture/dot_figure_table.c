/* Tables and tapes as Graphviz's HTML-like tables, a row to a line. */
#include "layout/page/table.h"
#include "layout/panels.h"
#include "write/picture/dot_figure.h"

/* In points. A cell's own width and height are the least that it takes. */
enum { CELL_PADDING = 3, VISIT_PADDING = 4 };

static void begin_table(const DotFigure *figure, int padding) {
    put_format(figure->out, "<<table border=\"0\" cellspacing=\"%d\" cellpadding=\"%d\">\n",
               CELL_GAP, padding);
}

static void end_table(const DotFigure *figure) {
    begin_statement(figure, "</table>>");
}

static void begin_row(const DotFigure *figure) {
    begin_statement(figure, "  <tr>");
}

static void end_row(const DotFigure *figure) {
    put_text(figure->out, "</tr>\n");
}

static void put_coloured(const DotFigure *figure, const char *text, Colour colour) {
    const bool inked = *text == '\0' || colour == theme_ink(figure->theme);
    if (!inked) {
        put_format(figure->out, "<font color=\"#%06x\">", colour);
    }
    put_html_text(figure->out, text);
    put_text(figure->out, inked ? "" : "</font>");
}

static void put_cell_look(Buffer *out, Look look, Align align) {
    if (look.fill != NO_COLOUR) {
        put_format(out, " bgcolor=\"#%06x\"", look.fill);
    }
    if (look.line != NO_COLOUR) {
        put_format(out, " border=\"%ld\" color=\"#%06x\"%s", lround(most(look.weight, 1)),
                   look.line, look.dashed ? " style=\"dashed\"" : "");
    }
    if (align == ALIGN_LEFT) {
        put_text(out, " align=\"left\" balign=\"left\"");
    } else if (align == ALIGN_RIGHT) {
        put_text(out, " align=\"right\"");
    }
}

/* One cell gives the width of its column, and one the height of its row. */
static void put_cell(const DotFigure *figure, const PlacedPanel *panel, size_t index,
                     bool gives_width, bool gives_height) {
    const PlacedCell *cell = &panel->cells[index];
    Look look = cell_look(figure->theme, panel, index);
    /* Graphviz would pass the dashes on to the rules. */
    look.dashed = look.dashed && rules_of(panel).count == 0;
    Buffer *out = figure->out;
    put_text(out, "<td");
    if (gives_width) {
        put_format(out, " width=\"%ld\"", lround(box_size(cell->box).width));
    }
    if (gives_height) {
        put_format(out, " height=\"%ld\"", lround(box_size(cell->box).height));
    }
    if (is_drawn(cell->cell)) {
        put_cell_look(out, look, cell->text.align);
    }
    put_char(out, '>');
    if (is_drawn(cell->cell)) {
        put_coloured(figure, shown_lines(figure->arena, &cell->text), look.text);
    }
    put_text(out, "</td>");
}

void put_html_table(const DotFigure *figure, const PlacedPanel *panel) {
    const Table *table = panel->panel->table;
    begin_table(figure, table->legend ? 0 : CELL_PADDING);
    for (size_t row = 0; row < table->rows; row++) {
        begin_row(figure);
        for (size_t column = 0; column < table->columns; column++) {
            put_text(figure->out, has_rule_before(table, column) ? "<vr/>" : "");
            put_cell(figure, panel, row * table->columns + column, row == 0, column == 0);
        }
        end_row(figure);
        if (table->ruled && row == 0 && table->rows > 1) {
            begin_statement(figure, "  <hr/>\n");
        }
    }
    end_table(figure);
}

static void put_empty_cells(const DotFigure *figure, ptrdiff_t count) {
    for (ptrdiff_t i = 0; i < count; i++) {
        put_text(figure->out, "<td></td>");
    }
}

/* A state between cells shares the column of the one before it with the arrow that reads that. */
static ptrdiff_t column_of_visit(const Tape *tape, size_t visit) {
    return tape->visits.items[visit].position - (tape->head == HEAD_BETWEEN_CELLS);
}

static void put_tape_row(const DotFigure *figure, const PlacedPanel *panel, ptrdiff_t leftmost,
                         size_t first, size_t count) {
    if (count == 0) {
        return;
    }
    begin_row(figure);
    put_empty_cells(figure, -leftmost);
    for (size_t i = 0; i < count; i++) {
        put_cell(figure, panel, first + i, first == 0, i == 0);
    }
    end_row(figure);
}

static bool arrives_rightwards(const Tape *tape, size_t visit) {
    return visit == 0 ||
           tape->visits.items[visit].position > tape->visits.items[visit - 1].position;
}

/* The state, with the arrow by which the head comes to it. */
static void put_visit(const DotFigure *figure, const PlacedPanel *panel, size_t index, bool turns) {
    const Tape *tape = panel->panel->tape;
    const Role role = tape->visits.items[index].role;
    const char *text = shown_lines(figure->arena, &panel->nodes[index].label);
    if (index > 0 && arrives_rightwards(tape, index)) {
        text = text_format(figure->arena, "%s %s", turns ? "↘" : "→", text);
    } else if (index > 0) {
        text = text_format(figure->arena, "%s %s", text, turns ? "↙" : "←");
    }
    put_format(figure->out, "<td height=\"%ld\">",
               lround(box_size(panel->nodes[index].label.box).height) + 2L * VISIT_PADDING);
    if (role.emphasis != EMPHASIS_HIDDEN) {
        put_coloured(figure, text, look_of(figure->theme, PART_EDGE, role).text);
    }
    put_text(figure->out, "</td>");
}

/* The visits from `first` up to `end` go one way, and share a row. */
static void put_sweep(const DotFigure *figure, const PlacedPanel *panel, ptrdiff_t leftmost,
                      size_t first, size_t end) {
    const Tape *tape = panel->panel->tape;
    const bool rightwards = arrives_rightwards(tape, first);
    ptrdiff_t position = leftmost;
    begin_row(figure);
    for (size_t i = 0; i < end - first; i++) {
        const size_t visit = rightwards ? first + i : end - 1 - i;
        put_empty_cells(figure, column_of_visit(tape, visit) - position);
        put_visit(figure, panel, visit, visit == first);
        position = column_of_visit(tape, visit) + 1;
    }
    end_row(figure);
}

void put_html_tape(const DotFigure *figure, const PlacedPanel *panel) {
    const Tape *tape = panel->panel->tape;
    ptrdiff_t leftmost = 0; /* the head may fall off the left end */
    for (size_t i = 0; i < tape->visits.count; i++) {
        const ptrdiff_t position = column_of_visit(tape, i);
        leftmost = position < leftmost ? position : leftmost;
    }
    begin_table(figure, CELL_PADDING);
    put_tape_row(figure, panel, leftmost, 0, tape->cells.count);
    put_tape_row(figure, panel, tape->outputs_of_states ? 0 : leftmost, tape->cells.count,
                 tape->outputs.count);
    for (size_t first = 0, end = 0; first < tape->visits.count; first = end) {
        while (end < tape->visits.count &&
               arrives_rightwards(tape, end) == arrives_rightwards(tape, first)) {
            end++;
        }
        put_sweep(figure, panel, leftmost, first, end);
    }
    end_table(figure);
}
