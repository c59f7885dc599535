/* Hopcroft's algorithm gives the right classes whichever half it queues; only its work tells. The
 * trace holds every move that it followed backwards and every state that it moved. */
#include "support/reference.h"
#include "support/samples.h"
#include "transform/minimize/methods.h"

#include <math.h>

enum { STATES = 1024 };

/* A state is in a splitter again only when its class has halved. */
static void check_work(Arena *arena, const Automaton *dfa, uint32_t fewest_classes) {
    HopcroftTrace trace = {0};
    assert_in_range(refine_hopcroft(arena, dfa, NULL, &trace).count, fewest_classes, STATES);
    size_t moves_followed = 0;
    size_t states_moved = 0;
    for (size_t i = 0; i < trace.steps.count; i++) {
        const HopcroftStep *step = &trace.steps.items[i];
        moves_followed += step->sources.count;
        for (size_t j = 0; j < step->splits.count; j++) {
            states_moved += step->splits.items[j].moved.count;
        }
    }
    const size_t halvings = (size_t)log2(STATES);
    assert_in_range(moves_followed, fewest_classes / 2, dfa->transitions.count * (halvings + 1));
    assert_in_range(states_moved, fewest_classes / 2, STATES * halvings);
}

/* One letter leads from each state to the next, and from the last to `after_last` or nowhere. */
static const Automaton *chain(Arena *arena, State after_last, bool (*accepting)(State)) {
    Automaton *dfa = automaton_new(arena, NERODE_DFA);
    names_add(&dfa->symbols, "a");
    for (State q = 0; q < STATES; q++) {
        const State next = q + 1 < STATES ? q + 1 : after_last;
        automaton_fresh_state(dfa, text_format(arena, "q%u", q),
                              (StateInfo){.initial = q == 0, .accepting = accepting(q)});
        if (next != NONE) {
            automaton_add(dfa, (Transition){q, 0, next, 0});
        }
    }
    automaton_finish(dfa);
    return dfa;
}

static bool is_last(State q) {
    return q + 1 == STATES;
}

static bool is_not_last(State q) {
    return !is_last(q);
}

/* The Fibonacci word, on which no order of splitters does better than n log n. */
static bool is_one_in_fibonacci_word(State q) {
    const double golden_ratio = (1 + sqrt(5)) / 2;
    return floor((q + 2) * golden_ratio) - floor((q + 1) * golden_ratio) < 2;
}

TEST(states_that_split_off_one_by_one_cost_little) {
    check_work(arena, chain(arena, STATES - 1, is_last), STATES);
    check_work(arena, chain(arena, 0, is_not_last), STATES);
    check_work(arena, chain(arena, NONE, is_last), STATES);
}

TEST(the_worst_case_costs_n_log_n) {
    check_work(arena, chain(arena, 0, is_one_in_fibonacci_word), STATES);
}

TEST(random_automata_cost_no_more) {
    for (uint64_t round = 0; round < 4; round++) {
        const Mould mould = {round % 2 ? NERODE_MEALY : NERODE_DFA, STATES, "abc", 0};
        check_work(arena, random_automaton(arena, &(uint64_t){round}, mould), STATES / 2);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(states_that_split_off_one_by_one_cost_little),
        cmocka_unit_test(the_worst_case_costs_n_log_n),
        cmocka_unit_test(random_automata_cost_no_more),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
