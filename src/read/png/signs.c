#include "read/formats.h"

Signs png_signs(const Reading *reading, const char *text) {
    (void)reading;
    return text_starts_with(text, "\x89PNG") ? SIGNS_CERTAIN : SIGNS_NONE;
}
