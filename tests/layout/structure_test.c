/* Diagrams have the shape that a book gives them, whatever the names and the order of the file. */
#include "support/placing.h"
#include "support/reference.h"
#include "syntax/lists.h"

#include <stdio.h>
#include <string.h>

static const double LEVEL = 0.01;

/* From moves such as "p a q; q b p". The first state is the start and the last target accepts. The
 * moves are written in reverse, so that the order of the file is no help. */
static const Automaton *automaton_of(Arena *arena, const char *moves) {
    const char *edges = "";
    char start[16] = "";
    char to[16] = "";
    for (const char *at = moves; at; at = strchr(at, ';') ? strchr(at, ';') + 1 : NULL) {
        char from[16];
        char label[16];
        assert_int_equal(sscanf(at, "%15s %15s %15[^; ]", from, label, to), 3);
        memcpy(start, from, at == moves ? sizeof start : 0);
        edges = text_format(arena, "\"%s\" -> \"%s\" [label=\"%s\"]\n%s", from, to, label, edges);
    }
    return parsed(arena,
                  text_format(arena, "digraph { start=\"%s\" accept=\"%s\" %s }", start, to, edges),
                  NULL);
}

static const PlacedPanel *picture(Arena *arena, const char *moves) {
    return picture_of(arena, automaton_of(arena, moves), (DrawOptions){0});
}

/* Each character of `names` is a state. */
static Point centre_at(Arena *arena, const PlacedPanel *panel, const char *names, size_t index) {
    return centre_of(arena, panel, text_slice(arena, names + index, 1));
}

static void check_row(Arena *arena, const PlacedPanel *panel, const char *names) {
    for (size_t i = 1; names[i]; i++) {
        const Point step =
            minus(centre_at(arena, panel, names, i), centre_at(arena, panel, names, i - 1));
        if (step.x <= 0 || fabs(step.y) > LEVEL) {
            fail_msg("%s is not a row", names);
        }
    }
}

/* How far the middle of an arrow is above the state that it leaves. */
static double rise_of(Arena *arena, const PlacedPanel *panel, const char *ends) {
    const Diagram *diagram = panel->panel->diagram;
    for (size_t i = 0; i < panel->edge_count; i++) {
        const Edge *edge = &diagram->edges.items[i];
        if (*rich_plain(arena, diagram->nodes.items[edge->from].label) == ends[0] &&
            *rich_plain(arena, diagram->nodes.items[edge->to].label) == ends[1]) {
            return panel->nodes[edge->from].centre.y -
                   bezier_at(panel->edges[i].arrow.points, 0.5).y;
        }
    }
    fail_msg("no arrow joins %s", ends);
}

static size_t count_lines(const PlacedPanel *panel, Point axis) {
    size_t count = 0;
    for (size_t i = 0; i < panel->node_count; i++) {
        size_t first = 0;
        while (fabs(dot_product(minus(panel->nodes[i].centre, panel->nodes[first].centre), axis)) >
               LEVEL) {
            first++;
        }
        count += first == i;
    }
    return count;
}

static const char DETECTOR[] =
    "z 0 z; z 1 y; y 1 y; y 0 x; x 0 z; x 1 w; w 0 x; v 0 x; v 1 y; w 1 v";

TEST(a_spine_runs_left_to_right_with_returns_on_both_sides) {
    const PlacedPanel *panel = picture(arena, DETECTOR);
    check_row(arena, panel, "zyxwv");
    assert_true(fabs(rise_of(arena, panel, "xw")) < LEVEL);
    /* These two would cross on one side. */
    assert_true(rise_of(arena, panel, "xz") * rise_of(arena, panel, "vy") < -100);
}

TEST(a_machine_that_counts_coins_is_a_row_in_their_order) {
    check_row(arena, picture(arena, "z n y; z d x; y n x; y d w; x d z; w n z; w d y; x n w"),
              "zyxw");
}

TEST(a_trap_stands_below_the_middle_of_its_spine) {
    const PlacedPanel *panel =
        picture(arena, "p b t; q a t; r b t; t a,b t; p a q; q b r; s a,b s; r a s");
    check_row(arena, panel, "pqrs");
    const Point drop = minus(centre_of(arena, panel, "t"), centre_of(arena, panel, "q"));
    assert_true(fabs(drop.x) < 1 && drop.y > 0);
}

TEST(thompsons_form_is_nested_along_its_axis) {
    const PlacedPanel *panel = picture(arena, "k ε j; k ε d; j ε g; j ε i; i a h; g b f; h ε e; f "
                                              "ε e; e ε j; e ε d; d a c; c b b; b b a");
    check_row(arena, panel, "kjedcba");
    check_row(arena, panel, "ih");
    check_row(arena, panel, "gf");
    const double axis = centre_of(arena, panel, "k").y;
    assert_true(centre_of(arena, panel, "i").y < axis);
    assert_true(fabs(centre_of(arena, panel, "i").y + centre_of(arena, panel, "g").y - 2 * axis) <
                1);
    assert_true(rise_of(arena, panel, "ej") > 0 && rise_of(arena, panel, "kd") < 0);
}

TEST(a_machine_that_reads_blocks_has_a_column_for_each_symbol_of_one) {
    const PlacedPanel *panel = picture(
        arena, "k 0 j; k 1 i; j 0 h; j 1 g; i 0 f; i 1 e; h 0,1 k; g 0,1 k; f 0,1 k; e 0,1 k");
    assert_int_equal(count_lines(panel, (Point){1, 0}), 3);
    static const char downwards[] = "hjgkfie";
    for (size_t i = 1; downwards[i]; i++) {
        assert_true(centre_at(arena, panel, downwards, i).y >
                    centre_at(arena, panel, downwards, i - 1).y);
    }
}

TEST(a_product_is_a_grid_though_nothing_says_that_it_is_one) {
    const PlacedPanel *panel = picture(
        arena,
        "u b p; p b t; t b u; s b q; q b r; r b s; u a s; s a u; p a q; q a p; t a r; r a t");
    check_row(arena, panel, "upt");
    check_row(arena, panel, "sqr");
    assert_int_equal(count_lines(panel, (Point){1, 0}), 3);
}

TEST(an_intersection_is_a_grid_of_its_operands) {
    const Request request = {"intersect", automaton_of(arena, "e b e; o b o; e a o; o a e"),
                             .second = automaton_of(arena, "x a y; x b x; y a y; z a,b z; y b z")};
    const PlacedPanel *panel = placed(arena, request, (DrawOptions){0}).frames->panels;
    assert_int_equal(count_lines(panel, (Point){1, 0}), 3);
    assert_int_equal(count_lines(panel, (Point){0, 1}), 2);
}

TEST(so_is_one_whose_arrows_have_to_cross) {
    const Request request = {"intersect", automaton_of(arena, "e a o; o a e; o b o; e b e"),
                             .second =
                                 automaton_of(arena, "x b x; x a y; y a y; z a y; z b x; y b z")};
    const PlacedPanel *panel = placed(arena, request, (DrawOptions){0}).frames->panels;
    for (const char *second = "xyz"; *second; second++) {
        const Point even = centre_of(arena, panel, text_format(arena, "(e,%c)", *second));
        const Point odd = centre_of(arena, panel, text_format(arena, "(o,%c)", *second));
        assert_true(fabs(even.x - odd.x) < LEVEL && even.y < odd.y);
    }
    assert_int_equal(count_lines(panel, (Point){0, 1}), 2);
}

static void check_ring(Arena *arena, const PlacedPanel *panel, const char *names) {
    const size_t count = strlen(names);
    Point centre = {0, 0};
    for (size_t i = 0; i < count; i++) {
        centre = plus(centre, times(centre_at(arena, panel, names, i), 1 / (double)count));
    }
    const Point first = minus(centre_at(arena, panel, names, 0), centre);
    assert_true(first.x < 0 && fabs(first.y) < LEVEL);
    for (size_t i = 0; i < count; i++) {
        const Point expected = turned(first, heading_at(2 * M_PI * (double)i / (double)count));
        assert_true(distance(plus(centre, expected), centre_at(arena, panel, names, i)) < 1);
    }
}

TEST(a_cycle_is_a_ring_and_a_tail_leads_into_it) {
    check_ring(
        arena,
        picture(arena, "c a a; a a e; e a b; b a d; c b c; a b a; e b e; b b b; d b d; d a c"),
        "caebd");
    const PlacedPanel *lasso = picture(arena, "t a u; u a c; c a b; b a d; d a e; e a c");
    check_ring(arena, lasso, "cbde");
    check_row(arena, lasso, "tuc");
}

TEST(symmetry_shows) {
    const PlacedPanel *panel =
        picture(arena, "s 0 p; s 1 q; p 1 q; q 0 p; p 0 u; q 1 v; u 1 q; v 0 p; u 0 f; v 1 f");
    const Point start = centre_of(arena, panel, "s");
    for (const char *pair = "pquvff"; *pair; pair += 2) {
        const Point a = centre_at(arena, panel, pair, 0);
        const Point b = centre_at(arena, panel, pair, 1);
        assert_true(fabs(a.x - b.x) < 1 && fabs(a.y + b.y - 2 * start.y) < 1);
    }
}

/* The same machine with its states renamed and listed backwards. */
static const Automaton *disguised(Arena *arena, const Automaton *dfa) {
    const uint32_t last = state_count(dfa) - 1;
    Automaton *copy = automaton_like(arena, dfa, dfa->kind);
    for (State q = 0; q <= last; q++) {
        automaton_fresh_state(copy, state_name(dfa, q), dfa->info.items[last - q]);
    }
    for (size_t i = dfa->transitions.count; i-- > 0;) {
        const Transition move = dfa->transitions.items[i];
        automaton_add(copy,
                      (Transition){last - move.from, move.symbol, last - move.to, move.output});
    }
    automaton_finish(copy);
    return copy;
}

TEST(names_and_order_change_nothing_and_the_start_leads) {
    for (uint64_t seed = 0; seed < 30; seed++) {
        const Automaton *any =
            random_automaton(arena, &(uint64_t){seed}, (Mould){NERODE_DFA, 7, "ab", 0});
        const Automaton *dfa = report_of(arena, (Request){"accessible", .first = any})->automaton;
        const PlacedPanel *one = picture_of(arena, dfa, (DrawOptions){0});
        const PlacedPanel *other = picture_of(arena, disguised(arena, dfa), (DrawOptions){0});
        for (State q = 0; q < state_count(dfa); q++) {
            assert_true(distance(one->nodes[q].centre,
                                 other->nodes[state_count(dfa) - 1 - q].centre) < LEVEL);
            assert_true(one->nodes[q].centre.x > one->nodes[dfa->start].centre.x - LEVEL);
        }
    }
}

static int sign_of(double value) {
    return (value > LEVEL) - (value < -LEVEL);
}

/* Every two of these states stand the same way round in both. */
static void check_alike(Arena *arena, const PlacedPanel *one, const PlacedPanel *other,
                        const char *names) {
    for (size_t i = 0; names[i]; i++) {
        for (size_t j = 0; j < i; j++) {
            const Point a = minus(centre_at(arena, one, names, i), centre_at(arena, one, names, j));
            const Point b =
                minus(centre_at(arena, other, names, i), centre_at(arena, other, names, j));
            assert_true(sign_of(a.x) == sign_of(b.x) && sign_of(a.y) == sign_of(b.y));
        }
    }
}

TEST(operands_keep_their_shape_inside_a_result) {
    static const char square[] = "p a q; q a p; r a s; s a r; p b r; r b p; q b s; s b q";
    static const char triangle[] = "x a y; y a z; z a x";
    for (const char *const *command = (const char *[]){"union", "concat", NULL}; *command;
         command++) {
        const Request request = {*command, automaton_of(arena, square),
                                 .second = automaton_of(arena, triangle)};
        const PlacedPanel *result = placed(arena, request, (DrawOptions){0}).frames->panels;
        check_alike(arena, picture(arena, square), result, "pqrs");
        check_alike(arena, picture(arena, triangle), result, "xyz");
    }
}

TEST(the_new_start_of_a_union_is_midway_between_the_old_ones) {
    const Request request = {"union", automaton_of(arena, "p a q; q b r"),
                             .second = automaton_of(arena, "x b x; x a y")};
    const PlacedPanel *result = placed(arena, request, (DrawOptions){0}).frames->panels;
    const Point middle = between(centre_of(arena, result, "p"), centre_of(arena, result, "x"), 0.5);
    assert_true(fabs(centre_of(arena, result, "s").y - middle.y) < 1);
    assert_true(centre_of(arena, result, "s").x < middle.x);
}

TEST(a_reversed_arrow_arches_on_the_side_where_it_was) {
    const Request request = {"reverse", automaton_of(arena, DETECTOR), .view = NERODE_VIEW_EXPLAIN};
    const PlacedPanel *panels = placed(arena, request, (DrawOptions){0}).frames->panels;
    static const char *const ends[][2] = {{"xz", "zx"}, {"vy", "yv"}, {"vx", "xv"},
                                          {"wx", "xw"}, {"zz", "zz"}, {"yy", "yy"}};
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        assert_true(
            rise_of(arena, &panels[0], ends[i][0]) * rise_of(arena, &panels[2], ends[i][1]) > 0);
    }
}

TEST(two_automata_that_differ_in_one_edge_are_laid_out_alike) {
    static const char skipping[] =
        "z 0 x; z 1 y; y 1 y; y 0 x; x 0 z; x 1 w; w 0 x; v 0 x; v 1 y; w 1 v";
    const Request request = {"equiv", automaton_of(arena, DETECTOR), automaton_of(arena, skipping),
                             .view = NERODE_VIEW_EXPLAIN};
    const PlacedFrame *frame = placed(arena, request, (DrawOptions){0}).frames;
    size_t rows = 0;
    for (const PlacedPanel *panel = frame->panels; panel < frame->panels + frame->panel_count;
         panel++) {
        if (panel->panel->kind == PANEL_DIAGRAM) {
            check_row(arena, panel, "zyxwv");
            rows++;
        }
    }
    assert_int_equal(rows, 2);
}

TEST(pins_that_would_make_the_picture_huge_get_a_warning) {
    const Automaton *pinned = parsed(arena,
                                     "digraph { start=p p [pos=\"0,0!\"] q [pos=\"1,0!\"] r "
                                     "[pos=\"1e9,0!\"] p -> q -> r [label=a] }",
                                     NULL);
    assert_true(box_size(picture_of(arena, pinned, (DrawOptions){0})->box).width < 1000);
    assert_contains(messages_so_far(), "'p' and 'q' are placed on top of each other");
}

TEST(states_are_all_circles_or_all_boxes) {
    const PlacedPanel *panel = picture(arena, "A a Disconnected; Disconnected a B");
    for (size_t i = 0; i < panel->node_count; i++) {
        assert_true(panel->nodes[i].width > 2 * panel->nodes[i].corner + 1);
    }
}

static Point start_heading(const PlacedPanel *panel, const Automaton *automaton) {
    const Arrow *arrow = &panel->nodes[automaton->start].start;
    return direction(arrow->points[0], arrow->tip);
}

TEST(a_direction_that_is_asked_for_holds_in_any_box) {
    const Automaton *wordy =
        automaton_of(arena, "p open_the_door q; q close_the_door r; r lock_the_door s");
    DrawOptions narrow = {.fit = {110, 600, .normal_text = 10}};
    assert_true(start_heading(picture_of(arena, wordy, narrow), wordy).y > 1 - LEVEL);
    narrow.has_rankdir = true;
    assert_true(start_heading(picture_of(arena, wordy, narrow), wordy).x > 1 - LEVEL);
}

static const char JOB[] =
    "digraph { start=queued queued -> fetching [label=claimed] fetching -> building "
    "[label=fetched] "
    "building -> testing [label=built] testing -> signing [label=passed] "
    "signing -> uploading [label=signed] uploading -> announcing [label=uploaded] "
    "announcing -> archiving [label=announced] archiving -> pruning [label=archived] "
    "pruning -> finished [label=pruned] testing -> queued [label=flaky] "
    "fetching -> restoring [label=cached] restoring -> testing [label=restored] "
    "uploading -> throttled [label=refused] throttled -> uploading [label=waited] }";

/* From the first of the job's states to each of the others. */
static Point job_offset(Arena *arena, const PlacedPanel *panel, const char *state) {
    return minus(centre_of(arena, panel, state), centre_of(arena, panel, "queued"));
}

TEST(a_long_life_cycle_runs_straight_down_with_its_branches_beside_it) {
    const Strings line = split_list(
        arena, "fetching building testing signing uploading announcing archiving pruning finished",
        " ");
    const PlacedPanel *panel = picture_of(arena, parsed(arena, JOB, NULL), (DrawOptions){0});
    double before = 0;
    for (size_t i = 0; i < line.count; i++) {
        const Point offset = job_offset(arena, panel, line.items[i]);
        assert_true(fabs(offset.x) < LEVEL && offset.y > before);
        before = offset.y;
    }
    const char *const beside[][2] = {{"restoring", "building"}, {"throttled", "uploading"}};
    for (size_t i = 0; i < COUNT_OF(beside); i++) {
        const Point apart =
            minus(job_offset(arena, panel, beside[i][0]), job_offset(arena, panel, beside[i][1]));
        assert_true(fabs(apart.y) < LEVEL && fabs(apart.x) > LEVEL);
    }
}

TEST(a_life_cycle_keeps_to_a_given_direction_and_to_a_box) {
    const Automaton *job = parsed(arena, JOB, NULL);
    const Size across = box_size(picture_of(arena, job, (DrawOptions){.has_rankdir = true})->box);
    const Size boxed =
        box_size(picture_of(arena, job, (DrawOptions){.fit = {700, 300, .normal_text = 10}})->box);
    assert_true(across.width > across.height);
    assert_true(boxed.width > boxed.height);
}

TEST(a_cycle_of_named_states_stays_a_ring) {
    const PlacedPanel *panel =
        picture(arena, "draft submit review; review approve staged; staged ship live; live retire "
                       "stale; stale purge empty; empty begin draft");
    assert_true(count_lines(panel, (Point){1, 0}) > 1 && count_lines(panel, (Point){0, 1}) > 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_spine_runs_left_to_right_with_returns_on_both_sides),
        cmocka_unit_test(a_machine_that_counts_coins_is_a_row_in_their_order),
        cmocka_unit_test(a_trap_stands_below_the_middle_of_its_spine),
        cmocka_unit_test(thompsons_form_is_nested_along_its_axis),
        cmocka_unit_test(a_machine_that_reads_blocks_has_a_column_for_each_symbol_of_one),
        cmocka_unit_test(a_product_is_a_grid_though_nothing_says_that_it_is_one),
        cmocka_unit_test(an_intersection_is_a_grid_of_its_operands),
        cmocka_unit_test(so_is_one_whose_arrows_have_to_cross),
        cmocka_unit_test(a_cycle_is_a_ring_and_a_tail_leads_into_it),
        cmocka_unit_test(symmetry_shows),
        cmocka_unit_test(names_and_order_change_nothing_and_the_start_leads),
        cmocka_unit_test(operands_keep_their_shape_inside_a_result),
        cmocka_unit_test(the_new_start_of_a_union_is_midway_between_the_old_ones),
        cmocka_unit_test(a_reversed_arrow_arches_on_the_side_where_it_was),
        cmocka_unit_test(two_automata_that_differ_in_one_edge_are_laid_out_alike),
        cmocka_unit_test(pins_that_would_make_the_picture_huge_get_a_warning),
        cmocka_unit_test(states_are_all_circles_or_all_boxes),
        cmocka_unit_test(a_direction_that_is_asked_for_holds_in_any_box),
        cmocka_unit_test(a_long_life_cycle_runs_straight_down_with_its_branches_beside_it),
        cmocka_unit_test(a_life_cycle_keeps_to_a_given_direction_and_to_a_box),
        cmocka_unit_test(a_cycle_of_named_states_stays_a_ring),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
