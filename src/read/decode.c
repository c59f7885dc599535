/* Text as it is really saved: byte-order marks, UTF-16, code pages, any line ends. */
#include "read/reading.h"

#include "base/utf8.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>
#include <strings.h>

enum { DOS_END_OF_FILE = 0x1A, SNIFFED_BYTES = 512 };

size_t line_of(const char *text, const char *at) {
    size_t line = 1;
    for (; text < at; text++) {
        line += *text == '\n';
    }
    return line;
}

static void close_converter(void *converter) {
    iconv_close(converter);
}

static Buffer convert(const Reading *reading, const Buffer *bytes, const char *encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1) {
        REFUSE(reading, 0, "the encoding %s is unknown; `iconv -l` lists those for --encoding",
               quoted(reading->scratch, encoding));
    }
    arena_defer(reading->scratch, close_converter, converter);
    Buffer text = {.arena = reading->scratch};
    char *from = bytes->data;
    size_t left = bytes->size;
    do {
        char chunk[1 << 12];
        char *to = chunk;
        size_t room = sizeof chunk;
        const bool stuck = iconv(converter, &from, &left, &to, &room) == SIZE_MAX && errno != E2BIG;
        put_bytes(&text, chunk, sizeof chunk - room);
        if (stuck) {
            REFUSE(reading, line_of(text.data, text.data + text.size),
                   "this is not valid %s text; save the file as UTF-8, or name its --encoding",
                   encoding);
        }
    } while (left > 0);
    return text;
}

static bool begins_with(const Buffer *bytes, const char *mark, size_t size) {
    return bytes->size >= size && memcmp(bytes->data, mark, size) == 0;
}

/* By the byte-order mark, or by the NULs that every ASCII character has in UTF-16. */
static const char *wide_encoding(const Buffer *bytes) {
    if (begins_with(bytes, "\xFF\xFE\0\0", 4) || begins_with(bytes, "\0\0\xFE\xFF", 4)) {
        return bytes->data[0] ? "UTF-32LE" : "UTF-32BE";
    }
    size_t nuls[2] = {0, 0};
    const size_t sniffed = bytes->size < SNIFFED_BYTES ? bytes->size : SNIFFED_BYTES;
    for (size_t i = 0; i < sniffed; i++) {
        nuls[i % 2] += bytes->data[i] == '\0';
    }
    if (begins_with(bytes, "\xFF\xFE", 2) || (nuls[1] * 4 > sniffed && nuls[0] * 16 < sniffed)) {
        return "UTF-16LE";
    }
    if (begins_with(bytes, "\xFE\xFF", 2) || (nuls[0] * 4 > sniffed && nuls[1] * 16 < sniffed)) {
        return "UTF-16BE";
    }
    return NULL;
}

/* DOT's charset=latin1, or XML's encoding="..."; NULL if that is UTF-8 or there is none. */
static const char *declared_encoding(Arena *arena, const char *text) {
    const char *key = text_starts_with(text, "<?xml") ? "encoding" : "charset";
    const char *at = strstr(text, key);
    if (!at) {
        return NULL;
    }
    at += strlen(key);
    at += strspn(at, " =\"'");
    const char *name = text_slice(arena, at, strcspn(at, "\"'; ,]\r\n"));
    if (*name == '\0' || strncasecmp(name, "utf", 3) == 0) {
        return NULL;
    }
    return is_one_of(name, "latin1|latin-1|l1|iso-8859-1|iso8859-1|iso_8859-1") ? "WINDOWS-1252"
                                                                                : name;
}

/* For text that is not valid UTF-8. */
static const char *legacy_encoding(const Reading *reading, const Buffer *bytes) {
    const char *declared = declared_encoding(reading->scratch, bytes->data);
    if (declared) {
        return declared;
    }
    const char *first_bad = NULL;
    bool has_utf8 = false;
    for (const char *at = bytes->data; *at;) {
        const char *here = at;
        if (utf8_next(&at) == REPLACEMENT && !first_bad) {
            first_bad = here;
        }
        has_utf8 |= at - here > 1;
    }
    const size_t line = line_of(bytes->data, first_bad ? first_bad : bytes->data);
    if (has_utf8) {
        REFUSE(reading, line,
               "this line is not UTF-8, though other parts are; retype it, or name the --encoding");
    }
    WARN(reading, line, "this is not UTF-8, so it is read as Windows-1252; --encoding settles it");
    return "WINDOWS-1252";
}

static void refuse_binary(const Reading *reading, Buffer *text) {
    while (text->size > 0 &&
           (text->data[text->size - 1] == '\0' || text->data[text->size - 1] == DOS_END_OF_FILE)) {
        buffer_truncate(text, text->size - 1);
    }
    if (strlen(text->data) < text->size) {
        REFUSE(reading, line_of(text->data, strchr(text->data, '\0')),
               "there is a NUL byte, so this is binary data and not text");
    }
}

/* CR CR LF is what a second conversion to Windows line ends leaves. */
static void unify_line_ends(char *text) {
    char *to = strchr(text, '\r');
    if (!to) {
        return;
    }
    for (const char *from = to; *from; from++) {
        if (*from != '\r') {
            *to++ = *from;
        } else if (from[1] != '\n' && !text_starts_with(from, "\r\r\n")) {
            *to++ = '\n';
        }
    }
    *to = '\0';
}

char *with_plain_blanks(Arena *arena, const char *text) {
    Buffer plain = {.arena = arena};
    const char *copied = text;
    for (const char *at = text; *at;) {
        const char *here = at++;
        if ((unsigned char)*here < 0x80) {
            continue;
        }
        at = here;
        if (is_blank(utf8_next(&at))) {
            put_bytes(&plain, copied, (size_t)(here - copied));
            put_repeated(&plain, ' ',
                         !text_starts_with(here, "\u200B") && !text_starts_with(here, "\uFEFF"));
            copied = at;
        }
    }
    if (copied == text) {
        return (char *)text;
    }
    put_text(&plain, copied);
    return plain.data;
}

char *decode_text(Reading *reading, Buffer *bytes) {
    const char *encoding =
        reading->flags->encoding ? reading->flags->encoding : wide_encoding(bytes);
    Buffer text = encoding ? convert(reading, bytes, encoding) : *bytes;
    refuse_binary(reading, &text);
    if (!utf8_is_valid(text.data, text.size)) {
        text = convert(reading, &text, legacy_encoding(reading, &text));
    }
    char *start = text.data;
    while (text_starts_with(start, "\xEF\xBB\xBF")) {
        start += 3;
    }
    unify_line_ends(start);
    /* Either `start` itself or a fresh copy, so it is ours to overwrite. */
    return (char *)utf8_composed(reading->scratch, start);
}
