/* Each allocation of our own code fails in turn. This file is linked in place of base/memory.c. */
#include "base/memory.h"
#include "nerode.h"
#include "support/fixture.h"

#include <stdlib.h>

/* The allocation that takes this to zero fails, and no other. */
static long countdown;

void *memory_zeroed(size_t size) {
    return --countdown == 0 ? NULL : calloc(1, size);
}

void *memory_resized(void *block, size_t size) {
    return --countdown == 0 ? NULL : realloc(block, size);
}

typedef struct {
    const char *command;
    const char *input;
    nerode_view view;
    const char *output;
} Work;

static nerode_status perform(const Work *work) {
    nerode_context *context = NULL;
    nerode_result *result = NULL;
    const nerode_command_info *command = NULL;
    nerode_status status = nerode_context_new(&context);
    if (status == NERODE_OK) {
        status = nerode_set(context, "dpi", "10");
    }
    if (status == NERODE_OK) {
        status = nerode_set(context, "states", "3");
    }
    if (status == NERODE_OK) {
        status = nerode_command_find(context, work->command, &command);
    }
    if (status == NERODE_OK) {
        status = nerode_apply_to_files(
            context, work->command, (const char *[]){work->input, work->input},
            command->min_automata, (const char *[]){"aa"}, command->min_texts, &result);
    }
    if (status == NERODE_OK) {
        status = nerode_render_file(context, result, work->view, work->output);
    }
    nerode_result_free(result);
    nerode_context_free(context);
    return status;
}

static void fail_each_allocation(Arena *arena, Work work) {
    work.output = scratch_path(arena, work.output);
    long failures = 0;
    for (bool reached = true; reached; failures += reached) {
        countdown = failures + 1;
        const nerode_status status = perform(&work);
        reached = countdown <= 0;
        countdown = 0;
        if (status != (reached ? NERODE_ERROR_MEMORY : NERODE_OK)) {
            fail_msg("%s %s to %s: status %d when allocation %ld fails", work.command, work.input,
                     work.output, status, failures + 1);
        }
    }
    assert_true(failures > 20);
    assert_lacks(shell(arena, "ls -A \"$T\"").out, ".nerode");
}

TEST(in_reading_each_format) {
    static const char *const extensions[] = {"dot", "json", "csv", "txt", "jff", "png"};
    for (size_t i = 0; i < COUNT_OF(extensions); i++) {
        const char *path = text_format(arena, "tests/stored/version-1.%s", extensions[i]);
        fail_each_allocation(arena, (Work){"draw", path, NERODE_VIEW_RESULT, "out.dot"});
    }
}

TEST(in_each_command) {
    const char *acceptor = scratch_file(arena, "acceptor.csv", "state,a\n>p,q\n*q,\"{p,q}\"\n");
    const char *mealy = scratch_file(arena, "mealy.csv", "state,a,b\n>p,p/0,p/1\n");
    const char *moore = scratch_file(arena, "moore.csv", "state,a,output\n>p,p,0\n");
    for (size_t i = 0; nerode_command_at(i); i++) {
        const char *name = nerode_command_at(i)->name;
        const char *input = text_equal(name, "to-moore")   ? mealy
                            : text_equal(name, "to-mealy") ? moore
                            : text_equal(name, "one-way")  ? "tests/course/two-way.dot"
                                                           : acceptor;
        fail_each_allocation(arena, (Work){name, input, NERODE_VIEW_STEPS, "out.json"});
    }
}

TEST(in_layout_and_each_format) {
    static const char *const outputs[] = {"o.dot", "o.svg",  "o.png", "o.apng", "o.pdf",
                                          "o.tex", "o.html", "o.md",  "o.txt"};
    const char *input = scratch_file(arena, "in.csv", "state,a\n>p,q\n*q,p\n");
    for (size_t i = 0; i < COUNT_OF(outputs); i++) {
        fail_each_allocation(arena, (Work){"draw", input, NERODE_VIEW_EXPLAIN, outputs[i]});
    }
    fail_each_allocation(arena, (Work){"draw", input, NERODE_VIEW_RESULT, "o.jff"});
    fail_each_allocation(arena, (Work){"draw", input, NERODE_VIEW_RESULT, "o.csv"});
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(in_reading_each_format),
        cmocka_unit_test(in_each_command),
        cmocka_unit_test(in_layout_and_each_format),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
