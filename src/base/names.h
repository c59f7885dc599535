/* Distinct keys, numbered from 0 in the order they were added: names, or tuples of numbers. */
#ifndef NERODE_BASE_NAMES_H
#define NERODE_BASE_NAMES_H

#include "base/arena.h"

#include <stdbool.h>
#include <stdint.h>

/* No state, symbol or other number. */
#define NONE UINT32_MAX

typedef LIST(uint32_t) Numbers;

/* An array in which every number is `value`. */
uint32_t *numbers_filled(Arena *arena, size_t count, uint32_t value);

void numbers_reverse(Numbers *numbers);

/* Sorts them and drops repeats; returns how many are left. */
size_t numbers_make_set(uint32_t *numbers, size_t count);

/* For numbers that have been made a set. */
bool set_holds(const Numbers *set, uint32_t number);

typedef struct {
    uint32_t tag[2], id_plus_one;
} NameSlot;

/* Start one with `Names names = {.arena = arena};`. A key never moves once it is added. */
typedef struct {
    Arena *arena;
    uint32_t count;
    size_t bytes; /* taken by the keys */
    const char **keys;
    size_t key_capacity;
    NameSlot *slots;
    size_t slot_count;
    char *room;
    size_t room_left;
} Names;

/* The number of the key, which is added if it is new. */
uint32_t names_add(Names *names, const char *name);
uint32_t names_add_bytes(Names *names, const void *key, size_t size);

/* Adds the name, or if it is taken the first free one of name', name'', name'3, ... */
uint32_t names_add_fresh(Names *names, const char *name);

void names_add_all(Names *names, const Names *from);

/* Two hints that only save time: how many keys there will be, and one that is looked up soon. */
enum { NAMES_LOOKAHEAD = 8 }; /* how many lookups ahead is soon */
void names_reserve(Names *names, size_t wanted);
void names_expect(const Names *names, const char *name);

/* NONE if it is not there. */
uint32_t names_find(const Names *names, const char *name);
uint32_t names_find_bytes(const Names *names, const void *key, size_t size);

static inline const char *names_at(const Names *names, uint32_t id) {
    return names->keys[id];
}

size_t names_size_at(const Names *names, uint32_t id);

uint32_t tuples_add(Names *tuples, const uint32_t *numbers, size_t count);
const uint32_t *tuples_at(const Names *tuples, uint32_t id, size_t *count);

/* The numbers of all names, in natural dictionary order. */
uint32_t *names_in_order(Arena *arena, const Names *names);

/* Puts a few numbers in that order, in quadratic time. */
void names_sort_few(const Names *names, uint32_t *ids, size_t count);

bool names_are_characters(const Names *names);

/* How many of `ids`, from the first on, name consecutive digits or letters of one case. */
size_t names_range_length(const Names *names, const uint32_t *ids, size_t count);

#endif
