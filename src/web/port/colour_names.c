/* From a table that Pango wrote during the build. */
#include "syntax/colour_names.h"

#include <ctype.h>

static const struct {
    const char *name;
    Colour colour;
} COLOURS[] = {
#include "colours.inc"
};

static bool spells(const char *typed, const char *name) {
    for (; *typed; typed++) {
        if (*typed != ' ' && tolower((unsigned char)*typed) != *name++) {
            return false;
        }
    }
    return *name == '\0';
}

Colour colour_named(const char *name) {
    for (size_t i = 0; i < COUNT_OF(COLOURS); i++) {
        if (spells(name, COLOURS[i].name)) {
            return COLOURS[i].colour;
        }
    }
    return NO_COLOUR;
}
