#include "syntax/symbols.h"

#include "base/utf8.h"
#include "syntax/label_ranges.h"

#include <string.h>
#include <utf8proc.h>

enum { WIDEST_LETTER_RANGE = 64, WIDEST_QUOTED_RANGE = 256 };

bool spells_lambda(const char *item) {
    return is_one_of(item, "λ|Λ|𝜆|lambda|\\lambda|$\\lambda$|$lambda$|$λ$|<lambda>");
}

bool spells_epsilon(const char *item) {
    return spells_lambda(item) ||
           is_one_of(
               item,
               "|ε|Ε|ϵ|ɛ|𝜀|𝜖|&epsilon;|eps|epsilon|<eps>|<epsilon>|\\e|\\epsilon|\\varepsilon|"
               "$ε$|$\\e$|$\\epsilon$|$\\varepsilon$");
}

bool spells_every_symbol(const char *item) {
    return is_one_of(item, "Σ|∑") || text_equal(item, "\\Sigma") || text_equal(item, "$\\Sigma$");
}

bool is_ellipsis(const char *item) {
    return is_one_of(item, "..|...|…");
}

static void push_characters(Arena *arena, uint32_t first, uint32_t last, Strings *symbols) {
    for (uint32_t point = first; point <= last; point++) {
        if (utf8proc_codepoint_valid((utf8proc_int32_t)point)) {
            Buffer symbol = {.arena = arena};
            put_codepoint(&symbol, point);
            PUSH(arena, *symbols, symbol.data);
        }
    }
}

/* One character, bare or in quotes. */
static uint32_t take_range_end(const char **at, bool *in_quotes) {
    *at += strspn(*at, " ");
    const char *inside = *at + (**at == '\'');
    const uint32_t point = utf8_next(&inside);
    *in_quotes = **at == '\'' && *inside == '\'';
    if (!*in_quotes) {
        return utf8_next(at);
    }
    *at = inside + 1;
    return point;
}

static bool are_alike(uint32_t first, uint32_t last) {
    return (is_digit(first) || is_letter(first)) && last - first < WIDEST_LETTER_RANGE &&
           utf8proc_category((utf8proc_int32_t)first) == utf8proc_category((utf8proc_int32_t)last);
}

static bool take_range(Arena *arena, const char **text, Strings *symbols) {
    const char *at = *text;
    bool first_quoted = false;
    bool last_quoted = false;
    const uint32_t first = take_range_end(&at, &first_quoted);
    if (!take_range_sign(&at)) {
        return false;
    }
    const uint32_t last = take_range_end(&at, &last_quoted);
    const bool sensible =
        first_quoted && last_quoted ? last - first < WIDEST_QUOTED_RANGE : are_alike(first, last);
    if (first == 0 || last <= first || !sensible) {
        return false;
    }
    push_characters(arena, first, last, symbols);
    *text = at;
    return true;
}

/* Three small letters in a row: [non-empty] is a word, [a-zA-Z] not. */
static bool reads_as_words(const char *item) {
    size_t run = 0;
    for (const char *at = item; *at && run < 3; at++) {
        run = *at >= 'a' && *at <= 'z' ? run + 1 : 0;
    }
    return run == 3;
}

bool expand_range(Arena *arena, const char *item, Strings *symbols) {
    const size_t before = symbols->count;
    const bool in_brackets = item[0] == '[' && item[1] != '^' && text_ends_with(item, "]");
    const char *at = in_brackets ? text_slice(arena, item + 1, strlen(item) - 2) : item;
    bool has_range = false;
    while (*at) {
        if (take_range(arena, &at, symbols)) {
            has_range = true;
        } else if (!in_brackets) {
            break;
        } else if (*at == ' ' || *at == ',') {
            at++;
        } else {
            at += at[0] == '\\' && at[1] != '\0';
            const uint32_t point = utf8_next(&at);
            push_characters(arena, point, point, symbols);
        }
    }
    const bool whole = has_range && *at == '\0' && !(in_brackets && reads_as_words(item));
    symbols->count = whole ? symbols->count : before;
    return whole;
}

/* [a-c][x-z], taken as the symbols of either class. */
static bool expand_classes(Arena *arena, const char *item, Strings *symbols) {
    const size_t before = symbols->count;
    bool fits = *item == '[' && strstr(item, "][") && text_ends_with(item, "]");
    while (fits && *item) {
        const char *end = strstr(item, "][");
        const size_t size = end ? (size_t)(end - item) + 1 : strlen(item);
        const char *class = text_slice(arena, item, size);
        const char *inside = text_slice(arena, item + 1, size - 2);
        if (utf8_is_one_character(inside)) {
            PUSH(arena, *symbols, inside);
        } else {
            fits =
                expand_number_range(arena, class, symbols) || expand_range(arena, class, symbols);
        }
        item += size;
    }
    symbols->count = fits ? symbols->count : before;
    return fits;
}

bool expand_label_range(Arena *arena, const char *item, Strings *symbols) {
    return expand_number_range(arena, item, symbols) ||
           expand_escaped_range(arena, item, symbols) || expand_classes(arena, item, symbols);
}
