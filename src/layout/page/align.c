#include "layout/page/align.h"

#include "layout/page/level.h"

/* The middle of where two panels face each other, or of the second if they hardly do. */
static double meeting_point(Interval first, Interval second) {
    const Interval part = are_facing(first, second) ? overlap_of(first, second) : second;
    return (part.from + part.to) / 2;
}

/* The panel before a sign, and those that other signs join to it. */
static Interval operands_before(const Page *page, Block *const *blocks, size_t sign, Axis axis) {
    Interval all = content_of(page, blocks[sign - 1], axis);
    for (size_t at = sign - 1; at >= 2 && blocks[at - 1]->kind == PANEL_SIGN; at -= 2) {
        const Interval earlier = content_of(page, blocks[at - 2], axis);
        all = (Interval){least(all.from, earlier.from), most(all.to, earlier.to)};
    }
    return all;
}

static bool is_in_row(const Page *page, const Block *sign) {
    return page->leaves[sign->index]->form == &sign->forms.items[SIGN_IN_ROW];
}

static void align_signs(Page *page, const Scene *scene) {
    Block *const *blocks = scene->blocks.items;
    for (size_t i = 1; i + 1 < scene->blocks.count; i++) {
        if (blocks[i]->kind != PANEL_SIGN) {
            continue;
        }
        const Axis across = is_in_row(page, blocks[i]) ? AXIS_Y : AXIS_X;
        double middle = meeting_point(operands_before(page, blocks, i, across),
                                      content_of(page, blocks[i + 1], across));
        if (across == AXIS_Y) {
            const double line = shared_start_line(page, blocks[i - 1], blocks[i + 1], middle);
            middle = isnan(line) ? middle : line;
        }
        const double size = extent(size_of(page, blocks[i]->index), across);
        page->starts[across][blocks[i]->index] =
            start_within_room(page, blocks[i], across, middle - size / 2);
    }
}

void align_all_signs(Page *page) {
    const Storyboard *board = page->board;
    for (size_t i = 0; i < board->scenes.count; i++) {
        align_signs(page, &board->scenes.items[i]);
    }
}
