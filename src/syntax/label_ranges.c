#include "syntax/label_ranges.h"

#include "base/utf8.h"

#include <stdlib.h>
#include <string.h>

static const char DIGITS[] = "0123456789";
static const char LETTERS[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_";

typedef struct {
    const char *prefix; /* the letters before each number */
    size_t prefix_size;
    long first, last;
} Range;

bool take_range_sign(const char **at) {
    static const char *const signs[] = {"...", "..", "…", "-", "–"};
    *at += strspn(*at, " ");
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        if (text_starts_with(*at, signs[i])) {
            *at += strlen(signs[i]);
            return true;
        }
    }
    return false;
}

/* One with a leading zero, such as 01, is a word of bits and no number. */
static bool take_integer(const char **at, long *number) {
    enum { MOST_DIGITS = 9 };
    const char *digits = *at + (**at == '-');
    const size_t count = strspn(digits, DIGITS);
    if (count == 0 || count > MOST_DIGITS || (count > 1 && *digits == '0')) {
        return false;
    }
    *number = strtol(*at, NULL, 10);
    *at = digits + count;
    return true;
}

static bool parse_number_range(const char *item, Range *range) {
    const bool in_brackets = *item == '[';
    const char *at = item + in_brackets;
    *range = (Range){.prefix = at, .prefix_size = in_brackets ? 0 : strspn(at, LETTERS)};
    at += range->prefix_size;
    if (!take_integer(&at, &range->first)) {
        return false;
    }
    /* A hyphen also joins two names, as in s1-s2. */
    const bool hyphen = at[strspn(at, " ")] == '-';
    if (!take_range_sign(&at) || (range->prefix_size > 0 && (hyphen || range->first < 0))) {
        return false;
    }
    at += strspn(at, " ");
    if (strncmp(at, range->prefix, range->prefix_size) != 0) {
        return false;
    }
    at += range->prefix_size;
    return take_integer(&at, &range->last) && text_equal(at, in_brackets ? "]" : "") &&
           range->first < range->last;
}

static bool take_character(const char **at, long *point, bool *escaped) {
    enum { HEX_DIGITS = 4 };
    if (text_starts_with(*at, "\\u") && strspn(*at + 2, "0123456789abcdefABCDEF") >= HEX_DIGITS) {
        char digits[HEX_DIGITS + 1] = {0};
        memcpy(digits, *at + 2, HEX_DIGITS);
        *point = strtol(digits, NULL, 16);
        *at += 2 + HEX_DIGITS;
        *escaped = true;
        return true;
    }
    *point = (long)utf8_next(at);
    return *point != 0;
}

static bool parse_escaped_range(const char *item, Range *range) {
    bool escaped = false;
    *range = (Range){0};
    if (!take_character(&item, &range->first, &escaped)) {
        return false;
    }
    range->last = range->first;
    if (*item && (!take_range_sign(&item) || !take_character(&item, &range->last, &escaped))) {
        return false;
    }
    return escaped && *item == '\0' && range->first <= range->last;
}

static bool is_narrow(Range range) {
    return range.last - range.first < WIDEST_RANGE;
}

bool expand_number_range(Arena *arena, const char *item, Strings *symbols) {
    Range range;
    if (!parse_number_range(item, &range) || !is_narrow(range)) {
        return false;
    }
    for (long number = range.first; number <= range.last; number++) {
        PUSH(arena, *symbols,
             text_format(arena, "%.*s%ld", (int)range.prefix_size, range.prefix, number));
    }
    return true;
}

bool expand_escaped_range(Arena *arena, const char *item, Strings *symbols) {
    enum { FIRST_SURROGATE = 0xD800, LAST_SURROGATE = 0xDFFF };
    Range range;
    if (!parse_escaped_range(item, &range) || !is_narrow(range)) {
        return false;
    }
    for (long point = range.first; point <= range.last; point++) {
        Buffer symbol = {.arena = arena};
        /* No name can hold these, so they keep their escapes. */
        if (point == 0 || (point >= FIRST_SURROGATE && point <= LAST_SURROGATE)) {
            put_format(&symbol, "\\u%04lx", point);
        } else {
            put_codepoint(&symbol, (uint32_t)point);
        }
        PUSH(arena, *symbols, utf8_composed(arena, symbol.data));
    }
    return true;
}

bool is_too_wide_range(const char *item) {
    Range range;
    return (parse_number_range(item, &range) || parse_escaped_range(item, &range)) &&
           !is_narrow(range);
}

bool is_drawn_range(const char *item) {
    Range range;
    return strstr(item, "–") && parse_number_range(item, &range);
}
