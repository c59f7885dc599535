/* The readers of pictures take each role's look from the theme, so the theme is judged here. */
#include "support/fixture.h"
#include "write/theme.h"

#include <math.h>

static const Emphasis STEP_EMPHASES[] = {EMPHASIS_NONE, EMPHASIS_FOCUS, EMPHASIS_NEW,
                                         EMPHASIS_REMOVED, EMPHASIS_FAINT};

static bool look_alike(Look a, Look b) {
    return a.fill == b.fill && a.line == b.line && a.text == b.text && a.weight == b.weight &&
           a.dashed == b.dashed;
}

/* As WCAG 2 defines it. */
static double luminance(Colour colour) {
    static const double weights[] = {0.0722, 0.7152, 0.2126};
    double sum = 0;
    for (size_t i = 0; i < COUNT_OF(weights); i++) {
        const double value = (colour >> 8 * i & UINT8_MAX) / 255.0;
        sum += weights[i] * (value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4));
    }
    return sum;
}

static double contrast(Colour a, Colour b) {
    const double ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
    return fmax(ratio, 1 / ratio);
}

/* Without colour, what is new looks like what is in focus. */
static void check_distinct(ThemeName theme, LookPart part, uint32_t group) {
    for (size_t i = 0; i < COUNT_OF(STEP_EMPHASES); i++) {
        for (size_t j = 0; j < i; j++) {
            const Role a = {.emphasis = STEP_EMPHASES[i], .group = group};
            const Role b = {.emphasis = STEP_EMPHASES[j], .group = group};
            const bool excused =
                theme == THEME_PRINT && b.emphasis == EMPHASIS_FOCUS && a.emphasis == EMPHASIS_NEW;
            if (!excused && look_alike(look_of(theme, part, a), look_of(theme, part, b))) {
                fail_msg("in theme %d, part %d of class %u looks the same with emphasis %d and %d",
                         (int)theme, (int)part, group, (int)a.emphasis, (int)b.emphasis);
            }
        }
    }
}

TEST(each_emphasis_has_a_look_of_its_own) {
    (void)arena;
    for (ThemeName theme = THEME_COLOR; theme <= THEME_DARK; theme++) {
        check_distinct(theme, PART_NODE, 0);
        check_distinct(theme, PART_NODE, 2);
        check_distinct(theme, PART_EDGE, 0);
        check_distinct(theme, PART_CELL, 0);
    }
}

TEST(colour_is_not_the_only_sign_of_focus_or_removal) {
    (void)arena;
    for (ThemeName theme = THEME_COLOR; theme <= THEME_DARK; theme++) {
        for (LookPart part = PART_NODE; part <= PART_EDGE; part++) {
            const Look plain = look_of(theme, part, (Role){0});
            assert_true(
                look_of(theme, part, (Role){.emphasis = EMPHASIS_FOCUS, .group = 0}).weight >
                1.5 * plain.weight);
            assert_true(
                look_of(theme, part, (Role){.emphasis = EMPHASIS_REMOVED, .group = 0}).dashed &&
                !plain.dashed);
        }
    }
}

/* WCAG asks for 4.5 for text. What is beside the point may be paler. */
static void check_legible(ThemeName theme, LookPart part, Role role) {
    const Look look = look_of(theme, part, role);
    const Colour ground =
        part == PART_EDGE || look.fill == NO_COLOUR ? theme_paper(theme) : look.fill;
    const bool pale = role.emphasis == EMPHASIS_REMOVED || role.emphasis == EMPHASIS_FAINT;
    if (contrast(look.text, ground) < (pale ? 2.5 : 4.5)) {
        fail_msg("in theme %d, part %d of class %u with emphasis %d has a contrast of %.1f",
                 (int)theme, (int)part, role.group, (int)role.emphasis,
                 contrast(look.text, ground));
    }
}

TEST(text_stands_out_from_what_it_is_written_on) {
    (void)arena;
    for (ThemeName theme = THEME_COLOR; theme <= THEME_DARK; theme++) {
        for (LookPart part = PART_NODE; part <= PART_HEADER; part++) {
            for (size_t i = 0; i < COUNT_OF(STEP_EMPHASES); i++) {
                check_legible(theme, part, (Role){.emphasis = STEP_EMPHASES[i], .group = 0});
            }
            for (uint32_t group = 1; part != PART_EDGE && group <= 8; group++) {
                check_legible(theme, part, (Role){.emphasis = EMPHASIS_NONE, .group = group});
            }
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_emphasis_has_a_look_of_its_own),
        cmocka_unit_test(colour_is_not_the_only_sign_of_focus_or_removal),
        cmocka_unit_test(text_stands_out_from_what_it_is_written_on),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
