#include "syntax/symbol_runs.h"

#include <stdlib.h>
#include <string.h>

enum { SHORTEST_RANGE = 4, MOST_DIGITS = 9 };

static bool is_next_letter(const char *name, const char *next) {
    const bool letter = (name[0] >= 'a' && name[0] < 'z') || (name[0] >= 'A' && name[0] < 'Z');
    return letter && name[1] == '\0' && next[0] == name[0] + 1 && next[1] == '\0';
}

static bool is_plain_number(const char *text) {
    const size_t digits = strspn(text, "0123456789");
    return digits > 0 && digits <= MOST_DIGITS && text[digits] == '\0' &&
           (text[0] != '0' || digits == 1);
}

/* The numbers may follow the same letters. */
static bool is_next_number(const char *name, const char *next) {
    const size_t prefix = strspn(name, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_");
    return strncmp(name, next, prefix) == 0 && is_plain_number(name + prefix) &&
           is_plain_number(next + prefix) &&
           strtoul(name + prefix, NULL, 10) + 1 == strtoul(next + prefix, NULL, 10);
}

static bool is_successor(const Automaton *automaton, Symbol symbol, Symbol next) {
    if (symbol == EPSILON || next == EPSILON) {
        return false;
    }
    const char *name = symbol_name(automaton, symbol);
    const char *next_name = symbol_name(automaton, next);
    return is_next_letter(name, next_name) || is_next_number(name, next_name);
}

size_t symbol_run(const Automaton *automaton, const Symbol *symbols, size_t count) {
    size_t length = 1;
    while (length < count && is_successor(automaton, symbols[length - 1], symbols[length])) {
        length++;
    }
    return length >= SHORTEST_RANGE ? length : 1;
}

/* The symbols, in groups that have the same moves in every state. */
static Groups alike_symbols(Arena *arena, const Automaton *automaton, const Symbol *order,
                            uint32_t *group_of) {
    Numbers *moves = NEW(arena, Numbers, automaton->symbols.count);
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        const Transition move = automaton->sorted[i];
        if (move.symbol != EPSILON) {
            PUSH(arena, moves[move.symbol], move.from);
            PUSH(arena, moves[move.symbol], move.to);
            PUSH(arena, moves[move.symbol], move.output);
        }
    }
    Names distinct = {.arena = arena};
    for (uint32_t i = 0; i < automaton->symbols.count; i++) {
        PUSH(arena, moves[order[i]], NONE); /* so that no tuple is without storage */
        group_of[i] = tuples_add(&distinct, moves[order[i]].items, moves[order[i]].count);
    }
    Groups groups = groups_by_key(arena, group_of, automaton->symbols.count, distinct.count);
    for (uint32_t i = 0; i < automaton->symbols.count; i++) {
        groups.members[i] = order[groups.members[i]];
    }
    return groups;
}

static bool holds_range(const Automaton *automaton, const Symbol *symbols, size_t count) {
    if (pattern_width(automaton) > 0) {
        return count > 1;
    }
    for (size_t i = 0; i < count; i++) {
        if (symbol_run(automaton, symbols + i, count - i) > 1) {
            return true;
        }
    }
    return false;
}

Groups symbol_columns(Arena *arena, const Automaton *automaton) {
    Arena *scratch = arena_child(arena);
    const uint32_t count = automaton->symbols.count;
    const Symbol *order = names_in_order(scratch, &automaton->symbols);
    uint32_t *group_of = NEW(scratch, uint32_t, count);
    const Groups alike = alike_symbols(scratch, automaton, order, group_of);
    uint32_t *shared_column = numbers_filled(scratch, alike.count, NONE);
    uint32_t *column_of = NEW(scratch, uint32_t, count);
    uint32_t column_count = 0;
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t group = group_of[i];
        const Symbol *members = group_members(&alike, group);
        if (members[0] == order[i] && holds_range(automaton, members, group_size(&alike, group))) {
            shared_column[group] = column_count++;
        }
        column_of[i] = shared_column[group] != NONE ? shared_column[group] : column_count++;
    }
    Groups columns = groups_by_key(arena, column_of, count, column_count);
    for (uint32_t i = 0; i < count && column_count < count; i++) {
        columns.members[i] = order[columns.members[i]];
    }
    arena_free(scratch);
    return columns;
}
