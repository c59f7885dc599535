/* Work beyond a limit is refused with the limit and a way out; what is merely long is not. */
#include "model/limits.h"
#include "support/reference.h"
#include "support/samples.h"

#include <string.h>

static const char *refused(Arena *arena, Request request) {
    const char *error = "it was not refused";
    rendered(arena, request, &error);
    assert_contains(error, "limit");
    return error;
}

static const Automaton *dfa_of_size(Arena *arena, uint32_t states) {
    return random_automaton(arena, &(uint64_t){1}, (Mould){NERODE_DFA, states, "ab", 0});
}

static const Automaton *chain(Arena *arena, size_t length) {
    Buffer table = {.arena = arena};
    put_text(&table, "state,a\n>");
    for (size_t q = 0; q < length; q++) {
        put_format(&table, "q%zu,q%zu\n", q, q + 1);
    }
    put_format(&table, "*q%zu,\n", length);
    return parsed(arena, table.data, NULL);
}

static const char *nested(Arena *arena, const char *head, const char *open, size_t depth) {
    Buffer text = {.arena = arena};
    put_text(&text, head);
    for (size_t i = 0; i < depth; i++) {
        put_text(&text, open);
    }
    return text.data;
}

TEST(deep_nesting_is_refused_in_every_format) {
    static const char *const cases[][2] = {
        {"digraph ", "{"}, {"<structure>", "<a>"}, {"{\"states\":", "["}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *text = nested(arena, cases[i][0], cases[i][1], 50000);
        assert_contains(refusal(arena, text, strlen(text), NULL), "limit");
    }
    refused(arena, (Request){.command = "from-regex", .text = nested(arena, "", "(", 50000)});
}

TEST(constructions_stop_at_max_states) {
    const Automaton *nfa = course(arena, "third-from-right");
    const Request requests[] = {
        {.command = "determinize", .first = nfa, .options = {"max-states", "7"}},
        {.command = "complement", .first = nfa, .options = {"max-states", "7"}},
        {.command = "intersect", .first = nfa, .second = nfa, .options = {"max-states", "3"}},
        {.command = "one-way", .first = course(arena, "two-way"), .options = {"max-states", "2"}}};
    for (size_t i = 0; i < COUNT_OF(requests); i++) {
        assert_contains(refused(arena, requests[i]), "--max-states");
    }
    rendered(arena,
             (Request){.command = "determinize", .first = nfa, .options = {"max-states", "8"}},
             NULL);
}

TEST(results_too_large_to_use_are_refused) {
    refused(arena, (Request){.command = "from-regex",
                             .text = nested(arena, "", "a", LIMIT_EXPRESSION_BYTES + 1)});
    refused(arena, (Request){.command = "regex", .first = dfa_of_size(arena, 400)});
    refused(arena, (Request){.command = "classes", .first = chain(arena, LIMIT_CLASSES)});
    refused(arena, (Request){.command = "minimize",
                             .first = chain(arena, LIMIT_PAIR_STATES),
                             .options = {"algorithm", "table"}});
    refused(arena, (Request){.command = "draw",
                             .first = dfa_of_size(arena, 30000),
                             .options = {"format", "svg"}});
    assert_contains(refused(arena, (Request){.command = "draw",
                                             .first = chain(arena, 5),
                                             .options = {"format", "png", "dpi", "9600"}}),
                    "--dpi");
}

TEST(a_long_sequence_is_grouped) {
    static const char *const commands[] = {"minimize",    "accessible", "trim",
                                           "determinize", "regex",      "remove-epsilon"};
    const Automaton *automaton = chain(arena, 150);
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        const Report *report = report_of(
            arena,
            (Request){.command = commands[i], .first = automaton, .view = NERODE_VIEW_STEPS});
        assert_in_range(report->frames.count, 2, LIMIT_FRAMES);
    }
}

TEST(depth_costs_no_stack) {
    static const char *const commands[] = {"minimize",   "trim",           "determinize", "reverse",
                                           "complement", "remove-epsilon", "info"};
    const Automaton *automaton = chain(arena, 200000);
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        Arena *scratch = arena_child(arena);
        const Buffer out = rendered(
            scratch,
            (Request){.command = commands[i], .first = automaton, .options = {"format", "text"}},
            NULL);
        assert_contains(out.data, "q200000");
        arena_free(scratch);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(deep_nesting_is_refused_in_every_format),
        cmocka_unit_test(constructions_stop_at_max_states),
        cmocka_unit_test(results_too_large_to_use_are_refused),
        cmocka_unit_test(a_long_sequence_is_grouped),
        cmocka_unit_test(depth_costs_no_stack),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
