#include "read/table/stored.h"

#include "base/utf8.h"
#include "read/symbols.h"
#include "read/table/evidence.h"
#include "read/table/marks.h"
#include "read/table/split.h"
#include "syntax/lists.h"

#include <string.h>

/* Aligned names stand behind room for an arrow and a star. */
enum { ROOM_FOR_MARKS = 2 };

typedef struct {
    const Reading *reading;
    CellTable table;
    const Row *header; /* the row of state q is header[1 + q] */
    size_t move_columns;
    nerode_kind kind; /* DFA for any acceptor */
    RowNames names;
    StateInfo *states;
    State start;
    LIST(Transition) moves; /* each has its column for a symbol, and one of `outputs` */
    Names outputs;
} StoredTable;

static size_t row_count(const StoredTable *stored) {
    return stored->table.rows.count - 1;
}

static const char *cell_of(const StoredTable *stored, size_t state, size_t column) {
    return state < row_count(stored) ? cell_at(&stored->table, &stored->header[1 + state], column)
                                     : "";
}

static const char *heading_of(const StoredTable *stored, size_t column) {
    return cell_at(&stored->table, stored->header, column);
}

/* Outside quotes and brackets we write no space. */
static bool is_one_word(const StoredTable *stored, const char *cell) {
    return !find_outside(stored->table.arena, cell, " ");
}

/* What follows "state:" in the corner, or NULL. */
static const char *kind_in_corner(const StoredTable *stored) {
    const char *colon = strchr(heading_of(stored, 0), ':');
    return colon && is_one_of(colon + 1, KIND_KEYWORDS) ? colon + 1 : NULL;
}

static bool take_header(StoredTable *stored) {
    const ReadOptions *options = &stored->reading->options;
    const char *corner = kind_in_corner(stored);
    const size_t last = stored->header->count - 1;
    const bool has_kind = options->has_kind || corner;
    stored->kind = options->has_kind || !corner ? options->kind
                                                : (nerode_kind)word_index(corner, KIND_KEYWORDS);
    const bool has_outputs = is_output_heading(heading_of(stored, last));
    if (has_kind && has_outputs != (stored->kind == NERODE_MOORE)) {
        return false;
    }
    stored->kind = has_outputs ? NERODE_MOORE : stored->kind;
    stored->move_columns = last - has_outputs;
    Names symbols = {.arena = stored->table.arena};
    for (size_t column = 1; column <= stored->move_columns; column++) {
        const char *text = heading_of(stored, column);
        if (!*text || is_output_heading(text) || !is_one_word(stored, text) ||
            names_add(&symbols, text) != column - 1) {
            return false;
        }
    }
    return stored->header->line == 1 && stored->move_columns > 0;
}

static bool is_in_place(const StoredTable *stored, const Row *row, Marks marks) {
    if (stored->table.separator != ' ') {
        return row->count <= stored->header->count;
    }
    const size_t indent = stored->table.positions.items[row->first];
    return row->count == stored->header->count &&
           indent + marks.initial + marks.accepting == ROOM_FOR_MARKS;
}

static bool take_states(StoredTable *stored) {
    stored->states = NEW(stored->reading->arena, StateInfo, row_count(stored));
    names_reserve(&stored->names.names, row_count(stored));
    for (State q = 0; q < row_count(stored); q++) {
        /* In a huge table each look-up would otherwise wait for memory on its own. */
        const char *soon = cell_of(stored, q + NAMES_LOOKAHEAD, 0);
        names_expect(&stored->names.names, soon + (*soon == '*'));
        Marks marks = {0};
        const char *name = skip_marks(cell_of(stored, q, 0), &marks);
        if (!*name || text_ends_with(name, "*") || !is_one_word(stored, name) ||
            !is_in_place(stored, &stored->header[1 + q], marks) ||
            add_row_name(&stored->names, name) != q) {
            return false;
        }
        stored->states[q] = (StateInfo){.initial = marks.initial, .accepting = marks.accepting};
        stored->start = marks.initial && stored->start == NONE ? q : stored->start;
    }
    return stored->start != NONE;
}

/* q or q/0. The first such target shows the kind, if nothing else has. */
static bool take_target(StoredTable *stored, Transition move, const char *target) {
    Arena *arena = stored->table.arena;
    const char *slash = find_outside(arena, target, "/");
    if (slash && stored->moves.count == 0 && stored->kind == NERODE_DFA) {
        stored->kind = NERODE_MEALY;
    }
    if (slash) {
        move.output = names_add(&stored->outputs, unquoted(arena, slash + 1));
        target = text_slice(arena, target, (size_t)(slash - target));
    }
    move.to = names_find(&stored->names.names, unquoted(arena, target));
    PUSH(arena, stored->moves, move);
    return move.to != NONE &&
           (slash != NULL) == (stored->kind == NERODE_MEALY || stored->kind == NERODE_TWO_WAY);
}

static bool take_cell(StoredTable *stored, Transition move, const char *cell) {
    Arena *arena = stored->table.arena;
    move.to = *cell ? find_row_name(&stored->names, cell) : NONE;
    if (move.to != NONE) {
        PUSH(arena, stored->moves, move);
        return stored->kind != NERODE_MEALY && stored->kind != NERODE_TWO_WAY;
    }
    if (is_no_move(cell) || !is_one_word(stored, cell)) {
        return is_no_move(cell);
    }
    const bool is_pair = find_outside(arena, cell, "/") != NULL;
    const char *list = is_pair ? cell : inside_brackets(arena, cell, "{}");
    if (list == cell) {
        return !find_outside(arena, cell, ",;") && take_target(stored, move, cell);
    }
    const Strings targets = split_list(arena, list, ",");
    bool all_known = true;
    for (size_t i = 0; all_known && i < targets.count; i++) {
        all_known = take_target(stored, move, targets.items[i]);
    }
    return all_known;
}

static bool take_moves(StoredTable *stored) {
    for (State q = 0; q < row_count(stored); q++) {
        const size_t filled = stored->header[1 + q].count - 1;
        for (Symbol column = 1; column <= stored->move_columns && column <= filled; column++) {
            names_expect(&stored->names.names, cell_of(stored, q + NAMES_LOOKAHEAD, column));
            if (!take_cell(stored, (Transition){q, column, NONE, 0}, cell_of(stored, q, column))) {
                return false;
            }
        }
    }
    return true;
}

static bool may_say_who_accepts(const StoredTable *stored, size_t column) {
    Arena *arena = stored->table.arena;
    bool may = parse_heading(arena, heading_of(stored, column)).kind == HEADING_ACCEPTING &&
               !is_declared_symbol(stored->reading, heading_of(stored, column));
    bool is_filled = false;
    for (State q = 0; may && q < row_count(stored); q++) {
        const char *cell = cell_of(stored, q, column);
        may = !stored->states[q].accepting && answer_in(arena, cell) != ANSWER_NONE;
        is_filled |= !is_no_move(cell);
    }
    return may && is_filled;
}

/* Release 1.0.0 put no quotes around a symbol such as "final". 0 if there is no such column. */
static size_t doubtful_column(const StoredTable *stored) {
    for (size_t column = 1; stored->kind <= NERODE_ENFA && column <= stored->move_columns;
         column++) {
        if (may_say_who_accepts(stored, column)) {
            return column;
        }
    }
    return 0;
}

static bool parse(StoredTable *stored, const Reading *reading, Arena *scratch, const char *text) {
    if (!begins_as_stored_table(text)) {
        return false;
    }
    const char separator = text[strcspn(text, ", ")] == ',' ? ',' : ' ';
    *stored = (StoredTable){.reading = reading,
                            .table = split_table_at(scratch, text_copy(scratch, text), separator),
                            .names = {.scratch = scratch, .names.arena = reading->arena},
                            .start = NONE,
                            .outputs = {.arena = scratch}};
    stored->header = stored->table.rows.items;
    return stored->table.rows.count > 1 && stored->table.unclosed_quote == 0 &&
           take_header(stored) && take_states(stored) && take_moves(stored) &&
           !(reading->options.alphabet && doubtful_column(stored));
}

bool is_stored_table(const Reading *reading, const char *text) {
    StoredTable stored;
    return parse(&stored, reading, reading->scratch, text);
}

static void add_moves(Reading *reading, const StoredTable *stored) {
    Automaton *automaton = reading->automaton;
    automaton->alphabet_declared = true;
    Numbers *symbols = NEW(reading->scratch, Numbers, stored->move_columns + 1);
    for (size_t column = 1; column <= stored->move_columns; column++) {
        symbols[column] =
            read_symbols(reading, heading_of(stored, column), !reading->options.no_split, 1);
    }
    for (size_t i = 0; i < stored->moves.count; i++) {
        Transition move = stored->moves.items[i];
        const Numbers *own = &symbols[move.symbol];
        if (has_move_outputs(automaton)) {
            move.output = output_of_move(reading, names_at(&stored->outputs, move.output),
                                         stored->header[1 + move.from].line);
        }
        for (size_t j = 0; j < own->count; j++) {
            move.symbol = own->items[j];
            automaton_add(automaton, move);
        }
        check_transitions(automaton);
    }
}

static void build(Reading *reading, const StoredTable *stored) {
    reading->signs = SIGNS_CERTAIN;
    reading->label_rules = LABELS_STORED;
    if (kind_in_corner(stored)) {
        reading->declared_on.kind = 1;
        declare_kind(reading, kind_in_corner(stored));
    }
    Automaton *automaton = begin_automaton(reading, stored->kind);
    automaton->states = stored->names.names;
    automaton->info.items = stored->states;
    automaton->info.count = automaton->info.capacity = row_count(stored);
    add_moves(reading, stored);
    for (State q = 0; q < row_count(stored); q++) {
        note_state_line(reading, q, stored->header[1 + q].line);
    }
    for (State q = 0; stored->kind == NERODE_MOORE && q < row_count(stored); q++) {
        const char *cell = cell_of(stored, q, stored->move_columns + 1);
        stored->states[q].output = names_add(&automaton->outputs, unquoted(reading->scratch, cell));
    }
    understood(reading, table_format(reading, stored->table.separator, 1));
    explain_start_row(reading, state_name(automaton, stored->start),
                      stored->header[1 + stored->start].line);
}

bool read_stored_table(Reading *reading, const char *text) {
    Arena *scratch = arena_child(reading->scratch);
    StoredTable stored;
    const bool is_stored = parse(&stored, reading, scratch, text);
    const size_t doubtful = is_stored ? doubtful_column(&stored) : 0;
    if (doubtful > 0) {
        WARN(reading, 1,
             "the column %s is taken for a symbol, though no state accepts; if it says which do, "
             "give the real symbols with --alphabet",
             quoted(scratch, heading_of(&stored, doubtful)));
    }
    if (is_stored) {
        build(reading, &stored);
    }
    arena_free(scratch);
    return is_stored;
}
