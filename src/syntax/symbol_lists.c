#include "syntax/symbol_lists.h"

#include "base/utf8.h"
#include "syntax/ellipses.h"
#include "syntax/lists.h"
#include "syntax/symbols.h"

#include <string.h>

static Strings items_of(Arena *arena, const char *list) {
    return fill_ellipses(arena, split_list(arena, list, ",\n"), &(bool){false});
}

static void add_item(Arena *arena, const char *item, bool as_label, Strings *symbols) {
    if (!(as_label && expand_label_range(arena, item, symbols)) &&
        !expand_range(arena, item, symbols)) {
        PUSH(arena, *symbols, unquoted(arena, item));
    }
}

static Strings alphabet_in(Arena *arena, const char *list, bool as_labels, const Names *whole) {
    const Strings items = items_of(arena, list);
    Strings symbols = {0};
    for (size_t i = 0; i < items.count; i++) {
        const char *item = items.items[i];
        if (!spells_epsilon(item) && *unquoted(arena, item)) {
            add_item(arena, item, as_labels && !(whole && names_find(whole, item) != NONE),
                     &symbols);
        }
    }
    return symbols;
}

Strings read_symbol_list(Arena *arena, const char *list) {
    return alphabet_in(arena, list, false, NULL);
}

Strings read_alphabet(Arena *arena, const char *list, const Names *whole) {
    return alphabet_in(arena, list, true, whole);
}

Strings listed_symbols(Arena *arena, const char *list) {
    const Strings items = items_of(arena, list);
    Strings symbols = {0};
    for (size_t i = 0; i < items.count; i++) {
        add_item(arena, items.items[i], true, &symbols);
    }
    return symbols;
}

Strings symbols_of_class(Arena *arena, const char *members) {
    Strings symbols = {0};
    if (expand_range(arena, text_format(arena, "[%s]", members), &symbols)) {
        return symbols;
    }
    if (*members && strchr(members + 1, ',') && !text_ends_with(members, ",")) {
        return listed_symbols(arena, members);
    }
    for (const char *at = members; *at;) {
        const char *start = at;
        const bool is_escape = at[0] == '\\' && at[1] != '\0';
        at += is_escape;
        const uint32_t point = utf8_next(&at);
        start += is_escape && !is_letter(point);
        PUSH(arena, symbols, text_slice(arena, start, (size_t)(at - start)));
    }
    return symbols;
}

const char *class_without_bars(Arena *arena, const char *item) {
    if (*item != '[' || !text_ends_with(item, "]") || !strchr(item, '|')) {
        return NULL;
    }
    char *copy = text_copy(arena, item);
    for (const char *at = item + 1 + (item[1] == '^'); at[1] != '\0';) {
        const char *here = at;
        const uint32_t point = utf8_next(&at);
        if (point == '|' && !strchr("[^|-", here[-1]) && !strchr("]|-", *at)) {
            copy[here - item] = ',';
        } else if (!is_letter(point) && !is_digit(point) &&
                   (point > '~' || !strchr("-_ ", *here))) {
            return NULL;
        }
    }
    return copy;
}
