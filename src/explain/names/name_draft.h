/* Cutting one name down to a width, knowing the other names that it must be told from. */
#ifndef NERODE_EXPLAIN_NAMES_NAME_DRAFT_H
#define NERODE_EXPLAIN_NAMES_NAME_DRAFT_H

#include "base/names.h"
#include "explain/names/name_parts.h"

typedef struct {
    Names keys;
    Numbers counts;
} Tally;

typedef struct {
    Arena *arena;
    Tally parts; /* in how many names each is */
    Tally words; /* in how many different parts */
} Vocabulary;

/* Returns whether it is the first of its key. */
bool tally_add(Arena *arena, Tally *tally, const char *key);

/* The key has been counted. */
uint32_t tally_of(const Tally *tally, const char *key);

Vocabulary vocabulary_of(Arena *arena, const Names *names);

/* A name that is being cut down to a width. */
typedef struct {
    Arena *arena;
    const Vocabulary *vocabulary;
    NameParts parts;
    size_t width;  /* as asked for */
    size_t budget; /* for this name, at this stage */
} NameDraft;

/* It has no parts if the name is to stay as it is. */
NameDraft draft_name(const Vocabulary *vocabulary, const char *name, size_t width);

size_t parts_width(const NameDraft *draft, NamePart *const *parts, size_t count);

/* Whether it is a simple name of several words, and has lost none of them. */
bool has_every_word(const NameDraft *draft);

/* The short form, or `name` itself if too little is saved. */
const char *draft_text(const NameDraft *draft, const char *name);

#endif
