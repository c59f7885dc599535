/* How an expression is shown in a figure. */
#include "support/fixture.h"
#include "syntax/expression.h"
#include "syntax/regex_text.h"
#include "syntax/tex.h"

#define THIN "\u2009"

static Rich rich_of(Arena *arena, const char *text, Syntax syntax) {
    const Expression expression = read_expression(arena, text, SYNTAX_TEXTBOOK, NULL);
    return regex_rich(expression.pool, expression.root, syntax, NULL);
}

static const char *shown(Arena *arena, const char *text, Syntax syntax) {
    return rich_display(arena, rich_of(arena, text, syntax));
}

static const char *tex_of(Arena *arena, Rich text) {
    Buffer tex = {.arena = arena};
    put_tex(&tex, text);
    return buffer_text(&tex);
}

TEST(each_syntax_has_its_union_with_air_around_it) {
    assert_string_equal(shown(arena, "(a+b)*a", SYNTAX_TEXTBOOK), "(a" THIN "+" THIN "b)*a");
    assert_string_equal(shown(arena, "(a+b)*a", SYNTAX_LATEX), "(a" THIN "+" THIN "b)*a");
    assert_string_equal(shown(arena, "(a+b)*a", SYNTAX_SETS), "(a ∪ b)*a");
    assert_string_equal(shown(arena, "(a+b)*a", SYNTAX_POSIX), "(a" THIN "|" THIN "b)*a");
}

TEST(a_union_made_of_its_sign_is_set_the_same_way) {
    const Syntax syntaxes[] = {SYNTAX_TEXTBOOK, SYNTAX_POSIX, SYNTAX_LATEX, SYNTAX_SETS};
    for (size_t i = 0; i < COUNT_OF(syntaxes); i++) {
        const Rich sum = text_format(arena, "%s%s%s", rich_of(arena, "a", syntaxes[i]),
                                     union_sign(syntaxes[i]), rich_of(arena, "b", syntaxes[i]));
        assert_string_equal(sum, rich_of(arena, "a+b", syntaxes[i]));
    }
}

TEST(posix_is_shown_as_it_is_written) {
    const char *const texts[] = {"(ε+a)b", "\\*\\**+\\(", "<coin>*<a.b>", "a+ε", "a∅", "é*"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        const Expression expression = read_expression(arena, texts[i], SYNTAX_TEXTBOOK, NULL);
        assert_string_equal(rich_plain(arena, rich_of(arena, texts[i], SYNTAX_POSIX)),
                            regex_text(expression.pool, expression.root, SYNTAX_POSIX));
    }
    assert_string_equal(shown(arena, "ε", SYNTAX_POSIX), "ε");
}

TEST(a_symbol_that_would_pass_for_an_operator_is_a_key) {
    const Rich rich = rich_of(arena, "\\**\\(<coin>", SYNTAX_TEXTBOOK);
    assert_string_equal(rich_plain(arena, rich), "⟨*⟩*⟨(⟩⟨coin⟩");
    assert_string_equal(rich_display(arena, rich), "‘∗’*‘(’⟨coin⟩");
    assert_int_equal(count_occurrences(tex_of(arena, rich), "\\fbox{"), 2);
    assert_int_equal(count_occurrences(tex_of(arena, rich), "^{*}"), 1);
    assert_lacks(tex_of(arena, rich_clipped(arena, rich, 2)), "\\fbox{");
}

TEST(tex_has_real_operators_and_breaks_no_bracket_of_a_sentence) {
    const Rich rich = rich_of(arena, "a+(a+b)*", SYNTAX_SETS);
    assert_string_equal(tex_of(arena, rich), "$a\\cup (a\\cup b){}^{*}$");
    assert_string_equal(tex_of(arena, text_format(arena, "on %s", rich)),
                        "on $a\\cup (a\\cup \\nobreak b){}^{*}$");
    assert_string_equal(tex_of(arena, union_sign(SYNTAX_TEXTBOOK)), "${}+{}$");
}

TEST(svg_raises_the_star_and_frames_the_symbol) {
    const char *svg = shell(arena, "printf 'digraph { s [shape=point]; s -> p; p [shape="
                                   "doublecircle]; p -> p [label=\"*\"] }' | nerode regex - -T svg")
                          .out;
    assert_contains(svg, "\">∗</tspan>");
    assert_int_equal(count_occurrences(svg, " dy=\"-"), 1);
    assert_int_equal(count_occurrences(svg, "fill=\"none\" stroke="), 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_syntax_has_its_union_with_air_around_it),
        cmocka_unit_test(a_union_made_of_its_sign_is_set_the_same_way),
        cmocka_unit_test(posix_is_shown_as_it_is_written),
        cmocka_unit_test(a_symbol_that_would_pass_for_an_operator_is_a_key),
        cmocka_unit_test(tex_has_real_operators_and_breaks_no_bracket_of_a_sentence),
        cmocka_unit_test(svg_raises_the_star_and_frames_the_symbol),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
