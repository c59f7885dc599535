/* What equiv says about random pairs of automata is true, in its figures and in its plain answer.
 */
#include "sentences/claims.h"
#include "support/reference.h"

#include <string.h>

/* Two automata that differ, of these sizes and seeds, differ on a word of this length. */
enum { MOST_STATES = 3, LONGEST_NEEDED = 7 };

static const char *const NAMES[] = {"left", "right"};

static struct {
    Arena *arena;
    const Automaton *sides[2];
    const char *difference; /* a shortest word, or NULL */
    Language language;
} truth;

static const Automaton *side_named(const char *name) {
    return truth.sides[strstr(name, NAMES[1]) != NULL];
}

static const char *answer(const Automaton *side, const char *word) {
    if (is_acceptor(side)) {
        return accepts(side, word) ? "*" : "";
    }
    return behaviour(truth.arena, side, side->start, word);
}

static bool differ_on(const char *word) {
    return !text_equal(answer(truth.sides[0], word), answer(truth.sides[1], word));
}

static void study(Arena *arena, uint64_t seed, Language language) {
    const bool mealy = seed % 5 == 0;
    truth.arena = arena;
    truth.language = language;
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        Mould mould = {mealy ? NERODE_MEALY : (nerode_kind)random_below(&seed, NERODE_ENFA + 1), 0,
                       "ab", mealy ? 0 : 20};
        mould.states = 1 + random_below(&seed, MOST_STATES);
        Automaton *side = random_automaton(arena, &seed, mould);
        while (mealy && side->accepting_count > 0) {
            side = random_automaton(arena, &seed, mould);
        }
        side->source = NAMES[i];
        truth.sides[i] = side;
    }
    const Strings words = all_words(arena, "ab", LONGEST_NEEDED);
    truth.difference = NULL;
    for (size_t i = 0; !truth.difference && i < words.count; i++) {
        truth.difference = differ_on(words.items[i]) ? words.items[i] : NULL;
    }
}

static bool are_equivalent(const char *const *said) {
    (void)said;
    return !truth.difference;
}

static bool is_a_shortest_difference(const char *const *said) {
    const char *word = word_said(said[0]);
    return truth.difference && differ_on(word) && strlen(word) == strlen(truth.difference);
}

/* The verb is read too, since its arguments could have changed places in the catalogue. */
static bool is_accepted_by_the_one_said(const char *const *said) {
    const char *phrase = phrase_text(truth.language, SAY_WORD_DIFFERS);
    const char *verb = strstr(phrase, truth.language == LANGUAGE_ES ? "acepta" : "accept");
    const char *first = strstr(phrase, "{1}");
    const char *second = strstr(phrase, "{2}");
    const char *other_verb = strstr(phrase, truth.language == LANGUAGE_ES ? "rechaza" : "reject");
    return verb && other_verb && (verb < other_verb) == (first < second) &&
           is_a_shortest_difference(said) && accepts(side_named(said[1]), word_said(said[0])) &&
           !accepts(side_named(said[2]), word_said(said[0]));
}

static bool gives(const char *name, const char *word, const char *output) {
    const char *letters = strpbrk(output, "xy");
    return letters && text_equal(text_slice(truth.arena, letters, strspn(letters, "xy")),
                                 answer(side_named(name), word));
}

static bool give_the_outputs_said(const char *const *said) {
    return is_a_shortest_difference(said) && gives(said[1], said[0], said[2]) &&
           gives(said[3], said[0], said[4]);
}

static bool contains_the_other(const char *const *said) {
    const Strings words = all_words(truth.arena, "ab", LONGEST_NEEDED);
    bool holds = side_named(said[0]) != side_named(said[1]);
    for (size_t i = 0; i < words.count; i++) {
        holds &= accepts(side_named(said[0]), words.items[i]) ||
                 !accepts(side_named(said[1]), words.items[i]);
    }
    return holds;
}

static bool each_has_a_word_of_its_own(const char *const *said) {
    const Automaton *side = side_named(said[1]);
    const char *word = word_said(said[0]);
    const Strings words = all_words(truth.arena, "ab", LONGEST_NEEDED);
    bool lacks_one = false;
    for (size_t i = 0; i < words.count; i++) {
        lacks_one |= differ_on(words.items[i]) && !accepts(side, words.items[i]);
    }
    return lacks_one && differ_on(word) && accepts(side, word);
}

static const Claim CLAIMS[] = {
    {SAY_LANGUAGE_CONTAINS, contains_the_other},
    {SAY_NEITHER_CONTAINS, each_has_a_word_of_its_own},
    {SAY_EQUIVALENT_TITLE, are_equivalent},
    {SAY_SAME_LANGUAGE, are_equivalent},
    {SAY_SAME_OUTPUTS, are_equivalent},
    {SAY_DIFFER_TITLE, is_a_shortest_difference},
    {SAY_WORD_DIFFERS, is_accepted_by_the_one_said},
    {SAY_OUTPUTS_DIFFER, give_the_outputs_said},
};

static Request request_for(nerode_view view) {
    return (Request){"equiv",
                     truth.sides[0],
                     truth.sides[1],
                     .view = view,
                     {"lang", language_tag(truth.language)}};
}

static const char *subject(void) {
    return text_format(truth.arena, "%s\nand %s", outline(truth.arena, truth.sides[0]),
                       outline(truth.arena, truth.sides[1]));
}

TEST(every_claim_about_a_comparison_is_true) {
    Examiner *examiner = examiner_new(arena, CLAIMS, COUNT_OF(CLAIMS));
    for (uint64_t round = 0; round < 400; round++) {
        Arena *scratch = arena_child(arena);
        study(scratch, round, (Language)(round % 2));
        for (nerode_view view = NERODE_VIEW_EXPLAIN; view <= NERODE_VIEW_STEPS; view++) {
            const Report *report = report_of(scratch, request_for(view));
            for (size_t i = 0; i < report->frames.count; i++) {
                examine(examiner, &report->frames.items[i], truth.language, subject());
            }
        }
        const Frame plain = {
            .title = "", .sentence = rendered(scratch, request_for(NERODE_VIEW_RESULT), NULL).data};
        examine(examiner, &plain, truth.language, subject());
        arena_free(scratch);
    }
    check_all_claims_met(examiner);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_claim_about_a_comparison_is_true)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
