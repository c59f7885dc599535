/* The command line: operands, statuses and messages. */
#include "support/samples.h"

#include <string.h>

#define IN_COURSE "cd \"$C\" && "

TEST(the_main_job) {
    const Outcome outcome = shell(
        arena,
        "cd \"$T\" && for format in svg png dot; do "
        "nerode minimize \"$C/eight-states.dot\" --explain -o classes.$format || exit; done && "
        "nerode regex \"$C/elimination.dot\" --steps -o steps.png && "
        "nerode regex \"$C/elimination.dot\" --steps -o step-%%02d.svg && "
        "nerode reverse \"$C/ends-in-abb.dot\" | nerode minimize -q -o reversed.png && "
        "nerode to-moore \"$C/mealy-split.dot\" --explain -o moore.svg && ls | xargs");
    assert_string_equal(outcome.err, "");
    assert_string_equal(
        outcome.out,
        "classes.dot classes.png classes.svg moore.svg reversed.png step-01.svg step-02.svg "
        "step-03.svg step-04.svg step-05.svg step-06.svg step-07.svg step-08.svg steps.png\n");
}

TEST(the_same_input_gives_the_same_bytes) {
    static const char *const formats[] = {"dot", "svg", "png", "pdf", "tex", "html"};
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        const char *command = text_format(
            arena, IN_COURSE "nerode minimize twelve-states.dot --explain -T %s", formats[i]);
        const Outcome first = shell(arena, "%s", command);
        const Outcome second = shell(arena, "export TZ=XYZ-9 LC_ALL=C; %s", command);
        assert_true(first.out_size > 0 && first.out_size == second.out_size);
        assert_memory_equal(first.out, second.out, first.out_size);
    }
}

TEST(options_stand_anywhere_and_a_dash_is_standard_input) {
    const char *expected = shell(arena, IN_COURSE "nerode minimize six-states.dot -T csv").out;
    assert_true(text_starts_with(expected, "state,a,b\n"));
    assert_string_equal(
        shell(arena, IN_COURSE "nerode --format=csv minimize - <six-states.dot").out, expected);
    assert_string_equal(shell(arena, IN_COURSE "nerode minimize -Tcsv -- six-states.dot").out,
                        expected);
}

TEST(an_expression_pipes_back_in) {
    const Outcome outcome = shell(
        arena, IN_COURSE
        "nerode regex eight-states.dot | nerode from-regex | nerode equiv eight-states.dot -");
    assert_string_equal(outcome.out, "equivalent\n");
    assert_contains(shell(arena, "nerode from-regex").err, "too few operands");
}

TEST(the_status_is_the_verdict) {
    assert_int_equal(shell(arena, IN_COURSE "nerode equiv same-left.dot same-right.dot").status, 0);
    assert_int_equal(shell(arena, IN_COURSE "nerode equiv differ-left.dot differ-right.dot").status,
                     1);
    assert_int_equal(shell(arena, IN_COURSE "nerode run even-even.dot '' 0101").status, 0);
    assert_int_equal(shell(arena, IN_COURSE "nerode run even-even.dot '' 0").status, 1);
    assert_contains(shell(arena, IN_COURSE "nerode run even-even.dot 0x").out,
                    "x is not in the alphabet");
}

TEST(one_unreadable_submission_does_not_stop_the_rest) {
    const char *command =
        IN_COURSE "nerode equiv same-left.dot absent.dot same-right.dot even-even.dot";
    const Outcome lines = shell(arena, "%s", command);
    assert_int_equal(lines.status, 2);
    assert_int_equal(count_occurrences(lines.out, "\n"), 3);
    json_t *json = json_of(arena, shell(arena, "%s -T json", command).out);
    assert_contains(json_at(arena, json, "results.0.error"), "absent.dot");
    assert_string_equal(json_at(arena, json, "results.1.equivalent"), "true");
    assert_string_equal(json_at(arena, json, "results.2.equivalent"), "false");
}

TEST(each_mistake_gets_one_message_that_names_it) {
    static const char *const cases[][2] = {
        {"", "name a command"},
        {"six-states.dot", "a command must come before"},
        {"minimise six-states.dot", "did you mean 'minimize'"},
        {"minimize six-states.dot --explian", "did you mean '--explain'"},
        {"minimize six-states.dot --expl", "there is no option"},
        {"minimize six-states.dot --order 1", "--order does not apply to `minimize`"},
        {"minimize six-states.dot -T svg --dpi 300", "--dpi does not apply"},
        {"minimize six-states.dot --fit slide --dpi 300", "--dpi does not apply"},
        {"minimize six-states.dot --steps -T csv --lang es", "holds only an automaton"},
        {"minimize six-states.dot --algorithm fast", "hopcroft|moore|table|brzozowski"},
        {"minimize six-states.dot --algorithm arden", "takes hopcroft|moore|table|brzozowski\n"},
        {"regex six-states.dot --algorithm hopcroft", "`regex`, which takes elimination|arden"},
        {"regex elimination.dot --algorithm arden --order 2,2", "'2' twice"},
        {"minimize six-states.dot --explain --steps", "choose one"},
        {"minimize six-states.dot -o", "needs a value"},
        {"minimize six-states.dot -o \"$T/x.jpg\"", "does not write .jpg"},
        {"minimize six-states.dot --steps -T csv", "holds only an automaton"},
        {"minimize six-states.dot ten-states.dot", "too many operands"},
        {"union six-states.dot", "too few operands"},
        {"union - -", "only once"},
        {"draw absent.dot", "absent.dot: error:"},
        {"draw .", "directory"},
        {"draw /dev/null", "empty"},
        {"draw eight-states.dot --start q9", "'q0'"},
        {"regex elimination.dot --order 1,7", "'7'"},
        {"reverse mealy.dot", "Mealy"},
        {"to-moore six-states.dot", "Mealy"},
        {"minimize mealy.dot --algorithm brzozowski", "Brzozowski"},
        {"draw ends-in-01.dot --kind dfa", "'q0'"},
        {"from-regex '(a+b'", "column"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Outcome outcome = shell(arena, IN_COURSE "nerode %s", cases[i][0]);
        assert_contains(outcome.err, cases[i][1]);
        assert_true(text_starts_with(outcome.err, "nerode: "));
        assert_int_equal(count_occurrences(outcome.err, "nerode: "), 1);
        assert_int_equal(outcome.status, 2);
        assert_int_equal(outcome.out_size, 0);
    }
}

TEST(a_choice_in_a_mealy_machine_is_named) {
    scratch_file(arena, "m.csv", "state,a\n>p,\"{p/0,q/1}\"\nq,q/0\n");
    const Outcome outcome = shell(arena, "nerode minimize \"$T/m.csv\"");
    assert_int_equal(outcome.status, 2);
    assert_contains(outcome.err, "'p'");
    assert_contains(outcome.err, "'a'");
}

TEST(a_warning_can_be_silenced_or_made_an_error) {
    scratch_file(arena, "g.dot", "digraph { q0 -> q1 [label=a] }");
    assert_contains(shell(arena, "cd \"$T\"; nerode draw g.dot").err, "nerode: g.dot: warning: ");
    assert_string_equal(shell(arena, "nerode draw \"$T/g.dot\" --quiet").err, "");
    assert_int_equal(shell(arena, "nerode draw \"$T/g.dot\" --strict").status, 2);
}

TEST(an_option_without_effect_gets_a_note_and_changes_nothing_else) {
    static const char *const cases[][3] = {
        {"draw mealy.dot", "--fit slide", "--fit has no effect on this dot output"},
        {"draw even-even.dot -T mermaid", "--place 'q0 / q1'",
         "--place has no effect on this mermaid output"},
        {"draw mealy.dot -T jff", "--theme dark", "--theme has no effect on this jff output"},
        {"equiv differ-left.dot differ-right.dot", "--title T",
         "--title has no effect on this text output"},
        {"minimize even-even.dot --exercise", "--place 'q0 / q1'",
         "--place has no effect on this text output"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Outcome without = shell(arena, IN_COURSE "nerode %s", cases[i][0]);
        const Outcome with =
            shell(arena, IN_COURSE "nerode %s %s --strict", cases[i][0], cases[i][1]);
        assert_string_equal(with.err, text_format(arena, "nerode: note: %s\n", cases[i][2]));
        assert_string_equal(with.out, without.out);
        assert_int_equal(with.status, without.status);
        assert_string_equal(shell(arena, IN_COURSE "nerode %s %s -q", cases[i][0], cases[i][1]).err,
                            "");
    }
}

TEST(a_font_that_is_missing_is_named) {
    const char *notes = shell(arena, IN_COURSE "nerode draw mealy.dot -T png --font Nonesuch").err;
    assert_int_equal(count_occurrences(notes, "'Nonesuch' is not installed"), 1);
    assert_string_equal(
        shell(arena, IN_COURSE "nerode draw mealy.dot -T svg --font 'dejavu sans'").err, "");
}

/* Fontconfig complains of a configuration that is not there, but only if it is started. */
TEST(only_painted_text_starts_the_fonts) {
    const char *command = IN_COURSE "export PANGOCAIRO_BACKEND=fc FONTCONFIG_FILE=\"$T/absent\"; "
                                    "nerode minimize six-states.dot";
    assert_string_equal(shell(arena, "%s; nerode regex six-states.dot --steps", command).err, "");
    assert_string_equal(shell(arena, "%s --steps -T svg", command).err, "");
    assert_contains(shell(arena, "%s -T png", command).err, "Fontconfig");
}

TEST(info_tells_how_the_file_was_understood) {
    scratch_file(arena, "g.dot", "digraph { qi [shape=point] qi -> q0  q0 -> q0 [label=a] }");
    assert_contains(shell(arena, "nerode info \"$T/g.dot\"").out,
                    "start q0: it has an arrow from the point node `qi`");
}

TEST(info_draws_the_list_of_a_document) {
    const char *block = "```dot\ndigraph { s [shape=point]; s -> p; p -> p [label=a] }\n```\n";
    scratch_file(arena, "two.md", text_format(arena, "%s\n%s", block, block));
    assert_contains(shell(arena, "nerode info \"$T/two.md\" -T svg").out, "holds 2 automata");
}

TEST(split_edges_has_one_edge_for_each_symbol) {
    scratch_file(arena, "t.csv", "state,a,b\n>p,p/0,p/0\n");
    const char *dot = shell(arena, "nerode draw \"$T/t.csv\" --split-edges").out;
    assert_int_equal(count_occurrences(dot, "s0 -> s0"), 2);
    assert_contains(dot, "__start0 -> s0");
}

TEST(help_fits_a_screen_and_opens_with_examples) {
    const char *help = shell(arena, "nerode --help").out;
    assert_true(text_starts_with(help, "Examples:\n"));
    assert_in_range(count_occurrences(help, "\n"), 10, 24);
    for (const char *line = help; *line; line = strchr(line, '\n') + 1) {
        assert_in_range(strcspn(line, "\n"), 0, 80);
    }
    assert_string_equal(shell(arena, "nerode --version").out, "nerode " NERODE_VERSION "\n");
}

TEST(each_command_offers_only_its_own_methods) {
    assert_contains(shell(arena, "nerode regex --help").out, "--algorithm elimination|arden\n");
    assert_contains(shell(arena, "nerode minimize --help").out,
                    "--algorithm hopcroft|moore|table|brzozowski\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_main_job),
        cmocka_unit_test(the_same_input_gives_the_same_bytes),
        cmocka_unit_test(options_stand_anywhere_and_a_dash_is_standard_input),
        cmocka_unit_test(an_expression_pipes_back_in),
        cmocka_unit_test(the_status_is_the_verdict),
        cmocka_unit_test(one_unreadable_submission_does_not_stop_the_rest),
        cmocka_unit_test(each_mistake_gets_one_message_that_names_it),
        cmocka_unit_test(a_choice_in_a_mealy_machine_is_named),
        cmocka_unit_test(a_warning_can_be_silenced_or_made_an_error),
        cmocka_unit_test(an_option_without_effect_gets_a_note_and_changes_nothing_else),
        cmocka_unit_test(a_font_that_is_missing_is_named),
        cmocka_unit_test(only_painted_text_starts_the_fonts),
        cmocka_unit_test(info_tells_how_the_file_was_understood),
        cmocka_unit_test(info_draws_the_list_of_a_document),
        cmocka_unit_test(split_edges_has_one_edge_for_each_symbol),
        cmocka_unit_test(help_fits_a_screen_and_opens_with_examples),
        cmocka_unit_test(each_command_offers_only_its_own_methods),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
