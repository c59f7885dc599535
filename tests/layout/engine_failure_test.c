/* A picture is still sound when Graphviz's engines fail. The library is linked into this program,
 * so it calls the gvLayout() below, which stands before the real one on any system. */
#define _GNU_SOURCE      /* NOLINT(bugprone-reserved-identifier): for RTLD_NEXT */
#define _DARWIN_C_SOURCE /* NOLINT(bugprone-reserved-identifier) */

#include "pictures/seen.h"
#include "support/reference.h"
#include "support/samples.h"

#include <dlfcn.h>
#include <gvc.h>
#include <string.h>

typedef enum {
    FAULT_REFUSES,
    FAULT_REPORTS_AN_ERROR,
    FAULT_GIVES_NO_NUMBERS,
    FAULT_LOSES_ROUTES,
    FAULT_COUNT
} Fault;

static struct {
    Fault fault;
    const char *engines; /* those that fail, as in "dot|neato" */
    size_t failures;
} plan;

static int real_layout(GVC_t *context, graph_t *graph, const char *engine) {
    int (*layout)(GVC_t *, graph_t *, const char *) = NULL;
    const void *symbol = dlsym(RTLD_NEXT, "gvLayout");
    assert_non_null(symbol);
    memcpy(&layout, &symbol, sizeof layout);
    return layout(context, graph, engine);
}

/* After an error Graphviz leaves positions that look usable and are not. */
static void spoil(graph_t *graph) {
    for (Agnode_t *node = agfstnode(graph); node; node = agnxtnode(graph, node)) {
        if (plan.fault == FAULT_GIVES_NO_NUMBERS) {
            ND_coord(node).x = NAN;
        } else if (plan.fault == FAULT_REPORTS_AN_ERROR) {
            ND_coord(node) = (pointf){0, 0};
        }
        for (Agedge_t *edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge)) {
            if (plan.fault == FAULT_LOSES_ROUTES && ED_spl(edge)) {
                ED_spl(edge)->list->size = 0;
            }
        }
    }
    if (plan.fault == FAULT_REPORTS_AN_ERROR) {
        agerr(AGERR, "trouble in init_rank\n");
    }
}

/* An empty graph only asks whether the engine is installed. */
int gvLayout(GVC_t *gvc, graph_t *g, const char *engine) {
    if (agnnodes(g) == 0 || !is_one_of(engine, plan.engines)) {
        return real_layout(gvc, g, engine);
    }
    plan.failures++;
    if (plan.fault == FAULT_REFUSES || real_layout(gvc, g, engine) != 0) {
        return -1;
    }
    spoil(g);
    return 0;
}

static void check_sound(Arena *arena, Request request, const char *svg) {
    const char *name = text_format(arena, "%s with fault %d in %s", request.command,
                                   (int)plan.fault, plan.engines);
    Seen seen = {.arena = arena};
    see_svg(&seen, read_svg(arena, svg, strlen(svg)));
    check_seen(&seen, report_of(arena, request)->frames.items, (Expectation){.name = name});
}

enum { SEARCHED = 12, BEYOND_THE_SEARCH = 66 }; /* numbers of states */

static void check_each_fault(Arena *arena, const char *engines, uint32_t states) {
    const Automaton *tangled =
        random_automaton(arena, &(uint64_t){3}, (Mould){NERODE_DFA, states, "ab", 0});
    const Request requests[] = {
        {"draw", tangled, .options = {"format", "svg"}},
        {"regex", course(arena, "six-states"), .view = NERODE_VIEW_EXPLAIN, {"format", "svg"}},
        {"run",
         course(arena, "ends-in-01"),
         .text = "001",
         NERODE_VIEW_EXPLAIN,
         {"format", "svg"}}};
    plan.engines = engines;
    for (plan.fault = 0; plan.fault < FAULT_COUNT; plan.fault++) {
        plan.failures = 0;
        for (size_t i = 0; i < COUNT_OF(requests); i++) {
            check_sound(arena, requests[i], rendered(arena, requests[i], NULL).data);
        }
        assert_true(plan.failures > 0);
    }
}

TEST(when_dot_fails_the_picture_is_sound) {
    check_each_fault(arena, "dot", BEYOND_THE_SEARCH);
}

TEST(when_every_engine_fails_the_picture_is_sound) {
    check_each_fault(arena, "dot|neato|fdp|sfdp|circo|twopi", SEARCHED);
}

TEST(when_the_engine_that_was_asked_for_fails_the_picture_is_sound_or_the_error_names_it) {
    static const char *const engines[] = {"dot", "circo"};
    for (size_t i = 0; i < COUNT_OF(engines) * FAULT_COUNT; i++) {
        plan.engines = engines[i / FAULT_COUNT];
        plan.fault = (Fault)(i % FAULT_COUNT);
        plan.failures = 0;
        const Request request = {"draw", course(arena, "six-states"),
                                 .options = {"format", "svg", "engine", plan.engines}};
        const char *error = NULL;
        const Buffer svg = rendered(arena, request, &error);
        assert_true(plan.failures > 0);
        if (error) {
            assert_contains(error, plan.engines);
        } else {
            check_sound(arena, request, svg.data);
        }
    }
}

/* `engine` may be NULL. */
static const char *picture_by(Arena *arena, const char *engine) {
    const Request request = {"draw", course(arena, "six-states"),
                             .options = {"format", "svg", engine ? "engine" : NULL, engine}};
    return rendered(arena, request, NULL).data;
}

/* Soundness does not show this, as nodes are parted even if they all come on one point. */
TEST(nothing_of_a_failed_layout_is_used) {
    static const char *const engines[] = {"dot", "circo"};
    static const Fault faults[] = {FAULT_REFUSES, FAULT_REPORTS_AN_ERROR, FAULT_GIVES_NO_NUMBERS};
    for (size_t i = 0; i < COUNT_OF(engines); i++) {
        plan.engines = "";
        const char *without_engine = picture_by(arena, NULL);
        assert_false(text_equal(picture_by(arena, engines[i]), without_engine));
        plan.engines = engines[i];
        for (size_t j = 0; j < COUNT_OF(faults); j++) {
            plan.fault = faults[j];
            if (!text_equal(picture_by(arena, engines[i]), without_engine)) {
                fail_msg("%s with fault %d still shaped the picture", engines[i], (int)faults[j]);
            }
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(when_dot_fails_the_picture_is_sound),
        cmocka_unit_test(when_every_engine_fails_the_picture_is_sound),
        cmocka_unit_test(
            when_the_engine_that_was_asked_for_fails_the_picture_is_sound_or_the_error_names_it),
        cmocka_unit_test(nothing_of_a_failed_layout_is_used),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
