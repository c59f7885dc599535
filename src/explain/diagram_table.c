#include "explain/diagram_table.h"

#include "explain/table_order.h"
#include "explain/tables.h"
#include "explain/words.h"

/* A move as the diagram shows it. */
typedef struct {
    State to;
    Rich output; /* or NULL */
    Emphasis emphasis;
} Entry;

typedef struct {
    LIST(Entry) entries;
    bool withholds; /* some of its moves are hidden */
} Gathered;

static bool is_compared(Role role) {
    return role.emphasis >= EMPHASIS_SHARED && role.emphasis <= EMPHASIS_CHANGED;
}

/* An edge of a transducer has no moves of its own while its outputs are still to come. */
static bool lacks_moves(const Edge *edge) {
    return edge->moves.begin == edge->moves.end;
}

bool has_table(const Diagram *diagram) {
    const Automaton *subject = diagram->subject;
    bool has = diagram->kind == DIAGRAM_AUTOMATON && subject &&
               diagram->nodes.count == state_count(subject);
    for (size_t i = 0; has && i < diagram->nodes.count; i++) {
        has = !is_compared(diagram->nodes.items[i].role);
    }
    for (size_t i = 0; has && i < diagram->edges.count; i++) {
        const Edge *edge = &diagram->edges.items[i];
        has = !is_compared(edge->role) && (!lacks_moves(edge) || has_move_outputs(subject));
    }
    return has;
}

/* A label that lists the members of a class would read as several targets. */
Rich name_in_table(const Explanation *explanation, const Diagram *diagram, State state) {
    const Rich label = diagram->nodes.items[state].label;
    Rich rest = label;
    Span span;
    const bool is_one_name =
        rich_next(&rest, &span) && span.style == STYLE_NAME && !rich_next(&rest, &span);
    return is_one_name ? label : state_text(explanation, diagram->subject, state);
}

static void gather_edge(const Explanation *explanation, const Automaton *subject, const Edge *edge,
                        Gathered *row) {
    const Moves moves = lacks_moves(edge) ? moves_from(subject, edge->from) : edge->moves;
    const bool with_outputs = has_move_outputs(subject) && !lacks_moves(edge);
    for (const Transition *move = moves.begin; move < moves.end; move++) {
        Gathered *cell = &row[column_of(subject, move->symbol)];
        if (move->to != edge->to) {
            continue;
        }
        if (edge->role.emphasis == EMPHASIS_HIDDEN) {
            cell->withholds = true;
            continue;
        }
        const bool quiet = edge->role.emphasis == EMPHASIS_FOCUS && edge->marked &&
                           !set_holds(edge->marked, move->symbol);
        PUSH(explanation->arena, cell->entries,
             (Entry){move->to,
                     with_outputs ? output_text(explanation, subject, move->output) : NULL,
                     quiet ? EMPHASIS_NONE : edge->role.emphasis});
    }
}

/* A cell stands out if any of its moves does, and fades only if all do. */
static int prominence(Emphasis emphasis) {
    static const Emphasis rising[] = {EMPHASIS_REMOVED,   EMPHASIS_FAINT, EMPHASIS_NONE,
                                      EMPHASIS_HIGHLIGHT, EMPHASIS_NEW,   EMPHASIS_FOCUS};
    int rank = COUNT_OF(rising) - 1;
    while (rank > 0 && rising[rank] != emphasis) {
        rank--;
    }
    return rank;
}

/* It wears the colour of its targets if they agree, unless it is a ghost or has the tint of the
 * new. */
static Role role_of_cell(const Diagram *diagram, const Gathered *cell) {
    const Entry *entries = cell->entries.items;
    Role role = {.emphasis = entries[0].emphasis,
                 .group = diagram->nodes.items[entries[0].to].role.group};
    for (size_t i = 1; i < cell->entries.count; i++) {
        if (prominence(entries[i].emphasis) > prominence(role.emphasis)) {
            role.emphasis = entries[i].emphasis;
        }
        if (diagram->nodes.items[entries[i].to].role.group != role.group) {
            role.group = 0;
        }
    }
    role.group =
        role.emphasis == EMPHASIS_NEW || role.emphasis == EMPHASIS_REMOVED ? 0 : role.group;
    return role;
}

static Cell cell_of_moves(const Explanation *explanation, const Diagram *diagram,
                          const Gathered *cell) {
    const Role role = role_of_cell(diagram, cell);
    Strings targets = {0};
    for (size_t i = 0; i < cell->entries.count; i++) {
        const Entry entry = cell->entries.items[i];
        const Rich target =
            move_in_cell(explanation, name_in_table(explanation, diagram, entry.to), entry.output);
        PUSH(explanation->arena, targets,
             entry.emphasis == role.emphasis ? target
                                             : with_quiet(explanation->arena, target, true));
    }
    return (Cell){moves_in_cell(explanation, diagram->subject, &targets), .role = role};
}

/* Where all the moves of a state are still to come, so is the news that it lacks some. */
static bool withholds_all(const Gathered *row, size_t columns) {
    bool withholds = false;
    for (size_t column = 0; column < columns; column++) {
        if (row[column].entries.count > 0) {
            return false;
        }
        withholds |= row[column].withholds;
    }
    return withholds;
}

static void fill_row(const Explanation *explanation, const Diagram *diagram, State state,
                     const Gathered *row, Table *table) {
    const Node *node = &diagram->nodes.items[state];
    const size_t end = table->columns - (diagram->subject->kind == NERODE_MOORE);
    const bool blank = withholds_all(row, end);
    const bool fades = prominence(node->role.emphasis) < prominence(EMPHASIS_NONE);
    const Role of_rest = {.emphasis = fades ? node->role.emphasis : EMPHASIS_NONE};
    Cell *cells = table_cell(table, state + 1, 0);
    cells[0] = (Cell){marked_name(explanation, name_in_table(explanation, diagram, state),
                                  node->initial, node->accepting),
                      .role = node->role};
    for (size_t column = 1; column < end; column++) {
        if (row[column].entries.count > 0) {
            cells[column] = cell_of_moves(explanation, diagram, &row[column]);
        } else if (blank || row[column].withholds) {
            cells[column].text = "";
        } else {
            cells[column] = (Cell){moves_in_cell(explanation, diagram->subject, &(Strings){0}),
                                   .role = of_rest};
        }
    }
    if (end < table->columns) {
        cells[end].role = of_rest;
    }
    if (node->pending || node->role.emphasis == EMPHASIS_HIDDEN) {
        mark_row(table, state + 1, EMPHASIS_HIDDEN);
    }
}

const Table *table_of_diagram(const Explanation *explanation, const Diagram *diagram) {
    Table *table = transition_table(explanation, diagram->subject, NULL);
    Gathered *cells = NEW(explanation->arena, Gathered, diagram->nodes.count * table->columns);
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const Edge *edge = &diagram->edges.items[i];
        gather_edge(explanation, diagram->subject, edge, cells + edge->from * table->columns);
    }
    for (State q = 0; q < diagram->nodes.count; q++) {
        fill_row(explanation, diagram, q, cells + q * table->columns, table);
    }
    arena_release(cells);
    return table_as_shown(explanation, table);
}
