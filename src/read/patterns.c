#include "read/patterns.h"

#include "model/limits.h"
#include "syntax/bit_patterns.h"
#include "syntax/number.h"

#include <string.h>
#include <strings.h>

/* x0 and x1 are names with an index, and 0x10 is a number. */
static bool are_all_like(const Names *symbols, const char *start) {
    for (Symbol symbol = 0; symbol < symbols->count; symbol++) {
        const char *name = names_at(symbols, symbol);
        if (strlen(name) <= strlen(start) || strncasecmp(name, start, strlen(start)) != 0 ||
            has_free_bits(name + strlen(start))) {
            return false;
        }
    }
    return true;
}

/* One sign alone is a minus, unless a machine that accepts nothing has it in place of both bits. */
static bool is_sign_beside_bits(const Reading *reading, Symbol sign) {
    const Automaton *automaton = reading->automaton;
    bool *has_sign = NEW(reading->scratch, bool, state_count(automaton));
    bool beside = false;
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        has_sign[automaton->transitions.items[i].from] |=
            automaton->transitions.items[i].symbol == sign;
    }
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        const Transition *move = &automaton->transitions.items[i];
        beside |= has_sign[move->from] && move->symbol != sign;
    }
    for (State q = 0; q < state_count(automaton); q++) {
        beside |= is_accepting(automaton, q);
    }
    return beside;
}

/* The first symbol with a free bit, if all such stood bare, and all symbols are patterns of one
 * width of which some have a digit. */
static const BareLabel *first_pattern(const Reading *reading) {
    const Names *symbols = &reading->automaton->symbols;
    size_t with_free_bits = 0;
    bool has_digit = false;
    for (Symbol symbol = 0; symbol < symbols->count; symbol++) {
        const char *name = names_at(symbols, symbol);
        if (!is_bit_pattern(name) || names_size_at(symbols, symbol) != names_size_at(symbols, 0)) {
            return NULL;
        }
        with_free_bits += has_free_bits(name);
        has_digit |= strpbrk(name, "01") != NULL;
    }
    const BareLabel *first = NULL;
    for (size_t i = reading->bare_labels.count; i-- > 0;) {
        if (has_free_bits(names_at(symbols, reading->bare_labels.items[i].symbol))) {
            first = &reading->bare_labels.items[i];
            with_free_bits--;
        }
    }
    return has_digit && with_free_bits == 0 ? first : NULL;
}

uint32_t width_of_patterns(const Reading *reading) {
    const Names *symbols = &reading->automaton->symbols;
    if (reading->bits > 0) {
        return reading->bits;
    }
    const BareLabel *first = first_pattern(reading);
    if (!first || are_all_like(symbols, "x") || are_all_like(symbols, "0x")) {
        return 0;
    }
    const char *pattern = names_at(symbols, first->symbol);
    const size_t width = strlen(pattern);
    /* By itself, 0-1 is a range. */
    const bool is_range = symbols->count == 1 && strchr(pattern, '-') && strchr("01", *pattern) &&
                          strchr("01", pattern[width - 1]);
    if (is_range ||
        (width == 1 && (*pattern != '-' || is_sign_beside_bits(reading, first->symbol)))) {
        return 0;
    }
    if (width > LIMIT_PATTERN_BITS) {
        WARN(reading, first->line,
             "%s is over the limit of %d bits for a pattern, so each pattern is taken as one "
             "symbol apart from all others; --no-split settles it",
             quoted(reading->scratch, pattern), LIMIT_PATTERN_BITS);
        return 0;
    }
    return (uint32_t)width;
}

void declare_bits(Reading *reading, const char *text, size_t line) {
    const double bits = number_in(text);
    if (!(bits >= 1 && bits <= LIMIT_PATTERN_BITS) || bits != (int)bits) {
        REFUSE(reading, line, "`bits` is %s; give the width of the patterns, from 1 to %d",
               quoted(reading->scratch, text), LIMIT_PATTERN_BITS);
    }
    reading->bits = (uint32_t)bits;
}
