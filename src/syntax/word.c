#include "syntax/word.h"

#include "base/utf8.h"
#include "syntax/lists.h"

static bool is_symbol(const Automaton *automaton, const char *text) {
    return names_find(&automaton->symbols, text) != NONE;
}

/* A symbol may itself hold spaces, so each part between commas is first tried whole. */
static Strings split_long_symbols(Arena *arena, const Automaton *automaton, const char *text) {
    Strings word = {0};
    const Strings parts = split_list(arena, text, ",");
    for (size_t i = 0; i < parts.count; i++) {
        const Strings items =
            split_list(arena, parts.items[i], is_symbol(automaton, parts.items[i]) ? "" : " ");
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
