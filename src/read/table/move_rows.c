#include "read/table/move_rows.h"

#include "base/utf8.h"
#include "read/symbols.h"
#include "read/table/align.h"
#include "read/table/evidence.h"
#include "read/table/marks.h"
#include "syntax/lists.h"
#include "syntax/name_key.h"

#include <string.h>

enum { HEADING_KINDS = HEADING_STORAGE + 1, MOST_COLUMNS = 64, WIDEST_PATTERN = 8 };

/* Here a letter can say what a column holds, since no heading is a symbol. */
static HeadingKind kind_of_heading(Arena *arena, const char *text) {
    if (is_one_of(text, "q|s|p")) {
        return HEADING_STATE;
    }
    if (is_one_of(text, "q'|s'|q′|s′|q+|q⁺|s+|q*|δ")) {
        return HEADING_NEXT;
    }
    if (is_one_of(text, "a|x|σ|Σ|∑|i|in")) {
        return HEADING_INPUT;
    }
    return is_one_of(text, "z|y|o|λ|ω") ? HEADING_OUTPUT : parse_heading(arena, text).kind;
}

static ColumnRole role_by_heading(HeadingKind kind) {
    static const ColumnRole roles[HEADING_KINDS] = {
        [HEADING_STATE] = COLUMN_STATE,         [HEADING_NEXT] = COLUMN_TARGETS,
        [HEADING_INPUT] = COLUMN_INPUT,         [HEADING_OUTPUT] = COLUMN_MOVE_OUTPUT,
        [HEADING_ACCEPTING] = COLUMN_ACCEPTING, [HEADING_INITIAL] = COLUMN_INITIAL};
    return roles[kind];
}

/* A heading that spans several columns has the names of their bits below it. */
static bool has_spans(const CellTable *table, const Row *header) {
    for (size_t i = 1; i < header->count; i++) {
        if (!*cell_at(table, header, i) && *cell_at(table, header, i - 1) &&
            *cell_at(table, header + 1, i)) {
            return true;
        }
    }
    return false;
}

static void assign_move_columns(TableLayout *layout) {
    Arena *arena = layout->table->arena;
    layout->columns = NEW(arena, Column, layout->width);
    for (size_t i = 0; i < layout->width; i++) {
        Column *column = &layout->columns[i];
        const char *text = cell_at(layout->table, &layout->header[0], i);
        if (!*text && i > 0 && layout->header_count > 1) {
            *column = column[-1];
            continue;
        }
        column->heading = (Heading){.kind = kind_of_heading(arena, text), .text = text};
        column->role = role_by_heading(column->heading.kind);
        bool only_marks = column->role == COLUMN_IGNORED;
        for (size_t row = 0; row < sampled_rows(layout); row++) {
            const char *cell = layout_cell(layout, row, i);
            only_marks = only_marks && take_marks(arena, cell, &(Marks){0});
            column->has_yes |= answer_in(arena, cell) == ANSWER_YES;
        }
        if (only_marks && column->heading.kind == HEADING_SYMBOL) {
            column->role = COLUMN_MARKS;
        } else if (column->heading.kind == HEADING_SYMBOL && *text &&
                   !layout->doubts[TABLE_COLUMNS]) {
            layout->doubts[TABLE_COLUMNS] = text_format(
                arena, "the column %s is not read; if it holds remarks, head it \"Remarks\"",
                quoted(arena, text));
        }
    }
}

bool lay_out_move_rows(TableLayout *layout, size_t header) {
    const CellTable *table = layout->table;
    const Row *row = &table->rows.items[header];
    size_t counts[HEADING_KINDS] = {0};
    size_t words = 0;
    for (size_t i = 0; i < row->count && row->count <= MOST_COLUMNS; i++) {
        const char *text = cell_at(table, row, i);
        counts[kind_of_heading(table->arena, text)]++;
        words += *text && !utf8_is_one_character(text);
    }
    if (counts[HEADING_STATE] != 1 || counts[HEADING_NEXT] != 1 || counts[HEADING_INPUT] == 0 ||
        words == 0) {
        return false;
    }
    const bool tall = has_spans(table, row) && header + 2 + layout->remark_rows < table->rows.count;
    align_rows_to_header(layout, header, header + tall);
    assign_move_columns(layout);
    layout->shape = SHAPE_ROW_PER_MOVE;
    layout->kind = counts[HEADING_OUTPUT] > 0 ? NERODE_MEALY : NERODE_DFA;
    if (counts[HEADING_STEP] > 0 || stands_for_omission(layout_cell(layout, 0, 0))) {
        layout->shape = SHAPE_NO_AUTOMATON;
    } else if (counts[HEADING_STORAGE] > 1 ||
               (counts[HEADING_STORAGE] == 1 && layout->reading->options.kind != NERODE_TWO_WAY)) {
        layout->shape = SHAPE_OTHER_MACHINE;
    }
    for (size_t i = 0; i < layout->width && layout->shape == SHAPE_ROW_PER_MOVE; i++) {
        if (layout->columns[i].heading.kind == HEADING_STORAGE) {
            layout->columns[i].role = COLUMN_MOVE_OUTPUT;
            layout->kind = NERODE_MEALY;
        }
    }
    return true;
}

typedef struct {
    Reading *reading;
    TableLayout *layout;
    State *sources;        /* of each row; NONE where it stands for every state */
    size_t bits;           /* of each input, if they are all patterns such as 1X0; else 0 */
    Names inputs;          /* as written */
    LIST(Numbers) symbols; /* of each of those */
    Names keys;            /* of the names, so that all spellings of one are one state */
    Numbers owners;        /* of each key */
    Targets targets;
} MoveReader;

static State state_named(MoveReader *reader, const char *cell, Marks *marks) {
    Automaton *automaton = reader->reading->automaton;
    const char *name = without_marks(reader->reading->scratch, cell, marks);
    RowNames *names = &reader->layout->names;
    const uint32_t known = reader->keys.count;
    const uint32_t key = names_add(&reader->keys, name_key(names->scratch, name));
    if (key == known) {
        PUSH(names->scratch, reader->owners, add_row_name(names, name));
    }
    const State state = reader->owners.items[key];
    if (state == automaton->info.count) {
        PUSH(automaton->arena, automaton->info, (StateInfo){0});
    }
    return state;
}

static void add_marks(StateInfo *info, Marks marks) {
    info->initial |= marks.initial;
    info->accepting |= marks.accepting;
}

/* A blank cell repeats the state above it. */
static void name_sources(MoveReader *reader) {
    const TableLayout *layout = reader->layout;
    for (size_t i = 0; i < layout->row_count; i++) {
        const Row *row = &layout->rows[i];
        const char *cell = joined_cells(layout, row, COLUMN_STATE);
        if (!*cell && i == 0) {
            REFUSE(reader->reading, row->line, "this move has no state; name the one it leaves");
        }
        if (stands_for_omission(cell)) {
            REFUSE(reader->reading, row->line,
                   "the dots stand for moves that are left out; write them out");
        }
        if (!*cell || is_one_of(cell, "*|any|any state|(any)|all|all states")) {
            reader->sources[i] = *cell ? NONE : reader->sources[i - 1];
            continue;
        }
        Marks marks = row->marks;
        reader->sources[i] = state_named(reader, cell, &marks);
        StateInfo *info = &reader->reading->automaton->info.items[reader->sources[i]];
        add_marks(info, marks);
        take_column_marks(layout, row, info);
    }
}

/* The width of inputs such as 10, 1X and --, if some have a bit that does not matter. */
static size_t width_of_patterns(const TableLayout *layout) {
    const size_t width = strlen(joined_cells(layout, &layout->rows[0], COLUMN_INPUT));
    bool has_bit = false;
    bool has_any = false;
    for (size_t i = 0; i < layout->row_count; i++) {
        const char *input = joined_cells(layout, &layout->rows[i], COLUMN_INPUT);
        if (strlen(input) != width || strspn(input, "01Xx-") != width) {
            return 0;
        }
        has_bit = has_bit || strpbrk(input, "01");
        has_any = has_any || strpbrk(input, "Xx-");
    }
    return has_bit && has_any && width <= WIDEST_PATTERN ? width : 0;
}

/* "1X" as the list "10,11". */
static const char *expanded_pattern(Arena *arena, const char *pattern, size_t width) {
    Buffer list = {.arena = arena};
    for (unsigned value = 0; value < 1U << width; value++) {
        char word[WIDEST_PATTERN + 1] = {0};
        bool fits = true;
        for (size_t i = 0; i < width; i++) {
            word[i] = (char)('0' + (value >> (width - 1 - i) & 1));
            fits = fits && (word[i] == pattern[i] || !is_digit((unsigned char)pattern[i]));
        }
        if (fits) {
            put_format(&list, "%s,", word);
        }
    }
    return list.data;
}

static Numbers symbols_of(MoveReader *reader, const Row *row) {
    Reading *reading = reader->reading;
    const char *input = joined_cells(reader->layout, row, COLUMN_INPUT);
    const uint32_t id = names_add(&reader->inputs, input);
    if (id < reader->symbols.count) {
        return reader->symbols.items[id];
    }
    if (reader->bits > 0) {
        input = expanded_pattern(reading->scratch, input, reader->bits);
    }
    const Numbers symbols = read_symbols(reading, input, !reading->options.no_split, row->line);
    PUSH(reading->scratch, reader->symbols, symbols);
    return symbols;
}

/* A state that has no moves of its own is named only here. */
static void find_targets(MoveReader *reader, const Row *row) {
    const char *cell = joined_cells(reader->layout, row, COLUMN_TARGETS);
    Targets *targets = &reader->targets;
    parse_targets(&reader->layout->names, cell, targets);
    /* Here "error" and "dead" are states like any other. */
    if (targets->count == 0 && is_one_of(cell, "dead|trap|error|err|reject|invalid|empty")) {
        PUSH(reader->reading->scratch, *targets, (Target){NONE, cell, NULL});
    }
    for (size_t i = 0; i < targets->count; i++) {
        Target *target = &targets->items[i];
        Marks marks = {0};
        if (target->state == NONE) {
            target->state = state_named(reader, target->name, &marks);
        } else {
            without_marks(reader->reading->scratch, target->name, &marks);
        }
        /* An arrow before the next state only points at it. */
        reader->reading->automaton->info.items[target->state].accepting |= marks.accepting;
    }
}

/* For --kind moore, where each row of a state repeats its output. */
static void take_state_output(const MoveReader *reader, const Row *row, State state,
                              bool *has_output) {
    Automaton *automaton = reader->reading->automaton;
    const char *text = joined_cells(reader->layout, row, COLUMN_MOVE_OUTPUT);
    if (!*text && has_output[state]) {
        return;
    }
    const uint32_t output =
        names_add(&automaton->outputs, unquoted(reader->reading->scratch, text));
    if (has_output[state] && automaton->info.items[state].output != output) {
        REFUSE(reader->reading, row->line,
               "state %s has another output in an earlier row, so this is no Moore machine; drop "
               "--kind moore",
               quoted(reader->reading->scratch, state_name(automaton, state)));
    }
    automaton->info.items[state].output = output;
    has_output[state] = true;
}

static void take_state_outputs(const MoveReader *reader) {
    const Automaton *automaton = reader->reading->automaton;
    bool *has_output = NEW(reader->reading->scratch, bool, state_count(automaton));
    for (size_t i = 0; i < reader->layout->row_count; i++) {
        if (reader->sources[i] != NONE) {
            take_state_output(reader, &reader->layout->rows[i], reader->sources[i], has_output);
        }
    }
    for (State q = 0; q < state_count(automaton); q++) {
        if (!has_output[q]) {
            REFUSE(reader->reading, header_line(reader->layout),
                   "state %s of this Moore machine has no output; give it a row",
                   quoted(reader->reading->scratch, state_name(automaton, q)));
        }
    }
}

static void add_moves(MoveReader *reader, const Row *row, State from) {
    Reading *reading = reader->reading;
    Transition move = {.from = from};
    if (reader->targets.count == 0) {
        return;
    }
    const Numbers symbols = symbols_of(reader, row);
    if (has_move_outputs(reading->automaton)) {
        const char *output = joined_cells(reader->layout, row, COLUMN_MOVE_OUTPUT);
        move.output = output_of_move(reading, unquoted(reading->scratch, output), row->line);
    }
    for (size_t i = 0; i < reader->targets.count; i++) {
        move.to = reader->targets.items[i].state;
        for (size_t j = 0; j < symbols.count; j++) {
            move.symbol = symbols.items[j];
            automaton_add(reading->automaton, move);
        }
        check_transitions(reading->automaton);
    }
}

void read_move_rows(Reading *reading, TableLayout *layout) {
    const bool moore = reading->options.has_kind && reading->options.kind == NERODE_MOORE;
    Automaton *automaton = begin_automaton(
        reading, moore && layout->kind == NERODE_MEALY ? NERODE_MOORE : layout->kind);
    MoveReader reader = {.reading = reading,
                         .layout = layout,
                         .sources = NEW(reading->scratch, State, layout->row_count),
                         .bits = reading->options.no_split ? 0 : width_of_patterns(layout),
                         .inputs = {.arena = reading->scratch},
                         .keys = {.arena = reading->scratch}};
    name_sources(&reader);
    bool has_general_moves = false;
    for (size_t i = 0; i < layout->row_count; i++) {
        find_targets(&reader, &layout->rows[i]);
        has_general_moves |= reader.sources[i] == NONE;
        if (reader.sources[i] != NONE) {
            note_state_line(reading, reader.sources[i], layout->rows[i].line);
            add_moves(&reader, &layout->rows[i], reader.sources[i]);
        }
    }
    automaton->states = layout->names.names;
    for (size_t i = 0; has_general_moves && i < layout->row_count; i++) {
        find_targets(&reader, &layout->rows[i]);
        for (State q = 0;
             reader.sources[i] == NONE && reader.targets.count > 0 && q < state_count(automaton);
             q++) {
            add_moves(&reader, &layout->rows[i], q);
        }
    }
    if (moore) {
        take_state_outputs(&reader);
    }
    explain_layout(layout);
}
