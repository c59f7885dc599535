/* Labels whose lines are statements, and lists of symbols that only resemble them. */
#include "support/fixture.h"

#include <string.h>

static const char *graph_file(Arena *arena, const char *name, const char *there, const char *back) {
    return scratch_file(
        arena, name,
        text_format(
            arena,
            "digraph { i [shape=point]; i -> p; p -> q [label=\"%s\"]; q -> p [label=\"%s\"] }",
            there, back));
}

static Outcome draw(Arena *arena, const char *there, const char *back, const char *options) {
    return shell(arena, "nerode draw --strict -T json %s %s", options,
                 graph_file(arena, "a.dot", there, back));
}

TEST(lines_that_look_like_statements_get_a_warning) {
    static const char *const labels[] = {
        "go\\nf()",       "f()\\ngo",      "go\\nRESET()",
        "go\\nsend(x)",   "go\\nf(x, y);", "door.lock()\\ndoor.open()",
        "go\\nx = 1",     "go\\nx:=1",     "go\\np->n += 2",
        "go\\na[i]=0",    "go\\nx←0",      "go\\nn++",
        "go\\n++n",       "go\\nn--",      "go\\nbeep;",
        "x=1;\\nx=2;",    "go\\nentry/",   "go\\nexit/ beep",
        "go\\n[ready]",   "go\\n[n>0]",    "go\\n[!x]",
        "go, stop\\nf()", "go\\nf() / x",  "go\\n[ready]\\n/ run"};
    for (size_t i = 0; i < COUNT_OF(labels); i++) {
        const Outcome warned = draw(arena, labels[i], labels[i], "");
        const Outcome settled = draw(arena, labels[i], labels[i], "--no-split");
        if (warned.status != 2 || !strstr(warned.err, "--no-split") || settled.status != 0) {
            fail_msg("%s: %s%s", labels[i], warned.err, settled.err);
        }
    }
}

TEST(lists_of_symbols_stay_silent) {
    static const char *const labels[] = {"reset\\ncarrier_lost",
                                         "f()",
                                         "open(),\\nclose()",
                                         "a()\\n| b() | c()",
                                         "'open()'\\n'close()'",
                                         "RST\\nACK(V,1)",
                                         "send(a)\\nsend(b)",
                                         "x=0\\nx=1",
                                         "x==0\\ny==1",
                                         "a\\n;",
                                         "=\\n:=\\n+=\\n++",
                                         "C\\nC++",
                                         "_\\n[a-z]\\n[0-9]",
                                         "[eE]\\n[+-]\\n[<=>]",
                                         "(\\n)",
                                         "entry\\nexit",
                                         "entry/open\\nexit/close",
                                         "coin()/x\\npush()/y",
                                         "go / lock()\\ncopy()"};
    for (size_t i = 0; i < COUNT_OF(labels); i++) {
        const Outcome outcome = draw(arena, labels[i], labels[i], "");
        if (outcome.status != 0) {
            fail_msg("%s: %s", labels[i], outcome.err);
        }
    }
}

TEST(a_call_is_a_symbol_where_the_file_or_the_alphabet_shows_it) {
    assert_int_equal(draw(arena, "go\\nclose()", "close()", "").status, 0);
    assert_int_equal(draw(arena, "go\\nclose()", "go", "--alphabet 'go,close()'").status, 0);
    assert_int_equal(draw(arena, "go\\nclose()", "go", "").status, 2);
    assert_int_equal(draw(arena, "go\\nlog()", "stop\\nwait\\nlog()", "").status, 2);
}

TEST(swapped_statements_are_never_silently_the_same) {
    graph_file(arena, "a.dot", "request\\nlock()\\ncopy()\\nack()", "done");
    graph_file(arena, "b.dot", "request\\ncopy()\\nlock()\\nack()", "done");
    const Outcome warned = shell(arena, "nerode diff --strict $T/a.dot $T/b.dot");
    assert_int_equal(warned.status, 2);
    assert_contains(warned.err, "the lines 'request' and 'lock()'");
    assert_int_equal(shell(arena, "nerode diff --strict --no-split $T/a.dot $T/b.dot").status, 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lines_that_look_like_statements_get_a_warning),
        cmocka_unit_test(lists_of_symbols_stay_silent),
        cmocka_unit_test(a_call_is_a_symbol_where_the_file_or_the_alphabet_shows_it),
        cmocka_unit_test(swapped_statements_are_never_silently_the_same),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
