#include "layout/page/tape.h"

#include "layout/diagram/layout.h"
#include "layout/panels.h"

static const TextStyle CELL_STYLE = {.size = DIAGRAM_TEXT_SIZE, .width = 160};
static const Size SMALLEST_PITCH = {36, 26};
static const double CELL_PADDING = 4;
static const double ROOM_FOR_ARROW = 28;
static const double GAP_BETWEEN_BANDS = 12;

/* The widths at which the names of states may wrap. */
static const double WRAPS[] = {200, 130, 64};
static const double COST_OF_WRAPPING = 0.2; /* for a path that is twice as tall */
static const double COST_OF_A_FOLD = 0.12;

enum { FEWEST_COLUMNS = 3 };

typedef struct {
    double column; /* from one cell to the next */
    double cell_height, path_height;
} Pitch;

static void set_texts(const Typesetter *setter, PlacedPanel *panel, double wrap, Pitch *pitch) {
    const Tape *tape = panel->panel->tape;
    panel->cell_count = tape->cells.count + tape->outputs.count;
    panel->node_count = tape->visits.count;
    panel->edge_count = tape->visits.count - 1;
    panel->cells = NEW(setter->arena, PlacedCell, panel->cell_count);
    panel->nodes = NEW(setter->arena, PlacedNode, panel->node_count);
    panel->edges = NEW(setter->arena, PlacedEdge, panel->edge_count);
    for (size_t i = 0; i < panel->cell_count; i++) {
        const Cell *cell = i < tape->cells.count ? &tape->cells.items[i]
                                                 : &tape->outputs.items[i - tape->cells.count];
        panel->cells[i] =
            (PlacedCell){.cell = cell, .text = typeset(setter, cell->text, CELL_STYLE)};
        const Size size = box_size(box_grown(panel->cells[i].text.box, CELL_PADDING));
        pitch->column = most(pitch->column, size.width + 2 * CELL_GAP);
        pitch->cell_height = most(pitch->cell_height, size.height);
    }
    double width_before = 0;
    for (size_t i = 0; i < panel->node_count; i++) {
        panel->nodes[i].label =
            typeset(setter, tape->visits.items[i].state,
                    (TextStyle){.size = DIAGRAM_TEXT_SIZE, .width = wrap, .parts_lists = true});
        const Size size = box_size(panel->nodes[i].label.box);
        const bool in_a_row = tape->head == HEAD_BETWEEN_CELLS;
        pitch->column =
            most(pitch->column,
                 (in_a_row ? (width_before + size.width) / 2 : size.width) + ROOM_FOR_ARROW);
        width_before = size.width;
        pitch->path_height = most(pitch->path_height, size.height + CELL_PADDING);
    }
}

static Pitch set_all_texts(const Typesetter *setter, PlacedPanel *const *panels, size_t count,
                           double wrap) {
    Pitch pitch = {SMALLEST_PITCH.width, SMALLEST_PITCH.height, SMALLEST_PITCH.height};
    for (size_t i = 0; i < count; i++) {
        set_texts(setter, panels[i], wrap, &pitch);
    }
    return pitch;
}

static double height_of_cells(const Tape *tape, Pitch pitch) {
    return (tape->outputs.count > 0 ? 2 : 1) * (pitch.cell_height + CELL_GAP);
}

/* The top left corner of a position's column. What lies off an end stays in the band of that end.
 */
static Point corner_of(const Tape *tape, Pitch pitch, size_t columns, ptrdiff_t position) {
    const ptrdiff_t last = (ptrdiff_t)tape->cells.count - 1;
    const ptrdiff_t on_tape = position < last ? position : last;
    const ptrdiff_t band = on_tape > 0 ? on_tape / (ptrdiff_t)columns : 0;
    return (Point){(double)(position - band * (ptrdiff_t)columns) * pitch.column,
                   (double)band *
                       (height_of_cells(tape, pitch) + pitch.path_height + GAP_BETWEEN_BANDS)};
}

/* The middle of the top of a visit's column. A state between two bands ends the first of them. */
static Point top_of_visit(const Tape *tape, Pitch pitch, size_t columns, ptrdiff_t position) {
    if (tape->head == HEAD_ON_CELLS) {
        return plus(corner_of(tape, pitch, columns, position), (Point){pitch.column / 2, 0});
    }
    return plus(corner_of(tape, pitch, columns, position - 1), (Point){pitch.column, 0});
}

static Point corner_of_cell(const Tape *tape, Pitch pitch, size_t columns, size_t index) {
    if (index < tape->cells.count) {
        return corner_of(tape, pitch, columns, (ptrdiff_t)index);
    }
    const ptrdiff_t position = (ptrdiff_t)(index - tape->cells.count);
    const Point corner =
        tape->outputs_of_states
            ? minus(top_of_visit(tape, pitch, columns, position), (Point){pitch.column / 2, 0})
            : corner_of(tape, pitch, columns, position);
    return plus(corner, (Point){0, pitch.cell_height + CELL_GAP});
}

static Box place_cells(PlacedPanel *panel, Pitch pitch, size_t columns) {
    const Tape *tape = panel->panel->tape;
    Box bounds = {0, 0, pitch.column, 0};
    for (size_t i = 0; i < panel->cell_count; i++) {
        const Point corner = corner_of_cell(tape, pitch, columns, i);
        panel->cells[i].box =
            (Box){corner.x + CELL_GAP / 2.0, corner.y, corner.x + pitch.column - CELL_GAP / 2.0,
                  corner.y + pitch.cell_height};
        put_text_in(&panel->cells[i].text, panel->cells[i].box);
        bounds = box_union(bounds, panel->cells[i].box);
    }
    return bounds;
}

/* Where a line from the middle of a label leaves it, with a little air. */
static Point label_exit(const PlacedNode *visit, Point heading) {
    const Size size = box_size(box_grown(visit->label.box, 4));
    const double reach = least(size.width / 2 / most(fabs(heading.x), 1e-6),
                               size.height / 2 / most(fabs(heading.y), 1e-6));
    return plus(visit->centre, times(heading, reach));
}

/* At a fold the arrow comes in from the left of the new band. */
static Arrow move_to(Arena *arena, const PlacedNode *visit, bool after_fold) {
    if (after_fold) {
        const Point tip = label_exit(visit, (Point){-1, 0});
        return straight_arrow(arena, (Point){least(0, tip.x - ROOM_FOR_ARROW + 8), tip.y}, tip);
    }
    const Point heading = direction(visit[-1].centre, visit->centre);
    return straight_arrow(arena, label_exit(visit - 1, heading),
                          label_exit(visit, times(heading, -1)));
}

static void place_tape(Arena *arena, PlacedPanel *panel, Pitch pitch, size_t columns) {
    const Tape *tape = panel->panel->tape;
    const Visit *visits = tape->visits.items;
    Box bounds = place_cells(panel, pitch, columns);
    double depth = height_of_cells(tape, pitch) + pitch.path_height / 2;
    double band_top = 0;
    bool rightwards = true;
    for (size_t i = 0; i < panel->node_count; i++) {
        if (i > 0 && rightwards != (visits[i].position > visits[i - 1].position)) {
            rightwards = !rightwards;
            depth += pitch.path_height;
        }
        const Point top = top_of_visit(tape, pitch, columns, visits[i].position);
        PlacedNode *visit = &panel->nodes[i];
        visit->centre = plus(top, (Point){0, depth});
        put_text_in(&visit->label, box_with(EMPTY_BOX, visit->centre));
        bounds = box_union(bounds, visit->label.box);
        if (i > 0) {
            panel->edges[i - 1].arrow = move_to(arena, visit, top.y > band_top);
            bounds = box_with(bounds, panel->edges[i - 1].arrow.points[0]);
        }
        band_top = top.y;
    }
    panel->box = box_grown(bounds, 2);
}

/* They get one box, so that no cell moves. Returns its size. */
static Size place_tapes(Arena *arena, PlacedPanel *const *panels, size_t count, Pitch pitch,
                        size_t columns) {
    Box bounds = EMPTY_BOX;
    for (size_t i = 0; i < count; i++) {
        place_tape(arena, panels[i], pitch, columns);
        bounds = box_union(bounds, panels[i]->box);
    }
    for (size_t i = 0; i < count; i++) {
        panels[i]->box = bounds;
        move_panel(panels[i], (Point){-bounds.left, -bounds.top});
    }
    return box_size(bounds);
}

static bool only_moves_right(const Tape *tape) {
    for (size_t i = 1; i < tape->visits.count; i++) {
        if (tape->visits.items[i].position <= tape->visits.items[i - 1].position) {
            return false;
        }
    }
    return true;
}

BlockForms tape_forms(const Typesetter *setter, PlacedPanel *const *panels, size_t count) {
    size_t length = 1;
    bool folds = true;
    for (size_t i = 0; i < count; i++) {
        const Tape *tape = panels[i]->panel->tape;
        length = tape->cells.count > length ? tape->cells.count : length;
        folds &= only_moves_right(tape);
    }
    BlockForms forms = {0};
    for (size_t i = 0; i < COUNT_OF(WRAPS); i++) {
        Typesetter trial = *setter;
        trial.arena = arena_child(setter->arena);
        const Pitch pitch = set_all_texts(&trial, panels, count, WRAPS[i]);
        for (size_t bands = 1; bands == 1 || (folds && length / bands >= FEWEST_COLUMNS);
             bands += 1 + bands / 3) {
            const size_t columns = (length + bands - 1) / bands;
            PUSH(setter->arena, forms,
                 (BlockForm){.size = place_tapes(trial.arena, panels, count, pitch, columns),
                             .cost = COST_OF_WRAPPING *
                                         (pitch.path_height / SMALLEST_PITCH.height - 1) +
                                     log2((double)bands) * COST_OF_A_FOLD,
                             .wrap = WRAPS[i],
                             .columns = columns});
        }
        arena_free(trial.arena);
    }
    return forms;
}

void set_tapes(const Typesetter *setter, PlacedPanel *const *panels, size_t count,
               const BlockForm *form) {
    place_tapes(setter->arena, panels, count, set_all_texts(setter, panels, count, form->wrap),
                form->columns);
}
