/* What minimize says about random automata is true: its classes, its witnesses and its counts. */
#include "sentences/claims.h"
#include "support/reference.h"

#include <string.h>

enum { MOST_STATES = 6 };

static struct {
    Arena *arena;
    const Automaton *dfa;
    StateSet accessible;
    StateSet classified; /* those, and the dead state if an acceptor needs it */
    uint32_t apart[DEAD_STATE + 1][DEAD_STATE + 1]; /* by a word of this length, or NONE */
    StateSet splitter, sources;                     /* of Hopcroft's current step */
} truth;

/* ---- The reference ---- */

static const char *answer(State state, const char *word) {
    return state == DEAD_STATE ? "" : behaviour(truth.arena, truth.dfa, state, word);
}

static bool tells(const char *word, State p, State q) {
    return !text_equal(answer(p, word_said(word)), answer(q, word_said(word)));
}

static bool is_shortest_to_tell(const char *word, State p, State q) {
    return tells(word, p, q) && strlen(word_said(word)) == truth.apart[p][q];
}

static State target(State state, const char *symbol) {
    for (size_t i = 0; i < truth.dfa->transitions.count; i++) {
        const Transition *move = &truth.dfa->transitions.items[i];
        if (move->from == state && text_equal(symbol_name(truth.dfa, move->symbol), symbol)) {
            return move->to;
        }
    }
    return DEAD_STATE;
}

/* The states that no word of at most `length` symbols tells from this one. */
static StateSet class_within(State state, size_t length) {
    StateSet alike = 0;
    for (State q = 0; q <= DEAD_STATE; q++) {
        alike |= has(truth.classified, q) && truth.apart[state][q] > length ? only(q) : 0;
    }
    return alike;
}

static StateSet class_of(State state) {
    return class_within(state, MOST_STATES);
}

static size_t classes_among(StateSet states, size_t length) {
    size_t count = 0;
    for (State q = 0; q <= DEAD_STATE; q++) {
        count += has(states, q);
        states &= has(states, q) ? ~class_within(q, length) : states;
    }
    return count;
}

static StateSet dropped_as_dead(void) {
    return has(truth.classified, DEAD_STATE) ? class_of(DEAD_STATE) & truth.accessible : 0;
}

static StateSet staying(void) {
    return truth.accessible & ~dropped_as_dead();
}

static size_t minimal_size(void) {
    return staying() ? classes_among(staying(), MOST_STATES) : 1;
}

static void study(Arena *arena, const Automaton *dfa) {
    const bool *accessible = accessible_states(arena, dfa);
    const Strings words = all_words(arena, dfa->symbols.count > 1 ? "ab" : "a", MOST_STATES);
    memset(&truth, 0, sizeof truth);
    truth.arena = arena;
    truth.dfa = dfa;
    for (State q = 0; q < state_count(dfa); q++) {
        truth.accessible |= accessible[q] ? only(q) : 0;
        for (Symbol symbol = 0; accessible[q] && symbol < dfa->symbols.count; symbol++) {
            truth.classified |= only(target(q, symbol_name(dfa, symbol)));
        }
    }
    truth.classified = truth.accessible | (is_acceptor(dfa) ? truth.classified : 0);
    for (State p = 0; p <= DEAD_STATE; p++) {
        for (State q = 0; has(truth.classified, p) && q <= p; q++) {
            size_t i = has(truth.classified, q) && q != p ? 0 : words.count;
            while (i < words.count && !tells(words.items[i], p, q)) {
                i++;
            }
            truth.apart[p][q] = i < words.count ? (uint32_t)strlen(words.items[i]) : NONE;
            truth.apart[q][p] = truth.apart[p][q];
        }
    }
}

/* The union of the sets in braces, or 0 if one of them is not a class for this length. */
static StateSet union_of_classes(const char *text, size_t length) {
    StateSet all = 0;
    for (const char *at = strchr(text, '{'); at; at = strchr(at + 1, '{')) {
        const char *set = text_slice(truth.arena, at, strcspn(at, "}"));
        if (states_named(set) != class_within(state_named(set), length)) {
            return 0;
        }
        all |= states_named(set);
    }
    return all;
}

/* ---- The result ---- */

static bool shrinks_so(const char *const *said) {
    return number_said(said[0]) == state_count(truth.dfa) && number_said(said[1]) == minimal_size();
}

static bool is_minimal_size(const char *const *said) {
    return number_said(said[0]) == minimal_size();
}

static bool is_already_minimal(const char *const *said) {
    return is_minimal_size(said) && minimal_size() == state_count(truth.dfa);
}

static bool are_the_inaccessible(const char *const *said) {
    return states_named(said[0]) == ((only(state_count(truth.dfa)) - 1) & ~truth.accessible);
}

static bool are_the_dead(const char *const *said) {
    return states_named(said[0]) == (dropped_as_dead() & ~only(truth.dfa->start));
}

static bool only_these_merge(StateSet merged) {
    const StateSet others = staying() & ~merged;
    return classes_among(others, MOST_STATES) == set_size(others);
}

static bool is_the_one_merge(const char *const *said) {
    const StateSet merged = states_named(said[0]);
    return merged == (class_of(state_named(said[0])) & truth.accessible) &&
           only_these_merge(merged);
}

static bool are_the_merges(const char *const *said) {
    const StateSet merged = union_of_classes(said[0], MOST_STATES);
    return merged != 0 && only_these_merge(merged);
}

static bool is_a_witness(const char *const *said) {
    return tells(said[0], state_named(said[1]), state_named(said[2]));
}

static bool no_others_merge(const char *const *said) {
    return is_a_witness(said) && only_these_merge(0);
}

static bool none_merge(const char *const *said) {
    return is_a_witness(said) &&
           classes_among(truth.accessible, MOST_STATES) == set_size(truth.accessible);
}

/* ---- The methods ---- */

static StateSet accepting(void) {
    StateSet states = 0;
    for (State q = 0; q < state_count(truth.dfa); q++) {
        states |= is_accepting(truth.dfa, q) ? only(q) : 0;
    }
    return states & truth.accessible;
}

static bool are_the_accepting(const char *const *said) {
    return states_named(said[0]) == accepting() && accepting() != truth.classified;
}

static bool all_accept(const char *const *said) {
    (void)said;
    return accepting() == truth.classified;
}

static bool none_accepts(const char *const *said) {
    (void)said;
    return accepting() == 0;
}

static bool round_adds_so_many(const char *const *said) {
    const size_t length = number_said(said[0]);
    return classes_among(truth.classified, length) ==
           classes_among(truth.classified, length - 1) + number_said(said[1]);
}

static bool is_stable(const char *const *said) {
    return number_said(said[0]) == number_said(said[1]) + 1 &&
           classes_among(truth.classified, number_said(said[1])) ==
               classes_among(truth.classified, MOST_STATES);
}

static bool splits_by_target(const char *const *said) {
    const State p = state_named(said[1]);
    const State q = state_named(said[3]);
    return target(p, said[0]) == state_named(said[2]) &&
           target(q, said[0]) == state_named(said[4]) &&
           truth.apart[target(p, said[0])][target(q, said[0])] <= number_said(said[6]) &&
           is_shortest_to_tell(said[5], p, q);
}

static bool outputs(const char *state, const char *symbol, const char *output) {
    return strstr(answer(state_named(state), symbol), output) != NULL;
}

static bool splits_by_output(const char *const *said) {
    return outputs(said[1], said[0], said[2]) && outputs(said[3], said[0], said[4]) &&
           !text_equal(said[2], said[4]);
}

static bool splits_by_missing_move(const char *const *said) {
    return target(state_named(said[1]), said[0]) != DEAD_STATE &&
           target(state_named(said[2]), said[0]) == DEAD_STATE;
}

/* "Marks no pair" has the form of a count too. */
static bool pass_marks_so_many(const char *const *said) {
    const bool counts = strpbrk(said[1], "0123456789") != NULL;
    size_t pairs = 0;
    for (State p = 0; p <= DEAD_STATE; p++) {
        for (State q = 0; has(truth.classified, p) && q < p; q++) {
            pairs += truth.apart[p][q] == number_said(said[0]);
        }
    }
    return pairs == (counts ? number_said(said[1]) : 0);
}

static State second_named(const char *pair) {
    return (State)__builtin_ctz((states_named(pair) & ~only(state_named(pair))) | only(DEAD_STATE));
}

static bool is_marked_after_its_targets(const char *const *said) {
    const State p = state_named(said[0]);
    const State q = second_named(said[0]);
    return states_named(said[1]) == (only(target(p, said[2])) | only(target(q, said[2]))) &&
           truth.apart[target(p, said[2])][target(q, said[2])] < truth.apart[p][q] &&
           is_shortest_to_tell(said[3], p, q);
}

static bool is_marked_at_once(const char *const *said) {
    return is_shortest_to_tell(said[1], state_named(said[0]), second_named(said[0]));
}

static bool no_pair_is_unmarked(const char *const *said) {
    (void)said;
    return classes_among(truth.classified, MOST_STATES) == set_size(truth.classified);
}

static bool some_pair_is_unmarked(const char *const *said) {
    return !no_pair_is_unmarked(said);
}

static bool is_whole_classes(StateSet states) {
    StateSet closed = 0;
    for (State q = 0; q <= DEAD_STATE; q++) {
        closed |= has(states, q) ? class_of(q) : 0;
    }
    return closed == states;
}

static bool is_a_splitter(const char *const *said) {
    truth.splitter = states_named(said[0]);
    return is_whole_classes(truth.splitter);
}

static bool enter_the_splitter(const char *const *said) {
    truth.sources = 0;
    for (State q = 0; q <= DEAD_STATE; q++) {
        const State to = target(q, said[0]);
        truth.sources |= has(truth.classified, q) && has(truth.splitter, to) ? only(q) : 0;
    }
    return states_named(said[1]) == truth.sources;
}

static bool is_a_cut(const char *const *said) {
    const StateSet one = states_named(said[0]);
    const StateSet other = states_named(said[1]);
    const StateSet entering = (one | other) & truth.sources;
    return (entering == one || entering == other) && is_whole_classes(one) &&
           is_whole_classes(other);
}

static bool is_a_cut_with_the_smaller_first(const char *const *said) {
    return is_a_cut(said) && set_size(states_named(said[0])) <= set_size(states_named(said[1]));
}

static const Claim CLAIMS[] = {
    {SAY_MINIMIZE_TITLE, shrinks_so},
    {SAY_ALREADY_MINIMAL_TITLE, is_already_minimal},
    {SAY_QUOTIENT_TITLE, is_minimal_size},
    {SAY_INACCESSIBLE, are_the_inaccessible},
    {SAY_DEAD_IN_PARTIAL, are_the_dead},
    {SAY_ONE_MERGE, is_the_one_merge},
    {SAY_MERGES, are_the_merges},
    {SAY_STAY_APART, is_a_witness},
    {SAY_NO_MERGES, none_merge},
    {SAY_NO_MERGES_LEFT, no_others_merge},
    {SAY_BY_ACCEPTANCE, are_the_accepting},
    {SAY_ALL_ACCEPTING, all_accept},
    {SAY_ALL_REJECTING, none_accepts},
    {SAY_ROUND_TITLE, round_adds_so_many},
    {SAY_STABLE, is_stable},
    {SAY_SPLIT_BY_TARGET, splits_by_target},
    {SAY_SPLIT_BY_OUTPUT, splits_by_output},
    {SAY_SPLIT_BY_MISSING, splits_by_missing_move},
    {SAY_PASS_TITLE, pass_marks_so_many},
    {SAY_MARK_WAITING, is_marked_after_its_targets},
    {SAY_MARK_DIRECT, is_marked_at_once},
    {SAY_BLANKS, some_pair_is_unmarked},
    {SAY_NO_BLANKS, no_pair_is_unmarked},
    {SAY_SPLITTER_ON_TITLE, is_a_splitter},
    {SAY_SOURCES, enter_the_splitter},
    {SAY_CUT_BOTH_WAIT, is_a_cut},
    {SAY_CUT_SMALLER_WAITS, is_a_cut_with_the_smaller_first},
};

/* A line "πk = {p, q} {r}" lists the classes of words of at most k symbols. Returns how many such
 * lines there are. */
static size_t check_partitions(const Frame *frame) {
    const char *text = rich_plain(truth.arena, frame->sentence);
    size_t count = 0;
    for (const char *at = strstr(text, "\nπ"); at; at = strstr(at + 1, "\nπ"), count++) {
        const char *line = text_slice(truth.arena, at + 1, strcspn(at + 1, "\n"));
        if (union_of_classes(line, number_said(line)) != truth.classified) {
            fail_msg("this is false: %s\nof %s", line, outline(truth.arena, truth.dfa));
        }
    }
    return count;
}

/* Two copies of each state, with each move led to either copy of its target. */
static const Automaton *doubled(Arena *arena, const Automaton *dfa, uint64_t *seed) {
    Automaton *twins = automaton_like(arena, dfa, dfa->kind);
    for (State q = 0; q < 2 * state_count(dfa); q++) {
        StateInfo info = dfa->info.items[q / 2];
        info.initial = q == 0;
        automaton_fresh_state(twins, text_format(arena, "q%u", q), info);
    }
    for (uint32_t i = 0; i < 2 * dfa->transitions.count; i++) {
        const Transition move = dfa->transitions.items[i / 2];
        automaton_add(twins, (Transition){2 * move.from + i % 2, move.symbol,
                                          2 * move.to + random_below(seed, 2), move.output});
    }
    automaton_finish(twins);
    return twins;
}

static const Automaton *random_deterministic(Arena *arena, uint64_t seed) {
    static const nerode_kind kinds[] = {NERODE_DFA, NERODE_DFA, NERODE_DFA, NERODE_MEALY,
                                        NERODE_MOORE};
    const nerode_kind kind = kinds[seed % COUNT_OF(kinds)];
    if (seed % 3 == 0) {
        return doubled(arena, any_automaton(arena, &seed, kind, kind, MOST_STATES / 2), &seed);
    }
    return any_automaton(arena, &seed, kind, kind, MOST_STATES);
}

TEST(every_claim_about_a_minimization_is_true) {
    static const char *const methods[] = {"moore", "table", "hopcroft", NULL};
    Examiner *examiner = examiner_new(arena, CLAIMS, COUNT_OF(CLAIMS));
    size_t partitions = 0;
    for (uint64_t round = 0; round < 400; round++) {
        Arena *scratch = arena_child(arena);
        const Language language = (Language)(round % 2);
        study(scratch, random_deterministic(scratch, round));
        for (size_t i = 0; i < COUNT_OF(methods); i++) {
            const Request request = {
                "minimize",
                truth.dfa,
                .view = methods[i] ? NERODE_VIEW_STEPS : NERODE_VIEW_EXPLAIN,
                {"lang", language_tag(language), methods[i] ? "algorithm" : NULL, methods[i]}};
            const Report *report = report_of(scratch, request);
            for (size_t j = 0; j < report->frames.count; j++) {
                examine(examiner, &report->frames.items[j], language, outline(scratch, truth.dfa));
                partitions += check_partitions(&report->frames.items[j]);
            }
        }
        arena_free(scratch);
    }
    check_all_claims_met(examiner);
    assert_true(partitions > 300);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_claim_about_a_minimization_is_true)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
