#include "explain/names/legend.h"

#include "base/utf8.h"

#include <math.h>

/* A long legend is folded into several columns, so that it is not much taller than wide. */
static size_t folds_for(Arena *arena, const Definitions *definitions) {
    const double row_height = 1.4; /* in widths of a character, as far as it matters */
    double characters = 0;
    for (size_t i = 0; i < definitions->count; i++) {
        characters += (double)(utf8_width(rich_plain(arena, definitions->items[i].form)) +
                               utf8_width(rich_plain(arena, definitions->items[i].meaning)));
    }
    const double count = (double)definitions->count;
    const double least_width = 16;
    return (size_t)ceil(sqrt(count * row_height / fmax(characters / count, least_width)));
}

static Rich definition_text(Arena *arena, Definition definition) {
    return text_format(arena, "%s%s%s", definition.form, styled(arena, STYLE_MATH, " = "),
                       definition.meaning);
}

void add_legend_table(Arena *arena, Frame *frame, const Definitions *definitions, Rich heading) {
    if (definitions->count == 0) {
        return;
    }
    const size_t folds = folds_for(arena, definitions);
    const size_t rows = (definitions->count + folds - 1) / folds;
    Table *table = NEW(arena, Table, 1);
    *table = (Table){.rows = rows,
                     .columns = 2 * folds,
                     .flush_left = true,
                     .legend = true,
                     .cells = NEW(arena, Cell, rows * 2 * folds)};
    for (size_t i = 0; i < definitions->count; i++) {
        Cell *cells = table_cell(table, i % rows, 2 * (i / rows));
        cells[0].text = text_format(arena, "%s%s", definitions->items[i].form,
                                    heading ? "" : styled(arena, STYLE_MATH, " ="));
        cells[1].text = definitions->items[i].meaning;
    }
    PUSH(arena, frame->panels, (Panel){.kind = PANEL_TABLE, .heading = heading, .table = table});
}

void add_legend_line(Arena *arena, Frame *frame, const Definitions *definitions) {
    if (definitions->count == 0) {
        return;
    }
    Buffer caption = {.arena = arena};
    if (frame->sentence) {
        put_format(&caption, "%s\n", frame->sentence);
    }
    for (size_t i = 0; i < definitions->count; i++) {
        put_format(&caption, "%s%s", i > 0 ? ", " : "",
                   definition_text(arena, definitions->items[i]));
    }
    frame->sentence = caption.data;
}
