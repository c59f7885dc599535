/* The worked examples of an automata course, with their known answers, through the command line. */
#include "support/samples.h"

/* A member of the JSON that a command gives in the folder of examples. */
static const char *answer(Arena *arena, const char *command, const char *path) {
    const Outcome outcome = shell(arena, "cd \"$C\" && nerode %s -T json", command);
    assert_in_range(outcome.status, 0, 1);
    return json_at(arena, json_of(arena, outcome.out), path);
}

static const char *states_after(Arena *arena, const char *command) {
    return answer(arena, text_format(arena, "%s | nerode info", command), "state_count");
}

TEST(every_method_merges_the_known_classes) {
    static const char *const cases[][2] = {
        {"eight-states", "['{q0,q4}','{q1,q7}','q2','q5','q6']"},
        {"six-states", "['0','{1,2}','{3,4}','5']"},
        {"ends-in-abb", "['{A,C}','B','D','E']"},
        {"ten-states", "['{A,H}','{B,J}','{C,F,I}','{D,G}','E']"},
        {"twelve-states", "['1','{2,8,9}','3','4','{5,11,12}','6','7','10']"},
        {"exactly-one-1", "['{a,b}','{c,d,e}','f']"}};
    static const char *const methods[] = {"hopcroft", "moore", "table", "brzozowski"};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        for (size_t method = 0; method < COUNT_OF(methods); method++) {
            const char *command =
                text_format(arena, "minimize %s.dot --algorithm %s", cases[i][0], methods[method]);
            assert_string_equal(answer(arena, command, "states"), cases[i][1]);
        }
    }
    assert_string_equal(answer(arena, "minimize eight-states.dot", "removed"), "['q3']");
    assert_string_equal(answer(arena, "accessible eight-states.dot", "removed"), "['q3']");
    assert_string_equal(answer(arena, "trim exactly-one-1.dot", "removed"), "['f']");
}

TEST(the_rounds_of_moore_end_when_one_repeats) {
    static const char *const rounds[] = {"[['q0','q1','q4','q5','q6','q7'],['q2']]",
                                         "[['q0','q4','q6'],['q1','q7'],['q2'],['q5']]",
                                         "[['q0','q4'],['q1','q7'],['q2'],['q5'],['q6']]",
                                         "[['q0','q4'],['q1','q7'],['q2'],['q5'],['q6']]"};
    const char *command = "minimize eight-states.dot --steps";
    assert_contains(answer(arena, command, "steps.0.text"), "q3");
    for (size_t i = 0; i < COUNT_OF(rounds); i++) {
        const char *path = text_format(arena, "steps.%zu.partition", i + 1);
        assert_string_equal(answer(arena, command, path), rounds[i]);
    }
    assert_contains(answer(arena, command, "steps.5.title"), "Step 6 of 6");
}

TEST(elimination_in_order_gives_the_textbook_expression) {
    assert_string_equal(shell(arena, "nerode regex \"$C/elimination.dot\" --order 1,2,3").out,
                        "a(b+aa)*+(b+a(b+aa)*ab)(bb+(a+ba)(b+aa)*ab)*(ε+(a+ba)(b+aa)*)\n");
    const char *command = "regex elimination.dot --order 1,2,3 --steps";
    assert_string_equal(answer(arena, command, "steps.2.eliminated"), "'1'");
    assert_string_equal(answer(arena, command, "steps.2.edges.0"),
                        "{'from':'2','to':'2','regex':'b+aa'}");
}

TEST(comparison_finds_the_known_word) {
    assert_string_equal(answer(arena, "equiv same-left.dot same-right.dot", "equivalent"), "true");
    assert_string_equal(answer(arena, "equiv differ-left.dot differ-right.dot", ""),
                        "{'equivalent':false,'word':['d','d'],'accepted_by':'first',"
                        "'superset':'neither'}");
}

TEST(the_classes_have_their_known_expressions) {
    static const char *const classes[] = {
        "{'states':['a','b'],'word':[],'regex':'0*','accepting':false}",
        "{'states':['c','d','e'],'word':['1'],'regex':'0*10*','accepting':true}",
        "{'states':['f'],'word':['1','1'],'regex':'0*10*1(0+1)*','accepting':false}", "absent"};
    for (size_t i = 0; i < COUNT_OF(classes); i++) {
        const char *path = text_format(arena, "classes.%zu", i);
        assert_string_equal(answer(arena, "classes exactly-one-1.dot", path), classes[i]);
    }
}

TEST(subsets_and_minimal_sizes) {
    static const char *const cases[][3] = {{"ends-in-01", "3", "3"},
                                           {"two-state-nfa", "3", "3"},
                                           {"double-letter", "9", "4"},
                                           {"third-from-right", "8", "8"},
                                           {"epsilon", "4", "2"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_string_equal(
            states_after(arena, text_format(arena, "determinize %s.dot", cases[i][0])),
            cases[i][1]);
        assert_string_equal(states_after(arena, text_format(arena, "minimize %s.dot", cases[i][0])),
                            cases[i][2]);
    }
    assert_string_equal(states_after(arena, "determinize --all-subsets two-state-nfa.dot"), "4");
    assert_contains(shell(arena, "nerode minimize \"$C/epsilon.dot\"").err, "note:");
}

TEST(closures) {
    const char *steps = shell(arena, "nerode remove-epsilon \"$C/epsilon.dot\" --steps").out;
    assert_contains(steps, "closure of A is {A}");
    assert_contains(steps, "closure of B is {B}");
    assert_contains(steps, "closure of C is {A, C, D, E}");
    assert_contains(steps, "closure of D is {A, C, D, E}");
    assert_contains(steps, "closure of E is {A, E}");
    assert_string_equal(answer(arena, "run epsilon.dot babbbb", "runs.0.accepted"), "true");
}

TEST(transducers) {
    assert_string_equal(answer(arena, "run moore.dot 0111", "runs.0.output"),
                        "['0','0','0','1','0']");
    assert_string_equal(answer(arena, "to-mealy moore.dot | nerode run - 0111", "runs.0.output"),
                        "['0','0','1','0']");
    assert_contains(shell(arena, "nerode to-mealy \"$C/moore.dot\"").err, "note:");
    assert_string_equal(answer(arena, "run mealy.dot 0011", "runs.0.output"), "['0','1','0','0']");
    assert_string_equal(answer(arena, "to-moore mealy-split.dot", "states"),
                        "['q1','[q2,z1]','[q2,z2]','[q3,z1]','[q3,z2]']");
    assert_string_equal(answer(arena, "to-moore mealy-split.dot --initial-output x", "outputs.q1"),
                        "'x'");
    assert_string_equal(
        answer(arena, "to-mealy moore.dot | nerode equiv moore.dot -", "equivalent"), "true");
}

TEST(the_two_way_run_has_the_known_descriptions) {
    assert_contains(
        shell(arena, "nerode run \"$C/two-way.dot\" 101001 --explain | tr -s '\\n' ' '").out,
        "q0 101001 ⊢ 1 q1 01001 ⊢ 10 q1 1001 ⊢ 1 q2 01001 ⊢ 10 q0 1001 ⊢ 101 q1 001 ⊢ "
        "1010 q1 01 ⊢ 10100 q1 1 ⊢ 1010 q2 01 ⊢ 10100 q0 1 ⊢ 101001 q1");
    assert_string_equal(
        answer(arena, "from-regex '(0+10)*(ε+1)' | nerode equiv two-way.dot -", "equivalent"),
        "true");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_method_merges_the_known_classes),
        cmocka_unit_test(the_rounds_of_moore_end_when_one_repeats),
        cmocka_unit_test(elimination_in_order_gives_the_textbook_expression),
        cmocka_unit_test(comparison_finds_the_known_word),
        cmocka_unit_test(the_classes_have_their_known_expressions),
        cmocka_unit_test(subsets_and_minimal_sizes),
        cmocka_unit_test(closures),
        cmocka_unit_test(transducers),
        cmocka_unit_test(the_two_way_run_has_the_known_descriptions),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
