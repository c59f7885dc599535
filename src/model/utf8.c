#include "model/utf8.h"

#include "model/job.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

enum { REPLACEMENT = 0xFFFD, LONGEST_CHARACTER = 4 };

size_t utf8_decode(const char *text, size_t size, uint32_t *point) {
    if (size > 0 && (unsigned char)*text < 0x80) {
        *point = (unsigned char)*text;
        return 1;
    }
    utf8proc_int32_t decoded = 0;
    const utf8proc_ssize_t length =
        utf8proc_iterate((const utf8proc_uint8_t *)text, (utf8proc_ssize_t)size, &decoded);
    *point = length > 0 ? (uint32_t)decoded : REPLACEMENT;
    return length > 0 ? (size_t)length : 0;
}

uint32_t utf8_next(const char **text) {
    const unsigned char first = (unsigned char)**text;
    if (first < 0x80) {
        *text += first != 0;
        return first;
    }
    uint32_t point = 0;
    const size_t length = utf8_decode(*text, strnlen(*text, LONGEST_CHARACTER), &point);
    *text += length > 0 ? length : 1;
    return point;
}

bool utf8_is_valid(const char *text, size_t size) {
    for (size_t at = 0; at < size;) {
        uint32_t point = 0;
        const size_t length = utf8_decode(text + at, size - at, &point);
        if (length == 0) {
            return false;
        }
        at += length;
    }
    return true;
}

size_t utf8_count(const char *text) {
    size_t count = 0;
    while (utf8_next(&text)) {
        count++;
    }
    return count;
}

bool utf8_is_one_character(const char *text) {
    return utf8_next(&text) != 0 && *text == '\0';
}

size_t utf8_width(const char *text) {
    size_t width = 0;
    for (uint32_t point = utf8_next(&text); point; point = utf8_next(&text)) {
        width += point < 0x80 ? 1 : (size_t)utf8proc_charwidth((utf8proc_int32_t)point);
    }
    return width;
}

const char *utf8_composed(Arena *arena, const char *text) {
    if (!utf8_is_valid(text, strlen(text))) {
        fail(arena, NERODE_ERROR_USAGE, "'%.60s' is not UTF-8 text", text);
    }
    char *composed = (char *)utf8proc_NFC((const utf8proc_uint8_t *)text);
    if (!composed) {
        fail(arena, NERODE_ERROR_MEMORY, "out of memory");
    }
    arena_defer(arena, free, composed);
    return composed;
}

bool is_control(uint32_t point) {
    return point < 0x20 || (point >= 0x7F && point < 0xA0);
}
