/* TeX as the names and labels that it shows. */
#include "support/fixture.h"
#include "syntax/tex.h"
#include "syntax/tex_plain.h"

typedef struct {
    const char *tex, *plain;
} Case;

static void check_cases(Arena *arena, const Case *cases, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const PlainTex plain = tex_to_plain(arena, cases[i].tex, TEX_TEXT, (Location){0});
        assert_string_equal(plain.text, cases[i].plain);
        assert_null(plain.unknown);
    }
}

TEST(scripts_become_names_that_can_be_typed) {
    static const Case cases[] = {
        {"$q_0$", "q0"},
        {"\\(q_{10}\\)", "q10"},
        {"$q_{\\text{dead}}$", "q_dead"},
        {"$q_\\mathrm{dead}$", "q_dead"},
        {"$q_{0,1}$", "q_{0,1}"},
        {"$\\mathit{idle}_2$", "idle_2"},
        {"$\\{q_0, q_1\\}$", "{q0,q1}"},
        {"$q_0q_1$", "q0q1"},
        {"$q_1'$", "q1'"},
        {"$q''_1$", "q1''"},
        {"$q^{\\prime\\prime}$", "q''"},
        {"$a^*b^+c^2d^{n+1}$", "a*b⁺c²d^{n+1}"},
        {"q_0", "q_0"},
    };
    check_cases(arena, cases, COUNT_OF(cases));
    assert_string_equal(tex_to_plain(arena, "\\to q_0", TEX_MATHS, (Location){0}).text, "→q0");
}

TEST(fonts_sizes_colours_and_overlays_leave_their_text) {
    static const Case cases[] = {
        {"\\small\\texttt{pick  up}", "pick up"},
        {"{\\bf a}, {\\footnotesize $b$}", "a, b"},
        {"$a,\\mbox{ }b$", "a, b"},
        {"\\textcolor{red}{$a$}\\color[rgb]{1,0,0}b", "ab"},
        {"\\only<2->{a}\\alert<3>{b}\\alt<1>{c}{d}", "abc"},
        {"\\raisebox{1ex}{\\scalebox{.5}{x}}\\hspace*{1em}\\phantom{\\foo}", "x"},
        {"$\\left\\{ a \\right.$", "{a"},
        {"\\ensuremath{a \\mid b} c", "a|b c"},
    };
    check_cases(arena, cases, COUNT_OF(cases));
}

TEST(signs_and_accents_become_characters) {
    static const Case cases[] = {
        {"$\\varepsilon, \\epsilon, \\lambda$", "ε,ε,λ"},
        {"$\\Sigma \\setminus \\{a\\}$", "Σ∖{a}"},
        {"gr\\\"un, \\'{e}, \\c c, \\~n, \\'{\\i}, Stra\\ss e", "grün, é, ç, ñ, í, Straße"},
        {"$\\bar a \\not\\equiv \\hat{o}$", "ā≢ô"},
        {"\\$\\#\\_\\%\\&\\^{}\\textbackslash", "$#_%&^\\"},
        {"0--9, ``a'', `b', c''", "0–9, \"a\", 'b', c\""},
        {"\\verb|$_|", "$_"},
    };
    check_cases(arena, cases, COUNT_OF(cases));
}

TEST(stacked_text_becomes_lines_but_a_vector_is_one_symbol) {
    static const Case cases[] = {
        {"$a$ \\\\[2pt] $b$", "a\nb"},
        {"\\shortstack[l]{a\\\\b}", "a\nb"},
        {"$\\begin{array}{@{}c} a/0 \\\\ b/1 \\end{array}$", "a/0\nb/1"},
        {"$\\begin{bmatrix}0\\\\1\\end{bmatrix}, \\binom{1}{0}$", "[0 1],(1 0)"},
        {"$\\frac{q_0}{1}$", "q0/1"},
    };
    check_cases(arena, cases, COUNT_OF(cases));
}

TEST(an_unknown_command_is_kept_and_named) {
    const PlainTex plain =
        tex_to_plain(arena, "$a, \\move{b}{\\alpha}, \\other$", TEX_TEXT, (Location){0});
    assert_string_equal(plain.text, "a,\\move{b}{α},\\other");
    assert_string_equal(plain.unknown, "\\move");
}

TEST(what_we_typeset_comes_back) {
    static const char *const names[] = {"q10", "{q0,q1}", "año", "中", "a\\b", "50%", "x^y", "\"`"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        Buffer tex = {.arena = arena};
        put_tex(&tex, styled(arena, STYLE_NAME, names[i]));
        assert_string_equal(tex_to_plain(arena, tex.data, TEX_TEXT, (Location){0}).text, names[i]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(scripts_become_names_that_can_be_typed),
        cmocka_unit_test(fonts_sizes_colours_and_overlays_leave_their_text),
        cmocka_unit_test(signs_and_accents_become_characters),
        cmocka_unit_test(stacked_text_becomes_lines_but_a_vector_is_one_symbol),
        cmocka_unit_test(an_unknown_command_is_kept_and_named),
        cmocka_unit_test(what_we_typeset_comes_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
