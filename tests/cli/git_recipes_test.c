/* The recipes of docs/checking.md, run as they stand there. */
#include "support/samples.h"

typedef enum { DIFFTOOL = 1, TEXTCONV, PRE_COMMIT, CI_STEP } Recipe;

/* In a new repository that has committed link.dot and gate.dot, and between two commands. */
static Outcome follow(Arena *arena, const char *before, Recipe recipe, const char *after) {
    return shell(
        arena,
        "awk '/^## In git/ { within = 1 } /^```/ { on = within && $0 == \"```sh\"; n += on; next } "
        "on && n == %d' docs/checking.md >$T/recipe\n"
        "M=$PWD/tests/machines PATH=$(dirname \"$NERODE\"):$PATH\n"
        "unset $(git rev-parse --local-env-vars)\n"
        "export HOME=$T GIT_CONFIG_NOSYSTEM=1 XDG_CONFIG_HOME=$T\n"
        "git config --global user.name test; git config --global user.email test@example.org\n"
        "rm -rf $T/repository; git init -q $T/repository 2>/dev/null; cd $T/repository; mkdir 'my "
        "machines'\n"
        "cp $M/link.dot $M/gate.dot 'my machines'; git add .; git commit -qm first\n"
        "%s && sh -e $T/recipe && %s",
        (int)recipe, before, after);
}

#define BREAK_LINK "cp $M/link-broken.dot 'my machines/link.dot'"

TEST(difftool_shows_changed_added_and_deleted_machines) {
    const char *shown =
        follow(arena, BREAK_LINK "; git rm -q */gate.dot; cp $M/player.dot .; git add .", DIFFTOOL,
               "true")
            .out;
    assert_contains(shown,
                    "my machines/link.dot\nREADY on open: to UP in old, but to PROBING in new");
    assert_contains(shown, "my machines/gate.dot\nold is gone");
    assert_contains(shown, "player.dot\nnew is new, with 4 states");
}

TEST(textconv_shows_moves_and_no_colours) {
    const char *shown = follow(arena, BREAK_LINK, TEXTCONV, "true").out;
    assert_contains(shown, "READY");
    assert_lacks(shown, "color");
    assert_lacks(
        follow(arena, "sed s/blue/red/ $M/link.dot >'my machines/link.dot'", TEXTCONV, "true").out,
        "@@");
}

TEST(the_hook_judges_what_is_staged) {
    const Outcome refused = follow(arena, BREAK_LINK "; git add .; cp $M/link.dot 'my machines'",
                                   PRE_COMMIT, "git commit -m second");
    assert_int_not_equal(refused.status, 0);
    assert_contains(refused.err, "my machines/link.dot:9: inaccessible");
    assert_int_equal(follow(arena, "cp $M/player.dot .; git add .; " BREAK_LINK, PRE_COMMIT,
                            "git commit -m second")
                         .status,
                     0);
    assert_int_equal(
        follow(arena, "git rm -q */gate.dot", PRE_COMMIT, "git commit -m second").status, 0);
}

TEST(the_step_fails_on_a_fault) {
    assert_int_equal(follow(arena, "true", CI_STEP, "true").status, 0);
    const Outcome failed = follow(arena, BREAK_LINK, CI_STEP, "true");
    assert_int_not_equal(failed.status, 0);
    assert_contains(failed.out, "my machines/link.dot:9: inaccessible");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(difftool_shows_changed_added_and_deleted_machines),
        cmocka_unit_test(textconv_shows_moves_and_no_colours),
        cmocka_unit_test(the_hook_judges_what_is_staged),
        cmocka_unit_test(the_step_fails_on_a_fault),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
