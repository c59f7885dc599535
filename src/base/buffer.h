/* Growing text, and strings that live in an arena. */
#ifndef NERODE_BASE_BUFFER_H
#define NERODE_BASE_BUFFER_H

#include "base/arena.h"
#include "base/job.h"

#include <stdint.h>

/* Start one with `Buffer text = {.arena = arena};`. Once written to, it always ends in a NUL. */
typedef struct {
    Arena *arena;
    char *data;
    size_t size, capacity;
} Buffer;

typedef LIST(const char *) Strings;

void put_bytes(Buffer *buffer, const void *bytes, size_t size);
void put_text(Buffer *buffer, const char *text);
void put_char(Buffer *buffer, char c);
void put_repeated(Buffer *buffer, char c, size_t count);
void put_codepoint(Buffer *buffer, uint32_t point);
void put_format(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);

/* To two decimals, without trailing zeros, and with a point whatever the host's locale is. */
void put_decimal(Buffer *buffer, double value);

void buffer_truncate(Buffer *buffer, size_t size);

/* Never NULL. */
const char *buffer_text(const Buffer *buffer);

char *text_copy(Arena *arena, const char *text);
char *text_slice(Arena *arena, const char *text, size_t size);
char *text_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);

/* A user's text for a message: in quotes, on one line, and shortened if it is long. */
const char *quoted(Arena *arena, const char *text);

bool text_equal(const char *a, const char *b);
bool text_starts_with(const char *text, const char *prefix);
bool text_ends_with(const char *text, const char *suffix);

/* Where `word` stands in a list such as "start|init", ignoring ASCII case; -1 if it does not. */
int word_index(const char *word, const char *list);
bool is_one_of(const char *word, const char *list);

/* Dictionary order in which numbers count as numbers: q2 comes before q10. */
int text_compare_naturally(const char *a, const char *b);

/* These two accept NULL. */
const char *text_or_null(Arena *arena, const char *text); /* a copy */
bool is_same_text(const char *a, const char *b);

#endif
