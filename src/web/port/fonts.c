/* The default font, from a table that Pango wrote during the build. */
#include "layout/fonts.h"

#include "base/buffer.h"
#include "base/utf8.h"
#include "layout/usual_widths.h"
#include "web/port/port.h"

#include <stdlib.h>
#include <utf8proc.h>

/* In ems, for a character that the font lacks and a viewer will take from another. */
static const double WIDTH_OF_COLUMN = 0.55;

/* Each measure is for the regular weight, and then for bold. */
typedef struct {
    uint32_t point;
    int32_t advance[2], above[2], below[2];
} Character;

static const Character CHARACTERS[] = {
#include "characters.inc"
};

/* There is only one font. */
Fonts *fonts_new(Arena *arena, const char *family) {
    if (family) {
        note_if_font_missing(arena, family);
    }
    return NULL;
}

void note_if_font_missing(Arena *arena, const char *family) {
    if (!is_one_of(family, DEFAULT_FONT)) {
        refuse_in_port(arena, "measure another font than " DEFAULT_FONT);
    }
}

static int compare_points(const void *point, const void *character) {
    return (int)*(const uint32_t *)point - (int)((const Character *)character)->point;
}

static const Character *character_of(uint32_t point) {
    return bsearch(&point, CHARACTERS, COUNT_OF(CHARACTERS), sizeof *CHARACTERS, compare_points);
}

static double advance_of(uint32_t point, bool bold) {
    const double usual = usual_width(point, bold);
    const Character *known = usual > 0 ? NULL : character_of(point);
    if (known) {
        return (double)known->advance[bold] / UNITS_PER_EM;
    }
    return usual > 0 ? usual : WIDTH_OF_COLUMN * utf8proc_charwidth((utf8proc_int32_t)point);
}

double text_width(Fonts *fonts, const char *text, double size, bool bold) {
    (void)fonts;
    double width = 0;
    for (uint32_t point = utf8_next(&text); point; point = utf8_next(&text)) {
        width += advance_of(point, bold);
    }
    return width * size;
}

/* It is asked only of a single character. */
InkReach ink_reach(Fonts *fonts, const char *text, double size, bool bold) {
    (void)fonts;
    const Character *known = character_of(utf8_next(&text));
    const double scale = size / UNITS_PER_EM;
    return known ? (InkReach){known->above[bold] * scale, known->below[bold] * scale}
                 : (InkReach){size, 0};
}

const char *family_that_sets(Fonts *fonts, const char *text) {
    (void)fonts;
    return character_of(utf8_next(&text)) ? DEFAULT_FONT : NULL;
}
