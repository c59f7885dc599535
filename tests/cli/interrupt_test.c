/* A real signal in the middle of writing a large file. This file stands in for write(), so that the
 * signal comes at a known moment. */
#include "nerode.h"
#include "support/samples.h"

#include <signal.h>
#include <string.h>
#include <sys/uio.h>
#include <sys/wait.h>
#include <unistd.h>

enum { NAME_BYTES = 20000, SYMBOLS = 80, ROUNDED_UP_MEGABYTES = 4 };

static int signal_to_send;
static int writes_before_signal;
static nerode_context *context;

/* NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): each system has its own */
ssize_t write(int descriptor, const void *bytes, size_t size) {
    const ssize_t written = writev(descriptor, &(struct iovec){(void *)bytes, size}, 1);
    if (signal_to_send && --writes_before_signal == 0) {
        kill(getpid(), signal_to_send);
    }
    return written;
}

/* One state with a long name, which its JSON repeats for over three megabytes. */
static nerode_result *large_result(Arena *arena) {
    char *name = memset(NEW(arena, char, NAME_BYTES + 1), 'q', NAME_BYTES);
    nerode_builder *builder = NULL;
    nerode_automaton *automaton = NULL;
    nerode_result *result = NULL;
    nerode_builder_new(context, NERODE_DFA, &builder);
    nerode_builder_add_state(context, builder, name, NERODE_INITIAL, NULL);
    for (int i = 0; i < SYMBOLS; i++) {
        nerode_builder_add_transition(context, builder, name, text_format(arena, "s%d", i), name,
                                      NULL);
    }
    nerode_builder_finish(context, builder, &automaton);
    nerode_apply(context, "draw", (const nerode_automaton *[]){automaton}, 1, NULL, 0, &result);
    return result;
}

/* Writes over out.json in a child that gets the signal after that many pieces; returns its fate. */
static int interrupted(Arena *arena, int signal_number, void (*handler)(int), int pieces) {
    const char *path = scratch_file(arena, "out.json", "old");
    const pid_t child = fork();
    if (child == 0) {
        context = new_context(arena);
        const nerode_result *result = large_result(arena);
        signal(signal_number, handler);
        signal_to_send = signal_number;
        writes_before_signal = pieces;
        _exit((int)nerode_render_file(context, result, NERODE_VIEW_RESULT, path));
    }
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_lacks(shell(arena, "ls -A \"$T\"").out, ".nerode");
    return status;
}

static const char *output(Arena *arena) {
    return file_contents(arena, scratch_path(arena, "out.json")).data;
}

TEST(ctrl_c_after_any_piece_leaves_the_old_file) {
    for (int pieces = 1; pieces <= ROUNDED_UP_MEGABYTES; pieces++) {
        const int status = interrupted(arena, SIGINT, SIG_DFL, pieces);
        assert_true(WIFSIGNALED(status) && WTERMSIG(status) == SIGINT);
        assert_true(text_equal(output(arena), "old"));
    }
}

TEST(so_does_a_request_to_end) {
    const int status = interrupted(arena, SIGTERM, SIG_DFL, 1);
    assert_true(WIFSIGNALED(status) && WTERMSIG(status) == SIGTERM);
    assert_true(text_equal(output(arena), "old"));
}

static void cancel(int signal_number) {
    (void)signal_number;
    nerode_cancel(context); /* NOLINT(bugprone-signal-handler): nerode.h allows it */
}

TEST(so_does_a_handler_that_cancels) {
    const int status = interrupted(arena, SIGINT, cancel, 2);
    assert_true(WIFEXITED(status) && WEXITSTATUS(status) == NERODE_ERROR_CANCELLED);
    assert_true(text_equal(output(arena), "old"));
}

static void carry_on(int signal_number) {
    (void)signal_number;
}

TEST(a_host_that_carries_on_gets_its_file_whole) {
    void (*const handlers[])(int) = {SIG_IGN, carry_on};
    for (size_t i = 0; i < COUNT_OF(handlers); i++) {
        assert_int_equal(interrupted(arena, SIGHUP, handlers[i], 2), 0);
        assert_string_equal(json_at(arena, json_of(arena, output(arena)), "transitions.79.symbol"),
                            "'s79'");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ctrl_c_after_any_piece_leaves_the_old_file),
        cmocka_unit_test(so_does_a_request_to_end),
        cmocka_unit_test(so_does_a_handler_that_cancels),
        cmocka_unit_test(a_host_that_carries_on_gets_its_file_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
