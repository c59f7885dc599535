/* Characters beyond ASCII: how wide they are, how they are named, and which line they stand on. */
#include "base/utf8.h"
#include "layout/fonts.h"
#include "layout/usual_widths.h"
#include "support/samples.h"

#include <string.h>

TEST(characters_are_counted_and_measured_as_a_terminal_shows_them) {
    (void)arena;
    static const struct {
        const char *text;
        size_t count, width;
    } texts[] = {{"", 0, 0},     {"q0", 2, 2},   {"año→ε", 5, 5},
                 {"开始", 2, 4}, {"🙂", 1, 2}, {"x\u0304", 2, 1}};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        assert_int_equal(utf8_count(texts[i].text), texts[i].count);
        assert_int_equal(utf8_width(texts[i].text), texts[i].width);
    }
}

/* The text with each character as ASCII of the same width. */
static const char *in_ascii(Arena *arena, const char *text) {
    Buffer out = {.arena = arena};
    while (*text) {
        const uint32_t point = utf8_next(&text);
        if (point == 0x5F00) {
            put_text(&out, "KK");
        } else if (point != 0x304) {
            put_codepoint(&out, point);
        }
    }
    return out.data;
}

TEST(columns_line_up_under_wide_and_combining_characters) {
    static const char table[] = "state,a,b\n>开开,x\u0304,开开\n*x\u0304,开开,x\u0304\n";
    for (nerode_view view = NERODE_VIEW_RESULT; view <= NERODE_VIEW_EXPLAIN; view++) {
        Request request = {
            "complement", parsed(arena, table, NULL), .view = view, {"format", "text"}};
        const char *wide = rendered(arena, request, NULL).data;
        request.first = parsed(arena, in_ascii(arena, table), NULL);
        assert_string_equal(in_ascii(arena, wide), rendered(arena, request, NULL).data);
    }
}

/* The table of entities is runs of consecutive characters, so the last of each run proves the rest.
 */
TEST(an_entity_is_the_character_that_html_gives_it) {
    static const char *const entities[][2] = {
        {"quot", "\""},  {"apos", "'"},   {"gt", ">"},         {"yuml", "ÿ"},   {"Rho", "Ρ"},
        {"Omega", "Ω"},  {"omega", "ω"},  {"varepsilon", "ϵ"}, {"mdash", "—"},  {"sbquo", "‚"},
        {"bdquo", "„"},  {"bull", "•"},   {"hellip", "…"},     {"Prime", "″"},  {"euro", "€"},
        {"harr", "↔"},   {"hArr", "⇔"},   {"empty", "∅"},      {"notin", "∉"},  {"minus", "−"},
        {"lowast", "∗"}, {"infin", "∞"},  {"cup", "∪"},        {"equiv", "≡"},  {"ge", "≥"},
        {"supe", "⊇"},   {"otimes", "⊗"}, {"perp", "⊥"},       {"sdot", "⋅"},   {"rang", "⟩"},
        {"#931", "Σ"},   {"#x3a3", "Σ"},  {"#x1F642", "🙂"}, {"nix", "&nix;"}};
    for (size_t i = 0; i < COUNT_OF(entities); i++) {
        const char *dot = text_format(
            arena, "digraph { i [shape=point] i -> p -> p [label=a] p [label=\"x&%s;y\"] }",
            entities[i][0]);
        assert_string_equal(state_name(parsed(arena, dot, NULL), 0),
                            text_format(arena, "x%sy", entities[i][1]));
    }
}

static Buffer saved(Arena *arena, const char *text, const char *line_end, bool utf16) {
    Buffer narrow = {.arena = arena};
    for (; *text; text++) {
        put_text(&narrow, *text == '\n' ? line_end : text_slice(arena, text, 1));
    }
    Buffer wide = {.arena = arena};
    put_text(&wide, "\xFF\xFE");
    for (size_t i = 0; i < narrow.size; i++) {
        put_bytes(&wide, (const char[]){narrow.data[i], '\0'}, 2);
    }
    return utf16 ? wide : narrow;
}

TEST(an_error_names_the_same_line_however_the_file_is_saved) {
    static const char *const line_ends[] = {"\n", "\r\n", "\r", "\r\r\n"};
    static const char *const wrong_in_line_4[] = {
        "digraph {\n\n p -> q [label=a]\n q -> -> p\n}\n", "state,a,b\n>p,p,q\n\n*q,p,q,p,q\n",
        "{\"initial\": [\"p\"],\n\n\"accepting\": [],\n\"transitions\": ]\n}\n",
        "<structure>\n<type>fa</type>\n\n<automaton></state>\n</structure>\n"};
    for (size_t i = 0; i < COUNT_OF(wrong_in_line_4); i++) {
        for (size_t j = 0; j < 2 * COUNT_OF(line_ends); j++) {
            const Buffer file = saved(arena, wrong_in_line_4[i], line_ends[j / 2], j % 2);
            assert_contains(refusal(arena, file.data, file.size, NULL), "input:4:");
        }
    }
}

TEST(the_usual_widths_are_those_of_the_installed_font) {
    Fonts *installed = fonts_new(arena, DEFAULT_FONT);
    size_t known = 0;
    for (uint32_t point = 1; point < 0x3000; point++) {
        for (int bold = 0; bold < 2 && usual_width(point, bold) > 0; bold++, known++) {
            Buffer text = {.arena = arena};
            put_codepoint(&text, point);
            assert_float_equal(usual_width(point, bold), text_width(installed, text.data, 1, bold),
                               1e-5);
        }
    }
    assert_true(known > 250);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_usual_widths_are_those_of_the_installed_font),
        cmocka_unit_test(characters_are_counted_and_measured_as_a_terminal_shows_them),
        cmocka_unit_test(columns_line_up_under_wide_and_combining_characters),
        cmocka_unit_test(an_entity_is_the_character_that_html_gives_it),
        cmocka_unit_test(an_error_names_the_same_line_however_the_file_is_saved),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
