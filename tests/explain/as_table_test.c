/* --as table and --as both: what the tables say, as a reader of the picture finds it. */
#include "pictures/shapes.h"
#include "support/reference.h"
#include "support/samples.h"

#include <string.h>

enum { RANDOM_AUTOMATA = 40, MOST_STATES = 6 };

static const char NFA[] = "state\t0\t1\n>p\tp\t{p,q}\nq\tr\t\n*r\t\t\n";
static const char REDUNDANT[] = "state,a,b\n>p,q,r\n*q,p,q\n*r,p,r\nu,p,u\n";

static const Shape *picture(Arena *arena, Request request) {
    const Buffer svg = rendered(arena, request, NULL);
    return read_svg(arena, svg.data, svg.size);
}

static const char *shown_by(Arena *arena, const char *arguments) {
    const Outcome outcome = shell(arena, "nerode %s", arguments);
    assert_int_equal(outcome.status, 0);
    return outcome.out;
}

static const Shape *picture_by(Arena *arena, const char *arguments) {
    const char *svg = shown_by(arena, text_format(arena, "%s -T svg", arguments));
    return read_svg(arena, svg, strlen(svg));
}

static size_t count_of_class(Arena *arena, const Shape *root, const char *name) {
    return groups_of_class(arena, root, name).count;
}

/* The texts of the cells of this class, each followed by a space. */
static const char *cells_marked(Arena *arena, const Shape *root, const char *name) {
    const Shapes marked = groups_of_class(arena, root, name);
    Buffer texts = {.arena = arena};
    for (size_t i = 0; i < marked.count; i++) {
        if (has_class(marked.items[i], "cell")) {
            put_format(&texts, "%s ", text_under(arena, marked.items[i]));
        }
    }
    return buffer_text(&texts);
}

static const char *without_spaces(Arena *arena, const char *text) {
    Buffer rest = {.arena = arena};
    for (; *text; text++) {
        put_bytes(&rest, text, *text != ' ');
    }
    return buffer_text(&rest);
}

static const char *expected_cell(Arena *arena, const Automaton *automaton, State from,
                                 Symbol symbol) {
    Buffer moves = {.arena = arena};
    for (State to = 0; to < state_count(automaton); to++) {
        for (size_t i = 0; i < automaton->transitions.count; i++) {
            const Transition move = automaton->transitions.items[i];
            if (move.from == from && move.symbol == symbol && move.to == to) {
                const bool outputs = has_move_outputs(automaton);
                put_format(&moves, "%s%s%s%s", moves.size > 0 ? "," : "", state_name(automaton, to),
                           outputs ? "/" : "", outputs ? output_name(automaton, move.output) : "");
            }
        }
    }
    const bool has_sets = is_acceptor(automaton) && !automaton->deterministic;
    if (moves.size == 0) {
        return has_sets ? "∅" : "–";
    }
    return has_sets ? text_format(arena, "{%s}", moves.data) : moves.data;
}

/* `letters` are the headings of the columns. */
static const char *expected_row(Arena *arena, const Automaton *automaton, State state,
                                const char *letters) {
    Buffer row = {.arena = arena};
    put_format(&row, "\n%s%s%s│", is_initial(automaton, state) ? "→" : "",
               is_accepting(automaton, state) ? "*" : "", state_name(automaton, state));
    for (size_t i = 0; i < automaton->symbols.count; i++) {
        const Symbol symbol = names_find_bytes(&automaton->symbols, letters + i, 1);
        put_text(&row, expected_cell(arena, automaton, state, symbol));
    }
    put_text(&row, automaton->has_epsilon ? expected_cell(arena, automaton, state, EPSILON) : "");
    if (automaton->kind == NERODE_MOORE) {
        put_format(&row, "│%s", output_name(automaton, automaton->info.items[state].output));
    }
    put_char(&row, '\n');
    return row.data;
}

TEST(a_table_has_every_move_of_a_random_automaton_and_no_other) {
    uint64_t seed = 1;
    for (size_t i = 0; i < RANDOM_AUTOMATA; i++) {
        const Automaton *automaton =
            any_automaton(arena, &seed, NERODE_DFA, NERODE_MOORE, MOST_STATES);
        const Request request = {"draw", automaton, .view = NERODE_VIEW_EXPLAIN,
                                 .options = {"as", "table", "format", "text", "omit", "table"}};
        const char *text = without_spaces(arena, rendered(arena, request, NULL).data);
        assert_contains(text, "δ│");
        const char *letters = strstr(text, "δ│") + strlen("δ│");
        for (State q = 0; q < state_count(automaton); q++) {
            assert_contains(text, expected_row(arena, automaton, q, letters));
        }
    }
}

TEST(the_marks_stand_in_a_margin_and_two_rules_part_the_headers_from_the_cells) {
    const Shape *root = picture(arena, (Request){"draw", parsed(arena, NFA, NULL),
                                                 .options = {"as", "table", "format", "svg"}});
    assert_int_equal(count_of_class(arena, root, "state"), 0);
    assert_string_equal(cells_marked(arena, root, "cell"), "δ 0 1 → p {p} {p, q} q {r} ∅ * r ∅ ∅ ");
    const Shapes cells = groups_of_class(arena, root, "cell");
    const Box symbol = shapes_of_kind(arena, cells.items[1], SHAPE_TEXT).items[0]->box;
    const Box name = shapes_of_kind(arena, cells.items[4], SHAPE_TEXT).items[0]->box;
    const Box target = shapes_of_kind(arena, cells.items[5], SHAPE_TEXT).items[0]->box;
    const Shapes rules = shapes_of_kind(arena, root, SHAPE_LINE);
    assert_int_equal(rules.count, 2);
    const double y = rules.items[0]->points.items[0].y;
    const double x = rules.items[1]->points.items[0].x;
    assert_true(symbol.bottom < y && y < target.top);
    assert_true(name.right < x && x < target.left);
}

TEST(a_cell_is_in_focus_only_for_the_symbol_that_is_read) {
    const Request request = {"run", parsed(arena, NFA, NULL), .text = "0",
                             .view = NERODE_VIEW_STEPS,
                             .options = {"as", "table", "format", "svg", "only", "2"}};
    const Shape *table = groups_of_class(arena, picture(arena, request), "table").items[0];
    assert_string_equal(cells_marked(arena, table, "focus"), "p {p} ");
}

TEST(classes_keep_their_colours_and_removed_states_stay_ghosts) {
    const Request request = {"minimize", parsed(arena, REDUNDANT, NULL),
                             .view = NERODE_VIEW_EXPLAIN,
                             .options = {"as", "table", "format", "svg"}};
    const Shape *input = groups_of_class(arena, picture(arena, request), "table").items[0];
    assert_string_equal(cells_marked(arena, input, "removed"), "u p u ");
    assert_string_equal(cells_marked(arena, input, "class-1"), "p p p ");
    assert_string_equal(cells_marked(arena, input, "class-2"), "q r q q r r ");
}

TEST(a_step_shows_no_state_or_move_that_a_later_one_makes) {
    const Request request = {"star", parsed(arena, "state,a\n>p,q\n*q,q\n", NULL),
                             .view = NERODE_VIEW_STEPS,
                             .options = {"as", "table", "format", "svg", "only", "1"}};
    assert_string_equal(cells_marked(arena, picture(arena, request), "cell"),
                        "δ a ε → p {q} ∅ * q {q}  ");
}

TEST(no_frame_has_the_same_table_twice) {
    static const struct {
        const char *arguments;
        size_t tables, diagrams;
    } cases[] = {{"draw $C/moore.dot --explain", 1, 1},
                 {"minimize $C/eight-states.dot --steps --only 3", 1, 1},
                 {"complete $C/contains-01.dot --alphabet 0,1,2 --steps --only 1", 1, 1},
                 {"determinize $C/epsilon.dot --steps --only 2", 2, 2},
                 {"to-mealy $C/moore.dot --steps --only 2", 2, 2},
                 {"to-moore $C/mealy-split.dot --steps --only 2", 2, 2},
                 {"reverse $C/six-states.dot --solution", 2, 2},
                 {"minimize $C/six-states.dot --algorithm table --steps --only 2", 2, 1}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        for (int both = 0; both < 2; both++) {
            const Shape *root =
                picture_by(arena, text_format(arena, "%s --as %s", cases[i].arguments,
                                              both ? "both" : "table"));
            assert_int_equal(count_of_class(arena, root, "table"), cases[i].tables);
            assert_int_equal(count_of_class(arena, root, "diagram"), both ? cases[i].diagrams : 0);
        }
    }
}

TEST(what_is_no_automaton_stays_a_diagram) {
    const Shape *run = picture_by(arena, "run $C/ends-in-01.dot 01 --explain --as table");
    assert_int_equal(count_of_class(arena, run, "diagram"), 1);
    assert_contains(text_under(arena, groups_of_class(arena, run, "diagram").items[0]), "Tree");
    const Shape *step = picture_by(arena, "regex $C/elimination.dot --steps --only 3 --as table");
    assert_int_equal(count_of_class(arena, step, "diagram"), 1);
    const char *diff = "nerode diff $C/differ-left.dot $C/differ-right.dot -T svg";
    const Outcome asked = shell(arena, "%s --as table", diff);
    assert_string_equal(asked.out, shell(arena, "%s", diff).out);
    assert_contains(asked.err, "--as changes nothing");
}

TEST(no_caption_speaks_of_arrows_that_are_not_there) {
    static const char *const commands[] = {"reverse $C/six-states.dot", "trim $C/exactly-one-1.dot",
                                           "to-mealy $C/moore.dot",
                                           "minimize $C/six-states.dot --algorithm brzozowski"};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        const char *arguments = text_format(arena, "%s --steps --as table", commands[i]);
        assert_lacks(shown_by(arena, arguments), "arrow");
        assert_lacks(shown_by(arena, text_format(arena, "%s --lang es", arguments)), "flecha");
    }
    assert_contains(shown_by(arena, "reverse $C/six-states.dot --explain --as both -T svg"),
                    "arrow");
}

TEST(focus_keeps_rows_and_highlight_marks_cells_and_brief_shortens_names) {
    const Automaton *chain = parsed(arena, "state,a\n>p,q\nq,r\nr,s\n*s,s\n", NULL);
    const Request request = {
        "draw", chain, .view = NERODE_VIEW_EXPLAIN,
        .options = {"as", "table", "format", "svg", "focus", "p", "highlight", "q->r"}};
    const Shape *root = picture(arena, request);
    assert_string_equal(cells_marked(arena, root, "cell"), "δ a → p q q r ");
    assert_string_equal(cells_marked(arena, root, "focus"), "r ");
    assert_contains(text_under(arena, root), "2 of the 4 states");
    const Automaton *wordy =
        parsed(arena, "state,a\n>waiting_for_the_handshake,done\n*done,done\n", NULL);
    const Request brief = {"draw", wordy,
                           .options = {"as", "table", "format", "svg", "brief", "true"}};
    const Shapes tables = groups_of_class(arena, picture(arena, brief), "table");
    assert_int_equal(tables.count, 2);
    assert_lacks(text_under(arena, tables.items[0]), "waiting_for_the_handshake");
    assert_contains(text_under(arena, tables.items[1]), "handshake");
}

TEST(every_format_that_makes_figures_has_the_table) {
    const char *dot = shown_by(arena, "draw $C/moore.dot --as table");
    assert_lacks(dot, "->");
    assert_int_equal(count_occurrences(dot, "<hr/>"), 1);
    assert_int_equal(count_occurrences(dot, "<vr/>"), 2 * 5);
    const char *tikz = shown_by(arena, "draw $C/moore.dot --as table -T tikz");
    assert_contains(tikz, "\\begin{tabular}");
    assert_int_equal(count_occurrences(tikz, "\\draw[-,"), 3);
    assert_contains(shown_by(arena, "draw $C/moore.dot --as table -T md"),
                    "| → | q₀ | q₃ | q₁ | 0 |");
    assert_contains(shown_by(arena, "minimize $C/six-states.dot --as table -T md"), "![");
    assert_lacks(shown_by(arena, "draw $C/moore.dot --as table -T html"), "explore-data");
    assert_contains(shown_by(arena, "draw $C/moore.dot --as both -T html"), "explore-data");
    assert_string_equal(shown_by(arena, "reverse $C/six-states.dot --steps --as table -T json"),
                        shown_by(arena, "reverse $C/six-states.dot --steps -T json"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_table_has_every_move_of_a_random_automaton_and_no_other),
        cmocka_unit_test(the_marks_stand_in_a_margin_and_two_rules_part_the_headers_from_the_cells),
        cmocka_unit_test(a_cell_is_in_focus_only_for_the_symbol_that_is_read),
        cmocka_unit_test(classes_keep_their_colours_and_removed_states_stay_ghosts),
        cmocka_unit_test(a_step_shows_no_state_or_move_that_a_later_one_makes),
        cmocka_unit_test(no_frame_has_the_same_table_twice),
        cmocka_unit_test(what_is_no_automaton_stays_a_diagram),
        cmocka_unit_test(no_caption_speaks_of_arrows_that_are_not_there),
        cmocka_unit_test(focus_keeps_rows_and_highlight_marks_cells_and_brief_shortens_names),
        cmocka_unit_test(every_format_that_makes_figures_has_the_table),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
