#include "layout/panels.h"

Arrow straight_arrow(Arena *arena, Point tail, Point tip) {
    const Point end = minus(tip, times(direction(tail, tip), ARROW_LENGTH));
    const Point points[] = {tail, between(tail, end, 1.0 / 3), between(tail, end, 2.0 / 3), end};
    return (Arrow){arena_copy(arena, points, COUNT_OF(points), sizeof(Point)), COUNT_OF(points),
                   tip};
}

static void move_arrow(Arrow *arrow, Point by) {
    for (size_t i = 0; i < arrow->count; i++) {
        arrow->points[i] = plus(arrow->points[i], by);
    }
    arrow->tip = plus(arrow->tip, by);
}

void move_panel(PlacedPanel *panel, Point by) {
    panel->box = box_moved(panel->box, by);
    move_text(&panel->heading, by);
    move_text(&panel->text, by);
    for (size_t i = 0; i < panel->node_count; i++) {
        PlacedNode *node = &panel->nodes[i];
        node->centre = plus(node->centre, by);
        node->rule += by.y;
        move_text(&node->label, by);
        move_text(&node->output, by);
        move_text(&node->note, by);
        move_text(&node->start_caption, by);
        move_arrow(&node->start, by);
    }
    for (size_t i = 0; i < panel->edge_count; i++) {
        move_arrow(&panel->edges[i].arrow, by);
        move_text(&panel->edges[i].label, by);
    }
    for (size_t i = 0; i < panel->group_count; i++) {
        panel->groups[i].box = box_moved(panel->groups[i].box, by);
        move_text(&panel->groups[i].label, by);
    }
    for (size_t i = 0; i < panel->cell_count; i++) {
        panel->cells[i].box = box_moved(panel->cells[i].box, by);
        move_text(&panel->cells[i].text, by);
    }
}
