/* Labels that stand for several symbols, names in TeX, and formats that are only named. */
#include "support/readings.h"
#include "syntax/rich.h"
#include "syntax/tex.h"

#include <string.h>

#define GRAPH(edges) "digraph { i [shape=point]; i -> p; " edges " }"
/* With a and b as symbols of their own. */
#define BESIDE_A_B(label) GRAPH("q -> q [label=\"a,b\"]; p -> q [label=\"" label "\"]")
#define ALONE(label) GRAPH("p -> p [label=\"" label "\"]")
#define ON_A_AND_B "dfa >p q | p a q, p b q, q a q, q b q"
#define ONE_SYMBOL(label) "dfa >p q | p " label " q, q a q, q b q"

TEST(a_label_built_from_other_symbols_is_never_silently_one) {
    static const ReadingCase cases[] = {
        {BESIDE_A_B("a+b"), ON_A_AND_B, .warning = "'a+b' is taken as a choice"},
        {BESIDE_A_B("a or b"), ON_A_AND_B, .warning = "--no-split"},
        {BESIDE_A_B("a ∪ b"), ON_A_AND_B, .warning = "--alphabet"},
        {BESIDE_A_B("{a, b}"), ON_A_AND_B, .warning = "choice"},
        {BESIDE_A_B("(a|b)"), ON_A_AND_B, .warning = "choice"},
        {BESIDE_A_B("[ab]"), ON_A_AND_B, .warning = "choice"},
        {BESIDE_A_B("a，b"), .expected = ON_A_AND_B},
        {BESIDE_A_B("a、b"), .expected = ON_A_AND_B},
        {BESIDE_A_B("a، b"), .expected = ON_A_AND_B},
        {BESIDE_A_B("$a, b$"), .expected = ON_A_AND_B},
        {BESIDE_A_B("$\\mathtt{a}$, $b$"), .expected = ON_A_AND_B},
        {ALONE("0+1"), "dfa >p | p 0 p, p 1 p", .warning = "choice"},
        {BESIDE_A_B("(a+b)*"), ONE_SYMBOL("(a+b)*"), .warning = "regular expression"},
        {BESIDE_A_B("ab"), ONE_SYMBOL("ab"), .warning = "a word"},
        {BESIDE_A_B("a b"), ONE_SYMBOL("a b"), .warning = "with commas"},
        {ALONE("SYN, ACK, SYN+ACK"), .expected = "dfa >p | p SYN p, p ACK p, p SYN+ACK p"},
        {ALONE("up, down, up+down"), "dfa >p | p up p, p down p, p up+down p",
         .warning = "one symbol"},
        {BESIDE_A_B("a+b"), ONE_SYMBOL("a+b"), .options = {.alphabet = "a,b,a+b"}},
        {BESIDE_A_B("'a+b'"), .expected = ONE_SYMBOL("a+b")},
        {BESIDE_A_B("{x, y}"), .expected = ONE_SYMBOL("{x, y}")},
        {ALONE("/*, */, ++, C++, $, ，"),
         .expected = "dfa >p | p /* p, p */ p, p ++ p, p C++ p, p $ p, p ， p", KIND(DFA)},
        {ALONE("00, 01, 10"), .expected = "dfa >p | p 00 p, p 01 p, p 10 p"},
        {"Q,a,b,a+b\n>p,p,,q\n*q,,,\n", "nfa >p *q | p a p, p a q, p b q", .warning = "input:1: "},
    };
    check_readings(arena, cases, COUNT_OF(cases));
}

TEST(the_rest_of_the_alphabet) {
    static const char *const graphs[] = {
        BESIDE_A_B("[^a]"),     BESIDE_A_B("Σ-{a}"), BESIDE_A_B("Σ∖{a}"),
        BESIDE_A_B("Σ \\ {a}"), BESIDE_A_B("Σ − a"), BESIDE_A_B("$\\Sigma\\setminus\\{a\\}$")};
    check_all_read_as(arena, graphs, COUNT_OF(graphs), ONE_SYMBOL("b"));
    static const ReadingCase cases[] = {
        {ALONE("[^a-c]"), "dfa >p | p d p", .options = {.alphabet = "a-d"}},
        {ALONE("[^a]"), "dfa >p | p [^a] p", .warning = "--alphabet"},
        {GRAPH("p -> p [label=\"a/0\"]; p -> q [label=\"[^a]/1\"]; q -> q [label=\"b/0\"]"),
         .expected = "mealy >p q | p a/0 p, p b/1 q, q b/0 q"},
    };
    check_readings(arena, cases, COUNT_OF(cases));
}

TEST(ranges) {
    static const char *const numbers[] = {ALONE("10-12"), ALONE("[10-12]"), ALONE("10..12"),
                                          ALONE("10–12"), ALONE("10, ..., 12")};
    check_all_read_as(arena, numbers, COUNT_OF(numbers), "dfa >p | p 10 p, p 11 p, p 12 p");
    static const ReadingCase cases[] = {
        {ALONE("\\u0061-\\u0063"), .expected = "dfa >p | p a p, p b p, p c p"},
        {ALONE("\\\\u0061, \\u0062-c"), .expected = "dfa >p | p a p, p b p, p c p"},
        {ALONE("x1–x3"), .expected = "dfa >p | p x1 p, p x2 p, p x3 p"},
        {ALONE("-1..1"), .expected = "dfa >p | p -1 p, p 0 p, p 1 p"},
        {ALONE("[a-b][x-y]"), "dfa >p | p a p, p b p, p x p, p y p", .warning = "classes"},
        {ALONE("s1-s3, 12-10"), .expected = "dfa >p | p s1-s3 p, p 12-10 p"},
        {ALONE("1-99999"), "dfa >p | p 1-99999 p", .warning = "too wide"},
        {ALONE("18-20"), "dfa >p | p 18-20 p", .options = {.alphabet = "'18-20'"}},
    };
    check_readings(arena, cases, COUNT_OF(cases));
}

TEST(labels_of_foma_and_of_mealy_machines) {
    static const ReadingCase cases[] = {
        {ALONE("a b\\nc \\\"0\\\" "), .expected = "dfa >p | p a p, p b p, p c p, p 0 p"},
        {ALONE("<a:x> b <c:0> "), .expected = "mealy >p | p a/x p, p b/b p, p c/ p"},
        {ALONE("a / 0 "), .expected = "mealy >p | p a/0 p"},
        {ALONE("insert coin "), "dfa >p | p insert coin p", .warning = "foma"},
        {ALONE("a -> x"), "mealy >p | p a/x p", KIND(MEALY)},
        {ALONE("a"), "mealy >p | p a/ p", KIND(MEALY)},
        {GRAPH("kind=mealy; p -> p [label=a]"), .expected = "mealy >p | p a/ p"},
        {GRAPH("p -> q [label=\"a/0\"]; q -> p [label=\"ε\"]"), "mealy >p q | p a/0 q, q <eps>/ p",
         .warning = "has no output"},
        {ALONE("a/''"), "mealy >p | p a/ p", KIND(MEALY)},
    };
    check_readings(arena, cases, COUNT_OF(cases));
}

TEST(a_state_keeps_its_percent_sign) {
    static const ReadingCase cases[] = {
        {GRAPH("p -> \"%1\" [label = \"%\"]; \"%1\" -> \"%2\" [label=a]; accept=\"%2\""),
         .expected = "dfa >p %1 *%2 | p % %1, %1 a %2"},
    };
    check_readings(arena, cases, COUNT_OF(cases));
}

#define JFLAP(read)                                                                         \
    "<structure><type>fa</type><state id=\"0\" name=\"p\"><initial/></state>\n<transition>" \
    "<from>0</from><to>0</to><read>" read "</read></transition></structure>"

TEST(where_jflap_reads_otherwise_it_is_said) {
    static const ReadingCase cases[] = {
        {JFLAP("a,b"), "dfa >p | p a p, p b p",
         .warning = "input:2: warning: 'a,b' is taken as a list"},
        {JFLAP("λ"), "enfa >p | p <eps> p", .warning = "JFLAP itself reads it as a letter"},
        {JFLAP("λ"), "enfa >p | p <eps> p", .options = {.epsilon = "λ"}},
        {JFLAP(","), .expected = "dfa >p | p , p"},
    };
    check_readings(arena, cases, COUNT_OF(cases));
}

TEST(tex_is_drawn_as_typeset_and_a_control_character_as_its_escape) {
    static const char *const names[][2] = {{"$q_{10}$", "q₁₀"},
                                           {"q_{10}", "q₁₀"},
                                           {"$q_{i,j}$", "qᵢ,ⱼ"},
                                           {"q_{\\text{start}}", "qₛₜₐᵣₜ"},
                                           {"q_{\\text{dead}}", "q_dead"},
                                           {"{$q_0$,$\\alpha$}", "{q₀,α}"},
                                           {"\\emptyset", "∅"},
                                           {"$,$", "$,$"},
                                           {"$5", "$5"},
                                           {"\\unknown{x}", "\\unknown{x}"},
                                           {"a\tb\x01\n", "a\\tb\\x01\\n"}};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        assert_string_equal(rich_display(arena, styled(arena, STYLE_NAME, names[i][0])),
                            names[i][1]);
    }
    assert_string_equal(rich_display(arena, styled(arena, STYLE_SYMBOL, "$x_{1}$")), "x₁");
    const Automaton *automaton = parsed(arena, GRAPH("p [label=\"q_{\\text{dead}}\"]"), NULL);
    assert_string_equal(state_name(automaton, 0), "q_{\\text{dead}}");
    Buffer tex = {.arena = arena};
    put_tex(&tex, styled(arena, STYLE_NAME, state_name(automaton, 0)));
    assert_true(text_starts_with(tex.data, "$q_{") && strstr(tex.data, "dead"));
    assert_lacks(tex.data, "backslash");
}

TEST(a_format_that_is_not_read_is_named) {
    static const char *const cases[][2] = {
        {"# a counter\n.i 1\n.o 1\n.s 2\n0 a a 0\n1 a b 1\n", "KISS2"},
        {"@startuml\n[*] --> p\np --> q : a\n@enduml\n", "PlantUML"},
        {"<?xml version=\"1.0\"?><scxml initial=\"p\"><state id=\"p\"/></scxml>", "SCXML"},
        {"HOA: v1\nStates: 1\n", "HOA"},
        {"\xD6\xFD\xB2\x7E\x06", "fstprint"},
        {"{\"initial\": \"p\", \"states\": {\"p\": {\"on\": {\"a\": \"p\"}}}}", "XState"},
        {"{\"input_symbols\": [], \"initial_state\": \"p\", \"transitions\": {}}", "automata-lib"},
        {"{\"transitions\": [[\"p\", \"a\", \"q\"]]}", "JSON of another program"},
        {"{\"transitions\": [{\"from\": \"p\", \"input\": \"a\", \"to\": \"q\"}]}",
         "another program"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_contains(refusal_of_file(arena, "input", cases[i][0]), cases[i][1]);
        assert_contains(refusal_of_file(arena, "input.csv", cases[i][0]), cases[i][1]);
    }
}

#define ONE_EDGE(label) "digraph { start=p accept=q p -> q [label=\"" label "\"] }"

TEST(an_ellipsis_has_a_step_and_a_direction) {
    static const ReadingCase cases[] = {
        {ONE_EDGE("0,2,...,6"), .expected = "dfa >p *q | p 0 q, p 2 q, p 4 q, p 6 q"},
        {ONE_EDGE("9,8,…,6"), .expected = "dfa >p *q | p 9 q, p 8 q, p 7 q, p 6 q"},
        {ONE_EDGE("c,...,a"), .expected = "dfa >p *q | p c q, p b q, p a q"},
        {ONE_EDGE("5, 10, ...20"), .expected = "dfa >p *q | p 5 q, p 10 q, p 15 q, p 20 q"},
        {ONE_EDGE("x7,x5,...,x1"), .expected = "dfa >p *q | p x7 q, p x5 q, p x3 q, p x1 q"},
        {ONE_EDGE("9,0,...,2"), .expected = "dfa >p *q | p 9 q, p 0 q, p 1 q, p 2 q"},
        {ONE_EDGE("δ,...,ζ"), .expected = "dfa >p *q | p δ q, p ε q, p ζ q"},
        {ONE_EDGE("0,2,...,5"), "dfa >p *q | p 0 q, p 2 q, p 3 q, p 4 q, p 5 q",
         .warning = "steps of one"},
        {ONE_EDGE("1,2,4,...,6"), "dfa >p *q | p 1 q, p 2 q, p 4 q, p 5 q, p 6 q",
         .warning = "steps of one"},
        {ONE_EDGE("a,b,…"), "dfa >p *q | p a q, p b q, p … q", .warning = "gives no range"},
    };
    check_readings(arena, cases, COUNT_OF(cases));
}

#define BESIDE_A_AND_B(label) \
    "digraph { start=p accept=q p -> q [label=\"a,b\"] q -> p [label=\"" label "\"] }"
#define A_AND_B "dfa >p *q | p a q, p b q, "

TEST(signs_that_are_probably_not_symbols) {
    static const ReadingCase cases[] = {
        {BESIDE_A_AND_B("~a"), A_AND_B "q b p", .warning = "every other symbol"},
        {BESIDE_A_AND_B("~[b]"), A_AND_B "q a p", .warning = "every other symbol"},
        {BESIDE_A_AND_B("~a"), A_AND_B "q ~a p", .options = {.alphabet = "a,b,~a"}},
        {BESIDE_A_AND_B("~ready"), .expected = A_AND_B "q ~ready p"},
        {BESIDE_A_AND_B("[a-b|0-1]"), A_AND_B "q a p, q b p, q 0 p, q 1 p", .warning = "bars"},
        {BESIDE_A_AND_B("[^a|b],c"), A_AND_B "q c p", .warning = "bars"},
        {BESIDE_A_AND_B("[a-b|&]"), .expected = A_AND_B "q a p, q b p, q | p, q & p"},
        {BESIDE_A_AND_B("*"), A_AND_B "q a p, q b p", .warning = "any input"},
        {BESIDE_A_AND_B("*"), A_AND_B "q * p", .options = {.alphabet = "a,b,*"}},
        {BESIDE_A_AND_B("a,*"), A_AND_B "q a p, q * p", .warning = "the other inputs"},
        {BESIDE_A_AND_B("a,b,*"), .expected = A_AND_B "q a p, q b p, q * p"},
        {BESIDE_A_AND_B("+,*"), .expected = A_AND_B "q + p, q * p"},
        {BESIDE_A_AND_B("user signs\\nthe form"), A_AND_B "q user signs p, q the form p",
         .warning = "--no-split"},
        {BESIDE_A_AND_B("user signs\\nthe form"), A_AND_B "q user signs the form p",
         .options = {.alphabet = "a,b,user signs the form"}},
        {BESIDE_A_AND_B("a\\nno coin"), .expected = A_AND_B "q a p, q no coin p"},
    };
    check_readings(arena, cases, COUNT_OF(cases));
}

TEST(an_alphabet_has_the_ranges_of_labels_unless_the_file_has_one_as_a_symbol) {
    static const char *const cases[][2] = {
        {"printf 'digraph { p -> p [label=11] }' | nerode draw --alphabet 10-12,x1..x2",
         "['10','11','12','x1','x2']"},
        {"printf 'digraph { p -> p [label=\"10-11\"] }' | nerode draw --alphabet 10-11",
         "['10','11']"},
        {"printf 'digraph { p -> p [label=\"10-11\"] }' | nerode draw --alphabet \"'10-11'\"",
         "['10-11']"},
        {"printf 'digraph { p -> p [label=\"10-11\"] }' | nerode draw --no-split --alphabet "
         "a,10-11",
         "['a','10-11']"},
        {"printf 'state,10-11\\n>p,p\\n' | nerode draw --alphabet 10-11,12-13",
         "['10-11','12','13']"},
        {"nerode random --states 2 --alphabet 9-11", "['9','10','11']"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Outcome outcome = shell(arena, "%s -T json", cases[i][0]);
        assert_string_equal(json_at(arena, json_of(arena, outcome.out), "alphabet"), cases[i][1]);
        assert_lacks(outcome.err, "alphabet");
    }
}

TEST(the_alphabet_of_a_graph_has_no_ranges_of_numbers) {
    static const ReadingCase cases[] = {
        {GRAPH("alphabet=\"1-12,13-19\"; p -> p [label=\"13-19\"]"),
         .expected = "dfa >p | p 13-19 p"},
    };
    check_readings(arena, cases, COUNT_OF(cases));
}

TEST(bars_dots_and_wrapped_lines) {
    static const ReadingCase cases[] = {
        {ALONE("[on|off]"), "dfa >p | p on p, p off p", .warning = "bars"},
        {BESIDE_A_B("[a|b]"), ON_A_AND_B, .warning = "bars"},
        {ALONE("1, 4, 7 ... 13"), .expected = "dfa >p | p 1 p, p 4 p, p 7 p, p 10 p, p 13 p"},
        {ALONE("1, 4..6"), .expected = "dfa >p | p 1 p, p 4 p, p 5 p, p 6 p"},
        {ALONE("1,⋯,3"), .expected = "dfa >p | p 1 p, p 2 p, p 3 p"},
        {ALONE("1,. . .,3"), .expected = "dfa >p | p 1 p, p 2 p, p 3 p"},
        {ALONE("1,3,\\ldots,7"), .expected = "dfa >p | p 1 p, p 3 p, p 5 p, p 7 p"},
        {ALONE("x,~x"), "dfa >p | p x p, p ~x p", .warning = "no other is named"},
        {GRAPH("p -> p [label=\"lid is\\nup\"]; p -> p [label=\"lid is\\ndown\"]"),
         "dfa >p | p lid is p, p up p, p down p", .warning = "two symbols"},
        {ALONE("lid is\\nup / x"), "mealy >p | p lid is/x p, p up/x p", .warning = "two symbols"},
        {ALONE("go up / x\\ngo on / y"), .expected = "mealy >p | p go up/x p, p go on/y p"},
    };
    check_readings(arena, cases, COUNT_OF(cases));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_label_built_from_other_symbols_is_never_silently_one),
        cmocka_unit_test(the_rest_of_the_alphabet),
        cmocka_unit_test(ranges),
        cmocka_unit_test(labels_of_foma_and_of_mealy_machines),
        cmocka_unit_test(a_state_keeps_its_percent_sign),
        cmocka_unit_test(where_jflap_reads_otherwise_it_is_said),
        cmocka_unit_test(tex_is_drawn_as_typeset_and_a_control_character_as_its_escape),
        cmocka_unit_test(a_format_that_is_not_read_is_named),
        cmocka_unit_test(an_ellipsis_has_a_step_and_a_direction),
        cmocka_unit_test(signs_that_are_probably_not_symbols),
        cmocka_unit_test(an_alphabet_has_the_ranges_of_labels_unless_the_file_has_one_as_a_symbol),
        cmocka_unit_test(the_alphabet_of_a_graph_has_no_ranges_of_numbers),
        cmocka_unit_test(bars_dots_and_wrapped_lines),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
