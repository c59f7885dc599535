#include "explain/names/texts.h"

typedef struct {
    Arena *arena;
    unsigned places;
    TextSlots slots;
} Walk;

/* Gives a LIST items of its own. */
#define UNSHARE(arena, list)                                                               \
    ((list).items = arena_copy((arena), (list).items, (list).count, sizeof *(list).items), \
     (list).capacity = (list).count)

static void add_slot(Walk *walk, TextPlace place, Rich *text, Role role, const Node *node) {
    if (*text && walk->places & place) {
        PUSH(walk->arena, walk->slots, (TextSlot){text, role.emphasis != EMPHASIS_HIDDEN, node});
    }
}

static void add_cells(Walk *walk, TextPlace place, Cell *cells, size_t count) {
    for (size_t i = 0; i < count; i++) {
        add_slot(walk, place, &cells[i].text, cells[i].role, NULL);
    }
}

static void add_diagram_texts(Walk *walk, Diagram *diagram) {
    for (size_t i = 0; i < diagram->edges.count; i++) {
        Edge *edge = &diagram->edges.items[i];
        add_slot(walk, TEXT_OF_EDGE, &edge->label, edge->role, NULL);
    }
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        Node *node = &diagram->nodes.items[i];
        add_slot(walk, TEXT_OF_NODE, &node->label, node->role, node);
        add_slot(walk, TEXT_OF_NODE, &node->output, node->role, NULL);
    }
}

static const Diagram *own_diagram(Walk *walk, const Diagram *shared) {
    Diagram *diagram = arena_copy(walk->arena, shared, 1, sizeof *diagram);
    UNSHARE(walk->arena, diagram->nodes);
    UNSHARE(walk->arena, diagram->edges);
    add_diagram_texts(walk, diagram);
    return diagram;
}

static const Table *own_table(Walk *walk, const Table *shared, TextPlace place) {
    Table *table = arena_copy(walk->arena, shared, 1, sizeof *table);
    table->cells =
        arena_copy(walk->arena, table->cells, table->rows * table->columns, sizeof(Cell));
    add_cells(walk, place, table->cells, table->rows * table->columns);
    return table;
}

static const Tape *own_tape(Walk *walk, const Tape *shared) {
    Tape *tape = arena_copy(walk->arena, shared, 1, sizeof *tape);
    UNSHARE(walk->arena, tape->cells);
    UNSHARE(walk->arena, tape->outputs);
    UNSHARE(walk->arena, tape->visits);
    add_cells(walk, TEXT_IN_CELL, tape->cells.items, tape->cells.count);
    add_cells(walk, TEXT_IN_CELL, tape->outputs.items, tape->outputs.count);
    for (size_t i = 0; i < tape->visits.count; i++) {
        Visit *visit = &tape->visits.items[i];
        add_slot(walk, TEXT_IN_CELL, &visit->state, visit->role, NULL);
    }
    return tape;
}

static void add_panel_texts(Walk *walk, Panel *panel) {
    if (panel->kind == PANEL_DIAGRAM && walk->places & TEXT_IN_DIAGRAM) {
        panel->diagram = own_diagram(walk, panel->diagram);
    } else if (panel->kind == PANEL_TAPE && walk->places & TEXT_IN_CELL) {
        panel->tape = own_tape(walk, panel->tape);
    } else if (panel->kind == PANEL_TABLE) {
        const TextPlace place = panel->table->legend ? TEXT_IN_LEGEND : TEXT_IN_CELL;
        panel->table = walk->places & place ? own_table(walk, panel->table, place) : panel->table;
    }
    add_slot(walk, TEXT_IN_PROSE, &panel->text, (Role){0}, NULL);
}

TextSlots own_texts(Arena *arena, Frame *frame, unsigned places) {
    Walk walk = {.arena = arena, .places = places};
    UNSHARE(arena, frame->panels);
    for (size_t i = 0; i < frame->panels.count; i++) {
        add_panel_texts(&walk, &frame->panels.items[i]);
    }
    add_slot(&walk, TEXT_IN_PROSE, &frame->title, (Role){0}, NULL);
    add_slot(&walk, TEXT_IN_PROSE, &frame->sentence, (Role){0}, NULL);
    return walk.slots;
}

TextSlots texts_of_diagram(Arena *arena, Diagram *diagram) {
    Walk walk = {.arena = arena, .places = TEXT_IN_DIAGRAM};
    add_diagram_texts(&walk, diagram);
    return walk.slots;
}
