#include "layout/page/align.h"

typedef struct {
    double from, to;
} Interval;

/* Without its heading. */
static Interval content_of(const Page *page, const Block *block, Axis axis) {
    const double start = page->starts[axis][block->index];
    return (Interval){start + (axis == AXIS_Y ? block->heading.height : 0),
                      start + extent(size_of(page, block->index), axis)};
}

static Interval overlap_of(Interval first, Interval second) {
    return (Interval){most(first.from, second.from), least(first.to, second.to)};
}

static bool are_facing(Interval first, Interval second) {
    const Interval both = overlap_of(first, second);
    return both.to - both.from > least(first.to - first.from, second.to - second.from) / 2;
}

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

/* The nearest start to the wanted one that keeps the block clear of its neighbours. */
static double start_within_room(const Page *page, const Block *block, Axis axis, double wanted) {
    const Spans *room = &page->spans[axis];
    const double latest = body_extent(page, axis) - room->after[block->index] -
                          extent(size_of(page, block->index), axis);
    return most(room->before[block->index], least(wanted, latest));
}

/* How far down the page a diagram has its start state. NAN for any other block. */
static double start_line(const Page *page, const Block *block) {
    if (block->is_caption || block->kind != PANEL_DIAGRAM) {
        return NAN;
    }
    const PlacedPanel *panel = block->panels.items[0];
    for (size_t i = 0; i < panel->node_count; i++) {
        if (panel->nodes[i].start.count > 0) {
            return content_of(page, block, AXIS_Y).from + panel->nodes[i].centre.y - panel->box.top;
        }
    }
    return NAN;
}

/* Diagrams that stand side by side. */
typedef LIST(const Block *) DiagramRow;

static bool are_side_by_side(const Page *page, const Block *left, const Block *right) {
    return content_of(page, left, AXIS_X).to <= content_of(page, right, AXIS_X).from &&
           are_facing(content_of(page, left, AXIS_Y), content_of(page, right, AXIS_Y));
}

static const Block *tallest_of(const Page *page, DiagramRow row) {
    const Block *tallest = row.items[0];
    for (size_t i = 1; i < row.count; i++) {
        if (size_of(page, row.items[i]->index).height > size_of(page, tallest->index).height) {
            tallest = row.items[i];
        }
    }
    return tallest;
}

/* A diagram may leave the middle by this part of the tallest one, or the figure looks lopsided. */
static const double FARTHEST_SHIFT = 1 / 3.0;

static bool can_be_levelled(const Page *page, DiagramRow row, const Block *tallest) {
    const double tolerance = 3 * page->spans[AXIS_Y].air; /* taken from a gap */
    for (size_t i = 0; i < row.count; i++) {
        const Block *block = row.items[i];
        const double shift = start_line(page, tallest) - start_line(page, block);
        const double wanted = page->starts[AXIS_Y][block->index] + shift;
        if (fabs(shift) > FARTHEST_SHIFT * size_of(page, tallest->index).height ||
            fabs(start_within_room(page, block, AXIS_Y, wanted) - wanted) > tolerance) {
            return false;
        }
    }
    return true;
}

/* With their start states on one line, the same row of states is easy to find on both sides. If
 * a result cannot join them, its operands may still share a line. */
static void level_start_states(Page *page, DiagramRow row) {
    while (row.count > 1 && !can_be_levelled(page, row, tallest_of(page, row))) {
        row.count--;
    }
    if (row.count < 2) {
        return;
    }
    const Block *tallest = tallest_of(page, row);
    for (size_t i = 0; i < row.count; i++) {
        const Block *block = row.items[i];
        page->starts[AXIS_Y][block->index] += start_line(page, tallest) - start_line(page, block);
    }
}

static void level_diagrams(Page *page, const Scene *scene) {
    DiagramRow row = {0};
    for (size_t i = 0; i < scene->blocks.count; i++) {
        const Block *block = scene->blocks.items[i];
        if (isnan(start_line(page, block))) {
            continue;
        }
        if (row.count > 0 && !are_side_by_side(page, row.items[row.count - 1], block)) {
            level_start_states(page, row);
            row.count = 0;
        }
        PUSH(page->board->setter.arena, row, block);
    }
    level_start_states(page, row);
}

/* The line of the start states on both sides of a sign, if they share one near `middle`. */
static double line_of_sign(const Page *page, const Block *left, const Block *right, double middle) {
    const double line = start_line(page, left);
    const double height =
        least(size_of(page, left->index).height, size_of(page, right->index).height);
    const bool shared = fabs(line - start_line(page, right)) < 1;
    return shared && fabs(line - middle) <= FARTHEST_SHIFT * height ? line : middle;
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
            middle = line_of_sign(page, blocks[i - 1], blocks[i + 1], middle);
        }
        const double size = extent(size_of(page, blocks[i]->index), across);
        page->starts[across][blocks[i]->index] =
            start_within_room(page, blocks[i], across, middle - size / 2);
    }
}

void align_across_signs(Page *page) {
    const Storyboard *board = page->board;
    /* A diagram that several scenes share cannot follow its neighbour in each of them. */
    if (board->scenes.count == 1) {
        level_diagrams(page, &board->scenes.items[0]);
    }
    for (size_t i = 0; i < board->scenes.count; i++) {
        align_signs(page, &board->scenes.items[i]);
    }
}
