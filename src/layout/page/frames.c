#include "layout/page/frames.h"

#include "layout/page/page_setup.h"
#include "layout/page/room.h"
#include "layout/page/strip.h"
#include "layout/panels.h"

/* A table that gains rows from step to step keeps its top, so that they do not move. */
static bool only_grows(const Block *block) {
    for (size_t i = 1; i < block->panels.count; i++) {
        const PlacedPanel *panel = block->panels.items[i];
        if (block->kind != PANEL_TABLE ||
            panel->cell_count < block->panels.items[i - 1]->cell_count) {
            return false;
        }
    }
    return true;
}

/* How far a heading rises to stand level with that of a taller panel beside it. */
static double lift_of_heading(const Page *page, const Block *block) {
    static const double HIGHEST_LIFT = 60;
    const Storyboard *board = page->board;
    const double *tops = page->starts[AXIS_Y];
    const double top = tops[block->index];
    const double most_allowed = least(HIGHEST_LIFT, top - page->spans[AXIS_Y].before[block->index]);
    double lift = 0;
    for (const Scene *scene = board->scenes.items;
         scene < board->scenes.items + board->scenes.count; scene++) {
        bool shown = false;
        double wanted = 0;
        for (size_t i = 0; i < scene->blocks.count; i++) {
            const Block *other = scene->blocks.items[i];
            shown |= other == block;
            if (other->heading.height > 0 && top - tops[other->index] <= most_allowed + 1e-6) {
                wanted = most(wanted, top - tops[other->index]);
            }
        }
        lift = shown ? most(lift, wanted) : lift;
    }
    return lift;
}

static void put_block(const Page *page, const Block *block) {
    const Typesetter *setter = &page->board->setter;
    const BlockForm *form = page->leaves[block->index]->form;
    if (block->kind != PANEL_DIAGRAM) {
        set_panels(setter, block->panels.items, block->panels.count, &block->forms, form);
    }
    const bool keeps_top = only_grows(block);
    const double lift = block->heading.height > 0 ? lift_of_heading(page, block) : 0;
    for (size_t i = 0; i < block->panels.count; i++) {
        PlacedPanel *panel = block->panels.items[i];
        const Size size = box_size(panel->box);
        const Point corner = {page->framing.body.left + page->starts[AXIS_X][block->index] +
                                  (form->size.width - size.width) / 2,
                              page->framing.body.top + page->starts[AXIS_Y][block->index] +
                                  (keeps_top ? 0 : (form->size.height - size.height) / 2)};
        move_panel(panel, (Point){0, block->heading.height});
        /* Lines without rules or headers would lose their heading, so they rise with it. */
        if (block->kind == PANEL_TABLE && panel->panel->table->legend) {
            move_panel(panel, (Point){0, -lift});
        }
        panel->heading = set_heading(setter, panel->panel);
        if (panel->heading.line_count > 0) {
            move_text(&panel->heading, (Point){0, -lift});
            panel->box = box_union(panel->box, panel->heading.box);
        }
        move_panel(panel, corner);
    }
}

/* A last line of one short word gets company, if that takes no further line. */
static PlacedText without_widow(const Typesetter *setter, Rich text, TextStyle style) {
    static const double WIDOW = 0.13; /* of a line */
    const PlacedText placed = typeset(setter, text, style);
    if (placed.line_count < 2 ||
        typeset(setter, placed.lines[placed.line_count - 1], style).box.right >
            WIDOW * style.width) {
        return placed;
    }
    style.width *= 1 - WIDOW;
    const PlacedText narrower = typeset(setter, text, style);
    return narrower.line_count == placed.line_count ? narrower : placed;
}

/* As wide as there is room for. A word that is longer than a line breaks only in a narrow one. */
static PlacedText set_within(const Typesetter *setter, Rich text, TextStyle style, Size room,
                             const BlockForms *forms) {
    style.width = least(style.width, room.width + 1e-6);
    PlacedText placed = without_widow(setter, text, style);
    for (size_t i = 0; i < forms->count; i++) {
        if (placed.box.right > room.width + 1e-3 || placed.box.bottom > room.height + 1e-3) {
            style.width = forms->items[i].wrap;
            placed = typeset(setter, text, style);
        }
    }
    return placed;
}

static void put_captions(const Page *page, const Scene *scene, CaptionPlace place) {
    const size_t index = scene->caption->index;
    const Spans *across = &page->spans[AXIS_X];
    const Size room = {body_extent(page, AXIS_X) - across->before[index] - across->after[index],
                       size_of(page, index).height};
    for (size_t i = 0; i < scene->frames.count; i++) {
        PlacedFrame *placed = scene->frames.items[i];
        placed->sentence = set_within(&page->board->setter, placed->frame->sentence, CAPTION_STYLE,
                                      room, &scene->caption->forms);
        placed->caption_room = room.width;
        const double lowered =
            place == CAPTION_BESIDE ? (room.height - placed->sentence.box.bottom) / 2 : 0;
        move_text(&placed->sentence,
                  (Point){page->framing.body.left + across->before[index],
                          page->framing.body.top + page->starts[AXIS_Y][index] + lowered});
    }
}

/* It was packed at the foot, and changes places with the panels. */
static void lead_with_caption(PlacedFrame *placed) {
    const Box caption = placed->sentence.box;
    double top = caption.top;
    double bottom = 0;
    for (size_t i = 0; i < placed->panel_count; i++) {
        top = least(top, placed->panels[i].box.top);
        bottom = most(bottom, placed->panels[i].box.bottom);
    }
    move_text(&placed->sentence, (Point){0, top - caption.top});
    for (size_t i = 0; i < placed->panel_count; i++) {
        move_panel(&placed->panels[i], (Point){0, caption.bottom - bottom});
    }
}

/* A figure as wide as a poster gets smaller type, as it will be read by zooming in anyway. */
static double scale_without_box(Size size) {
    const double poster_width = 2400;
    const double small_type = 10;
    return size.width > poster_width ? small_type / DIAGRAM_TEXT_SIZE : 1;
}

static void finish_frame(const Page *page, PlacedFrame *placed) {
    const Framing *framing = &page->framing;
    placed->width = framing->size.width;
    placed->height = framing->size.height;
    placed->scale = page->box.given ? framing->scale : scale_without_box(framing->size);
    placed->storyboard = page->board;
    if (page->box.titles) {
        const double top = page->box.margin.height * page->spans[AXIS_Y].air;
        placed->title = set_within(&page->board->setter, placed->frame->title, TITLE_STYLE,
                                   (Size){body_extent(page, AXIS_X), framing->body.top - top},
                                   page->box.titles);
        move_text(&placed->title, (Point){framing->body.left, top});
    }
}

static DiagramLayouts layouts_for(Workshop *workshop, const PlacedFrame *placed, size_t count) {
    LIST(PlacedPanel *) all = {0};
    for (size_t i = 0; i < count; i++) {
        for (size_t slot = 0; slot < placed[i].panel_count; slot++) {
            PUSH(workshop->setter.arena, all, &placed[i].panels[slot]);
        }
    }
    return begin_diagram_layouts(&workshop->setter, &workshop->store, all.items, all.count);
}

double text_size_of(const PlacedFrame *placed) {
    return placed->scale * DIAGRAM_TEXT_SIZE;
}

Workshop *workshop_new(Arena *arena, const Frame *frames, size_t count,
                       const DrawOptions *options) {
    /* Text that is painted here is measured in whatever stands in for a missing default font. */
    const char *family = !options->font && options->paints_text ? DEFAULT_FONT : options->font;
    size_t diagrams = 0;
    for (size_t i = 0; i < count; i++) {
        for (size_t slot = 0; slot < frames[i].panels.count; slot++) {
            diagrams += frames[i].panels.items[slot].kind == PANEL_DIAGRAM;
        }
    }
    Workshop *workshop = NEW(arena, Workshop, 1);
    *workshop = (Workshop){{arena, fonts_new(arena, family), options}, layout_store_new(diagrams)};
    if (options->font) {
        note_if_font_missing(arena, options->font);
    }
    return workshop;
}

const PlacedFrame *place_in(Workshop *workshop, const Frame *frames, size_t count) {
    PlacedFrame *placed = unplaced_frames(workshop->setter.arena, frames, count);
    const Storyboard *board =
        storyboard_of(&workshop->setter, placed, count, layouts_for(workshop, placed, count));
    offer_room(board);
    const Page page = page_for(board);
    for (size_t i = 0; i < board->blocks.count; i++) {
        if (!board->blocks.items[i]->is_caption) {
            put_block(&page, board->blocks.items[i]);
        }
    }
    for (size_t i = 0; i < board->scenes.count; i++) {
        const Scene *scene = &board->scenes.items[i];
        if (is_series_of_stages(scene)) {
            divide_into_cells(&page, scene);
        }
        if (scene->caption) {
            put_captions(&page, scene, scene->packing->caption);
        }
    }
    for (size_t i = 0; i < count; i++) {
        if (frames[i].sets_task && placed[i].sentence.line_count > 0) {
            lead_with_caption(&placed[i]);
        }
        finish_frame(&page, &placed[i]);
    }
    return placed;
}
