/* Characters of UTF-8 text. */
#ifndef NERODE_BASE_UTF8_H
#define NERODE_BASE_UTF8_H

#include "base/handles.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { REPLACEMENT = 0xFFFD, LONGEST_CHARACTER = 4 };

/* The length in bytes of the first character, or 0 if there is none or it is malformed. */
size_t utf8_decode(const char *text, size_t size, uint32_t *point);

/* Takes the next character of a NUL-terminated text: 0 at its end, U+FFFD for a malformed byte. */
uint32_t utf8_next(const char **text);

bool utf8_is_valid(const char *text, size_t size);
size_t utf8_count(const char *text);
bool utf8_is_one_character(const char *text);

/* Terminal columns. */
size_t utf8_width(const char *text);

/* The text with its accents composed (NFC), the form in which all names are kept. It may be `text`
 * itself. Fails if that is not UTF-8. */
const char *utf8_composed(Arena *arena, const char *text);

/* A copy with U+FFFD for each malformed byte, as a file's name may have. */
const char *utf8_mended(Arena *arena, const char *text);

bool is_letter(uint32_t point);

static inline bool is_digit(uint32_t point) {
    return point >= '0' && point <= '9';
}

/* Any space, including those that cannot be seen. */
bool is_blank(uint32_t point);

/* C0, DEL and C1. */
bool is_control(uint32_t point);

#endif
