/* Output never damages a file, whatever goes wrong. */
#include "support/fixture.h"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define DRAW "nerode draw \"$C/twelve-states.dot\""

static const char *files_left(Arena *arena) {
    return shell(arena, "cd \"$T\" && ls -A | grep -vx -e .out -e .err | xargs").out;
}

static const char *text_of(Arena *arena, const char *name) {
    return file_contents(arena, scratch_path(arena, name)).data;
}

/* A quota makes write() fail part-way, as a full disk does. */
TEST(a_write_that_fails_leaves_the_old_file_and_no_other) {
    scratch_file(arena, "out.svg", "old");
    const Outcome outcome = shell(arena, "ulimit -f 2; " DRAW " -o \"$T/out.svg\"");
    assert_int_equal(outcome.status, 2);
    assert_contains(outcome.err, "out.svg: error: cannot write it");
    assert_string_equal(text_of(arena, "out.svg"), "old");
    assert_string_equal(files_left(arena), "out.svg\n");
}

TEST(a_sequence_replaces_all_of_its_files_or_none) {
    scratch_file(arena, "1.svg", "old");
    const Outcome outcome =
        shell(arena, "cd \"$T\" && ln -s absent/2.svg 2.svg && "
                     "nerode minimize \"$C/six-states.dot\" --steps -o %%d.svg");
    assert_int_equal(outcome.status, 2);
    assert_string_equal(text_of(arena, "1.svg"), "old");
    assert_string_equal(files_left(arena), "1.svg 2.svg\n");
}

TEST(bad_input_leaves_the_old_file) {
    scratch_file(arena, "out.dot", "old");
    assert_int_equal(shell(arena, "echo 'digraph {' | nerode draw -o \"$T/out.dot\"").status, 2);
    assert_string_equal(text_of(arena, "out.dot"), "old");
}

TEST(places_that_cannot_be_written_are_errors) {
    assert_contains(shell(arena, DRAW " -o \"$T/absent/out.svg\"").err, "make its folder first");
    assert_contains(shell(arena, DRAW " -o \"$T\"").err, "name a file in it");
    if (access("/dev/full", W_OK) == 0) {
        assert_int_equal(shell(arena, DRAW " >/dev/full").status, 2);
    }
    /* Root can write anywhere. */
    if (geteuid() != 0) {
        assert_int_equal(shell(arena, "mkdir -m 555 \"$T/d\"; " DRAW " -o \"$T/d/out.svg\"").status,
                         2);
    }
}

TEST(a_closed_pipe_is_an_error_and_no_signal) {
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    close(ends[0]);
    const Outcome outcome = shell(arena, DRAW " >&%d", ends[1]);
    close(ends[1]);
    assert_int_equal(outcome.status, 2);
}

static _Noreturn void write_until_killed(const char *path) {
    nerode_context *context = NULL;
    nerode_result *result = NULL;
    nerode_context_new(&context);
    nerode_apply_to_files(context, "draw", (const char *[]){"tests/course/twelve-states.dot"}, 1,
                          NULL, 0, &result);
    signal(SIGXFSZ, SIG_DFL);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){100, 100});
    _exit((int)nerode_render_file(context, result, NERODE_VIEW_RESULT, path));
}

/* A quota's signal is the one kind that can be made to come in the middle of a write. */
TEST(a_fatal_signal_leaves_the_old_file_and_no_other) {
    const char *path = scratch_file(arena, "out.dot", "old");
    const pid_t child = fork();
    if (child == 0) {
        write_until_killed(path);
    }
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_true(WIFSIGNALED(status) && WTERMSIG(status) == SIGXFSZ);
    assert_string_equal(text_of(arena, "out.dot"), "old");
    assert_string_equal(files_left(arena), "out.dot\n");
}

TEST(the_output_may_be_the_input) {
    const Outcome outcome =
        shell(arena, "cd \"$T\" && cp \"$C/six-states.dot\" a.dot && chmod 640 a.dot && "
                     "nerode minimize a.dot -o a.dot && nerode info a.dot && ls -l a.dot");
    assert_contains(outcome.out, "DFA with 4 states");
    assert_contains(outcome.out, "-rw-r-----");
}

TEST(a_link_stays_a_link) {
    const Outcome outcome = shell(arena, "cd \"$T\" && ln -s real.dot link.dot && " DRAW
                                         " -o link.dot && test -L link.dot");
    assert_int_equal(outcome.status, 0);
    assert_true(text_starts_with(text_of(arena, "real.dot"), "digraph"));
}

TEST(standard_output_by_name_is_appended_to) {
    scratch_file(arena, "log", "before\n");
    assert_int_equal(shell(arena, DRAW " -o /dev/stdout >>\"$T/log\"").status, 0);
    assert_true(text_starts_with(text_of(arena, "log"), "before\ndigraph"));
}

TEST(markdown_has_its_pictures_beside_it) {
    assert_int_equal(
        shell(arena, "nerode minimize \"$C/six-states.dot\" --explain -o \"$T/my notes.md\"")
            .status,
        0);
    assert_string_equal(files_left(arena), "my notes-1.svg my notes-2.svg my notes.md\n");
    assert_contains(text_of(arena, "my notes.md"), "](my%20notes-1.svg)");
}

/* What a command shows on a terminal, which must be less than the terminal buffers. */
static const char *on_terminal(Arena *arena, const char *command) {
    const int terminal = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
    assert_true(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0);
    /* BSD systems drop what was written once the last user of a terminal has closed it. */
    const int kept_open = open(ptsname(terminal), O_RDWR | O_NOCTTY);
    shell(arena, "export TERM=xterm; unset NO_COLOR; (%s) >'%s' 2>&1", command, ptsname(terminal));
    char *shown = NEW(arena, char, 4096);
    assert_true(read(terminal, shown, 4095) > 0);
    close(kept_open);
    close(terminal);
    return shown;
}

TEST(colour_is_for_terminals_and_pictures_are_not) {
    const char *command = "nerode minimize \"$C/six-states.dot\" --explain";
    assert_contains(on_terminal(arena, command), "\x1B[");
    assert_lacks(on_terminal(arena, text_format(arena, "export NO_COLOR=1; %s", command)), "\x1B[");
    assert_lacks(shell(arena, "%s", command).out, "\x1B[");
    assert_contains(on_terminal(arena, DRAW " -T png"), "not written to a terminal");
}

TEST(slow_work_shows_progress_on_a_terminal_only) {
    assert_contains(on_terminal(arena, "slowly() { sleep 5; cat \"$C/mealy.dot\"; }; "
                                       "slowly | nerode draw -o \"$T/a.dot\" 2>\"$T/piped\" & "
                                       "slowly | nerode draw -o \"$T/b.dot\"; wait"),
                    "nerode: reading... 2 s");
    assert_int_equal(file_contents(arena, scratch_path(arena, "piped")).size, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_write_that_fails_leaves_the_old_file_and_no_other),
        cmocka_unit_test(a_sequence_replaces_all_of_its_files_or_none),
        cmocka_unit_test(bad_input_leaves_the_old_file),
        cmocka_unit_test(places_that_cannot_be_written_are_errors),
        cmocka_unit_test(a_closed_pipe_is_an_error_and_no_signal),
        cmocka_unit_test(a_fatal_signal_leaves_the_old_file_and_no_other),
        cmocka_unit_test(the_output_may_be_the_input),
        cmocka_unit_test(a_link_stays_a_link),
        cmocka_unit_test(standard_output_by_name_is_appended_to),
        cmocka_unit_test(markdown_has_its_pictures_beside_it),
        cmocka_unit_test(colour_is_for_terminals_and_pictures_are_not),
        cmocka_unit_test(slow_work_shows_progress_on_a_terminal_only),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
