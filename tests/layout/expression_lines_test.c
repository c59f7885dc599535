/* Where an expression is broken into lines. */
#include "layout/typeset.h"
#include "support/fixture.h"
#include "syntax/expression.h"
#include "syntax/regex_text.h"

#include <string.h>

static PlacedText set(Arena *arena, const char *text, double width, Align align) {
    const Expression expression = read_expression(arena, text, SYNTAX_TEXTBOOK, NULL);
    const Typesetter setter = {arena, fonts_new(arena, NULL), NULL};
    return typeset(&setter, regex_rich(expression.pool, expression.root, SYNTAX_TEXTBOOK, NULL),
                   (TextStyle){.size = 10, .width = width, .align = align});
}

static const char *lines_of(Arena *arena, const char *text, double width) {
    const PlacedText placed = set(arena, text, width, ALIGN_CENTRE);
    Buffer lines = {.arena = arena};
    for (size_t i = 0; i < placed.line_count; i++) {
        put_format(&lines, "%s%s", i > 0 ? " / " : "", rich_plain(arena, placed.lines[i]));
    }
    return buffer_text(&lines);
}

TEST(the_outermost_union_is_broken_first) {
    assert_string_equal(lines_of(arena, "abab+a(ab+ba)*b", 90), "abab / +a(ab+ba)*b");
    assert_string_equal(lines_of(arena, "abab(aa+bb)(ab+ba)*", 90), "abab(aa+bb) / ·(ab+ba)*");
}

TEST(a_broken_term_has_its_lines_to_itself) {
    assert_string_equal(lines_of(arena, "abab+(aa+bb)(ab+ba)(a+b)+b", 95),
                        "abab / +(aa+bb) / ·(ab+ba)(a+b) / +b");
}

TEST(a_line_is_too_wide_rather_than_end_inside_a_bracket) {
    assert_string_equal(lines_of(arena, "(abab+baba)*", 62), "(abab+baba)*");
    assert_string_equal(lines_of(arena, "(abab+baba)*", 45), "(abab / +baba)*");
}

TEST(no_line_ends_after_a_scrap) {
    assert_string_equal(lines_of(arena, "(a+(aab+bba)(abb+baa))*", 85),
                        "(a+(aab+bba) / ·(abb+baa))*");
    assert_string_equal(lines_of(arena, "bab(a+(aab+bba)(abb+baa))*", 100),
                        "bab(a+(aab+bba) / ·(abb+baa))*");
}

TEST(the_indent_shows_the_depth) {
    const PlacedText text = set(arena, "abab+(ababab+bababa)*", 70, ALIGN_LEFT);
    assert_int_equal(text.line_count, 3);
    const size_t outer = strcspn(rich_plain(arena, text.lines[1]), "+");
    assert_true(outer > 0 && strcspn(rich_plain(arena, text.lines[2]), "+") > outer);
}

static const char *random_expression(Arena *arena, uint64_t *seed) {
    enum { PARTS = 24, LONGEST = 120 };
    const char *parts[PARTS] = {"a", "b", "\\*", "\\("};
    for (uint32_t i = 4; i < PARTS; i++) {
        const char *left = parts[i - 1 - random_below(seed, 3)];
        const char *right = parts[random_below(seed, i)];
        const uint32_t form = random_below(seed, 4);
        parts[i] = strlen(left) > LONGEST ? left
                   : form == 0            ? text_format(arena, "(%s+%s)", right, left)
                   : form == 1            ? text_format(arena, "(%s+%s)*", left, right)
                                          : text_format(arena, "%s%s", left, right);
    }
    return parts[PARTS - 1];
}

TEST(the_lines_spell_the_expression_and_each_later_one_begins_with_an_operator) {
    uint64_t seed = 1;
    for (int round = 0; round < 200; round++) {
        const char *text = random_expression(arena, &seed);
        const double width = 60 + random_below(&seed, 200);
        const PlacedText placed = set(arena, text, width, ALIGN_CENTRE);
        Buffer joined = {.arena = arena};
        for (size_t i = 0; i < placed.line_count; i++) {
            const char *line = rich_plain(arena, placed.lines[i]);
            const bool is_factor = text_starts_with(line, "·");
            assert_int_equal(is_factor || *line == '+', i > 0);
            put_text(&joined, line + (is_factor ? strlen("·") : 0));
        }
        assert_string_equal(joined.data, lines_of(arena, text, 1e6));
        assert_true(placed.box.right <= 1.5 * width);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_outermost_union_is_broken_first),
        cmocka_unit_test(a_broken_term_has_its_lines_to_itself),
        cmocka_unit_test(a_line_is_too_wide_rather_than_end_inside_a_bracket),
        cmocka_unit_test(no_line_ends_after_a_scrap),
        cmocka_unit_test(the_indent_shows_the_depth),
        cmocka_unit_test(the_lines_spell_the_expression_and_each_later_one_begins_with_an_operator),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
