#include "explain/exercises/exercises.h"

#include "explain/words.h"

/* The text for those who cannot see the figure holds all that is needed to do the exercise. */
static Rich exercise_summary(const Explanation *explanation, const Frame *frame) {
    Buffer text = {.arena = explanation->arena};
    put_format(&text, "%s. %s", frame->title, frame->sentence);
    for (size_t i = 0; i < frame->panels.count; i++) {
        if (frame->panels.items[i].summary) {
            put_format(&text, " %s", frame->panels.items[i].summary);
        }
    }
    return text.data;
}

void explain_for_teaching(Explanation *explanation) {
    /* The tables are the data of these views. */
    explanation->data_only = false;
    if (explanation->view == NERODE_VIEW_SOLUTION) {
        explanation->command->solve(explanation);
        Frame *frame = explanation->report.frames.items;
        frame->title = SAY(explanation, SOLUTION_TITLE, frame->title);
        return;
    }
    explanation->command->pose(explanation);
    Frame *frame = explanation->report.frames.items;
    frame->summary = exercise_summary(explanation, frame);
    /* A hint may name a state of the result, which the exercise does not have. */
    explanation->hints_checked = true;
}

static Value text_value(Arena *arena, Rich text) {
    return value_text(text ? rich_plain(arena, text) : NULL);
}

static Value rows_value(Arena *arena, const Table *table) {
    Value rows = value_list();
    for (size_t row = 0; row < table->rows; row++) {
        Value cells = value_list();
        for (size_t column = 0; column < table->columns; column++) {
            value_append(arena, &cells, text_value(arena, table_cell(table, row, column)->text));
        }
        value_append(arena, &rows, cells);
    }
    return rows;
}

static const char *part_name(const Panel *panel) {
    if (panel->parts & FIGURE_INPUT) {
        return "input";
    }
    return panel->parts & FIGURE_RESULT ? "result" : "table";
}

void record_tables(const Explanation *explanation, Frame *frame) {
    Arena *arena = explanation->arena;
    Value tables = value_list();
    for (size_t i = 0; i < frame->panels.count; i++) {
        const Panel *panel = &frame->panels.items[i];
        if (panel->table) {
            Value record = value_record();
            value_set(arena, &record, "part", value_text(part_name(panel)));
            value_set(arena, &record, "heading", text_value(arena, panel->heading));
            value_set(arena, &record, "rows", rows_value(arena, panel->table));
            value_append(arena, &tables, record);
        }
    }
    value_set(arena, &frame->data, "tables", tables);
}
