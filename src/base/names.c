#include "base/names.h"

#include "base/buffer.h"
#include "base/utf8.h"

#include <stdlib.h>
#include <string.h>

/* A stored key is its size, its bytes and a NUL, padded so that a tuple can be read in place. */
enum { KEY_HEADER = sizeof(uint32_t), FIRST_CHUNK = 256, LARGEST_CHUNK = 4 << 20 };
enum { LONG_KEY = 0xFF };

uint32_t *numbers_filled(Arena *arena, size_t count, uint32_t value) {
    uint32_t *numbers = NEW(arena, uint32_t, count);
    for (size_t i = 0; i < count; i++) {
        numbers[i] = value;
    }
    return numbers;
}

void numbers_reverse(Numbers *numbers) {
    for (size_t i = 0; i < numbers->count / 2; i++) {
        const uint32_t other = numbers->items[numbers->count - 1 - i];
        numbers->items[numbers->count - 1 - i] = numbers->items[i];
        numbers->items[i] = other;
    }
}

static int compare_numbers(const void *a, const void *b) {
    const uint32_t left = *(const uint32_t *)a;
    const uint32_t right = *(const uint32_t *)b;
    return (left > right) - (left < right);
}

size_t numbers_make_set(uint32_t *numbers, size_t count) {
    enum { FEW = 32 };
    if (count > FEW) {
        qsort(numbers, count, sizeof *numbers, compare_numbers);
    }
    /* Insertion, which is fastest for a few and linear once they are sorted. */
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        const uint32_t number = numbers[i];
        size_t at = kept;
        while (at > 0 && numbers[at - 1] > number) {
            at--;
        }
        if (at == 0 || numbers[at - 1] != number) {
            for (size_t j = kept++; j > at; j--) {
                numbers[j] = numbers[j - 1];
            }
            numbers[at] = number;
        }
    }
    return kept;
}

bool set_holds(const Numbers *set, uint32_t number) {
    return set->count > 0 &&
           bsearch(&number, set->items, set->count, sizeof number, compare_numbers);
}

static uint64_t scrambled(uint64_t word) {
    word *= 0x9E3779B97F4A7C15U;
    return word ^ word >> 29;
}

/* A key of up to seven bytes is its own tag, so finding it touches nothing but its slot. The lowest
 * byte is the size of such a key, and otherwise all ones. */
static uint64_t tag_of(const char *key, size_t size) {
    const bool exact = size < sizeof(uint64_t);
    uint64_t hash = size;
    uint64_t word = 0;
    for (; size >= sizeof word; key += sizeof word, size -= sizeof word) {
        memcpy(&word, key, sizeof word);
        hash = scrambled(hash ^ word);
    }
    word = 0;
    for (size_t i = 0; i < size; i++) {
        word = word << 8 | (unsigned char)key[i];
    }
    return exact ? word << 8 | size : scrambled(hash ^ word) | LONG_KEY;
}

static uint64_t tag_in(const NameSlot *slot) {
    return (uint64_t)slot->tag[0] << 32 | slot->tag[1];
}

static size_t home_of(uint64_t tag) {
    return (size_t)(scrambled(scrambled(tag)) >> 32);
}

size_t names_size_at(const Names *names, uint32_t id) {
    uint32_t size = 0;
    memcpy(&size, names->keys[id] - KEY_HEADER, sizeof size);
    return size;
}

/* The slot that holds the key, or the free one where it belongs. */
static NameSlot *find_slot(const Names *names, const void *key, size_t size, uint64_t tag) {
    for (size_t at = home_of(tag);; at++) {
        NameSlot *slot = &names->slots[at & (names->slot_count - 1)];
        const uint32_t id = slot->id_plus_one - 1;
        if (id == NONE || (tag_in(slot) == tag &&
                           (size < sizeof tag || (names_size_at(names, id) == size &&
                                                  memcmp(names->keys[id], key, size) == 0)))) {
            return slot;
        }
    }
}

void names_reserve(Names *names, size_t wanted) {
    size_t count = names->slot_count == 0 ? 16 : names->slot_count;
    while (wanted * 3 >= count * 2) {
        count *= 2;
    }
    if (count == names->slot_count) {
        return;
    }
    NameSlot *slots = NEW(names->arena, NameSlot, count);
    for (size_t i = 0; i < names->slot_count; i++) {
        if (names->slots[i].id_plus_one != 0) {
            size_t at = home_of(tag_in(&names->slots[i]));
            while (slots[at & (count - 1)].id_plus_one != 0) {
                at++;
            }
            slots[at & (count - 1)] = names->slots[i];
        }
    }
    arena_release(names->slots);
    names->slots = slots;
    names->slot_count = count;
}

void names_expect(const Names *names, const char *name) {
    if (names->slot_count > 0) {
        __builtin_prefetch(
            &names->slots[home_of(tag_of(name, strlen(name))) & (names->slot_count - 1)]);
    }
}

static const char *store_key(Names *names, const void *key, size_t size) {
    const size_t needed = KEY_HEADER + (size / KEY_HEADER + 1) * KEY_HEADER;
    if (needed > names->room_left) {
        const size_t usual =
            names->bytes < LARGEST_CHUNK ? names->bytes + FIRST_CHUNK : LARGEST_CHUNK;
        const size_t chunk = needed > usual ? needed : usual;
        names->room = NEW(names->arena, char, chunk);
        names->room_left = chunk;
    }
    char *stored = names->room + KEY_HEADER;
    const uint32_t header = (uint32_t)size;
    memcpy(names->room, &header, sizeof header);
    if (size > 0) {
        memcpy(stored, key, size);
    }
    names->room += needed;
    names->room_left -= needed;
    names->bytes += needed;
    return stored;
}

uint32_t names_add_bytes(Names *names, const void *key, size_t size) {
    names_reserve(names, names->count);
    const uint64_t tag = tag_of(key, size);
    NameSlot *slot = find_slot(names, key, size, tag);
    if (slot->id_plus_one == 0) {
        if (names->count >= NONE - 2 || size >= NONE) {
            fail(names->arena, NERODE_ERROR_LIMIT, "more names than 32 bits can number");
        }
        names->keys = arena_reserve(names->arena, names->keys, &names->key_capacity,
                                    (size_t)names->count + 1, sizeof *names->keys);
        names->keys[names->count] = store_key(names, key, size);
        *slot = (NameSlot){{(uint32_t)(tag >> 32), (uint32_t)tag}, ++names->count};
    }
    return slot->id_plus_one - 1;
}

uint32_t names_add(Names *names, const char *name) {
    return names_add_bytes(names, name, strlen(name));
}

uint32_t names_add_fresh(Names *names, const char *name) {
    const uint32_t fresh = names->count;
    if (names_add(names, name) == fresh) {
        return fresh;
    }
    /* After two primes the new number is the suffix, so that many clashes stay linear. */
    Buffer other = {.arena = names->arena};
    put_text(&other, name);
    for (unsigned primes = 1; names->count == fresh; primes++) {
        put_char(&other, '\'');
        if (primes == 3) {
            buffer_truncate(&other, strlen(name) + 1);
            put_format(&other, "%u", fresh);
        }
        names_add(names, other.data);
    }
    arena_release(other.data);
    return fresh;
}

void names_add_all(Names *names, const Names *from) {
    for (uint32_t id = 0; id < from->count; id++) {
        names_add_bytes(names, from->keys[id], names_size_at(from, id));
    }
}

uint32_t names_find_bytes(const Names *names, const void *key, size_t size) {
    if (names->count == 0) {
        return NONE;
    }
    return find_slot(names, key, size, tag_of(key, size))->id_plus_one - 1;
}

uint32_t names_find(const Names *names, const char *name) {
    return names_find_bytes(names, name, strlen(name));
}

uint32_t tuples_add(Names *tuples, const uint32_t *numbers, size_t count) {
    return names_add_bytes(tuples, numbers, count * sizeof *numbers);
}

const uint32_t *tuples_at(const Names *tuples, uint32_t id, size_t *count) {
    if (count) {
        *count = names_size_at(tuples, id) / sizeof(uint32_t);
    }
    return (const void *)tuples->keys[id];
}

typedef struct {
    const char *name;
    uint32_t id;
} NumberedName;

static int compare_numbered(const void *a, const void *b) {
    return text_compare_naturally(((const NumberedName *)a)->name, ((const NumberedName *)b)->name);
}

uint32_t *names_in_order(Arena *arena, const Names *names) {
    NumberedName *sorted = NEW(arena, NumberedName, names->count);
    for (uint32_t id = 0; id < names->count; id++) {
        sorted[id] = (NumberedName){names->keys[id], id};
    }
    qsort(sorted, names->count, sizeof *sorted, compare_numbered);
    uint32_t *order = NEW(arena, uint32_t, names->count);
    for (uint32_t i = 0; i < names->count; i++) {
        order[i] = sorted[i].id;
    }
    arena_release(sorted);
    return order;
}

void names_sort_few(const Names *names, uint32_t *ids, size_t count) {
    for (size_t i = 1; i < count; i++) {
        const uint32_t id = ids[i];
        size_t at = i;
        for (; at > 0 && text_compare_naturally(names->keys[ids[at - 1]], names->keys[id]) > 0;
             at--) {
            ids[at] = ids[at - 1];
        }
        ids[at] = id;
    }
}

bool names_are_characters(const Names *names) {
    for (uint32_t id = 0; id < names->count; id++) {
        if (!utf8_is_one_character(names->keys[id])) {
            return false;
        }
    }
    return true;
}

static bool is_digit_or_letter(const char *name) {
    const char c = name[0];
    return ((c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z')) &&
           name[1] == '\0';
}

size_t names_range_length(const Names *names, const uint32_t *ids, size_t count) {
    size_t length = 0;
    while (length < count && ids[length] < names->count) {
        const char *name = names->keys[ids[length]];
        if (!is_digit_or_letter(name) || (size_t)(name[0] - names->keys[ids[0]][0]) != length) {
            break;
        }
        length++;
    }
    return length;
}
