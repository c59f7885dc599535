#include "syntax/word.h"

#include "base/utf8.h"
#include "syntax/lists.h"

static bool is_symbol(const Automaton *automaton, const char *text) {
    return names_find(&automaton->symbols, text) != NONE;
}

/* For each item, how many from it on make the first symbol of a reading of all the rest; 0 if there
 * is none. The fewest will do. */
static const uint32_t *symbol_lengths(Arena *arena, const Automaton *automaton,
                                      const Strings *items) {
    enum { MOST_WORDS_IN_SYMBOL = 32 };
    uint32_t *lengths = NEW(arena, uint32_t, items->count + 1);
    Buffer symbol = {.arena = arena};
    lengths[items->count] = 1;
    for (size_t first = items->count; first-- > 0;) {
        symbol.size = 0;
        for (uint32_t count = 1;
             count <= MOST_WORDS_IN_SYMBOL && first + count <= items->count && lengths[first] == 0;
             count++) {
            put_format(&symbol, "%s%s", count > 1 ? " " : "", items->items[first + count - 1]);
            lengths[first] =
                lengths[first + count] > 0 && is_symbol(automaton, symbol.data) ? count : 0;
        }
    }
    return lengths;
}

/* We print a word with spaces between its symbols, even if those hold spaces themselves. */
static Strings with_symbols_joined(Arena *arena, const Automaton *automaton, Strings items) {
    const uint32_t *lengths = symbol_lengths(arena, automaton, &items);
    Strings word = {0};
    for (size_t first = 0; lengths[0] > 0 && first < items.count; first += lengths[first]) {
        const char *symbol = items.items[first];
        for (uint32_t i = 1; i < lengths[first]; i++) {
            symbol = text_format(arena, "%s %s", symbol, items.items[first + i]);
        }
        PUSH(arena, word, symbol);
    }
    return lengths[0] > 0 ? word : items;
}

/* A symbol may itself hold spaces, so each part between commas is first tried whole. */
static Strings split_long_symbols(Arena *arena, const Automaton *automaton, const char *text) {
    Strings word = {0};
    const Strings parts = split_list(arena, text, ",");
    for (size_t i = 0; i < parts.count; i++) {
        const Strings items = with_symbols_joined(
            arena, automaton,
            split_list(arena, parts.items[i], is_symbol(automaton, parts.items[i]) ? "" : " "));
        for (size_t j = 0; j < items.count; j++) {
            const char *item = items.items[j];
            PUSH(arena, word, is_symbol(automaton, item) ? item : unquoted(arena, item));
        }
    }
    return word;
}

Strings read_word(Arena *arena, const Automaton *automaton, const char *text) {
    Strings word = {0};
    if (is_symbol(automaton, text)) {
        PUSH(arena, word, text);
    } else if (!names_are_characters(&automaton->symbols) && !is_one_of(text, "ε|λ")) {
        word = split_long_symbols(arena, automaton, text);
    } else if (!is_one_of(text, "ε|λ")) {
        for (const char *start = text; utf8_next(&text); start = text) {
            PUSH(arena, word, text_slice(arena, start, (size_t)(text - start)));
        }
    }
    return word;
}
