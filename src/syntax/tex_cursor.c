#include "syntax/tex_cursor.h"

#include "base/utf8.h"
#include "syntax/lists.h"

#include <string.h>

TexCursor tex_cursor(Arena *arena, const char *text, size_t line) {
    return (TexCursor){.arena = arena, .at = text, .counted = text, .line = line};
}

size_t tex_line(TexCursor *cursor) {
    for (; cursor->counted < cursor->at; cursor->counted++) {
        cursor->line += *cursor->counted == '\n' || *cursor->counted == SILENT_LINE_END;
    }
    return cursor->line;
}

bool is_tex_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static const char *after_blanks(const TexCursor *cursor) {
    return cursor->at + strspn(cursor->at, TEX_BLANKS);
}

void tex_skip_blanks(TexCursor *cursor) {
    cursor->at = after_blanks(cursor);
}

bool tex_take(TexCursor *cursor, const char *literal) {
    const char *at = after_blanks(cursor);
    if (!text_starts_with(at, literal)) {
        return false;
    }
    cursor->at = at + strlen(literal);
    return true;
}

TexWord tex_take_command(TexCursor *cursor) {
    TexWord word = {""};
    const char *start = after_blanks(cursor);
    if (*start != '\\') {
        return word;
    }
    const char *end = start + 1;
    while (is_tex_letter(*end)) {
        end++;
    }
    if (end == start + 1) {
        utf8_next(&end);
    }
    const size_t size = (size_t)(end - start);
    memcpy(word.name, start, size < sizeof word.name ? size : sizeof word.name - 1);
    cursor->at = end;
    return word;
}

const char *tex_find(const char *text, const char *characters) {
    size_t depth = 0;
    for (; *text && (depth > 0 || !strchr(characters, *text)); text++) {
        if (*text == '\\' && text[1] != '\0') {
            text++;
        } else if (*text == '{') {
            depth++;
        } else if (*text == '}' && depth > 0) {
            depth--;
        }
    }
    return text;
}

/* Parentheses nest, as in ($(p)+(1,0)$), but TeX ends an option at the first bracket. */
static const char *find_closer(const char *inside, char closer) {
    if (closer != ')') {
        return tex_find(inside, (const char[]){closer, '\0'});
    }
    const char *at = tex_find(inside, "()");
    for (size_t depth = 0; *at == '(' || (*at == ')' && depth > 0); at = tex_find(at + 1, "()")) {
        depth = *at == '(' ? depth + 1 : depth - 1;
    }
    return at;
}

const char *tex_take_enclosed(TexCursor *cursor, const char pair[2]) {
    if (*after_blanks(cursor) != pair[0]) {
        return NULL;
    }
    const char *inside = cursor->at = after_blanks(cursor) + 1;
    const char *end = find_closer(inside, pair[1]);
    if (*end == '\0') {
        cursor->unclosed_line = tex_line(cursor);
    }
    cursor->at = end + (*end != '\0');
    return text_slice(cursor->arena, inside, (size_t)(end - inside));
}

const char *tex_take_argument(TexCursor *cursor) {
    const char *group = tex_take_enclosed(cursor, "{}");
    if (group) {
        return group;
    }
    tex_skip_blanks(cursor);
    const char *start = cursor->at;
    if (*tex_take_command(cursor).name == '\0' && *start != '}') {
        utf8_next(&cursor->at);
    }
    return text_slice(cursor->arena, start, (size_t)(cursor->at - start));
}

const char *tex_take_maths(TexCursor *cursor) {
    static const char *const fences[][2] = {{"$$", "$$"}, {"$", "$"}, {"\\(", "\\)"}};
    for (size_t i = 0; i < COUNT_OF(fences); i++) {
        if (!text_starts_with(cursor->at, fences[i][0])) {
            continue;
        }
        const char *inside = cursor->at + strlen(fences[i][0]);
        const char *end = inside;
        while (*end && !text_starts_with(end, fences[i][1])) {
            end += *end == '\\' && end[1] != '\0' ? 2 : 1;
        }
        if (*end == '\0') {
            return NULL;
        }
        cursor->at = end + strlen(fences[i][1]);
        return text_slice(cursor->arena, inside, (size_t)(end - inside));
    }
    return NULL;
}

const char *tex_skip_environment(TexCursor *cursor, const char *name) {
    const size_t line = tex_line(cursor);
    size_t depth = 1;
    for (;;) {
        const char *start = cursor->at += strcspn(cursor->at, "\\");
        if (*start == '\0') {
            cursor->unclosed_line = line;
            return start;
        }
        const TexWord word = tex_take_command(cursor);
        if (is_command(word, "begin|end") && tex_take(cursor, "{") && tex_take(cursor, name) &&
            tex_take(cursor, "}")) {
            depth = is_command(word, "begin") ? depth + 1 : depth - 1;
        }
        if (depth == 0) {
            return start;
        }
    }
}

const char *tex_tidy(Arena *arena, const char *text, size_t size) {
    char *tidy = text_slice(arena, text, size);
    char *to = tidy;
    for (const char *from = tidy; *from; from++) {
        if (!strchr(TEX_BLANKS, *from)) {
            *to++ = *from;
        } else if (*from != SILENT_LINE_END && to > tidy && to[-1] != ' ') {
            *to++ = ' ';
        }
    }
    to -= to > tidy && to[-1] == ' ';
    *to = '\0';
    if (*tidy == '{' && tex_find(tidy + 1, "}") == to - 1) {
        to[-1] = '\0';
        return trim(tidy + 1);
    }
    return tidy;
}

bool is_command(TexWord word, const char *list) {
    const size_t size = *word.name ? strlen(word.name + 1) : 0;
    while (size > 0 && *list) {
        const size_t length = strcspn(list, "|");
        if (length == size && memcmp(list, word.name + 1, size) == 0) {
            return true;
        }
        list += length + (list[length] == '|');
    }
    return false;
}

TexOption tex_take_option(Arena *arena, const char **list) {
    const char *equals = tex_find(*list, ",=");
    const char *end = *equals == '=' ? tex_find(equals, ",") : equals;
    TexOption option = {.key = tex_tidy(arena, *list, (size_t)(equals - *list))};
    if (end > equals) {
        option.value = tex_tidy(arena, equals + 1, (size_t)(end - equals - 1));
    }
    *list = end + (*end == ',');
    return option;
}
