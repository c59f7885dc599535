/* What is kept of a drawing in Mermaid, and what composite states mean. */
#include "drawing.h"

TEST(styles_overlay_each_other_in_their_order) {
    assert_string_equal(
        drawing(arena, "---\ntitle: 'It''s'\n---\ngraph LR\ns(( )) --> p((p)):::hot\n"
                       "p -.->|b, a| q(((q)))\np ~~~ q\nq ==>|c| p\nq -->|d| q\n"
                       "classDef default fill:#eee,color:navy\n"
                       "style p stroke:hsl(120,100%,50%)\n"
                       "classDef hot fill:rgb(255, 0, 0),stroke:blue,stroke-dasharray: 5 5\n"
                       "linkStyle default stroke:red\nlinkStyle 4 stroke:#00f !important\n"
                       "click p call f(\"x\") \"Hot\"\nclick q \"javascript:x\" \"Cold\""),
        "It's: p@0 line=00ff00 fill=ff0000 text=000080 dashed tip=Hot; "
        "q@0 fill=eeeeee text=000080 tip=Cold; "
        "'b, a' line=ff0000 dotted; 'c' line=ff0000 bold; 'd' line=0000ff; ");
    assert_string_equal(messages_so_far(), "");
}

TEST(a_composite_state_stands_for_its_states) {
    static const ReadingCase cases[] = {
        {"stateDiagram\n[*] --> off\noff --> On : a\nstate On {\np --> q : b\n[*] --> q\n}\n"
         "On --> off : c\noff --> [*]",
         "dfa >*off p q | off a q, p b q, p c off, q c off", .warning = NULL},
        {"stateDiagram\n[*] --> On\nstate On {\n[*] --> p\np --> [*] : a\n}\nOn --> q\nq --> [*]",
         "enfa >p end of On *q | p a end of On, end of On <eps> q", .warning = NULL},
        {"graph LR\ns(( )) --> r(((r)))\nsubgraph g\np((p)) -->|b| q((q))\nend\nr -->|a| g",
         "dfa >*r p q | r a p, p b q", .warning = "composite state 'g' has no start of its own"},
        {"graph LR\ns(( )) --> p(((p)))\np -->|a| p\nstyle p fill:nocolour,stroke:#12",
         "dfa >*p | p a p", .warning = "'nocolour' is no colour"}};
    check_readings(arena, cases, COUNT_OF(cases));
}

TEST(dot_keeps_its_drawing_through_mermaid) {
    static const char DOT[] =
        "digraph { label=\"A \\\"B\\\"\"; i [shape=point]; i -> p;"
        "p [label=\"one\\ntwo\", style=filled, fillcolor=yellow, tooltip=\"a < b\"];"
        "subgraph cluster_a { label=Out; color=red; p; subgraph cluster_b { label=In; q } }"
        "q [shape=doublecircle]; p -> q [label=\"b\\na\", color=blue, style=dashed]; p -> q }";
    assert_string_equal(
        drawing(arena, through(arena, "mermaid", DOT, NULL)),
        "A \"B\": [Out]@0 line=ff0000; [In]@1 line=ff0000; one\ntwo@1 fill=ffff00 tip=a < b; "
        "q@2; 'b\na' line=0000ff dashed; ''; ");
    assert_lacks(messages_so_far(), "has no label, and");
}

TEST(a_highlight_is_not_the_authors) {
    const char *text = through(arena, "mermaid",
                               "digraph { p [shape=doublecircle]; "
                               "i [shape=point]; i -> p; p -> p [label=a] }",
                               "p");
    assert_contains(text, "stroke-width:3px");
    assert_string_equal(drawing(arena, text), ": p@0; 'a'; ");
}

TEST(only_the_start_of_the_machine_keeps_its_label) {
    const Automaton *automaton = parsed(
        arena, "stateDiagram\n[*] --> On : boot\nstate On {\n[*] --> p : warm up\np --> q : a\n}\n",
        NULL);
    assert_string_equal(automaton->hints->states[automaton->start].start.text, "boot");
    assert_int_equal(automaton->symbols.count, 1);
    assert_lacks(messages_so_far(), "boot");
    assert_contains(messages_so_far(), "the label 'warm up' is left out");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(styles_overlay_each_other_in_their_order),
        cmocka_unit_test(a_composite_state_stands_for_its_states),
        cmocka_unit_test(dot_keeps_its_drawing_through_mermaid),
        cmocka_unit_test(a_highlight_is_not_the_authors),
        cmocka_unit_test(only_the_start_of_the_machine_keeps_its_label),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
