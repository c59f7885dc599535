/* Random hints under each engine. The sanitizers see what Graphviz makes of them. */
#include "pictures/seen.h"
#include "support/placing.h"

enum { MOST_STATES = 7 };

/* The first `ranked` states share a rank. */
static const Automaton *with_random_hints(Arena *arena, uint64_t seed, uint32_t ranked) {
    static const char *const of_edges[] = {"",          "",           "",
                                           ", bend=30", ", bend=-70", ", labelside=right"};
    const uint32_t states = ranked + random_below(&seed, MOST_STATES + 1 - ranked);
    Buffer dot = {.arena = arena};
    put_text(&dot, "digraph { rankdir=LR i [shape=point] {rank=same ");
    for (uint32_t q = 0; q < ranked; q++) {
        put_format(&dot, "q%u ", q);
    }
    put_format(&dot, "} i -> q%u q1 [shape=doublecircle]\n", random_below(&seed, states));
    for (uint32_t i = 0; i < 2 * states; i++) {
        const uint32_t to = random_below(&seed, states);
        put_format(&dot, "q%u -> q%u [label=%c%s]\n", i / 2, to, 'a' + (int)(i % 2),
                   to == i / 2 ? "" : of_edges[random_below(&seed, COUNT_OF(of_edges))]);
    }
    put_text(&dot, "}");
    return parsed(arena, dot.data, NULL);
}

TEST(every_engine_draws_the_automaton_whatever_its_hints) {
    static const char *const engines[] = {"dot", "dot",  "dot",   "dot",  "neato",
                                          "fdp", "sfdp", "circo", "twopi"};
    for (uint32_t round = 0; round < 8 * COUNT_OF(engines); round++) {
        Arena *scratch = arena_child(arena);
        const char *engine = engines[round % COUNT_OF(engines)];
        const Request request = {"draw", with_random_hints(scratch, round, 2 + round % 4),
                                 .options = {"format", "svg", "engine", engine}};
        const Buffer svg = rendered(scratch, request, NULL);
        Seen seen = {.arena = scratch};
        see_svg(&seen, read_svg(scratch, svg.data, svg.size));
        check_seen(&seen, report_of(scratch, request)->frames.items,
                   (Expectation){.name = text_format(scratch, "%s, round %u", engine, round)});
        arena_free(scratch);
    }
}

TEST(a_rank_stays_in_line_whatever_joins_its_states) {
    for (uint32_t round = 0; round < 40; round++) {
        Arena *scratch = arena_child(arena);
        const uint32_t ranked = 2 + round % 4;
        const PlacedPanel *panel = picture_of(scratch, with_random_hints(scratch, round, ranked),
                                              (DrawOptions){.engine = round % 3 ? NULL : "dot"});
        for (uint32_t q = 1; q < ranked; q++) {
            const double apart = centre_of(scratch, panel, text_format(scratch, "q%u", q)).x -
                                 centre_of(scratch, panel, "q0").x;
            if (fabs(apart) > 1) {
                fail_msg("in round %u, q%u is %.0f points out of its rank", round, q, apart);
            }
        }
        arena_free(scratch);
    }
}

TEST(a_faulty_hint_gets_one_warning_however_often_it_is_drawn) {
    const char *file = scratch_file(
        arena, "through.dot",
        "digraph { i [shape=point] i -> alpha alpha [pos=\"0,0!\"] beta [pos=\"1,0!\"] "
        "gamma [pos=\"2,0!\", shape=doublecircle] alpha -> beta [label=x] "
        "beta -> gamma [label=\"x,y\"] alpha -> gamma [label=\"x,z\", bend=0] "
        "gamma -> gamma [label=x] alpha -> alpha [label=\"x,y\"] }");
    static const char *const ways[] = {"--steps -T html", "--steps -T svg --fit slide",
                                       "--steps -T svg --fit page"};
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        const char *messages = shell(arena, "nerode minimize %s %s", file, ways[i]).err;
        assert_int_equal(count_occurrences(messages, "run through 'beta'"), 1);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_engine_draws_the_automaton_whatever_its_hints),
        cmocka_unit_test(a_rank_stays_in_line_whatever_joins_its_states),
        cmocka_unit_test(a_faulty_hint_gets_one_warning_however_often_it_is_drawn)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
