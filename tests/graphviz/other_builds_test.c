/* Graphviz as other systems build and pack it. This file stands between the library and libgvc. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for RTLD_NEXT */
#include "support/samples.h"

#include <dlfcn.h>
#include <gvc.h>
#include <string.h>

static enum { WHOLE, WITHOUT_NEATO_PLUGIN, WITHOUT_GTS, WITH_BROKEN_SFDP } build;

int gvLayout(GVC_t *gvc, graph_t *g, const char *engine) {
    int (*real)(GVC_t *, graph_t *, const char *) = NULL;
    void *symbol = dlsym(RTLD_NEXT, "gvLayout");
    memcpy(&real, &symbol, sizeof real);
    const bool missing = build == WITHOUT_NEATO_PLUGIN && !text_equal(engine, "dot");
    const int status = real(gvc, g, missing ? "absent" : engine);
    const bool ran_sfdp = text_equal(engine, "sfdp") && agnnodes(g) > 0;
    if (ran_sfdp && build == WITHOUT_GTS) {
        agerr(AGERR, "remove_overlap: Graphviz not built with triangulation library\n");
    } else if (ran_sfdp && build == WITH_BROKEN_SFDP) {
        agerr(AGERR, "something else went wrong\n");
    }
    return status;
}

static const char *picture(Arena *arena, const Automaton *automaton, const char *engine,
                           const char **error) {
    const Request request = {.command = "draw",
                             .first = automaton,
                             .options = {"format", "svg", engine ? "engine" : NULL, engine}};
    return rendered(arena, request, error).data;
}

TEST(dot_alone_draws_every_state) {
    build = WITHOUT_NEATO_PLUGIN;
    const Automaton *twelve = course(arena, "twelve-states");
    assert_int_equal(count_occurrences(picture(arena, twelve, NULL, NULL), "class=\"state"), 12);
    assert_int_equal(count_occurrences(picture(arena, twelve, "dot", NULL), "class=\"state"), 12);
}

TEST(a_chosen_engine_that_is_missing_is_named_with_its_package) {
    build = WITHOUT_NEATO_PLUGIN;
    const char *error = NULL;
    picture(arena, course(arena, "six-states"), "circo", &error);
    assert_non_null(error);
    assert_contains(error, "no `circo` engine");
    assert_contains(error, "libgvplugin-neato-layout8");
}

TEST(sfdp_keeps_its_positions_without_gts) {
    const Automaton *twelve = course(arena, "twelve-states");
    build = WHOLE;
    const char *expected = picture(arena, twelve, "sfdp", NULL);
    build = WITHOUT_GTS;
    assert_string_equal(picture(arena, twelve, "sfdp", NULL), expected);
    build = WITH_BROKEN_SFDP;
    assert_string_not_equal(picture(arena, twelve, "sfdp", NULL), expected);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(dot_alone_draws_every_state),
        cmocka_unit_test(a_chosen_engine_that_is_missing_is_named_with_its_package),
        cmocka_unit_test(sfdp_keeps_its_positions_without_gts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
