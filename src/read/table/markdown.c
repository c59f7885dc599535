#include "read/table/markdown.h"

#include "base/utf8.h"
#include "read/entities.h"
#include "syntax/lists.h"
#include "syntax/tex_commands.h"
#include "syntax/tex_cursor.h"

#include <string.h>
#include <strings.h>

typedef struct {
    CellTable *table;
    size_t line;
    const char *cell;
    TexCursor in;
    Buffer out;
    LIST(size_t) openers; /* the places in `out` of the * and _ that may begin an emphasis */
} Inline;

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

/* Authors escape what Markdown would take from their mathematics, and GitHub allows $`q`$. */
static const char *without_escapes(Arena *arena, const char *maths) {
    Buffer tex = {.arena = arena};
    for (; *maths; maths++) {
        const bool doubles =
            maths[0] == '\\' && maths[1] == '\\' && maths[2] && strchr("{}", maths[2]);
        const bool protects = maths[0] == '\\' && maths[1] && strchr("*|_", maths[1]);
        put_bytes(&tex, maths, !doubles && !protects && *maths != '`');
    }
    return buffer_text(&tex);
}

/* A command counts without dollars too, with the group or the blanks after it. */
static bool take_tex(Inline *text) {
    TexCursor after = text->in;
    const char *tex = tex_take_maths(&after);
    if (!tex && *after.at == '\\' && is_tex_letter(after.at[1])) {
        const TexWord word = tex_take_command(&after);
        const char *group = *after.at == '{' ? tex_take_argument(&after) : "";
        after.at += *group ? 0 : strspn(after.at, " ");
        const bool known = tex_command(word.name + 1, strlen(word.name + 1)).kind != TEX_UNKNOWN;
        tex = known ? text_format(after.arena, "%s{%s}", word.name, group) : NULL;
    }
    if (!tex || !tex[strspn(tex, " ")]) {
        return false;
    }
    text->in = after;
    put_text(&text->out,
             plain_of_tex(text->table, without_escapes(after.arena, tex), TEX_MATHS, text->line));
    return true;
}

static bool take_code(Inline *text) {
    const size_t ticks = strspn(text->in.at, "`");
    const char *code = text->in.at + ticks;
    const char *end =
        ticks > 0 ? strstr(code, text_slice(text->in.arena, text->in.at, ticks)) : NULL;
    if (!end) {
        return false;
    }
    for (; code < end; code++) {
        put_bytes(&text->out, code, !text_starts_with(code, "\\|"));
    }
    text->in.at = end + ticks;
    return true;
}

typedef enum { BESIDE_BLANK, BESIDE_SIGN, BESIDE_WORD } Neighbour;

static Neighbour neighbour_at(const char *at) {
    const uint32_t point = utf8_next(&at);
    if (point == 0 || is_blank(point)) {
        return BESIDE_BLANK;
    }
    return is_letter(point) || is_digit(point) ? BESIDE_WORD : BESIDE_SIGN;
}

static Neighbour neighbour_before(const char *cell, const char *at) {
    while (at > cell && (*--at & 0xC0) == 0x80) {
    }
    return neighbour_at(at);
}

static bool close_emphasis(Inline *text, char mark) {
    Buffer *out = &text->out;
    for (size_t i = text->openers.count; i-- > 0;) {
        const size_t at = text->openers.items[i];
        if (out->data[at] == mark) {
            memmove(out->data + at, out->data + at + 1, out->size - at);
            out->size--;
            text->openers.count = i;
            return true;
        }
    }
    return false;
}

/* As in CommonMark, a run of marks leans towards the more solid of its neighbours. A mark without a
 * partner stays, as the star of an accepting state does. */
static bool take_emphasis(Inline *text) {
    const char mark = *text->in.at;
    if (mark != '*' && mark != '_') {
        return false;
    }
    size_t count = strspn(text->in.at, (const char[]){mark, '\0'});
    const Neighbour left =
        text->in.at == text->cell ? BESIDE_BLANK : neighbour_before(text->cell, text->in.at);
    const Neighbour right = neighbour_at(text->in.at += count);
    const bool leans_both_ways =
        left == right && (left == BESIDE_SIGN || (left == BESIDE_WORD && mark == '*'));
    while (count > 0 && (left > right || leans_both_ways) && close_emphasis(text, mark)) {
        count--;
    }
    for (; count > 0; count--) {
        if (right > left || leans_both_ways) {
            PUSH(text->in.arena, text->openers, text->out.size);
        }
        put_char(&text->out, mark);
    }
    return true;
}

static void take_character(Inline *text) {
    const char *at = text->in.at;
    at += at[0] == '\\' && at[1] != '\0' && strchr("\\`*_{}[]()<>#+-.!|&$~", at[1]);
    put_char(&text->out, *at);
    text->in.at = at + 1;
}

static const char *shown_text(CellTable *table, char *cell, size_t line) {
    enum { LONGEST_MARKED_UP = 4096 };
    cell = trim(cell);
    if (!strpbrk(cell, "\\*_$`&<") || strlen(cell) > LONGEST_MARKED_UP) {
        return cell;
    }
    Inline text = {table, line, cell, tex_cursor(table->arena, cell, line),
                   .out = {.arena = table->arena}};
    put_text(&text.out, "");
    while (*text.in.at) {
        if (!take_tex(&text) && !take_code(&text) && !take_emphasis(&text) &&
            !take_tag(&text.in.at, cell, &text.out) && !take_entity(&text.in.at, &text.out)) {
            take_character(&text);
        }
    }
    return trim(with_plain_blanks(table->arena, text.out.data));
}

void split_markdown_line(CellTable *table, char *text, size_t line) {
    text = trim(text);
    if (!strchr(text, '|')) {
        return;
    }
    for (char *cell = text + (*text == '|'); *cell;) {
        size_t size = 0;
        while (cell[size] != '\0' && cell[size] != '|') {
            size += cell[size] == '\\' && cell[size + 1] != '\0' ? 2 : 1;
        }
        char *next = cell + size + (cell[size] == '|');
        cell[size] = '\0';
        PUSH(table->arena, table->cells, shown_text(table, cell, line));
        cell = next;
    }
}
