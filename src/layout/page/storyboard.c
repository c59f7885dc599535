#include "layout/page/storyboard.h"

static const TextStyle HEADING_STYLE = {
    .size = DIAGRAM_TEXT_SIZE, .width = 320, .align = ALIGN_LEFT, .bold = true};
static const double GAP_UNDER_HEADING = 5;

PlacedFrame *unplaced_frames(Arena *arena, const Frame *frames, size_t count) {
    PlacedFrame *placed = NEW(arena, PlacedFrame, count);
    for (size_t i = 0; i < count; i++) {
        placed[i] = (PlacedFrame){.frame = &frames[i],
                                  .panels = NEW(arena, PlacedPanel, frames[i].panels.count),
                                  .panel_count = frames[i].panels.count};
        for (size_t slot = 0; slot < placed[i].panel_count; slot++) {
            placed[i].panels[slot].panel = &frames[i].panels.items[slot];
        }
    }
    return placed;
}

static Block *new_block(Storyboard *board, PanelKind kind) {
    Block *block = NEW(board->setter.arena, Block, 1);
    *block = (Block){.index = board->blocks.count, .kind = kind};
    PUSH(board->setter.arena, board->blocks, block);
    return block;
}

static Block *new_diagram_block(Storyboard *board, const Diagram *diagram) {
    Block *block = new_block(board, PANEL_DIAGRAM);
    const DiagramLayout *layout = layout_of(&board->layouts, diagram);
    while (board->layouts.items[block->diagram] != layout) {
        block->diagram++;
    }
    board->bases[block->diagram] = diagram->base;
    PUSH(board->setter.arena, block->forms, (BlockForm){0});
    return block;
}

static bool shows(const Storyboard *board, const Block *block, const Diagram *diagram) {
    return block->kind == PANEL_DIAGRAM && board->bases[block->diagram] == diagram->base;
}

/* For each panel the block of its diagram, and NULL for the others. Diagrams keep their blocks only
 * in the order in which they stood, so that some composition can hold them all still. */
static Block **diagram_blocks(Storyboard *board, const Frame *frame, const Scene *before) {
    Block **blocks = NEW(board->setter.arena, Block *, frame->panels.count);
    const size_t earlier = before ? before->blocks.count : 0;
    size_t passed = 0;
    for (size_t slot = 0; slot < frame->panels.count; slot++) {
        const Panel *panel = &frame->panels.items[slot];
        if (panel->kind != PANEL_DIAGRAM) {
            continue;
        }
        size_t at = passed;
        while (at < earlier && !shows(board, before->blocks.items[at], panel->diagram)) {
            at++;
        }
        if (at < earlier) {
            blocks[slot] = before->blocks.items[at];
            passed = at + 1;
        } else {
            blocks[slot] = new_diagram_block(board, panel->diagram);
        }
    }
    return blocks;
}

/* Formulas under another heading may need quite another width. */
static bool have_like_columns(const Table *one, const Table *other) {
    const size_t last = one->columns - 1;
    return one->columns == other->columns &&
           (!one->flush_left || one->header_rows == 0 || other->header_rows == 0 ||
            text_equal(one->cells[last].text, other->cells[last].text));
}

static bool belongs_to(const Scene *scene, const Frame *frame, Block *const *diagrams) {
    const Frame *first = scene->frames.items[0]->frame;
    bool alike = first->panels.count == frame->panels.count;
    for (size_t slot = 0; alike && slot < frame->panels.count; slot++) {
        const Panel *theirs = &first->panels.items[slot];
        const Panel *ours = &frame->panels.items[slot];
        alike = theirs->kind == ours->kind && theirs->boxed == ours->boxed &&
                (ours->kind != PANEL_DIAGRAM || scene->blocks.items[slot] == diagrams[slot]) &&
                (ours->kind != PANEL_TABLE || have_like_columns(theirs->table, ours->table));
    }
    return alike;
}

static Scene *scene_for(Storyboard *board, const Frame *frame, Block *const *diagrams) {
    Arena *arena = board->setter.arena;
    for (size_t i = 0; i < board->scenes.count; i++) {
        if (belongs_to(&board->scenes.items[i], frame, diagrams)) {
            return &board->scenes.items[i];
        }
    }
    Scene scene = {0};
    for (size_t slot = 0; slot < frame->panels.count; slot++) {
        PUSH(arena, scene.blocks,
             diagrams[slot] ? diagrams[slot] : new_block(board, frame->panels.items[slot].kind));
    }
    PUSH(arena, board->scenes, scene);
    return &board->scenes.items[board->scenes.count - 1];
}

static void group_into_scenes(Storyboard *board) {
    Arena *arena = board->setter.arena;
    Scene *scene = NULL;
    for (PlacedFrame *placed = board->frames; placed < board->frames + board->frame_count;
         placed++) {
        scene = scene_for(board, placed->frame, diagram_blocks(board, placed->frame, scene));
        PUSH(arena, scene->frames, placed);
        for (size_t slot = 0; slot < placed->panel_count; slot++) {
            PUSH(arena, scene->blocks.items[slot]->panels, &placed->panels[slot]);
        }
    }
}

bool is_series_of_stages(const Scene *scene) {
    size_t stages = 0;
    size_t signs = 0;
    for (size_t i = 0; i < scene->blocks.count; i++) {
        const Panel *panel = scene->blocks.items[i]->panels.items[0]->panel;
        stages += panel->kind == PANEL_DIAGRAM && panel->diagram->kind == DIAGRAM_STAGE;
        signs += panel->kind == PANEL_SIGN;
    }
    return scene->frames.count == 1 && stages > 1 && signs == 0;
}

PlacedText set_heading(const Typesetter *setter, const Panel *panel) {
    return typeset(setter, panel->heading, HEADING_STYLE);
}

static void measure_block(const Typesetter *setter, Block *block) {
    for (size_t i = 0; i < block->panels.count; i++) {
        const Box box = set_heading(setter, block->panels.items[i]->panel).box;
        if (box.bottom > 0) {
            block->heading =
                larger_size(block->heading, (Size){box.right, box.bottom + GAP_UNDER_HEADING});
        }
    }
    if (block->kind != PANEL_DIAGRAM) {
        block->forms = panel_forms(setter, block->panels.items, block->panels.count);
    }
}

static void add_caption(Storyboard *board, Scene *scene) {
    Rich *sentences = NEW(board->setter.arena, Rich, scene->frames.count);
    for (size_t i = 0; i < scene->frames.count; i++) {
        sentences[i] = scene->frames.items[i]->frame->sentence;
    }
    const BlockForms forms =
        text_forms(&board->setter, sentences, scene->frames.count, CAPTION_STYLE);
    if (forms.count > 0) {
        scene->caption = new_block(board, PANEL_FORMULA);
        scene->caption->is_caption = true;
        scene->caption->forms = forms;
    }
}

Storyboard *storyboard_of(const Typesetter *setter, PlacedFrame *frames, size_t count,
                          DiagramLayouts layouts) {
    Storyboard *board = NEW(setter->arena, Storyboard, 1);
    *board = (Storyboard){.setter = *setter,
                          .frames = frames,
                          .frame_count = count,
                          .layouts = layouts,
                          .bases = NEW(setter->arena, const Diagram *, layouts.count)};
    group_into_scenes(board);
    for (size_t i = 0; i < board->blocks.count; i++) {
        measure_block(setter, board->blocks.items[i]);
    }
    for (size_t i = 0; i < board->scenes.count; i++) {
        add_caption(board, &board->scenes.items[i]);
    }
    Rich *titles = NEW(setter->arena, Rich, count);
    for (size_t i = 0; i < count; i++) {
        titles[i] = frames[i].frame->title;
    }
    board->titles = text_forms(setter, titles, count, TITLE_STYLE);
    return board;
}
