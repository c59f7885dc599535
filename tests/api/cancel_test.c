/* nerode_cancel(), from another thread, a signal handler and the message handler. */
#include "nerode.h"
#include "support/samples.h"

#include <pthread.h>
#include <signal.h>
#include <sys/time.h>
#include <time.h>

#define assert_ok(call) assert_int_equal((call), NERODE_OK)
#define assert_cancelled(call) assert_int_equal((call), NERODE_ERROR_CANCELLED)

static nerode_context *context;

static void cancel_on_signal(int signal_number) {
    (void)signal_number;
    nerode_cancel(context); /* NOLINT(bugprone-signal-handler): nerode.h allows it */
}

/* Processor time, so that on a busy machine too the signal comes in the middle of the work. */
static void cancel_after_milliseconds(int milliseconds) {
    sigaction(SIGPROF, &(struct sigaction){.sa_handler = cancel_on_signal}, NULL);
    setitimer(ITIMER_PROF, &(struct itimerval){.it_value = {.tv_usec = 1000L * milliseconds}},
              NULL);
}

/* The 41st symbol from the end is an a: the subsets run into a limit, after seconds. */
static const char *explosive_file(Arena *arena) {
    enum { DISTANCE = 40 };
    Buffer table = {.arena = arena};
    put_text(&table, "state,a,b\n>p,\"{p,q0}\",p\n");
    for (int i = 0; i < DISTANCE; i++) {
        put_format(&table, "q%d,q%d,q%d\n", i, i + 1, i + 1);
    }
    put_format(&table, "*q%d,,\n", DISTANCE);
    return scratch_file(arena, "explosive.csv", table.data);
}

static void *cancel_soon(void *unused) {
    nanosleep(&(struct timespec){.tv_nsec = 10000000}, NULL);
    nerode_cancel(context);
    return unused;
}

TEST(another_thread_stops_a_construction) {
    context = new_context(arena);
    const char *path = explosive_file(arena);
    nerode_result *result = NULL;
    pthread_t thread;
    assert_int_equal(pthread_create(&thread, NULL, cancel_soon, NULL), 0);
    assert_cancelled(nerode_apply_to_files(context, "determinize", &path, 1, NULL, 0, &result));
    pthread_join(thread, NULL);
    assert_null(result);
    assert_string_equal(nerode_error(context), "error: the work was cancelled");
}

TEST(it_holds_until_the_host_resumes) {
    context = new_context(arena);
    nerode_automaton *automaton = NULL;
    nerode_cancel(context);
    assert_cancelled(nerode_read_file(context, "tests/course/mealy.dot", &automaton));
    assert_cancelled(nerode_set(context, "theme", "dark"));
    nerode_resume(context);
    assert_ok(nerode_read_file(context, "tests/course/mealy.dot", &automaton));
    nerode_automaton_free(automaton);
    nerode_cancel(NULL);
    nerode_resume(NULL);
}

TEST(marking_does_not_take_it_for_one_bad_answer) {
    context = new_context(arena);
    const char *paths[] = {"tests/course/ends-in-abb.dot", "tests/course/ends-in-abb.dot",
                           explosive_file(arena)};
    nerode_result *result = NULL;
    cancel_after_milliseconds(20);
    assert_cancelled(nerode_apply_to_files(context, "equiv", paths, 3, NULL, 0, &result));
}

/* Nearly all of it is inside quotes that span lines, where a careless stop derails the scanner. */
TEST(a_signal_stops_the_parser_of_dot_and_the_next_file_is_read_well) {
    enum { EDGES = 30000 };
    Buffer dot = {.arena = arena};
    put_text(&dot, "digraph {");
    for (int i = 0; i < EDGES; i++) {
        put_format(&dot, " q%d -> q%d [label=a, tooltip=\"\n\n\"]", i, i + 1);
    }
    put_text(&dot, " ] }"); /* a syntax error, if the parser gets this far */
    context = new_context(arena);
    nerode_automaton *automaton = NULL;
    cancel_after_milliseconds(15);
    assert_cancelled(nerode_read_memory(context, dot.data, dot.size, NULL, &automaton));
    nerode_resume(context);
    assert_ok(nerode_read_file(context, "tests/course/six-states.dot", &automaton));
    assert_int_equal(nerode_state_count(automaton), 6);
    nerode_automaton_free(automaton);
}

static void cancel_at_stage(nerode_message_kind kind, const char *text, void *stage) {
    if (kind == NERODE_MESSAGE_STAGE && text_equal(text, stage)) {
        nerode_cancel(context);
    }
}

TEST(no_stage_of_a_rendering_goes_on_to_replace_the_file) {
    static const char *const stages[] = {"laying out", "writing", ""};
    const char *path = scratch_file(arena, "out.svg", "old");
    context = new_context(arena);
    nerode_result *result = NULL;
    assert_ok(nerode_apply_to_files(context, "draw", (const char *[]){"tests/course/mealy.dot"}, 1,
                                    NULL, 0, &result));
    for (size_t i = 0; i < COUNT_OF(stages); i++) {
        nerode_on_message(context, cancel_at_stage, (void *)stages[i]);
        assert_cancelled(nerode_render_file(context, result, NERODE_VIEW_RESULT, path));
        assert_string_equal(file_contents(arena, path).data, "old");
        nerode_resume(context);
    }
    nerode_result_free(result);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(another_thread_stops_a_construction),
        cmocka_unit_test(it_holds_until_the_host_resumes),
        cmocka_unit_test(marking_does_not_take_it_for_one_bad_answer),
        cmocka_unit_test(a_signal_stops_the_parser_of_dot_and_the_next_file_is_read_well),
        cmocka_unit_test(no_stage_of_a_rendering_goes_on_to_replace_the_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
