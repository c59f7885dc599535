#include "layout/page/table.h"

#include "layout/diagram/layout.h"
#include "layout/panels.h"

typedef struct {
    Size padding;
    double narrowest;
} Spacing;

static const Spacing ROOMY = {{9, 3.5}, 36};
static const Spacing COMPACT = {{5, 1}, 26};
/* Ruled tables have only this, so that the rows of two that stand side by side are alike. */
static const Spacing RULED = {{7, 2}, 32};
static const double COST_OF_COMPACT = 0.05;

/* What a handwritten character takes: 3 by 8 mm where the text is 10 pt. */
static const Size HANDWRITING = {12, 32};

/* The widths at which cells may wrap, from wide to narrow. */
static const double WRAPS[] = {620, 440, 320, 230, 160, 110};
static const double NARROWEST_HEADER = 170;
static const double COST_OF_ANY_WRAPPING = 0.07;
static const double COST_OF_WRAPPING = 0.5; /* for tables that are 2.7 times as tall */
static const double WEIGHT_OF_FORMULAS = 3;

/* The marks in a margin stand close to the names that they belong to. */
static const double PADDING_OF_MARGIN = 1;

bool is_in_margin(const Table *table, size_t index) {
    return table->ruled && index % table->columns == 0;
}

static Align alignment_of(const Table *table, size_t index) {
    if (table->ruled && index % table->columns < table->header_columns) {
        return is_in_margin(table, index) ? ALIGN_RIGHT : ALIGN_LEFT;
    }
    if (table->flush_left) {
        return ALIGN_LEFT;
    }
    const bool names_row = index % table->columns < table->header_columns &&
                           index / table->columns >= table->header_rows;
    return names_row ? ALIGN_RIGHT : ALIGN_CENTRE;
}

/* A header keeps a short phrase on one line, and the cells under it may be as wide as it is. */
static double narrowest_wrap(const PlacedPanel *panel, size_t index) {
    const Table *table = panel->panel->table;
    if (index / table->columns < table->header_rows) {
        return NARROWEST_HEADER;
    }
    return table->header_rows > 0 ? box_size(panel->cells[index % table->columns].text.box).width
                                  : 0;
}

/* Cells that are set already must have been set for a greater width. Returns whether any changed.
 */
static bool set_cells(const Typesetter *setter, PlacedPanel *panel, double wrap) {
    const Table *table = panel->panel->table;
    const bool fresh = !panel->cells;
    bool changed = fresh;
    if (fresh) {
        panel->cell_count = table->rows * table->columns;
        panel->cells = NEW(setter->arena, PlacedCell, panel->cell_count);
    }
    for (size_t i = 0; i < panel->cell_count; i++) {
        if (fresh || box_size(panel->cells[i].text.box).width > wrap) {
            const TextStyle style = {.size = DIAGRAM_TEXT_SIZE,
                                     .width = most(wrap, narrowest_wrap(panel, i)),
                                     .align = alignment_of(table, i),
                                     .bold = is_speck(setter, table->cells[i].text),
                                     .parts_lists = true};
            panel->cells[i] = (PlacedCell){.cell = &table->cells[i],
                                           .text = typeset(setter, table->cells[i].text, style)};
            changed = true;
        }
    }
    return changed;
}

static double padding_of(const Table *table, size_t index, Size padding) {
    return is_in_margin(table, index) ? PADDING_OF_MARGIN : padding.width;
}

static double width_needed(const PlacedPanel *panel, size_t index, Spacing spacing) {
    const Table *table = panel->panel->table;
    const double of_text = box_size(panel->cells[index].text.box).width +
                           2 * padding_of(table, index, spacing.padding);
    if (table->ruled && index % table->columns < table->header_columns) {
        return of_text;
    }
    return most(most(of_text, spacing.narrowest),
                HANDWRITING.width * (double)room_to_write(table, index));
}

static double *column_widths(Arena *arena, PlacedPanel *const *panels, size_t count,
                             Spacing spacing) {
    const Table *table = panels[0]->panel->table;
    double *widths = NEW(arena, double, table->columns);
    for (size_t i = 0; i < count; i++) {
        for (size_t at = 0; at < panels[i]->cell_count; at++) {
            widths[at % table->columns] =
                most(widths[at % table->columns], width_needed(panels[i], at, spacing));
        }
    }
    double widest = 0;
    for (size_t column = 1; table->triangular && column < table->columns; column++) {
        widest = most(widest, widths[column]);
    }
    for (size_t column = 1; column < table->columns; column++) {
        widths[column] = most(widths[column], widest);
    }
    return widths;
}

static double height_to_write(const Table *table, size_t row) {
    for (size_t column = 0; column < table->columns; column++) {
        if (room_to_write(table, row * table->columns + column) > 0) {
            return HANDWRITING.height;
        }
    }
    return 0;
}

/* The cells of a triangle are all alike. */
static double least_text_height(const PlacedPanel *panel) {
    const Table *table = panel->panel->table;
    double height = 0;
    for (size_t i = table->columns; table->triangular && i < panel->cell_count; i++) {
        height = most(height, box_size(panel->cells[i].text.box).height);
    }
    return height;
}

static void place_rows(PlacedPanel *panel, const double *widths, Size padding) {
    const Table *table = panel->panel->table;
    const double of_body = least_text_height(panel);
    Point corner = {CELL_GAP, 0};
    for (size_t row = 0; row < table->rows; row++) {
        PlacedCell *cells = panel->cells + row * table->columns;
        double height = most(cells[0].text.line_height, row > 0 ? of_body : 0);
        for (size_t column = 0; column < table->columns; column++) {
            height = most(height, box_size(cells[column].text.box).height);
        }
        height += 2 * padding.height;
        height = most(height, height_to_write(table, row));
        corner.x = 0;
        for (size_t column = 0; column < table->columns; column++) {
            const Box box = {corner.x, corner.y, corner.x + widths[column], corner.y + height};
            cells[column].box = box;
            const double inset = padding_of(table, column, padding);
            put_text_in(&cells[column].text,
                        (Box){box.left + inset, box.top, box.right - inset, box.bottom});
            corner.x = box.right + CELL_GAP;
        }
        corner.y += height + CELL_GAP;
    }
    panel->box = (Box){0, 0, corner.x - CELL_GAP, most(corner.y - CELL_GAP, 0)};
}

/* Returns the size that holds each of them. */
static Size place_cells(Arena *arena, PlacedPanel *const *panels, size_t count, bool compact) {
    const Spacing spacing = panels[0]->panel->table->ruled ? RULED : compact ? COMPACT : ROOMY;
    const double *widths = column_widths(arena, panels, count, spacing);
    Size size = {0, 0};
    for (size_t i = 0; i < count; i++) {
        const bool own = panels[i]->panel->table->own_widths;
        place_rows(panels[i], own ? column_widths(arena, &panels[i], 1, spacing) : widths,
                   spacing.padding);
        size = larger_size(size, box_size(panels[i]->box));
    }
    return size;
}

static double total_height(PlacedPanel *const *panels, size_t count) {
    double height = 0;
    for (size_t i = 0; i < count; i++) {
        height += box_size(panels[i]->box).height;
    }
    return height;
}

BlockForms table_forms(const Typesetter *setter, PlacedPanel *const *panels, size_t count) {
    const bool legend = panels[0]->panel->table->legend;
    /* The parts of a formula are read across, which a broken cell spoils. */
    const double weight = panels[0]->panel->table->own_widths ? WEIGHT_OF_FORMULAS : 1;
    double lowest = 0;
    BlockForms forms = {0};
    for (size_t i = 0; i < COUNT_OF(WRAPS); i++) {
        bool changed = false;
        for (size_t at = 0; at < count; at++) {
            changed |= set_cells(setter, panels[at], WRAPS[i]);
        }
        if (!changed) {
            continue;
        }
        const Size roomy = place_cells(setter->arena, panels, count, false);
        const double height = total_height(panels, count);
        lowest = i == 0 ? height : lowest;
        const double cost =
            height > lowest
                ? COST_OF_ANY_WRAPPING + COST_OF_WRAPPING * weight * log(height / most(lowest, 1))
                : 0;
        if (!legend) {
            PUSH(setter->arena, forms, (BlockForm){.size = roomy, .cost = cost, .wrap = WRAPS[i]});
        }
        PUSH(setter->arena, forms,
             (BlockForm){.size = place_cells(setter->arena, panels, count, true),
                         .cost = cost + (legend ? 0 : COST_OF_COMPACT),
                         .wrap = WRAPS[i],
                         .compact = true});
    }
    return forms;
}

/* Through the same widths as when they were measured, so that they come out the same. */
void set_tables(const Typesetter *setter, PlacedPanel *const *panels, size_t count,
                const BlockForm *form) {
    for (size_t at = 0; at < count; at++) {
        arena_release(panels[at]->cells);
        panels[at]->cells = NULL;
        set_cells(setter, panels[at], WRAPS[0]);
        for (size_t i = 1; i < COUNT_OF(WRAPS) && WRAPS[i] >= form->wrap; i++) {
            set_cells(setter, panels[at], WRAPS[i]);
        }
    }
    place_cells(setter->arena, panels, count, form->compact);
}

bool has_rule_before(const Table *table, size_t column) {
    return table->ruled && column > 0 &&
           (column == table->header_columns || column == table->output_column);
}

bool is_hidden_row(const Table *table, size_t row) {
    return table->ruled && table_cell(table, row, 0)->role.emphasis == EMPHASIS_HIDDEN;
}

static double foot_of_rules(const PlacedPanel *panel) {
    const Table *table = panel->panel->table;
    size_t last = table->rows - 1;
    while (last > 0 && is_hidden_row(table, last)) {
        last--;
    }
    return panel->cells[last * table->columns].box.bottom;
}

TableRules rules_of(const PlacedPanel *panel) {
    const Table *table = panel->panel->table;
    TableRules rules = {0};
    if (panel->panel->kind != PANEL_TABLE || !table->ruled) {
        return rules;
    }
    const Box corner = panel->cells[0].box;
    const double y = corner.bottom + CELL_GAP / 2.0;
    rules.items[rules.count++] =
        (TableRule){{corner.left, y}, {panel->cells[table->columns - 1].box.right, y}};
    for (size_t column = 0; column < table->columns; column++) {
        const double x = panel->cells[column].box.left - CELL_GAP / 2.0;
        if (has_rule_before(table, column)) {
            rules.items[rules.count++] = (TableRule){{x, corner.top}, {x, foot_of_rules(panel)}};
        }
    }
    return rules;
}
