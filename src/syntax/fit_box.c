#include "syntax/fit_box.h"

#include "base/buffer.h"
#include "syntax/number.h"

#include <math.h>
#include <string.h>
#include <strings.h>

/* Normal sizes of text, in points. */
static const double TEXT_ON_SCREEN = 11;
static const double TEXT_ON_PAPER = 10;

/* Of a side, in millimetres. The largest is about the most that PDF viewers open. */
static const double SHORTEST_SIDE = 10;
static const double LONGEST_SIDE = 5000;

static const double MM_PER_PIXEL = 25.4 / 96;

/* A width alone is filled like a page of this height to its width. */
static const double SHAPE_OF_COLUMN = 1.44;

static FitBox box_in_mm(double width, double height, double normal_text) {
    return (FitBox){.width = width * POINTS_PER_MM,
                    .height = height * POINTS_PER_MM,
                    .normal_text = normal_text};
}

FitBox slide_box(void) {
    return box_in_mm(160, 90, TEXT_ON_SCREEN);
}

static bool take_word(const char **at, const char *word) {
    const char *start = *at + strspn(*at, " ");
    if (strncasecmp(start, word, strlen(word)) != 0) {
        return false;
    }
    *at = start + strlen(word);
    return true;
}

/* Returns its length in millimetres, or NAN if there is none. */
static double take_unit(const char **at) {
    const struct {
        const char *name;
        double millimetres;
    } units[] = {{"mm", 1}, {"cm", 10}, {"in", 25.4}, {"pt", 25.4 / 72}, {"px", MM_PER_PIXEL}};
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        if (take_word(at, units[i].name)) {
            return units[i].millimetres;
        }
    }
    return NAN;
}

FitBox fit_box_named(Arena *arena, const char *name) {
    if (is_one_of(name, "slide")) {
        return slide_box();
    }
    if (is_one_of(name, "page")) {
        return box_in_mm(160, 230, TEXT_ON_PAPER);
    }
    const char *at = name;
    double width = take_number(&at);
    const double unit_of_width = take_unit(&at);
    const bool parted = take_word(&at, "x") || take_word(&at, "×");
    double height = parted ? take_number(&at) : width;
    const double unit = parted ? take_unit(&at) : unit_of_width;
    /* In 12x7cm one unit serves both. */
    width *= isnan(unit_of_width) ? unit : unit_of_width;
    height *= unit;
    if (*at || isnan(width) || isnan(height)) {
        fail(arena, NERODE_ERROR_USAGE,
             "--fit takes slide, page, a width such as 800px, or a width and a height such as "
             "12cmx7cm, in mm, cm, in, pt or px, not %s",
             quoted(arena, name));
    }
    if (fmin(width, height) < SHORTEST_SIDE || fmax(width, height) > LONGEST_SIDE) {
        fail(arena, NERODE_ERROR_USAGE, "each side of --fit must be from 1 cm to 5 m, not %s",
             quoted(arena, name));
    }
    FitBox box = box_in_mm(width, parted ? height : SHAPE_OF_COLUMN * width,
                           unit == MM_PER_PIXEL ? TEXT_ON_SCREEN : TEXT_ON_PAPER);
    box.any_height = !parted;
    return box;
}
