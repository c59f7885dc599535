/* The catalogues of titles and sentences. */
#include "explain/phrases.h"
#include "support/fixture.h"

#include <string.h>

static const char *const KEYS[] = {
#define PHRASE(key, text) #key,
#include "explain/phrases/en.def"
#undef PHRASE
};

/* A bit for each argument whose text is shown. */
static unsigned arguments_shown(const char *key, const char *text) {
    unsigned shown = 0;
    for (const char *at = strpbrk(text, "{`"); at; at = strpbrk(at + 1, "{`")) {
        const char *end = strchr(at + 1, *at == '{' ? '}' : '`');
        const bool chooses =
            *at == '{' && end && at[1] && at[2] == ':' && memchr(at, '|', (size_t)(end - at));
        if (!end || (*at == '{' && (at[1] < '0' || at[1] > '9' || (end != at + 2 && !chooses)))) {
            fail_msg("%s is malformed: %s", key, text);
        }
        shown |= *at == '{' && !chooses ? 1U << (at[1] - '0') : 0;
        at = end;
    }
    return shown;
}

TEST(each_language_has_every_phrase_with_the_same_arguments) {
    (void)arena;
    for (Phrase phrase = 0; phrase < PHRASE_COUNT; phrase++) {
        const char *english = phrase_text(LANGUAGE_EN, phrase);
        const char *spanish = phrase_text(LANGUAGE_ES, phrase);
        if (!spanish ||
            arguments_shown(KEYS[phrase], spanish) != arguments_shown(KEYS[phrase], english)) {
            fail_msg("%s is missing in Spanish, or shows other arguments", KEYS[phrase]);
        }
    }
}

/* The kinds are reached by adding to the first of them. */
TEST(every_phrase_is_used) {
    const char *words =
        shell(arena, "echo; find src -name '*.c' -exec cat src/explain/commands.def {} + | "
                     "grep -oE '[A-Z_]{2,}' | sed 's/^SAY_//' | sort -u")
            .out;
    for (Phrase phrase = 0; phrase < PHRASE_COUNT; phrase++) {
        if (!text_starts_with(KEYS[phrase], "KIND_") &&
            !strstr(words, text_format(arena, "\n%s\n", KEYS[phrase]))) {
            fail_msg("%s is not used", KEYS[phrase]);
        }
    }
}

/* A clue finds its phrase by its number. */
TEST(the_clues_and_their_phrases_are_in_one_order) {
    const char *clues = shell(arena, "grep -oE 'CLUE_[A-Z_]+,' src/model/evidence.h").out;
    assert_true(text_starts_with(clues, "CLUE_DOT,"));
    assert_string_equal(
        clues, shell(arena, "grep -oE 'CLUE_[A-Z_]+,' src/explain/phrases/en/reading.def").out);
}

TEST(spanish_has_the_terms_of_the_field) {
    const char *text = shell(arena, "nerode minimize \"$C/eight-states.dot\" --steps --lang es; "
                                    "nerode info \"$C/even-even.dot\" --lang es")
                           .out;
    assert_contains(text, "Paso 1 de 6");
    assert_contains(text, "inaccesible");
    assert_contains(text, "AFD");
    assert_lacks(text, " the ");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_language_has_every_phrase_with_the_same_arguments),
        cmocka_unit_test(every_phrase_is_used),
        cmocka_unit_test(the_clues_and_their_phrases_are_in_one_order),
        cmocka_unit_test(spanish_has_the_terms_of_the_field),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
