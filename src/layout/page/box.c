#include "layout/page/box.h"

#include "layout/page/slide.h"

static const Size MARGIN = {8, 6};
static const Size BARE_MARGIN = {3, 3}; /* around a figure without words */
static const double GAP_UNDER_TITLE = 5;
static const double COST_OF_TITLE_LINE = 0.05;

/* A figure without a box gets the shape that suits a screen, once it is larger than this. */
static const FitBox SCREEN = {.width = 860, .height = 540, .normal_text = DIAGRAM_TEXT_SIZE};

/* Sizes are written to two decimals, and must not be rounded up beyond the box. */
static const double ROUNDING = 0.02;

static bool has_caption(const Storyboard *board) {
    for (size_t i = 0; i < board->scenes.count; i++) {
        if (board->scenes.items[i].caption) {
            return true;
        }
    }
    return false;
}

bool are_steps_on_paper(const Storyboard *board) {
    const FitBox fit = board->setter.options->fit;
    return board->frame_count > 1 && fit.part_of_page && !fit.title_apart && !fit.on_screen;
}

PageBox page_box_of(const Storyboard *board) {
    const bool given = board->setter.options->fit.width > 0;
    const FitBox fit = given ? board->setter.options->fit : SCREEN;
    const bool titled = board->titles.count > 0;
    PageBox box = {.size = {fit.width - ROUNDING, fit.height - ROUNDING},
                   .normal_scale = fit.normal_text / DIAGRAM_TEXT_SIZE,
                   .titles = titled ? &board->titles : NULL,
                   .margin = titled || has_caption(board) ? MARGIN : BARE_MARGIN,
                   .text = legibility_in(fit),
                   .part_of_page = fit.part_of_page,
                   .any_height = fit.any_height,
                   .stacks_steps = are_steps_on_paper(board),
                   .given = given};
    if (box.stacks_steps) {
        /* There are many of them, so they are set in smaller type, as books do. */
        box.normal_scale = box.text.comfortable / DIAGRAM_TEXT_SIZE;
        box.size.height -= MARGIN_OVER_STEP * box.normal_scale;
    }
    if (fit.title_apart) {
        box.size.width -= 2 * SLIDE_SIDE_MARGIN;
        box.size.height -= SLIDE_FOOT + (titled ? SLIDE_TITLE_BAND : SLIDE_FOOT);
        box.titles = NULL;
        box.margin = (Size){0, BARE_MARGIN.height};
    }
    return box;
}

static Framing frame_under_title(const PageBox *box, Size body, Size air, Size title) {
    const Size margin = {box->margin.width * air.width, box->margin.height * air.height};
    const double top =
        margin.height + (title.height > 0 ? title.height + GAP_UNDER_TITLE * air.height : 0);
    const Size size = {ceil(most(body.width, title.width) + 2 * margin.width),
                       ceil(top + body.height + margin.height)};
    const double by_height = box->any_height ? INFINITY : box->size.height / size.height;
    return (Framing){.size = size,
                     .body = {margin.width, top, size.width - margin.width, top + body.height},
                     .scale =
                         least(box->normal_scale, least(box->size.width / size.width, by_height))};
}

Framing frame_body(const PageBox *box, Size body, Size air) {
    if (!box->titles) {
        return frame_under_title(box, body, air, (Size){0, 0});
    }
    Framing best = {0};
    for (size_t i = 0; i < box->titles->count; i++) {
        Framing framing = frame_under_title(box, body, air, box->titles->items[i].size);
        framing.cost = COST_OF_TITLE_LINE * (double)i;
        if (framing.scale * (1 - framing.cost) > best.scale * (1 - best.cost)) {
            best = framing;
        }
        if (box->titles->items[i].size.width <= body.width) {
            break;
        }
    }
    return best;
}
