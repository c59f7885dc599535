/* Loading an input, and choosing its reader. */
#include "read/read.h"

#include "model/limits.h"
#include "read/document/document.h"
#include "read/formats.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static void check_size(const Reading *reading, size_t size) {
    if (size > LIMIT_INPUT_BYTES) {
        fail_at(reading->scratch, NERODE_ERROR_LIMIT, location_at(reading, 0),
                "the input is over the limit of %d MiB; a CSV table is the most compact format",
                LIMIT_INPUT_BYTES >> 20);
    }
}

static _Noreturn void fail_to_read(const Reading *reading) {
    const char *cause = errno == ENOENT ? "there is no such file" : strerror(errno);
    fail_at(reading->scratch, NERODE_ERROR_IO, location_at(reading, 0), "cannot read it: %s",
            cause);
}

static void close_file(void *descriptor) {
    if (*(int *)descriptor >= 0) {
        close(*(int *)descriptor);
    }
}

static int open_input(const Reading *reading, const char *path) {
    if (text_equal(path, "-")) {
        return STDIN_FILENO;
    }
    int *descriptor = NEW(reading->scratch, int, 1);
    *descriptor = -1;
    arena_defer(reading->scratch, close_file, descriptor);
    *descriptor = open(path, O_RDONLY | O_CLOEXEC);
    return *descriptor;
}

static Buffer load(const Reading *reading, const char *path) {
    const int descriptor = open_input(reading, path);
    struct stat status;
    if (descriptor < 0 || fstat(descriptor, &status) != 0) {
        fail_to_read(reading);
    }
    if (S_ISDIR(status.st_mode)) {
        REFUSE(reading, 0, "this is a directory; name a file in it");
    }
    check_size(reading, (size_t)status.st_size);
    Buffer bytes = {.arena = reading->scratch};
    bytes.data = arena_reserve(bytes.arena, NULL, &bytes.capacity, (size_t)status.st_size + 1, 1);
    for (ssize_t size = 1; size != 0;) {
        char chunk[1 << 15];
        size = read(descriptor, chunk, sizeof chunk);
        if (size < 0 && errno != EINTR) {
            fail_to_read(reading);
        }
        check_size(reading, bytes.size + (size > 0 ? (size_t)size : 0));
        put_bytes(&bytes, chunk, size > 0 ? (size_t)size : 0);
    }
    return bytes;
}

static void refuse_known_binary(const Reading *reading, const char *bytes) {
    static const struct {
        const char *signature, *what;
    } known[] = {
        {"\xFF\xD8\xFF", "a JPEG picture"},
        {"GIF87a", "a GIF picture"},
        {"GIF89a", "a GIF picture"},
        {"%PDF-", "a PDF document"},
        {"{\\rtf", "an RTF document, not plain text"},
        {"PK\x03\x04", "a spreadsheet or ZIP archive, not text"},
        {"\xD0\xCF\x11\xE0", "an Office document, not text"},
        {"\x1F\x8B", "compressed with gzip"},
        {"\xD6\xFD\xB2\x7E", "a compiled file of OpenFst, not the text that fstprint makes"},
    };
    for (size_t i = 0; i < COUNT_OF(known); i++) {
        if (text_starts_with(bytes, known[i].signature)) {
            REFUSE(reading, 0, "this is %s; %s", known[i].what, READABLE_FORMATS);
        }
    }
}

static void read_text(Reading *reading, Buffer *bytes, Contents *contents) {
    refuse_known_binary(reading, bytes->data);
    char *text = decode_text(reading, bytes);
    /* Only a reader can tell where an odd blank is part of a name. */
    const char *seen = with_plain_blanks(reading->scratch, text);
    if (seen[strspn(seen, " \t\n")] == '\0') {
        REFUSE(reading, 0, "the input is empty; %s", READABLE_FORMATS);
    }
    if (!read_document(reading, text, contents)) {
        choose_input_format(reading, seen)->read(reading, text);
        check_pick(reading, 1);
    }
}

static Reading begin_reading(Arena *arena, const char *name, const ReadOptions *options) {
    return (Reading){.arena = arena,
                     .scratch = arena_child(arena),
                     .name = text_copy(arena, name),
                     .flags = options,
                     .options = *options};
}

static const Automaton *read_loaded(Reading *reading, Buffer bytes, Contents *contents) {
    const InputFormat *binary = binary_input_format(reading, bytes.data);
    reading->size = bytes.size;
    if (binary) {
        binary->read(reading, bytes.data);
        check_pick(reading, 1);
    } else {
        read_text(reading, &bytes, contents);
    }
    if (reading->automaton) {
        finish_reading(reading);
    }
    arena_free(reading->scratch);
    return reading->automaton;
}

const Automaton *read_or_list_file(Arena *arena, const char *path, const ReadOptions *options,
                                   Contents *contents) {
    Reading reading = begin_reading(arena, text_equal(path, "-") ? "<stdin>" : path, options);
    return read_loaded(&reading, load(&reading, path), contents);
}

const Automaton *read_file(Arena *arena, const char *path, const ReadOptions *options) {
    return read_or_list_file(arena, path, options, NULL);
}

const Automaton *read_bytes(Arena *arena, const void *bytes, size_t size, const char *name,
                            const ReadOptions *options) {
    Reading reading = begin_reading(arena, name, options);
    check_size(&reading, size);
    Buffer copy = {.arena = reading.scratch};
    put_bytes(&copy, bytes, size);
    return read_loaded(&reading, copy, NULL);
}
