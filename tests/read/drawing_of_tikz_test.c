/* What is kept of a drawing in TikZ. */
#include "drawing.h"

TEST(colours_come_by_names_mixes_and_styles) {
    assert_string_equal(
        drawing(arena, "\\definecolor{sea}{RGB}{0,64,128}\\begin{tikzpicture}[->, fill=red,"
                       "hot/.style={fill=blue!20, draw=red!50!black}]\\colorlet{pale}{sea!50}"
                       "\\node[state, initial, hot, text=sea] (p) {p};"
                       "\\node[state, accepting, draw=Unknown, dotted] (q) at (2,0) {q};"
                       "\\path (p) edge[pale, dashed] node {b\\\\a} (q)"
                       "(q) edge[draw=teal] node[red] {c} (p) edge[black, loop] node {d} ();"
                       "\\end{tikzpicture}"),
        ": p@0 line=800000 fill=ccccff text=004080; q@0 dotted; "
        "'b\na' line=80a0c0 text=80a0c0 dashed; 'c' line=008080 text=ff0000; 'd'; ");
    assert_string_equal(messages_so_far(), "");
}

TEST(fitted_frames_nest_by_inclusion) {
    assert_string_equal(drawing(arena,
                                "\\begin{tikzpicture}\\node[state, initial] (p) {p};"
                                "\\node[state, accepting] (q) at (2,0) {q};"
                                "\\path[->] (p) edge node {a} (q) (q) edge (p);"
                                "\\node[draw, dashed, fit=(q.north), label=above:In] (in) {};"
                                "\\node[fill=yellow, fit=(p) (in), label={[red]left:Out}] {};"
                                "\\node[fit=(p)] {};\\end{tikzpicture}"),
                        ": [Out]@0 fill=ffff00; [In]@1 dashed; p@1; q@2; 'a'; ''; ");
    assert_contains(messages_so_far(), "has no label");
}

TEST(our_picture_gives_back_the_authors_drawing_and_not_the_themes) {
    static const char DOT[] =
        "digraph { label=Door; i [shape=point]; i -> p;"
        "p [label=\"one\\ntwo\", style=filled, fillcolor=yellow];"
        "subgraph cluster_a { label=Out; color=red; p; subgraph cluster_b { label=In; q } }"
        "q [shape=doublecircle]; p -> q [label=\"b\\na\", color=blue, style=dashed]; q -> p }";
    assert_string_equal(
        drawing(arena, through(arena, "tikz", DOT, NULL)),
        "Door: [Out]@0 line=ff0000; [In]@1 line=ff0000; one\ntwo@1 fill=ffff00; q@2; "
        "'b\na' line=0000ff dashed; ''; ");
    assert_lacks(drawing(arena, through(arena, "tikz", DOT, "q")), "c8271b");
    assert_lacks(messages_so_far(), "has no label, and");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(colours_come_by_names_mixes_and_styles),
        cmocka_unit_test(fitted_frames_nest_by_inclusion),
        cmocka_unit_test(our_picture_gives_back_the_authors_drawing_and_not_the_themes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
