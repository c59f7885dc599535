/* PNG and APNG, as libpng reads them. */
#include "pictures/image.h"
#include "support/placing.h"
#include "support/samples.h"

#include <png.h>
#include <string.h>

static Colour pixel(Image image, size_t x, size_t y) {
    const png_byte *at = image.rgb + 3 * (y * image.width + x);
    return (Colour)at[0] << 16 | (Colour)at[1] << 8 | at[2];
}

/* The data of the chunk of this name, counted from 0; NULL if there are not that many. */
static const png_byte *chunk(Buffer file, const char *name, size_t index) {
    for (size_t at = 8; at < file.size; at += 12 + png_get_uint_32((png_bytep)file.data + at)) {
        if (memcmp(file.data + at + 4, name, 4) == 0 && index-- == 0) {
            return (png_bytep)file.data + at + 8;
        }
    }
    return NULL;
}

static Buffer figure(Arena *arena, nerode_view view, const char *format, const char *option,
                     const char *value) {
    return rendered(arena,
                    (Request){.command = "minimize",
                              .first = course(arena, "eight-states"),
                              .view = view,
                              .options = {"format", format, "dpi", "72", option, value}},
                    NULL);
}

TEST(each_state_is_filled_with_the_colour_of_its_class) {
    const Image image = png_pixels(arena, figure(arena, NERODE_VIEW_EXPLAIN, "png", NULL, NULL));
    const Report *report = report_of(arena, (Request){.command = "minimize",
                                                      .first = course(arena, "eight-states"),
                                                      .view = NERODE_VIEW_EXPLAIN});
    const PlacedFrame *frame = place_frames(arena, report->frames.items, 1, &(DrawOptions){0});
    size_t checked = 0;
    for (const PlacedPanel *panel = frame->panels; panel < frame->panels + frame->panel_count;
         panel++) {
        for (size_t q = 0; q < panel->node_count; q++) {
            const Role role = panel->panel->diagram->nodes.items[q].role;
            const Point above_label = minus(panel->nodes[q].centre, (Point){0, 11});
            if (role.group > 0) {
                assert_int_equal(pixel(image, (size_t)above_label.x, (size_t)above_label.y),
                                 look_of(THEME_COLOR, PART_NODE, role).fill);
                checked++;
            }
        }
    }
    assert_true(checked >= 6);
}

TEST(nothing_reaches_the_border) {
    for (nerode_view view = 0; view <= NERODE_VIEW_EXPLAIN; view++) {
        const Image image = png_pixels(arena, figure(arena, view, "png", "theme", "dark"));
        const Colour paper = theme_paper(THEME_DARK);
        for (size_t x = 0; x < image.width; x++) {
            assert_true(pixel(image, x, 0) == paper && pixel(image, x, image.height - 1) == paper);
        }
        for (size_t y = 0; y < image.height; y++) {
            assert_true(pixel(image, 0, y) == paper && pixel(image, image.width - 1, y) == paper);
        }
    }
}

TEST(the_print_theme_has_no_colour) {
    const Image image =
        png_pixels(arena, figure(arena, NERODE_VIEW_STEPS, "png", "theme", "print"));
    size_t inked = 0;
    for (size_t i = 0; i < (size_t)image.width * image.height; i++) {
        const png_byte *at = image.rgb + 3 * i;
        assert_true(at[0] == at[1] && at[1] == at[2]);
        inked += at[0] < 128;
    }
    assert_true(inked > 1000);
}

TEST(the_resolution_is_true_and_the_picture_is_described) {
    const Buffer coarse = figure(arena, NERODE_VIEW_EXPLAIN, "png", NULL, NULL);
    const Buffer fine = figure(arena, NERODE_VIEW_EXPLAIN, "png", "dpi", "216");
    assert_int_equal(png_get_uint_32(chunk(fine, "pHYs", 0)), 8504); /* to the metre */
    assert_int_equal(png_pixels(arena, fine).width, 3 * png_pixels(arena, coarse).width);
    const char *description = NULL;
    for (size_t i = 0; chunk(fine, "iTXt", i); i++) {
        const char *key = (const char *)chunk(fine, "iTXt", i);
        /* Two flags and two empty fields come before the text. */
        description = text_equal(key, "Description") ? key + strlen(key) + 5 : description;
    }
    assert_true(description && text_starts_with(description, "Minimization: 8 states become 5"));
}

TEST(an_animation_has_a_frame_for_each_step_and_the_last_as_its_still) {
    const Buffer animation = figure(arena, NERODE_VIEW_STEPS, "apng", NULL, NULL);
    assert_int_equal(png_get_uint_32(chunk(animation, "acTL", 0)), 6);
    assert_non_null(chunk(animation, "fdAT", 5));
    assert_null(chunk(animation, "fcTL", 6));
    assert_int_equal(
        shell(arena, "nerode minimize \"$C/eight-states.dot\" --steps --dpi 72 -o \"$T/%%d.png\"")
            .status,
        0);
    const Image still = png_pixels(arena, animation);
    const Image last = png_pixels(arena, file_contents(arena, scratch_path(arena, "6.png")));
    assert_true(still.width == last.width && still.height == last.height);
    assert_memory_equal(still.rgb, last.rgb, (size_t)last.width * last.height * 3);
}

TEST(a_picture_stands_for_its_automaton) {
    const Outcome outcome = shell(
        arena, "cd \"$T\" && nerode minimize \"$C/six-states.dot\" --explain -o figure.png && "
               "nerode equiv \"$C/six-states.dot\" figure.png");
    assert_int_equal(outcome.status, 0);
}

TEST(a_chunk_longer_than_its_file_is_refused) {
    Buffer file = figure(arena, NERODE_VIEW_RESULT, "png", NULL, NULL);
    png_save_uint_32((png_bytep)chunk(file, "iTXt", 0) - 8, 0x7000000F);
    assert_contains(refusal(arena, file.data, file.size, NULL), "damaged PNG");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_state_is_filled_with_the_colour_of_its_class),
        cmocka_unit_test(nothing_reaches_the_border),
        cmocka_unit_test(the_print_theme_has_no_colour),
        cmocka_unit_test(the_resolution_is_true_and_the_picture_is_described),
        cmocka_unit_test(an_animation_has_a_frame_for_each_step_and_the_last_as_its_still),
        cmocka_unit_test(a_picture_stands_for_its_automaton),
        cmocka_unit_test(a_chunk_longer_than_its_file_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
