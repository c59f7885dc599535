#include "explain/diff/diff_data.h"

#include "explain/words.h"
#include "model/limits.h"

static bool is_own_move(const Diff *diff, size_t side, Transition move) {
    return move_presence(diff, move_in_overlay(diff, side, move)) != IN_BOTH;
}

static void check_length_of_words(Arena *arena, const Diff *diff) {
    size_t length = 0;
    for (size_t side = 0; side < 2; side++) {
        for (size_t i = 0; i < diff->sides[side]->transitions.count; i++) {
            const Transition move = diff->sides[side]->sorted[i];
            const uint32_t wave = diff->access[side].wave[move.from];
            length += wave != NONE && is_own_move(diff, side, move) ? wave + 1 : 0;
        }
    }
    if (length > LIMIT_DIFF_SYMBOLS) {
        fail(
            arena, NERODE_ERROR_LIMIT,
            "the words that reach the differences are limited to %d symbols in all, and these have "
            "%zu; `nerode equiv` finds one word on which the automata differ",
            LIMIT_DIFF_SYMBOLS, length);
    }
}

static Value plain_move_value(Arena *arena, const Automaton *automaton, Transition move) {
    Value record = value_record();
    value_set(arena, &record, "from", value_text(state_name(automaton, move.from)));
    value_set(arena, &record, "symbol",
              value_text(move.symbol == EPSILON ? NULL : symbol_name(automaton, move.symbol)));
    value_set(arena, &record, "to", value_text(state_name(automaton, move.to)));
    if (has_move_outputs(automaton)) {
        value_set(arena, &record, "output", value_text(output_name(automaton, move.output)));
    }
    return record;
}

static Value move_value(const Explanation *explanation, const Diff *diff, size_t side,
                        Transition move) {
    Arena *arena = explanation->arena;
    const Automaton *automaton = diff->sides[side];
    Value record = plain_move_value(arena, automaton, move);
    if (diff->access[side].wave[move.from] != NONE) {
        const Numbers word = word_through(arena, diff, side, move.from, move.symbol);
        value_set(arena, &record, "word", names_value(explanation, &automaton->symbols, &word));
        arena_release(word.items);
    }
    return record;
}

static Value own_moves_value(const Explanation *explanation, const Diff *diff, size_t side) {
    Value moves = value_list();
    for (size_t i = 0; i < diff->sides[side]->transitions.count; i++) {
        const Transition move = diff->sides[side]->transitions.items[i];
        if (is_own_move(diff, side, move)) {
            value_append(explanation->arena, &moves, move_value(explanation, diff, side, move));
        }
    }
    return moves;
}

/* `of_pairs` has the matched states and the changed ones, and the others a list for each side. */
static void set_members(Arena *arena, Value *record, bool identical, const Value of_pairs[2],
                        const Value own_moves[2], const Value own_states[2]) {
    value_set(arena, record, "identical", value_bool(identical));
    value_set(arena, record, "matched", of_pairs[0]);
    value_set(arena, record, "removed", own_moves[0]);
    value_set(arena, record, "added", own_moves[1]);
    value_set(arena, record, "changed", of_pairs[1]);
    value_set(arena, record, "removed_states", own_states[IN_FIRST]);
    value_set(arena, record, "added_states", own_states[IN_SECOND]);
}

void record_lone_side(const Explanation *explanation, const Automaton *automaton, size_t side,
                      Value *record) {
    Arena *arena = explanation->arena;
    Value own_moves[] = {value_list(), value_list()};
    Value own_states[] = {value_list(), value_list()};
    for (State q = 0; q < state_count(automaton); q++) {
        value_append(arena, &own_states[side], value_text(state_name(automaton, q)));
    }
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        value_append(arena, &own_moves[side],
                     plain_move_value(arena, automaton, automaton->transitions.items[i]));
    }
    value_set(arena, record, "equivalent", value_bool(false));
    set_members(arena, record, false, (const Value[]){value_record(), value_list()}, own_moves,
                own_states);
}

void record_diff(const Explanation *explanation, const Diff *diff, Value *record) {
    Arena *arena = explanation->arena;
    Value matched = value_record();
    Value changed = value_list();
    Value own_states[] = {value_list(), value_list()};
    check_length_of_words(arena, diff);
    for (State q = 0; q < state_count(diff->overlay); q++) {
        const char *names[2] = {0};
        for (size_t side = 0; side < 2; side++) {
            const State own = diff->original[side][q];
            names[side] = own == NONE ? NULL : state_name(diff->sides[side], own);
        }
        const Presence presence = state_presence(diff, q);
        if (presence == IN_BOTH) {
            value_set(arena, &matched, names[0], value_text(names[1]));
        } else {
            value_append(arena, &own_states[presence], value_text(names[presence]));
        }
        if (is_changed(diff, q)) {
            value_append(arena, &changed, value_text(names[0]));
        }
    }
    const Value own_moves[] = {own_moves_value(explanation, diff, 0),
                               own_moves_value(explanation, diff, 1)};
    set_members(arena, record, diff->identical, (const Value[]){matched, changed}, own_moves,
                own_states);
}
