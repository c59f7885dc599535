/* Crossings, counted on the lines of the SVG, however the layout came by them. */
#include "pictures/shapes.h"
#include "support/reference.h"
#include "support/samples.h"

static size_t crossings_of(const Shape *a, const Shape *b) {
    size_t count = 0;
    for (size_t i = 1; i < a->points.count; i++) {
        for (size_t j = 1; j < b->points.count; j++) {
            count += segments_cross(a->points.items[i - 1], a->points.items[i],
                                    b->points.items[j - 1], b->points.items[j]);
        }
    }
    return count;
}

static size_t crossings_in_figure(Arena *arena, Request request) {
    const Buffer svg = rendered(arena, request, NULL);
    Shapes lines = groups_of_class(arena, read_svg(arena, svg.data, svg.size), "edge");
    assert_true(lines.count > 0);
    size_t count = 0;
    for (size_t i = 0; i < lines.count; i++) {
        lines.items[i] = shapes_of_kind(arena, lines.items[i], SHAPE_LINE).items[0];
        for (size_t j = 0; j < i; j++) {
            count += crossings_of(lines.items[i], lines.items[j]);
        }
    }
    return count;
}

static size_t crossings_in_picture(Arena *arena, const Automaton *automaton) {
    return crossings_in_figure(arena, (Request){"draw", automaton, .options = {"format", "svg"}});
}

/* A cycle with chords that do not cross: each one cuts a corner off what is left of the polygon. */
static const Automaton *polygon_with_chords(Arena *arena, uint64_t *seed, uint32_t count) {
    Automaton *nfa = automaton_new(arena, NERODE_NFA);
    const Symbol around = names_add(&nfa->symbols, "a");
    const Symbol across = names_add(&nfa->symbols, "b");
    State *corners = NEW(arena, State, count);
    for (State q = 0; q < count; q++) {
        corners[q] = automaton_fresh_state(nfa, text_format(arena, "q%u", q),
                                           (StateInfo){.initial = q == 0, .accepting = q == 1});
        automaton_add(nfa, (Transition){q, around, (q + 1) % count, 0});
    }
    for (uint32_t left = count; left > 3; left--) {
        const uint32_t cut = 1 + random_below(seed, left - 2);
        automaton_add(nfa, (Transition){corners[cut + 1], across, corners[cut - 1], 0});
        for (uint32_t i = cut; i + 1 < left; i++) {
            corners[i] = corners[i + 1];
        }
    }
    automaton_finish(nfa);
    return nfa;
}

TEST(course_examples_that_are_planar_have_none) {
    static const char *const names[] = {
        "ends-in-abb", "elimination", "epsilon",       "mealy",        "moore",
        "two-way",     "even-even",   "double-letter", "differ-right", "exactly-one-1"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (crossings_in_picture(arena, course(arena, names[i])) > 0) {
            fail_msg("edges cross in the picture of %s", names[i]);
        }
    }
}

TEST(a_polygon_with_chords_has_none) {
    for (uint64_t round = 0; round < 16; round++) {
        const Automaton *nfa = polygon_with_chords(arena, &(uint64_t){round}, 5 + round % 4);
        if (crossings_in_picture(arena, nfa) > 0) {
            fail_msg("edges cross in the picture of %s", outline(arena, nfa));
        }
    }
}

/* The bounds lie between what the layout reaches and what it reaches when blind to crossings. */
TEST(random_automata_have_few) {
    static const struct {
        uint32_t states, pictures, most_crossings;
    } sizes[] = {{10, 24, 28}, {20, 6, 58}};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        size_t total = 0;
        for (uint64_t round = 0; round < sizes[i].pictures; round++) {
            const Mould mould = {NERODE_DFA, sizes[i].states, "ab", 0};
            total +=
                crossings_in_picture(arena, random_automaton(arena, &(uint64_t){round}, mould));
        }
        assert_in_range(total, 0, sizes[i].most_crossings);
    }
}

/* In each, the arcs of the input shut in a state that accepts. */
TEST(the_new_end_of_an_elimination_is_reached_without_a_crossing) {
    static const char *const tables[] = {"state,a,b\n>1,2,3\n*2,1,2\n*3,2,1\n",
                                         "state,a,b\n>q0,q1,q2\nq1,q0,q0\n*q2,q1,q1\n"};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        const Request request = {"regex",
                                 parsed(arena, tables[i], NULL),
                                 .view = NERODE_VIEW_EXPLAIN,
                                 {"format", "svg"}};
        assert_int_equal(crossings_in_figure(arena, request), 0);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(course_examples_that_are_planar_have_none),
        cmocka_unit_test(a_polygon_with_chords_has_none),
        cmocka_unit_test(random_automata_have_few),
        cmocka_unit_test(the_new_end_of_an_elimination_is_reached_without_a_crossing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
