#include "layout/page/trim.h"

#include "layout/page/box.h"
#include "layout/page/spans.h"
#include "layout/panels.h"

static const double WIDEST_GAP = 10;
static const double GAP_UNDER_TITLE = 6;
static const double MARGIN = 4;

typedef struct {
    PlacedFrame *frame;
    const Scene *scene;
    double rise; /* by which raise_leaf() moves a block */
} Trimming;

static Box with_text(Box box, const PlacedText *text) {
    return text->line_count > 0 ? box_union(box, text->box) : box;
}

static Box with_arrow(Box box, const Arrow *arrow) {
    enum { SAMPLES = 8 };
    for (size_t i = 0; i + 3 < arrow->count; i += 3) {
        for (int at = 0; at <= SAMPLES; at++) {
            box = box_with(box, bezier_at(&arrow->points[i], (double)at / SAMPLES));
        }
    }
    return arrow->count > 0 ? box_with(box, arrow->tip) : box;
}

static Box ink_of_diagram(const PlacedPanel *panel) {
    const Diagram *diagram = panel->panel->diagram;
    Box ink = EMPTY_BOX;
    for (size_t i = 0; i < panel->node_count; i++) {
        const PlacedNode *node = &panel->nodes[i];
        if (diagram->nodes.items[i].role.emphasis != EMPHASIS_HIDDEN) {
            ink = box_union(ink, box_around(node->centre, (Size){node->width, node->height}));
            ink = with_arrow(with_text(with_text(ink, &node->label), &node->note), &node->start);
        }
    }
    for (size_t i = 0; i < panel->group_count; i++) {
        ink = box_union(ink, panel->groups[i].box);
    }
    for (size_t i = 0; i < panel->edge_count; i++) {
        if (diagram->edges.items[i].role.emphasis != EMPHASIS_HIDDEN) {
            ink = with_arrow(with_text(ink, &panel->edges[i].label), &panel->edges[i].arrow);
        }
    }
    return ink;
}

static Box ink_of_table(const PlacedPanel *panel) {
    Box ink = EMPTY_BOX;
    for (size_t i = 0; i < panel->cell_count; i++) {
        ink = is_drawn(panel->cells[i].cell) ? box_union(ink, panel->cells[i].box) : ink;
    }
    return ink;
}

static Box ink_of(const PlacedPanel *panel) {
    switch (panel->panel->kind) {
    case PANEL_DIAGRAM:
        return ink_of_diagram(panel);
    case PANEL_TABLE:
        return ink_of_table(panel);
    default:
        return panel->box;
    }
}

static void own_arrow(Arena *arena, Arrow *arrow) {
    arrow->points = arena_copy(arena, arrow->points, arrow->count, sizeof(Point));
}

/* So that moving the panel leaves the one that it is a copy of alone. */
static void own_parts(Arena *arena, PlacedPanel *panel) {
    panel->nodes = arena_copy(arena, panel->nodes, panel->node_count, sizeof(PlacedNode));
    panel->edges = arena_copy(arena, panel->edges, panel->edge_count, sizeof(PlacedEdge));
    panel->groups = arena_copy(arena, panel->groups, panel->group_count, sizeof(PlacedGroup));
    panel->cells = arena_copy(arena, panel->cells, panel->cell_count, sizeof(PlacedCell));
    for (size_t i = 0; i < panel->node_count; i++) {
        own_arrow(arena, &panel->nodes[i].start);
    }
    for (size_t i = 0; i < panel->edge_count; i++) {
        own_arrow(arena, &panel->edges[i].arrow);
    }
}

static PlacedPanel *panel_in(const Trimming *trimming, const Block *block) {
    size_t slot = 0;
    while (trimming->scene->blocks.items[slot] != block) {
        slot++;
    }
    return &trimming->frame->panels[slot];
}

static void raise_leaf(const Packing *leaf, void *data) {
    const Trimming *trimming = data;
    const Point up = {0, -trimming->rise};
    if (leaf->block->is_caption) {
        move_text(&trimming->frame->sentence, up);
    } else {
        move_panel(panel_in(trimming, leaf->block), up);
    }
}

static Box raised(Trimming trimming, const Packing *packing, Box ink, double rise) {
    trimming.rise = rise;
    for_each_leaf(packing, raise_leaf, &trimming);
    return box_moved(ink, (Point){0, -rise});
}

static bool is_blank(Box ink) {
    return ink.top >= ink.bottom;
}

/* Its heading comes down to what it shows. */
static Box close_up_panel(PlacedPanel *panel) {
    const Box ink = ink_of(panel);
    if (!is_blank(ink)) {
        move_text(&panel->heading,
                  (Point){0, most(ink.top - panel->heading.box.bottom - WIDEST_GAP, 0)});
    }
    const Box whole = with_text(ink, &panel->heading);
    panel->box = is_blank(whole) ? (Box){0} : whole;
    return whole;
}

static bool is_caption(const Packing *packing) {
    return packing->block && packing->block->is_caption;
}

static bool ends_with_sign(const Packing *packing) {
    while (!packing->block) {
        packing = packing->second;
    }
    return packing->block->kind == PANEL_SIGN;
}

/* Of two parts side by side, the one that hangs down rises until it adds no height. */
static double overhang(Box ink, Box other) {
    return most(least(ink.top - other.top, ink.bottom - other.bottom), 0);
}

/* Returns the box around what the blocks show. A sign and its operands stay lined up. */
static Box close_up(Trimming trimming, const Packing *packing) {
    if (packing->block) {
        return is_caption(packing) ? with_text(EMPTY_BOX, &trimming.frame->sentence)
                                   : close_up_panel(panel_in(&trimming, packing->block));
    }
    Box first = close_up(trimming, packing->first);
    Box second = close_up(trimming, packing->second);
    if (is_blank(first) || is_blank(second)) {
        return is_blank(first) ? second : first;
    }
    if (packing->axis == AXIS_Y) {
        const double excess = second.top - first.bottom - WIDEST_GAP;
        second = raised(trimming, packing->second, second, most(excess, 0));
    } else if (is_caption(packing->second) && box_size(second).height < box_size(first).height) {
        second =
            raised(trimming, packing->second, second, box_centre(second).y - box_centre(first).y);
    } else if (!ends_with_sign(packing->first) && !ends_with_sign(packing->second)) {
        first = raised(trimming, packing->first, first, overhang(first, second));
        second = raised(trimming, packing->second, second, overhang(second, first));
    }
    return box_union(first, second);
}

static const Scene *scene_of(const PlacedFrame *frame) {
    for (const Scene *scene = frame->storyboard->scenes.items;; scene++) {
        for (size_t i = 0; i < scene->frames.count; i++) {
            if (scene->frames.items[i]->frame == frame->frame) {
                return scene;
            }
        }
    }
}

static PlacedFrame *copy_of(Arena *arena, const PlacedFrame *frame) {
    PlacedFrame *copy = arena_copy(arena, frame, 1, sizeof *frame);
    copy->panels = arena_copy(arena, frame->panels, frame->panel_count, sizeof(PlacedPanel));
    for (size_t i = 0; i < copy->panel_count; i++) {
        own_parts(arena, &copy->panels[i]);
    }
    return copy;
}

const PlacedFrame *trimmed_step(Arena *arena, const PlacedFrame *frame) {
    if (!are_steps_on_paper(frame->storyboard)) {
        return frame;
    }
    const Trimming trimming = {.frame = copy_of(arena, frame), .scene = scene_of(frame)};
    const Box body = close_up(trimming, trimming.scene->packing);
    if (is_blank(body)) {
        return frame;
    }
    PlacedText *title = &trimming.frame->title;
    move_text(title, (Point){0, MARGIN_OVER_STEP - title->box.top});
    const double top = title->line_count > 0 ? title->box.bottom + GAP_UNDER_TITLE : MARGIN;
    const Box moved = raised(trimming, trimming.scene->packing, body, body.top - top);
    trimming.frame->height = ceil(moved.bottom + MARGIN);
    return trimming.frame;
}
