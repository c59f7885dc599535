/* A worked solution in the Markdown that GitHub and MkDocs share: pipe tables, and SVG files. */
#include "write/picture/canvas.h"
#include "write/picture/svg.h"

#include <string.h>

/* Entities rather than backslashes where the two dialects differ on what may be escaped. */
static void put_escaped(Buffer *out, const char *text, const char *line_break) {
    for (const char *at = text; *at; at++) {
        const bool starts_line = at == text || at[-1] == '\n';
        const bool numbers_line = (*at == '.' || *at == ')') && at > text &&
                                  strspn(text, "0123456789") == (size_t)(at - text);
        const bool links = text_starts_with(at, "://") || *at == '@' ||
                           (*at == '.' && at - text >= 3 && text_starts_with(at - 3, "www"));
        put_text(out, links ? "&#8288;" : "");
        if (*at == '\n') {
            put_text(out, line_break);
        } else if (strchr("\\`*_[]#", *at) || numbers_line || (starts_line && strchr("+-", *at))) {
            put_format(out, "\\%c", *at);
        } else if (strchr("&<>|$~^", *at) || (starts_line && strchr("=: ", *at))) {
            put_format(out, "&#%d;", *at);
        } else {
            put_char(out, *at);
        }
    }
}

static void put_rich(const Document *document, Rich text, const char *line_break) {
    put_escaped(document->out, rich_display(document->arena, text), line_break);
}

/* A pipe table has every cell, so in a triangle a dot tells an empty one from none. */
static Rich text_of(const Table *table, size_t row, size_t column) {
    const Rich text = table_cell(table, row, column)->text;
    const bool in_body = row >= table->header_rows && column >= table->header_columns;
    if (text && !*text && table->triangular && in_body) {
        return "·";
    }
    return text ? text : "";
}

static void put_rule(Buffer *out, const Table *table) {
    for (size_t column = 0; column < table->columns; column++) {
        put_text(out, table->flush_left ? "| --- " : column == 0 ? "| ---: " : "| :---: ");
    }
    put_text(out, "|\n");
}

static bool is_bold(Role role) {
    return role.emphasis == EMPHASIS_FOCUS || role.emphasis == EMPHASIS_NEW;
}

static void put_table(const Document *document, const Table *table) {
    Buffer *out = document->out;
    if (table->header_rows == 0) {
        put_repeated(out, '|', table->columns + 1); /* a pipe table must have a header */
        put_char(out, '\n');
        put_rule(out, table);
    }
    for (size_t row = 0; row < table->rows; row++) {
        for (size_t column = 0; column < table->columns; column++) {
            const Cell *cell = table_cell(table, row, column);
            const bool marked = cell->text && *cell->text && is_bold(cell->role);
            put_text(out, marked ? "| <b>" : "| ");
            put_rich(document, text_of(table, row, column), " ");
            for (size_t i = 0; i < room_to_write(table, row * table->columns + column); i++) {
                put_text(out, "&ensp;");
            }
            put_text(out, marked ? "</b> " : " ");
        }
        put_text(out, "|\n");
        if (row == 0 && table->header_rows > 0) {
            put_rule(out, table);
        }
    }
}

static void put_url_escaped(Buffer *out, const char *text) {
    for (; *text; text++) {
        const bool plain = (*text >= '0' && *text <= '9') || (*text >= 'A' && *text <= 'Z') ||
                           (*text >= 'a' && *text <= 'z') || strchr("-._", *text);
        put_format(out, plain ? "%c" : "%%%02X", (unsigned char)*text);
    }
}

/* With nowhere to put a file, the picture goes into its link. */
static void put_picture(const Document *document, const PlacedFrame *frame, size_t index) {
    const char *summary = panel_summary(document, frame->frame, frame->panels[index].panel);
    Attachment picture = {.bytes = {.arena = document->arena}};
    put_panel_svg(document, &picture.bytes, &frame->panels[index], summary);
    put_text(document->out, "![");
    put_escaped(document->out, summary, " ");
    put_text(document->out, document->stem ? "](" : "](data:image/svg+xml,");
    if (document->stem) {
        picture.name = text_format(document->arena, "%s-%zu.svg", document->stem,
                                   document->attachments->count + 1);
        PUSH(document->arena, *document->attachments, picture);
    }
    put_url_escaped(document->out, document->stem ? picture.name : picture.bytes.data);
    put_text(document->out, ")\n");
}

/* A pipe table has no colours or ghosts, so a table that takes them over from a diagram is drawn.
 */
static bool is_pipe_table(const Panel *panel) {
    const Table *table = panel->table;
    bool plain = panel->kind == PANEL_TABLE;
    for (size_t i = 0; plain && table->ruled && i < table->rows * table->columns; i++) {
        const Role role = table->cells[i].role;
        plain = role.group == 0 && (role.emphasis == EMPHASIS_NONE || is_bold(role));
    }
    return plain;
}

static void put_frame(const Document *document, const PlacedFrame *placed) {
    Buffer *out = document->out;
    const Frame *frame = placed->frame;
    if (frame->title) {
        put_text(out, "## ");
        put_rich(document, frame->title, " ");
        put_text(out, "\n\n");
    }
    for (size_t i = 0; i < frame->panels.count; i++) {
        const Panel *panel = &frame->panels.items[i];
        if (is_pipe_table(panel) && panel->heading) {
            put_rich(document, panel->heading, " ");
            put_text(out, ":\n\n");
        }
        if (is_pipe_table(panel)) {
            put_table(document, panel->table);
        } else if (panel->text) {
            put_rich(document, panel->text, " ");
            put_char(out, '\n');
        } else {
            put_picture(document, placed, i);
        }
        /* Pictures and the signs between them share a paragraph, and so a line where they fit. */
        const bool joined =
            i + 1 < frame->panels.count && !is_pipe_table(panel) && !is_pipe_table(panel + 1);
        put_text(out, joined ? "" : "\n");
    }
    if (frame->sentence) {
        put_rich(document, frame->sentence, "\n\n");
        put_text(out, "\n\n");
    }
}

void write_markdown(const Document *document) {
    for (size_t i = 0; i < document->frame_count; i++) {
        put_frame(document, &document->placed[i]);
    }
    buffer_truncate(document->out, document->out->size - 1);
    if (!document->stem && strstr(buffer_text(document->out), "](data:")) {
        note_at(document->arena, (Location){0},
                "the pictures are inside their links, which GitHub does not show; give -o FILE.md "
                "to get SVG files");
    }
}
