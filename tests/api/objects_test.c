/* nerode.h: unsetting options, copies, NULL arguments, and the findings of run and equiv. */
#include "nerode.h"
#include "support/samples.h"

#include <string.h>

#define assert_ok(call) assert_int_equal((call), NERODE_OK)

static void free_result(void *result) {
    nerode_result_free(result);
}

/* Both lists end in NULL. The result is freed with the arena. */
static const nerode_result *applied(Arena *arena, const char *command, const char *const *paths,
                                    const char *const *texts) {
    size_t path_count = 0;
    size_t text_count = 0;
    while (paths[path_count]) {
        path_count++;
    }
    while (texts && texts[text_count]) {
        text_count++;
    }
    nerode_result *result = NULL;
    assert_ok(nerode_apply_to_files(new_context(arena), command, paths, path_count, texts,
                                    text_count, &result));
    arena_defer(arena, free_result, result);
    return result;
}

#define ALL(...) ((const char *const[]){__VA_ARGS__, NULL})

static const char *shown(Arena *arena, nerode_context *context, const char *command,
                         const nerode_automaton *automaton) {
    nerode_result *result = NULL;
    char *bytes = NULL;
    assert_ok(nerode_apply(context, command, &automaton, 1, NULL, 0, &result));
    assert_ok(nerode_render(context, result, NERODE_VIEW_RESULT, &bytes, NULL));
    const char *text = text_copy(arena, bytes);
    nerode_bytes_free(bytes);
    nerode_result_free(result);
    return text;
}

static const char *spaced(Arena *arena, nerode_names list) {
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < list.count; i++) {
        put_format(&text, "%s%s", i > 0 ? " " : "", list.names[i]);
    }
    return buffer_text(&text);
}

TEST(unsetting_restores_the_default) {
    nerode_context *context = new_context(arena);
    const nerode_automaton *nfa =
        nerode_result_automaton(applied(arena, "draw", ALL("tests/course/epsilon.dot"), NULL));
    const char *plain = shown(arena, context, "determinize", nfa);
    static const char *const settings[][2] = {
        {"format", "json"}, {"max-states", "1"}, {"rename", NULL}, {"order", "p"}};
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        assert_ok(nerode_set(context, settings[i][0], settings[i][1]));
    }
    assert_ok(nerode_unset(context, "max-states"));
    assert_contains(shown(arena, context, "determinize", nfa), "\"initial\": [\"q0\"]");
    for (size_t i = 0; nerode_option_at(i); i++) {
        assert_ok(nerode_unset(context, nerode_option_at(i)->name));
    }
    assert_string_equal(shown(arena, context, "determinize", nfa), plain);
    assert_ok(nerode_check_options(context, "determinize", NERODE_VIEW_RESULT, NULL));
    assert_int_equal(nerode_unset(context, "them"), NERODE_ERROR_USAGE);
    assert_contains(nerode_error(context), "--theme");
}

TEST(a_value_that_is_refused_leaves_the_one_before) {
    nerode_context *context = new_context(arena);
    assert_ok(nerode_set(context, "max-states", "1"));
    assert_int_equal(nerode_set(context, "max-states", "many"), NERODE_ERROR_USAGE);
    nerode_result *result = NULL;
    assert_int_equal(nerode_apply_to_files(context, "determinize", ALL("tests/course/epsilon.dot"),
                                           1, NULL, 0, &result),
                     NERODE_ERROR_LIMIT);
}

TEST(what_is_no_option_of_a_context_says_what_to_do_instead) {
    static const char *const cases[][2] = {{"steps", "pass NERODE_VIEW_STEPS to nerode_render()"},
                                           {"explain", "NERODE_VIEW_EXPLAIN"},
                                           {"output", "nerode_render_file()"},
                                           {"--theme", "the option's name is 'theme'"}};
    nerode_context *context = new_context(arena);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_int_equal(nerode_set(context, cases[i][0], NULL), NERODE_ERROR_USAGE);
        assert_contains(nerode_error(context), cases[i][1]);
    }
    assert_contains(shell(arena, "nerode draw --stepz").err, "did you mean '--steps'");
}

TEST(a_copy_is_the_same_in_every_way_and_needs_nothing_else) {
    const char *hinted = scratch_file(
        arena, "hinted.dot",
        "digraph { s [shape=point]; s -> p; p [pos=\"0,0!\"]; q [pos=\"0,-200!\", highlight=true];"
        " p -> q [label=\"a, λ\", bend=40]; q -> q [label=other] }");
    const char *const paths[] = {hinted, "tests/course/moore.dot", "tests/course/two-way.dot",
                                 "tests/stored/version-1.json"};
    nerode_context *context = new_context(arena);
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        nerode_context *reader = NULL;
        nerode_automaton *original = NULL;
        nerode_automaton *copy = NULL;
        assert_ok(nerode_context_new(&reader));
        assert_ok(nerode_read_file(reader, paths[i], &original));
        assert_ok(nerode_unset(context, "format"));
        const char *info = shown(arena, context, "info", original);
        assert_ok(nerode_set(context, "format", "svg"));
        const char *picture = shown(arena, context, "draw", original);
        assert_ok(nerode_automaton_copy(reader, original, &copy));
        nerode_automaton_free(original);
        nerode_context_free(reader);
        assert_string_equal(shown(arena, context, "draw", copy), picture);
        assert_ok(nerode_unset(context, "format"));
        assert_string_equal(shown(arena, context, "info", copy), info);
        nerode_automaton_free(copy);
    }
}

/* An allocation in an input's arena would ask its context, which is cancelled, and not the call's.
 */
TEST(no_command_touches_the_context_that_read_its_input) {
    nerode_context *reader = new_context(arena);
    nerode_context *context = new_context(arena);
    nerode_automaton *input = NULL;
    assert_ok(nerode_read_file(reader, "tests/course/ends-in-abb.dot", &input));
    nerode_cancel(reader);
    for (size_t i = 0; nerode_command_at(i); i++) {
        const nerode_command_info *command = nerode_command_at(i);
        nerode_result *result = NULL;
        char *bytes = NULL;
        nerode_apply(context, command->name, (const nerode_automaton *[]){input, input},
                     command->min_automata, ALL("ab"), command->min_texts, &result);
        if (result) {
            assert_ok(nerode_render(context, result, NERODE_VIEW_STEPS, &bytes, NULL));
        }
        nerode_bytes_free(bytes);
        nerode_result_free(result);
    }
    assert_string_equal(nerode_error(reader), "");
    nerode_automaton_free(input);
}

TEST(a_null_out_parameter_is_a_usage_error) {
    nerode_context *context = new_context(arena);
    const char *path = "tests/course/mealy.dot";
    const nerode_result *result = applied(arena, "draw", ALL(path), NULL);
    const nerode_automaton *automaton = nerode_result_automaton(result);
    nerode_builder *builder = NULL;
    assert_ok(nerode_builder_new(context, NERODE_DFA, &builder));
    assert_ok(nerode_builder_add_state(context, builder, "p", NERODE_INITIAL, NULL));
    const nerode_status statuses[] = {
        nerode_context_new(NULL),
        nerode_read_file(context, path, NULL),
        nerode_read_memory(context, "state,a\n>p,p\n", strlen("state,a\n>p,p\n"), NULL, NULL),
        nerode_automaton_copy(context, automaton, NULL),
        nerode_builder_new(context, NERODE_DFA, NULL),
        nerode_builder_finish(context, builder, NULL),
        nerode_apply(context, "draw", &automaton, 1, NULL, 0, NULL),
        nerode_apply_to_files(context, "draw", &path, 1, NULL, 0, NULL),
        nerode_command_find(context, "draw", NULL),
        nerode_read_file(NULL, path, NULL),
        nerode_unset(context, NULL)};
    for (size_t i = 0; i < COUNT_OF(statuses); i++) {
        assert_int_equal(statuses[i], NERODE_ERROR_USAGE);
    }
    size_t size = 1;
    assert_int_equal(nerode_render(context, result, NERODE_VIEW_RESULT, NULL, &size),
                     NERODE_ERROR_USAGE);
    assert_int_equal(size, 0);
    assert_contains(nerode_error(context), "`bytes` is NULL");
    nerode_on_message(NULL, NULL, NULL);
    nerode_builder_free(builder);
}

TEST(each_run_has_its_word_verdict_states_and_output) {
    const char *nfa = scratch_file(arena, "nfa.csv", "state,go,stop\n>p,\"{p,q}\",\n*q,,\n");
    const nerode_result *result = applied(arena, "run", ALL(nfa), ALL("go go", "go stop", ""));
    const nerode_run_info *run = nerode_run_at(result, 0);
    assert_string_equal(spaced(arena, run->word), "go go");
    assert_string_equal(spaced(arena, run->states), "p q");
    assert_true(run->accepted && run->end == NERODE_RUN_FINISHED && run->output.count == 0);
    run = nerode_run_at(result, 1);
    assert_true(!run->accepted && run->end == NERODE_RUN_STUCK);
    run = nerode_run_at(result, 2);
    assert_true(!run->accepted && run->end == NERODE_RUN_FINISHED && run->word.count == 0);
    assert_null(nerode_run_at(result, 3));
    assert_null(nerode_comparison_at(result, 0));

    const char *moore = scratch_file(arena, "moore.csv", "state,a,output\n>p,q,even\nq,p,odd\n");
    run = nerode_run_at(applied(arena, "run", ALL(moore), ALL("aa")), 0);
    assert_string_equal(spaced(arena, run->output), "even odd even");

    const char *two_way = scratch_file(
        arena, "two-way.dot",
        "digraph { kind=\"2dfa\"; start=p; p -> p [label=\"a/R\"]; p -> p [label=\"b/L\"] }");
    result = applied(arena, "run", ALL(two_way), ALL("b", "ab"));
    assert_int_equal(nerode_run_at(result, 0)->end, NERODE_RUN_FELL_OFF);
    assert_int_equal(nerode_run_at(result, 1)->end, NERODE_RUN_LOOPS);
}

TEST(each_comparison_has_its_word_and_what_either_side_makes_of_it) {
    const char *even = scratch_file(arena, "even.csv", "state,a\n>*p,q\nq,p\n");
    const char *none = scratch_file(arena, "none.csv", "state,a\n>*p,\n");
    const char *all = scratch_file(arena, "all.csv", "state,a\n>*p,p\n");
    const nerode_result *result =
        applied(arena, "equiv", ALL(even, even, none, scratch_path(arena, "absent"), all), NULL);
    const nerode_comparison_info *found = nerode_comparison_at(result, 0);
    assert_true(found->equivalent && !found->error && found->word.count == 0);
    found = nerode_comparison_at(result, 1);
    assert_string_equal(spaced(arena, found->word), "a a");
    assert_true(!found->equivalent && found->accepts[0] && !found->accepts[1]);
    found = nerode_comparison_at(result, 2);
    assert_true(!found->equivalent && strstr(found->error, "absent"));
    found = nerode_comparison_at(result, 3);
    assert_true(found->word.count == 1 && !found->accepts[0] && found->accepts[1]);
    assert_null(nerode_comparison_at(result, 4));

    const char *steady = scratch_file(arena, "steady.csv", "state,a\n>p,p/0\n");
    const char *late = scratch_file(arena, "late.csv", "state,a\n>p,q/0\nq,q/1\n");
    result = applied(arena, "equiv", ALL(steady, late), NULL);
    found = nerode_comparison_at(result, 0);
    assert_string_equal(spaced(arena, found->outputs[0]), "0 0");
    assert_string_equal(spaced(arena, found->outputs[1]), "0 1");
    assert_null(nerode_comparison_at(result, 1));
    assert_null(nerode_run_at(result, 0));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(unsetting_restores_the_default),
        cmocka_unit_test(a_value_that_is_refused_leaves_the_one_before),
        cmocka_unit_test(what_is_no_option_of_a_context_says_what_to_do_instead),
        cmocka_unit_test(a_copy_is_the_same_in_every_way_and_needs_nothing_else),
        cmocka_unit_test(no_command_touches_the_context_that_read_its_input),
        cmocka_unit_test(a_null_out_parameter_is_a_usage_error),
        cmocka_unit_test(each_run_has_its_word_verdict_states_and_output),
        cmocka_unit_test(each_comparison_has_its_word_and_what_either_side_makes_of_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
