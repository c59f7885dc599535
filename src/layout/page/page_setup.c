#include "layout/page/page_setup.h"

#include "layout/page/align.h"
#include "layout/page/level.h"

/* Factors on gaps and margins, from the most wanted. Air, and the room to put
 * diagrams on one line, may each cost text a part of its size. */
static const double AIRS[] = {2.2, 1.8, 1.5, 1.25, 1};
static const double PRICE_OF_AIR = 0.06;
static const double PRICE_OF_LEVELLING = 0.07;

static void note_leaf(const Packing *leaf, void *data) {
    ((Page *)data)->leaves[leaf->block->index] = leaf;
}

static void frame_page(Page *page) {
    Spans *spans = page->spans;
    measure_spans(&spans[AXIS_X]);
    measure_spans(&spans[AXIS_Y]);
    page->framing = frame_body(&page->box, (Size){spans[AXIS_X].length, spans[AXIS_Y].length},
                               (Size){spans[AXIS_X].air, spans[AXIS_Y].air});
}

/* What is left of a scale that pays this part of itself, as far as it stays legible. */
static double lowest_scale(const Page *page, double scale, double price) {
    const double legible = least(scale, page->box.text.comfortable / DIAGRAM_TEXT_SIZE);
    return page->box.given ? most(legible, scale * (1 - price)) : 0;
}

static void let_in_air(Page *page) {
    const double lowest = lowest_scale(page, page->composition.scale, PRICE_OF_AIR);
    for (Axis axis = AXIS_X; axis < AXIS_COUNT; axis++) {
        for (size_t i = 0; i < COUNT_OF(AIRS); i++) {
            page->spans[axis].air = AIRS[i];
            frame_page(page);
            if (page->framing.scale >= lowest) {
                break;
            }
        }
    }
}

/* How much a block could grow before the figure would have to shrink. */
static double slack_of(const Page *page, size_t block, Axis axis) {
    const Spans *spans = &page->spans[axis];
    const double unused = floor(extent(page->box.size, axis) / page->framing.scale) -
                          extent(page->framing.size, axis);
    return most(0, spans->length + unused - spans->before[block] - spans->after[block] -
                       extent(size_of(page, block), axis) - 1);
}

/* How much a diagram could grow in all the blocks that show it. */
static Size slack_of_diagram(const Page *page, size_t diagram) {
    const Storyboard *board = page->board;
    Size slack = page->box.given ? (Size){INFINITY, INFINITY} : (Size){0, 0};
    slack.height = page->box.stacks_steps ? 0 : slack.height;
    for (size_t at = 0; at < board->blocks.count; at++) {
        const Block *block = board->blocks.items[at];
        if (block->kind == PANEL_DIAGRAM && block->diagram == diagram) {
            slack = (Size){least(slack.width, slack_of(page, at, AXIS_X)),
                           least(slack.height, slack_of(page, at, AXIS_Y))};
        }
    }
    return slack;
}

static void measure_diagrams(Page *page) {
    const Storyboard *board = page->board;
    for (size_t i = 0; i < board->blocks.count; i++) {
        const Block *block = board->blocks.items[i];
        if (block->kind == PANEL_DIAGRAM) {
            block->forms.items[0].size = box_size(block->panels.items[0]->box);
        }
    }
    frame_page(page);
}

/* Diagrams that were drawn tight share what is left of the box. */
static void place_diagrams(Page *page) {
    const Storyboard *board = page->board;
    double diagrams = 0;
    for (size_t i = 0; i < board->blocks.count; i++) {
        diagrams += board->blocks.items[i]->kind == PANEL_DIAGRAM;
    }
    for (size_t i = 0; i < board->layouts.count; i++) {
        const Proportion proportion = page->composition.proportions[i];
        const Size size = diagram_footprint(board->layouts.items[i], proportion).size;
        const Size slack = slack_of_diagram(page, i);
        place_diagram(
            board->layouts.items[i], proportion,
            (Size){size.width + slack.width / diagrams, size.height + slack.height / diagrams});
    }
    measure_diagrams(page);
}

/* Each diagram was spaced for its own labels, which makes twins look less alike than they are. */
static void space_twins_alike(Page *page) {
    const Storyboard *board = page->board;
    for (size_t i = 0; page->box.given && i < board->blocks.count; i++) {
        const Block *block = board->blocks.items[i];
        for (size_t other = 0; block->kind == PANEL_DIAGRAM && other < board->layouts.count;
             other++) {
            const Size size = block->forms.items[0].size;
            const Size slack = slack_of_diagram(page, block->diagram);
            if (space_like_twin(board->layouts.items[block->diagram], board->layouts.items[other],
                                (Size){size.width + slack.width, size.height + slack.height})) {
                measure_diagrams(page);
            }
        }
    }
}

/* Under a title that is set apart, the caption begins where the title does. */
static void widen_to_box(Page *page) {
    page->framing.size.width = floor(page->box.size.width / page->framing.scale + 1e-6);
    page->framing.body.right = page->framing.size.width - page->framing.body.left;
}

static Block *caption_at_foot(const Page *page, size_t scene) {
    const bool at_foot = page->composition.packings[scene]->caption == CAPTION_AT_FOOT;
    return at_foot ? page->board->scenes.items[scene].caption : NULL;
}

/* Captions at the foot all take the height of the tallest, as far as their panels let them. So
 * they begin on one line, and the panels above them are centred on another. */
static void level_captions(Page *page) {
    const Storyboard *board = page->board;
    Spans *down = &page->spans[AXIS_Y];
    double tallest = 0;
    for (size_t i = 0; i < board->scenes.count; i++) {
        if (caption_at_foot(page, i)) {
            tallest = most(tallest, size_of(page, caption_at_foot(page, i)->index).height);
        }
    }
    for (size_t i = 0; i < board->scenes.count; i++) {
        Block *caption = caption_at_foot(page, i);
        if (caption) {
            const double room = down->length - down->before[caption->index];
            caption->spare_height = least(tallest, room) - size_of(page, caption->index).height;
        }
    }
    measure_spans(down);
}

static void centre_blocks(Page *page) {
    const Storyboard *board = page->board;
    for (Axis axis = AXIS_X; axis < AXIS_COUNT; axis++) {
        page->starts[axis] = NEW(board->setter.arena, double, board->blocks.count);
        for (size_t i = 0; i < board->blocks.count; i++) {
            page->starts[axis][i] =
                centred_start(&page->spans[axis], page->leaves[i], body_extent(page, axis));
        }
        measure_room(&page->spans[axis], page->starts[axis], body_extent(page, axis));
    }
}

/* Diagrams get the room to stand on one line wherever the text hardly shrinks for it. */
static void make_room_to_level(Page *page) {
    const double lowest = lowest_scale(page, page->framing.scale, PRICE_OF_LEVELLING);
    centre_blocks(page);
    const Paddings paddings = paddings_to_level(page);
    for (size_t i = 0; i < paddings.count; i++) {
        const Padding padding = paddings.items[i];
        pad_diagram(padding);
        frame_page(page);
        if (page->framing.scale < lowest) {
            pad_diagram((Padding){padding.block, padding.axis, -padding.before, -padding.after});
        }
    }
    frame_page(page);
}

static void choose_starts(Page *page) {
    const Storyboard *board = page->board;
    level_captions(page);
    centre_blocks(page);
    for (size_t i = 0; i < board->scenes.count; i++) {
        if (caption_at_foot(page, i)) {
            const size_t caption = caption_at_foot(page, i)->index;
            page->starts[AXIS_Y][caption] =
                body_extent(page, AXIS_Y) - size_of(page, caption).height;
        }
    }
    level_diagrams(page);
    align_all_signs(page);
}

Page page_for(const Storyboard *board) {
    Arena *arena = board->setter.arena;
    Page page = {.board = board,
                 .box = page_box_of(board),
                 .leaves = NEW(arena, const Packing *, board->blocks.count)};
    page.composition = compose_page(board, &page.box);
    for (size_t i = 0; i < board->scenes.count; i++) {
        board->scenes.items[i].packing = page.composition.packings[i];
        for_each_leaf(page.composition.packings[i], note_leaf, &page);
    }
    for (Axis axis = AXIS_X; axis < AXIS_COUNT; axis++) {
        page.spans[axis] = spans_new(arena, board, page.composition.packings, axis);
    }
    let_in_air(&page);
    place_diagrams(&page);
    space_twins_alike(&page);
    make_room_to_level(&page);
    if (board->setter.options->fit.title_apart) {
        widen_to_box(&page);
    }
    choose_starts(&page);
    return page;
}
