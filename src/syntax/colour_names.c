#include "syntax/colour_names.h"

#include <pango/pango.h>

Colour colour_named(const char *name) {
    PangoColor parsed;
    return *name != '#' && pango_color_parse(&parsed, name)
               ? (Colour)(parsed.red >> 8 << 16 | parsed.green >> 8 << 8 | parsed.blue >> 8)
               : NO_COLOUR;
}
