#include "read/diagram/code_lines.h"

#include "base/utf8.h"
#include "syntax/symbol_lists.h"
#include "syntax/symbols.h"

#include <string.h>

#define SMALL_LETTERS "abcdefghijklmnopqrstuvwxyz"
#define CAPITALS "ABCDEFGHIJKLMNOPQRSTUVWXYZ"

static const char *after_word(const char *text) {
    for (const char *next = text;; text = next) {
        const uint32_t point = utf8_next(&next);
        if (!is_letter(point) && !is_digit(point) && point != '_') {
            return text;
        }
    }
}

/* After x, door.lock, p->next or Log::put; `text` itself if it begins with no name. */
static const char *after_name(const char *text) {
    const char *end = is_digit((unsigned char)*text) ? text : after_word(text);
    while (end > text) {
        const bool is_double = text_starts_with(end, "->") || text_starts_with(end, "::");
        const char *member = end + (is_double ? 2 : *end == '.');
        if (after_word(member) == member) {
            break;
        }
        end = after_word(member);
    }
    return end;
}

/* ACK(V,1) is rather a message with its fields. */
static bool is_call(const char *line) {
    const char *rest = after_name(line);
    const bool is_message = line + strcspn(line, SMALL_LETTERS) >= rest;
    return rest > line && (is_one_of(rest, "()| ()") ||
                           (*rest == '(' && text_ends_with(rest, ")") && !is_message));
}

static bool is_assignment(const char *line) {
    static const char *const signs[] = {"=", ":=", "+=", "-=", "*=", "|=", "&=", "<-", "←", "≔"};
    const char *rest = after_name(line);
    if (rest == line) {
        return false;
    }
    rest += *rest == '[' && strchr(rest, ']') ? strcspn(rest, "]") + 1 : 0;
    rest += strspn(rest, " ");
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        if (text_starts_with(rest, signs[i])) {
            const char next = rest[strlen(signs[i])];
            return next != '\0' && next != '=' && next != '>';
        }
    }
    return false;
}

static bool is_increment(const char *line) {
    if (text_starts_with(line, "++")) {
        return line[2] != '\0' && *after_name(line + 2) == '\0';
    }
    const char *rest = after_name(line);
    return rest > line && is_one_of(rest, "++|--") && !text_equal(line, "C++");
}

/* A semicolon that stands apart is a symbol, and that of &amp; ends an entity. */
static bool ends_statement(const char *line) {
    return text_ends_with(line, ";") && *line != '&' && !text_ends_with(line, " ;") &&
           strpbrk(line, SMALL_LETTERS CAPITALS);
}

bool is_state_action(Arena *arena, const char *line) {
    const char *rest = after_word(line);
    return rest[strspn(rest, " ")] == '/' &&
           is_one_of(text_slice(arena, line, (size_t)(rest - line)), "entry|exit|do");
}

static bool has_word(const char *text) {
    for (; *text; text++) {
        if (strspn(text, SMALL_LETTERS) > 1 || strspn(text, CAPITALS) > 1) {
            return true;
        }
    }
    return false;
}

/* [ready] and [n > 0], but not the classes [a-z], [^ab], [eE] and [<=>]. */
static bool is_guard(Arena *arena, const char *line) {
    if (*line != '[' || line[1] == '^' || !text_ends_with(line, "]")) {
        return false;
    }
    const char *operand = line + 1 + strspn(line + 1, " !");
    const bool tests = after_name(operand) > operand && strpbrk(line, "<=>!");
    return tests || (has_word(line) && !class_without_bars(arena, line) &&
                     !expand_label_range(arena, line, &(Strings){0}));
}

bool looks_like_statement(Arena *arena, const char *line) {
    return is_call(line) || is_assignment(line) || is_increment(line) || ends_statement(line) ||
           is_guard(arena, line);
}

bool are_alternatives(const Strings *lines) {
    const char *first = lines->items[0];
    const size_t size = (size_t)(after_name(first) - first);
    for (size_t i = 0; i < lines->count; i++) {
        const char *line = lines->items[i];
        if (strncmp(line, first, size) != 0 || after_name(line) != line + size ||
            ends_statement(line)) {
            return false;
        }
    }
    return size > 0;
}
