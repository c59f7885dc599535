/* Sentences stay true at the edges, and follow the books' conventions. */
#include "support/samples.h"

#include <string.h>

static const char NONE_ACCEPTS[] = "state,a\n>p,q\nq,p\n";
static const char ALL_ACCEPT[] = "state,a\n>*p,p\n";
static const char HAS_EMPTY_SET[] = "state,a,b\n>p,q,\n*q,,q\n'∅',q,q\n";

static const char *told(Arena *arena, const char *command, nerode_view view, const char *first,
                        const char *second) {
    const Request request = {.command = command,
                             .first = parsed(arena, first, NULL),
                             .second = second ? parsed(arena, second, NULL) : NULL,
                             .view = view,
                             .options = {"format", "text"}};
    return rendered(arena, request, NULL).data;
}

static json_t *steps_of(Arena *arena, const char *command, const Automaton *automaton,
                        const char *option, const char *value) {
    const Request request = {.command = command,
                             .first = automaton,
                             .view = NERODE_VIEW_STEPS,
                             .options = {"format", "json", option, value}};
    return json_of(arena, rendered(arena, request, NULL).data);
}

/* Each state leads to the next, and only the last accepts. */
static const char *chain(Arena *arena, unsigned count) {
    Buffer table = {.arena = arena};
    put_text(&table, "state,a\n>");
    for (unsigned i = 0; i + 1 < count; i++) {
        put_format(&table, "q%u,q%u\n", i, i + 1);
    }
    put_format(&table, "*q%u,q%u\n", count - 1, count - 1);
    return table.data;
}

TEST(no_sentence_speaks_of_moves_that_are_not_added) {
    const char *texts[] = {told(arena, "concat", NERODE_VIEW_STEPS, NONE_ACCEPTS, ALL_ACCEPT),
                           told(arena, "plus", NERODE_VIEW_STEPS, NONE_ACCEPTS, NULL)};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        assert_contains(texts[i], "so no move is added");
        assert_lacks(texts[i], "ε-move");
    }
    assert_contains(told(arena, "star", NERODE_VIEW_EXPLAIN, NONE_ACCEPTS, NULL),
                    "accepts only the empty word");
    assert_contains(told(arena, "concat", NERODE_VIEW_EXPLAIN, ALL_ACCEPT, NONE_ACCEPTS),
                    "joined by an ε-move");
}

TEST(dead_states_that_are_dropped_are_not_said_to_differ) {
    const char *text = told(arena, "minimize", NERODE_VIEW_EXPLAIN,
                            "state,a,b\n>p,q,d\n*q,,e\nd,d,\ne,e,\n", NULL);
    assert_contains(text, "States d and e cannot reach an accepting state");
    assert_contains(text, "No two of the remaining states are equivalent");
    assert_lacks(text, "No two states");
}

TEST(a_helper_state_is_never_named_like_a_real_one) {
    assert_contains(told(arena, "minimize", NERODE_VIEW_STEPS, HAS_EMPTY_SET, NULL),
                    "extra dead state ∅',");
    const char *text = told(arena, "difference", NERODE_VIEW_EXPLAIN, ALL_ACCEPT, HAS_EMPTY_SET);
    assert_contains(text, "(p,∅')");
    assert_contains(text, "In a pair, ∅' means");
}

TEST(a_figure_escapes_no_symbol_but_the_answer_does) {
    const char *table = "state,'<i>','+'\n>p,q,\n*q,,q\n";
    assert_contains(told(arena, "regex", NERODE_VIEW_EXPLAIN, table, NULL), "⟨<i>⟩⟨+⟩*");
    assert_string_equal(told(arena, "regex", NERODE_VIEW_RESULT, table, NULL), "<<i\\>>\\+*\n");
}

TEST(a_cut_list_says_how_many_more_there_are) {
    assert_contains(told(arena, "minimize", NERODE_VIEW_STEPS, chain(arena, 21), NULL),
                    "q14, q15, … and 4 more} {q20}");
    const char *merged = shell(arena, "nerode minimize '%s' --accept '' -T json",
                               scratch_file(arena, "chain.csv", chain(arena, 60)))
                             .out;
    assert_contains(merged, ",q41,…+18}");
}

TEST(the_table_of_pairs_says_why_it_stops) {
    static const char *const cases[][3] = {
        {"state,a\n>p,q\n*q,q\n", "state,a\n>r,r\n",
         "In the pair (q, r) only one of the two accepts"},
        {"state,a\n>p,p/0\n", "state,a\n>r,r/1\n", "On “a” the two outputs differ"},
        {"state,a,b\n>p,p/0,p/0\n", "state,a,b\n>r,r/0,\n",
         "Only one of the two has a move on “b”"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_contains(told(arena, "equiv", NERODE_VIEW_STEPS, cases[i][0], cases[i][1]),
                        cases[i][2]);
    }
}

TEST(a_state_becomes_accepting_in_its_own_row) {
    const char *text =
        told(arena, "remove-epsilon", NERODE_VIEW_STEPS, "state,a,ε\n>p,q,\nq,,r\n*r,,\n", NULL);
    const char *row = strstr(text, "the moves from q");
    assert_true(row && strstr(text, "*q") > row);
    assert_contains(row, "so q becomes accepting");
}

TEST(words_are_quoted_and_the_empty_word_is_not) {
    const char *text = shell(arena, "nerode run \"$C/ends-in-01.dot\" 01 '' --steps").out;
    assert_contains(text, "the word “01” is accepted");
    assert_contains(text, "the word ε is rejected");
}

TEST(an_empty_output_is_seen) {
    const char *path =
        scratch_file(arena, "m.json",
                     "{\"kind\": \"mealy\", \"initial\": [\"p\"], \"transitions\": [{\"from\": "
                     "\"p\", \"symbol\": \"a\", \"to\": \"p\", \"output\": \"\"}]}");
    assert_contains(shell(arena, "nerode run '%s' a --explain -T text", path).out,
                    "The output for “a” is ε.");
}

TEST(the_subset_table_names_its_sets_and_shows_the_closure_apart) {
    const char *text =
        told(arena, "determinize", NERODE_VIEW_STEPS, "state,a,ε\n>0,1,\n1,,2\n*2,2,\n", NULL);
    assert_contains(text, "  state  NFA states  move on a  ε-closure\n"
                          "     →A  {0}         {1}        B\n"
                          "     *B  {1,2}       {2}        C\n"
                          "     *C  {2}         {2}        C\n");
}

TEST(the_names_of_sets_avoid_those_of_the_nfa_and_stay_out_of_the_data) {
    json_t *root =
        steps_of(arena, "determinize", parsed(arena, "state,a\n>A,B\n*B,\n", NULL), NULL, NULL);
    assert_contains(json_at(arena, root, "steps.0.text"), "S1 = {A}");
    assert_string_equal(json_at(arena, root, "steps.1.found"), "['{B}']");
}

TEST(a_mealy_partition_counts_symbols_like_any_other) {
    const char *text =
        told(arena, "minimize", NERODE_VIEW_STEPS, "state,a\n>p,q/0\nq,r/0\nr,r/1\n", NULL);
    assert_contains(text, "π0 = {p, q, r}\n");
    assert_contains(text, "π1 = {p, q} {r}\n");
    assert_contains(text, "π2 = {p} {q} {r}\n");
}

TEST(a_copy_is_named_by_its_output_however_long) {
    const char *text = told(arena, "to-moore", NERODE_VIEW_RESULT,
                            "state,a,b\n>Idle,Idle/dispensing,Idle/nothing\n", NULL);
    assert_contains(text, "[Idle,dispensing]");
    assert_contains(text, "[Idle,nothing]");
}

TEST(inaccessible_states_can_be_classified_without_changing_the_result) {
    static const char *const methods[] = {"moore", "table", "hopcroft"};
    const char *plain = shell(arena, "nerode minimize \"$C/eight-states.dot\"").out;
    for (size_t i = 0; i < COUNT_OF(methods); i++) {
        const char *command = text_format(
            arena, "nerode minimize \"$C/eight-states.dot\" --keep-inaccessible --algorithm %s",
            methods[i]);
        const char *steps = shell(arena, "%s --steps -T json", command).out;
        assert_contains(steps, "[\"q3\", \"q5\"]");
        assert_contains(steps, "q3 is equivalent to q5");
        assert_string_equal(json_at(arena, json_of(arena, steps), "removed"), "['q3']");
        assert_string_equal(shell(arena, "%s", command).out, plain);
    }
    assert_int_equal(
        shell(arena,
              "nerode minimize \"$C/eight-states.dot\" --keep-inaccessible --algorithm brzozowski")
            .status,
        2);
}

TEST(sigma_is_any_symbol_of_the_alphabet) {
    assert_string_equal(
        shell(arena, "nerode from-regex 'Σ*1Σ*' --alphabet 0,1 | nerode run - 010 00").out,
        "010: accepted\n00: rejected\n");
    assert_contains(shell(arena, "nerode from-regex 'Σ*1'").err, "--alphabet");
    assert_string_equal(shell(arena, "nerode from-regex '\\Σa' | nerode regex").out, "\\Σa\n");
    assert_int_equal(shell(arena, "nerode from-regex Σ --alphabet Σ,a | nerode run - a").status, 1);
}

TEST(two_signs_of_union_get_a_warning) {
    assert_contains(shell(arena, "nerode from-regex '(a|b)+c'").err, "both | and +");
    assert_contains(shell(arena, "nerode from-regex '(a∪b)+c'").err, "--syntax sets");
    assert_string_equal(shell(arena, "nerode from-regex '(a|b)^+c|\\+'").err, "");
    assert_string_equal(shell(arena, "nerode from-regex '(a|b)+c' --syntax posix").err, "");
}

TEST(the_syntax_of_sets_is_written_drawn_and_read) {
    const char *regex = "nerode regex \"$C/elimination.dot\" --syntax sets";
    assert_contains(shell(arena, "%s", regex).out, "∪");
    assert_lacks(shell(arena, "%s --steps", regex).out, "+");
    assert_int_equal(
        shell(arena, "%s | nerode from-regex --syntax sets | nerode equiv - \"$C/elimination.dot\"",
              regex)
            .status,
        0);
    assert_string_equal(
        shell(arena, "nerode from-regex '(a ∪ b)+c' --syntax sets | nerode run - abc").out,
        "abc: accepted\n");
}

TEST(data_has_every_step_and_a_figure_has_the_first) {
    enum { STATES = 100 };
    static const struct {
        const char *command, *algorithm;
        size_t steps;
    } cases[] = {{"minimize", "moore", STATES + 1},    {"minimize", "table", STATES + 1},
                 {"minimize", "hopcroft", STATES + 1}, {"determinize", "moore", STATES + 2},
                 {"accessible", "moore", STATES + 1},  {"regex", "moore", (size_t)2 * STATES}};
    const Automaton *automaton = parsed(arena, chain(arena, STATES), NULL);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        json_t *root =
            steps_of(arena, cases[i].command, automaton, "algorithm", cases[i].algorithm);
        assert_int_equal(json_array_size(json_object_get(root, "steps")), cases[i].steps);
    }
    const char *figures = told(arena, "minimize", NERODE_VIEW_STEPS, chain(arena, STATES), NULL);
    assert_contains(figures, "π0 = ");
    assert_contains(figures, "This figure covers 2 steps");
}

TEST(data_has_every_split_of_a_round) {
    json_t *root = steps_of(
        arena, "minimize",
        parsed(arena, "state,a\n>p,q/0\nq,r/1\nr,s/2\ns,t/3\nt,u/4\nu,v/5\nv,w/6\nw,p/7\n", NULL),
        NULL, NULL);
    assert_int_equal(count_occurrences(json_at(arena, root, "steps.1.splits"), "word"), 7);
    assert_contains(json_at(arena, root, "steps.1.text"), "3 more classes split off");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_sentence_speaks_of_moves_that_are_not_added),
        cmocka_unit_test(dead_states_that_are_dropped_are_not_said_to_differ),
        cmocka_unit_test(a_helper_state_is_never_named_like_a_real_one),
        cmocka_unit_test(a_figure_escapes_no_symbol_but_the_answer_does),
        cmocka_unit_test(a_cut_list_says_how_many_more_there_are),
        cmocka_unit_test(the_table_of_pairs_says_why_it_stops),
        cmocka_unit_test(a_state_becomes_accepting_in_its_own_row),
        cmocka_unit_test(words_are_quoted_and_the_empty_word_is_not),
        cmocka_unit_test(an_empty_output_is_seen),
        cmocka_unit_test(the_subset_table_names_its_sets_and_shows_the_closure_apart),
        cmocka_unit_test(the_names_of_sets_avoid_those_of_the_nfa_and_stay_out_of_the_data),
        cmocka_unit_test(a_mealy_partition_counts_symbols_like_any_other),
        cmocka_unit_test(a_copy_is_named_by_its_output_however_long),
        cmocka_unit_test(inaccessible_states_can_be_classified_without_changing_the_result),
        cmocka_unit_test(sigma_is_any_symbol_of_the_alphabet),
        cmocka_unit_test(two_signs_of_union_get_a_warning),
        cmocka_unit_test(the_syntax_of_sets_is_written_drawn_and_read),
        cmocka_unit_test(data_has_every_step_and_a_figure_has_the_first),
        cmocka_unit_test(data_has_every_split_of_a_round),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
