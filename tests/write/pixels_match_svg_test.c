/* PNG, animated PNG and PDF must look like the SVG of the same figure, which
 * pictures_match_frames_test.c reads back. So each state, mark, arrow and label is looked for in
 * the pixels at its place. */
#include "pictures/image.h"
#include "pictures/seen.h"
#include "support/samples.h"

#include <string.h>

static const char *const FIGURES[] = {
    "draw \"$C/moore.dot\" --theme dark",
    "minimize \"$C/eight-states.dot\" --explain",
    "run \"$C/two-way.dot\" 1010 --explain --theme print",
    "to-moore \"$C/mealy-split.dot\" --explain --fit slide",
};

static const char SEQUENCE[] = "determinize \"$C/two-state-nfa.dot\" --steps";

/* Returns the path of the file. */
static const char *written(Arena *arena, const char *figure, const char *name) {
    const Outcome outcome = shell(arena, "nerode %s -o \"$T/%s\"", figure, name);
    if (outcome.status != 0) {
        fail_msg("nerode %s failed: %s", figure, outcome.err);
    }
    return scratch_path(arena, name);
}

static const Shape *svg_file(Arena *arena, const char *path) {
    const Buffer file = file_contents(arena, path);
    return read_svg(arena, file.data, file.size);
}

static const Report *sequence_report(Arena *arena) {
    return report_of(arena, (Request){.command = "determinize",
                                      .first = course(arena, "two-state-nfa"),
                                      .view = NERODE_VIEW_STEPS});
}

/* Also holds the numbered SVG files to their frames. */
static void check_steps(Arena *arena, Images images, const char *name) {
    const Report *report = sequence_report(arena);
    assert_true(report->frames.count > 2);
    assert_int_equal(images.count, report->frames.count);
    written(arena, SEQUENCE, "%d.svg");
    for (size_t i = 0; i < images.count; i++) {
        const char *file = text_format(arena, "%zu.svg", i + 1);
        const Shape *page = svg_file(arena, scratch_path(arena, file));
        Seen seen = {.arena = arena};
        see_svg(&seen, page);
        check_seen(&seen, &report->frames.items[i], (Expectation){.name = file});
        check_image(arena, images.items[i], page, text_format(arena, "%s %zu", name, i + 1));
    }
}

TEST(png_and_pdf_look_like_the_svg) {
    for (size_t i = 0; i < COUNT_OF(FIGURES); i++) {
        const Shape *page = svg_file(arena, written(arena, FIGURES[i], "figure.svg"));
        const Buffer png = file_contents(arena, written(arena, FIGURES[i], "figure.png"));
        check_image(arena, png_pixels(arena, png), page,
                    text_format(arena, "the PNG of %s", FIGURES[i]));
        const Images pages = pdf_pages(arena, written(arena, FIGURES[i], "figure.pdf"));
        assert_int_equal(pages.count, 1);
        check_image(arena, pages.items[0], page, text_format(arena, "the PDF of %s", FIGURES[i]));
    }
}

TEST(a_png_sheet_has_each_step_in_its_place) {
    const Buffer png = file_contents(arena, written(arena, SEQUENCE, "sheet.png"));
    check_image(arena, png_pixels(arena, png),
                svg_file(arena, written(arena, SEQUENCE, "sheet.svg")), "the sheet");
}

TEST(an_animation_shows_the_steps_in_order) {
    const Buffer file = file_contents(arena, written(arena, SEQUENCE, "steps.apng"));
    check_steps(arena, animation_frames(arena, file), "frame");
}

TEST(each_page_of_a_pdf_shows_its_step_in_real_text) {
    const char *path = written(arena, SEQUENCE, "steps.pdf");
    check_steps(arena, pdf_pages(arena, path), "page");
    const Report *report = sequence_report(arena);
    const char *text = shell(arena, "pdftotext -raw -enc UTF-8 '%s' -", path).out;
    for (size_t i = 0; i < report->frames.count; i++) {
        const size_t size = strcspn(text, "\f");
        Seen seen = {.arena = arena, .typeset = true};
        see_words(&seen, text_slice(arena, text, size));
        check_seen(&seen, &report->frames.items[i],
                   (Expectation){.name = "a page's text", .only_words_are_seen = true});
        text += size + (text[size] != '\0');
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(png_and_pdf_look_like_the_svg),
        cmocka_unit_test(a_png_sheet_has_each_step_in_its_place),
        cmocka_unit_test(an_animation_shows_the_steps_in_order),
        cmocka_unit_test(each_page_of_a_pdf_shows_its_step_in_real_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
