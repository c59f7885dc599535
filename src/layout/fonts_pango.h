/* For the formats that paint text themselves. */
#ifndef NERODE_LAYOUT_FONTS_PANGO_H
#define NERODE_LAYOUT_FONTS_PANGO_H

#include "layout/fonts.h"

#include <pango/pangocairo.h>

/* The one PangoLayout of these fonts, set to the text. */
PangoLayout *fonts_layout(Fonts *fonts, const char *text, double size, bool bold);

#endif
