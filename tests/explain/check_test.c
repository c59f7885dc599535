/* What `check` and `info` find, against the slow reference. */
#include "support/reference.h"
#include "support/samples.h"

#include <string.h>

enum { TRIALS = 150, MOST_STATES = 5 };

static json_t *data_of(Arena *arena, const char *command, const Automaton *automaton,
                       const char *kind) {
    const Request request = {command, automaton,
                             .options = {"format", "json", kind ? "for" : NULL, kind}};
    return json_of(arena, rendered(arena, request, NULL).data);
}

/* For each state, the number of the last finding that names it, from 1, or 0. */
static const size_t *findings_by_state(Arena *arena, const Automaton *automaton, const char *kind) {
    size_t *found = NEW(arena, size_t, state_count(automaton));
    const json_t *findings = json_object_get(data_of(arena, "check", automaton, kind), "findings");
    for (size_t i = 0; i < json_array_size(findings); i++) {
        const json_t *states = json_object_get(json_array_get(findings, i), "states");
        for (size_t j = 0; j < json_array_size(states); j++) {
            found[names_find(&automaton->states, json_string_value(json_array_get(states, j)))] =
                i + 1;
        }
    }
    return found;
}

static size_t count_moves(const Automaton *automaton, State from, Symbol symbol) {
    size_t count = 0;
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        const Transition *move = &automaton->transitions.items[i];
        count += move->from == from && move->symbol == symbol;
    }
    return count;
}

TEST(inaccessible_and_redundant_states_are_those_of_the_reference) {
    uint64_t seed = 24;
    const Strings words = all_words(arena, "ab", MOST_STATES);
    size_t alike = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
        const Automaton *machine = random_automaton(
            arena, &seed, (Mould){trial % 2 ? NERODE_MEALY : NERODE_MOORE, MOST_STATES, "ab", 20});
        const bool *accessible = accessible_states(arena, machine);
        const size_t *lost = findings_by_state(arena, machine, "inaccessible");
        const size_t *classes = findings_by_state(arena, machine, "redundant");
        for (State p = 0; p < MOST_STATES; p++) {
            assert_int_equal(lost[p] == 0, accessible[p]);
            for (State q = 0; accessible[p] && q < p; q++) {
                const bool same =
                    accessible[q] && telling_length(arena, machine, &words, p, q) == NONE;
                assert_int_equal(classes[p] > 0 && classes[p] == classes[q], same);
                alike += same;
            }
        }
    }
    assert_true(alike > 0);
}

TEST(choices_and_missing_moves_are_those_of_the_reference) {
    uint64_t seed = 25;
    for (int trial = 0; trial < TRIALS; trial++) {
        const Automaton *nfa =
            random_automaton(arena, &seed, (Mould){NERODE_NFA, MOST_STATES, "ab", 30});
        const size_t *choices = findings_by_state(arena, nfa, "choice");
        const size_t *gaps = findings_by_state(arena, nfa, "incomplete");
        for (State q = 0; q < MOST_STATES; q++) {
            const size_t counts[] = {count_moves(nfa, q, 0), count_moves(nfa, q, 1)};
            assert_int_equal(choices[q] > 0, counts[0] > 1 || counts[1] > 1);
            assert_int_equal(gaps[q] > 0, counts[0] == 0 || counts[1] == 0);
        }
    }
}

TEST(a_dead_state_accepts_nothing_or_cannot_be_left) {
    const char *dead =
        json_at(arena,
                data_of(arena, "check",
                        parsed(arena, "δ a b\n>p q r\n*q - -\nr s r\ns r s\n", NULL), "dead"),
                "findings");
    assert_int_equal(count_occurrences(dead, "'kind':'dead'"), 2);
    assert_contains(dead, "'states':['s'],'word':['b','a']");
    assert_string_equal(
        json_at(arena,
                data_of(arena, "info", parsed(arena, "δ a b\n>p q r\nq p -\nr r -\n", NULL), NULL),
                "dead"),
        "['r']");
}

/* With n states, a language is infinite if it has a word of n to 2n - 1 symbols. */
TEST(the_shortest_word_and_finiteness_are_those_of_the_reference) {
    enum { STATES = 3 };
    uint64_t seed = 26;
    const Strings words = all_words(arena, "ab", 2 * STATES - 1);
    size_t finite = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
        const Automaton *automaton = random_automaton(
            arena, &seed, (Mould){trial % 2 ? NERODE_ENFA : NERODE_DFA, STATES, "ab", 60});
        const char *first = NULL;
        size_t longest = 0;
        for (size_t i = 0; i < words.count; i++) {
            if (accepts(automaton, words.items[i])) {
                first = first ? first : words.items[i];
                longest = strlen(words.items[i]);
            }
        }
        json_t *facts = data_of(arena, "info", automaton, NULL);
        const json_t *shortest = json_object_get(facts, "shortest");
        assert_int_equal(json_is_null(shortest), first == NULL);
        assert_int_equal(json_array_size(shortest), first ? strlen(first) : 0);
        assert_int_equal(json_is_true(json_object_get(facts, "finite")), longest < STATES);
        finite += first && longest < STATES;
    }
    assert_in_range(finite, 5, TRIALS - 5);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(inaccessible_and_redundant_states_are_those_of_the_reference),
        cmocka_unit_test(choices_and_missing_moves_are_those_of_the_reference),
        cmocka_unit_test(a_dead_state_accepts_nothing_or_cannot_be_left),
        cmocka_unit_test(the_shortest_word_and_finiteness_are_those_of_the_reference),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
