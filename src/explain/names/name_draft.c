#include "explain/names/name_draft.h"

#include "base/utf8.h"

#include <string.h>

/* In characters. */
enum {
    LEAST_SAVING = 2,
    WIDTH_FOR_EACH_TOLERATED =
        5,                 /* a name may be one character too long for so many of the width */
    ROOM_FOR_PART = 3,     /* added to the width for each part but the first */
    SHORT_WORD = 7,        /* a part of one word up to this long stays whole */
    SHORT_PART = 10,       /* and so does one of several, where the width allows */
    LONGEST_COMPOUND = 25, /* beyond this, only the first part is shown */
    LONGEST_ANALYSED = 400
};

/* How many names have a part, or how many parts a word, that is common. */
enum { COMMON = 3, VERY_COMMON = 8 };

bool tally_add(Arena *arena, Tally *tally, const char *key) {
    const uint32_t id = names_add(&tally->keys, key);
    if (id == tally->counts.count) {
        PUSH(arena, tally->counts, 0);
    }
    return tally->counts.items[id]++ == 0;
}

uint32_t tally_of(const Tally *tally, const char *key) {
    return tally->counts.items[names_find(&tally->keys, key)];
}

size_t parts_width(const NameDraft *draft, NamePart *const *parts, size_t count) {
    return utf8_width(spell_parts(draft->arena, parts, count));
}

static bool fits(const NameDraft *draft) {
    return parts_width(draft, draft->parts.items, draft->parts.count) <= draft->budget;
}

/* Arguments in brackets make no acronym. */
static bool has_initials(const NamePart *part) {
    return part->words.count > 1 && !strpbrk(part->text, "([");
}

static bool is_long(const NamePart *part) {
    size_t size = 0;
    for (size_t i = 0; i < part->words.count; i++) {
        size += utf8_width(part->words.items[i].text);
    }
    return size > SHORT_PART;
}

static bool is_filler(const char *word) {
    return is_one_of(word, "a|an|and|by|for|from|in|is|my|of|on|the|to|with");
}

static size_t commonness(const NameDraft *draft, const NameWord *word) {
    return is_filler(word->text) ? SIZE_MAX : tally_of(&draft->vocabulary->words, word->text);
}

/* The word that the fewest other parts have, and the first of those. */
static size_t telling_word(const NameDraft *draft, const NamePart *part) {
    size_t best = 0;
    for (size_t i = 1; i < part->words.count; i++) {
        if (commonness(draft, &part->words.items[i]) <
            commonness(draft, &part->words.items[best])) {
            best = i;
        }
    }
    return best;
}

/* How well a word can be done without: 0 for not at all. */
typedef size_t Dispensability(const NameDraft *draft, NamePart *part, size_t index);

/* The parts of a compound name are not cut as far as a simple name may be. */
static bool is_reducible(const NameDraft *draft, NamePart *part) {
    const size_t short_part = draft->width < SHORT_PART ? SHORT_PART - 1 : SHORT_PART;
    const size_t least = part->words.count == 1 ? SHORT_WORD : short_part;
    return draft->parts.count == 1 || parts_width(draft, &part, 1) > least;
}

static size_t for_stemming(const NameDraft *draft, NamePart *part, size_t index) {
    const NameWord *word = &part->words.items[index];
    return word->form == FORM_WHOLE && is_reducible(draft, part) ? strlen(word->text) : 0;
}

static size_t words_left(const NamePart *part) {
    size_t count = 0;
    for (size_t i = 0; i < part->words.count; i++) {
        count += part->words.items[i].form != FORM_DROPPED;
    }
    return count;
}

/* Two words always stay: LONG would not be recognized as LONG_ERROR. */
static size_t for_dropping(const NameDraft *draft, NamePart *part, size_t index) {
    const NameWord *word = &part->words.items[index];
    const bool tells = index == telling_word(draft, part) &&
                       (commonness(draft, word) == 1 || draft->width > SHORT_WORD);
    const bool leads = index == 0 || (index == 1 && is_essential_word(part->words.items[0].text));
    if (word->form == FORM_DROPPED || words_left(part) <= 2 || leads ||
        is_essential_word(word->text) || tells || !is_reducible(draft, part)) {
        return 0;
    }
    return commonness(draft, word);
}

/* Gives words the form, the most dispensable first and the later of two, until the name fits. */
static void reduce_words(NameDraft *draft, WordForm form, Dispensability *dispensability) {
    while (!fits(draft)) {
        NameWord *chosen = NULL;
        size_t best = 1;
        for (size_t i = 0; i < draft->parts.count; i++) {
            NamePart *part = draft->parts.items[i];
            for (size_t j = 0; j < part->words.count && !part->as_initials; j++) {
                const size_t own = dispensability(draft, part, j);
                chosen = own >= best ? &part->words.items[j] : chosen;
                best = own >= best ? own : best;
            }
        }
        if (!chosen) {
            return;
        }
        chosen->form = form;
    }
}

static void reduce_to_initials(NameDraft *draft) {
    while (draft->parts.count > 1 && !fits(draft)) {
        NamePart *longest = NULL;
        size_t most_words = 0;
        for (size_t i = 0; i < draft->parts.count; i++) {
            NamePart *part = draft->parts.items[i];
            if (has_initials(part) && !part->as_initials && part->words.count > most_words &&
                is_long(part)) {
                longest = part;
                most_words = part->words.count;
            }
        }
        if (!longest) {
            return;
        }
        longest->as_initials = true;
    }
}

/* Dropping a word may have made room for the whole of another. The telling word comes first. */
static void restore_stems(NameDraft *draft) {
    for (size_t i = 0; i < draft->parts.count; i++) {
        NamePart *part = draft->parts.items[i];
        const size_t telling = telling_word(draft, part);
        for (size_t j = 0; j < part->words.count; j++) {
            NameWord *word = &part->words.items[(telling + j) % part->words.count];
            if (word->form == FORM_STEM) {
                word->form = FORM_WHOLE;
                word->form = fits(draft) ? FORM_WHOLE : FORM_STEM;
            }
        }
    }
}

/* Arguments of one letter that many names have, as in SYN(V,V,0), say nothing. */
static void drop_placeholders(const NameDraft *draft, NamePart *part) {
    for (size_t i = 1; i < part->words.count && strchr(part->text, '('); i++) {
        NameWord *word = &part->words.items[i];
        if (strlen(word->text) == 1 && !is_essential_word(word->text) &&
            tally_of(&draft->vocabulary->words, word->text) >= COMMON) {
            word->form = FORM_DROPPED;
        }
    }
}

static size_t tolerance_of(size_t width) {
    return width / WIDTH_FOR_EACH_TOLERATED;
}

/* A part that many names have needs no more than its initials. Where room is short, that goes even
 * for a single word that is very common, and for any three words that come twice. */
static bool is_familiar(const NameDraft *draft, const NamePart *part) {
    const uint32_t count = tally_of(&draft->vocabulary->parts, part->text);
    if (part->words.count == 1) {
        return count >= VERY_COMMON && draft->width <= SHORT_WORD && strlen(part->text) > COMMON;
    }
    if (draft->width <= SHORT_WORD && part->words.count > 2) {
        return has_initials(part) && count > 1;
    }
    return has_initials(part) && is_long(part) && count >= COMMON;
}

static void cut_down(NameDraft *draft) {
    for (size_t i = 0; i < draft->parts.count; i++) {
        NamePart *part = draft->parts.items[i];
        drop_placeholders(draft, part);
        part->as_initials = draft->parts.count > 1 && is_familiar(draft, part);
        draft->budget += i > 0 ? ROOM_FOR_PART : 0;
    }
    reduce_words(draft, FORM_STEM, for_stemming);
    reduce_to_initials(draft);
    draft->budget += tolerance_of(draft->width);
    reduce_words(draft, FORM_DROPPED, for_dropping);
    draft->budget -= tolerance_of(draft->width);
    restore_stems(draft);
    if (draft->parts.count == 1 && draft->parts.items[0]->words.count == 1) {
        draft->parts.items[0]->words.items[0].longest_stem = draft->width;
    }
}

NameDraft draft_name(const Vocabulary *vocabulary, const char *name, size_t width) {
    NameDraft draft = {vocabulary->arena, vocabulary, .width = width, .budget = width};
    if (utf8_width(name) > width + tolerance_of(width) && strlen(name) <= LONGEST_ANALYSED) {
        draft.parts = split_name(draft.arena, name);
        cut_down(&draft);
    }
    return draft;
}

bool has_every_word(const NameDraft *draft) {
    const NamePart *part = draft->parts.count == 1 ? draft->parts.items[0] : NULL;
    return part && part->words.count > 1 && words_left(part) == part->words.count;
}

const char *draft_text(const NameDraft *draft, const char *name) {
    const char *text = spell_parts(draft->arena, draft->parts.items, draft->parts.count);
    if (draft->parts.count > 2 && utf8_width(text) > LONGEST_COMPOUND &&
        draft->width < LONGEST_COMPOUND) {
        text = text_format(draft->arena, "%s+…", spell_parts(draft->arena, draft->parts.items, 1));
    }
    return *text && utf8_width(text) + LEAST_SAVING <= utf8_width(name) ? text : name;
}

Vocabulary vocabulary_of(Arena *arena, const Names *names) {
    Vocabulary vocabulary = {arena, {.keys.arena = arena}, {.keys.arena = arena}};
    for (uint32_t id = 0; id < names->count; id++) {
        const NameParts parts = split_name(arena, names_at(names, id));
        for (size_t i = 0; i < parts.count; i++) {
            const bool is_new = tally_add(arena, &vocabulary.parts, parts.items[i]->text);
            for (size_t j = 0; is_new && j < parts.items[i]->words.count; j++) {
                tally_add(arena, &vocabulary.words, parts.items[i]->words.items[j].text);
            }
        }
    }
    return vocabulary;
}
