/* AT&T text, in and out. */
#include "support/readings.h"

#define ENDS_IN_A "dfa >0 *1 | 0 a 1, 0 b 0, 1 a 1, 1 b 0"

TEST(acceptors_as_each_program_prints_them) {
    static const char *const texts[] = {
        "0\t1\ta\n0\t0\tb\n1\t1\ta\n1\t0\tb\n1\n",
        "0 1 a a\n0 0 b b\n\n1\n1 1 a a\n1 0 b b",
        ("0\t1\ta\ta\t0.000000\n0\t0\tb\tb\t0.000000\n1\t1\ta\ta\t0.000000\n1\t0\tb\tb\t0.000000\n"
         "1\t0.000000\n--\n"),
        "  0  1  a \r\n  0  0  b \r\n  1  1  a \r\n  1  0  b \r\n  1 \r\n  0 Infinity\r\n",
    };
    check_all_read_as(arena, texts, COUNT_OF(texts), ENDS_IN_A);
}

TEST(states_labels_and_weights) {
    static const ReadingCase cases[] = {
        {"7 2 a\n2 4000000000 <eps>\n2 7 @0@\n2\n",
         .expected = "enfa *2 >7 4000000000 | 2 <eps> 7, 2 <eps> 4000000000, 7 a 2"},
        {"0\n", .expected = "dfa >*0"},
        {"p q a\nq\n", "dfa >p *q | p a q", .options = {.from = "att"}},
        {"0\t1\t \t \n0\t1\ta@_SPACE_@b\ta@_SPACE_@b\n1\n",
         .expected = "dfa >0 *1 | 0   1, 0 a b 1"},
        {"0 1 0\n0 0 1\n1\n", .expected = "dfa >0 *1 | 0 0 1, 0 1 0"},
        {"0 1 0\n0 0 2\n1\n", "dfa >0 *1 | 0 0 1, 0 2 0", .warning = "--epsilon 0"},
        {"0 1 0\n0 0 2\n1\n", "enfa >0 *1 | 0 2 0, 0 <eps> 1", .options = {.epsilon = "0"}},
        {"0 1 a\n0 0 b 2\n1\n", "dfa >0 *1 | 0 a 1, 0 b 0",
         .warning = "input:2: warning: the weights"},
        {"0 1 a 0.5\n1\n", "dfa >0 *1 | 0 a 1", .warning = "weights"},
        {"0 1 a a\n1 3.5\n", "dfa >0 *1 | 0 a 1", .warning = "input:2: warning: the weights"},
        {"0 1 a 2\n1\n", "dfa >0 *1 | 0 a 1", .warning = "weights", KIND(DFA)},
        {"0 1 a\n1\n--\n0 1 b\n1\n", "dfa >0 *1 | 0 a 1", .warning = "only the first"},
    };
    check_readings(arena, cases, COUNT_OF(cases));
}

TEST(transducers_are_mealy_machines) {
    static const ReadingCase cases[] = {
        {"0 1 a x\n1 0 b <eps>\n1\n", .expected = "mealy >0 *1 | 0 a/x 1, 1 b/ 0"},
        {"0 1 a 0\n1 0 b 1\n0\n1\n", .expected = "mealy >0 1 | 0 a/0 1, 1 b/1 0"},
        {"0 0 a a\n0\n", "mealy >0 | 0 a/a 0", KIND(MEALY)},
        {"0 1 @0@ x\n1\n", "mealy >0 *1 | 0 <eps>/x 1", .warning = "no true Mealy machine"},
    };
    check_readings(arena, cases, COUNT_OF(cases));
}

TEST(errors_name_their_line) {
    static const char *const cases[][2] = {
        {"0 1 a\n1 x\n", "input.att:2: error: 'x' is no weight"},
        {"0 1 a x 1 2\n", "input.att:1: error: this line has more than 5 fields"},
        {"0 1 a x\n\n1 0 b\n", "input.att:3: error: this move has no output"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_contains(refusal_of_file(arena, "input.att", cases[i][0]), cases[i][1]);
    }
    assert_contains(refusal_of_file(arena, "input", "3 14 15\n92 65 35\n89 79 32\n"),
                    "not an automaton");
}

static const char *as_att(Arena *arena, const char *table, const char **error) {
    const Request request = {
        .command = "draw", .first = parsed(arena, table, NULL), .options = {"format", "att"}};
    return rendered(arena, request, error).data;
}

TEST(what_is_written) {
    static const char *const cases[][2] = {
        {"δ,a,'b c',ε\np,q,,\n>q,,p,r\n*r,,,\n",
         "0\t1\tb@_SPACE_@c\tb@_SPACE_@c\n0\t2\t@0@\t@0@\n1\t0\ta\ta\n2\n"},
        {"δ,a\n>p,q\n>*q,\n", "0\t1\t@0@\t@0@\n0\t2\t@0@\t@0@\n1\t2\ta\ta\n2\n"},
        {"δ,a\n>p,\n*q,q\n", "0\t0\t@0@\t@0@\n1\t1\ta\ta\n1\n"},
        {"δ,a,b\n>p,p/x,p/''\n", "0\t0\ta\tx\n0\t0\tb\t@0@\n0\n"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_string_equal(as_att(arena, cases[i][0], NULL), cases[i][1]);
    }
    const char *error = NULL;
    as_att(arena, "δ,a,output\n>p,p,0\n", &error);
    assert_contains(error, "to-mealy");
    as_att(arena, "δ,'<eps>'\n>p,p\n", &error);
    assert_contains(error, "cannot hold the symbol '<eps>'");
}

TEST(a_file_reads_back_and_has_its_symbols_beside_it) {
    const Outcome outcome = shell(
        arena, "for name in epsilon mealy ends-in-01; do nerode draw $C/$name.dot -o $T/$name.att"
               " && nerode equiv --strict $C/$name.dot - < $T/$name.att || exit 1; done");
    assert_int_equal(outcome.status, 0);
    assert_string_equal(file_contents(arena, scratch_path(arena, "ends-in-01.att.syms")).data,
                        "@0@\t0\n0\t1\n1\t2\n");
}

TEST(comments_and_flag_diacritics) {
    static const ReadingCase cases[] = {
        {"# by hand\n0 1 a # the only move\n% and then\n1 # accepts\n",
         .expected = "dfa >0 *1 | 0 a 1"},
        {"0 1 # #\n1\n", .expected = "dfa >0 *1 | 0 # 1"},
        {"0 1 a a\n1 2 @U.CASE.GEN@ @U.CASE.GEN@\n2\n", "dfa >0 1 *2 | 0 a 1, 1 @U.CASE.GEN@ 2",
         .warning = "input:2: warning: the flag diacritic"},
    };
    check_readings(arena, cases, COUNT_OF(cases));
}

TEST(between_tabs_odd_blanks_are_symbols_and_comments_are_not) {
    static const ReadingCase cases[] = {
        {"0\t1\t5\u00A0kg\n1\n", .expected = "dfa >0 *1 | 0 5\u00A0kg 1"},
        {"0\t1\t\u2003\n0\t1\tx\n1\n", .expected = "dfa >0 *1 | 0 \u2003 1, 0 x 1"},
        {"0\t1\tx y\tx y  # one move\n1\n", .expected = "dfa >0 *1 | 0 x y 1"},
        {"0\t1\tx\t# one move\n1\n", .expected = "dfa >0 *1 | 0 x 1"},
        {"0\t1\tx #\tx #\n1\n", .expected = "dfa >0 *1 | 0 x # 1"},
        {"0 1 x\n1 0.0 # accepts\n", .expected = "dfa >0 *1 | 0 x 1"},
    };
    check_readings(arena, cases, COUNT_OF(cases));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(acceptors_as_each_program_prints_them),
        cmocka_unit_test(states_labels_and_weights),
        cmocka_unit_test(transducers_are_mealy_machines),
        cmocka_unit_test(errors_name_their_line),
        cmocka_unit_test(what_is_written),
        cmocka_unit_test(a_file_reads_back_and_has_its_symbols_beside_it),
        cmocka_unit_test(comments_and_flag_diacritics),
        cmocka_unit_test(between_tabs_odd_blanks_are_symbols_and_comments_are_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
