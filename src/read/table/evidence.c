#include "read/table/evidence.h"

#include "read/table/marks.h"
#include "syntax/lists.h"

#include <string.h>

Evidence table_format(const Reading *reading, char separator, size_t header_line) {
    static const char separators[] = ",;\t| &";
    static const Clue names[] = {CLUE_COMMAS, CLUE_SEMICOLONS, CLUE_TABS,
                                 CLUE_BARS,   CLUE_SPACES,     CLUE_AMPERSANDS};
    const size_t line = line_in_file(reading, header_line);
    return (Evidence){CLUE_TABLE, text_format(reading->scratch, "%zu", line), NULL,
                      names[strchr(separators, separator) - separators]};
}

static void explain_column(const TableLayout *layout, const Column *column) {
    const Reading *reading = layout->reading;
    Evidence evidence = {.source = text_format(reading->scratch, "`%s`", column->heading.text)};
    if (column->role == COLUMN_IGNORED && *column->heading.text) {
        evidence.clue = CLUE_REMARK_COLUMN;
    } else if (column->role == COLUMN_ACCEPTING && !reading->options.accept) {
        evidence.clue = CLUE_ACCEPT_COLUMN;
    } else if (column->role == COLUMN_INITIAL && !reading->options.start) {
        evidence.clue = CLUE_START_COLUMN;
    } else if (column->role == COLUMN_STATE_OUTPUT) {
        evidence.clue = CLUE_OUTPUT_COLUMN;
    } else {
        return;
    }
    understood(reading, evidence);
}

void explain_start_row(const Reading *reading, const char *name, size_t line) {
    if (!reading->options.start) {
        const char *source = text_format(reading->scratch, "%zu", line_in_file(reading, line));
        understood(reading, (Evidence){.clue = CLUE_START_ROW, .subject = name, .source = source});
    }
}

/* The first row that has an arrow before its name. */
static void explain_start(const TableLayout *layout) {
    const Reading *reading = layout->reading;
    for (const Row *row = layout->rows; row < layout->rows + layout->row_count; row++) {
        Marks marks = row->marks;
        const char *name =
            without_marks(reading->scratch, joined_cells(layout, row, COLUMN_STATE), &marks);
        if (marks.initial) {
            explain_start_row(reading, unquoted(reading->scratch, name), row->line);
            return;
        }
    }
}

void explain_layout(const TableLayout *layout) {
    enum { MOST_TOLD = 16 };
    const Reading *reading = layout->reading;
    understood(reading, table_format(reading, layout->table->separator, header_line(layout)));
    if (layout->shape == SHAPE_ROW_PER_MOVE) {
        understood(reading, (Evidence){.clue = CLUE_ROW_PER_MOVE});
    } else if (layout->shape == SHAPE_STATES_ACROSS) {
        understood(reading, (Evidence){.clue = CLUE_STATES_ACROSS});
    }
    explain_start(layout);
    for (size_t i = 0; i < layout->width && reading->automaton->understood.count < MOST_TOLD; i++) {
        explain_column(layout, &layout->columns[i]);
    }
}
