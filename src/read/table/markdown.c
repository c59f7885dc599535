#include "read/table/markdown.h"

#include "read/entities.h"
#include "syntax/lists.h"
#include "syntax/tex_plain.h"

#include <string.h>
#include <strings.h>

/* The marks of a state in TeX, and what they show. */
static const char *const TEX_MARKS[][2] = {{"\\rightarrow", "→"}, {"\\to", "→"}, {"\\ast", "*"}};

static bool is_ascii_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static bool take_tex_mark(const char **at, Buffer *out) {
    for (size_t i = 0; **at == '\\' && i < COUNT_OF(TEX_MARKS); i++) {
        const size_t size = strlen(TEX_MARKS[i][0]);
        if (text_starts_with(*at, TEX_MARKS[i][0]) && !is_ascii_letter((*at)[size])) {
            put_text(out, TEX_MARKS[i][1]);
            *at += size;
            return true;
        }
    }
    return false;
}

/* Only tags of formatting, since <eps> and <coin> are symbols. */
static bool take_tag(const char **at, const char *cell, Buffer *out) {
    static const char *const pairs[] = {"sub", "sup", "b", "i", "u", "em", "strong", "code", "ins"};
    if (**at != '<') {
        return false;
    }
    const size_t size = strcspn(*at + 1, "<>") + 2;
    if ((*at)[size - 1] != '>') {
        return false;
    }
    const char *name =
        text_slice(out->arena, *at + 1 + ((*at)[1] == '/'), size - 2 - ((*at)[1] == '/'));
    bool known = is_one_of(name, "br|br/|br /");
    put_text(out, known ? " " : "");
    for (size_t i = 0; !known && i < COUNT_OF(pairs); i++) {
        known = strcasecmp(name, pairs[i]) == 0 && strstr(cell, "</");
    }
    *at += known ? size : 0;
    return known;
}

/* Whether it has a command other than the marks. */
static bool needs_tex(Arena *arena, const char *cell) {
    Buffer ignored = {.arena = arena};
    for (const char *at = strchr(cell, '\\'); at; at = strchr(at, '\\')) {
        if (!take_tex_mark(&at, &ignored)) {
            at++;
            if (is_ascii_letter(*at) || (*at == '(' && strstr(at, "\\)"))) {
                return true;
            }
        }
    }
    return false;
}

static const char *without_markup(Arena *arena, const char *cell, bool keep_tex) {
    Buffer out = {.arena = arena};
    put_text(&out, "");
    const char *bold = strstr(cell, "**");
    const bool has_bold = bold && strstr(bold + 2, "**");
    const bool has_maths = strchr(cell, '$') != strrchr(cell, '$') && !keep_tex;
    const bool has_code = strchr(cell, '`') != strrchr(cell, '`');
    const char *escaped = keep_tex ? "*|" : "\\`*_{}[]()<>#+-.!|&$~";
    for (const char *at = cell; *at;) {
        if (at[0] == '\\' && at[1] != '\0' && strchr(escaped, at[1])) {
            put_char(&out, at[1]);
            at += 2;
        } else if (has_bold && text_starts_with(at, "**")) {
            at += 2;
        } else if ((*at == '$' && has_maths) || (*at == '`' && has_code)) {
            at++;
        } else if (!take_tex_mark(&at, &out) && !take_tag(&at, cell, &out) &&
                   !take_entity(&at, &out)) {
            put_char(&out, *at++);
        }
    }
    return trim(out.data);
}

static const char *shown_text(Arena *arena, char *cell) {
    enum { LONGEST_MARKED_UP = 4096 };
    if (!strpbrk(cell, "\\*$`&<") || strlen(cell) > LONGEST_MARKED_UP) {
        return trim(cell);
    }
    if (needs_tex(arena, cell)) {
        const PlainTex plain = tex_to_plain(arena, without_markup(arena, cell, true), TEX_TEXT);
        if (!plain.unknown) {
            return unwrapped(arena, plain.text);
        }
    }
    return without_markup(arena, cell, false);
}

void split_markdown_line(CellTable *table, char *line) {
    line = trim(line);
    if (!strchr(line, '|')) {
        return;
    }
    for (char *cell = line + (*line == '|'); *cell;) {
        size_t size = 0;
        while (cell[size] != '\0' && cell[size] != '|') {
            size += cell[size] == '\\' && cell[size + 1] != '\0' ? 2 : 1;
        }
        char *next = cell + size + (cell[size] == '|');
        cell[size] = '\0';
        PUSH(table->arena, table->cells, shown_text(table->arena, cell));
        cell = next;
    }
}
