/* Each file in tests/golden is a case: a command after "$ " on its first line, and then all that
 * the command prints. `make golden` writes the files anew, for their changes to be read in the
 * diff. */
#include "support/fixture.h"

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static Strings case_files(Arena *arena) {
    glob_t found;
    assert_int_equal(glob("tests/golden/*.txt", 0, NULL, &found), 0);
    Strings paths = {0};
    for (size_t i = 0; i < found.gl_pathc; i++) {
        PUSH(arena, paths, text_copy(arena, found.gl_pathv[i]));
    }
    globfree(&found);
    return paths;
}

static const char *first_line(Arena *arena, const char *text) {
    return text_slice(arena, text, strcspn(text, "\n"));
}

/* What the case's file should hold. */
static const char *transcript(Arena *arena, const char *prompt) {
    assert_true(text_starts_with(prompt, "$ "));
    const Outcome outcome = shell(arena, "cd \"$C\" && %s", prompt + strlen("$ "));
    Buffer text = {.arena = arena};
    put_format(&text, "%s\n%s", prompt, outcome.out);
    if (*outcome.err) {
        put_format(&text, "[standard error]\n%s", outcome.err);
    }
    if (outcome.status != 0) {
        put_format(&text, "[exit status %d]\n", outcome.status);
    }
    return text.data;
}

static void put_first_difference(Buffer *out, const char *path, const char *kept, const char *got) {
    size_t line = 1;
    size_t line_start = 0;
    for (size_t i = 0; kept[i] && kept[i] == got[i]; i++) {
        if (kept[i] == '\n') {
            line++;
            line_start = i + 1;
        }
    }
    put_format(out, "%s:%zu:\n  - %s\n  + %s\n", path, line,
               first_line(out->arena, kept + line_start), first_line(out->arena, got + line_start));
}

static void rewrite(const char *path, const char *text) {
    FILE *file = fopen(path, "wb");
    if (!file || fputs(text, file) < 0 || fclose(file) != 0) {
        fail_msg("cannot write %s", path);
    }
    printf("  rewrote %s\n", path);
}

TEST(each_command_prints_what_its_file_holds) {
    const Strings paths = case_files(arena);
    Buffer differences = {.arena = arena};
    for (size_t i = 0; i < paths.count; i++) {
        const char *kept = file_contents(arena, paths.items[i]).data;
        const char *got = transcript(arena, first_line(arena, kept));
        if (text_equal(kept, got)) {
            continue;
        }
        if (getenv("REWRITE_GOLDEN")) {
            rewrite(paths.items[i], got);
        } else {
            put_first_difference(&differences, paths.items[i], kept, got);
        }
    }
    if (differences.size > 0) {
        fail_msg("%sIf the change is meant, run `make golden` and read the diff.",
                 differences.data);
    }
}

static bool has_case(Arena *arena, Strings prompts, const char *command, const char *view,
                     bool spanish) {
    for (size_t i = 0; i < prompts.count; i++) {
        const char *prompt = prompts.items[i];
        if (text_starts_with(prompt, text_format(arena, "$ nerode %s ", command)) &&
            strstr(prompt, view) && (strstr(prompt, "--lang es") != NULL) == spanish) {
            return true;
        }
    }
    return false;
}

TEST(every_command_has_a_case_for_both_views_in_both_languages) {
    static const char *const views[] = {"--steps", "--explain"};
    Strings prompts = case_files(arena);
    for (size_t i = 0; i < prompts.count; i++) {
        prompts.items[i] = first_line(arena, file_contents(arena, prompts.items[i]).data);
    }
    for (size_t i = 0; nerode_command_at(i); i++) {
        const char *command = nerode_command_at(i)->name;
        for (size_t j = 0; j < COUNT_OF(views); j++) {
            if (!has_case(arena, prompts, command, views[j], false) ||
                !has_case(arena, prompts, command, views[j], true)) {
                fail_msg("tests/golden needs `$ nerode %s ... %s -T text` as the first line of two "
                         "files, one with --lang es; `make golden` fills in the rest",
                         command, views[j]);
            }
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_command_prints_what_its_file_holds),
        cmocka_unit_test(every_command_has_a_case_for_both_views_in_both_languages),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
