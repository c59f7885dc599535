/* The places where two matched automata differ, in words. */
#include "explain/diff/overlay.h"

#include "explain/labels.h"
#include "explain/words.h"
#include "transform/transducers.h"

#include <stdlib.h>

/* "p", or "p=q" if the second automaton calls it q. */
static Rich paired_name(const Explanation *explanation, const Diff *diff, State state) {
    const Rich own = state_text(explanation, diff->overlay, state);
    if (!is_renamed(diff, state)) {
        return own;
    }
    return text_format(explanation->arena, "%s%s%s", own, maths(explanation, "="),
                       state_text(explanation, diff->sides[1], diff->original[1][state]));
}

static uint32_t wave_in(const Diff *diff, size_t side, State state) {
    const State own = diff->original[side][state];
    return own == NONE ? NONE : diff->access[side].wave[own];
}

/* `has` says which sides have something of their own here. */
static Difference located(const Diff *diff, State state, Symbol symbol, const bool has[2]) {
    const uint32_t waves[] = {has[0] ? wave_in(diff, 0, state) : NONE,
                              has[1] ? wave_in(diff, 1, state) : NONE};
    const size_t side = waves[1] < waves[0];
    return (Difference){.state = state, .side = side, .wave = waves[side], .symbol = symbol};
}

/* The marks in which the state differs from its partner. */
static Rich marks_text(const Explanation *explanation, const Diff *diff, size_t side, State state) {
    if (state_presence(diff, state) != IN_BOTH) {
        return diff->original[side][state] == NONE ? SAY(explanation, NO_SUCH_STATE)
                                                   : SAY(explanation, EXTRA_STATE);
    }
    const StateInfo own = diff->sides[side]->info.items[diff->original[side][state]];
    const StateInfo other = diff->sides[1 - side]->info.items[diff->original[1 - side][state]];
    Strings marks = {0};
    if (own.initial != other.initial) {
        PUSH(explanation->arena, marks,
             own.initial ? SAY(explanation, MARK_START) : SAY(explanation, MARK_NO_START));
    }
    if (own.accepting != other.accepting) {
        PUSH(explanation->arena, marks,
             own.accepting ? SAY(explanation, MARK_ACCEPTS) : SAY(explanation, MARK_REJECTS));
    }
    if (own.output != other.output) {
        PUSH(explanation->arena, marks,
             SAY(explanation, MARK_OUTPUT, output_text(explanation, diff->overlay, own.output)));
    }
    return joined(explanation, &marks, ", ");
}

static Rich own_name(const Explanation *explanation, const Diff *diff, size_t side, State state) {
    return state_text(explanation, diff->sides[side], diff->original[side][state]);
}

/* For the side that lacks the state. */
static Rich absence_clause(const Explanation *explanation, const Diff *diff, size_t side,
                           State state) {
    return SAY(explanation, NONE_MATCHES, own_name(explanation, diff, 1 - side, state));
}

static Rich state_clause(const Explanation *explanation, const Diff *diff, size_t side,
                         State state) {
    if (diff->original[side][state] == NONE) {
        return absence_clause(explanation, diff, side, state);
    }
    const Rich name = own_name(explanation, diff, side, state);
    if (state_presence(diff, state) != IN_BOTH) {
        return SAY(explanation, IS_EXTRA, name);
    }
    const StateInfo own = diff->sides[side]->info.items[diff->original[side][state]];
    const StateInfo other = diff->sides[1 - side]->info.items[diff->original[1 - side][state]];
    Strings facts = {0};
    if (own.initial != other.initial) {
        PUSH(explanation->arena, facts,
             SAY(explanation, IS_START, number(explanation, own.initial)));
    }
    if (own.accepting != other.accepting) {
        PUSH(explanation->arena, facts,
             SAY(explanation, IS_ACCEPTING, number(explanation, own.accepting)));
    }
    if (own.output != other.output) {
        PUSH(explanation->arena, facts,
             SAY(explanation, HAS_OUTPUT, output_text(explanation, diff->overlay, own.output)));
    }
    return text_format(explanation->arena, "%s %s", name, listed(explanation, &facts));
}

static void add_state_difference(const Explanation *explanation, Overlay *overlay, State state) {
    const Diff *diff = &overlay->diff;
    Difference difference = located(diff, state, EPSILON, (const bool[]){true, true});
    difference.of_state = true;
    difference.place = paired_name(explanation, diff, state);
    for (size_t side = 0; side < 2; side++) {
        difference.in[side] = marks_text(explanation, diff, side, state);
        difference.clause[side] = state_clause(explanation, diff, side, state);
    }
    PUSH(explanation->arena, overlay->differences, difference);
}

static bool differ_in_output_only(const Diff *diff, Moves moves) {
    if (moves.end - moves.begin != 2 || moves.begin[0].to != moves.begin[1].to) {
        return false;
    }
    const Presence one = move_presence(diff, moves.begin[0]);
    const Presence other = move_presence(diff, moves.begin[1]);
    return one != IN_BOTH && other != IN_BOTH && one != other;
}

static bool side_has(const Diff *diff, size_t side, Transition move) {
    return move_presence(diff, move) != (side == 0 ? IN_SECOND : IN_FIRST);
}

/* The moves are those of the overlay from one state on one symbol. */
static Rich targets_text(const Labeller *labeller, const Diff *diff, size_t side, Moves moves) {
    const Explanation *explanation = labeller->explanation;
    Strings targets = {0};
    if (differ_in_output_only(diff, moves)) {
        const bool first_is_own = (move_presence(diff, *moves.begin) == IN_FIRST) == (side == 0);
        const uint32_t output = moves.begin[first_is_own ? 0 : 1].output;
        return SAY(explanation, MARK_OUTPUT, output_text(explanation, diff->overlay, output));
    }
    for (const Transition *move = moves.begin; move < moves.end; move++) {
        if (side_has(diff, side, *move)) {
            const Rich target = paired_name(explanation, diff, move->to);
            PUSH(explanation->arena, targets,
                 has_move_outputs(diff->overlay)
                     ? text_format(explanation->arena, "%s%s%s", target, labeller->slash,
                                   output_text(explanation, diff->overlay, move->output))
                     : target);
        }
    }
    return targets.count == 0 ? SAY(explanation, NO_MOVE_THERE)
                              : SAY(explanation, MOVES_TO, joined(explanation, &targets, ", "));
}

static bool outputs_vary(Moves moves) {
    bool vary = false;
    for (const Transition *move = moves.begin; move < moves.end; move++) {
        vary |= move->output != moves.begin->output;
    }
    return vary;
}

/* Outputs are named only where they are part of the difference. */
static Rich moves_clause(const Explanation *explanation, const Diff *diff, size_t side,
                         const Difference *difference, Rich symbols) {
    if (diff->original[side][difference->state] == NONE) {
        return absence_clause(explanation, diff, side, difference->state);
    }
    const Rich from = own_name(explanation, diff, side, difference->state);
    const Moves moves = moves_on(diff->overlay, difference->state, difference->symbol);
    Strings targets = {0};
    Strings clauses = {0};
    for (const Transition *move = moves.begin; move < moves.end; move++) {
        if (!side_has(diff, side, *move)) {
            continue;
        }
        const Rich to = own_name(explanation, diff, side, move->to);
        PUSH(explanation->arena, targets, to);
        if (outputs_vary(moves)) {
            const Rich output = output_text(explanation, diff->overlay, move->output);
            PUSH(explanation->arena, clauses,
                 differ_in_output_only(diff, moves)
                     ? SAY(explanation, OUTPUTS_ON, from, symbols, output)
                     : SAY(explanation, GOES_AND_OUTPUTS, from, symbols, to, output));
        }
    }
    if (clauses.count > 0) {
        return joined(explanation, &clauses, "; ");
    }
    if (targets.count == 1 && text_equal(targets.items[0], from)) {
        return SAY(explanation, STAYS_ON, from, symbols);
    }
    return targets.count > 0
               ? SAY(explanation, GOES_ON, from, symbols, listed(explanation, &targets))
               : SAY(explanation, HAS_NO_MOVE_ON, from, symbols);
}

/* Symbols on which the sides do the same two things share an entry. */
static void add_move_differences(const Labeller *labeller, Overlay *overlay, State state) {
    const Explanation *explanation = labeller->explanation;
    Arena *arena = explanation->arena;
    const Diff *diff = &overlay->diff;
    const size_t first = overlay->differences.count;
    const Moves all = moves_from(diff->overlay, state);
    Names entries = {.arena = arena};
    Numbers *symbols = NEW(arena, Numbers, (size_t)(all.end - all.begin)); /* for each entry */
    for (Moves moves = {all.begin, all.begin}; moves.end < all.end;) {
        moves = moves_on(diff->overlay, state, moves.end->symbol);
        bool has[IN_BOTH + 1] = {0};
        for (const Transition *move = moves.begin; move < moves.end; move++) {
            has[move_presence(diff, *move)] = true;
        }
        if (!has[IN_FIRST] && !has[IN_SECOND]) {
            continue;
        }
        Difference difference = located(diff, state, moves.begin->symbol, has);
        for (size_t side = 0; side < 2; side++) {
            difference.in[side] = targets_text(labeller, diff, side, moves);
        }
        const uint32_t entry =
            names_add(&entries, text_format(arena, "%s\n%s", difference.in[0], difference.in[1]));
        if (symbols[entry].count == 0) {
            PUSH(arena, overlay->differences, difference);
        }
        PUSH(arena, symbols[entry], moves.begin->symbol);
    }
    for (size_t i = first; i < overlay->differences.count; i++) {
        Difference *difference = &overlay->differences.items[i];
        const Rich on = symbols_text(explanation, diff->overlay, &symbols[i - first]);
        difference->place = SAY(explanation, STATE_ON, paired_name(explanation, diff, state), on);
        for (size_t side = 0; side < 2; side++) {
            difference->clause[side] = moves_clause(explanation, diff, side, difference, on);
        }
    }
}

static int compare_differences(const void *left, const void *right) {
    const Difference *a = left;
    const Difference *b = right;
    const uint32_t keys[][2] = {{a->wave, b->wave},
                                {a->state, b->state},
                                {!a->of_state, !b->of_state},
                                {a->symbol, b->symbol}};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        if (keys[i][0] != keys[i][1]) {
            return keys[i][0] < keys[i][1] ? -1 : 1;
        }
    }
    return 0;
}

Overlay overlay_of(const Explanation *explanation, const Automaton *const sides[2],
                   const char *const names[2]) {
    Arena *arena = explanation->arena;
    const Automaton *alike[] = {sides[0], sides[1]};
    for (size_t side = 0; side < 2; side++) {
        if (sides[side]->kind == NERODE_MOORE && sides[1 - side]->kind == NERODE_MEALY) {
            alike[side] = to_mealy(arena, sides[side]).automaton;
        }
    }
    Overlay overlay = {.diff = diff_automata(arena, alike[0], alike[1]),
                       .names = {names[0], names[1]},
                       .made_mealy = alike[0] != sides[0] || alike[1] != sides[1]};
    const Labeller labeller = labeller_of(explanation, overlay.diff.overlay);
    for (State q = 0; q < state_count(overlay.diff.overlay); q++) {
        if (state_presence(&overlay.diff, q) != IN_BOTH || is_changed(&overlay.diff, q)) {
            add_state_difference(explanation, &overlay, q);
        }
        add_move_differences(&labeller, &overlay, q);
    }
    if (overlay.differences.count > 1) {
        qsort(overlay.differences.items, overlay.differences.count, sizeof(Difference),
              compare_differences);
    }
    return overlay;
}

Numbers word_through(Arena *arena, const Diff *diff, size_t side, State state, Symbol symbol) {
    Numbers word = word_leading_to(arena, diff->sides[side], &diff->access[side], state);
    if (symbol != EPSILON) {
        PUSH(arena, word, symbol);
    }
    return word;
}

Rich reaching_word_text(const Explanation *explanation, const Diff *diff,
                        const Difference *difference) {
    if (difference->wave == NONE) {
        return SAY(explanation, NO_WORD_REACHES);
    }
    const Numbers word =
        word_through(explanation->arena, diff, difference->side,
                     diff->original[difference->side][difference->state], difference->symbol);
    const Rich text = word_text(explanation, diff->overlay, &word);
    arena_release(word.items);
    return text;
}

static Rich verdict_of(const Explanation *explanation, const Overlay *overlay, bool equivalent,
                       Rich finding) {
    const Diff *diff = &overlay->diff;
    if (!diff->identical) {
        const Rich count = number(explanation, overlay->differences.count);
        if (!finding) {
            return SAY(explanation, BEHAVIOUR_NOT_DECIDED, count);
        }
        return equivalent ? SAY(explanation, YET_BEHAVE_ALIKE, count, finding)
                          : SAY(explanation, AND_BEHAVE_DIFFERENTLY, count, finding);
    }
    for (State q = 0; q < state_count(diff->overlay); q++) {
        if (is_renamed(diff, q)) {
            return SAY(explanation, SAME_BUT_FOR_NAMES);
        }
    }
    return SAY(explanation, SAME_THROUGHOUT);
}

Rich overlay_verdict(const Explanation *explanation, const Overlay *overlay, bool equivalent,
                     Rich finding) {
    const Rich verdict = verdict_of(explanation, overlay, equivalent, finding);
    return overlay->made_mealy ? text_format(explanation->arena, "%s %s", verdict,
                                             SAY(explanation, COMPARED_AS_MEALY))
                               : verdict;
}
