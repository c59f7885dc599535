/* Minimization against the definition: states merge exactly when no word tells them apart. */
#include "support/reference.h"
#include "support/samples.h"
#include "transform/minimize/minimize.h"

#include <string.h>

enum { MOST_STATES = 6, ROUNDS = 400, MAX_SUBSETS = 10000 };

static const Automaton *deterministic_sample(Arena *arena, uint64_t *seed) {
    const nerode_kind kind = (const nerode_kind[]){NERODE_DFA, NERODE_DFA, NERODE_MEALY,
                                                   NERODE_MOORE}[random_below(seed, 4)];
    return any_automaton(arena, seed, kind, kind, MOST_STATES);
}

static bool is_dead(Arena *arena, const Automaton *dfa, const Strings *words, State state) {
    for (size_t i = 0; i < words->count; i++) {
        if (*behaviour(arena, dfa, state, words->items[i])) {
            return false;
        }
    }
    return true;
}

static bool accessible_part_is_complete(Arena *arena, const Automaton *dfa) {
    const bool *accessible = accessible_states(arena, dfa);
    size_t missing = 0;
    for (State q = 0; q < state_count(dfa); q++) {
        missing += accessible[q] ? dfa->symbols.count - (dfa->first[q + 1] - dfa->first[q]) : 0;
    }
    return missing == 0;
}

static void check_minimal(Arena *arena, const Automaton *dfa, const Strings *words) {
    const Derived result = minimize(arena, dfa, ALGORITHM_DEFAULT, 0, NULL);
    const Automaton *minimal = result.automaton;
    const bool complete = accessible_part_is_complete(arena, dfa);
    const bool *accessible = accessible_states(arena, minimal);
    for (State q = 0; q < state_count(minimal); q++) {
        assert_true(accessible[q]);
        assert_true(complete || !is_acceptor(dfa) || q == minimal->start ||
                    !is_dead(arena, minimal, words, q));
        for (State p = 0; p < q; p++) {
            assert_int_not_equal(telling_length(arena, minimal, words, p, q), NONE);
        }
        for (size_t i = 0; i < group_size(&result.origin, q) * words->count; i++) {
            const char *word = words->items[i % words->count];
            assert_string_equal(
                behaviour(arena, minimal, q, word),
                behaviour(arena, dfa, group_members(&result.origin, q)[i / words->count], word));
        }
    }
    assert_int_equal(images_of(arena, &result.origin, state_count(dfa))[dfa->start],
                     minimal->start);
    assert_true(!complete || is_complete(minimal));
}

TEST(the_result_behaves_alike_and_is_minimal) {
    const Strings words = all_words(arena, "ab", MOST_STATES);
    for (uint64_t round = 0; round < ROUNDS; round++) {
        Arena *scratch = arena_child(arena);
        check_minimal(scratch, deterministic_sample(scratch, &(uint64_t){round}), &words);
        arena_free(scratch);
    }
}

TEST(all_four_methods_give_the_same_automaton_and_names) {
    for (uint64_t round = 0; round < 4 * (uint64_t)ROUNDS; round++) {
        Arena *scratch = arena_child(arena);
        uint64_t seed = round;
        const Automaton *dfa = round % 4 == 0
                                   ? any_automaton(scratch, &seed, NERODE_DFA, NERODE_DFA, 12)
                                   : deterministic_sample(scratch, &seed);
        const char *expected =
            outline(scratch, minimize(scratch, dfa, ALGORITHM_DEFAULT, 0, NULL).automaton);
        for (Algorithm method = ALGORITHM_HOPCROFT;
             method <= (is_acceptor(dfa) ? ALGORITHM_BRZOZOWSKI : ALGORITHM_TABLE); method++) {
            assert_string_equal(
                outline(scratch,
                        minimize(scratch, dfa, method, MAX_SUBSETS, &(MinimizeTrace){0}).automaton),
                expected);
        }
        arena_free(scratch);
    }
}

TEST(hopcroft_agrees_with_moore_on_large_partial_automata) {
    for (uint64_t round = 0; round < 40; round++) {
        const Mould mould = {round % 2 == 0 ? NERODE_DFA : NERODE_MEALY, 300,
                             round % 3 == 0 ? "a" : "abc", (uint32_t)round * 2};
        const Automaton *dfa = random_automaton(arena, &(uint64_t){round}, mould);
        assert_string_equal(
            outline(arena, minimize(arena, dfa, ALGORITHM_HOPCROFT, 0, NULL).automaton),
            outline(arena, minimize(arena, dfa, ALGORITHM_MOORE, 0, NULL).automaton));
    }
}

static void check_traces(Arena *arena, const Automaton *dfa, const Strings *words) {
    MinimizeTrace trace = {0};
    minimize(arena, dfa, ALGORITHM_MOORE, 0, &trace);
    minimize(arena, dfa, ALGORITHM_TABLE, 0, &trace);
    const Automaton *total = trace.total.automaton;
    for (State p = 0; p < state_count(total); p++) {
        for (State q = 0; q < p; q++) {
            const uint32_t length = telling_length(arena, total, words, p, q);
            for (uint32_t k = 0; k < trace.moore.count; k++) {
                const uint32_t *class_of = trace.moore.items[k].class_of;
                assert_int_equal(class_of[p] == class_of[q], length > k);
            }
            assert_int_equal(pair_mark(&trace.table, p, q)->pass, length);
            const Numbers word =
                length == NONE ? (Numbers){0} : pair_word(arena, &trace.table, p, q);
            char letters[LONGEST_WORD] = {0};
            for (size_t i = 0; i < word.count; i++) {
                letters[i] = *symbol_name(total, word.items[i]);
            }
            assert_int_equal(text_equal(behaviour(arena, total, p, letters),
                                        behaviour(arena, total, q, letters)),
                             length == NONE);
        }
    }
}

TEST(rounds_are_k_equivalence_and_marks_are_shortest_words) {
    const Strings words = all_words(arena, "ab", MOST_STATES + 1);
    for (uint64_t round = 0; round < ROUNDS; round++) {
        Arena *scratch = arena_child(arena);
        check_traces(scratch, deterministic_sample(scratch, &(uint64_t){round}), &words);
        arena_free(scratch);
    }
}

static const Automaton *minimal_of(Arena *arena, const char *table, Algorithm method) {
    return minimize(arena, parsed(arena, table, NULL), method, MAX_SUBSETS, NULL).automaton;
}

TEST(a_missing_move_is_not_a_wildcard) {
    const Automaton *minimal = minimal_of(arena, "state,a\n>p,q\n*q,r\n*r,\n", ALGORITHM_DEFAULT);
    assert_int_equal(state_count(minimal), 3);
    assert_false(accepts(minimal, "aaa"));
}

TEST(a_move_to_a_dead_state_equals_a_missing_one) {
    assert_string_equal(outline(arena, minimal_of(arena, "state,a,b\n>p,q,r\n*q,d,\n*r,,\nd,d,\n",
                                                  ALGORITHM_DEFAULT)),
                        "dfa >p *{q,r} | p a {q,r}, p b {q,r}");
}

TEST(brzozowski_keeps_no_helper_start) {
    assert_string_equal(
        outline(arena, minimal_of(arena, "state,a\n>*p,q\n*q,p\n", ALGORITHM_BRZOZOWSKI)),
        "dfa >*{p,q} | {p,q} a {p,q}");
}

TEST(a_huge_class_gets_a_short_name) {
    Automaton *ring = automaton_new(arena, NERODE_DFA);
    names_add(&ring->symbols, "a");
    for (State q = 0; q < 50000; q++) {
        automaton_fresh_state(ring, text_format(arena, "q%u", q),
                              (StateInfo){.initial = q == 0, .accepting = true});
        automaton_add(ring, (Transition){q, 0, (q + 1) % 50000, 0});
    }
    automaton_finish(ring);
    const Derived result = minimize(arena, ring, ALGORITHM_DEFAULT, 0, NULL);
    assert_int_equal(group_size(&result.origin, 0), 50000);
    assert_in_range(strlen(state_name(result.automaton, 0)), 10, 200);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_result_behaves_alike_and_is_minimal),
        cmocka_unit_test(all_four_methods_give_the_same_automaton_and_names),
        cmocka_unit_test(hopcroft_agrees_with_moore_on_large_partial_automata),
        cmocka_unit_test(rounds_are_k_equivalence_and_marks_are_shortest_words),
        cmocka_unit_test(a_missing_move_is_not_a_wildcard),
        cmocka_unit_test(a_move_to_a_dead_state_equals_a_missing_one),
        cmocka_unit_test(brzozowski_keeps_no_helper_start),
        cmocka_unit_test(a_huge_class_gets_a_short_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
