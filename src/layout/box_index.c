#include "layout/box_index.h"

#include <string.h>

/* Every box begins in the middle, from where the way to its place is shortest. */
enum { MIDDLE_BAND = INDEX_BANDS / 2 };

BoxIndex box_index_new(Arena *arena, size_t count, Box area) {
    const Size size = larger_size(box_size(area), (Size){1, 1});
    const size_t words = count / BITS_IN_WORD + 1;
    const BoxIndex index = {
        .origin = {area.left, area.top},
        .bands_per_point = {INDEX_BANDS / size.width, INDEX_BANDS / size.height},
        .count = count,
        .words = words,
        .sets = NEW(arena, uint64_t, (size_t)INDEX_SIDES * INDEX_BANDS * words),
        .present = NEW(arena, uint64_t, words),
        .bands = arena_alloc(arena, count, INDEX_SIDES)};
    memset(index.bands, MIDDLE_BAND, count * INDEX_SIDES);
    for (size_t side = 0; side < INDEX_SIDES; side++) {
        memset(index.sets + (side * INDEX_BANDS + MIDDLE_BAND) * words, UINT8_MAX,
               (INDEX_BANDS - MIDDLE_BAND) * words * sizeof(uint64_t));
    }
    return index;
}

void index_box(const BoxIndex *index, size_t number, Box box) {
    if (box.left > box.right) {
        unindex_box(index, number);
        return;
    }
    const Point origin = index->origin;
    const Point scale = index->bands_per_point;
    const size_t bands[] = {band_of(box.left - origin.x, scale.x),
                            band_of(box.top - origin.y, scale.y),
                            INDEX_BANDS - 1 - band_of(box.right - origin.x, scale.x),
                            INDEX_BANDS - 1 - band_of(box.bottom - origin.y, scale.y)};
    const uint64_t bit = (uint64_t)1 << number % BITS_IN_WORD;
    const size_t words = index->words;
    for (size_t side = 0; side < INDEX_SIDES; side++) {
        uint64_t *sets = index->sets + side * INDEX_BANDS * words + number / BITS_IN_WORD;
        const size_t old = index->bands[number][side];
        const size_t first = old < bands[side] ? old : bands[side];
        for (size_t band = first; band < old + bands[side] - first; band++) {
            sets[band * words] ^= bit;
        }
        index->bands[number][side] = (uint8_t)bands[side];
    }
    index->present[number / BITS_IN_WORD] |= bit;
}
