#include "syntax/bit_patterns.h"

#include <string.h>

#define EITHER "-xX?"

/* The inputs that agree with `value` in all bits that are not `free`. */
typedef struct {
    uint32_t value, free;
} Cube;

bool is_bit_pattern(const char *text) {
    return *text && text[strspn(text, "01" EITHER)] == '\0';
}

bool has_free_bits(const char *text) {
    return is_bit_pattern(text) && strpbrk(text, EITHER);
}

static Cube cube_of(const char *pattern) {
    Cube cube = {0, 0};
    for (const char *at = pattern; *at; at++) {
        cube = (Cube){cube.value << 1 | (*at == '1'), cube.free << 1 | (*at != '0' && *at != '1')};
    }
    return cube;
}

static const char *pattern_of(Arena *arena, Cube cube, uint32_t bits) {
    char *text = NEW(arena, char, bits + 1);
    for (uint32_t i = 0; i < bits; i++) {
        const uint32_t bit = 1U << (bits - 1 - i);
        text[i] = "01-"[cube.free & bit ? 2 : (cube.value & bit) != 0];
    }
    return text;
}

/* The subsets of the free bits follow each other from 0, and end with 0 again. */
static uint32_t next_subset(Cube cube, uint32_t subset) {
    return (subset - cube.free) & cube.free;
}

Numbers members_of_pattern(Arena *arena, const char *pattern) {
    const Cube cube = cube_of(pattern);
    Numbers members = {0};
    uint32_t subset = 0;
    do {
        PUSH(arena, members, cube.value | subset);
    } while ((subset = next_subset(cube, subset)) != 0);
    return members;
}

Names alphabet_of_bits(Arena *arena, uint32_t bits) {
    Names alphabet = {.arena = arena};
    Arena *scratch = arena_child(arena);
    for (uint32_t value = 0; value < 1U << bits; value++) {
        names_add(&alphabet, pattern_of(scratch, (Cube){value, 0}, bits));
    }
    arena_free(scratch);
    return alphabet;
}

Numbers symbols_named(Arena *arena, const Automaton *automaton, const char *name) {
    const uint32_t bits = pattern_width(automaton);
    Numbers symbols = {0};
    if (bits > 0 && strlen(name) == bits && is_bit_pattern(name)) {
        symbols = members_of_pattern(arena, name);
        for (size_t i = 0; i < symbols.count; i++) {
            symbols.items[i] = names_find(&automaton->symbols,
                                          pattern_of(arena, (Cube){symbols.items[i], 0}, bits));
        }
    } else if (names_find(&automaton->symbols, name) != NONE) {
        PUSH(arena, symbols, names_find(&automaton->symbols, name));
    }
    return symbols;
}

typedef enum { OUTSIDE, UNCOVERED, COVERED } Cover;

static bool lies_within(Cube cube, const Cover *cover) {
    uint32_t subset = 0;
    do {
        if (cover[cube.value | subset] == OUTSIDE) {
            return false;
        }
    } while ((subset = next_subset(cube, subset)) != 0);
    return true;
}

/* Frees one bit after another, from the lowest, as far as the cube stays within the set. */
static Cube grown_around(uint32_t member, uint32_t bits, Cover *cover) {
    Cube cube = {member, 0};
    for (uint32_t bit = 1; bit < 1U << bits; bit <<= 1) {
        if (lies_within((Cube){cube.value ^ bit, cube.free}, cover)) {
            cube = (Cube){cube.value & ~bit, cube.free | bit};
        }
    }
    uint32_t subset = 0;
    do {
        cover[cube.value | subset] = COVERED;
    } while ((subset = next_subset(cube, subset)) != 0);
    return cube;
}

Strings covering_patterns(Arena *arena, const Automaton *automaton, const Symbol *symbols,
                          size_t count) {
    const uint32_t bits = pattern_width(automaton);
    Cover *cover = NEW(arena, Cover, automaton->symbols.count);
    for (size_t i = 0; i < count; i++) {
        if (symbols[i] != EPSILON) {
            cover[cube_of(symbol_name(automaton, symbols[i])).value] = UNCOVERED;
        }
    }
    Strings patterns = {0};
    for (uint32_t member = 0; member < automaton->symbols.count; member++) {
        if (cover[member] == UNCOVERED) {
            PUSH(arena, patterns, pattern_of(arena, grown_around(member, bits, cover), bits));
        }
    }
    arena_release(cover);
    return patterns;
}
