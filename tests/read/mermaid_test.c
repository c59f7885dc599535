/* Mermaid's state diagrams and flowcharts, in and out. */
#include "read/read.h"
#include "support/readings.h"

#include <string.h>

static const char *meaning(Arena *arena, const char *text) {
    return outline(arena, parsed(arena, text, NULL));
}

static const char *sample(Arena *arena, const char *name) {
    const char *path = text_format(arena, "tests/documents/%s", name);
    return outline(arena, read_file(arena, path, &(ReadOptions){0}));
}

TEST(a_state_diagram_has_names_notes_and_classes) {
    assert_string_equal(sample(arena, "states.mmd"),
                        "dfa Picked up >idle *Noted | Picked up 0 Noted, Picked up 1 Noted, Picked "
                        "up 2 Noted, idle lift Picked up, idle ring Picked up");
    assert_string_equal(meaning(arena, "stateDiagram\n[*]-->start\nstart-->final:a/0"),
                        "mealy >start final | start a/0 final");
    assert_string_equal(messages_so_far(), "");
}

TEST(a_flowchart_has_many_spellings) {
    static const char *const links[] = {"-->|a|",
                                        " --> |\"a\"| ",
                                        " -- a --> ",
                                        "--a-->",
                                        " == a ==> ",
                                        "-.a.->",
                                        " ---->|a| ",
                                        " -.->|a| ",
                                        " -- \"`**a**`\" ---> ",
                                        " -->|$$\\mathtt{a}$$| "};
    for (size_t i = 0; i < COUNT_OF(links); i++) {
        assert_string_equal(
            meaning(arena, text_format(arena, "graph LR; s[ ] --> p((p))%sq(((q)))", links[i])),
            "dfa >p *q | p a q");
    }
    assert_string_equal(meaning(arena, "flowchart\ns(( ))-->p\np--x-->q-r\np--ok-->p"),
                        "dfa >p q-r | p x q-r, p ok p");
    assert_string_equal(
        sample(arena, "flowchart.mmd"),
        "enfa >p0 *q r | p0 a q, q b r, q # p0, q <eps> p0, r # p0, r c r, r <eps> p0");
    assert_string_equal(messages_so_far(), "");
}

TEST(a_start_marker_is_known_by_its_look) {
    static const char *const markers[] = {"s([Start])", "s@{ shape: sm-circ }", "start",
                                          "s((\" \"))", "s(((Start))):::n",     "x:::h"};
    for (size_t i = 0; i < COUNT_OF(markers); i++) {
        assert_string_equal(
            meaning(arena, text_format(arena,
                                       "flowchart LR\np((p))\nq((q))\n%s --> q\n"
                                       "p -->|a| q\nq -->|a| p\nclassDef h opacity:0\n"
                                       "classDef n fill:none,stroke:none;",
                                       markers[i])),
            "dfa p >q | p a q, q a p");
    }
    assert_string_equal(messages_so_far(), "");
}

TEST(doubts_are_told_with_their_lines) {
    static const char *const cases[][2] = {
        {"stateDiagram\n[*] --> p\np --> q", ":3: warning: the edge from 'p' to 'q' has no label"},
        {"stateDiagram\n[*] --> p\np --> [*] : quit", ":3: warning: the label 'quit' is left out"},
        {"stateDiagram\n[*] --> p\nstate p <<choice>>", ":3: warning: the choice 'p' is read as"},
        {"stateDiagram\n[*] --> p\nclass p accepting", ":2: warning: 'p' is taken to accept"},
        {"stateDiagram\n[*] --> p\nq : accepting", ":3: warning: no state is marked as accepting"},
        {"graph LR\np -->|a| q[[q]]", "though 'q' stands out; --accept settles it"},
        {"graph LR\np ---|a| q", ":2: warning: the edge from 'p' to 'q' has no arrowhead"},
        {"graph LR\np -->|a| q -->|a| p\np --- q", ":3: warning: the edge from 'p' to 'q' is left"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const size_t before = strlen(messages_so_far());
        parsed(arena, cases[i][0], NULL);
        assert_contains(messages_so_far() + before, cases[i][1]);
    }
}

TEST(what_is_no_finite_automaton_is_named) {
    static const char *const cases[][2] = {
        {"stateDiagram-v2\n\nstate On {\n[*] --> p\n",
         ":3: error: the composite state 'On' is never closed"},
        {"stateDiagram-v2\nstate f <<fork>>", ":2: error: 'f' is a fork or join"},
        {"stateDiagram-v2\np -> q : a", ":2: error: 'p -> q : a' is not understood"},
        {"graph LR\np((p) --> q", ":2: error: what opens here is never closed"},
        {"stateDiagram\nstate On {\np\n--\nq\n}",
         ":4: error: 'On' is a composite state with parallel"},
        {"graph TD\na{ok?} -->|yes| b", "is not an automaton, since it has decisions"},
        {"graph TD\na --> b --> c", "is not an automaton, since too few arrows have a label"},
        {"sequenceDiagram\nA->>B: hello", "'sequenceDiagram' is not an automaton"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_contains(refusal(arena, cases[i][0], strlen(cases[i][0]), NULL), cases[i][1]);
    }
}

TEST(a_product_of_nodes_has_a_limit) {
    Buffer side = {.arena = arena};
    for (int i = 0; i < 1000; i++) {
        put_format(&side, "q%d & ", i);
    }
    const char *text = text_format(arena, "graph LR\n%sp -->|a| %sp", side.data, side.data);
    assert_contains(refusal(arena, text, strlen(text), NULL),
                    ":2: error: the diagram has more than");
}

TEST(the_flowchart_that_we_write_is_one_to_edit) {
    const Request request = {.command = "draw",
                             .first = parsed(arena, "state,a,+\n>p,end,p\n*end,end,end\n", NULL),
                             .options = {"format", "mermaid", "rankdir", "TB", "title", "A \"b\""}};
    assert_string_equal(rendered(arena, request, NULL).data,
                        "---\ntitle: \"A \\x22b\\x22\"\n---\n"
                        "flowchart TB\n"
                        "    %% nerode=1 kind=dfa alphabet=a, +\n"
                        "    p((\"p\"))\n"
                        "    s1(((\"end\")))\n"
                        "    start0(( )) --> p\n"
                        "    style start0 fill:none,stroke:none\n"
                        "    p -->|\"a\"| s1\n"
                        "    p -->|\"#43;\"| p\n"
                        "    s1 -->|\"a, #43;\"| s1\n");
}

TEST(a_warning_tells_that_mermaid_would_end_a_label_at_its_semicolon) {
#define LOOP(label) "stateDiagram-v2\n[*] --> p\np --> p : " label "\n"
    static const ReadingCase cases[] = {
        {LOOP("go; stop"), "dfa >p | p go; stop p",
         .warning = "input:3: warning: 'go; stop' is read whole"},
        {LOOP("go#59; stop"), .expected = "dfa >p | p go; stop p"},
        {LOOP("go;"), .expected = "dfa >p | p go p"},
    };
    check_readings(arena, cases, COUNT_OF(cases));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_state_diagram_has_names_notes_and_classes),
        cmocka_unit_test(a_flowchart_has_many_spellings),
        cmocka_unit_test(a_start_marker_is_known_by_its_look),
        cmocka_unit_test(doubts_are_told_with_their_lines),
        cmocka_unit_test(what_is_no_finite_automaton_is_named),
        cmocka_unit_test(a_product_of_nodes_has_a_limit),
        cmocka_unit_test(the_flowchart_that_we_write_is_one_to_edit),
        cmocka_unit_test(a_warning_tells_that_mermaid_would_end_a_label_at_its_semicolon),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
