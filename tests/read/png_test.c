/* PNG files as other programs write them, and as they rewrite ours. */
#include "support/samples.h"

#include <png.h>
#include <stdio.h>
#include <zlib.h>

enum { SIGNATURE_BYTES = 8, FRAMING_BYTES = 12, MANY = 300 };

static void put_chunk(Buffer *file, const char *name, const void *data, size_t size) {
    png_byte number[4];
    png_save_uint_32(number, (png_uint_32)size);
    put_bytes(file, (const char *)number, sizeof number);
    put_bytes(file, name, 4);
    put_bytes(file, data, size);
    const Bytef *covered = (const Bytef *)file->data + file->size - size - 4;
    png_save_uint_32(number, (png_uint_32)crc32(0, covered, (uInt)size + 4));
    put_bytes(file, (const char *)number, sizeof number);
}

/* Appends the chunks of `source` whose names are among `names`. */
static void copy_chunks(Buffer *file, Buffer source, const char *names) {
    for (size_t at = SIGNATURE_BYTES; at < source.size;) {
        const size_t size = FRAMING_BYTES + png_get_uint_32((png_bytep)source.data + at);
        if (is_one_of(text_slice(file->arena, source.data + at + 4, 4), names)) {
            put_bytes(file, source.data + at, size);
        }
        at += size;
    }
}

static Buffer ours(Arena *arena) {
    return file_contents(arena, "tests/stored/version-1.png");
}

static Buffer beginning(Arena *arena) {
    Buffer file = {.arena = arena};
    put_bytes(&file, ours(arena).data, SIGNATURE_BYTES);
    copy_chunks(&file, ours(arena), "IHDR|PLTE");
    return file;
}

static void assert_holds_our_automaton(Arena *arena, Buffer file) {
    const char *path = scratch_path(arena, "rewritten.png");
    FILE *out = fopen(path, "wb");
    assert_true(out && fwrite(file.data, 1, file.size, out) == file.size && fclose(out) == 0);
    assert_string_equal(shell(arena, "nerode draw '%s' -T json", path).out,
                        shell(arena, "nerode draw tests/stored/version-1.png -T json").out);
    assert_int_equal(shell(arena, "nerode info '%s'", path).status, 0);
}

TEST(a_sound_picture_without_an_automaton_is_not_called_damaged) {
    static const png_uint_32 formats[] = {PNG_FORMAT_GRAY, PNG_FORMAT_RGBA,
                                          PNG_FORMAT_RGB_COLORMAP};
    static const png_byte black[4 * 3 * 3];
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        png_image image = {.version = PNG_IMAGE_VERSION,
                           .width = 3,
                           .height = 3,
                           .format = formats[i],
                           .colormap_entries = 2};
        char file[1024];
        png_alloc_size_t size = sizeof file;
        assert_true(png_image_write_to_memory(&image, file, &size, 0, black, 0, black));
        assert_contains(refusal(arena, file, size, NULL), "carries no automaton");
        assert_contains(refusal(arena, file, size - FRAMING_BYTES - 1, NULL), "damaged PNG");
        file[size - FRAMING_BYTES - 5] ^= 1; /* the last byte of the pixels */
        assert_contains(refusal(arena, file, size, NULL), "damaged PNG");
    }
}

TEST(the_automaton_is_found_after_the_pixels) {
    Buffer file = beginning(arena);
    copy_chunks(&file, ours(arena), "IDAT");
    copy_chunks(&file, ours(arena), "iTXt|zTXt|tEXt|IEND");
    assert_holds_our_automaton(arena, file);
}

TEST(it_is_found_behind_many_chunks_of_any_kind) {
    Buffer file = beginning(arena);
    for (int i = 0; i < MANY; i++) {
        put_chunk(&file, "tEXt", "Comment\0hello", 13);
        put_chunk(&file, "prVt", "private", 7);
    }
    for (int i = 0; i < MANY; i++) {
        put_chunk(&file, "IDAT", "", 0);
    }
    copy_chunks(&file, ours(arena), "IDAT");
    copy_chunks(&file, ours(arena), "iTXt|zTXt|tEXt|IEND");
    assert_holds_our_automaton(arena, file);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_sound_picture_without_an_automaton_is_not_called_damaged),
        cmocka_unit_test(the_automaton_is_found_after_the_pixels),
        cmocka_unit_test(it_is_found_behind_many_chunks_of_any_kind),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
