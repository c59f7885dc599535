/* Each file in tests/golden is a case: a command after "$ " on its first line, and then all that
 * the command prints. `make golden` writes the files anew, for their changes to be read in the
 * diff. Those in frames/ dump the roles of frames, and have their inputs beside them. */
#include "support/samples.h"
#include "syntax/lists.h"

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *pattern;
    const char *setup; /* what the shell does before each command */
} Collection;

static const Collection TEXTS = {"tests/golden/*.txt", "cd \"$C\""};
static const Collection DUMPS = {
    "tests/golden/frames/*.txt",
    "cd tests/golden/frames && frames() { \"${FRAMES_PROGRAM:?is set by make}\" \"$@\"; }"};

static Strings case_files(Arena *arena, Collection collection) {
    glob_t found;
    assert_int_equal(glob(collection.pattern, 0, NULL, &found), 0);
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
static const char *transcript(Arena *arena, Collection collection, const char *prompt) {
    assert_true(text_starts_with(prompt, "$ "));
    const Outcome outcome = shell(arena, "%s && %s", collection.setup, prompt + strlen("$ "));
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

static void check_cases(Arena *arena, Collection collection) {
    const Strings paths = case_files(arena, collection);
    Buffer differences = {.arena = arena};
    for (size_t i = 0; i < paths.count; i++) {
        const char *kept = file_contents(arena, paths.items[i]).data;
        const char *got = transcript(arena, collection, first_line(arena, kept));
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

TEST(each_command_prints_what_its_file_holds) {
    check_cases(arena, TEXTS);
}

TEST(each_figure_has_the_marks_that_its_file_holds) {
    check_cases(arena, DUMPS);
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
    Strings prompts = case_files(arena, TEXTS);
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

/* The dump must be of a command whose line has `option`, which may be empty. */
static void require_dump(Arena *arena, const Strings *dumps, const char *command,
                         const char *option, const char *view) {
    for (size_t i = 0; i < dumps->count; i++) {
        const char *dump = dumps->items[i];
        if (text_starts_with(dump, text_format(arena, "$ frames %s ", command)) &&
            strstr(first_line(arena, dump), option) &&
            strstr(dump, text_format(arena, "\n== %s\n", view))) {
            return;
        }
    }
    fail_msg("tests/golden/frames has no dump of the view \"%s\"; it needs `$ frames %s ...%s` as "
             "the first line of a file, and `make golden` fills in the rest",
             view, command, option);
}

static Strings all_dumps(Arena *arena) {
    Strings dumps = case_files(arena, DUMPS);
    for (size_t i = 0; i < dumps.count; i++) {
        dumps.items[i] = file_contents(arena, dumps.items[i]).data;
    }
    return dumps;
}

static void require_all_views(Arena *arena, const Strings *dumps, const char *command,
                              const char *option) {
    nerode_context *context = new_context(arena);
    require_dump(arena, dumps, command, option, "plain");
    for (size_t i = 0; nerode_front_option_at(i); i++) {
        const nerode_option_info *view = nerode_front_option_at(i);
        if (view->view != NERODE_VIEW_RESULT &&
            nerode_check_options(context, command, view->view, NULL) == NERODE_OK) {
            require_dump(arena, dumps, command, option, view->name);
        }
    }
}

TEST(every_command_has_a_dump_of_each_of_its_views) {
    const Strings dumps = all_dumps(arena);
    for (size_t i = 0; nerode_command_at(i); i++) {
        require_all_views(arena, &dumps, nerode_command_at(i)->name, "");
    }
}

TEST(every_algorithm_has_a_dump_of_each_view) {
    const Strings dumps = all_dumps(arena);
    for (size_t i = 0; nerode_command_at(i); i++) {
        const char *command = nerode_command_at(i)->name;
        const char *methods = nerode_command_choices(command, "algorithm");
        const Strings names = methods ? split_list(arena, methods, "|") : (Strings){0};
        for (size_t j = 0; j < names.count; j++) {
            require_all_views(arena, &dumps, command,
                              text_format(arena, " --algorithm %s", names.items[j]));
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_command_prints_what_its_file_holds),
        cmocka_unit_test(every_command_has_a_case_for_both_views_in_both_languages),
        cmocka_unit_test(each_figure_has_the_marks_that_its_file_holds),
        cmocka_unit_test(every_command_has_a_dump_of_each_of_its_views),
        cmocka_unit_test(every_algorithm_has_a_dump_of_each_view),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
