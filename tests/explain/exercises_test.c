/* An exercise gives nothing away, and its solution holds all the working. */
#include "explain/frame.h"
#include "support/reference.h"
#include "support/samples.h"
#include "syntax/rich.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *command, *algorithm;
    nerode_kind kind;
    bool two_inputs;
    const char *word;
} Task;

static const Task TASKS[] = {
    {"minimize", "moore", .kind = NERODE_DFA},
    {"minimize", "table", .kind = NERODE_DFA},
    {"minimize", "hopcroft", .kind = NERODE_DFA},
    {"minimize", "brzozowski", .kind = NERODE_DFA},
    {"minimize", "moore", .kind = NERODE_MEALY},
    {"determinize", .kind = NERODE_NFA},
    {"remove-epsilon", .kind = NERODE_ENFA},
    {"accessible", .kind = NERODE_DFA},
    {"reverse", .kind = NERODE_DFA},
    {"regex", .kind = NERODE_DFA},
    {"to-mealy", .kind = NERODE_MOORE},
    {"to-moore", .kind = NERODE_MEALY},
    {"intersect", .kind = NERODE_DFA, .two_inputs = true},
    {"difference", .kind = NERODE_DFA, .two_inputs = true},
    {"equiv", .kind = NERODE_DFA, .two_inputs = true},
    {"run", .kind = NERODE_DFA, .word = "abba"},
    {"run", .kind = NERODE_MEALY, .word = "abba"},
};

static Request random_request(Arena *arena, uint64_t *seed, Task task, Mould mould,
                              nerode_view view) {
    Request request = {task.command, .text = task.word, .view = view};
    request.first = random_automaton(arena, seed, mould);
    request.second = task.two_inputs ? random_automaton(arena, seed, mould) : NULL;
    request.options[0] = task.algorithm ? "algorithm" : NULL;
    request.options[1] = task.algorithm;
    return request;
}

/* Its rows on lines, with the room that each empty cell has. */
static void put_table(Buffer *out, const Table *table) {
    for (size_t i = 0; i < table->rows * table->columns; i++) {
        const Rich text = table->cells[i].text;
        put_text(out, text ? rich_plain(out->arena, text) : "");
        put_repeated(out, '_', room_to_write(table, i));
        put_char(out, (i + 1) % table->columns == 0 ? '\n' : '|');
    }
}

static const char *working_of(Arena *arena, const Report *report) {
    assert_int_equal(report->frames.count, 1);
    const Frame *frame = report->frames.items;
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < frame->panels.count; i++) {
        if (frame->panels.items[i].kind == PANEL_TABLE) {
            put_table(&text, frame->panels.items[i].table);
        }
    }
    return buffer_text(&text);
}

static void check_plain(Role role) {
    assert_int_equal(role.emphasis, EMPHASIS_NONE);
    assert_int_equal(role.group, 0);
}

static void check_plain_diagram(const Diagram *diagram) {
    assert_null(diagram->base->like);
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        check_plain(diagram->nodes.items[i].role);
        assert_null(diagram->nodes.items[i].note);
    }
    for (size_t i = 0; i < diagram->edges.count; i++) {
        check_plain(diagram->edges.items[i].role);
    }
}

static void check_holds_no_result(const Report *report) {
    assert_null(report->automaton);
    assert_null(report->answer);
    assert_int_equal(report->data.members.count, 0);
    const Frame *frame = report->frames.items;
    for (const Panel *panel = frame->panels.items;
         panel < frame->panels.items + frame->panels.count; panel++) {
        assert_false(panel->parts & FIGURE_RESULT);
        if (panel->kind == PANEL_DIAGRAM) {
            check_plain_diagram(panel->diagram);
        }
        for (size_t i = 0; panel->table && i < panel->table->rows * panel->table->columns; i++) {
            check_plain(panel->table->cells[i].role);
        }
    }
}

/* What an input shows at a glance, and so may shape its exercise. */
static const char *size_of(Arena *arena, const Automaton *automaton) {
    return text_format(arena, "%d %u %d %d", automaton->has_epsilon, automaton->outputs.count,
                       is_accepting(automaton, 0), automaton->start == 0);
}

TEST(inputs_of_one_size_get_the_same_exercise_whatever_their_answers) {
    uint64_t seed = 1;
    for (size_t i = 0; i < COUNT_OF(TASKS); i++) {
        Names sizes = {.arena = arena};
        Names exercises = {.arena = arena};
        Names solutions = {.arena = arena};
        for (size_t trial = 0; trial < 12; trial++) {
            const Mould mould = {TASKS[i].kind, 4, "ab", 0};
            Request request = random_request(arena, &seed, TASKS[i], mould, NERODE_VIEW_EXERCISE);
            const Report *report = report_of(arena, request);
            check_holds_no_result(report);
            const char *size = size_of(arena, request.first);
            const char *working = working_of(arena, report);
            assert_contains(working, "____");
            names_add(&sizes, size);
            names_add(&exercises,
                      text_format(arena, "%s %s %s %s", size, report->frames.items->title,
                                  report->frames.items->sentence, working));
            request.view = NERODE_VIEW_SOLUTION;
            names_add(&solutions, working_of(arena, report_of(arena, request)));
        }
        assert_int_equal(exercises.count, sizes.count);
        assert_true(solutions.count > sizes.count);
    }
}

static size_t rows_of_largest_table(const Report *report) {
    size_t rows = 0;
    const Frame *frame = report->frames.items;
    for (size_t i = 0; i < frame->panels.count; i++) {
        const Panel *panel = &frame->panels.items[i];
        if (panel->kind == PANEL_TABLE && panel->table->rows > rows) {
            rows = panel->table->rows;
        }
    }
    return rows;
}

TEST(a_small_exercise_has_room_for_its_solution_which_gives_the_plain_result) {
    uint64_t seed = 2;
    for (size_t i = 0; i < COUNT_OF(TASKS); i++) {
        for (uint32_t trial = 0; trial < 18; trial++) {
            const Mould mould = {TASKS[i].kind, 1 + trial % 3, "ab", trial % 2 * 35};
            Request request = random_request(arena, &seed, TASKS[i], mould, NERODE_VIEW_EXERCISE);
            const size_t ruled = rows_of_largest_table(report_of(arena, request));
            request.view = NERODE_VIEW_SOLUTION;
            const Report *solution = report_of(arena, request);
            assert_true(rows_of_largest_table(solution) <= ruled);
            assert_lacks(working_of(arena, solution), "__");
            request.view = NERODE_VIEW_RESULT;
            const Report *plain = report_of(arena, request);
            assert_int_equal(solution->negative, plain->negative);
            if (plain->automaton) {
                assert_string_equal(outline(arena, solution->automaton),
                                    outline(arena, plain->automaton));
            }
        }
    }
}

static const char TWINS[] = "state,a\n>p,q\nq,r\n*r,s\n*s,r\n";

static bool holds(Buffer bytes, const char *text) {
    for (size_t at = 0; at + strlen(text) <= bytes.size; at++) {
        if (memcmp(bytes.data + at, text, strlen(text)) == 0) {
            return true;
        }
    }
    return false;
}

TEST(no_format_of_an_exercise_holds_the_result) {
    static const char *const formats[][2] = {
        {"text", "{r,s}"},      {"json", "{r,s}"},     {"svg", "{r,s}"},
        {"dot", "{r,s}"},       {"md", "{r,s}"},       {"html", "{r,s}"},
        {"tikz", "merge into"}, {"tex", "merge into"}, {"png", "{r,s}"}};
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        Request request = {"minimize", parsed(arena, TWINS, NULL), .view = NERODE_VIEW_SOLUTION,
                           .options = {"format", formats[i][0]}};
        if (!holds(rendered(arena, request, NULL), formats[i][1])) {
            fail_msg("the solution as %s lacks the result", formats[i][0]);
        }
        request.view = NERODE_VIEW_EXERCISE;
        assert_false(holds(rendered(arena, request, NULL), formats[i][1]));
    }
}

TEST(neither_the_status_nor_a_note_nor_a_name_tells_the_answer) {
    scratch_file(arena, "wrong.csv", "state,a\n>p,p\n");
    scratch_file(arena, "twins.csv", TWINS);
    static const char *const commands[] = {"equiv twins.csv wrong.csv", "run twins.csv a",
                                           "regex wrong.csv"};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        const Outcome told = shell(arena, "cd \"$T\" && nerode %s --solution", commands[i]);
        assert_true(told.status == 1 || strstr(told.err, "the language is empty"));
        const Outcome secret = shell(arena, "cd \"$T\" && nerode %s --exercise", commands[i]);
        assert_int_equal(secret.status, 0);
        assert_lacks(secret.err, "note");
        assert_lacks(secret.out, "wrong");
    }
}

static const char *solved(Arena *arena, Request request) {
    request.view = NERODE_VIEW_SOLUTION;
    return working_of(arena, report_of(arena, request));
}

TEST(the_working_of_each_minimization_is_right) {
    static const char *const cases[][2] = {{"moore", "|classes|told apart\n"
                                                     "π0|{p,q} {r,s}|p and r by ε\n"
                                                     "π1|{p} {q} {r,s}|p and q by “a”\n"
                                                     "π2|{p} {q} {r,s}|–\n"},
                                           {"table", "|p|q|r\nq|a||\nr|ε|ε|\ns|ε|ε|≡\n"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_string_equal(solved(arena, (Request){"minimize", parsed(arena, TWINS, NULL),
                                                    .options = {"algorithm", cases[i][0]}}),
                            cases[i][1]);
    }
}

TEST(a_run_that_gets_stuck_has_no_state_from_there_on) {
    const Automaton *dfa = parsed(arena, "state,a,b\n>p,q,\n*q,,p\n", NULL);
    assert_string_equal(solved(arena, (Request){"run", dfa, .text = "abba"}),
                        "read|start|a|b|b|a\nstate|p|q|p|–|–\n");
}

/* Plain `regex` would start from the minimal automaton, which has one state. */
TEST(elimination_is_solved_on_the_automaton_of_the_exercise) {
    const Automaton *cycle = parsed(arena, "state,a\n>*x,y\n*y,z\n*z,x\n", NULL);
    const char *working = solved(arena, (Request){"regex", .first = cycle});
    assert_contains(working, "\nx|");
    assert_contains(working, "\ny|");
    assert_contains(working, "\nz|");
}

TEST(a_solution_takes_half_a_page) {
    const char *svg = shell(arena, "nerode minimize \"$C/eight-states.dot\" --solution -T svg").out;
    assert_true(strtod(strstr(svg, " width=\"") + strlen(" width=\""), NULL) <=
                160 * POINTS_PER_MM + 1);
    assert_true(strtod(strstr(svg, " height=\"") + strlen(" height=\""), NULL) <=
                115 * POINTS_PER_MM + 1);
}

TEST(what_has_no_exercise_is_refused_with_the_reason) {
    static const char *const cases[][2] = {
        {"star mealy.dot --exercise",
         "`star` has no --exercise; the commands that have one are accessible, minimize,"},
        {"draw mealy.dot --solution", "`draw` has no --solution"},
        {"to-mealy mealy.dot --exercise", "a Mealy machine already"},
        {"to-moore moore.dot --solution", "a Moore machine already"},
        {"equiv mealy.dot mealy.dot mealy.dot --solution",
         "compares two automata, and 3 are named"},
        {"minimize mealy.dot --exercise -T csv", "holds only an automaton"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Outcome outcome = shell(arena, "cd \"$C\" && nerode %s", cases[i][0]);
        assert_int_equal(outcome.status, 2);
        assert_contains(outcome.err, cases[i][1]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(inputs_of_one_size_get_the_same_exercise_whatever_their_answers),
        cmocka_unit_test(a_small_exercise_has_room_for_its_solution_which_gives_the_plain_result),
        cmocka_unit_test(no_format_of_an_exercise_holds_the_result),
        cmocka_unit_test(neither_the_status_nor_a_note_nor_a_name_tells_the_answer),
        cmocka_unit_test(the_working_of_each_minimization_is_right),
        cmocka_unit_test(a_run_that_gets_stuck_has_no_state_from_there_on),
        cmocka_unit_test(elimination_is_solved_on_the_automaton_of_the_exercise),
        cmocka_unit_test(a_solution_takes_half_a_page),
        cmocka_unit_test(what_has_no_exercise_is_refused_with_the_reason),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
