/* Every operation against plain enumeration of words. */
#include "support/reference.h"
#include "support/samples.h"

#include <string.h>

enum { ROUNDS = 120, WORD_LENGTH = 5 };

typedef bool Definition(const Automaton *a, const Automaton *b, const char *word);

static bool accepts_part(const Automaton *automaton, const char *word, size_t size) {
    char part[LONGEST_WORD] = {0};
    memcpy(part, word, size);
    return accepts(automaton, part);
}

static bool same(const Automaton *a, const Automaton *b, const char *word) {
    (void)b;
    return accepts(a, word);
}

static bool mirrored(const Automaton *a, const Automaton *b, const char *word) {
    char back[LONGEST_WORD] = {0};
    for (size_t i = 0; word[i]; i++) {
        back[strlen(word) - 1 - i] = word[i];
    }
    return same(a, b, back);
}

static bool opposite(const Automaton *a, const Automaton *b, const char *word) {
    bool known = true;
    for (const char *at = word; *at; at++) {
        known = known && names_find_bytes(&a->symbols, at, 1) != NONE;
    }
    return known && !same(a, b, word);
}

static bool either(const Automaton *a, const Automaton *b, const char *word) {
    return accepts(a, word) || accepts(b, word);
}

static bool both(const Automaton *a, const Automaton *b, const char *word) {
    return accepts(a, word) && accepts(b, word);
}

static bool only_first(const Automaton *a, const Automaton *b, const char *word) {
    return accepts(a, word) && !accepts(b, word);
}

static bool one_then_other(const Automaton *a, const Automaton *b, const char *word) {
    bool found = false;
    for (size_t cut = 0; cut <= strlen(word); cut++) {
        found = found || (accepts_part(a, word, cut) && accepts(b, word + cut));
    }
    return found;
}

static bool any_number(const Automaton *a, const Automaton *b, const char *word) {
    bool found = *word == '\0';
    for (size_t cut = 1; cut <= strlen(word); cut++) {
        found = found || (accepts_part(a, word, cut) && any_number(a, b, word + cut));
    }
    return found;
}

static bool at_least_one(const Automaton *a, const Automaton *b, const char *word) {
    return *word ? any_number(a, b, word) : accepts(a, word);
}

static const Automaton *acceptor_sample(Arena *arena, uint64_t *seed) {
    const bool two_way = random_below(seed, 6) == 0;
    return any_automaton(arena, seed, two_way ? NERODE_TWO_WAY : NERODE_DFA,
                         two_way ? NERODE_TWO_WAY : NERODE_ENFA, two_way ? 3 : 5);
}

/* Through JSON, so that what is checked is what a user gets. */
static const Automaton *result_of(Arena *arena, Request request) {
    request.options[request.options[0] ? 2 : 0] = "format";
    request.options[request.options[1] ? 3 : 1] = "json";
    return parsed(arena, rendered(arena, request, NULL).data, NULL);
}

static void check_promises(const char *command, const Automaton *result) {
    assert_true(!is_one_of(command, "determinize|minimize|complement") || result->deterministic);
    assert_true(!is_one_of(command, "complete|complement") || is_complete(result));
    assert_true(!is_one_of(command, "remove-epsilon|intersect|difference") || !result->has_epsilon);
    assert_true(!is_one_of(command, "reverse|union|star") || result->initial_count == 1);
}

TEST(each_operation_gives_its_language) {
    static const struct {
        const char *command, *option;
        Definition *definition;
        bool binary;
    } operations[] = {
        {"accessible", NULL, same, false},      {"trim", NULL, same, false},
        {"minimize", NULL, same, false},        {"minimize", "rename", same, false},
        {"determinize", NULL, same, false},     {"determinize", "all-subsets", same, false},
        {"remove-epsilon", NULL, same, false},  {"complete", NULL, same, false},
        {"complement", NULL, opposite, false},  {"reverse", NULL, mirrored, false},
        {"star", NULL, any_number, false},      {"plus", NULL, at_least_one, false},
        {"union", NULL, either, true},          {"intersect", NULL, both, true},
        {"difference", NULL, only_first, true}, {"concat", NULL, one_then_other, true},
    };
    const Strings words = all_words(arena, "ab", WORD_LENGTH);
    for (uint64_t round = 0; round < ROUNDS * COUNT_OF(operations); round++) {
        Arena *scratch = arena_child(arena);
        uint64_t seed = round;
        const size_t index = round % COUNT_OF(operations);
        const char *option = operations[index].option;
        const Automaton *a = option ? any_automaton(scratch, &seed, NERODE_DFA, NERODE_ENFA, 5)
                                    : acceptor_sample(scratch, &seed);
        const Automaton *b = operations[index].binary ? acceptor_sample(scratch, &seed) : NULL;
        const Automaton *result =
            result_of(scratch, (Request){.command = operations[index].command,
                                         .first = a,
                                         .second = b,
                                         .options = {option, option ? "true" : NULL}});
        check_promises(operations[index].command, result);
        for (size_t i = 0; i < words.count; i++) {
            if (accepts(result, words.items[i]) !=
                operations[index].definition(a, b, words.items[i])) {
                fail_msg("%s of %s is wrong on '%s'", operations[index].command,
                         outline(scratch, a), words.items[i]);
            }
        }
        arena_free(scratch);
    }
}

TEST(crossing_sequences_give_the_two_way_language) {
    const Strings words = all_words(arena, "ab", 6);
    for (uint64_t round = 0; round < 2 * (uint64_t)ROUNDS; round++) {
        const Automaton *two_way =
            any_automaton(arena, &(uint64_t){round}, NERODE_TWO_WAY, NERODE_TWO_WAY, 4);
        const Automaton *nfa = result_of(arena, (Request){.command = "one-way", .first = two_way});
        for (size_t i = 0; i < words.count; i++) {
            assert_int_equal(accepts(nfa, words.items[i]), accepts(two_way, words.items[i]));
        }
    }
}

TEST(conversions_keep_every_output_but_the_first) {
    const Strings words = all_words(arena, "ab", WORD_LENGTH);
    for (uint64_t round = 0; round < ROUNDS; round++) {
        const Automaton *given =
            any_automaton(arena, &(uint64_t){round}, NERODE_MEALY, NERODE_MOORE, 5);
        const Automaton *other = result_of(
            arena, (Request){.command = given->kind == NERODE_MEALY ? "to-moore" : "to-mealy",
                             .first = given});
        const Automaton *mealy = given->kind == NERODE_MEALY ? given : other;
        const Automaton *moore = given->kind == NERODE_MEALY ? other : given;
        assert_true(mealy->kind == NERODE_MEALY && moore->kind == NERODE_MOORE);
        for (size_t i = 0; i < words.count; i++) {
            assert_string_equal(behaviour(arena, mealy, mealy->start, words.items[i]),
                                behaviour(arena, moore, moore->start, words.items[i]) + 1);
        }
    }
}

static json_t *answer_of(Arena *arena, const char *command, const Automaton *a, const Automaton *b,
                         const char *text) {
    return json_of(arena, rendered(arena,
                                   (Request){.command = command,
                                             .first = a,
                                             .second = b,
                                             .text = text,
                                             .options = {"format", "json"}},
                                   NULL)
                              .data);
}

static const char *letters_of(Arena *arena, json_t *word) {
    Buffer letters = {.arena = arena};
    for (size_t i = 0; i < json_array_size(word); i++) {
        put_text(&letters, json_string_value(json_array_get(word, i)));
    }
    return buffer_text(&letters);
}

static bool agree(Arena *arena, const Automaton *a, const Automaton *b, const char *word) {
    if (!is_transducer(a)) {
        return accepts(a, word) == accepts(b, word);
    }
    const bool mixed = a->kind != b->kind;
    return text_equal(behaviour(arena, a, a->start, word) + (mixed && a->kind == NERODE_MOORE),
                      behaviour(arena, b, b->start, word) + (mixed && b->kind == NERODE_MOORE));
}

TEST(equiv_finds_the_first_of_the_shortest_words) {
    const Strings words = all_words(arena, "ab", 8);
    size_t equivalent = 0;
    for (uint64_t round = 0; round < 5 * (uint64_t)ROUNDS; round++) {
        Arena *scratch = arena_child(arena);
        uint64_t seed = round;
        const nerode_kind first = round % 3 == 0 ? NERODE_MEALY : NERODE_DFA;
        const nerode_kind last = round % 3 == 0 ? NERODE_MOORE : NERODE_ENFA;
        const Automaton *a = any_automaton(scratch, &seed, first, last, 3);
        const Automaton *b = round % 7 == 0
                                 ? result_of(scratch, (Request){.command = "minimize", .first = a})
                                 : any_automaton(scratch, &seed, first, last, 3);
        size_t i = 0;
        while (i < words.count && agree(scratch, a, b, words.items[i])) {
            i++;
        }
        json_t *answer = answer_of(scratch, "equiv", a, b, NULL);
        assert_string_equal(json_at(scratch, answer, "equivalent"),
                            i == words.count ? "true" : "false");
        assert_string_equal(letters_of(scratch, json_object_get(answer, "word")),
                            i == words.count ? "" : words.items[i]);
        if (i < words.count && is_acceptor(a)) {
            assert_string_equal(json_at(scratch, answer, "accepted_by"),
                                accepts(a, words.items[i]) ? "'first'" : "'second'");
        }
        equivalent += i == words.count;
        arena_free(scratch);
    }
    assert_in_range(equivalent, ROUNDS / 2, 3 * ROUNDS);
}

TEST(run_agrees_with_the_definition) {
    const Strings words = all_words(arena, "ab", 3);
    for (uint64_t round = 0; round < ROUNDS; round++) {
        const Automaton *automaton =
            any_automaton(arena, &(uint64_t){round}, NERODE_DFA, NERODE_TWO_WAY, 4);
        for (size_t i = 0; i < words.count; i++) {
            json_t *run = json_array_get(
                json_object_get(answer_of(arena, "run", automaton, NULL, words.items[i]), "runs"),
                0);
            if (!is_transducer(automaton)) {
                assert_int_equal(json_is_true(json_object_get(run, "accepted")),
                                 accepts(automaton, words.items[i]));
            } else if (automaton->accepting_count == 0) {
                assert_string_equal(
                    text_format(arena, "%s%s", letters_of(arena, json_object_get(run, "output")),
                                json_is_true(json_object_get(run, "accepted")) ? "" : "!"),
                    behaviour(arena, automaton, automaton->start, words.items[i]));
            }
        }
    }
}

static void check_classes(Arena *arena, const Automaton *automaton, const Strings *words) {
    json_t *answer = answer_of(arena, "classes", automaton, NULL, NULL);
    json_t *classes = json_object_get(answer, "classes");
    json_t *separators = json_object_get(answer, "separators");
    const size_t count = json_array_size(classes);
    assert_int_equal(json_array_size(separators), count * (count - 1) / 2);
    for (size_t i = 0; i < json_array_size(separators); i++) {
        json_t *separator = json_array_get(separators, i);
        bool accepted[2];
        for (size_t side = 0; side < 2; side++) {
            json_t *own =
                json_array_get(classes, (size_t)json_integer_value(json_array_get(
                                            json_object_get(separator, "classes"), side)));
            accepted[side] =
                accepts(automaton,
                        text_format(arena, "%s%s", letters_of(arena, json_object_get(own, "word")),
                                    letters_of(arena, json_object_get(separator, "word"))));
        }
        assert_int_not_equal(accepted[0], accepted[1]);
    }
    size_t *homes = NEW(arena, size_t, words->count);
    for (size_t i = 0; i < count; i++) {
        json_t *own = json_array_get(classes, i);
        const Automaton *members =
            result_of(arena, (Request){.command = "from-regex",
                                       .text = json_string_value(json_object_get(own, "regex"))});
        const char *shortest = letters_of(arena, json_object_get(own, "word"));
        for (size_t j = 0, seen = 0; j < words->count; j++) {
            if (accepts(members, words->items[j])) {
                assert_true(seen++ > 0 || text_equal(words->items[j], shortest));
                assert_int_equal(accepts(automaton, words->items[j]), accepts(automaton, shortest));
                homes[j]++;
            }
        }
    }
    for (size_t j = 0; j < words->count; j++) {
        assert_int_equal(homes[j], 1);
    }
}

TEST(classes_part_all_words_and_are_separated) {
    const Strings words = all_words(arena, "ab", 4);
    for (uint64_t round = 0; round < 40; round++) {
        check_classes(arena,
                      random_automaton(arena, &(uint64_t){round},
                                       (Mould){NERODE_DFA, 4, "ba", round % 2 * 25}),
                      &words);
    }
}

TEST(an_epsilon_cycle_ends) {
    const Automaton *cycle = parsed(arena, "state,a,ε\n>p,,q\nq,r,p\n*r,,\n", NULL);
    assert_string_equal(
        outline(arena, result_of(arena, (Request){.command = "remove-epsilon", .first = cycle})),
        "dfa >p q *r | p a r, q a r");
}

TEST(the_first_subset_is_a_whole_closure) {
    const Automaton *chain = parsed(arena, "state,c,ε\n>p,,q\nq,,r\n*r,r,\n", NULL);
    assert_string_equal(
        json_at(arena, answer_of(arena, "determinize", chain, NULL, NULL), "origin"),
        "{'{p,q,r}':['p','q','r'],'{r}':['r']}");
}

TEST(the_complement_covers_unused_symbols) {
    const Automaton *only_a =
        parsed(arena, "state,a\n>p,q\n*q,\n", &(ReadOptions){.alphabet = "a,b"});
    const Automaton *rest = result_of(arena, (Request){.command = "complement", .first = only_a});
    const Strings words = all_words(arena, "ab", 4);
    for (size_t i = 0; i < words.count; i++) {
        assert_int_equal(accepts(rest, words.items[i]), !text_equal(words.items[i], "a"));
    }
}

TEST(a_union_joins_alphabets_and_parts_names) {
    const Request request = {.command = "union",
                             .first = parsed(arena, "state,a\n>*s,s\n", NULL),
                             .second = parsed(arena, "state,b\n>*s,s\n", NULL)};
    assert_string_equal(outline(arena, result_of(arena, request)),
                        "enfa *s *s' >s'' | s a s, s' b s', s'' <eps> s, s'' <eps> s'");
}

TEST(a_star_differs_from_its_even_words_on_a) {
    json_t *answer = answer_of(arena, "equiv", parsed(arena, "state,a\n>*p,p\n", NULL),
                               parsed(arena, "state,a\n>*p,q\nq,p\n", NULL), NULL);
    assert_string_equal(json_at(arena, answer, ""),
                        "{'equivalent':false,'word':['a'],'accepted_by':'first',"
                        "'superset':'first'}");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_operation_gives_its_language),
        cmocka_unit_test(crossing_sequences_give_the_two_way_language),
        cmocka_unit_test(conversions_keep_every_output_but_the_first),
        cmocka_unit_test(equiv_finds_the_first_of_the_shortest_words),
        cmocka_unit_test(run_agrees_with_the_definition),
        cmocka_unit_test(classes_part_all_words_and_are_separated),
        cmocka_unit_test(an_epsilon_cycle_ends),
        cmocka_unit_test(the_first_subset_is_a_whole_closure),
        cmocka_unit_test(the_complement_covers_unused_symbols),
        cmocka_unit_test(a_union_joins_alphabets_and_parts_names),
        cmocka_unit_test(a_star_differs_from_its_even_words_on_a),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
