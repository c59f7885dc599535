#include "support/reference.h"

#include "support/fixture.h"

#include <string.h>

static bool is_on(const Automaton *automaton, const Transition *move, char letter) {
    if (move->symbol == EPSILON) {
        return letter == '\0';
    }
    const char *name = symbol_name(automaton, move->symbol);
    return name[0] == letter && name[1] == '\0';
}

/* The letter NUL stands for ε. Returns whether `to` grew. */
static bool step(const Automaton *automaton, const bool *from, char letter, bool *to) {
    bool grew = false;
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        const Transition *move = &automaton->transitions.items[i];
        if (from[move->from] && !to[move->to] && is_on(automaton, move, letter)) {
            to[move->to] = grew = true;
        }
    }
    return grew;
}

static const Transition *only_move(const Automaton *automaton, State state, char letter) {
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        const Transition *move = &automaton->transitions.items[i];
        if (move->from == state && is_on(automaton, move, letter)) {
            return move;
        }
    }
    return NULL;
}

/* After more steps than there are configurations, the head is in a loop. */
static bool accepts_two_way(const Automaton *automaton, const char *word) {
    const long length = (long)strlen(word);
    State state = automaton->start;
    long at = 0;
    for (long steps = 0; at >= 0 && at < length && steps <= length * state_count(automaton);
         steps++) {
        const Transition *move = only_move(automaton, state, word[at]);
        if (!move) {
            return false;
        }
        state = move->to;
        at += move->output == MOVE_RIGHT ? 1 : -1;
    }
    return at == length && is_accepting(automaton, state);
}

bool accepts(const Automaton *automaton, const char *word) {
    if (automaton->kind == NERODE_TWO_WAY) {
        return accepts_two_way(automaton, word);
    }
    const uint32_t count = state_count(automaton);
    assert_in_range(count, 1, MOST_REFERENCE_STATES);
    bool now[MOST_REFERENCE_STATES];
    bool before[MOST_REFERENCE_STATES];
    for (State q = 0; q < count; q++) {
        now[q] = is_initial(automaton, q);
    }
    for (;; word++) {
        while (step(automaton, now, '\0', now)) {
        }
        if (*word == '\0') {
            break;
        }
        memcpy(before, now, count);
        memset(now, 0, count);
        step(automaton, before, *word, now);
    }
    bool accepted = false;
    for (State q = 0; q < count; q++) {
        accepted |= now[q] && is_accepting(automaton, q);
    }
    return accepted;
}

const char *behaviour(Arena *arena, const Automaton *automaton, State state, const char *word) {
    Buffer seen = {.arena = arena};
    for (;; word++) {
        if (automaton->kind == NERODE_MOORE) {
            put_text(&seen, output_name(automaton, automaton->info.items[state].output));
        }
        if (is_accepting(automaton, state) && (is_transducer(automaton) || *word == '\0')) {
            put_char(&seen, '*');
        }
        const Transition *move = *word ? only_move(automaton, state, *word) : NULL;
        if (!move) {
            put_text(&seen, *word && is_transducer(automaton) ? "!" : "");
            return seen.data;
        }
        put_text(&seen,
                 automaton->kind == NERODE_MEALY ? output_name(automaton, move->output) : "");
        state = move->to;
    }
}

Strings all_words(Arena *arena, const char *letters, size_t longest) {
    Strings words = {0};
    PUSH(arena, words, "");
    for (size_t i = 0; strlen(words.items[i]) < longest; i++) {
        for (const char *letter = letters; *letter; letter++) {
            PUSH(arena, words, text_format(arena, "%s%c", words.items[i], *letter));
        }
    }
    return words;
}

const bool *accessible_states(Arena *arena, const Automaton *automaton) {
    bool *seen = NEW(arena, bool, state_count(automaton));
    for (State round = 0; round < state_count(automaton); round++) {
        for (State q = 0; q < state_count(automaton); q++) {
            seen[q] |= is_initial(automaton, q);
        }
        for (size_t i = 0; i < automaton->transitions.count; i++) {
            seen[automaton->transitions.items[i].to] |= seen[automaton->transitions.items[i].from];
        }
    }
    return seen;
}

uint32_t telling_length(Arena *arena, const Automaton *automaton, const Strings *words, State p,
                        State q) {
    Arena *scratch = arena_child(arena);
    size_t i = 0;
    while (i < words->count && text_equal(behaviour(scratch, automaton, p, words->items[i]),
                                          behaviour(scratch, automaton, q, words->items[i]))) {
        i++;
    }
    arena_free(scratch);
    return i < words->count ? (uint32_t)strlen(words->items[i]) : NONE;
}

static void add_random_moves(Automaton *automaton, uint64_t *seed, Mould mould, State from) {
    const bool choices = mould.kind == NERODE_NFA || mould.kind == NERODE_ENFA;
    for (Symbol symbol = 0; symbol < automaton->symbols.count; symbol++) {
        for (int copy = 0; copy < 1 + choices; copy++) {
            if (random_below(seed, 100) >= (copy == 0 ? mould.missing_percent : 65)) {
                const uint32_t output = has_move_outputs(automaton) ? random_below(seed, 4) > 0 : 0;
                automaton_add(automaton,
                              (Transition){from, symbol, random_below(seed, mould.states), output});
            }
        }
    }
    if (mould.kind == NERODE_ENFA && random_below(seed, 2) == 0) {
        automaton_add(automaton, (Transition){from, EPSILON, random_below(seed, mould.states), 0});
    }
}

Automaton *random_automaton(Arena *arena, uint64_t *seed, Mould mould) {
    Automaton *automaton = automaton_new(arena, mould.kind);
    for (const char *letter = mould.letters; *letter; letter++) {
        names_add_bytes(&automaton->symbols, letter, 1);
    }
    if (is_transducer(automaton)) {
        names_add(&automaton->outputs, "x");
        names_add(&automaton->outputs, "y");
    }
    const uint32_t accepting_percent = !is_transducer(automaton)    ? 40
                                       : random_below(seed, 4) == 0 ? 20
                                                                    : 0;
    for (State q = 0; q < mould.states; q++) {
        StateInfo info = {.output = mould.kind == NERODE_MOORE ? random_below(seed, 2) : 0};
        info.initial = q == 0 || (mould.kind == NERODE_NFA && random_below(seed, 8) == 0);
        info.accepting = random_below(seed, 100) < accepting_percent;
        automaton_fresh_state(automaton, text_format(arena, "q%u", q), info);
        add_random_moves(automaton, seed, mould, q);
    }
    automaton_finish(automaton);
    return automaton;
}

Automaton *any_automaton(Arena *arena, uint64_t *seed, nerode_kind first, nerode_kind last,
                         uint32_t most_states) {
    Mould mould = {.kind = (nerode_kind)(first + random_below(seed, last - first + 1))};
    mould.states = 1 + random_below(seed, most_states);
    mould.letters = (const char *[]){"ab", "ab", "ba", "a"}[random_below(seed, 4)];
    mould.missing_percent = random_below(seed, 2) * 30;
    return random_automaton(arena, seed, mould);
}
