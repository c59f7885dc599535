#include "base/buffer.h"

#include "base/utf8.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <utf8proc.h>

enum { QUOTED_CHARACTERS = 60 };

/* Lengthens the buffer, and returns the new bytes for the caller to fill. */
static char *extend(Buffer *buffer, size_t size) {
    if (buffer->size + size >= buffer->capacity) {
        buffer->data = arena_reserve(buffer->arena, buffer->data, &buffer->capacity,
                                     buffer->size + size + 1, 1);
    }
    char *room = buffer->data + buffer->size;
    buffer->size += size;
    room[size] = '\0';
    return room;
}

void put_bytes(Buffer *buffer, const void *bytes, size_t size) {
    char *room = extend(buffer, size);
    if (size > 0) {
        memcpy(room, bytes, size);
    }
}

void put_text(Buffer *buffer, const char *text) {
    put_bytes(buffer, text, strlen(text));
}

void put_char(Buffer *buffer, char c) {
    *extend(buffer, 1) = c;
}

void put_repeated(Buffer *buffer, char c, size_t count) {
    memset(extend(buffer, count), c, count);
}

void put_codepoint(Buffer *buffer, uint32_t point) {
    utf8proc_uint8_t bytes[4];
    put_bytes(buffer, bytes, (size_t)utf8proc_encode_char((utf8proc_int32_t)point, bytes));
}

PRINTF_LIKE(2, 0)
static void put_arguments(Buffer *buffer, const char *format, va_list args) {
    va_list again;
    va_copy(again, args);
    const int length = vsnprintf(NULL, 0, format, again);
    va_end(again);
    const size_t size = length > 0 ? (size_t)length : 0;
    vsnprintf(extend(buffer, size), size + 1, format, args);
}

void put_format(Buffer *buffer, const char *format, ...) {
    va_list args;
    va_start(args, format);
    put_arguments(buffer, format, args);
    va_end(args);
}

void put_decimal(Buffer *buffer, double value) {
    const long long hundredths = llround(fabs(value) * 100);
    char digits[32];
    int length =
        snprintf(digits, sizeof digits, "%s%lld.%02lld", value < 0 && hundredths != 0 ? "-" : "",
                 hundredths / 100, hundredths % 100);
    if (hundredths % 10 == 0) {
        length -= hundredths % 100 == 0 ? 3 : 1;
    }
    put_bytes(buffer, digits, (size_t)length);
}

void buffer_truncate(Buffer *buffer, size_t size) {
    if (size < buffer->size) {
        buffer->size = size;
        buffer->data[size] = '\0';
    }
}

const char *buffer_text(const Buffer *buffer) {
    return buffer->data ? buffer->data : "";
}

char *text_copy(Arena *arena, const char *text) {
    return text_slice(arena, text, strlen(text));
}

char *text_slice(Arena *arena, const char *text, size_t size) {
    Buffer copy = {.arena = arena};
    put_bytes(&copy, text, size);
    return copy.data;
}

char *text_format(Arena *arena, const char *format, ...) {
    Buffer text = {.arena = arena};
    va_list args;
    va_start(args, format);
    put_arguments(&text, format, args);
    va_end(args);
    return text.data;
}

const char *quoted(Arena *arena, const char *text) {
    Buffer shown = {.arena = arena};
    put_char(&shown, '\'');
    for (size_t count = 0; *text && count < QUOTED_CHARACTERS; count++) {
        const uint32_t point = utf8_next(&text);
        if (point == '\n') {
            put_text(&shown, "\\n");
        } else {
            put_codepoint(&shown, point);
        }
    }
    put_text(&shown, *text ? "…'" : "'");
    return shown.data;
}

bool text_equal(const char *a, const char *b) {
    return strcmp(a, b) == 0;
}

bool text_starts_with(const char *text, const char *prefix) {
    while (*prefix && *text == *prefix) {
        text++;
        prefix++;
    }
    return *prefix == '\0';
}

bool text_ends_with(const char *text, const char *suffix) {
    const size_t size = strlen(text);
    return size >= strlen(suffix) && text_equal(text + size - strlen(suffix), suffix);
}

static int folded(char c) {
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

int word_index(const char *word, const char *list) {
    for (int index = 0;; index++, list++) {
        const char *at = word;
        while (*at && *list != '|' && folded(*at) == folded(*list)) {
            at++;
            list++;
        }
        if (*at == '\0' && (*list == '|' || *list == '\0')) {
            return index;
        }
        while (*list && *list != '|') {
            list++;
        }
        if (*list == '\0') {
            return -1;
        }
    }
}

bool is_one_of(const char *word, const char *list) {
    return word_index(word, list) >= 0;
}

static size_t count_digits(const char *text) {
    return strspn(text, "0123456789");
}

int text_compare_naturally(const char *a, const char *b) {
    while (*a && *b) {
        const size_t digits_a = count_digits(a);
        const size_t digits_b = count_digits(b);
        if (digits_a > 0 && digits_b > 0 && digits_a != digits_b) {
            return digits_a < digits_b ? -1 : 1;
        }
        const size_t step = digits_a > 0 && digits_b > 0 ? digits_a : 1;
        const int order = memcmp(a, b, step);
        if (order != 0) {
            return order;
        }
        a += step;
        b += step;
    }
    return (*a != '\0') - (*b != '\0');
}

const char *text_or_null(Arena *arena, const char *text) {
    return text ? text_copy(arena, text) : NULL;
}

bool is_same_text(const char *a, const char *b) {
    return a && b ? text_equal(a, b) : a == b;
}
