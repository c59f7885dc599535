/* Each rule for DOT in docs/input-dot.md and input-labels.md, on a small input. */
#include "support/readings.h"

#include <string.h>

typedef struct {
    const char *body, *expected;
    const char *warning; /* part of the one warning, or NULL for none */
    ReadOptions options;
} Case;

#define KIND(which) .options = {.has_kind = true, .kind = NERODE_##which}
#define START "i [shape=point]; i -> p; "

static void check_cases(Arena *arena, const Case *cases, size_t count) {
    for (const Case *c = cases; c < cases + count; c++) {
        const size_t before = strlen(messages_so_far());
        const char *found = outline(
            arena, parsed(arena, text_format(arena, "digraph { %s }", c->body), &c->options));
        const char *said = messages_so_far() + before;
        if (!text_equal(found, c->expected) ||
            count_occurrences(said, "warning") != (c->warning != NULL) ||
            !strstr(said, c->warning ? c->warning : "")) {
            fail_msg("%s\n  gave     %s\n  expected %s\n%s", c->body, found, c->expected, said);
        }
    }
}

TEST(start_markers) {
    static const char *const markers[] = {"m [shape=none, label=\"\"]; m -> p",
                                          "\"\" [shape=PlainText]; \"\" -> p",
                                          "start [shape=plain]; start -> p",
                                          "m [shape=point]; m -> p",
                                          "m [style=invis]; m -> p",
                                          "m [style=\"filled,invisible\"]; m -> p",
                                          "m [label=\"\", width=0.001]; m -> p",
                                          "initial -> p",
                                          "fake -> p",
                                          "I -> p",
                                          "m [shape=point]; m -> p [label=rst]",
                                          "m [shape=none, label=Start]; m -> p [label=start]",
                                          "m [shape=plaintext]; m -> p",
                                          "p [root=true]",
                                          "p [is_start=True]",
                                          "p [style=bold]",
                                          "p [style=\"state,initial\"]",
                                          "start=p",
                                          "m [shape=point]; p -> m [dir=back]",
                                          "m [label=\"\", color=white]; m -> p"};
    for (size_t i = 0; i < COUNT_OF(markers); i++) {
        check_cases(arena,
                    &(Case){.body = text_format(arena, "q -> p [label=b]; p -> q [label=a]; %s",
                                                markers[i]),
                            .expected = "dfa q >p | q b p, p a q"},
                    1);
    }
}

TEST(neither_a_name_nor_a_shape_makes_a_marker) {
    static const Case cases[] = {
        {.body = "start -> q [label=a]",
         .expected = "dfa >start q | start a q",
         .warning = "its name says so"},
        {.body = "node [shape=plaintext]; p0 -> q [label=a]",
         .expected = "dfa >p0 q | p0 a q",
         .warning = "--start"},
        {.body = START "I -> p; p -> p [label=a]", .expected = "enfa >p I | p a p, I <eps> p"},
        {.body = START "j [style=invis]; j -> q; p -> q [label=a]",
         .expected = "nfa >p >q | p a q"},
        {.body = "i [shape=point]; i -> final", .expected = "dfa >final"},
        {.body = "nerode=1;" START "p -> final [label=\"<a>\"]",
         .expected = "dfa >p final | p <a> final"},
    };
    check_cases(arena, cases, COUNT_OF(cases));
}

TEST(guessed_starts) {
    static const Case cases[] = {
        {.body = "s1 -> s0 [label=a]; s0 -> s1 [label=a]",
         .expected = "dfa s1 >s0 | s1 a s0, s0 a s1",
         .warning = "numbered zero"},
        {.body = "0; 2 -> 1 [label=a]; 1 -> 0 [label=a]",
         .expected = "dfa 0 >2 1 | 2 a 1, 1 a 0",
         .warning = "reaches most"},
        {.body = "q [shape=doublecircle]; p -> q [label=\"a/0\"]",
         .expected = "mealy >q p | p a/0 q",
         .warning = "only double circle"},
        {.body = "start=random; q0 -> q0 [label=a]",
         .expected = "dfa >q0 | q0 a q0",
         .warning = "--start"},
    };
    check_cases(arena, cases, COUNT_OF(cases));
}

TEST(accepting_states) {
    static const char *const marks[] = {
        "q [shape=doublecircle]", "q [shape=DoubleOctagon]", "q [peripheries=2]",
        "q [is_final=True]",      "f [shape=point]; q -> f", "q -> final",
        "accept=\"q\"",           "f [style=invis]; q -> f"};
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        check_cases(arena,
                    &(Case){.body = text_format(arena, START "p -> q [label=a]; %s", marks[i]),
                            .expected = "dfa >p *q | p a q"},
                    1);
    }
}

TEST(flags_beat_attributes_which_beat_the_drawing) {
    static const Case cases[] = {
        {.body = START "start=q; accept=p; q [shape=doublecircle]; p -> q [label=a]",
         .expected = "dfa *p >q | p a q"},
        {.body = START "start=q; accept=p; p -> q [label=a]",
         .expected = "dfa >p *q | p a q",
         .options = {.start = "p", .accept = "q"}},
        {.body = "n1 [label=A]; n1 -> n1 [label=a]",
         .expected = "dfa >A | A a A",
         .options = {.start = "n1"}},
        {.body = START "epsilon=e; p -> p [label=\"e, _\"]",
         .expected = "enfa >p | p _ p, p <eps> p"},
        {.body = START "kind=mealy; p -> p [label=\"a/0\"]",
         .expected = "nfa >p | p a/0 p",
         KIND(NFA)},
        {.body = START "alphabet=a; p -> p [label=b]",
         .expected = "dfa >p | p b p",
         .warning = "not in the declared alphabet"},
    };
    check_cases(arena, cases, COUNT_OF(cases));
}

TEST(what_is_not_the_automaton) {
    static const Case cases[] = {
        {.body = START "p -> q [style=invis]; legend [shape=plaintext]; h [style=invis]; lone",
         .expected = "dfa >p q lone"},
        {.body = START "subgraph cluster_x { label=x; p:n -> q:s [label=a] } p -> q [label=a]",
         .expected = "dfa >p q | p a q"},
        {.body = START "q [shape=doublecircle]", .expected = "dfa >p *q"},
        {.body = START "p -> 1a [label=x]",
         .expected = "dfa >p 1a | p x 1a",
         .warning = "double quotes"},
        {.body = START "p\u00A0->\u00A0q [xlabel=a]", .expected = "dfa >p q | p a q"},
    };
    check_cases(arena, cases, COUNT_OF(cases));
}

TEST(names) {
    static const Case cases[] = {
        {.body = START "p [label=A]; q [label=\" B \"]; p -> q [label=a]",
         .expected = "dfa >A B | A a B"},
        {.body = START "p [label=A]; q [label=A]; p -> q [label=a]",
         .expected = "dfa >p q | p a q"},
        {.body = START "p [label=\"\"]; p -> 00 -> 0 [label=a]",
         .expected = "dfa >p 00 0 | p a 00, 00 a 0"},
        {.body =
             START "p [label=<q<SUB>0</SUB>>]; q [label=\"&eacute;&#49;\\n\\N\"]; p -> q [label=a]",
         .expected = "dfa >q0 é1 q | q0 a é1 q"},
        {.body = START "p -> \"{a, \\\"b\\\"}\" [label=a]",
         .expected = "dfa >p {a, \"b\"} | p a {a, \"b\"}"},
    };
    check_cases(arena, cases, COUNT_OF(cases));
}

TEST(spellings_of_epsilon) {
    static const char *const labels[] = {"ε",
                                         "ϵ",
                                         "λ",
                                         "Λ",
                                         "&epsilon;",
                                         "EPS",
                                         "Epsilon",
                                         "lambda",
                                         "<eps>",
                                         "\\e",
                                         "\\\\e",
                                         "\\epsilon",
                                         "$\\varepsilon$",
                                         "\\lambda",
                                         "$\\\\lambda$",
                                         "",
                                         " "};
    for (size_t i = 0; i < COUNT_OF(labels); i++) {
        check_cases(arena,
                    &(Case){.body = text_format(arena, START "p -> q [label=\"%s\"]", labels[i]),
                            .expected = "enfa >p q | p <eps> q"},
                    1);
    }
    assert_true(parsed(arena, "digraph {" START "p -> q [label=\"a, λ\"] }", NULL)->uses_lambda);
}

TEST(lists_and_ranges) {
    static const char *const labels[][2] = {{"a, b", "a b"},
                                            {"a\\nb\\l", "a b"},
                                            {"a | b", "a b"},
                                            {"a,\\nb,", "a b"},
                                            {"ACK+PSH(V,V,1)", "ACK+PSH(V,V,1)"},
                                            {"{a, b}, c", "{a, b} c"},
                                            {",", ","},
                                            {"/", "/"},
                                            {"|", "|"},
                                            {"-", "-"},
                                            {"(", "("},
                                            {"(, )", "( )"},
                                            {"',', '|'", ", |"},
                                            {"+, ,, -", "+ , -"},
                                            {"0-3", "0 1 2 3"},
                                            {"[a-c_]", "a b c _"},
                                            {"'0'..'2'", "0 1 2"},
                                            {"0, ..., 3", "0 1 2 3"},
                                            {"a-cA-B", "a b c A B"},
                                            {"[non-empty]", "[non-empty]"},
                                            {"z-a", "z-a"},
                                            {"_, e, $", "_ e $"},
                                            {"a', b'", "a' b'"},
                                            {"!g & h", "!g & h"},
                                            {"a | !b", "a | !b"},
                                            {"σ", "σ"}};
    for (size_t i = 0; i < COUNT_OF(labels); i++) {
        const Automaton *automaton = parsed(
            arena,
            text_format(arena, "digraph {" START "p -> p [label=\"%s\"]; p [peripheries=2] }",
                        labels[i][0]),
            NULL);
        Buffer symbols = {.arena = arena};
        for (Symbol symbol = 0; symbol < automaton->symbols.count; symbol++) {
            put_format(&symbols, symbol > 0 ? " %s" : "%s", symbol_name(automaton, symbol));
        }
        assert_string_equal(symbols.data, labels[i][1]);
    }
    assert_string_equal(messages_so_far(), "");
    static const Case cases[] = {
        {.body = START "q -> q [label=Σ]; p -> q [label=\"a,b\"]",
         .expected = "dfa >p q | p a q, p b q, q a q, q b q"},
        {.body = START "p -> p [label=\"a,b\"]",
         .expected = "dfa >p | p a,b p",
         .options = {.no_split = true}},
    };
    check_cases(arena, cases, COUNT_OF(cases));
}

TEST(a_list_with_another_separator_is_not_misread_in_silence) {
    static const Case cases[] = {{.body = START "p -> p [label=\"a,b\"]; p -> q [label=\"a;b\"]",
                                  .expected = "dfa >p q | p a p, p b p, p a;b q",
                                  .warning = "with commas"},
                                 {.body = START "p -> p [label=a]; p -> q [label=\"a coin\"]",
                                  .expected = "dfa >p q | p a p, p a coin q"}};
    check_cases(arena, cases, COUNT_OF(cases));
}

TEST(mealy_labels) {
    static const Case cases[] = {
        {.body = START "p -> p [label=\"a / 0\"]; p -> p [label=\"b / 1\"]",
         .expected = "mealy >p | p a/0 p, p b/1 p"},
        {.body = START "p -> p [label=\"a,b/0\"]", .expected = "mealy >p | p a/0 p, p b/0 p"},
        {.body = START "p -> p [label=\"a/0, b,c/1\"]",
         .expected = "mealy >p | p a/0 p, p b/1 p, p c/1 p"},
        {.body = START "p -> p [label=\"a/x,y\\nb/u|v & w/z\"]",
         .expected = "mealy >p | p a/x,y p, p b/u|v & w/z p"},
        {.body = START "p -> p [label=\"a/0; b/1\"]", .expected = "mealy >p | p a/0 p, p b/1 p"},
        {.body = START "p -> p [label=\"coin\\n/ tea\"]", .expected = "mealy >p | p coin/tea p"},
        {.body = START "p -> p [label=<a | b<br/>x / y>]",
         .expected = "mealy >p | p a/x / y p, p b/x / y p"},
        {.body = START "p -> p [label=\"a:0\"]; p -> q [label=\"b|1\"]",
         .expected = "mealy >p q | p a/0 p, p b/1 q",
         KIND(MEALY)},
        {.body = START "p -> p [label=\"a:0\"]",
         .expected = "dfa >p | p a:0 p",
         .warning = "--kind mealy"},
        {.body = START "p -> p [label=\"a/0\"]; p -> q [label=b]",
         .expected = "dfa >p q | p a/0 p, p b q",
         .warning = "has none"},
    };
    check_cases(arena, cases, COUNT_OF(cases));
}

TEST(moore_labels) {
    static const Case cases[] = {
        {.body = START "p [label=\"A / 1\"]; p -> \"B/0\" [label=a]",
         .expected = "moore >A/1 B/0 | A a B"},
        {.body = START "node [shape=record]; p [shape=record, label=\"A|1\"]; q [label=\"{ B | 0 "
                       "}\"]; p -> q [label=a]",
         .expected = "moore >A/1 B/0 | A a B"},
        {.body = START "p [label=\"A\\n1\"]; q [label=\"B: 0\"]; p -> q [label=a]",
         .expected = "moore >A/1 B/0 | A a B",
         KIND(MOORE)},
        {.body = START "p [label=on]; q [label=on]; p -> q [label=a]",
         .expected = "moore >p/on q/on | p a q",
         KIND(MOORE)},
        {.body = START "p [label=\"A/1\"]; p -> q [label=a]",
         .expected = "dfa >A/1 q | A/1 a q",
         .warning = "has none"},
    };
    check_cases(arena, cases, COUNT_OF(cases));
}

TEST(other_machines) {
    static const Case cases[] = {
        {.body = START "kind=\"2dfa\"; p -> p [label=\"a/L, b/R\"]",
         .expected = "2dfa >p | p a/L p, p b/R p"},
        {.body = START "p -> p [label=\"a,L\\nb,R\"]",
         .expected = "2dfa >p | p a/L p, p b/R p",
         KIND(TWO_WAY)},
        {.body = START "p -> p [label=\"a/L, b/R\"]",
         .expected = "mealy >p | p a/L p, p b/R p",
         .warning = "--kind 2dfa"},
        {.body = START "p -> p [label=\"a/X/aX\"]",
         .expected = "dfa >p | p a/X/aX p",
         .warning = "pushdown"},
        {.body = START "p -> p [label=\"a,X→YX\"]",
         .expected = "dfa >p | p a,X→YX p",
         .warning = "pushdown"},
        {.body = START "p -> p [label=\"a,Z/AZ\\nb,A/ε\"]",
         .expected = "dfa >p | p a,Z/AZ p, p b,A/ε p",
         .warning = "pushdown"},
        {.body = START "p -> p [label=\"0/1,R\"]",
         .expected = "dfa >p | p 0/1,R p",
         .warning = "Turing"},
        {.body = START "p -> p [label=\"<18>b\"]",
         .expected = "dfa >p | p <18>b p",
         .warning = "weighted"},
        {.body = START "p -> p [label=\"d:0.5\"]",
         .expected = "dfa >p | p d:0.5 p",
         .warning = "probabilistic"},
    };
    check_cases(arena, cases, COUNT_OF(cases));
}

TEST(strict_keeps_parallel_edges) {
    assert_string_equal(outline(arena, parsed(arena,
                                              "/* x */ STRICT digraph {" START
                                              "p -> q [label=a]; p -> q [label=b] }",
                                              NULL)),
                        "dfa >p q | p a q, p b q");
    assert_contains(messages_so_far(), "strict");
}

TEST(text_after_the_graph_warns_and_leaves_no_trace) {
    parsed(arena, "digraph {" START "}\ndigraph { x -> y }", NULL);
    assert_contains(messages_so_far(), "input:2: warning: only the first graph");
    parsed(arena, "digraph {" START "} it's \"open /*", NULL);
    assert_contains(messages_so_far(), "after the graph's last brace");
    assert_string_equal(outline(arena, parsed(arena, "digraph {" START "}", NULL)), "dfa >p");
}

TEST(errors_name_their_cause) {
    static const char *const cases[][2] = {
        {"digraph {\n a [label=\"x\ny\"]\n a -> -> b\n}", "input:4: error: syntax error near '->'"},
        {"digraph {\n a -> -> b\n}", "\n    a -> -> b"},
        {"graph {\n a -> b\n}", "`digraph`, not `graph`"},
        {"graph { a -- b }", "undirected"},
        {"digraph { a -> b [label=“x”] }", "typographic quotes"},
        {"digraph { a -> b [label=\"x] }", "never closed"},
        {"digraph { a -> b [label=x]\n", "closing brace"},
        {"digraph { a -> b }", "not an automaton"},
        {"digraph { }", "no states"},
        {"digraph { kind=dfa; " START "p -> {p q} [label=a] }",
         "state 'p' has more than one move on 'a'"},
        {"digraph { kind=pda; a }", "unknown"},
        {"digraph { nerode=2; a }", "upgrade"},
        {"digraph { kind=\"2dfa\"; p -> p [label=\"a/S\"] }", "L or R"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_contains(refusal(arena, cases[i][0], 0, NULL), cases[i][1]);
    }
    assert_contains(
        refusal(arena, "digraph { q10 -> idle [label=a] }", 0, &(ReadOptions){.start = "Idel"}),
        "did you mean 'idle'");
}

TEST(names_and_comments_of_any_length) {
    Buffer name = {.arena = arena};
    put_repeated(&name, 'x', 50000);
    const char *text = text_format(arena, "digraph { // %s\n" START "p -> %s [label=\"%s\"] }",
                                   name.data, name.data, name.data);
    const Automaton *automaton = parsed(arena, text, NULL);
    assert_true(text_equal(state_name(automaton, 1), name.data) &&
                text_equal(symbol_name(automaton, 0), name.data));
}

TEST(arrowheads_and_outlines_count_as_they_are_drawn) {
#define P_AND_Q(rest) "digraph { start=p p q " rest " }"
    static const ReadingCase cases[] = {
        {P_AND_Q("p -> q [label=a dir=both arrowtail=none]"), .expected = "dfa >p q | p a q"},
        {P_AND_Q("p -> q [label=a dir=both arrowtail=odot]"), .expected = "dfa >p q | p a q"},
        {P_AND_Q("p -> q [label=a dir=both arrowhead=none]"), .expected = "dfa >p q | q a p"},
        {P_AND_Q("p -> q [label=a dir=both arrowtail=vee]"), .expected = "dfa >p q | p a q, q a p"},
        {P_AND_Q("p -> q [label=a arrowhead=dot arrowtail=vee]"), .expected = "dfa >p q | p a q"},
        {P_AND_Q("p -> q [label=a dir=none]"), "dfa >p q | p a q", .warning = "no arrowhead"},
        {P_AND_Q("p -> q [label=a] q -> p [color=transparent]"), .expected = "dfa >p q | p a q"},
        {P_AND_Q("p [shape=doublecircle peripheries=1] q [shape=tripleoctagon]"),
         .expected = "dfa >p *q"},
    };
    check_readings(arena, cases, COUNT_OF(cases));
}

TEST(an_edge_without_a_label_takes_the_field_that_it_leaves) {
    static const ReadingCase cases[] = {
        {"digraph { start=p node [shape=record] p [label=\"<h>Wait | {<a>coin | <b>quit | "
         "<c>idle}\"]\n"
         "p:a:e -> q p:b -> p:h q -> p:a [label=back] }",
         .expected = "dfa >Wait q | Wait coin q, Wait quit Wait, q back Wait"},
        {"digraph { start=p p [label=<<table><tr><td>Wait</td></tr><tr><TD "
         "PORT='a'>coin</TD></tr></table>>] p:a -> q }",
         .expected = "dfa >Wait q | Wait coin q"},
        {"digraph { start=p node [shape=record] p [label=\"p|<o>1\"] p:o -> p [label=a] }",
         .expected = "moore >p/1 | p a p"},
    };
    check_readings(arena, cases, COUNT_OF(cases));
}

TEST(several_machines_in_one_graph_get_a_warning) {
    static const char two[] = "digraph { node [shape=point] i j node [shape=circle] i -> p j -> r "
                              "p -> p [label=a] r -> r [label=b] }";
    static const ReadingCase cases[] = {
        {two, "nfa >p >r | p a p, r b r", .warning = "no edges join"},
        {two, "nfa >p >r | p a p, r b r", .options = {.start = "p,r"}}};
    check_readings(arena, cases, COUNT_OF(cases));
}

TEST(records_keep_their_names_and_a_cluster_without_a_start_is_noted) {
    static const ReadingCase cases[] = {
        {"digraph { start=S; node [shape=record]; S [label=\"{<l>x|<r>y}|<n>S\"];\n"
         "T [label=\"T|<l>x|<r>y\"]; S:l -> S:n; S:r -> T }",
         .expected = "dfa >S T | S x S, S y T"},
        {"digraph { subgraph cluster1 { i [shape=point]; i -> p; p -> p [label=x] }\n"
         "subgraph cluster2 { q -> q [label=x] } }",
         "dfa >p q | p x p, q x q", .warning = "all clusters"},
    };
    check_readings(arena, cases, COUNT_OF(cases));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(start_markers),
        cmocka_unit_test(neither_a_name_nor_a_shape_makes_a_marker),
        cmocka_unit_test(guessed_starts),
        cmocka_unit_test(accepting_states),
        cmocka_unit_test(flags_beat_attributes_which_beat_the_drawing),
        cmocka_unit_test(what_is_not_the_automaton),
        cmocka_unit_test(names),
        cmocka_unit_test(spellings_of_epsilon),
        cmocka_unit_test(lists_and_ranges),
        cmocka_unit_test(a_list_with_another_separator_is_not_misread_in_silence),
        cmocka_unit_test(mealy_labels),
        cmocka_unit_test(moore_labels),
        cmocka_unit_test(other_machines),
        cmocka_unit_test(strict_keeps_parallel_edges),
        cmocka_unit_test(text_after_the_graph_warns_and_leaves_no_trace),
        cmocka_unit_test(errors_name_their_cause),
        cmocka_unit_test(names_and_comments_of_any_length),
        cmocka_unit_test(arrowheads_and_outlines_count_as_they_are_drawn),
        cmocka_unit_test(an_edge_without_a_label_takes_the_field_that_it_leaves),
        cmocka_unit_test(several_machines_in_one_graph_get_a_warning),
        cmocka_unit_test(records_keep_their_names_and_a_cluster_without_a_start_is_noted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
