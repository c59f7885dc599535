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

static void add_state_difference(const Explanation *explanation, Overlay *overlay, State state) {
    const Diff *diff = &overlay->diff;
    Difference difference = located(diff, state, EPSILON, (const bool[]){true, true});
    difference.of_state = true;
    difference.place = paired_name(explanation, diff, state);
    for (size_t side = 0; side < 2; side++) {
        difference.in[side] = difference.as_named[side] =
            marks_text(explanation, diff, side, state);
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

typedef enum { BOTH_NAMES, OWN_NAME } Naming;

/* The moves are those of the overlay from one state on one symbol. */
static Rich targets_text(const Labeller *labeller, const Diff *diff, size_t side, Moves moves,
                         Naming naming) {
    const Explanation *explanation = labeller->explanation;
    Strings targets = {0};
    if (differ_in_output_only(diff, moves)) {
        const bool first_is_own = (move_presence(diff, *moves.begin) == IN_FIRST) == (side == 0);
        const uint32_t output = moves.begin[first_is_own ? 0 : 1].output;
        return SAY(explanation, MARK_OUTPUT, output_text(explanation, diff->overlay, output));
    }
    for (const Transition *move = moves.begin; move < moves.end; move++) {
        const Presence presence = move_presence(diff, *move);
        if (presence == IN_BOTH || presence == (side == 0 ? IN_FIRST : IN_SECOND)) {
            const Rich target = naming == BOTH_NAMES ? paired_name(explanation, diff, move->to)
                                                     : state_text(explanation, diff->sides[side],
                                                                  diff->original[side][move->to]);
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
            difference.in[side] = targets_text(labeller, diff, side, moves, BOTH_NAMES);
            difference.as_named[side] = targets_text(labeller, diff, side, moves, OWN_NAME);
        }
        const uint32_t entry =
            names_add(&entries, text_format(arena, "%s\n%s", difference.in[0], difference.in[1]));
        if (symbols[entry].count == 0) {
            PUSH(arena, overlay->differences, difference);
        }
        PUSH(arena, symbols[entry], moves.begin->symbol);
    }
    for (size_t i = first; i < overlay->differences.count; i++) {
        overlay->differences.items[i].place =
            SAY(explanation, STATE_ON, paired_name(explanation, diff, state),
                symbols_text(explanation, diff->overlay, &symbols[i - first]));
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
