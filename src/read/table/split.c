#include "read/table/split.h"

#include "read/table/latex.h"
#include "read/table/markdown.h"
#include "read/table/separator.h"
#include "syntax/lists.h"

#include <string.h>
#include <strings.h>

typedef struct {
    CellTable table;
    size_t line;
    bool wide_gaps; /* aligned text whose cells hold single spaces */
} Splitter;

static void add_cell(Splitter *splitter, const char *cell) {
    PUSH(splitter->table.arena, splitter->table.cells, cell);
}

static bool is_closed(const char *field) {
    const char *quote = strchr(field + 1, '"');
    while (quote && quote[1] == '"') {
        quote = strchr(quote + 2, '"');
    }
    return quote != NULL;
}

/* A CSV field: takes its double quotes off in place, and returns what follows it. */
static char *take_quoted(Splitter *splitter, char *field) {
    if (splitter->table.unclosed_quote > 0) {
        return field;
    }
    if (!is_closed(field)) {
        splitter->table.unclosed_quote = splitter->line;
        return field;
    }
    char *to = field;
    char *from = field + 1;
    for (; *from != '"' || from[1] == '"'; from += *from == '"' ? 2 : 1) {
        splitter->line += *from == '\n';
        *to++ = (char)(*from == '\n' ? ' ' : *from);
    }
    memset(to, ' ', (size_t)(from - to) + 1);
    return from + 1;
}

/* The end of a cell such as {D,E}, which may hold the separator. */
static char *skip_bracketed(char *cell) {
    Marks marks = {0};
    char *at = cell + (skip_marks(cell, &marks) - cell);
    size_t depth = 0;
    for (; *at && *at != '\n' && (depth > 0 || strchr("{([", *at)); at++) {
        depth += strchr("{([", *at) != NULL;
        depth -= strchr("})]", *at) != NULL;
        if (depth == 1 && at[1] == ',' && strchr("{([", *at)) {
            break;
        }
    }
    return depth == 0 ? at : cell;
}

/* Returns the start of the next line. */
static char *split_delimited(Splitter *splitter, char *at) {
    const char stops[] = {splitter->table.separator, '\n', '\0'};
    for (char stop = stops[0]; stop == stops[0];) {
        char *cell = at + strspn(at, " ");
        at = *cell == '"' ? take_quoted(splitter, cell) : skip_bracketed(cell);
        at += strcspn(at, stops);
        stop = *at;
        *at = '\0';
        at += stop != '\0';
        add_cell(splitter, trim(cell));
    }
    return at;
}

static bool is_within_heading(const char *cell, const char *gap) {
    static const char *const phrases[] = {"present state", "current state", "next state"};
    for (size_t i = 0; (gap[1] == 's' || gap[1] == 'S') && i < COUNT_OF(phrases); i++) {
        const size_t size = strlen(phrases[i]);
        if ((size_t)(gap - cell) < size && strncasecmp(cell, phrases[i], size) == 0) {
            return true;
        }
    }
    return false;
}

/* One space does not end a cell in "q2 / 0", "B, C" or "Next state". */
static bool ends_cell(const char *cell, const char *gap, bool wide_gaps) {
    if (gap[1] == ' ' || gap[1] == '\0' || wide_gaps) {
        return gap[1] == ' ' || gap[1] == '\0';
    }
    return gap[1] != '/' && (gap - cell == 1 || !strchr("/,", gap[-1])) &&
           !is_within_heading(cell, gap);
}

static void split_aligned(Splitter *splitter, char *line) {
    Arena *arena = splitter->table.arena;
    const bool *enclosed = strpbrk(line, "{(['\"") ? enclosed_bytes(arena, line) : NULL;
    char *cell = NULL;
    uint32_t position = 0;
    for (char *at = line; *at; position += (*at++ & 0xC0) != 0x80) {
        const bool blank = *at == ' ' || *at == '\t';
        if (!cell && !blank) {
            cell = at;
            add_cell(splitter, cell);
            PUSH(arena, splitter->table.positions, position);
        } else if (cell && blank && !(enclosed && enclosed[at - line]) &&
                   ends_cell(cell, at, splitter->wide_gaps)) {
            *at = '\0';
            cell = NULL;
        }
    }
    arena_release((void *)enclosed);
}

/* Returns the start of the next line. */
static char *split_line(Splitter *splitter, char *line) {
    char *end = line + strcspn(line, "\n");
    const char stop = *end;
    char *next = end + (stop != '\0');
    *end = '\0';
    if (is_rule_line(line) || text_starts_with(line, "# ") || text_starts_with(line, "```")) {
        return next;
    }
    if (splitter->table.separator == '|') {
        split_markdown_line(&splitter->table, line, splitter->line);
    } else if (splitter->table.separator == ' ') {
        split_aligned(splitter, line);
    } else {
        *end = stop;
        next = split_delimited(splitter, line);
    }
    return next;
}

static CellTable split_lines(Splitter splitter, char *text) {
    for (char *at = text; *at; splitter.line++) {
        const size_t first = splitter.table.cells.count;
        const size_t line = splitter.line;
        at = split_line(&splitter, at);
        end_row(&splitter.table, first, line);
    }
    return splitter.table;
}

/* Not counting marks in cells of their own. */
static size_t named_cells(const CellTable *table, const Row *row) {
    size_t count = row->count;
    while (count > 0 && !*skip_marks(cell_at(table, row, row->count - count), &(Marks){0})) {
        count--;
    }
    return count;
}

/* The number of cells that the last rows all have, or 0 if they differ. */
static size_t even_width(const CellTable *table) {
    size_t width = 0;
    for (size_t i = table->rows.count > 2 ? 2 : 1; i < table->rows.count; i++) {
        const size_t count = named_cells(table, &table->rows.items[i]);
        if (count < 2 || (width != 0 && count != width)) {
            return 0;
        }
        width = count;
    }
    return width;
}

static bool has_name_with_space(const CellTable *table) {
    const Row *last = &table->rows.items[table->rows.count - 1];
    const char *cell = cell_at(table, last, last->count - named_cells(table, last));
    return strchr(skip_marks(cell, &(Marks){0}), ' ') != NULL;
}

/* A row has a cell for each column, or is indented and lacks its corner as a header may. */
static bool fills_columns(const CellTable *table, size_t index, size_t width) {
    const Row *row = &table->rows.items[index];
    return (index > 0 ? named_cells(table, row) : row->count) == width ||
           (row->count + 1 == width && table->positions.items[row->first] > 1);
}

/* Whether one of the first two rows parts its cells by single spaces, above padded rows of `width`
 * cells. The second decides if it has such spaces, since the first may then be a title. */
static bool has_tight_row(const CellTable *narrow, const CellTable *wide, size_t width) {
    const size_t row =
        named_cells(narrow, &narrow->rows.items[1]) != named_cells(wide, &wide->rows.items[1]);
    return fills_columns(narrow, row, width) && !fills_columns(wide, row, width);
}

/* Cells with spaces in them show in a table whose wide gaps alone give even rows, unless all gaps
 * give even rows too, under a header that fits them. */
static bool has_wide_gaps(Splitter splitter, const char *text) {
    enum { SAMPLE = 1 << 14 };
    Arena *arena = splitter.table.arena;
    size_t size = strnlen(text, SAMPLE);
    while (text[size] != '\0' && size > 0 && text[size] != '\n') {
        size--;
    }
    const CellTable narrow = split_lines(splitter, text_slice(arena, text, size));
    splitter.wide_gaps = true;
    const CellTable wide = split_lines(splitter, text_slice(arena, text, size));
    if (wide.rows.count < 2 || narrow.rows.count == 0 || narrow.positions.count == 0) {
        return false;
    }
    const size_t header = wide.rows.count > 2 ? 1 : 0;
    const size_t width = even_width(&wide);
    if (width == 0 || wide.rows.items[header].count + 1 < wide.rows.items[header + 1].count) {
        return false;
    }
    const size_t words = even_width(&narrow);
    if (words == width) {
        return !has_tight_row(&narrow, &wide, width);
    }
    return words < width || !fills_columns(&narrow, 0, words) || has_name_with_space(&wide);
}

static void replace_all(char *text, const char *sign, const char *same_size) {
    for (char *at = strstr(text, sign); at; at = strstr(at, sign)) {
        for (const char *from = same_size; *from;) {
            *at++ = *from++;
        }
    }
}

static bool is_drawn_with_boxes(Arena *arena, const char *text) {
    const char *line = strstr(text, "┼");
    while (line && line > text && line[-1] != '\n') {
        line--;
    }
    return line && is_rule_line(text_slice(arena, line, strcspn(line, "\n")));
}

/* The > of a quotation in Markdown would mark every state as a start. */
static void remove_quotation_marks(char *text) {
    if (strstr(text, "\n> |-") || strstr(text, "\n> | -") || strstr(text, "\n> |:")) {
        replace_all(text, "> |", "  |");
    }
}

CellTable split_table(const Reading *reading, char *text) {
    Arena *arena = reading->scratch;
    Splitter splitter = {.table = {.reading = reading, .arena = arena}, .line = 1};
    if (is_latex_table(arena, text)) {
        return split_latex(reading, text);
    }
    if (is_drawn_with_boxes(arena, text)) {
        replace_all(text, "│", " | ");
    }
    if (has_bar_after_names(arena, text)) {
        replace_all(text, "|", " ");
    }
    /* A spreadsheet may name its separator on the first line. */
    if (text_starts_with(text, "sep=") && text[4] && strchr(",;\t|", text[4]) && text[5] == '\n') {
        splitter.table.separator = text[4];
        text += 5;
    } else {
        splitter.table.separator = choose_separator(arena, text);
    }
    if (splitter.table.separator == '|') {
        remove_quotation_marks(text);
    } else if (splitter.table.separator == ' ') {
        splitter.wide_gaps = has_wide_gaps(splitter, text);
    }
    return split_lines(splitter, text);
}

CellTable split_table_at(Arena *arena, char *text, char separator) {
    return split_lines((Splitter){.table = {.arena = arena, .separator = separator}, .line = 1},
                       text);
}
