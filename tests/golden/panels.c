#include "golden/panels.h"

#include "golden/marks.h"

static const char *without_quiet(Arena *arena, Rich text) {
    return flat_text(arena, text ? with_quiet(arena, text, false) : NULL);
}

/* The name at `index`, with that index if it is empty or another is the same. */
static const char *distinct_name(Arena *arena, const Strings *names, size_t index) {
    const char *name = names->items[index];
    size_t namesakes = 0;
    for (size_t i = 0; i < names->count; i++) {
        namesakes += text_equal(names->items[i], name);
    }
    return *name && namesakes == 1 ? name : text_format(arena, "%s#%zu", name, index);
}

/* ---- Diagrams ---- */

/* It is the same in all diagrams on one base. */
static const char *node_name(Arena *arena, const Diagram *diagram, size_t node) {
    Strings labels = {0};
    for (size_t i = 0; i < diagram->base->nodes.count; i++) {
        PUSH(arena, labels, without_quiet(arena, diagram->base->nodes.items[i].label));
    }
    return distinct_name(arena, &labels, node);
}

static const char *node_text(Arena *arena, const Node *node, const char *name) {
    return node->output ? text_format(arena, "%s/%s", name, flat_text(arena, node->output)) : name;
}

static const char *edge_name(Arena *arena, const Diagram *diagram, const Edge *edge, Rich label) {
    return text_format(arena, "%s→%s%s%s", node_name(arena, diagram, edge->from),
                       node_name(arena, diagram, edge->to), *label ? " " : "",
                       flat_text(arena, label));
}

const char *diagram_contents(Arena *arena, const Diagram *diagram) {
    static const char *const headings[] = {[DIAGRAM_AUTOMATON] = "states",
                                           [DIAGRAM_REWRITTEN] = "states that stay put",
                                           [DIAGRAM_STAGE] = "states of a stage",
                                           [DIAGRAM_TREE] = "tree"};
    Strings nodes = {0};
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        const Node *node = &diagram->nodes.items[i];
        PUSH(arena, nodes,
             text_format(arena, "%s%s%s", node->initial ? ">" : "", node->accepting ? "*" : "",
                         node_text(arena, node, node_name(arena, diagram, i))));
    }
    Strings edges = {0};
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const Edge *edge = &diagram->edges.items[i];
        PUSH(arena, edges, edge_name(arena, diagram, edge, with_quiet(arena, edge->label, false)));
    }
    Buffer out = {.arena = arena};
    put_list(&out, headings[diagram->kind], &nodes);
    put_list(&out, "edges", &edges);
    return buffer_text(&out);
}

static void add_departures(Marks *marks, const Node *node, const Node *listed, const char *name) {
    Arena *arena = marks->arena;
    const char *text = node_text(arena, node, flat_text(arena, node->label));
    if (!text_equal(text, node_text(arena, listed, without_quiet(arena, listed->label)))) {
        add_mark(marks, text_format(arena, "shown as %s", text), name);
    }
    if (node->initial != listed->initial) {
        add_mark(marks, node->initial ? "initial" : "not initial", name);
    }
    if (node->accepting != listed->accepting) {
        add_mark(marks, node->accepting ? "accepting" : "not accepting", name);
    }
}

static void add_node_marks(Marks *marks, const Diagram *diagram, size_t index) {
    Arena *arena = marks->arena;
    const Node *node = &diagram->nodes.items[index];
    const char *name = node_name(arena, diagram, index);
    add_role(marks, node->role, name);
    if (node->note) {
        add_mark(marks, "tags", text_format(arena, "%s = %s", name, flat_text(arena, node->note)));
    }
    if (node->stub) {
        add_mark(marks, "stubs", name);
    }
    if (node->borrows_place) {
        add_mark(marks, "start borrows a place", name);
    }
    add_departures(marks, node, &diagram->base->nodes.items[index], name);
}

static bool has_parallel(const Diagram *diagram, const Edge *edge) {
    size_t count = 0;
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const Edge *other = &diagram->edges.items[i];
        count += other->from == edge->from && other->to == edge->to;
    }
    return count > 1;
}

static void add_edge_marks(Marks *marks, const Diagram *diagram, size_t index) {
    Arena *arena = marks->arena;
    const Edge *edge = &diagram->edges.items[index];
    const Rich listed = diagram->base->edges.items[index].label;
    add_role(marks, edge->role,
             edge_name(arena, diagram, edge, has_parallel(diagram, edge) ? edge->label : ""));
    if (!text_equal(flat_text(arena, edge->label), without_quiet(arena, listed))) {
        add_mark(marks, "labels", edge_name(arena, diagram, edge, edge->label));
    }
}

void put_diagram_marks(Buffer *out, const Diagram *diagram) {
    Marks marks = {.arena = out->arena};
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        add_node_marks(&marks, diagram, i);
    }
    for (size_t i = 0; i < diagram->edges.count; i++) {
        add_edge_marks(&marks, diagram, i);
    }
    put_marks(out, &marks);
}

/* NULL for a number that layout passes over. */
static const char *counterpart_name(Arena *arena, const Diagram *base, size_t number) {
    const size_t first_count = base->like->nodes.count;
    if (number < first_count) {
        return node_name(arena, base->like, number);
    }
    return base->also_like && number - first_count < base->also_like->nodes.count
               ? text_format(arena, "2nd %s",
                             node_name(arena, base->also_like, number - first_count))
               : NULL;
}

void put_counterparts(Buffer *out, const char *heading, const Diagram *base) {
    Arena *arena = out->arena;
    Strings items = {0};
    for (uint32_t node = 0; node < base->counterparts.count; node++) {
        Buffer sum = {.arena = arena};
        for (uint32_t i = 0; i < group_size(&base->counterparts, node); i++) {
            const char *name =
                counterpart_name(arena, base, group_members(&base->counterparts, node)[i]);
            if (name) {
                put_format(&sum, "%s%s", sum.size > 0 ? " + " : "", name);
            }
        }
        const char *own = node_name(arena, base, node);
        if (sum.size > 0) {
            PUSH(arena, items,
                 text_equal(own, sum.data) ? own : text_format(arena, "%s = %s", own, sum.data));
        }
    }
    put_list(out, heading, &items);
}

/* ---- Tables ---- */

const char *table_contents(Arena *arena, const Table *table) {
    Strings rows = {0};
    for (size_t row = 0; row < table->rows; row++) {
        Buffer line = {.arena = arena};
        for (size_t column = 0; column < table->columns; column++) {
            const char *text = flat_text(arena, table_cell(table, row, column)->text);
            put_format(&line, "%s%s", column > 0 ? " | " : "", *text ? text : "_");
        }
        PUSH(arena, rows, buffer_text(&line));
    }
    Buffer out = {.arena = arena};
    put_list(&out,
             text_format(arena, "%s%s, headers %zu×%zu", table->legend ? "legend " : "",
                         table->triangular ? "triangle" : "rows", table->header_rows,
                         table->header_columns),
             &rows);
    return buffer_text(&out);
}

/* Rows and columns are called after their first cells. */
static const char *line_name(Arena *arena, const Table *table, size_t index, bool is_row) {
    Strings names = {0};
    for (size_t i = 0; i < (is_row ? table->rows : table->columns); i++) {
        const Cell *head = is_row ? table_cell(table, i, 0) : table_cell(table, 0, i);
        PUSH(arena, names, without_quiet(arena, head->text ? head->text : ""));
    }
    return distinct_name(arena, &names, index);
}

static bool has_one_role(const Table *table, size_t row) {
    const Role first = table_cell(table, row, 0)->role;
    for (size_t column = 1; column < table->columns; column++) {
        const Role role = table_cell(table, row, column)->role;
        if (role.emphasis != first.emphasis || role.group != first.group) {
            return false;
        }
    }
    return true;
}

void put_table_marks(Buffer *out, const Table *table, const char *prefix) {
    Arena *arena = out->arena;
    Marks marks = {arena, .prefix = prefix};
    for (size_t row = 0; row < table->rows; row++) {
        const char *name = line_name(arena, table, row, true);
        if (has_one_role(table, row)) {
            add_role(&marks, table_cell(table, row, 0)->role, text_format(arena, "row %s", name));
            continue;
        }
        add_role(&marks, table_cell(table, row, 0)->role, name);
        for (size_t column = 1; column < table->columns; column++) {
            add_role(&marks, table_cell(table, row, column)->role,
                     text_format(arena, "%s/%s", name, line_name(arena, table, column, false)));
        }
    }
    put_marks(out, &marks);
}

/* ---- Tapes ---- */

static void put_cells(Buffer *out, Marks *marks, const char *noun, const Cell *cells,
                      size_t count) {
    Strings texts = {0};
    for (size_t i = 0; i < count; i++) {
        const char *text = flat_text(out->arena, cells[i].text);
        PUSH(out->arena, texts, *text ? text : "_");
        add_role(marks, cells[i].role, text_format(out->arena, "%s %zu", noun, i));
    }
    put_list(out, text_format(out->arena, "%ss", noun), &texts);
}

void put_tape(Buffer *out, const Tape *tape) {
    Arena *arena = out->arena;
    Marks marks = {.arena = arena};
    put_cells(out, &marks, "cell", tape->cells.items, tape->cells.count);
    put_cells(out, &marks, tape->outputs_of_states ? "state output" : "output", tape->outputs.items,
              tape->outputs.count);
    Strings visits = {0};
    for (size_t i = 0; i < tape->visits.count; i++) {
        const Visit *visit = &tape->visits.items[i];
        PUSH(arena, visits,
             text_format(arena, "%s@%td", flat_text(arena, visit->state), visit->position));
        add_role(&marks, visit->role, text_format(arena, "visit %zu", i));
    }
    put_list(out, tape->head == HEAD_ON_CELLS ? "visits on cells" : "visits before cells", &visits);
    put_marks(out, &marks);
}
