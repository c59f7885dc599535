/* The comparison of two inputs, as equiv, its marking and diff all make and report it. */
#include "explain/commands/equiv.h"

#include "explain/words.h"
#include "syntax/state_list.h"
#include "transform/determinize.h"

#include <string.h>

/* Two automata are alike if at most a quarter of the transitions of each is its own; or half, if
 * they differ in only a few places. Beyond that, a matching of their states would mislead. */
enum { FEW_PLACES = 3, MOST_PERCENT_OWN = 25, MOST_PERCENT_OWN_IF_FEW = 50 };

static const char *without_folder(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static const char *without_extension(Arena *arena, const char *path) {
    const char *dot = strrchr(without_folder(path), '.');
    return dot && dot > without_folder(path) ? text_slice(arena, path, (size_t)(dot - path)) : path;
}

void name_sides(const Explanation *explanation, size_t index, const char *names[2]) {
    names[0] = explanation->inputs[0].name;
    names[1] = explanation->inputs[index].name;
    if (explanation->options->command.labels) {
        return;
    }
    if (text_equal(names[0], names[1])) {
        names[0] = "A";
        names[1] = "B";
    } else if (!text_equal(without_folder(names[0]), without_folder(names[1]))) {
        names[0] = without_folder(names[0]);
        names[1] = without_folder(names[1]);
    }
    /* A figure with a box is for an audience, which has no use for the types of files. In a report
     * on many files, the type may be all that tells two of them apart. */
    const char *stems[] = {without_extension(explanation->arena, names[0]),
                           without_extension(explanation->arena, names[1])};
    if (explanation->detail != DETAIL_FULL && explanation->input_count == 2 &&
        !text_equal(stems[0], stems[1])) {
        names[0] = stems[0];
        names[1] = stems[1];
    }
}

void require_comparable(const Explanation *explanation, const Automaton *first,
                        const Automaton *second) {
    if (is_transducer(first) != is_transducer(second)) {
        fail_at(explanation->arena, NERODE_ERROR_OPERATION, location_of(second),
                "an acceptor cannot be compared with a Mealy or Moore machine; `nerode info` tells "
                "how each file was read");
    }
}

static void run_the_word(const Explanation *explanation, EquivalenceCheck *check, bool traced) {
    const Equivalence *found = &check->found;
    for (size_t side = 0; side < 2 && found->comparison.differ; side++) {
        WordRun *word_run = &check->sides[side].word_run;
        *word_run = start_word_run(
            explanation, check->sides[side].given,
            spelled_out(explanation, &found->compared[0]->symbols, &found->comparison.word),
            traced);
        if (found->first_output_ignored && check->sides[side].given->kind == NERODE_MOORE) {
            word_run->run.output = (Numbers){.items = word_run->run.output.items + 1,
                                             .count = word_run->run.output.count - 1};
        }
    }
}

EquivalenceCheck check_equivalence(const Explanation *explanation, const Operand operands[2],
                                   size_t index, bool traced) {
    const char *names[2];
    name_sides(explanation, index, names);
    EquivalenceCheck check = {.sides = {{.name = names[0], .given = operands[0].one_way},
                                        {.name = names[1], .given = operands[1].one_way}},
                              .found = decide_equivalence(explanation->arena, operands[0].automaton,
                                                          operands[1].automaton, traced)};
    run_the_word(explanation, &check, traced);
    return check;
}

static bool languages_differ(const EquivalenceCheck *check) {
    return check->found.comparison.differ && is_acceptor(check->sides[0].given);
}

/* The word already rules out one of the two inclusions. */
static EquivalenceCheck with_inclusion(const Explanation *explanation, EquivalenceCheck check) {
    if (languages_differ(&check)) {
        const size_t larger = accepting_side(&check);
        check.inclusion = decide_inclusion(explanation->arena, check.found.compared[1 - larger],
                                           check.found.compared[larger],
                                           explanation->options->command.max_states);
    }
    return check;
}

EquivalenceCheck check_against_key(const Explanation *explanation, Operand key, size_t index,
                                   bool traced) {
    require_comparable(explanation, key.given, explanation->inputs[index].automaton);
    const Operand operands[] = {key,
                                determinized(explanation, one_way_operand(explanation, index))};
    return with_inclusion(explanation, check_equivalence(explanation, operands, index, traced));
}

static Numbers named_pair(const Explanation *explanation, const Automaton *automaton) {
    Arena *arena = explanation->arena;
    if (automaton->kind == NERODE_TWO_WAY) {
        fail_at(arena, NERODE_ERROR_OPERATION, location_of(automaton),
                "--pair cannot compare the states of a two-way automaton, since what they do "
                "depends on the symbols to their left; convert it with `nerode one-way`");
    }
    const Numbers states =
        read_state_list(arena, automaton, explanation->options->command.pair, "--pair");
    if (states.count != 2) {
        fail(arena, NERODE_ERROR_USAGE,
             "--pair needs two states, as in --pair p,q, and this names %zu", states.count);
    }
    return states;
}

static EquivalenceCheck check_two_states(const Explanation *explanation, bool traced) {
    Arena *arena = explanation->arena;
    EquivalenceCheck check = {.whole = explanation->inputs[0].automaton};
    const Numbers states = named_pair(explanation, check.whole);
    Derived compared[2];
    for (size_t side = 0; side < 2; side++) {
        const Automaton *given = started_at(arena, check.whole, states.items[side]);
        /* What there is to say of its choices is said once. */
        if (side == 0 || given->deterministic) {
            const Operand operand = determinized(
                explanation, (Operand){.given = given, .one_way = given, .automaton = given});
            compared[side] = (Derived){operand.automaton, operand.origin};
        } else {
            compared[side] = determinize(arena, given, explanation->options->command.max_states);
        }
        check.sides[side] = (ComparedSide){.name = state_text(explanation, given, given->start),
                                           .given = given,
                                           .origin = compared[side].origin};
    }
    check.found = decide_for_states(arena, compared, traced);
    run_the_word(explanation, &check, traced);
    return with_inclusion(explanation, check);
}

EquivalenceCheck check_as_asked(const Explanation *explanation, bool traced) {
    if (explanation->options->command.pair) {
        return check_two_states(explanation, traced);
    }
    const Operand key = determinized(explanation, one_way_operand(explanation, 0));
    return check_against_key(explanation, key, 1, traced);
}

void record_check(const Explanation *explanation, const EquivalenceCheck *check, Value *record) {
    value_set(explanation->arena, record, "equivalent",
              value_bool(!check->found.comparison.differ));
    if (!check->found.comparison.differ) {
        return;
    }
    value_set(explanation->arena, record, "word",
              strings_value(explanation, &check->sides[0].word_run.letters));
    if (!is_transducer(check->sides[0].given)) {
        value_set(explanation->arena, record, "accepted_by",
                  value_text(accepting_side(check) == 0 ? "first" : "second"));
        return;
    }
    Value outputs = value_list();
    for (size_t side = 0; side < 2; side++) {
        const WordRun *word_run = &check->sides[side].word_run;
        value_append(
            explanation->arena, &outputs,
            names_value(explanation, &word_run->automaton->outputs, &word_run->run.output));
    }
    value_set(explanation->arena, record, "outputs", outputs);
}

void record_inclusion(const Explanation *explanation, const EquivalenceCheck *check,
                      Value *record) {
    if (languages_differ(check)) {
        const char *const answers[] = {[INCLUSION_UNDECIDED] = NULL,
                                       [INCLUSION_HOLDS] =
                                           accepting_side(check) == 0 ? "first" : "second",
                                       [INCLUSION_FAILS] = "neither"};
        value_set(explanation->arena, record, "superset",
                  value_text(answers[check->inclusion.verdict]));
    }
}

const Overlay *overlay_if_alike(const Explanation *explanation, const EquivalenceCheck *check) {
    const Automaton *const sides[] = {check->sides[0].given, check->sides[1].given};
    if (!is_within_diff_limits(sides[0]) || !is_within_diff_limits(sides[1])) {
        return NULL;
    }
    Overlay *overlay = NEW(explanation->arena, Overlay, 1);
    *overlay = overlay_of(explanation, sides,
                          (const char *[]){check->sides[0].name, check->sides[1].name});
    overlay->traced = check->found.comparison.differ ? &check->sides[0].word_run.letters : NULL;
    const size_t most_percent =
        overlay->differences.count <= FEW_PLACES ? MOST_PERCENT_OWN_IF_FEW : MOST_PERCENT_OWN;
    for (size_t side = 0; side < 2; side++) {
        if (100 * overlay->diff.own_moves[side] > most_percent * sides[side]->transitions.count) {
            return NULL;
        }
    }
    return overlay;
}
