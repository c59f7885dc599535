#include "explain/names/letters.h"

enum { LETTER_COUNT = 26 };

/* With an empty prefix, letters. Stops at the first name that is taken. */
static Names names_with_prefix(Arena *arena, const char *prefix, uint32_t count,
                               const Names *taken) {
    Names names = {.arena = arena};
    for (uint32_t i = 0; i < count; i++) {
        const char *name = *prefix ? text_format(arena, "%s%u", prefix, i + 1)
                                   : text_format(arena, "%c", 'A' + (int)i);
        if (names_find(taken, name) != NONE) {
            break;
        }
        names_add(&names, name);
    }
    return names;
}

Names letter_names(Arena *arena, uint32_t count, const Names *taken) {
    static const char *const prefixes[] = {"", "S", "T", "U"};
    for (size_t i = count <= LETTER_COUNT ? 0 : 1; i < COUNT_OF(prefixes); i++) {
        const Names names = names_with_prefix(arena, prefixes[i], count, taken);
        if (names.count == count) {
            return names;
        }
    }
    Names names = {.arena = arena};
    for (uint32_t n = 1; names.count < count; n++) {
        const char *name = text_format(arena, "V%u", n);
        if (names_find(taken, name) == NONE) {
            names_add(&names, name);
        }
    }
    return names;
}

const Automaton *with_letter_names(Arena *arena, const Automaton *automaton,
                                   const Automaton *source) {
    Names taken = {.arena = arena};
    names_add_all(&taken, &source->states);
    names_add_all(&taken, &source->symbols);
    Automaton *shown = arena_copy(arena, automaton, 1, sizeof *automaton);
    shown->states = letter_names(arena, state_count(automaton), &taken);
    return shown;
}
