/* Where an expression that is shown may break. */
#include "support/fixture.h"
#include "syntax/expression.h"
#include "syntax/regex_text.h"

static const char *with_breaks_as_bars(Arena *arena, const char *text) {
    const Expression expression = read_expression(arena, text, SYNTAX_TEXTBOOK, NULL);
    Rich rich = regex_rich(expression.pool, expression.root, SYNTAX_TEXTBOOK, NULL);
    Buffer shown = {.arena = arena};
    for (Span span; rich_next(&rich, &span);) {
        put_text(&shown, span.style == STYLE_BREAK ? "|" : "");
        put_bytes(&shown, span.text, span.size);
    }
    return buffer_text(&shown);
}

TEST(only_a_long_expression_has_breaks) {
    assert_string_equal(with_breaks_as_bars(arena, "(a+b)*abb"), "(a+b)*abb");
    assert_string_equal(with_breaks_as_bars(arena, "aab+bba+abab"), "aab+bba+|abab");
    assert_string_equal(with_breaks_as_bars(arena, "a(ab+ba)*"), "a|(ab+ba)*");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_a_long_expression_has_breaks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
