#include "read/table/separator.h"

#include "syntax/lists.h"

#include <string.h>

enum { SAMPLED_LINES = 200, SAMPLED_BYTES = 1 << 16 };

/* In order of precedence: a cell can hold the later ones, as in "B,C". A space is a wide gap. */
static const char SEPARATORS[] = "|\t; ,";

/* Blanks beside another separator are only padding. */
static bool parts_cells(const char *line, const char *at) {
    if (*at != ' ' && *at != '\t') {
        return true;
    }
    const char *after = at + strspn(at, " \t");
    const char *before = at;
    while (before > line && strchr(" \t", before[-1])) {
        before--;
    }
    if ((before > line && strchr(",;|", before[-1])) || (*after && strchr(",;|", *after))) {
        return false;
    }
    if (*at == '\t') {
        return (before > line && *after) || !strpbrk(line, ",;|");
    }
    return at[1] == ' ' && before > line && *after;
}

static bool has_separator(const char *line, const bool *enclosed, char separator) {
    for (const char *at = strchr(line, separator); at; at = strchr(at, separator)) {
        if (!enclosed[at - line] && parts_cells(line, at)) {
            return true;
        }
        at += strspn(at, (const char[]){separator, '\0'});
    }
    return false;
}

char choose_separator(Arena *arena, const char *text) {
    size_t votes[sizeof SEPARATORS - 1] = {0};
    size_t lines = 0;
    for (; *text && lines < SAMPLED_LINES; text += strspn(text, "\n")) {
        const size_t size = strcspn(text, "\n");
        const char *line = text_slice(arena, text, size < SAMPLED_BYTES ? size : SAMPLED_BYTES);
        text += size;
        if (is_rule_line(line) && strchr(line, '|')) {
            return '|';
        }
        const bool *enclosed = enclosed_bytes(arena, line);
        for (size_t i = 0; i < COUNT_OF(votes); i++) {
            votes[i] += has_separator(line, enclosed, SEPARATORS[i]);
        }
        lines += line[strspn(line, " ")] != '\0';
    }
    size_t best = 0;
    for (size_t i = 1; i < COUNT_OF(votes); i++) {
        best = votes[i] > votes[best] ? i : best;
    }
    return (char)(votes[best] >= 2 && votes[best] * 4 > lines ? SEPARATORS[best] : ' ');
}

/* Of a line that has one bar. Items that a comma or a slash joins count as one. */
static size_t words_after_bar(Arena *arena, const char *bar) {
    const Strings words = split_list(arena, bar + 1, " \t");
    size_t count = 0;
    for (size_t i = 0; i < words.count; i++) {
        const char *word = words.items[i];
        count += *word != '/' && !text_ends_with(word, ",") && !text_ends_with(word, "/");
    }
    return count;
}

bool has_bar_after_names(Arena *arena, const char *text) {
    size_t lines = 0;
    size_t lines_of_words = 0;
    for (size_t seen = 0; *text && seen < SAMPLED_LINES; text += strspn(text, "\n"), seen++) {
        const size_t size = strcspn(text, "\n");
        const char *line = text_slice(arena, text, size < SAMPLED_BYTES ? size : SAMPLED_BYTES);
        const char *bar = is_rule_line(line) ? NULL : find_outside(arena, line, "|");
        text += size;
        if (bar && strchr(bar + 1, '|')) {
            return false;
        }
        lines += bar != NULL;
        lines_of_words += bar && words_after_bar(arena, bar) > 1;
    }
    return lines > 1 && lines_of_words == lines;
}
