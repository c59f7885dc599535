/* A native tool for the build: `tables characters` and `tables colours` write what Pango knows, for
 * port/fonts.c and port/colour_names.c. The latter reads names that may be colours. */
#include "base/utf8.h"
#include "layout/fonts_pango.h"
#include "syntax/colour_names.h"
#include "web/port/port.h"

#include <stdio.h>
#include <string.h>

enum { LAST_CODE_POINT = 0x1FFFF, LAST_WITH_INK = 0xFF, LONGEST_NAME = 64 };

static void print_character(Arena *arena, Fonts *fonts, uint32_t point) {
    Buffer text = {.arena = arena};
    put_codepoint(&text, point);
    InkReach ink[2] = {{0, 0}, {0, 0}};
    for (int bold = 0; bold < 2 && point <= LAST_WITH_INK; bold++) {
        ink[bold] = ink_reach(fonts, text.data, UNITS_PER_EM, bold);
    }
    printf("{%u, {%.0f, %.0f}, {%.0f, %.0f}, {%.0f, %.0f}},\n", point,
           text_width(fonts, text.data, UNITS_PER_EM, false),
           text_width(fonts, text.data, UNITS_PER_EM, true), ink[0].above, ink[1].above,
           ink[0].below, ink[1].below);
}

static void print_characters(void *job) {
    Arena *arena = arena_new(job);
    Fonts *fonts = fonts_new(arena, NULL);
    if (!is_same_text(family_that_sets(fonts, "a"), DEFAULT_FONT)) {
        fail(arena, NERODE_ERROR_DRAWING, "the font " DEFAULT_FONT " is not installed");
    }
    PangoLayout *layout = fonts_layout(fonts, "a", 1, false);
    PangoFont *font = pango_context_load_font(pango_layout_get_context(layout),
                                              pango_layout_get_font_description(layout));
    for (uint32_t point = ' '; point <= LAST_CODE_POINT; point++) {
        if (pango_font_has_char(font, point)) {
            print_character(arena, fonts, point);
        }
    }
    g_object_unref(font);
    arena_free(arena);
}

static void print_colours(void *job) {
    (void)job;
    for (char name[LONGEST_NAME]; fgets(name, sizeof name, stdin);) {
        name[strcspn(name, " \t\n")] = '\0';
        if (colour_named(name) != NO_COLOUR) {
            printf("{\"%s\", 0x%06X},\n", name, colour_named(name));
        }
    }
}

int main(int argc, char **argv) {
    static Job job;
    const bool colours = argc > 1 && text_equal(argv[1], "colours");
    if (attempt(&job, colours ? print_colours : print_characters, &job) != NERODE_OK) {
        fprintf(stderr, "%s\n", job.error);
        return 1;
    }
    return 0;
}
