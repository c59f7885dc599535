/* Frames for a terminal: titles, aligned tables and sentences. */
#include "base/utf8.h"
#include "layout/page/table.h"
#include "write/document.h"
#include "write/theme.h"

#include <string.h>

/* Names stay as typed, but no control character reaches the terminal. */
static const char *printable(Arena *arena, Rich text) {
    return rich_display(arena, rich_plain(arena, text ? text : ""));
}

static void put_coloured(const Document *document, const char *text, Role role) {
    static const char *const emphases[] = {"", "1;4;", "1;", "2;9;", "2;", "",
                                           "", "",     "",   "",     "4;"};
    Buffer *out = document->out;
    const bool marked =
        document->colour_terminal && (role.group > 0 || role.emphasis != EMPHASIS_NONE);
    if (marked && role.group > 0) {
        const Colour fill = look_of(THEME_COLOR, PART_CELL, (Role){.group = role.group}).fill;
        put_format(out, "\x1B[%s30;48;2;%u;%u;%um", emphases[role.emphasis], fill >> 16,
                   fill >> 8 & 0xFF, fill & 0xFF);
    } else if (marked) {
        put_format(out, "\x1B[%s%dm", emphases[role.emphasis],
                   role.emphasis == EMPHASIS_FOCUS ? 31
                   : role.emphasis == EMPHASIS_NEW ? 36
                                                   : 39);
    }
    put_text(out, text);
    put_text(out, marked ? "\x1B[0m" : "");
}

/* A row has one line, though a cell may have several. */
static const char *on_one_line(Arena *arena, const char *text) {
    Buffer line = {.arena = arena};
    for (const char *end; (end = strchr(text, '\n')); text = end + 1) {
        put_format(&line, "%.*s; ", (int)(end - text), text);
    }
    put_text(&line, text);
    return buffer_text(&line);
}

static size_t gap_before(const Table *table, size_t column) {
    return table->ruled && column == 1 ? 1 : 2;
}

static void put_row(const Document *document, const Table *table, size_t row,
                    const char *const *texts, const size_t *widths) {
    Buffer *out = document->out;
    const size_t right_columns = table->ruled ? 1 : table->flush_left ? 0 : table->header_columns;
    for (size_t column = 0; column < table->columns; column++) {
        const size_t padding = widths[column] - utf8_width(texts[column]);
        put_text(out, has_rule_before(table, column) ? " │" : "");
        put_repeated(out, ' ', gap_before(table, column) + (column < right_columns ? padding : 0));
        put_coloured(document, texts[column], table_cell(table, row, column)->role);
        put_repeated(out, ' ', column < right_columns ? 0 : padding);
    }
    while (out->data[out->size - 1] == ' ') {
        buffer_truncate(out, out->size - 1);
    }
    put_char(out, '\n');
}

static void put_rule(Buffer *out, const Table *table, const size_t *widths) {
    put_repeated(out, ' ', gap_before(table, 0));
    for (size_t column = 0; column < table->columns; column++) {
        put_text(out, has_rule_before(table, column) ? "─┼" : "");
        for (size_t i = 0; i < widths[column] + (column > 0 ? gap_before(table, column) : 0); i++) {
            put_text(out, "─");
        }
    }
    put_char(out, '\n');
}

static void put_table(const Document *document, const Table *table) {
    Arena *scratch = arena_child(document->arena);
    const size_t count = table->rows * table->columns;
    const char **texts = NEW(scratch, const char *, count);
    size_t *widths = NEW(scratch, size_t, table->columns);
    for (size_t i = 0; i < count; i++) {
        /* In a triangle a blank cell is not the same as none. */
        const bool blank = table->cells[i].text && !*table->cells[i].text && !table->flush_left &&
                           i >= table->columns;
        texts[i] = blank ? "·" : on_one_line(scratch, printable(scratch, table->cells[i].text));
        if (room_to_write(table, i) > 0) {
            Buffer line = {.arena = scratch};
            put_repeated(&line, '_', room_to_write(table, i));
            texts[i] = line.data;
        }
        const size_t width = utf8_width(texts[i]);
        widths[i % table->columns] =
            width > widths[i % table->columns] ? width : widths[i % table->columns];
    }
    for (size_t row = 0; row < table->rows; row++) {
        if (!is_hidden_row(table, row)) {
            put_row(document, table, row, texts + row * table->columns, widths);
        }
        if (table->ruled && row == 0) {
            put_rule(document->out, table, widths);
        }
    }
    arena_free(scratch);
}

static void begin_block(Buffer *out) {
    put_text(out, out->size > 0 ? "\n" : "");
}

static void put_frame(const Document *document, const Frame *frame) {
    Buffer *out = document->out;
    if (frame->title) {
        begin_block(out);
        put_format(out, document->colour_terminal ? "\x1B[1m%s\x1B[0m\n" : "%s\n",
                   printable(document->arena, frame->title));
    }
    for (size_t i = 0; i < frame->panels.count; i++) {
        const Panel *panel = &frame->panels.items[i];
        /* A sign makes no sense unless there is something to read before it. */
        const bool idle = panel->kind == PANEL_SIGN && !panel[-1].table && !panel[-1].text;
        if (idle || (!panel->table && !panel->text)) {
            continue;
        }
        begin_block(out);
        if (panel->heading) {
            put_format(out, "  %s\n", printable(document->arena, panel->heading));
        }
        if (panel->table) {
            put_table(document, panel->table);
        } else {
            put_format(out, "  %s\n", printable(document->arena, panel->text));
        }
    }
    if (frame->sentence) {
        begin_block(out);
        put_format(out, "%s\n", printable(document->arena, frame->sentence));
    }
}

void write_text(const Document *document) {
    for (size_t i = 0; i < document->frame_count; i++) {
        begin_block(document->out);
        put_frame(document, &document->frames[i]);
    }
}

/* A tab stays one, as it may be a symbol of an expression on its way to grep. */
void write_answer(const Document *document) {
    Arena *arena = document->arena;
    for (const char *at = document->report->answer; *document->report->answer; at++) {
        const size_t size = strcspn(at, "\t");
        at += size;
        put_format(document->out, "%s%c", printable(arena, text_slice(arena, at - size, size)),
                   *at ? '\t' : '\n');
        if (!*at) {
            return;
        }
    }
}
