/* Our TikZ and Mermaid read back whole, and an edit to them is never overridden. */
#include "read/read.h"
#include "support/odd_names.h"
#include "support/samples.h"

#include <stdlib.h>
#include <string.h>

static const char *written(Arena *arena, const Automaton *automaton, const char *format) {
    const Request request = {.command = "draw", .first = automaton, .options = {"format", format}};
    return rendered(arena, request, NULL).data;
}

static int compare_texts(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

/* All of it, whatever the order of its outputs and moves. */
static const char *summary(Arena *arena, const Automaton *automaton) {
    const char *whole = outline(arena, automaton);
    Buffer text = {.arena = arena};
    Strings moves = {0};
    put_bytes(&text, whole, strcspn(whole, " "));
    for (State q = 0; q < state_count(automaton); q++) {
        const StateInfo info = automaton->info.items[q];
        put_format(&text, " [%d%d %s/%s]", info.initial, info.accepting, state_name(automaton, q),
                   automaton->kind == NERODE_MOORE ? output_name(automaton, info.output) : "");
    }
    for (Symbol symbol = 0; symbol < automaton->symbols.count; symbol++) {
        put_format(&text, " <%s>", symbol_name(automaton, symbol));
    }
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        const Transition move = automaton->transitions.items[i];
        PUSH(arena, moves,
             text_format(arena, " (%u %u %u %s)", move.from, move.symbol, move.to,
                         has_move_outputs(automaton) ? output_name(automaton, move.output) : ""));
    }
    if (moves.count > 0) {
        qsort(moves.items, moves.count, sizeof *moves.items, compare_texts);
    }
    for (size_t i = 0; i < moves.count; i++) {
        put_text(&text, moves.items[i]);
    }
    return text.data;
}

static void check_round_trip(Arena *parent, const Automaton *automaton, const char *format) {
    Arena *arena = arena_child(parent);
    const char *text = written(arena, automaton, format);
    const char *back = summary(arena, parsed(arena, text, NULL));
    if (!text_equal(back, summary(arena, automaton))) {
        fail_msg("%s\n%s\n%s", summary(arena, automaton), back, text);
    }
    arena_free(arena);
}

TEST(each_odd_name_survives_in_each_place) {
    static const nerode_kind kinds[] = {NERODE_DFA, NERODE_MEALY, NERODE_MOORE};
    for (size_t name = 0; odd_name(name); name++) {
        for (size_t kind = 0; kind < COUNT_OF(kinds); kind++) {
            const Automaton *automaton = automaton_around(arena, kinds[kind], odd_name(name));
            check_round_trip(arena, automaton, "mermaid");
            check_round_trip(arena, automaton, "tikz");
        }
    }
    assert_string_equal(messages_so_far(), "");
}

TEST(automata_of_every_kind_survive) {
    for (uint64_t round = 0; round < 400; round++) {
        const Automaton *automaton = odd_automaton(arena, &(uint64_t){round});
        check_round_trip(arena, automaton, "mermaid");
        if (round % 16 == 0) {
            check_round_trip(arena, automaton, round % 32 == 0 ? "tikz" : "tex");
        }
    }
    assert_string_equal(messages_so_far(), "");
}

static const char *edited(Arena *arena, const char *text, const char *old, const char *new) {
    const char *at = strstr(text, old);
    assert_non_null(at);
    return text_format(arena, "%.*s%s%s", (int)(at - text), text, new, at + strlen(old));
}

static const char SAMPLE[] = "digraph { alphabet=\"b, a, z\"; q_0 [root=true]; r [peripheries=2];"
                             "q_0 -> r [label=a]; q_0 -> q_0 [label=b] }";

TEST(only_what_tex_cannot_spell_gets_a_comment) {
    const char *tikz = written(arena, parsed(arena, SAMPLE, NULL), "tikz");
    assert_int_equal(count_occurrences(tikz, "nerode reads"), 1);
    assert_contains(tikz, "{$q_{0}$}; % nerode reads {$q_{0}$} as q_0\n");
    assert_contains(tikz, "% nerode=1 kind=dfa alphabet=b, a, z\n  % nerode unused: z\n");
}

TEST(an_edit_of_tikz_beats_every_comment) {
    const char *tikz = written(arena, parsed(arena, SAMPLE, NULL), "tikz");
    assert_string_equal(summary(arena, parsed(arena, edited(arena, tikz, "$q_{0}$", "$s$"), NULL)),
                        "dfa [10 s/] [01 r/] <b> <a> <z> (0 0 0 ) (0 1 1 )");
    assert_string_equal(summary(arena, parsed(arena, edited(arena, tikz, "$a$", "$c$"), NULL)),
                        "dfa [10 q_0/] [01 r/] <b> <z> <c> (0 0 0 ) (0 2 1 )");
    assert_int_equal(parsed(arena, edited(arena, tikz, "$a$", "$b$"), NULL)->kind, NERODE_NFA);
    const char *mealy = edited(arena, edited(arena, tikz, "$a$", "$a/0$"), "$b$", "$b/1$");
    assert_int_equal(parsed(arena, mealy, NULL)->kind, NERODE_MEALY);
    assert_string_equal(messages_so_far(), "");
}

TEST(an_edit_of_mermaid_beats_its_comment) {
    const char *mermaid = written(arena, parsed(arena, SAMPLE, NULL), "mermaid");
    assert_string_equal(
        summary(arena, parsed(arena, edited(arena, mermaid, "\"a\"", "\"b, c\""), NULL)),
        "nfa [10 q_0/] [01 r/] <b> <z> <c> (0 0 0 ) (0 0 1 ) (0 2 1 )");
    assert_contains(
        refusal(arena, edited(arena, mermaid, "nerode=1", "nerode=2"), strlen(mermaid), NULL),
        "upgrade nerode");
}

TEST(a_picture_that_is_read_back_keeps_its_places) {
    const Automaton *placed = parsed(
        arena, "digraph { place=\"p . / r q\"; p [root=true]; p -> q [label=a]; q -> r [label=b] }",
        NULL);
    const Automaton *back = parsed(arena, written(arena, placed, "tikz"), NULL);
    const StateHint *at = back->hints->states;
    const State r = names_find(&back->states, "r");
    const State q = names_find(&back->states, "q");
    assert_float_equal(at[0].position.x, at[r].position.x, 1);
    assert_float_equal(at[q].position.y, at[r].position.y, 1);
    assert_true(at[q].position.x > at[r].position.x + 20 &&
                at[r].position.y > at[0].position.y + 20);
}

/* Release 1.0.0 wrote no comments, and set the label of a long way round as a node of its own. */
TEST(the_tikz_of_the_first_release_reads) {
    static const char *const names[] = {"moore", "wrapped", "detours"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const Outcome outcome = shell(
            arena,
            "nerode equiv --strict tests/stored/version-1-%s.tikz tests/stored/version-1-%s.json",
            names[i], names[i]);
        assert_string_equal(outcome.err, "");
        assert_int_equal(outcome.status, 0);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_odd_name_survives_in_each_place),
        cmocka_unit_test(automata_of_every_kind_survive),
        cmocka_unit_test(only_what_tex_cannot_spell_gets_a_comment),
        cmocka_unit_test(an_edit_of_tikz_beats_every_comment),
        cmocka_unit_test(an_edit_of_mermaid_beats_its_comment),
        cmocka_unit_test(a_picture_that_is_read_back_keeps_its_places),
        cmocka_unit_test(the_tikz_of_the_first_release_reads),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
