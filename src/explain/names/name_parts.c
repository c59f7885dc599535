#include "explain/names/name_parts.h"

#include "base/utf8.h"

#include <string.h>

typedef enum { CLASS_GAP, CLASS_SIGN, CLASS_DIGIT, CLASS_CAPITAL, CLASS_SMALL } CharacterClass;

/* In characters. */
enum { USUAL_STEM = 4 };

static const char SMALL_LETTERS[] = "abcdefghijklmnopqrstuvwxyz";

static bool is_capital(char c) {
    return c >= 'A' && c <= 'Z';
}

static bool is_small(char c) {
    return c >= 'a' && c <= 'z';
}

static CharacterClass class_at(const char *at) {
    const char *next = at;
    const uint32_t point = utf8_next(&next);
    if (is_digit(point) || ((*at == '-' || *at == '.') && is_digit((unsigned char)*next))) {
        return CLASS_DIGIT;
    }
    if (is_letter(point)) {
        return is_capital(*at) ? CLASS_CAPITAL : CLASS_SMALL;
    }
    const bool quote = point == U'‘' || point == U'’';
    return quote || is_blank(point) || is_control(point) || strchr("_,()[]{}\"':.-", *at)
               ? CLASS_GAP
               : CLASS_SIGN;
}

/* "TCPReset" breaks before the R. */
static bool starts_word(CharacterClass before, const char *at) {
    const CharacterClass here = class_at(at);
    if (here == CLASS_CAPITAL && before == CLASS_CAPITAL) {
        return is_small(at[1]);
    }
    return here == CLASS_GAP || here == CLASS_CAPITAL ||
           (here == CLASS_SIGN) != (before == CLASS_SIGN);
}

static void add_part(Arena *arena, NameParts *parts, const char *text) {
    NamePart *part = NEW(arena, NamePart, 1);
    for (const char *at = text; *at;) {
        const char *word = at;
        CharacterClass before = CLASS_GAP;
        do {
            before = class_at(at);
            utf8_next(&at);
        } while (*at && before != CLASS_GAP && !starts_word(before, at));
        if (before != CLASS_GAP) {
            PUSH(arena, part->words,
                 (NameWord){text_slice(arena, word, (size_t)(at - word)), FORM_WHOLE, USUAL_STEM});
        }
    }
    if (part->words.count > 0) {
        size_t size = strlen(text += strspn(text, " _"));
        while (text[size - 1] == ' ') {
            size--;
        }
        part->text = text_slice(arena, text, size);
        PUSH(arena, *parts, part);
    }
}

NameParts split_name(Arena *arena, const char *name) {
    NameParts parts = {0};
    const char *start = name;
    int depth = 0;
    for (const char *at = name; *at; at++) {
        depth += (*at == '(' || *at == '[') - (*at == ')' || *at == ']');
        const bool doubled = at[1] == *at || (at > name && at[-1] == *at); /* as in x++ or a && b */
        if (depth <= 0 && (doubled ? *at == '_' : strchr("&/+|;", *at) != NULL)) {
            add_part(arena, &parts, text_slice(arena, start, (size_t)(at - start)));
            start = at + 1;
        }
    }
    add_part(arena, &parts, start);
    return parts;
}

bool is_essential_word(const char *word) {
    return class_at(word) == CLASS_SIGN || is_one_of(word, "no|not|non|un|nok") ||
           (class_at(word) != CLASS_DIGIT && strpbrk(word, "0123456789"));
}

static bool is_vowel(char c) {
    return c != '\0' && strchr("aeiouyAEIOUY", c);
}

static const char *after_characters(const char *text, size_t count) {
    for (; count > 0 && *text; count--) {
        utf8_next(&text);
    }
    return text;
}

/* Ends on a consonant where it can: Conn, Del, Greet. A number at the end stays. */
static void put_stem(Buffer *out, const char *word, size_t longest) {
    const size_t letters = strcspn(word, "0123456789");
    const char *end = after_characters(word, longest);
    if (after_characters(word, longest + 1) >= word + letters) {
        put_text(out, word);
        return;
    }
    const char *shorter = after_characters(word, longest - 1);
    if (is_vowel(end[-1]) && is_vowel(shorter[-1]) && !is_vowel(*end) &&
        after_characters(word, longest + 2) < word + letters) {
        end = after_characters(word, longest + 1);
    } else if (is_vowel(end[-1])) {
        end = shorter;
    }
    put_bytes(out, word, (size_t)(end - word));
    put_text(out, word + letters);
}

static void put_initial(Buffer *out, const char *word) {
    if (is_essential_word(word) || class_at(word) == CLASS_DIGIT) {
        put_text(out, word);
    } else if (is_small(*word)) {
        put_char(out, (char)(*word - 'a' + 'A'));
    } else {
        put_bytes(out, word, (size_t)(after_characters(word, 1) - word));
    }
}

static bool is_in_capitals(const char *word) {
    return is_capital(word[0]) && !strpbrk(word, SMALL_LETTERS);
}

/* A capital shows where a word begins, and where it cannot an underscore does. */
static void put_word(Buffer *out, const char *previous, const NameWord *word) {
    const CharacterClass first = class_at(word->text);
    const bool follows = previous && class_at(previous) != CLASS_SIGN;
    if (follows &&
        ((is_in_capitals(previous) && first != CLASS_SIGN && !strpbrk(word->text, SMALL_LETTERS)) ||
         (first == CLASS_DIGIT && is_digit((unsigned char)out->data[out->size - 1])) ||
         (first == CLASS_SMALL && !is_small(*word->text)))) {
        put_char(out, '_');
    }
    const size_t start = out->size;
    if (word->form == FORM_STEM && first != CLASS_SIGN) {
        put_stem(out, word->text, word->longest_stem);
    } else {
        put_text(out, word->text);
    }
    if (follows && is_small(out->data[start])) {
        out->data[start] = (char)(out->data[start] - 'a' + 'A');
    }
}

static void put_part(Buffer *out, const NamePart *part) {
    bool whole = !part->as_initials;
    for (size_t i = 0; i < part->words.count; i++) {
        whole = whole && part->words.items[i].form == FORM_WHOLE;
    }
    if (whole && strpbrk(part->text, "([")) {
        put_text(out, part->text); /* arguments read best in their brackets */
        return;
    }
    const char *previous = NULL;
    for (size_t i = 0; i < part->words.count; i++) {
        const NameWord *word = &part->words.items[i];
        if (part->as_initials) {
            put_initial(out, word->text);
        } else if (word->form != FORM_DROPPED) {
            put_word(out, previous, word);
            previous = word->text;
        }
    }
}

const char *spell_parts(Arena *arena, NamePart *const *parts, size_t count) {
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < count; i++) {
        put_text(&out, i > 0 ? "+" : "");
        put_part(&out, parts[i]);
    }
    return buffer_text(&out);
}
