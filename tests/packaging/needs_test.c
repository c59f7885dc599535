/* src/packaging/needs.sh, against stand-ins for apt and pkg-config that only say what they are
 * asked. */
#include "support/fixture.h"

/* What is installed for the group `engines`, where apt offers these packages and Graphviz has these
 * plugins. */
static const char *installed(Arena *arena, const char *offered, const char *plugins) {
    scratch_file(arena, "apt-get", "#!/bin/sh\necho \"$*\"\n");
    scratch_file(arena, "apt-cache",
                 text_format(arena, "#!/bin/sh\necho '%s' | grep \"^$2\"\n", offered));
    scratch_file(arena, "pkg-config", "#!/bin/sh\ndirname \"$0\"\n");
    scratch_file(arena, "sudo", "#!/bin/sh\nexec \"$@\"\n");
    const Outcome outcome = shell(arena,
                                  "chmod +x \"$T\"/*; mkdir -p \"$T/graphviz\"; "
                                  "(cd \"$T/graphviz\" && touch %s); unset PKG_CONFIG; "
                                  "PATH=\"$T:$PATH\" sh src/packaging/needs.sh install engines",
                                  plugins);
    assert_int_equal(outcome.status, 0);
    return outcome.out;
}

TEST(the_neato_plugin_is_installed_where_apt_has_it_apart) {
    assert_contains(installed(arena, "libgvplugin-neato-layout8", "libgvplugin_dot_layout.so.8"),
                    "--no-install-recommends libgvplugin-neato-layout8\n");
}

TEST(apt_is_not_asked_for_a_package_that_it_lacks) {
    assert_lacks(installed(arena, "libgvc6", "libgvplugin_dot_layout.so.6"), "neato");
}

TEST(nothing_is_installed_if_the_plugin_is_there) {
    assert_string_equal(
        installed(arena, "libgvplugin-neato-layout8", "libgvplugin_neato_layout.so.8"), "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_neato_plugin_is_installed_where_apt_has_it_apart),
        cmocka_unit_test(apt_is_not_asked_for_a_package_that_it_lacks),
        cmocka_unit_test(nothing_is_installed_if_the_plugin_is_there),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
