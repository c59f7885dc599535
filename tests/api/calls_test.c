/* nerode.h, as a program would use it. */
#include "nerode.h"
#include "support/samples.h"

#include <string.h>

#define assert_ok(call) assert_int_equal((call), NERODE_OK)

/* Accepts a and b, in two states that are equivalent. */
static nerode_automaton *forked(nerode_context *context) {
    nerode_builder *builder = NULL;
    nerode_automaton *automaton = NULL;
    assert_ok(nerode_builder_new(context, NERODE_DFA, &builder));
    assert_ok(nerode_builder_add_state(context, builder, "p", NERODE_INITIAL, NULL));
    assert_ok(nerode_builder_add_transition(context, builder, "p", "a", "q", NULL));
    assert_ok(nerode_builder_add_transition(context, builder, "p", "b", "r", NULL));
    assert_ok(nerode_builder_add_state(context, builder, "q", NERODE_ACCEPTING, NULL));
    assert_ok(nerode_builder_add_state(context, builder, "r", NERODE_ACCEPTING, NULL));
    assert_ok(nerode_builder_add_symbol(context, builder, "unused"));
    assert_ok(nerode_builder_finish(context, builder, &automaton));
    nerode_builder_free(builder);
    return automaton;
}

static nerode_result *applied(nerode_context *context, const char *command,
                              const nerode_automaton *automaton) {
    nerode_result *result = NULL;
    assert_ok(nerode_apply(context, command, &automaton, 1, NULL, 0, &result));
    return result;
}

TEST(what_is_built_can_be_inspected) {
    nerode_automaton *automaton = forked(new_context(arena));
    assert_int_equal(nerode_automaton_kind(automaton), NERODE_DFA);
    assert_int_equal(nerode_state_count(automaton), 3);
    assert_string_equal(nerode_state_name(automaton, 2), "r");
    assert_true(nerode_state_is_initial(automaton, 0) && !nerode_state_is_accepting(automaton, 0));
    assert_int_equal(nerode_symbol_count(automaton), 3);
    assert_int_equal(nerode_transition_count(automaton), 2);
    assert_int_equal(nerode_transition_from(automaton, 1), 0);
    assert_string_equal(nerode_symbol_name(automaton, nerode_transition_symbol(automaton, 1)), "b");
    assert_int_equal(nerode_transition_to(automaton, 1), 2);
    assert_null(nerode_transition_output(automaton, 1));
    assert_null(nerode_state_output(automaton, 0));
    assert_null(nerode_state_name(automaton, 3));
    assert_int_equal(nerode_transition_to(automaton, 2), NERODE_NONE);
    nerode_automaton_free(automaton);
}

TEST(a_result_outlives_its_input_and_its_context) {
    nerode_context *first = NULL;
    assert_ok(nerode_context_new(&first));
    nerode_automaton *automaton = forked(first);
    nerode_result *minimal = applied(first, "minimize", automaton);
    nerode_automaton_free(automaton);
    nerode_context_free(first);
    assert_int_equal(nerode_class_count(minimal), 2);
    assert_int_equal(nerode_class_size(minimal, 1), 2);
    assert_string_equal(nerode_class_member(minimal, 1, 1), "r");
    assert_null(nerode_class_member(minimal, 1, 2));

    nerode_context *second = new_context(arena);
    nerode_result *expression = applied(second, "regex", nerode_result_automaton(minimal));
    nerode_result_free(minimal);
    assert_string_equal(nerode_result_answer(expression), "a+b");
    assert_null(nerode_result_automaton(expression));
    char *svg = NULL;
    size_t size = 0;
    assert_ok(nerode_set(second, "format", "svg"));
    assert_ok(nerode_render(second, expression, NERODE_VIEW_STEPS, &svg, &size));
    assert_true(size == strlen(svg) && text_ends_with(svg, "</svg>\n"));
    nerode_bytes_free(svg);
    nerode_result_free(expression);
}

TEST(each_failure_has_its_status_and_leaves_nothing) {
    nerode_context *context = new_context(arena);
    nerode_automaton *automaton = NULL;
    nerode_result *result = NULL;
    assert_int_equal(nerode_set(context, "them", "dark"), NERODE_ERROR_USAGE);
    assert_contains(nerode_error(context), "--theme");
    assert_int_equal(nerode_read_file(context, scratch_path(arena, "absent"), &automaton),
                     NERODE_ERROR_IO);
    assert_int_equal(nerode_read_memory(context, "digraph {", 9, "mine", &automaton),
                     NERODE_ERROR_INPUT);
    assert_true(text_starts_with(nerode_error(context), "mine:1: error: "));
    assert_null(automaton);
    assert_int_equal(nerode_apply(context, "minimize", NULL, 1, NULL, 0, &result),
                     NERODE_ERROR_USAGE);
    assert_int_equal(nerode_apply_to_files(context, "reverse",
                                           (const char *[]){"tests/course/mealy.dot"}, 1, NULL, 0,
                                           &result),
                     NERODE_ERROR_OPERATION);
    assert_null(result);
    assert_ok(nerode_set(context, "max-states", "1"));
    assert_string_equal(nerode_error(context), "");
    assert_int_equal(nerode_apply_to_files(context, "determinize",
                                           (const char *[]){"tests/course/epsilon.dot"}, 1, NULL, 0,
                                           &result),
                     NERODE_ERROR_LIMIT);
    nerode_result_free(NULL);
    nerode_automaton_free(NULL);
    nerode_builder_free(NULL);
    nerode_bytes_free(NULL);
    nerode_context_free(NULL);
}

TEST(a_builder_holds_to_its_kind) {
    nerode_context *context = new_context(arena);
    nerode_builder *builder = NULL;
    nerode_automaton *automaton = NULL;
    assert_ok(nerode_builder_new(context, NERODE_DFA, &builder));
    assert_ok(nerode_builder_add_transition(context, builder, "p", "a", "p", NULL));
    assert_int_not_equal(nerode_builder_finish(context, builder, &automaton), NERODE_OK);
    assert_contains(nerode_error(context), "NERODE_INITIAL");
    assert_int_not_equal(nerode_builder_add_transition(context, builder, "p", "b", "p", "out"),
                         NERODE_OK);
    assert_ok(nerode_builder_add_state(context, builder, "p", NERODE_INITIAL, NULL));
    assert_ok(nerode_builder_add_transition(context, builder, "p", "a", "q", NULL));
    assert_int_not_equal(nerode_builder_finish(context, builder, &automaton), NERODE_OK);
    assert_contains(nerode_error(context), "'a'");
    nerode_builder_free(builder);
}

static void count_warning(nerode_message_kind kind, const char *text, void *count) {
    *(int *)count += kind == NERODE_MESSAGE_WARNING && strstr(text, "--start");
}

TEST(warnings_go_to_the_handler) {
    static const char text[] = "digraph { q0 -> q1 [label=a] }";
    nerode_context *context = new_context(arena);
    nerode_automaton *automaton = NULL;
    int warnings = 0;
    nerode_on_message(context, count_warning, &warnings);
    assert_ok(nerode_read_memory(context, text, strlen(text), NULL, &automaton));
    assert_int_equal(warnings, 1);
    nerode_automaton_free(automaton);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_is_built_can_be_inspected),
        cmocka_unit_test(a_result_outlives_its_input_and_its_context),
        cmocka_unit_test(each_failure_has_its_status_and_leaves_nothing),
        cmocka_unit_test(a_builder_holds_to_its_kind),
        cmocka_unit_test(warnings_go_to_the_handler),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
