/* Finds which of many numbered boxes may meet another box, without a look at each. Each side of a
 * box falls into one of a few bands of the plane. For each band, a set of bits holds the boxes
 * whose side has come by then, so a query is the intersection of four sets. */
#ifndef NERODE_LAYOUT_BOX_INDEX_H
#define NERODE_LAYOUT_BOX_INDEX_H

#include "layout/geometry.h"

enum { INDEX_BANDS = 48, INDEX_SIDES = 4, BITS_IN_WORD = 64 };

typedef struct {
    Point origin, bands_per_point;
    size_t count, words;           /* of boxes, and in a set */
    uint64_t *sets;                /* by side and band */
    uint64_t *present;             /* a set too */
    uint8_t (*bands)[INDEX_SIDES]; /* of each box */
} BoxIndex;

/* For boxes numbered below `count`, none of which is there yet. They may lie outside `area`, where
 * they are only found less precisely. */
BoxIndex box_index_new(Arena *arena, size_t count, Box area);

/* Adds a box or moves it. An empty one is taken out. */
void index_box(const BoxIndex *index, size_t number, Box box);

static inline void unindex_box(const BoxIndex *index, size_t number) {
    index->present[number / BITS_IN_WORD] &= ~((uint64_t)1 << number % BITS_IN_WORD);
}

static inline bool is_indexed(const BoxIndex *index, size_t number) {
    return index->present[number / BITS_IN_WORD] >> number % BITS_IN_WORD & 1;
}

/* Puts all boxes back where they were last. */
static inline void reindex_all(const BoxIndex *index) {
    for (size_t i = 0; i + 1 < index->words; i++) {
        index->present[i] = UINT64_MAX;
    }
    index->present[index->words - 1] = ((uint64_t)1 << index->count % BITS_IN_WORD) - 1;
}

typedef struct {
    const uint64_t *sets[INDEX_SIDES], *present;
    size_t next_word, words;
    uint64_t bits; /* of the word before the next */
} Hits;

static inline size_t band_of(double offset, double bands_per_point) {
    return (size_t)(int)least(most(offset * bands_per_point, 0), INDEX_BANDS - 1);
}

/* Every box that meets this one, and a few that are near it, by ascending number. The bands of
 * right and bottom sides count backwards, so that all four sides are treated alike. */
static inline Hits boxes_near(const BoxIndex *index, Box box) {
    const Point origin = index->origin;
    const Point scale = index->bands_per_point;
    const size_t rows[] = {band_of(box.right - origin.x, scale.x),
                           INDEX_BANDS + band_of(box.bottom - origin.y, scale.y),
                           3 * INDEX_BANDS - 1 - band_of(box.left - origin.x, scale.x),
                           4 * INDEX_BANDS - 1 - band_of(box.top - origin.y, scale.y)};
    const uint64_t *sets = index->sets;
    const size_t words = index->words;
    return (Hits){.sets = {sets + rows[0] * words, sets + rows[1] * words, sets + rows[2] * words,
                           sets + rows[3] * words},
                  .present = index->present,
                  .words = words};
}

/* NONE after the last. */
static inline uint32_t next_hit(Hits *hits) {
    while (hits->bits == 0) {
        if (hits->next_word == hits->words) {
            return NONE;
        }
        const size_t at = hits->next_word++;
        hits->bits = hits->present[at] & hits->sets[0][at] & hits->sets[1][at] & hits->sets[2][at] &
                     hits->sets[3][at];
    }
    const size_t bit = (size_t)__builtin_ctzll(hits->bits);
    hits->bits &= hits->bits - 1;
    return (uint32_t)((hits->next_word - 1) * BITS_IN_WORD + bit);
}

#endif
