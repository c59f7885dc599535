/* Inputs such as 1-0, which stand for sets. */
#include "support/samples.h"

static const Automaton *with_labels(Arena *arena, const char *first, const char *second) {
    return parsed(arena,
                  text_format(arena,
                              "digraph { start=p p -> q [label=\"%s\"] p -> p [label=\"%s\"] }",
                              first, second),
                  NULL);
}

static const char *written_as(Arena *arena, const char *command, const Automaton *automaton,
                              const char *format) {
    return rendered(arena, (Request){command, automaton, .options = {"format", format}}, NULL).data;
}

TEST(a_pattern_is_its_members) {
    static const char *const spellings[] = {"1-0", "1x0", "1X0"};
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        const Automaton *automaton = with_labels(arena, spellings[i], "000");
        assert_string_equal(outline(arena, automaton), "dfa >p q | p 000 p, p 100 q, p 110 q");
        assert_int_equal(automaton->symbols.count, 8);
    }
    assert_false(with_labels(arena, "1-", "-1")->deterministic);
}

TEST(what_only_looks_like_patterns_stays_symbols) {
    static const char *const pairs[][2] = {{"x0", "x1"},     {"0x10", "0x11"}, {"1-", "0"},
                                           {"'1-'", "'0-'"}, {"x", "0"},       {"1-", "ab"}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        assert_int_equal(with_labels(arena, pairs[i][0], pairs[i][1])->symbols.count, 2);
    }
    assert_string_equal(outline(arena, with_labels(arena, "0-1", "0-1")),
                        "nfa >p q | p 0 p, p 0 q, p 1 p, p 1 q");
}

TEST(twelve_bits_are_the_most) {
    assert_int_equal(with_labels(arena, "1-----------", "0-----------")->symbols.count, 4096);
    assert_string_equal(messages_so_far(), "");
    assert_int_equal(with_labels(arena, "1------------", "0------------")->symbols.count, 2);
    assert_contains(messages_so_far(), "over the limit of 12 bits");
}

TEST(an_output_stays_text) {
    assert_string_equal(outline(arena, with_labels(arena, "1-/-1", "00/1-")),
                        "mealy >p q | p 00/1- p, p 10/-1 q, p 11/-1 q");
}

TEST(a_result_shows_patterns_and_reads_back) {
    const Automaton *automaton = parsed(
        arena, "digraph { start=p accept=\"q,r\" p -> q [label=\"10-\"] p -> r [label=\"11-\"] }",
        NULL);
    const char *svg = written_as(arena, "minimize", automaton, "svg");
    assert_contains(svg, ">10-, 11-<");
    assert_lacks(svg, "101");
    static const char *const formats[] = {"dot", "json", "csv", "jff", "tikz", "mermaid"};
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        assert_string_equal(
            outline(arena, parsed(arena, written_as(arena, "draw", automaton, formats[i]), NULL)),
            outline(arena, automaton));
    }
}

TEST(symbols_that_we_stored_are_no_patterns) {
    static const char *const stored[] = {
        "digraph automaton { nerode=1; kind=\"dfa\"; __start0 [label=\"\", shape=none]; __start0 "
        "-> p; p -> p [label=\"1-\"]; p -> q [label=\"-1\"] }",
        "state,1-,'-1'\n>p,p,q\nq,,\n",
        "{\"initial\": [\"p\"], \"accepting\": [], \"transitions\": [{\"from\": \"p\", \"symbol\": "
        "\"1-\", \"to\": \"p\"}, {\"from\": \"p\", \"symbol\": \"-1\", \"to\": \"q\"}]}"};
    static const char *const formats[] = {"dot", "json", "csv", "jff", "tikz", "mermaid", "att"};
    for (size_t i = 0; i < COUNT_OF(stored); i++) {
        const Automaton *automaton = parsed(arena, stored[i], NULL);
        assert_string_equal(outline(arena, automaton), "dfa >p q | p 1- p, p -1 q");
        for (size_t j = 0; j < COUNT_OF(formats); j++) {
            assert_int_equal(parsed(arena, written_as(arena, "draw", automaton, formats[j]), NULL)
                                 ->transitions.count,
                             2);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_pattern_is_its_members),
        cmocka_unit_test(what_only_looks_like_patterns_stays_symbols),
        cmocka_unit_test(twelve_bits_are_the_most),
        cmocka_unit_test(an_output_stays_text),
        cmocka_unit_test(a_result_shows_patterns_and_reads_back),
        cmocka_unit_test(symbols_that_we_stored_are_no_patterns),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
