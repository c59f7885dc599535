/* A long name, taken apart to be abbreviated. "Alert Fatal (Bad MAC) & ConnectionClosed" has two
 * parts, of four words and of two. */
#ifndef NERODE_EXPLAIN_NAMES_NAME_PARTS_H
#define NERODE_EXPLAIN_NAMES_NAME_PARTS_H

#include "base/buffer.h"

typedef enum { FORM_WHOLE, FORM_STEM, FORM_DROPPED } WordForm;

typedef struct {
    const char *text;
    WordForm form;
    size_t longest_stem; /* in characters */
} NameWord;

typedef struct {
    const char *text;
    LIST(NameWord) words;
    bool as_initials;
} NamePart;

typedef LIST(NamePart *) NameParts;

/* Parts stand between &, /, +, |, ; and __, outside brackets. */
NameParts split_name(Arena *arena, const char *name);

/* A sign, a negation or a name with a number, such as C1: without it the rest would mislead. */
bool is_essential_word(const char *word);

/* The words in their present forms, run together as in "ConnClosed", with + between the parts. */
const char *spell_parts(Arena *arena, NamePart *const *parts, size_t count);

#endif
