#include "explain/abridge/tabulate.h"

#include "explain/abridge/twin.h"
#include "explain/compose.h"
#include "explain/diagram_table.h"
#include "explain/tables.h"
#include "explain/words.h"

/* What becomes of a panel. */
typedef struct {
    const Table *table; /* of its diagram, or NULL if it stays as it is */
    const Panel *twin;  /* the neighbour that lists the same moves, or NULL */
    bool is_twin;
} Fate;

static const Family *cropped_family(const Families *families, const Diagram *diagram) {
    const Member *member = NULL;
    const Family *family = families ? family_of(families, diagram, &member) : NULL;
    return family && family->in_view ? family : NULL;
}

/* The tag of a node follows its name, unless the working has put something there. */
static Rich tagged(const Explanation *explanation, const Diagram *diagram, State state, Rich name) {
    const Rich note = state == NONE ? NULL : diagram->nodes.items[state].note;
    return note && text_equal(name, name_in_table(explanation, diagram, state))
               ? text_format(explanation->arena, "%s (%s)", name, note)
               : name;
}

/* The marks fade with their state, and take no accent or colour from it. */
static Cell margin_of(Arena *arena, Cell heading) {
    const Emphasis emphasis = heading.role.emphasis;
    const size_t size = (size_t)(without_marks_of_state(heading.text) - heading.text);
    const bool ghost = emphasis == EMPHASIS_REMOVED || emphasis == EMPHASIS_FAINT;
    return (Cell){size > 0 ? text_slice(arena, heading.text, size) : NULL,
                  .role = {.emphasis = emphasis == EMPHASIS_HIDDEN ? emphasis
                                       : ghost                     ? EMPHASIS_FAINT
                                                                   : EMPHASIS_NONE}};
}

/* 0 if it has none. */
static size_t column_of_outputs(const Explanation *explanation, const Table *table) {
    const Rich heading = SAY(explanation, HEAD_OUTPUT);
    size_t column = table->columns - 1;
    while (column > 0 && !text_equal(table->cells[column].text, heading)) {
        column--;
    }
    return column;
}

static const Table *ruled(const Explanation *explanation, const Table *table,
                          const Diagram *diagram, const Family *cropped) {
    const Rows rows = rows_of(explanation, table, diagram);
    Table *book = table_new(explanation, table->rows, table->columns + 1);
    book->ruled = true;
    book->header_columns = 2;
    book->flush_left = table->flush_left;
    const size_t outputs = column_of_outputs(explanation, table);
    book->output_column = diagram->subject->kind == NERODE_MOORE && outputs > 0 ? outputs + 1 : 0;
    book->rows = 0;
    for (size_t row = 0; row < table->rows; row++) {
        const State state = rows.state_in[row];
        if (cropped && row > 0 && (state == NONE || !is_in_view(cropped, state))) {
            continue;
        }
        Cell *cells = table_cell(book, book->rows++, 0);
        for (size_t column = 0; column < table->columns; column++) {
            cells[column + 1] = *table_cell(table, row, column);
        }
        cells[0] = margin_of(explanation->arena, cells[1]);
        cells[1].text = tagged(explanation, diagram, state, without_marks_of_state(cells[1].text));
    }
    return book;
}

/* A table between two diagrams is rather that of the later one, which it builds. */
static Fate *fates_in(const Explanation *explanation, const Frame *frame) {
    const Panel *panels = frame->panels.items;
    Fate *fates = NEW(explanation->arena, Fate, frame->panels.count);
    for (size_t i = frame->panels.count; i-- > 0;) {
        if (panels[i].kind != PANEL_DIAGRAM || !has_table(panels[i].diagram)) {
            continue;
        }
        fates[i].table = table_of_diagram(explanation, panels[i].diagram);
        const size_t neighbours[] = {i + 1, i - 1};
        for (size_t side = 0; side < COUNT_OF(neighbours) && !fates[i].twin; side++) {
            const size_t at = neighbours[side];
            const Table *merged =
                at < frame->panels.count && panels[at].kind == PANEL_TABLE && !fates[at].is_twin
                    ? merged_twins(explanation, panels[at].table, fates[i].table, panels[i].diagram)
                    : NULL;
            if (merged) {
                fates[i] = (Fate){.table = merged, .twin = &panels[at]};
                fates[at].is_twin = true;
            }
        }
    }
    return fates;
}

/* One panel for a diagram and its twin stays as long as either of them would. */
static Panel in_place_of(const Panel *diagram, const Panel *twin, const Table *table) {
    return (Panel){.kind = PANEL_TABLE,
                   .parts = twin ? diagram->parts & twin->parts : diagram->parts,
                   .heading = twin && twin->heading ? twin->heading : diagram->heading,
                   .summary = diagram->summary,
                   .table = table};
}

static void add_both(const Explanation *explanation, Frame *frame, const Panel *diagram,
                     const Panel *twin, const Table *table) {
    Panel beside = twin ? *twin : (Panel){PANEL_TABLE, .parts = FIGURE_TABLE | diagram->parts};
    const bool comes_first = twin && twin < diagram;
    beside.table = table;
    beside.heading = beside.heading ? beside.heading : diagram->heading; /* they may stand apart */
    add_panel(explanation, frame, comes_first ? beside : *diagram);
    if (!(beside.parts & explanation->options->draw.omitted)) {
        add_panel(explanation, frame, comes_first ? *diagram : beside);
    }
}

static Rich rows_remark(const Explanation *explanation, const Family *family, bool alone) {
    return alone ? SAY(explanation, ROWS_SHOWN, number(explanation, states_in_view(family)),
                       number(explanation, family->source->nodes.count))
                 : SAY(explanation, SOME_ROWS_SHOWN);
}

/* Returns how many diagrams have got a table. */
static size_t tabulate(const Explanation *explanation, const Families *families, Frame *frame) {
    const Frame old = *frame;
    const Fate *fates = fates_in(explanation, frame);
    const Family *shortened = NULL;
    size_t count = 0;
    frame->panels.items = NULL;
    frame->panels.count = frame->panels.capacity = 0;
    for (size_t i = 0; i < old.panels.count; i++) {
        const Panel *panel = &old.panels.items[i];
        if (!fates[i].table) {
            if (!fates[i].is_twin) {
                add_panel(explanation, frame, *panel);
            }
            continue;
        }
        const Family *cropped = cropped_family(families, panel->diagram);
        const Table *table = ruled(explanation, fates[i].table, panel->diagram, cropped);
        if (explanation->options->draw.form == AS_BOTH) {
            add_both(explanation, frame, panel, fates[i].twin, table);
        } else {
            add_panel(explanation, frame, in_place_of(panel, fates[i].twin, table));
            shortened = cropped ? cropped : shortened;
        }
        count++;
    }
    if (shortened) {
        add_paragraph(explanation, frame, rows_remark(explanation, shortened, count == 1));
    }
    return count;
}

void tabulate_frames(Explanation *explanation, const Families *families) {
    if (explanation->options->draw.form == AS_DIAGRAM) {
        return;
    }
    size_t count = 0;
    for (size_t i = 0; i < explanation->report.frames.count; i++) {
        count += tabulate(explanation, families, &explanation->report.frames.items[i]);
    }
    if (count == 0) {
        note_at(
            explanation->arena, (Location){0},
            "--as changes nothing, since this figure has no diagram that a table could replace");
    }
}
