#include "layout/page/room.h"

#include "layout/fit/legibility.h"

static const double GAP = 14;
static const double SHARED_STRIP = 0.6; /* of its depth, for a block that leaves room for another */
static const double LEAST_SHARE = 0.35; /* of the box, however much else there is */

static Size transposed(Size size) {
    return (Size){size.height, size.width};
}

/* How deep a strip along the bottom of the box must be for a block; or along its side. */
static double strip_for(const Block *block, Size box, bool at_side) {
    const double length = at_side ? box.height : box.width;
    double depth = INFINITY;
    for (size_t i = 0; i < block->forms.count; i++) {
        const Size own = block_size(block, &block->forms.items[i]);
        const Size size = at_side ? transposed(own) : own;
        const bool shares = !block->is_caption && size.width < length / 2;
        depth = least(depth, (size.height + GAP) * most(1, size.width / length) *
                                 (shares ? SHARED_STRIP : 1));
    }
    return isinf(depth) ? 0 : depth;
}

static Size room_in(const Scene *scene, Size box) {
    box.height -= scene->caption ? strip_for(scene->caption, box, false) : 0;
    Size above = box;
    Size beside = box;
    for (size_t i = 0; i < scene->blocks.count; i++) {
        const Block *block = scene->blocks.items[i];
        if (block->kind != PANEL_DIAGRAM) {
            above.height -= strip_for(block, box, false);
            beside.width -= strip_for(block, box, true);
        }
    }
    return above.width * above.height >= beside.width * beside.height ? above : beside;
}

void offer_room(const Storyboard *board) {
    const FitBox fit = board->setter.options->fit;
    if (board->layouts.count != 1 || fit.width == 0) {
        return;
    }
    const double units = DIAGRAM_TEXT_SIZE / legibility_in(fit).aimed;
    const Size whole = {fit.width * units, fit.height * units};
    const double title = board->titles.count > 0 ? board->titles.items[0].size.height + GAP : 0;
    Size room = whole;
    for (size_t i = 0; i < board->scenes.count; i++) {
        const Size own =
            room_in(&board->scenes.items[i], (Size){whole.width - GAP, whole.height - GAP - title});
        room = own.width * own.height < room.width * room.height ? own : room;
    }
    set_diagram_room(
        board->layouts.items[0],
        larger_size(room, (Size){LEAST_SHARE * whole.width, LEAST_SHARE * whole.height}));
}
