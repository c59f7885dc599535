#include "layout/page/cost.h"

static const double WEIGHT_OF_ILLEGIBLE_TEXT = 4;
static const double COST_OF_ILLEGIBLE_PART = 2; /* more than any saving of paper is worth */
static const double WEIGHT_WITHOUT_BOX = 0.7;   /* where nothing says that it will be shrunk */

static const double COST_OF_EMPTINESS = 0.2;  /* for a canvas with nothing on it */
static const double COST_OF_FULL_PAGE = 0.55; /* a figure on a page shares it with the prose */

/* For steps on paper that are as high as the text is wide. */
static const double COST_OF_SQUARE_STEP = 2.5;

/* A scene may stand this part of the canvas off its middle before that is noticed. */
static const double SLIGHTLY_OFF_CENTRE = 0.05;
static const double COST_OF_OFF_CENTRE = 1.6;

/* For half of the steps having their caption at the foot, and half elsewhere. */
static const double COST_OF_WANDERING_CAPTION = 0.25;

static bool is_upright(const PageBox *box) {
    return box->size.height > box->size.width;
}

static double cost_of_framing(const PageBox *box, Framing framing) {
    const double text = framing.scale * DIAGRAM_TEXT_SIZE;
    if (!box->given) {
        return framing.cost - WEIGHT_WITHOUT_BOX * log(text);
    }
    const bool saves_too_much = box->part_of_page && text < box->text.legible;
    return framing.cost - log(text) + (saves_too_much ? COST_OF_ILLEGIBLE_PART : 0) +
           WEIGHT_OF_ILLEGIBLE_TEXT * most(log(box->text.legible / text), 0);
}

static double cost_of_height(const PageBox *box, Framing framing) {
    return is_upright(box) && !box->stacks_steps
               ? COST_OF_FULL_PAGE * framing.size.height * framing.scale / box->size.height
               : 0;
}

/* A step on paper is trimmed to its own height, whatever that of the canvas. */
static double cost_of_step_height(const PageBox *box, const Packing *packing) {
    return box->stacks_steps
               ? COST_OF_SQUARE_STEP * packing->size.height * box->normal_scale / box->size.width
               : 0;
}

static double share_of(const Storyboard *board, const Scene *scene) {
    return (double)scene->frames.count / (double)board->frame_count;
}

typedef struct {
    const Spans *spans;
    bool with_caption;
    double low, high;
} Reach;

static void add_to_reach(const Packing *leaf, void *data) {
    Reach *reach = data;
    if (reach->with_caption || !leaf->block->is_caption) {
        const double start = centred_start(reach->spans, leaf, reach->spans->length);
        reach->low = least(reach->low, start);
        reach->high = most(reach->high,
                           start + extent(block_size(leaf->block, leaf->form), reach->spans->axis));
    }
}

/* A caption at the foot runs across the canvas, and the panels are centred in what it leaves. */
static double cost_of_imbalance(const Spans *spans, const Packing *packing) {
    const bool at_foot = packing->caption == CAPTION_AT_FOOT;
    Reach reach = {spans, !at_foot, INFINITY, -INFINITY};
    for_each_leaf(packing, add_to_reach, &reach);
    const double length =
        spans->length - (at_foot && spans->axis == AXIS_Y ? packing->second->size.height : 0);
    const double off_centre = fabs((reach.low + reach.high) / 2 / most(length, 1) - 0.5);
    return COST_OF_OFF_CENTRE * most(off_centre - SLIGHTLY_OFF_CENTRE, 0);
}

static double cost_of_wandering(const Spans *spans) {
    double at_foot = 0;
    double elsewhere = 0;
    for (size_t i = 0; i < spans->board->scenes.count; i++) {
        const CaptionPlace place =
            spans->packings[i] ? spans->packings[i]->caption : CAPTION_ABSENT;
        const double share = share_of(spans->board, &spans->board->scenes.items[i]);
        at_foot += place == CAPTION_AT_FOOT ? share : 0;
        elsewhere += place == CAPTION_IN_CORNER || place == CAPTION_BESIDE ? share : 0;
    }
    return COST_OF_WANDERING_CAPTION * pow(2 * least(at_foot, elsewhere), 2);
}

/* For what the scene leaves of the canvas. A step that is trimmed leaves nothing above or below. */
static double cost_of_standing(const PageBox *box, const Spans spans[AXIS_COUNT],
                               const Packing *packing) {
    const double across = cost_of_imbalance(&spans[AXIS_X], packing);
    if (box->stacks_steps) {
        return across;
    }
    const double emptiness =
        1 - packing->area / most(spans[AXIS_X].length * spans[AXIS_Y].length, 1);
    return COST_OF_EMPTINESS * emptiness + across + cost_of_imbalance(&spans[AXIS_Y], packing);
}

Verdict judge_page(const PageBox *box, Spans spans[AXIS_COUNT]) {
    const Storyboard *board = spans->board;
    measure_spans(&spans[AXIS_X]);
    measure_spans(&spans[AXIS_Y]);
    const Size body = {spans[AXIS_X].length, spans[AXIS_Y].length};
    const Framing framing = frame_body(box, body, (Size){1, 1});
    double cost = cost_of_framing(box, framing) + cost_of_height(box, framing) +
                  (box->stacks_steps ? 0 : cost_of_wandering(spans));
    for (size_t i = 0; i < board->scenes.count; i++) {
        const Packing *packing = spans->packings[i];
        if (packing) {
            cost += share_of(board, &board->scenes.items[i]) *
                    (packing->cost + cost_of_step_height(box, packing) +
                     cost_of_standing(box, spans, packing));
        }
    }
    return (Verdict){cost, framing.scale};
}

double cost_at_least(const PageBox *box, const Storyboard *board, const Scene *scene,
                     const Packing *packing) {
    return cost_of_framing(box, frame_body(box, packing->size, (Size){1, 1})) +
           share_of(board, scene) * (packing->cost + cost_of_step_height(box, packing));
}
