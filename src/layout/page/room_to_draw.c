#include "layout/page/room_to_draw.h"

#include "layout/page/table.h"

#include <string.h>

/* A state that is drawn by hand takes 3 by 3 cm with its arrows, where the text is 10 pt. */
static const double SIDE_OF_STATE = 120;
static const double LEAST_HEIGHT = 190; /* for two rows of states */
static const double HEIGHT_OF_HEADING = 26;

/* The answer must not show in the size of its box, which therefore follows the input. */
enum { FEWEST_STATES = 6, MOST_STATES = 9 };

/* A smaller box is better than none. */
static const double CRAMPED = 0.6; /* of the area */
static const double COST_OF_CRAMPING = 0.25;

static const double WIDTHS[] = {600, 520, 440, 360, 300};

static size_t states_to_expect(const Frame *frame) {
    size_t states = 0;
    for (size_t i = 0; i < frame->panels.count; i++) {
        const Panel *panel = &frame->panels.items[i];
        states += panel->kind == PANEL_DIAGRAM ? panel->diagram->nodes.count : 0;
    }
    if (states < FEWEST_STATES) {
        return FEWEST_STATES;
    }
    return states < MOST_STATES ? states : MOST_STATES;
}

/* The `room` of its one column counts states, and not characters. */
const Frame *with_room_to_draw(Arena *arena, const Frame *frame) {
    const size_t states = states_to_expect(frame);
    const Cell cells[] = {{.text = frame->to_draw}, {.text = ""}};
    const Table table = {.rows = COUNT_OF(cells),
                         .columns = 1,
                         .header_rows = 1,
                         .cells = arena_copy(arena, cells, COUNT_OF(cells), sizeof *cells),
                         .room = arena_copy(arena, &states, 1, sizeof states)};
    Frame *copy = arena_copy(arena, frame, 1, sizeof *frame);
    memset(&copy->panels, 0, sizeof copy->panels);
    for (size_t i = 0; i < frame->panels.count; i++) {
        PUSH(arena, copy->panels, frame->panels.items[i]);
    }
    PUSH(arena, copy->panels,
         (Panel){.kind = PANEL_TABLE,
                 .parts = FIGURE_RESULT,
                 .table = arena_copy(arena, &table, 1, sizeof table)});
    return copy;
}

bool is_room_to_draw(const Panel *panel) {
    return panel->kind == PANEL_TABLE && panel->parts == FIGURE_RESULT && panel->table->room;
}

static Size shape_of(double area, double width) {
    return (Size){width, HEIGHT_OF_HEADING + most(area / width, LEAST_HEIGHT)};
}

BlockForms room_to_draw_forms(Arena *arena, const Panel *panel) {
    const double area = (double)*panel->table->room * SIDE_OF_STATE * SIDE_OF_STATE;
    BlockForms forms = {0};
    for (size_t i = 0; i < COUNT_OF(WIDTHS); i++) {
        PUSH(arena, forms, (BlockForm){.size = shape_of(area, WIDTHS[i])});
        PUSH(arena, forms,
             (BlockForm){.size = shape_of(CRAMPED * area, WIDTHS[i]), .cost = COST_OF_CRAMPING});
    }
    return forms;
}

void set_room_to_draw(const Typesetter *setter, PlacedPanel *panel, Size size) {
    set_tables(setter, &panel, 1, &(BlockForm){.wrap = INFINITY});
    PlacedCell *heading = &panel->cells[0];
    PlacedCell *box = &panel->cells[1];
    heading->box.right = box->box.right = size.width;
    box->box.bottom = size.height;
    put_text_in(&heading->text, heading->box);
    panel->box = (Box){0, 0, size.width, size.height};
}
