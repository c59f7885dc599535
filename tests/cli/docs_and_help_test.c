/* The docs, the help and the completion say what the program does. */
#include "model/limits.h"
#include "support/samples.h"

#include <string.h>

/* A shell command that prints the fenced blocks of one language. */
#define BLOCKS(language) "awk '/^```/ { on = !on && $0 == \"```" language "\"; next } on'"

static void check_commands_of(Arena *arena, const char *page, size_t fewest) {
    const Outcome outcome =
        shell(arena,
              "sh gallery/commands.sh %s >\"$T/commands\" && cp -R gallery \"$T\" && cd "
              "\"$T/gallery\" && "
              "rm -f pictures/* && PATH=$(dirname \"$NERODE\"):$PATH sh -e ../commands",
              page);
    if (outcome.status != 0) {
        fail_msg("a command of %s failed:\n%s", page, outcome.err);
    }
    assert_lacks(outcome.err, "warning");
    assert_true(count_occurrences(file_contents(arena, scratch_path(arena, "commands")).data,
                                  "\n") >= fewest);
}

TEST(the_commands_of_the_readme_the_recipes_and_the_tutorial_run) {
    check_commands_of(arena, "README.md", 6);
    check_commands_of(arena, "docs/publishing.md docs/latex.md", 12);
    check_commands_of(arena, "docs/tutorial.md", 9);
}

TEST(the_commands_of_the_gallery_make_its_pictures) {
    check_commands_of(arena, "gallery/README.md docs/adjusting.md docs/authors-drawing.md", 24);
    assert_string_equal(shell(arena, "ls \"$T/gallery/pictures\"").out,
                        shell(arena, "ls gallery/pictures").out);
}

TEST(every_link_leads_to_a_file) {
    const Outcome outcome =
        shell(arena, "for page in README.md docs/*.md gallery/README.md; do "
                     "grep -oE '\\]\\([^#)]+' $page | cut -c3- | while read -r link; do "
                     "test -e \"$(dirname $page)/$link\" && echo found || echo \"$page lacks "
                     "$link\"; done; done");
    assert_lacks(outcome.out, "lacks");
    assert_contains(outcome.out, "found");
}

TEST(the_sample_inputs_are_read) {
    assert_string_equal(
        outline(arena, parsed(arena, shell(arena, BLOCKS("dot") " docs/input-dot.md").out, NULL)),
        "nfa *q1 >q0 | q0 a q0, q0 b q1, q0 b q0");
    assert_int_equal(
        parsed(arena, shell(arena, BLOCKS("table") " docs/input-tables.md").out, NULL)->kind,
        NERODE_ENFA);
    assert_string_equal(
        outline(arena, parsed(arena, shell(arena, BLOCKS("json") " docs/json.md").out, NULL)),
        "dfa >p *q | p 0 q");
}

TEST(the_example_program_runs) {
    const Outcome outcome = shell(
        arena, "\"$(dirname \"$NERODE\")/example\" \"$C/eight-states.dot\" \"$T/classes.svg\"");
    assert_true(text_starts_with(outcome.out, "class 0: q0 q4\nclass 1: q1 q7\n"));
    assert_contains(file_contents(arena, scratch_path(arena, "classes.svg")).data,
                    "8 states become 5");
}

/* What bash offers after these words, each between spaces. */
static const char *completions(Arena *arena, const char *words) {
    return shell(
               arena,
               "bash -c '. \"$0\"; COMP_WORDS=(nerode %s); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); "
               "_nerode; echo \"\" \"${COMPREPLY[@]}\" \"\"' \"$(dirname "
               "\"$NERODE\")/completion.bash\"",
               words)
        .out;
}

static const char *manual(Arena *arena) {
    return shell(arena, "sed 's/\\\\-/-/g; s/\\\\f./ /g; s/$/ /' docs/nerode.1").out;
}

TEST(each_command_is_in_the_help_the_manual_the_docs_and_the_completion) {
    const char *overview = shell(arena, "nerode --help | tr '\\n' ' '").out;
    const char *offered = completions(arena, "\"\"");
    const char *page = manual(arena);
    size_t count = 0;
    for (; nerode_command_at(count); count++) {
        const char *name = nerode_command_at(count)->name;
        assert_contains(overview, text_format(arena, " %s ", name));
        assert_contains(offered, text_format(arena, " %s ", name));
        assert_contains(page, text_format(arena, "\n.B %s ", name));
        assert_contains(file_contents(arena, "docs/commands.md").data,
                        text_format(arena, "`%s`", name));
        assert_contains(file_contents(arena, "gallery/README.md").data,
                        text_format(arena, "\nnerode %s ", name));
    }
    const char *listed = strstr(page, ".SH COMMANDS");
    assert_int_equal(count_occurrences(listed, ".TP") -
                         count_occurrences(strstr(listed, ".SH OPTIONS"), ".TP"),
                     count);
}

TEST(a_command_shows_and_completes_just_its_own_options) {
    for (const char *const *name = (const char *[]){"minimize", "regex", "from-regex", "run", NULL};
         *name; name++) {
        const char *help = shell(arena, "nerode --help %s | sed 's/^  -., /  /'", *name).out;
        const char *offered = completions(arena, text_format(arena, "%s --", *name));
        for (size_t i = 0; nerode_option_at(i); i++) {
            const char *option = nerode_option_at(i)->name;
            const bool takes = nerode_command_takes(*name, option);
            check_contains(__FILE__, __LINE__, help, text_format(arena, "\n  --%s ", option),
                           takes);
            check_contains(__FILE__, __LINE__, offered, text_format(arena, " --%s ", option),
                           takes);
        }
    }
    assert_string_equal(completions(arena, "draw --theme d"), " dark \n");
    assert_string_equal(completions(arena, "regex --algorithm a"), " arden \n");
    assert_string_equal(completions(arena, "minimize --algorithm h"), " hopcroft \n");
    assert_string_equal(completions(arena, "draw --omit t"), " title table \n");
    assert_string_equal(completions(arena, "check --for inc"), " incomplete \n");
    assert_string_equal(completions(arena, "draw --fit s"), " slide \n");
}

TEST(the_manual_has_each_option_with_its_choices) {
    const char *page = manual(arena);
    size_t count = 0;
    for (; nerode_option_at(count); count++) {
        const nerode_option_info *option = nerode_option_at(count);
        assert_contains(page, option->choices ? text_format(arena, "\n.B --%s  %s", option->name,
                                                            option->choices)
                                              : text_format(arena, "\n.B --%s ", option->name));
    }
    /* The command line adds the four views, --output, --help and --version. */
    assert_int_equal(count_occurrences(page, "\n.B --"), count + 7);
}

TEST(the_limits_are_stated_as_they_are) {
    static const int limits[] = {LIMIT_INPUT_BYTES >> 20,
                                 LIMIT_NESTING,
                                 LIMIT_DOT_PRODUCT,
                                 DEFAULT_MAX_STATES,
                                 LIMIT_SET_BYTES >> 20,
                                 LIMIT_TRANSITIONS,
                                 LIMIT_STEPS,
                                 LIMIT_PAIR_STATES,
                                 LIMIT_CLASSES,
                                 LIMIT_EXPRESSION_WIDTH,
                                 LIMIT_EXPRESSION_BYTES >> 20,
                                 LIMIT_PICTURE_STATES,
                                 LIMIT_PICTURE_EDGES,
                                 LIMIT_FIGURE_CELLS,
                                 LIMIT_TABLE_CELLS,
                                 LIMIT_FRAMES,
                                 LIMIT_PIXELS,
                                 LIMIT_PIXEL_SIDE};
    for (const char *const *page = (const char *[]){"limits.md", "nerode.1", NULL}; *page; page++) {
        const char *numbers = shell(arena, "tr -d , <docs/%s | tr -cs 0-9 ' '", *page).out;
        for (size_t i = 0; i < COUNT_OF(limits); i++) {
            assert_contains(numbers, text_format(arena, " %d ", limits[i]));
        }
    }
}

TEST(a_random_nfa_has_as_many_classes_as_is_stated) {
    static const char *const cases[][2] = {
        {"2", "2"}, {"3 --inaccessible 1", "2"}, {"3", "4"}, {"5", "6"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Outcome minimal = shell(
            arena, "nerode random --kind nfa --states %s | nerode minimize | nerode info -T json",
            cases[i][0]);
        assert_string_equal(json_at(arena, json_of(arena, minimal.out), "state_count"),
                            cases[i][1]);
    }
    assert_contains(file_contents(arena, "docs/teaching.md").data,
                    "one more than the NFA has accessible states. With two accessible states the "
                    "default is two");
}

TEST(the_help_of_a_command_is_short_and_begins_with_what_is_its_own) {
    const char *help = shell(arena, "nerode minimize --help").out;
    assert_true(count_occurrences(help, "\n") < 30);
    assert_true(strstr(help, "--algorithm") < strstr(help, "  --explain  "));
    assert_contains(help, "--exercise");
    assert_contains(help, "--theme");
    assert_lacks(shell(arena, "nerode check --help").out, "--exercise");
    assert_lacks(shell(arena, "nerode --help check").out, "--solution");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_commands_of_the_readme_the_recipes_and_the_tutorial_run),
        cmocka_unit_test(the_commands_of_the_gallery_make_its_pictures),
        cmocka_unit_test(every_link_leads_to_a_file),
        cmocka_unit_test(the_sample_inputs_are_read),
        cmocka_unit_test(the_example_program_runs),
        cmocka_unit_test(each_command_is_in_the_help_the_manual_the_docs_and_the_completion),
        cmocka_unit_test(a_command_shows_and_completes_just_its_own_options),
        cmocka_unit_test(the_manual_has_each_option_with_its_choices),
        cmocka_unit_test(the_limits_are_stated_as_they_are),
        cmocka_unit_test(a_random_nfa_has_as_many_classes_as_is_stated),
        cmocka_unit_test(the_help_of_a_command_is_short_and_begins_with_what_is_its_own),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
