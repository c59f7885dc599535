/* `random` gives exactly what is ordered, by the slow reference. */
#include "support/reference.h"
#include "support/samples.h"

typedef struct {
    const char *kind, *alphabet, *letters;
    unsigned states, classes, inaccessible, seed;
} Order;

static const Automaton *made(Arena *arena, Order order, const char **error) {
    nerode_context *context = new_context(arena);
    const char *const options[][2] = {
        {"kind", order.kind},
        {"alphabet", order.alphabet},
        {"states", text_format(arena, "%u", order.states)},
        {"classes", text_format(arena, "%u", order.classes)},
        {"inaccessible", text_format(arena, "%u", order.inaccessible)},
        {"seed", text_format(arena, "%u", order.seed)}};
    for (size_t i = 0; i < COUNT_OF(options); i++) {
        assert_int_equal(nerode_set(context, options[i][0], options[i][1]), NERODE_OK);
    }
    nerode_result *result = NULL;
    char *text = NULL;
    if (nerode_apply(context, "random", NULL, 0, NULL, 0, &result) != NERODE_OK) {
        assert_non_null(error);
        *error = nerode_error(context);
        return NULL;
    }
    assert_int_equal(nerode_render(context, result, NERODE_VIEW_RESULT, &text, NULL), NERODE_OK);
    const char *dot = text_copy(arena, text);
    nerode_bytes_free(text);
    nerode_result_free(result);
    return parsed(arena, dot, NULL);
}

static void check_size(Arena *arena, const Automaton *automaton, Order order) {
    assert_string_equal(kind_keyword(automaton->kind), order.kind);
    assert_int_equal(state_count(automaton), order.states);
    const Automaton *accessible =
        report_of(arena, (Request){"accessible", .first = automaton})->automaton;
    assert_int_equal(state_count(accessible), order.states - order.inaccessible);
}

/* The accessible states that words of at most this length tell apart. */
static unsigned count_classes(Arena *arena, const Automaton *automaton, const char *letters,
                              size_t longest) {
    const Strings words = all_words(arena, letters, longest);
    const bool *accessible = accessible_states(arena, automaton);
    unsigned count = 0;
    for (State q = 0; q < state_count(automaton); q++) {
        bool fresh = accessible[q];
        for (State p = 0; p < q && fresh; p++) {
            fresh = !accessible[p] || telling_length(arena, automaton, &words, p, q) != NONE;
        }
        count += fresh;
    }
    return count;
}

TEST(a_deterministic_machine_has_the_size_and_the_classes_ordered) {
    static const char *const kinds[] = {"dfa", "mealy", "moore"};
    static const char *const alphabets[][2] = {
        {"a,b", "ab"}, {"a", "a"}, {"0,1", "01"}, {"a,b,c", "abc"}};
    uint64_t chance = 1;
    for (unsigned seed = 0; seed < 96; seed++) {
        Arena *scratch = arena_child(arena);
        Order order = {kinds[seed % 3], alphabets[seed % 4][0], alphabets[seed % 4][1],
                       .seed = seed};
        order.classes = 1 + random_below(&chance, 5);
        order.inaccessible = random_below(&chance, 3);
        order.states = order.classes + order.inaccessible + random_below(&chance, 4);
        const Automaton *automaton = made(scratch, order, NULL);
        check_size(scratch, automaton, order);
        assert_true(is_complete(automaton) && automaton->deterministic);
        assert_int_equal(count_classes(scratch, automaton, order.letters, order.classes),
                         order.classes);
        /* One round of refinement is not enough, wherever that is possible. */
        if (order.classes >= (automaton->kind == NERODE_MEALY ? 3 : 4)) {
            assert_true(count_classes(scratch, automaton, order.letters, 1) < order.classes);
        }
        arena_free(scratch);
    }
}

TEST(an_nfa_minimizes_to_the_classes_ordered) {
    for (unsigned seed = 0; seed < 16; seed++) {
        const Order order = {seed % 2 ? "nfa" : "enfa",
                             "a,b",
                             "ab",
                             4 + seed % 3,
                             3 + seed % 4,
                             seed % 5 == 0,
                             seed};
        const Automaton *nfa = made(arena, order, NULL);
        check_size(arena, nfa, order);
        assert_false(nfa->deterministic);
        assert_int_equal(
            state_count(report_of(arena, (Request){"minimize", .first = nfa})->automaton),
            order.classes);
    }
}

TEST(a_large_order_is_exact_too) {
    const Order order = {"dfa", "a,b", "ab", 3000, 700, 40, 1};
    const Automaton *dfa = made(arena, order, NULL);
    check_size(arena, dfa, order);
    assert_int_equal(state_count(report_of(arena, (Request){"minimize", .first = dfa})->automaton),
                     order.classes);
}

/* That one seed always gives one automaton is pinned by tests/golden. */
TEST(seeds_give_different_variants) {
    Names variants = {.arena = arena};
    for (unsigned seed = 1; seed <= 10; seed++) {
        names_add(&variants,
                  outline(arena, made(arena, (Order){"dfa", "a,b", "ab", 6, 4, 0, seed}, NULL)));
    }
    assert_int_equal(variants.count, 10);
    assert_string_equal(shell(arena, "nerode random --states 5").out,
                        shell(arena, "nerode random --states 5 --seed 1").out);
}

TEST(an_impossible_order_is_explained) {
    static const struct {
        Order order;
        const char *reason;
    } cases[] = {{{"dfa", "a,b", "", 5, 5, 1, 1}, "4 accessible states cannot give 5 classes"},
                 {{"dfa", "a,b", "", 3, 1, 3, 1}, "at most 2 of 3 states can be inaccessible"},
                 {{"nfa", "a,b", "", 3, 8, 0, 1}, "only 7 sets that are not empty"},
                 {{"nfa", "a,b", "", 1, 1, 0, 1}, "needs two accessible states"},
                 {{"nfa", "a", "", 3, 7, 0, 1}, "there may be none"},
                 {{"2dfa", "a,b", "", 3, 2, 0, 1}, "no two-way automata"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *error = "";
        made(arena, cases[i].order, &error);
        assert_contains(error, cases[i].reason);
    }
    assert_contains(shell(arena, "nerode random").err, "--states 6");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_deterministic_machine_has_the_size_and_the_classes_ordered),
        cmocka_unit_test(an_nfa_minimizes_to_the_classes_ordered),
        cmocka_unit_test(a_large_order_is_exact_too),
        cmocka_unit_test(seeds_give_different_variants),
        cmocka_unit_test(an_impossible_order_is_explained),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
