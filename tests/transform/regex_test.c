/* Expressions: written, read back, and matched by the C library. */
#include "support/reference.h"
#include "support/samples.h"
#include "syntax/expression.h"
#include "syntax/regex_text.h"
#include "transform/regex/rewrite.h"
#include "transform/regex/to_regex.h"
#include "transform/thompson.h"

#include <regex.h>

#include <string.h>

enum { ROUNDS = 250, MAX_STATES = 100000 };

static const Automaton *automaton_for(Arena *arena, const char *text, Syntax syntax,
                                      const char *alphabet) {
    const Expression expression = read_expression(arena, text, syntax, alphabet);
    return thompson(arena, expression.pool, expression.root, MAX_STATES, NULL);
}

static bool matches(Arena *arena, const char *pattern, const char *word) {
    regex_t compiled;
    assert_int_equal(
        regcomp(&compiled, text_format(arena, "^(%s)$", pattern), REG_EXTENDED | REG_NOSUB), 0);
    const bool matched = regexec(&compiled, word, 0, NULL, 0) == 0;
    regfree(&compiled);
    return matched;
}

static void check_against_regcomp(Arena *arena, const Automaton *automaton, const char *pattern,
                                  const Strings *words) {
    regex_t compiled;
    assert_int_equal(
        regcomp(&compiled, text_format(arena, "^(%s)$", pattern), REG_EXTENDED | REG_NOSUB), 0);
    for (size_t i = 0; i < words->count; i++) {
        if ((regexec(&compiled, words->items[i], 0, NULL, 0) == 0) !=
            accepts(automaton, words->items[i])) {
            fail_msg("%s and %s differ on '%s'", pattern, outline(arena, automaton),
                     words->items[i]);
        }
    }
    regfree(&compiled);
}

static void check_equivalent(Arena *arena, const Automaton *a, const Automaton *b) {
    assert_true(text_starts_with(
        rendered(arena, (Request){.command = "equiv", .first = a, .second = b}, NULL).data,
        "equivalent\n"));
}

TEST(every_expression_has_the_language_of_its_automaton) {
    const Strings words = all_words(arena, "ab", 6);
    for (uint64_t round = 0; round < 2 * (uint64_t)ROUNDS; round++) {
        Arena *scratch = arena_child(arena);
        const Automaton *automaton =
            any_automaton(scratch, &(uint64_t){round}, NERODE_DFA, NERODE_ENFA, 5);
        const Numbers last_first = {.items = (State[]){state_count(automaton) - 1}, .count = 1};
        const Conversion found =
            to_regex(scratch, automaton, round % 4 < 2 ? NULL : &last_first, round % 2, NULL);
        if (regex_node(found.pool, found.regex).size < 120) {
            check_against_regcomp(scratch, automaton,
                                  regex_text(found.pool, found.regex, SYNTAX_POSIX), &words);
        }
        for (Syntax syntax = SYNTAX_TEXTBOOK; syntax <= SYNTAX_POSIX; syntax++) {
            check_equivalent(
                scratch, automaton,
                automaton_for(scratch, regex_text(found.pool, found.regex, syntax), syntax, NULL));
        }
        arena_free(scratch);
    }
}

TEST(simplified_expressions_of_larger_automata_are_right_and_no_longer) {
    for (uint64_t round = 0; round < 25; round++) {
        const Automaton *dfa = random_automaton(
            arena, &(uint64_t){round}, (Mould){NERODE_DFA, 11, round % 2 == 0 ? "ab" : "abc", 0});
        const Conversion plain = to_regex(arena, dfa, NULL, false, NULL);
        const Conversion simple = to_regex(arena, dfa, NULL, true, NULL);
        assert_true(regex_node(simple.pool, simple.regex).width <=
                    regex_node(plain.pool, plain.regex).width);
        check_equivalent(arena, dfa, thompson(arena, simple.pool, simple.regex, MAX_STATES, NULL));
    }
}

/* The same random tree, as written and through the rewriting constructors. */
static void random_pair(RegexPool *pool, uint64_t *seed, int depth, Regex pair[2]) {
    const uint32_t choice = depth == 0 ? 0 : random_below(seed, 8);
    if (choice == 0) {
        pair[0] = pair[1] = (const Regex[]){0, 1, 1, 2, 2, 2, 2, 3, 3}[random_below(seed, 9)];
        return;
    }
    Regex left[2];
    Regex right[2];
    random_pair(pool, seed, depth - 1, left);
    random_pair(pool, seed, depth - 1, right);
    const Operator op = choice < 3 ? OP_STAR : choice < 6 ? OP_CONCAT : OP_UNION;
    pair[0] = regex_make(pool, op, left[0], op == OP_STAR ? 0 : right[0]);
    pair[1] = op == OP_STAR
                  ? short_star(pool, left[1])
                  : (op == OP_UNION ? short_union : short_concat)(pool, left[1], right[1]);
}

TEST(rewriting_keeps_the_language) {
    const Automaton *alphabet = parsed(arena, "state,a,b\n>p,,\n", NULL);
    for (uint64_t round = 0; round < 12 * (uint64_t)ROUNDS; round++) {
        Arena *scratch = arena_child(arena);
        RegexPool *pool = regex_pool_new(scratch, alphabet);
        Regex pair[2];
        random_pair(pool, &(uint64_t){round}, 3 + (int)(round % 3), pair);
        check_equivalent(scratch, thompson(scratch, pool, pair[0], MAX_STATES, NULL),
                         thompson(scratch, pool, pair[1], MAX_STATES, NULL));
        arena_free(scratch);
    }
}

static const char *expression_of(Arena *arena, const char *text, Syntax syntax, bool simplify) {
    const Conversion found = to_regex(arena, parsed(arena, text, NULL), NULL, simplify, NULL);
    return regex_text(found.pool, found.regex, syntax);
}

TEST(small_cases_come_out_plain) {
    assert_string_equal(
        expression_of(arena, "state,a,ε\n>p,,q\nq,q,{p,r}\n*r,,\n", SYNTAX_TEXTBOOK, false), "a*");
    assert_string_equal(expression_of(arena, "state,a\n>*p,\n", SYNTAX_TEXTBOOK, false), "ε");
    assert_string_equal(expression_of(arena, "state,a\n>p,\n", SYNTAX_TEXTBOOK, false), "∅");
    assert_string_equal(expression_of(arena, "state,λ\n>p,q\n*q,\n", SYNTAX_TEXTBOOK, false), "λ");
    assert_string_equal(expression_of(arena, "state,a,b\n>*p,q,\n*q,,q\n", SYNTAX_LATEX, false),
                        "\\varepsilon +ab^{*}");
    assert_string_equal(
        expression_of(arena, "state,a,b\n>A,B,A\nB,B,D\nD,B,E\n*E,B,A\n", SYNTAX_TEXTBOOK, true),
        "(a+b)*abb");
}

TEST(symbols_that_are_operators_are_escaped_and_read_back) {
    static const char *const symbols[] = {"+", "*", "(", ")",   "|",    "?",   "\\\\", "ε",
                                          "∅", "λ", " ", ".",   "[",    "{",   "^",    "$",
                                          "<", ">", "é", "\\t", "coin", "a>b", "x y",  "f(x)"};
    for (size_t i = 0; i < COUNT_OF(symbols); i++) {
        const char *json =
            text_format(arena,
                        "{\"alphabet\": [\"%s\"], \"initial\": [\"p\"], \"accepting\": [\"p\"], "
                        "\"transitions\": [{\"from\": \"p\", \"symbol\": \"%s\", \"to\": \"p\"}]}",
                        symbols[i], symbols[i]);
        const Automaton *loop = parsed(arena, json, NULL);
        const char *name = symbol_name(loop, 0);
        const char *posix = expression_of(arena, json, SYNTAX_POSIX, false);
        check_equivalent(arena, loop,
                         automaton_for(arena, expression_of(arena, json, SYNTAX_TEXTBOOK, false),
                                       SYNTAX_TEXTBOOK, NULL));
        check_equivalent(arena, loop,
                         automaton_for(arena, posix, SYNTAX_POSIX,
                                       strlen(name) > 2 ? text_format(arena, "'%s'", name) : NULL));
        assert_true(matches(arena, posix, text_format(arena, "%s%s", name, name)));
        assert_false(matches(arena, posix, "z"));
    }
}

TEST(posix_syntax_reads_as_regcomp_does) {
    static const char *const patterns[] = {"a+b?",  "(ab){2,3}", "a{2}b{1,}",      "[a-b]c|[^a]*",
                                           "^a.c$", "(a|)b",     "[[:alpha:]]{2}", "a{0}"};
    const Strings words = all_words(arena, "abc", 6);
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        check_against_regcomp(arena, automaton_for(arena, patterns[i], SYNTAX_POSIX, "a,b,c"),
                              patterns[i], &words);
    }
}

TEST(an_error_points_at_its_column) {
    static const char *const cases[][3] = {
        {"textbook", "ε(a+b",
         "column 2 of the expression: this ( is never closed; add a )\n    ε(a+b\n     ^"},
        {"textbook", "ab)", "column 3"},
        {"textbook", "a+", "--syntax posix"},
        {"textbook", "*a", "nothing to repeat"},
        {"textbook", "<coin", "never closed"},
        {"posix", "a{3,1}", "column 2"},
        {"posix", "[ab", "never closed"},
        {"posix", "a.", "--alphabet"},
        {"posix", "\\d", "not POSIX"},
        {"posix", "((a{999}){999}){999}", "limit"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *error = "";
        rendered(arena,
                 (Request){.command = "from-regex",
                           .text = cases[i][1],
                           .options = {"syntax", cases[i][0]}},
                 &error);
        assert_contains(error, cases[i][2]);
    }
}

TEST(a_long_chain_needs_no_deep_recursion) {
    enum { LENGTH = 45000 };
    Buffer word = {.arena = arena};
    put_repeated(&word, 'a', LENGTH);
    const Automaton *chain = automaton_for(arena, word.data, SYNTAX_TEXTBOOK, NULL);
    const Conversion found = to_regex(arena, chain, NULL, false, NULL);
    assert_true(text_equal(regex_text(found.pool, found.regex, SYNTAX_TEXTBOOK), word.data));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_expression_has_the_language_of_its_automaton),
        cmocka_unit_test(simplified_expressions_of_larger_automata_are_right_and_no_longer),
        cmocka_unit_test(rewriting_keeps_the_language),
        cmocka_unit_test(small_cases_come_out_plain),
        cmocka_unit_test(symbols_that_are_operators_are_escaped_and_read_back),
        cmocka_unit_test(posix_syntax_reads_as_regcomp_does),
        cmocka_unit_test(an_error_points_at_its_column),
        cmocka_unit_test(a_long_chain_needs_no_deep_recursion),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
