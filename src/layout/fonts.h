/* Fonts. Text is set without kerning, ligatures or hinting, so that its width is the
 * sum of its characters' at any size and in any viewer. */
#ifndef NERODE_LAYOUT_FONTS_H
#define NERODE_LAYOUT_FONTS_H

#include "base/arena.h"

#include <stdbool.h>

#define DEFAULT_FONT "DejaVu Sans"

typedef struct Fonts Fonts;

/* Without a `family` it is the default font, whose usual characters are measured without loading
 * any. */
Fonts *fonts_new(Arena *arena, const char *family);

double text_width(Fonts *fonts, const char *text, double size, bool bold);

/* How far the ink of a text reaches above its baseline and below it. Either may be negative. */
typedef struct {
    double above, below;
} InkReach;

InkReach ink_reach(Fonts *fonts, const char *text, double size, bool bold);

/* The installed family in which the text begins, or NULL if none has its characters. */
const char *family_that_sets(Fonts *fonts, const char *text);

void note_if_font_missing(Arena *arena, const char *family);

#endif
