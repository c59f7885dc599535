/* TikZ pictures: what they mean, where their parts are, and what is said of the rest. */
#include "read/read.h"
#include "support/readings.h"

#include <math.h>
#include <string.h>

static const char *picture(Arena *arena, const char *body) {
    return text_format(arena, "\\begin{tikzpicture}%s\\end{tikzpicture}", body);
}

/* After two states, p and q, on lines 1 and 2. */
static const char *with_states(Arena *arena, const char *rest) {
    return picture(arena, text_format(arena,
                                      "\\node[state, initial] (p) {p};\n"
                                      "\\node[state, accepting] (q) at (3,0) {q};\n%s",
                                      rest));
}

static const char *meaning(Arena *arena, const char *text) {
    return outline(arena, parsed(arena, text, NULL));
}

static const char *error_of(Arena *arena, const char *text) {
    return refusal(arena, text, strlen(text), NULL);
}

static const Automaton *sample(Arena *arena, const char *name) {
    return read_file(arena, text_format(arena, "tests/documents/%s", name), &(ReadOptions){0});
}

TEST(an_edge_has_many_spellings) {
    static const char *const edges[] = {
        "\\path (p) edge node {$a$} (q);",
        "\\path[every node/.style=state] (p) edge node[draw=none] {a} (q); \\node {Figure};",
        "\\draw (p) edge[bend left, % a remark, with ] in it\n above] node[swap]{\\(a\\)} (q);",
        "\\draw[->] (p.east) to[out=10, in=170] node (label) [above] {a} (q.170);",
        "\\draw (p) -- (q) node[midway] {\\small\\texttt{a}};",
        "\\draw[-{Stealth[round]}] (p) -- ++(0,1) -| node {a} (q);",
        "\\draw[stealth-] (q) .. controls (2,1) and (1,1) .. node {a} (p);",
        "\\path (p) edge[\"$a$\"' {near start}] (q);",
        "\\path (p) edge[edge node={node[above] {a}}] (q);",
        "\\draw[->] (p) -- (q); \\node at (1.5,0.25) {a}; \\node at (1.5,3) {Figure 1};",
        "\\uncover<2->{\\path[my-edge] (p) edge node {\\alert<3>{a}} (q);}",
        "\\newcommand\\go[3][a]{\\path (#2) edge node {#1} (#3);} \\go pq",
        "\\def\\s#1{\\mathtt{#1}}\\let\\t\\s \\path (p) edge node {$\\t a$} (q);",
        "\\iffalse \\path (q) edge node {b} (p); \\fi \\path (p) edge node {\\verb|a|} (q);",
    };
    for (size_t i = 0; i < COUNT_OF(edges); i++) {
        assert_string_equal(meaning(arena, with_states(arena, edges[i])), "dfa >p *q | p a q");
    }
    assert_string_equal(messages_so_far(), "");
}

TEST(edges_chain_from_one_source_and_a_loop_ignores_its_target) {
    assert_string_equal(
        meaning(arena,
                with_states(arena, "\\path (p) edge node {a} (q) edge[loop above] node {b} ()"
                                   "(q) edge[loop below] node {a} (p) edge[<->] node {c} (p);")),
        "dfa >p *q | p a q, p b p, p c q, q a q, q c p");
}

TEST(plain_nodes_styles_and_markers_make_states) {
    assert_string_equal(outline(arena, sample(arena, "paths.tikz")),
                        "dfa >p q *r | p a q, q b r, q d p, r c p");
    assert_string_equal(
        meaning(arena, picture(arena, "\\node (i) {}; \\node[circle, draw] (1) at (1,0) {};"
                                      "\\node[circle, draw] (2) at (3,0) {} edge[<-] node {a} (1);"
                                      "\\draw[->] (i) -- (1); \\draw[->] (2) -- ++(1,0);")),
        "dfa >1 *2 | 1 a 2");
    assert_string_equal(
        meaning(arena, picture(arena, "\\matrix (m) [matrix of math nodes, nodes={state}] {"
                                      "|[initial]| q_0 \\nodepart{lower} x & |(r)| q_1/y \\\\};"
                                      "\\path (m-1-1) edge node {a} (r);")),
        "moore >q0/x q1/y | q0 a q1");
    assert_string_equal(messages_so_far(), "");
}

TEST(pure_geometry_is_put_together) {
    assert_string_equal(outline(arena, sample(arena, "designer.tikz")),
                        "dfa >p *q | p a q, p b q, q b q");
    assert_string_equal(
        meaning(
            arena,
            picture(
                arena,
                "[scale=0.2] \\draw (0,0) circle (3) node {p}; \\draw (0,20) circle (3) node {q};"
                "\\draw (-9,0) -- (-3,0); \\draw (0,3) -- (0,17); \\draw (9,10) node {far};")),
        "dfa >p q | p far q");
    /* The head is at the start of the arc, and the labels come last. */
    const Automaton *arcs = parsed(
        arena,
        picture(arena,
                "[scale=0.2] \\draw (0,0) circle (3) node {p}; \\draw (20,0) circle (3) node {q};"
                "\\draw (-9,0) -- (-3,0); \\draw (2.6,1.5) arc (120:60:14.8);"
                "\\draw (2.6,-1.5) arc (-120:-60:14.8);"
                "\\fill (2.6,1.5) -- (3.1,2.3) -- (3.5,1.4); \\fill (17.4,-1.5) -- (16.9,-2.3) -- "
                "(16.5,-1.4);"
                "\\draw (10,4) node [above] {b}; \\draw (10,-4) node [below] {a};"),
        NULL);
    assert_string_equal(outline(arena, arcs), "dfa >p q | p a q, q b p");
    assert_float_equal(find_edge_hint(arcs->hints, 0, 1)->bend.degrees, -30, 5);
    assert_string_equal(messages_so_far(), "");
}

static void check_place(const Automaton *automaton, const char *name, double x, double y) {
    const StateHint *hint = &automaton->hints->states[names_find(&automaton->states, name)];
    assert_int_equal(hint->kind, POSITION_PINNED);
    const double centimetre = 28.4528 * 1.4; /* in a picture with 14 pt text instead of 10 */
    assert_float_equal((hint->position.x / centimetre), x, 0.01);
    assert_float_equal((-hint->position.y / centimetre), y, 0.01);
}

TEST(places_are_those_that_tikz_gives) {
    const Automaton *automaton = parsed(
        arena,
        picture(arena,
                "[node distance=2cm, every state/.style={minimum size=1cm}]"
                "\\node[state, initial] (a) {a}; \\node[state, right of=a] (b) {b};"
                "\\node[state, below=of a] (c) {c}; \\node[state, above left of=a] (d) {d};"
                "\\node[state, on grid, below right=1 and 3 of b, xshift=5mm] (e) {e};"
                "\\node[state] (f) at (90:2*2) {f}; \\node[state] (g) at (c -| b) {g};"
                "\\node[state] (h) at ($(a)!0.5!(f) + (1,0)$) {h};"
                "\\begin{scope}[xshift=7cm, scale=2] \\node[state] at (1,1) {i}; \\end{scope}"
                "\\node[state] at (\\far,0) {j};"),
        NULL);
    check_place(automaton, "b", 2, 0);
    check_place(automaton, "c", 0, -3);
    check_place(automaton, "d", -sqrt(2), sqrt(2));
    check_place(automaton, "e", 5.5, -1);
    check_place(automaton, "f", 0, 4);
    check_place(automaton, "g", 2, -3);
    check_place(automaton, "h", 1, 2);
    check_place(automaton, "i", 9, 2);
    assert_int_equal(automaton->hints->states[9].kind, POSITION_NONE);
}

TEST(bends_and_sides_become_hints) {
    const Hints *hints =
        parsed(
            arena,
            with_states(
                arena,
                "\\node[state, initial below] (r) at (0,-3) {r};"
                "\\path[auto] (p) edge[bend left=40] node {a} (q) edge[loop left] node {b} ()"
                "edge node[left] {c} (r) edge[<-, bend right, swap] node {d} (q)"
                "(q) edge[out=30, in=60, loop] node {a} () (r) edge[out=0, in=-90] node {a} (q);"),
            NULL)
            ->hints;
    assert_float_equal(hints->states[0].start_side.degrees, 180, 0);
    assert_float_equal(hints->states[2].start_side.degrees, -90, 0);
    assert_float_equal(find_edge_hint(hints, 0, 1)->bend.degrees, 40, 0);
    assert_int_equal(find_edge_hint(hints, 0, 1)->label_side, LABEL_SIDE_LEFT);
    assert_float_equal(find_edge_hint(hints, 1, 0)->bend.degrees, 30, 0);
    assert_int_equal(find_edge_hint(hints, 1, 0)->label_side, LABEL_SIDE_LEFT);
    assert_true(find_edge_hint(hints, 0, 2)->bend.given);
    assert_int_equal(find_edge_hint(hints, 0, 2)->label_side, LABEL_SIDE_RIGHT);
    assert_float_equal(find_edge_hint(hints, 2, 1)->bend.degrees, -45, 3);
    assert_float_equal(fabs(find_edge_hint(hints, 0, 0)->loop_side.degrees), 180, 0);
    assert_float_equal(find_edge_hint(hints, 1, 1)->loop_side.degrees, 45, 0);
}

TEST(what_may_be_a_state_or_an_edge_is_reported_with_its_line) {
    static const char *const cases[][2] = {
        {"\\move{p}{q}\n\\move{q}{p}", ":3: warning: the macro \\move is not defined"},
        {"\\move{p}{q}\n\\move{q}{p}", "(likewise on line 4)"},
        {"\\input{more}", ":3: warning: \\input is not followed"},
        {"\\path (p) edge node {\\sym{a}} (q);", ":3: warning: the macro \\sym is not defined"},
        {"\\path (p) edge node {a} (5,5);", ":3: warning: the edge from 'p' is left out"},
        {"\\path (p) edge (q);", ":3: warning: the edge from 'p' to 'q' has no label"},
        {"\\path (p) -- node {a} (q);", ":3: warning: the edge from 'p' to 'q' is left out"},
        {"\\path (p) edge node {a} node {b} (q);", ":3: warning: this edge has the labels"},
        {"\\path (p);\n (q) edge node {a} (p);", ":4: warning: this edge stands outside any path"},
        {"\\only<1>{\\path (p) edge node {a} (q);}", ":3: warning: this part changes from slide"},
        {"\\ifkey\n\\path (p) edge node {a} (q);\\fi", ":4: warning: this is drawn only under"},
        {"\\node[state, final] at (6,0) {r};", ":3: warning: the style 'final' is not defined"},
        {"\\node[state, initial] at (6,0) {r};", "no edges join the start states 'p' and 'r'"},
        {"\\def\\two{\n\n}\\two %\n\\path (q) edge (p);", ":6: warning: the edge from 'q' to 'p'"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const size_t before = strlen(messages_so_far());
        parsed(arena, with_states(arena, cases[i][0]), NULL);
        assert_contains(messages_so_far() + before, cases[i][1]);
    }
}

TEST(what_cannot_be_read_is_refused_with_its_line) {
    static const char *const cases[][2] = {
        {"\\foreach \\x in {a,b} \\path (p) edge node {\\x} (q);", ":3: error: \\foreach may draw"},
        {"\\graph { (p) -> (q) };", ":3: error: `\\graph` may draw"},
        {"\n\\path (p) edge node {a} (r);", ":4: error: this edge has an end at 'r'"},
        {"\\path (p) edge[bend left node {a} (q);", ":3: error: a bracket or an environment opens"},
        {"\\def\\a{x\\a}\\node {\\a};", ":3: error: groups, macros or styles are nested deeper"},
        {"\\node[s/.style={s}, s] {};", ":3: error: groups, macros or styles are nested deeper"},
        {"\\def\\t#1{#1#1#1#1#1#1#1#1}\\t{\\t{\\t{\\t{\\t{\\t{\\t{\\t{ab}}}}}}}}",
         ":3: error: macros and styles expand to more than the limit"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_contains(error_of(arena, with_states(arena, cases[i][0])), cases[i][1]);
    }
}

TEST(a_picture_has_a_largest_size) {
    Buffer spaces = {.arena = arena};
    put_repeated(&spaces, ' ', 16 << 20);
    assert_contains(error_of(arena, picture(arena, spaces.data)), "over the limit of 16 MiB");
}

TEST(other_pictures_are_no_automata) {
    static const char *const others[] = {
        "\\draw (0,0) circle (1) (1,0) circle (1); \\node at (0,0) {$A$};",
        "\\node (a) {$A$}; \\node (b) at (2,0) {$B$}; \\draw[->] (a) -- node {$f$} (b);",
        "\\node[state] (a) {1}; \\node[state] (b) at (2,0) {2}; \\path (a) edge (b);",
        "\\draw[->] (0,0) -- (4,0) node[right] {$x$}; \\draw plot (\\x, {\\x*\\x});",
    };
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        assert_contains(error_of(arena, picture(arena, others[i])), "is not an automaton");
    }
    assert_string_equal(messages_so_far(), "");
}

#define P_AND_Q(options, paths)                                                   \
    "\\begin{tikzpicture}[" options "]\\node[state,initial,alias=s] (p) {$p$};\n" \
    "\\node[state,accepting] (q) at (3,0) {$q$};\n" paths "\\end{tikzpicture}"

TEST(tips_and_double_lines_count_as_they_are_drawn) {
    static const char *const pictures[] = {
        P_AND_Q("", "\\path (q) edge[Kite-] node {a} (p);"),
        P_AND_Q("", "\\path (p) edge[Circle-Kite] node {a} (q);"),
        P_AND_Q("", "\\path (q) edge[{Hooks[left]}-Bar] node {a} (p);"),
        P_AND_Q("->", "\\path (p) edge[to-do] node {a} (q);"),
        P_AND_Q("->,Red-Line/.style={red}", "\\path (p) edge[Red-Line] node {a} (q);"),
        P_AND_Q("", "\\path (p) edge[Bracket->] node {a} (q);"),
        P_AND_Q("", "\\path (q) edge[Kite-{Tee Barb}] node {a} (p);"),
        P_AND_Q("->,double", "\\path (p) edge node {a} (q);"),
        P_AND_Q("->", "\\path (s) edge node {a} (q);"),
    };
    check_all_read_as(arena, pictures, COUNT_OF(pictures), "dfa >p *q | p a q");
}

TEST(a_blank_state_takes_the_name_beside_it) {
    static const ReadingCase cases[] = {
        {"\\node[state,initial,label=below:Locked] (a) {};\n"
         "\\node[state,label={[red]90:$q_1$}] (b) at (2,0) {};\n"
         "\\node[state,\"Open\" below] (c) at (4,0) {};\n"
         "\\node[state,label=above:remark] (d) at (6,0) {D};\n"
         "\\path[->] (a) edge node {x} (b);",
         .expected = "dfa >Locked q1 Open D | Locked x q1"},
        {"\\node[circle,fill,label=above:go] (i) {}; \\node[state] (p) at (2,0) {p};\n"
         "\\path[->] (i) edge (p) (p) edge[loop above] node {x} ();",
         .expected = "dfa >p | p x p"}};
    check_readings(arena, cases, COUNT_OF(cases));
}

TEST(a_text_is_read_as_its_last_slide_shows_it) {
#define LABELLED(text) P_AND_Q("->", "\\path (p) edge node {" text "} (q);")
    static const ReadingCase cases[] = {
        {LABELLED("\\only<1>{\\alert{$a$}} \\only<2->{$a$}"), .expected = "dfa >p *q | p a q"},
        {LABELLED("\\alt<2>{\\textbf{a}}{a}"), .expected = "dfa >p *q | p a q"},
        {LABELLED("a\\only<3->{, b}"), .expected = "dfa >p *q | p a q, p b q"},
        {LABELLED("\\only<-2>{a}\\only<3>{b}"), "dfa >p *q | p b q", .warning = "'a' becomes 'b'"},
        {LABELLED("\\temporal<2>{?}{b}{c}"), "dfa >p *q | p b q", .warning = "the last is read"},
        {LABELLED("\\alt<-3>{?}{a}"), "dfa >p *q | p a q", .warning = "'?' becomes 'a'"},
        {LABELLED("\\alt<2>{a}{?}"), "dfa >p *q | p a q", .warning = "'?' becomes 'a'"},
        {LABELLED("\\only<+>{x}\\only<+>{y}"), "dfa >p *q | p y q", .warning = "'x' becomes 'y'"},
        {LABELLED("\\only<+->{x}\\only<+->{,y}"), .expected = "dfa >p *q | p x q, p y q"},
        {LABELLED("\\only<handout>{x}\\only<beamer>{y}"), .expected = "dfa >p *q | p y q"},
        {LABELLED("\\onslide<1>{x}\\onslide<2>{y}"), "dfa >p *q | p y q", .warning = "becomes"},
        {LABELLED("\\onslide<1>x\\onslide<2>y"), "dfa >p *q | p y q", .warning = "becomes"},
        {LABELLED("\\textbf<2>{x},\\emph<3->{y}"), .expected = "dfa >p *q | p x q, p y q"},
    };
    check_readings(arena, cases, COUNT_OF(cases));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_edge_has_many_spellings),
        cmocka_unit_test(edges_chain_from_one_source_and_a_loop_ignores_its_target),
        cmocka_unit_test(plain_nodes_styles_and_markers_make_states),
        cmocka_unit_test(pure_geometry_is_put_together),
        cmocka_unit_test(places_are_those_that_tikz_gives),
        cmocka_unit_test(bends_and_sides_become_hints),
        cmocka_unit_test(what_may_be_a_state_or_an_edge_is_reported_with_its_line),
        cmocka_unit_test(what_cannot_be_read_is_refused_with_its_line),
        cmocka_unit_test(a_picture_has_a_largest_size),
        cmocka_unit_test(other_pictures_are_no_automata),
        cmocka_unit_test(tips_and_double_lines_count_as_they_are_drawn),
        cmocka_unit_test(a_blank_state_takes_the_name_beside_it),
        cmocka_unit_test(a_text_is_read_as_its_last_slide_shows_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
