#include "layout/fit/small_text.h"

#include "explain/omit.h"
#include "layout/fit/legibility.h"
#include "layout/page/composition.h"
#include "layout/page/slide.h"

#include <string.h>

static bool has_part(const Frame *frame, FigurePart part) {
    bool found =
        (part == FIGURE_TITLE && frame->title) || (part == FIGURE_CAPTION && frame->sentence);
    for (size_t i = 0; i < frame->panels.count; i++) {
        found |= (frame->panels.items[i].parts & part) != 0;
    }
    return found;
}

static unsigned parts_shown(const Storyboard *board) {
    unsigned parts = 0;
    for (size_t i = 0; i < board->frame_count; i++) {
        for (unsigned part = FIGURE_TITLE; part <= FIGURE_RESULT; part *= 2) {
            parts |= has_part(board->frames[i].frame, (FigurePart)part) ? part : 0;
        }
    }
    return parts;
}

/* The size of the text without these parts, or 0 if a frame would lose all its panels. */
static double text_size_without(const Storyboard *board, unsigned parts) {
    Typesetter setter = board->setter;
    setter.arena = arena_child(setter.arena);
    Frame *frames = NEW(setter.arena, Frame, board->frame_count);
    bool whole = true;
    for (size_t i = 0; i < board->frame_count; i++) {
        Frame *frame = &frames[i];
        *frame = *board->frames[i].frame;
        frame->title = parts & FIGURE_TITLE ? NULL : frame->title;
        frame->sentence = parts & FIGURE_CAPTION ? NULL : frame->sentence;
        frame->panels.items =
            arena_copy(setter.arena, frame->panels.items, frame->panels.count, sizeof(Panel));
        omit_panels(frame, parts);
        whole &= frame->panels.count > 0;
    }
    double size = 0;
    if (whole) {
        const Storyboard *rest =
            storyboard_of(&setter, unplaced_frames(setter.arena, frames, board->frame_count),
                          board->frame_count, board->layouts);
        const PageBox box = page_box_of(rest);
        size = compose_page(rest, &box).scale * DIAGRAM_TEXT_SIZE;
    }
    arena_free(setter.arena);
    return size;
}

static const char *part_list(Arena *arena, unsigned parts) {
    Buffer list = {.arena = arena};
    for (const char *name = FIGURE_PART_NAMES; parts != 0; parts /= 2) {
        const size_t size = strcspn(name, "|");
        if (parts % 2 == 1) {
            put_format(&list, "%s%.*s", list.size > 0 ? "," : "", (int)size, name);
        }
        name += size + 1;
    }
    return buffer_text(&list);
}

/* Rounded down, so that a size is never promised too large. */
static const char *tenths(Arena *arena, double size) {
    Buffer text = {.arena = arena};
    put_decimal(&text, floor(size * 10) / 10);
    return buffer_text(&text);
}

/* The least loss that makes the text large enough, or NULL if none does. */
static const char *advice_to_omit(Arena *arena, const Storyboard *board) {
    static const unsigned losses[] = {FIGURE_CAPTION,
                                      FIGURE_TABLE,
                                      FIGURE_INPUT,
                                      FIGURE_RESULT,
                                      FIGURE_CAPTION | FIGURE_TABLE,
                                      FIGURE_CAPTION | FIGURE_INPUT,
                                      FIGURE_INPUT | FIGURE_TABLE,
                                      FIGURE_INPUT | FIGURE_RESULT,
                                      FIGURE_CAPTION | FIGURE_INPUT | FIGURE_TABLE};
    const FitBox box = board->setter.options->fit;
    const Legibility sizes = legibility_in(box);
    const unsigned shown = parts_shown(board);
    unsigned found = 0;
    double found_size = 0;
    for (size_t i = 0; i < COUNT_OF(losses) && found_size < sizes.advised; i++) {
        /* The result can be spared only where a table tells it too. */
        const unsigned needed = losses[i] | (losses[i] & FIGURE_RESULT ? FIGURE_TABLE : 0);
        const double size =
            needed & ~shown ? 0 : magnification_of(box) * text_size_without(board, losses[i]);
        if (size >= (found ? sizes.advised : sizes.least)) {
            found = losses[i];
            found_size = size;
        }
    }
    if (!found) {
        return NULL;
    }
    return text_format(arena, "--omit %s would make it about %s pt",
                       part_list(arena, found | board->setter.options->omitted),
                       tenths(arena, found_size));
}

static const char *advice_to_enlarge(Arena *arena, FitBox box, const PlacedFrame *placed) {
    if (box.on_screen) {
        return "a click on a step enlarges it";
    }
    /* In a larger box a diagram is laid out anew, and pressed together less hard. */
    const double slack = 1.35;
    const double scale = slack * legibility_in(box).advised / DIAGRAM_TEXT_SIZE;
    const double points_per_cm = 10 * POINTS_PER_MM;
    Size needed = {placed->width * scale, placed->height * scale};
    if (box.any_height) {
        return text_format(arena, "--fit %.0fcm should make it %.0f pt or more",
                           ceil(needed.width / points_per_cm), legibility_in(box).advised);
    }
    if (box.title_apart) {
        needed.width += 2 * SLIDE_SIDE_MARGIN;
        needed.height += SLIDE_TITLE_BAND + SLIDE_FOOT;
    }
    return text_format(arena, "--fit %.0fcmx%.0fcm should make it %.0f pt or more",
                       ceil(needed.width / points_per_cm), ceil(needed.height / points_per_cm),
                       legibility_in(box).advised);
}

void warn_if_text_is_small(Arena *arena, const PlacedFrame *placed) {
    const FitBox box = placed->storyboard->setter.options->fit;
    const double size = magnification_of(box) * text_size_of(placed);
    if (box.width == 0 || size >= legibility_in(box).least) {
        return;
    }
    const char *advice = advice_to_omit(arena, placed->storyboard);
    warn_at(arena, (Location){0}, "the text is only %s pt in %s; %s", tenths(arena, size),
            box.on_screen ? "a window of 1280 by 720" : "this box",
            advice ? advice : advice_to_enlarge(arena, box, placed));
}
