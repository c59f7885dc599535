/* equiv --pair, and the inclusion of languages, against the slow reference. */
#include "support/reference.h"
#include "support/samples.h"

#include <string.h>

/* Two states that differ, in automata of these sizes and seeds, differ on a word of this length. */
enum { MOST_STATES = 4, LONGEST_NEEDED = 7 };

typedef struct {
    const Automaton *automaton;
    State states[2];
    const Automaton *from[2]; /* with each of those as the start */
    const char *word;         /* the first that tells them apart, or NULL */
    bool has_own_word[2];     /* that only this side accepts */
} Truth;

static const char *answer(Arena *arena, const Automaton *automaton, const char *word) {
    if (is_acceptor(automaton)) {
        return accepts(automaton, word) ? "*" : "";
    }
    return behaviour(arena, automaton, automaton->start, word);
}

static Truth study(Arena *arena, uint64_t seed, nerode_kind first, nerode_kind last) {
    Truth truth = {.automaton = any_automaton(arena, &seed, first, last, MOST_STATES)};
    for (size_t side = 0; side < 2; side++) {
        truth.states[side] = random_below(&seed, state_count(truth.automaton));
        Automaton *copy = automaton_copy(arena, truth.automaton);
        for (State q = 0; q < state_count(copy); q++) {
            copy->info.items[q].initial = q == truth.states[side];
        }
        automaton_finish(copy);
        truth.from[side] = copy;
    }
    Buffer letters = {.arena = arena};
    for (const char *letter = "abc"; *letter; letter++) {
        if (names_find(&truth.automaton->symbols, text_slice(arena, letter, 1)) != NONE) {
            put_char(&letters, *letter);
        }
    }
    const Strings words = all_words(arena, buffer_text(&letters), LONGEST_NEEDED);
    for (size_t i = 0; i < words.count; i++) {
        const char *of_second = answer(arena, truth.from[1], words.items[i]);
        if (!text_equal(answer(arena, truth.from[0], words.items[i]), of_second)) {
            truth.word = truth.word ? truth.word : words.items[i];
            truth.has_own_word[*of_second == '*'] = true;
        }
    }
    return truth;
}

static Request request_for(Arena *arena, const Truth *truth, nerode_view view) {
    const char *pair = text_format(arena, "%s,%s", state_name(truth->automaton, truth->states[0]),
                                   state_name(truth->automaton, truth->states[1]));
    return (Request){"equiv", truth->automaton, .view = view,
                     .options = {"pair", pair, "format", "json"}};
}

static const char *word_in(Arena *arena, json_t *found) {
    Buffer word = {.arena = arena};
    json_t *letters = json_object_get(found, "word");
    for (size_t i = 0; i < json_array_size(letters); i++) {
        put_text(&word, json_string_value(json_array_get(letters, i)));
    }
    return buffer_text(&word);
}

TEST(the_verdict_the_word_and_the_superset_are_right_in_every_view) {
    for (uint64_t seed = 0; seed < 200; seed++) {
        Arena *scratch = arena_child(arena);
        const Truth truth = study(scratch, seed, NERODE_DFA, NERODE_MOORE);
        const nerode_view view = (nerode_view)(seed % (NERODE_VIEW_STEPS + 1));
        json_t *found =
            json_of(scratch, rendered(scratch, request_for(scratch, &truth, view), NULL).data);
        assert_string_equal(json_at(scratch, found, "equivalent"), truth.word ? "false" : "true");
        assert_string_equal(word_in(scratch, found), truth.word ? truth.word : "");
        if (truth.word && is_acceptor(truth.automaton)) {
            const char *larger = truth.has_own_word[0] ? "'first'" : "'second'";
            assert_string_equal(json_at(scratch, found, "superset"),
                                truth.has_own_word[0] && truth.has_own_word[1] ? "'neither'"
                                                                               : larger);
        }
        arena_free(scratch);
    }
}

/* Follows the word along the arrows of one look, and meets all of them. The table agrees. */
static void check_run(Arena *arena, const Truth *truth, const Frame *frame, size_t side) {
    const Emphasis look = side == 0 ? EMPHASIS_ONLY_FIRST : EMPHASIS_ONLY_SECOND;
    const Diagram *diagram = frame->panels.items[0].diagram;
    const Table *table = frame->panels.items[1].table;
    bool *met = NEW(arena, bool, diagram->edges.count);
    State state = truth->states[side];
    assert_int_equal(diagram->nodes.items[state].role.emphasis, look);
    for (size_t at = 0; truth->word[at] && state != NONE; at++) {
        const char *letter = text_slice(arena, &truth->word[at], 1);
        const State next =
            next_state(truth->automaton, state, names_find(&truth->automaton->symbols, letter));
        size_t arrows = 0;
        for (size_t i = 0; i < diagram->edges.count; i++) {
            const Edge *edge = &diagram->edges.items[i];
            if (edge->from == state && edge->to == next && edge->role.emphasis == look) {
                assert_contains(rich_plain(arena, edge->label), letter);
                met[i] = true;
                arrows++;
            }
        }
        assert_int_equal(arrows, next != NONE);
        assert_true(text_starts_with(rich_plain(arena, table_cell(table, side + 1, at + 2)->text),
                                     next == NONE ? "–" : state_name(truth->automaton, next)));
        state = next;
    }
    for (size_t i = 0; i < diagram->edges.count; i++) {
        assert_int_equal(diagram->edges.items[i].role.emphasis == look, met[i]);
    }
}

static void check_colours(Arena *arena, const Truth *truth, const Diagram *diagram) {
    const Strings words = all_words(arena, "ab", MOST_STATES);
    const Node *nodes = diagram->nodes.items;
    assert_int_equal(nodes[truth->states[0]].role.group, nodes[truth->states[1]].role.group);
    for (State p = 0; p < diagram->nodes.count; p++) {
        for (State q = 0; q < p; q++) {
            assert_true(nodes[p].role.group == 0 || nodes[p].role.group != nodes[q].role.group ||
                        telling_length(arena, truth->automaton, &words, p, q) == NONE);
        }
    }
}

TEST(the_figure_has_both_runs_or_the_states_that_are_alike) {
    static const nerode_kind kinds[] = {NERODE_DFA, NERODE_MEALY, NERODE_MOORE};
    for (uint64_t seed = 0; seed < 300; seed++) {
        Arena *scratch = arena_child(arena);
        const nerode_kind kind = kinds[seed % COUNT_OF(kinds)];
        const Truth truth = study(scratch, seed, kind, kind);
        const Frame *frame =
            report_of(scratch, request_for(scratch, &truth, NERODE_VIEW_EXPLAIN))->frames.items;
        assert_int_equal(frame->panels.count, 2);
        if (truth.word) {
            check_run(scratch, &truth, frame, 0);
            check_run(scratch, &truth, frame, 1);
        } else {
            check_colours(scratch, &truth, frame->panels.items[0].diagram);
        }
        arena_free(scratch);
    }
}

static const char CHAIN[] = "δ a\n>q0 q1\nq1 q2\nq2 q3\n*q3 q3\n*lost lost\n";

TEST(the_command_line_takes_one_file_or_standard_input) {
    scratch_file(arena, "chain.txt", CHAIN);
    Outcome outcome = shell(arena, "cd $T; nerode equiv --pair q_0,q₁ < chain.txt");
    assert_int_equal(outcome.status, 1);
    assert_string_equal(outcome.out,
                        "not equivalent. The word “aa” is accepted from q1 and rejected from q0.\n"
                        "Every word accepted from q0 is accepted from q1 too.\n");
    outcome = shell(arena, "cd $T; nerode equiv chain.txt --pair lost,q3");
    assert_int_equal(outcome.status, 0);
    assert_string_equal(outcome.out, "equivalent\n");
    assert_lacks(shell(arena, "cd $T; nerode equiv chain.txt --pair q0,q1 --exercise -T svg").out,
                 "edge first");
}

TEST(what_is_no_pair_is_refused) {
    static const char *const cases[][2] = {
        {"chain.txt", "--pair S1,S2"},
        {"< chain.txt", "too few operands"},
        {"chain.txt chain.txt --pair q0,q1", "two states of one automaton, and 2 are named"},
        {"chain.txt --pair q0", "needs two states"},
        {"chain.txt --pair q0,q1,q2", "this names 3"},
        {"chain.txt --pair q0,q9", "which is not a state"},
        {"\"$C/two-way.dot\" --pair q0,q1", "two-way automaton"}};
    scratch_file(arena, "chain.txt", CHAIN);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Outcome outcome = shell(arena, "cd $T; nerode equiv %s", cases[i][0]);
        assert_int_equal(outcome.status, 2);
        assert_contains(outcome.err, cases[i][1]);
    }
}

TEST(an_inclusion_beyond_the_limit_is_not_claimed) {
    scratch_file(arena, "chain.txt", CHAIN);
    const char *command = "cd $T; nerode equiv chain.txt --pair q0,q1 --max-states 2";
    const Outcome outcome = shell(arena, "%s", command);
    assert_int_equal(outcome.status, 1);
    assert_lacks(outcome.out, "Every word");
    json_t *found = json_of(arena, shell(arena, "%s -T json", command).out);
    assert_true(json_is_null(json_object_get(found, "superset")));
}

TEST(a_pair_that_comes_back_the_other_way_round_has_one_row) {
    const Request request = {"equiv",
                             parsed(arena, "δ a b\n>p q r\nq p r\n*r r r\n", NULL),
                             .view = NERODE_VIEW_EXPLAIN,
                             {"pair", "p,q"}};
    const Table *table = report_of(arena, request)->frames.items->panels.items[1].table;
    assert_int_equal(table->rows, 1 + 1);
    assert_string_equal(rich_plain(arena, table_cell(table, 1, 1)->text), "(q, p)");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_verdict_the_word_and_the_superset_are_right_in_every_view),
        cmocka_unit_test(the_figure_has_both_runs_or_the_states_that_are_alike),
        cmocka_unit_test(the_command_line_takes_one_file_or_standard_input),
        cmocka_unit_test(what_is_no_pair_is_refused),
        cmocka_unit_test(an_inclusion_beyond_the_limit_is_not_claimed),
        cmocka_unit_test(a_pair_that_comes_back_the_other_way_round_has_one_row),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
