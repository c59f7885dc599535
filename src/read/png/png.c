/* The automaton inside one of our PNG pictures. The pixels are never decoded. */
#include "read/formats.h"

#include "base/png_errors.h"
#include "model/limits.h"
#include "syntax/stored_format.h"

#include <string.h>

/* A chunk is its length, its type, its data and a checksum. */
enum { LENGTH_BYTES = 4, HEADER_BYTES = 8, FRAMING_BYTES = 12, OPTIONAL_BIT = 0x20 };

/* libpng keeps two fewer texts than this, each of which may inflate to the limit of a file. */
enum { TEXT_CACHE = 3 };

typedef struct {
    png_structp png;
    png_infop info;
    const unsigned char *bytes;
    size_t left;
} PngReader;

static bool holds_automaton(const unsigned char *chunk, size_t size) {
    static const char key[] = PNG_AUTOMATON_KEY;
    const unsigned char *type = chunk + LENGTH_BYTES;
    const bool is_text = memcmp(type + 1, "TXt", 3) == 0 || memcmp(type, "tEXt", 4) == 0;
    return is_text && size >= sizeof key && memcmp(chunk + HEADER_BYTES, key, sizeof key) == 0;
}

/* Passes over the optional chunks of others, so that libpng neither counts nor inflates them. It
 * also allocates whatever length a chunk claims, so that is checked first. */
static void skip_to_wanted_chunk(png_structp png, PngReader *reader) {
    while (reader->left >= FRAMING_BYTES) {
        const size_t size = png_get_uint_32(reader->bytes);
        if (size > reader->left - FRAMING_BYTES) {
            png_error(png, "cut short");
        }
        const bool optional = reader->bytes[LENGTH_BYTES] & OPTIONAL_BIT;
        if (!optional || holds_automaton(reader->bytes, size)) {
            return;
        }
        reader->bytes += FRAMING_BYTES + size;
        reader->left -= FRAMING_BYTES + size;
    }
    png_error(png, "cut short");
}

static void take_bytes(png_structp png, png_bytep out, size_t size) {
    PngReader *reader = png_get_io_ptr(png);
    if (png_get_io_state(png) & PNG_IO_CHUNK_HDR) {
        skip_to_wanted_chunk(png, reader);
    }
    if (size > reader->left) {
        png_error(png, "cut short");
    }
    memcpy(out, reader->bytes, size);
    reader->bytes += size;
    reader->left -= size;
}

static void destroy(void *data) {
    PngReader *reader = data;
    png_destroy_read_struct(&reader->png, &reader->info, NULL);
}

/* libpng skips a critical chunk only if a callback says that it has dealt with it. */
static int pass_over_chunk(png_structp png, png_unknown_chunkp chunk) {
    (void)png, (void)chunk;
    return 1;
}

static bool read_chunks(PngReader *reader) {
    if (setjmp(png_jmpbuf(reader->png))) {
        return false;
    }
    png_set_read_fn(reader->png, reader, take_bytes);
    png_set_chunk_malloc_max(reader->png, LIMIT_INPUT_BYTES);
    png_set_chunk_cache_max(reader->png, TEXT_CACHE);
    png_set_crc_action(reader->png, PNG_CRC_ERROR_QUIT, PNG_CRC_ERROR_QUIT);
    /* Skipping the pixels also finds text that an optimizer has moved behind them. */
    png_set_keep_unknown_chunks(reader->png, PNG_HANDLE_CHUNK_NEVER, (png_const_bytep) "IDAT", 1);
    png_set_read_user_chunk_fn(reader->png, NULL, pass_over_chunk);
    png_read_info(reader->png, reader->info);
    png_read_end(reader->png, reader->info);
    return true;
}

static const char *text_in_png(Reading *reading, const void *bytes, size_t size) {
    PngReader *reader = NEW(reading->scratch, PngReader, 1);
    arena_defer(reading->scratch, destroy, reader);
    reader->bytes = bytes;
    reader->left = size;
    reader->png = png_create_read_struct(PNG_LIBPNG_VER_STRING, NULL, on_png_error, on_png_warning);
    reader->info = png_create_info_struct(reader->png);
    if (!reader->info) {
        fail(reading->scratch, NERODE_ERROR_MEMORY, "out of memory");
    }
    const bool intact = read_chunks(reader);
    png_textp texts = NULL;
    const int count = png_get_text(reader->png, reader->info, &texts, NULL);
    for (int i = 0; i < count; i++) {
        if (text_equal(texts[i].key, PNG_AUTOMATON_KEY)) {
            return texts[i].text;
        }
    }
    REFUSE(reading, 0,
           "%s; give the file it was drawn from, or a PNG of an automaton that nerode wrote",
           intact ? "this picture carries no automaton" : "this is a damaged PNG picture");
}

/* One of our pictures carries its automaton as JSON. */
void read_png(Reading *reading, char *text) {
    read_json(reading, text_copy(reading->scratch, text_in_png(reading, text, reading->size)));
}
