/* Transition tables: telling one from any other table, and choosing the reader of its layout. */
#include "model/limits.h"
#include "read/diagram/diagram.h"
#include "read/formats.h"
#include "read/symbols.h"
#include "read/table/bare_moves.h"
#include "read/table/evidence.h"
#include "read/table/guess.h"
#include "read/table/move_rows.h"
#include "read/table/split.h"
#include "read/table/state_rows.h"
#include "read/table/stored.h"
#include "read/tex/macros.h"
#include "read/tikz/tikz.h"

#include <string.h>

/* Each cell is the label of an arrow, so this is a state diagram in another form. */
static void read_matrix(Reading *reading, const TableLayout *layout) {
    StateDiagram diagram = {0};
    for (uint32_t from = 0; from < layout->row_count; from++) {
        const char *name = names_at(&layout->names.names, from);
        PUSH(reading->scratch, diagram.nodes,
             (DiagramNode){.id = name,
                           .text = name,
                           .declared_start = layout->states[from].initial,
                           .double_outline = layout->states[from].accepting});
        for (uint32_t to = 0; to + 1 < layout->rows[from].count; to++) {
            const char *cell = layout_cell(layout, from, to + 1);
            if (!is_no_move(cell)) {
                PUSH(
                    reading->scratch, diagram.edges,
                    (DiagramEdge){.from = from, .to = to, .label = (uint32_t)diagram.labels.count});
                PUSH(reading->scratch, diagram.labels,
                     (DiagramLabel){.text = cell, .line = layout->rows[from].line});
            }
        }
    }
    read_state_diagram(reading, &diagram,
                       table_format(reading, layout->table->separator, header_line(layout)));
    understood(reading, (Evidence){.clue = CLUE_MATRIX});
}

static void require_automaton(const Reading *reading, const CellTable *table,
                              const TableLayout *layout) {
    if (table->unclosed_quote > 0 && layout->shape != SHAPE_NO_AUTOMATON) {
        REFUSE(reading, table->unclosed_quote, "a double quote is never closed; add the other");
    }
    if (layout->shape == SHAPE_NO_AUTOMATON) {
        REFUSE(
            reading, 0,
            "this is not an automaton: a transition table has a row for each state or each move, "
            "and cells that name its states");
    }
    if (layout->shape == SHAPE_NO_HEADER) {
        REFUSE(reading, table->rows.items[0].line, "the table has no header; put %s above this one",
               may_be_bare_moves(table) ? "a row with the headings State, Input and Next state"
                                        : "a row of symbols");
    }
    if (layout->shape == SHAPE_OTHER_MACHINE) {
        REFUSE(reading, header_line(layout),
               "this is the table of a Turing machine or a pushdown automaton; nerode reads only "
               "finite automata");
    }
    if ((uint64_t)layout->width * layout->row_count > LIMIT_TABLE_CELLS) {
        fail_at(reading->scratch, NERODE_ERROR_LIMIT, location_at(reading, 0),
                "the table has more than the limit of %d cells; use DOT or JSON",
                LIMIT_TABLE_CELLS);
    }
}

static void warn_of_doubts(const Reading *reading, const TableLayout *layout) {
    const CellTable *table = layout->table;
    if (table->unknown_command) {
        WARN(reading, table->unknown_command_line,
             "the command %s is not known, and stays as it is typed; define it with \\newcommand "
             "in this file, or write it out",
             quoted(reading->scratch, table->unknown_command));
    }
    for (size_t i = 0; i < TABLE_DOUBTS; i++) {
        if (layout->doubts[i]) {
            WARN(reading, header_line(layout), "%s", layout->doubts[i]);
        }
    }
    for (size_t i = table->rows.count - layout->remark_rows; i < table->rows.count; i++) {
        WARN(reading, table->rows.items[i].line,
             "this line is taken for a remark, not a state; if it is one, put its name in single "
             "quotes");
    }
}

/* A ring around a name, or a dagger after it. */
static bool has_marked_name(const Automaton *automaton) {
    for (State q = 0; q < state_count(automaton); q++) {
        const char *name = state_name(automaton, q);
        const bool is_ringed = *name == '(' && text_ends_with(name, ")") && !strchr(name, ',');
        if (is_ringed || text_ends_with(name, "†") || text_ends_with(name, "‡")) {
            return true;
        }
    }
    return false;
}

/* In a document, bold type, a colour or the text around a table may say which states accept. */
static void warn_if_none_accepts(const Reading *reading, const TableLayout *layout) {
    const Automaton *automaton = reading->automaton;
    const bool has_context = strchr("|&", layout->table->separator) || layout->header[0].line > 1;
    bool doubtful =
        is_acceptor(automaton) && !reading->options.accept &&
        ((has_context && names_are_characters(&automaton->symbols)) || has_marked_name(automaton));
    for (State q = 0; doubtful && q < state_count(automaton); q++) {
        doubtful = !is_accepting(automaton, q);
    }
    if (doubtful) {
        WARN(reading, header_line(layout),
             "no state is marked as accepting; put * before those that are, or use --accept");
    }
}

Signs table_signs(const Reading *reading, const char *text) {
    /* A longer text is judged once only, by the reader. */
    enum { LONGEST_JUDGED = 1 << 16 };
    if (strnlen(text, LONGEST_JUDGED) == LONGEST_JUDGED) {
        return SIGNS_LIKELY;
    }
    Reading trial = *reading;
    trial.arena = trial.scratch = arena_child(reading->scratch);
    index_declared_symbols(&trial);
    CellTable table = split_table(&trial, text_copy(trial.scratch, text));
    const bool is_automaton =
        is_stored_table(&trial, text) || guess_layout(&trial, &table).shape != SHAPE_NO_AUTOMATON;
    arena_free(trial.scratch);
    return is_automaton ? SIGNS_LIKELY : SIGNS_NONE;
}

void read_table(Reading *reading, char *text) {
    index_declared_symbols(reading);
    if (read_stored_table(reading, text)) {
        return;
    }
    if (reading->preamble) {
        text = expand_macros(reading, &reading->preamble->definitions, text);
    }
    CellTable table = split_table(reading, with_plain_blanks(reading->scratch, text));
    TableLayout layout = guess_layout(reading, &table);
    reading->signs = layout.shape == SHAPE_NO_AUTOMATON ? SIGNS_NONE : SIGNS_CERTAIN;
    require_automaton(reading, &table, &layout);
    warn_of_doubts(reading, &layout);
    const char *colon = strchr(cell_at(layout.table, &layout.header[0], 0), ':');
    if (colon && is_one_of(colon + 1, KIND_KEYWORDS)) {
        reading->declared_on.kind = layout.header[0].line;
        declare_kind(reading, colon + 1);
    }
    if (layout.shape == SHAPE_MATRIX) {
        read_matrix(reading, &layout);
    } else if (layout.shape == SHAPE_ROW_PER_MOVE) {
        read_move_rows(reading, &layout);
    } else {
        read_state_rows(reading, &layout);
    }
    warn_if_none_accepts(reading, &layout);
}
