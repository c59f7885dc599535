#include "read/table/latex.h"

#include "read/tex/comments.h"
#include "syntax/tex_cursor.h"

#include <stdlib.h>
#include <string.h>

enum { WIDEST_SPAN = 256 };

static const char ENVIRONMENTS[] = "tabular|array|longtable|supertabular|xtabular|tblr|longtblr|"
                                   "NiceTabular|NiceArray";
static const char ENVIRONMENTS_WITH_WIDTH[] = "tabular*|tabularx|tabulary|xltabular";

bool is_table_environment(const char *name) {
    return is_one_of(name, ENVIRONMENTS) || is_one_of(name, ENVIRONMENTS_WITH_WIDTH);
}

/* A length such as [1ex], but not a name such as [q0] or [0,1]. */
static void skip_length(TexCursor *cursor) {
    TexCursor after = *cursor;
    const char *option = tex_take_enclosed(&after, "[]");
    if (!option) {
        return;
    }
    const char *unit = option + strspn(option, "+-.0123456789 ");
    const bool has_unit = is_tex_letter(*unit) && is_tex_letter(unit[1]) && !is_tex_letter(unit[2]);
    if (*unit == '\\' || (has_unit && unit > option + strspn(option, " "))) {
        *cursor = after;
    }
}

/* Moves past the \begin of the first table and its arguments. Without one, it stays. */
static bool find_body(TexCursor *cursor, TexMode *mode) {
    for (TexCursor next = *cursor; (next.at = strstr(next.at, "\\begin{")) != NULL;) {
        tex_take_command(&next);
        const char *name = tex_take_argument(&next);
        if (is_table_environment(name)) {
            *mode = is_one_of(name, "array|NiceArray") ? TEX_MATHS : TEX_TEXT;
            if (is_one_of(name, ENVIRONMENTS_WITH_WIDTH)) {
                tex_take_enclosed(&next, "{}");
            }
            tex_take_enclosed(&next, "[]");
            tex_take_enclosed(&next, "{}");
            *cursor = next;
            return true;
        }
    }
    return false;
}

/* Rows that are kept in a file of their own have no environment around them. */
static bool has_bare_rows(const char *text) {
    const char *row_end = strstr(text, "\\\\");
    return row_end && strchr(" \n[\\", row_end[2]) && memchr(text, '&', (size_t)(row_end - text)) &&
           strchr(row_end, '&') && !strpbrk(text, "|\"");
}

bool is_latex_table(Arena *arena, const char *text) {
    TexCursor cursor = tex_cursor(arena, text, 1);
    return !begins_as_stored_table(text) && strchr(text, '\\') &&
           (find_body(&cursor, &(TexMode){TEX_TEXT}) || has_bare_rows(text));
}

/* One command that draws a line or makes room between rows. Authors define their own, so any name
 * that ends as those do is taken for one. */
static bool take_rule(TexCursor *cursor) {
    TexCursor after = *cursor;
    const TexWord word = tex_take_command(&after);
    if (is_command(word, "specialrule")) {
        while (tex_take_enclosed(&after, "{}")) {
        }
    } else if (is_command(word, "cline|cmidrule|cdashline|hhline|Xhline|Xcline|noalign|caption|"
                                "label|arrayrulecolor|SetRow")) {
        tex_take_enclosed(&after, "[]");
        tex_take_enclosed(&after, "()");
        tex_take_enclosed(&after, "{}");
    } else if ((text_ends_with(word.name, "rule") && !is_command(word, "rule")) ||
               text_ends_with(word.name, "hline") ||
               is_command(word, "Hline|hdashline|addlinespace|endhead|endfirsthead|endfoot|"
                                "endlastfoot|morecmidrules")) {
        skip_length(&after);
    } else {
        return false;
    }
    *cursor = after;
    return true;
}

typedef enum { END_OF_CELL, END_OF_ROW, END_OF_TABLE } CellEnd;

/* Moves past the cell, and past the & or the command that ends it. */
static const char *take_cell(TexCursor *cursor, CellEnd *end) {
    tex_skip_blanks(cursor);
    const char *start = cursor->at;
    for (;;) {
        const char *stop = cursor->at = tex_find(cursor->at, "&\\");
        const TexWord word = tex_take_command(cursor);
        if (is_command(word, "begin")) {
            tex_skip_environment(cursor, tex_take_argument(cursor));
        } else if (!*word.name || is_command(word, "\\|tabularnewline|cr|end")) {
            const bool ends_row = *word.name && !is_command(word, "end");
            *end = ends_row ? END_OF_ROW : tex_take(cursor, "&") ? END_OF_CELL : END_OF_TABLE;
            return text_slice(cursor->arena, start, (size_t)(stop - start));
        }
    }
}

/* A column's type may put its cells in maths, and only there can _ and ^ stand bare. */
static TexMode mode_of_cell(const char *cell, TexMode around) {
    const bool switches = strchr(cell, '$') || strstr(cell, "\\(");
    return !switches && strpbrk(cell, "_^") ? TEX_MATHS : around;
}

/* A cell that spans columns is followed by empty ones, as it is in a spreadsheet. */
static void add_cell(CellTable *table, const char *cell, TexMode mode, size_t line) {
    TexCursor cursor = tex_cursor(table->arena, cell, line);
    long span = 1;
    if (tex_take(&cursor, "\\multicolumn")) {
        span = strtol(tex_take_argument(&cursor), NULL, 10);
        tex_take_argument(&cursor);
    }
    const char *shown = plain_of_tex(table, cursor.at, mode_of_cell(cursor.at, mode), line);
    PUSH(table->arena, table->cells, shown);
    for (long i = 1; i < span && i < WIDEST_SPAN; i++) {
        PUSH(table->arena, table->cells, "");
    }
}

CellTable split_latex(const Reading *reading, const char *text) {
    Arena *arena = reading->scratch;
    CellTable table = {.reading = reading, .arena = arena, .separator = '&'};
    OwnComments unused = {.lines = {.arena = arena}};
    TexCursor cursor = tex_cursor(arena, without_comments(arena, text, 1, &unused), 1);
    TexMode mode = TEX_TEXT;
    find_body(&cursor, &mode);
    for (CellEnd end = END_OF_ROW; end != END_OF_TABLE;) {
        const size_t first = table.cells.count;
        while (take_rule(&cursor)) {
        }
        tex_skip_blanks(&cursor);
        const size_t line = tex_line(&cursor);
        do {
            add_cell(&table, take_cell(&cursor, &end), mode, line);
        } while (end == END_OF_CELL);
        end_row(&table, first, line);
        cursor.at += *cursor.at == '*';
        skip_length(&cursor);
    }
    return table;
}
