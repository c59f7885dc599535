/* LaTeX and Markdown documents: what is found in them, its list, and --pick. */
#include "support/readings.h"

#include <string.h>

#define TEX "tests/documents/notes.tex"
#define MARKDOWN "tests/documents/notes.md"
#define LOOP(name) "\\node[state, initial] (p) {" name "}; \\path (p) edge[loop] node {\\s} ();"
#define PICTURE(name) "\\begin{tikzpicture}" LOOP(name) "\\end{tikzpicture}"

static const char *listed(Arena *arena, const char *arguments) {
    json_t *root = json_of(arena, shell(arena, "nerode info -T json %s", arguments).out);
    Buffer list = {.arena = arena};
    for (size_t i = 0; i < json_array_size(json_object_get(root, "automata")); i++) {
        json_t *entry = json_array_get(json_object_get(root, "automata"), i);
        put_format(&list, "%s%s:%s:%s", i > 0 ? " " : "", json_at(arena, entry, "line"),
                   json_string_value(json_object_get(entry, "format")),
                   json_object_get(entry, "error") ? "error"
                                                   : json_at(arena, entry, "state_count"));
    }
    return buffer_text(&list);
}

static const char *picked(Arena *arena, const char *text, size_t pick) {
    return outline(arena, parsed(arena, text, &(ReadOptions){.pick = pick}));
}

TEST(info_lists_the_automata_with_their_lines) {
    assert_string_equal(listed(arena, TEX), "8:tikz:3 24:table:3 32:tikz:4");
    assert_string_equal(listed(arena, "< " TEX), "8:tikz:3 24:table:3 32:tikz:4");
    assert_string_equal(listed(arena, "--from tikz --start nowhere " TEX), "8:tikz:3 32:tikz:4");
    assert_string_equal(listed(arena, MARKDOWN), "8:mermaid:2 18:dot:2 22:table:2 44:tikz:2");
    assert_string_equal(listed(arena, "< " MARKDOWN), "8:mermaid:2 18:dot:2 22:table:2 44:tikz:2");
    const Outcome text = shell(arena, "nerode info " TEX);
    assert_int_equal(text.status, 0);
    assert_contains(text.out,
                    "holds 3 automata; --pick N takes one.\n  1: line 8, tikz: NFA with 3");
    assert_contains(shell(arena, "nerode info --pick 3 " TEX).out,
                    "a TikZ picture that begins on line 32");
}

TEST(several_without_a_pick_are_an_error_that_shows_the_list) {
    const Outcome outcome = shell(arena, "nerode minimize " TEX);
    assert_int_equal(outcome.status, 2);
    assert_contains(outcome.err, "choose one with --pick N\n  1: line 8, tikz, nfa with 3 states\n"
                                 "  2: line 24, table, dfa with 3 states\n");
    assert_contains(shell(arena, "nerode draw --pick 4 " TEX).err, "holds 3 automata, not 4");
    assert_contains(shell(arena, "nerode draw --pick 2 $C/two-way.dot").err, "only one automaton");
}

TEST(a_pick_applies_to_the_inputs_that_hold_several) {
    for (int pick = 2; pick <= 4; pick++) {
        const Outcome outcome = shell(arena,
                                      "nerode draw --pick 1 " MARKDOWN
                                      " | nerode equiv --strict - " MARKDOWN " --pick %d",
                                      pick);
        assert_string_equal(outcome.err, "");
        assert_int_equal(outcome.status, 0);
    }
    assert_int_equal(
        shell(arena, "nerode draw --pick 2 " TEX " | nerode equiv - " TEX " --pick 3").status, 0);
}

TEST(a_picture_has_the_definitions_that_are_in_force_where_it_stands) {
    static const char text[] = "\\def\\s{a}" PICTURE("p") "\\begin{figure}\\def\\s{b}" PICTURE(
        "q") "\\end{figure}"
             "\\begin{tikzpicture}\\def\\s{c}" LOOP("r") "\\end{tikzpicture}" PICTURE("t");
    assert_string_equal(picked(arena, text, 1), "dfa >p | p a p");
    assert_string_equal(picked(arena, text, 2), "dfa >q | q b q");
    assert_string_equal(picked(arena, text, 3), "dfa >r | r c r");
    assert_string_equal(picked(arena, text, 4), "dfa >t | t a t");
}

TEST(a_picture_is_found_wherever_it_stands) {
    static const char *const places[] = {
        "\\begin{tabular}{cc} text & " PICTURE("p") "\\end{tabular}",
        "\\newcommand{\\dfa}{" PICTURE("p") "} \\dfa and again \\dfa",
        "\\newcommand{\\dfa}[1]{" PICTURE("#1") "} \\dfa{p}",
        "\\newenvironment{dfa}{\\begin{center}\\begin{tikzpicture}}{\\end{tikzpicture}\\end{center}"
        "}"
        "\\begin{dfa}" LOOP("p") "\\end{dfa}",
        "\\begin{fromapackage}\n" LOOP("p") "\\end{fromapackage}",
        "\n\\tikz[->]{" LOOP("p") "}",
        "\\begin{document}" PICTURE("p") "\\end{document}" PICTURE("q"),
    };
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        assert_string_equal(picked(arena, text_format(arena, "\\def\\s{a}%s", places[i]), 0),
                            "dfa >p | p a p");
    }
    assert_string_equal(messages_so_far(), "");
}

TEST(one_that_cannot_be_read_keeps_its_number_and_its_line) {
    scratch_file(arena, "a.md",
                 "```mermaid\nstateDiagram\nstate p <<fork>>\n\n```\n\n"
                 "```dot\ndigraph { p [root=true]\np -> p [label=a] }\n```\n");
    assert_string_equal(listed(arena, "$T/a.md"), "2:mermaid:error 8:dot:1");
    assert_contains(shell(arena, "nerode draw $T/a.md --pick 1").err,
                    "a.md:3: error: 'p' is a fork");
}

TEST(a_document_without_an_automaton_is_called_that) {
    static const char *const documents[] = {
        "\\documentclass{article}\\begin{document}\\input{one}\\end{document}",
        "\\begin{tikzpicture}\\end{tikzpicture}\\begin{tabular}{cc}Name & Mark\\\\ Ann & "
        "7\\end{tabular}"};
    for (size_t i = 0; i < COUNT_OF(documents); i++) {
        assert_contains(refusal(arena, documents[i], strlen(documents[i]), NULL),
                        "not an automaton");
    }
}

TEST(a_table_is_no_document_for_having_tex_in_its_names) {
    assert_string_equal(picked(arena, "state,\\begin{tikzpicture}\n>\\node,\\node\n", 0),
                        "dfa >\\node | \\node \\begin{tikzpicture} \\node");
}

TEST(encodings_and_line_ends_keep_the_lines) {
    static const char *const filters[] = {"tr '\\n' '\\r'", "sed 's/$/\\r/'",
                                          "iconv -f UTF-8 -t UTF-16"};
    for (size_t i = 0; i < COUNT_OF(filters); i++) {
        shell(arena, "%s < " TEX " > $T/a.tex; %s < " MARKDOWN " > $T/a.md", filters[i],
              filters[i]);
        assert_string_equal(listed(arena, "$T/a.tex"), "8:tikz:3 24:table:3 32:tikz:4");
        assert_string_equal(listed(arena, "$T/a.md"), "8:mermaid:2 18:dot:2 22:table:2 44:tikz:2");
    }
}

TEST(dot_inside_latex) {
    static const char *const documents[] = {
        "\\digraph[scale=0.6]{name}{ start=p p % a remark\n q [peripheries=2] p -> q [label=a] }",
        ("\\begin{dot2tex}[options=-tmath]\ndigraph { p [style=\"state,initial\"] q "
         "[style=accepting]\n"
         "p -> q [texlbl=\"$a$\"] }\n\\end{dot2tex}"),
        ("\\begin{tikzpicture}\\begin{dot2tex}[tikz,codeonly]\ndigraph { start=p accept=q p -> q "
         "[label=a] }\n\\end{dot2tex}\\end{tikzpicture}"),
        "\\neatograph{name}{ start=p accept=q p -> q [label=a] }",
    };
    check_all_read_as(arena, documents, COUNT_OF(documents), "dfa >p *q | p a q");
    assert_contains(refusal_of_file(arena, "notes.tex", "Text\n\\digraph{g}{\np -> ;\n}"),
                    "notes.tex:3:");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(info_lists_the_automata_with_their_lines),
        cmocka_unit_test(several_without_a_pick_are_an_error_that_shows_the_list),
        cmocka_unit_test(a_pick_applies_to_the_inputs_that_hold_several),
        cmocka_unit_test(a_picture_has_the_definitions_that_are_in_force_where_it_stands),
        cmocka_unit_test(a_picture_is_found_wherever_it_stands),
        cmocka_unit_test(one_that_cannot_be_read_keeps_its_number_and_its_line),
        cmocka_unit_test(a_document_without_an_automaton_is_called_that),
        cmocka_unit_test(a_table_is_no_document_for_having_tex_in_its_names),
        cmocka_unit_test(encodings_and_line_ends_keep_the_lines),
        cmocka_unit_test(dot_inside_latex),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
