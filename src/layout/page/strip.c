#include "layout/page/strip.h"

#include "layout/panels.h"
#include "layout/typeset.h"

typedef LIST(const Block *) Row;

typedef struct {
    const Page *page;
    LIST(Row) rows;
    double width, gap;
} Strip;

static void add_to_last_row(const Packing *leaf, void *data) {
    Strip *strip = data;
    PUSH(strip->page->board->setter.arena, strip->rows.items[strip->rows.count - 1], leaf->block);
}

static void gather_rows(Strip *strip, const Packing *packing) {
    if (!packing->block && packing->axis == AXIS_Y) {
        gather_rows(strip, packing->first);
        gather_rows(strip, packing->second);
        return;
    }
    strip->gap = most(strip->gap, packing->gap * strip->page->spans[AXIS_X].air);
    PUSH(strip->page->board->setter.arena, strip->rows, (Row){0});
    for_each_leaf(packing, add_to_last_row, strip);
}

/* `in_step` makes room for the same cell of every row that has as many. */
static double least_width(const Strip *strip, const Row *row, size_t cell, bool in_step) {
    double width = 0;
    for (const Row *other = strip->rows.items; other < strip->rows.items + strip->rows.count;
         other++) {
        if (in_step ? other->count == row->count : other == row) {
            width = most(width, size_of(strip->page, other->items[cell]->index).width);
        }
    }
    return width;
}

static double spare_width(const Strip *strip, const Row *row, bool in_step) {
    double spare = strip->width + strip->gap;
    for (size_t cell = 0; cell < row->count; cell++) {
        spare -= least_width(strip, row, cell, in_step) + strip->gap;
    }
    return spare;
}

static double top_of_headings(const Row *row) {
    double top = INFINITY;
    for (size_t cell = 0; cell < row->count; cell++) {
        top = least(top, row->items[cell]->panels.items[0]->box.top);
    }
    return top;
}

static void put_in_cell(const Page *page, const Block *block, Point corner, double width) {
    PlacedPanel *panel = block->panels.items[0];
    const double left = page->framing.body.left + page->starts[AXIS_X][block->index];
    const double content = page->leaves[block->index]->form->size.width;
    move_panel(panel, (Point){corner.x + (width - content) / 2 - left, 0});
    if (panel->heading.line_count > 0) {
        move_text(&panel->heading,
                  minus(corner, (Point){panel->heading.box.left, panel->heading.box.top}));
        panel->cell_width = width;
        panel->box = (Box){corner.x, corner.y, corner.x + width, panel->box.bottom};
    }
}

static void divide_row(const Strip *strip, const Row *row) {
    const bool in_step = spare_width(strip, row, true) >= 0;
    const double spare = spare_width(strip, row, in_step) / (double)row->count;
    Point corner = {strip->page->framing.body.left, top_of_headings(row)};
    for (size_t cell = 0; cell < row->count; cell++) {
        const double width = least_width(strip, row, cell, in_step) + spare;
        put_in_cell(strip->page, row->items[cell], corner, width);
        corner.x += width + strip->gap;
    }
}

void divide_into_cells(const Page *page, const Scene *scene) {
    const Packing *packing = scene->packing;
    Strip strip = {.page = page, .width = body_extent(page, AXIS_X)};
    if (packing->caption == CAPTION_BESIDE) {
        strip.width = page->spans[AXIS_X].before[scene->caption->index] -
                      packing->gap * page->spans[AXIS_X].air;
    }
    gather_rows(&strip, scene->caption ? packing->first : packing);
    for (size_t i = 0; i < strip.rows.count; i++) {
        divide_row(&strip, &strip.rows.items[i]);
    }
}

Box rule_of_heading(const PlacedPanel *panel) {
    const double gap = 6;
    const Box heading = panel->heading.box;
    const double left = heading.right + gap;
    const double middle = box_centre(heading).y;
    return (Box){left, middle, most(left, heading.left + panel->cell_width), middle};
}
