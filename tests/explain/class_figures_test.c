/* The colours, tags and cells by which figures show classes, against the slow reference. */
#include "explain/diagram.h"
#include "support/reference.h"
#include "support/samples.h"
#include "write/theme.h"

#include <string.h>

enum { SEEDS = 60, MOST_STATES = 7 };

/* Complete and accessible, so that its states are just those of the tables. */
static const Automaton *machine_of(Arena *arena, uint64_t seed) {
    const Mould mould = {seed % 3 == 0 ? NERODE_MEALY : NERODE_DFA, MOST_STATES, "ab", 0};
    const Request request = {"accessible", .first = random_automaton(arena, &seed, mould)};
    return report_of(arena, request)->automaton;
}

static const char *text_at(Arena *arena, const Table *table, size_t row, size_t column) {
    return rich_plain(arena, table_cell(table, row, column)->text);
}

static State state_at(Arena *arena, const Automaton *automaton, const Table *table, size_t row,
                      size_t column) {
    const char *text = text_at(arena, table, row, column);
    return names_find(&automaton->states, text + strspn(text, "→*"));
}

static uint32_t group_at(const Table *table, size_t row, size_t column) {
    return table_cell(table, row, column)->role.group;
}

static void check_round(Arena *arena, const Automaton *dfa, const Frame *frame, uint32_t round) {
    const Strings words = all_words(arena, "ab", round);
    const uint32_t before = round > 0 ? round - 1 : 0;
    const Node *nodes = frame->panels.items[0].diagram->nodes.items;
    const Table *table = frame->panels.items[1].table;
    const size_t last = table->columns - 1;
    for (size_t row = 1; row < table->rows; row++) {
        const State p = state_at(arena, dfa, table, row, 0);
        assert_int_equal(group_at(table, row, 0), nodes[p].role.group);
        assert_int_equal(group_at(table, row, 1), nodes[next_state(dfa, p, 0)].role.group);
        for (size_t above = 1; above < row; above++) {
            const State q = state_at(arena, dfa, table, above, 0);
            const uint32_t length = telling_length(arena, dfa, &words, p, q);
            assert_int_equal(nodes[p].role.group == nodes[q].role.group, length > before);
            assert_int_equal(group_at(table, row, last) == group_at(table, above, last),
                             length > round);
            assert_int_equal(
                text_equal(text_at(arena, table, row, last), text_at(arena, table, above, last)),
                length > round);
            /* A class is a run of rows, in the order of the input. */
            assert_true(length <= before ||
                        (q < p && group_at(table, row - 1, 0) == nodes[p].role.group));
        }
    }
}

TEST(a_round_has_the_colours_and_rows_of_the_one_before_and_its_own_in_the_last_column) {
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        const Automaton *any = machine_of(arena, seed);
        const Automaton *dfa =
            report_of(arena, (Request){"accessible", any, .options = {"rename", "true"}})
                ->automaton;
        const Report *report =
            report_of(arena, (Request){"minimize", dfa, .view = NERODE_VIEW_STEPS});
        for (uint32_t round = 0; round + 1 < report->frames.count; round++) {
            check_round(arena, dfa, &report->frames.items[round], round);
        }
    }
}

static const char *tags_in_print(Arena *arena, const char *automaton, nerode_view view) {
    const Request request = {
        "minimize", parsed(arena, automaton, NULL), .view = view, {"theme", "print"}};
    const Report *report = report_of(arena, request);
    const Frame *frame = &report->frames.items[report->frames.count - 1];
    assert_contains(rich_plain(arena, frame->sentence), "A tag names the class");
    const Diagram *diagram = frame->panels.items[0].diagram;
    Buffer tags = {.arena = arena};
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        const Rich note = diagram->nodes.items[i].note;
        put_text(&tags, note ? rich_plain(arena, note) : "-");
    }
    return buffer_text(&tags);
}

TEST(tags_are_explained_and_unlike_the_names_of_states) {
    static const char numbered[] = "state,a\n>1,2\n*2,3\n*3,2\n";
    assert_string_equal(tags_in_print(arena, numbered, NERODE_VIEW_SOLUTION), "-αα");
    assert_string_equal(tags_in_print(arena, numbered, NERODE_VIEW_STEPS), "-αα");
    assert_string_equal(tags_in_print(arena, "state,a\n>β,γ\n*γ,ζ\n*ζ,γ\n", NERODE_VIEW_EXPLAIN),
                        "-#1#1");
    assert_string_equal(
        tags_in_print(arena, "state,a\n>σ1,σ2\n*σ2,σ3\n*σ3,σ2\n", NERODE_VIEW_EXPLAIN), "-#1#1");
}

TEST(a_class_in_print_is_black_on_a_light_grey) {
    (void)arena;
    for (uint32_t group = 1; group <= 12; group++) {
        const Look look = look_of(THEME_PRINT, PART_NODE, (Role){.group = group});
        assert_true(look.fill >= 0xC0C0C0);
        assert_int_equal(look.text, 0);
    }
}

static const Table *triangle_of(Arena *arena, const Automaton *dfa, const char *cells,
                                nerode_view view) {
    const Request request = {"minimize", dfa, .view = view, {"cells", cells}};
    return report_of(arena, request)->frames.items[0].panels.items[1].table;
}

static const char *pair_name(Arena *arena, const Automaton *dfa, State p, State q) {
    const bool in_order = text_compare_naturally(state_name(dfa, p), state_name(dfa, q)) < 0;
    return text_format(arena, "{%s,%s}", state_name(dfa, in_order ? p : q),
                       state_name(dfa, in_order ? q : p));
}

/* It lists the other pairs that the moves lead to, and a cross is by one of the pass before. */
static void check_implied(Arena *arena, const Automaton *dfa, const Strings *words, State p,
                          State q, const char *text) {
    const uint32_t length = telling_length(arena, dfa, words, p, q);
    assert_int_equal(count_occurrences(text, "×"), length != NONE);
    assert_int_equal(count_occurrences(text, "≡"), length == NONE);
    if (length == 0 || move_on(dfa, p, 0)->output != move_on(dfa, q, 0)->output ||
        move_on(dfa, p, 1)->output != move_on(dfa, q, 1)->output) {
        assert_string_equal(text, "×");
        return;
    }
    Names implied = {.arena = arena};
    for (Symbol symbol = 0; symbol < dfa->symbols.count; symbol++) {
        const State a = next_state(dfa, p, symbol);
        const State b = next_state(dfa, q, symbol);
        const char *name = pair_name(arena, dfa, a, b);
        if (a != b && !text_equal(name, pair_name(arena, dfa, p, q))) {
            names_add(&implied, name);
            assert_contains(text, name);
        }
        if (strstr(text, text_format(arena, "%s ×", name))) {
            assert_int_equal(telling_length(arena, dfa, words, a, b), length - 1);
        }
    }
    assert_int_equal(count_occurrences(text, "{"), implied.count);
}

TEST(cells_hold_the_pass_or_the_implied_pairs) {
    static const char *const crosses[] = {"×₀", "×₁", "×₂", "×₃", "×₄", "×₅", "×₆"};
    const Strings words = all_words(arena, "ab", MOST_STATES - 1);
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        const Automaton *dfa = machine_of(arena, seed);
        if (state_count(dfa) == 1) {
            continue;
        }
        const Table *passes = triangle_of(arena, dfa, "pass", NERODE_VIEW_SOLUTION);
        const Table *pairs = triangle_of(arena, dfa, "pairs", NERODE_VIEW_EXPLAIN);
        for (size_t row = 1; row < passes->rows; row++) {
            for (size_t column = 1; column <= row; column++) {
                const State p = state_at(arena, dfa, passes, row, 0);
                const State q = state_at(arena, dfa, passes, 0, column);
                const uint32_t length = telling_length(arena, dfa, &words, p, q);
                assert_string_equal(text_at(arena, passes, row, column),
                                    length == NONE ? "≡" : crosses[length]);
                check_implied(arena, dfa, &words, p, q, text_at(arena, pairs, row, column));
            }
        }
    }
}

TEST(a_long_list_of_pairs_is_cut_but_keeps_its_cross) {
    Buffer file = {.arena = arena};
    put_text(&file, "state,a,b,c,d,e,f,g,h\n>p,1,2,3,4,5,6,7,z\nq,p,p,p,p,p,p,p,p\n");
    for (int i = 1; i <= 7; i++) {
        put_format(&file, "%d,q,q,q,q,q,q,q,q\n", i);
    }
    put_text(&file, "*z,z,z,z,z,z,z,z,z\n");
    const Automaton *dfa = parsed(arena, file.data, NULL);
    assert_string_equal(text_at(arena, triangle_of(arena, dfa, "pairs", NERODE_VIEW_EXPLAIN), 1, 1),
                        "a: {1,p}\nb: {2,p}\nc: {3,p}\nd: {4,p}\ne: {5,p}\nh: {p,z} ×\n…");
    assert_lacks(text_at(arena, triangle_of(arena, dfa, "pairs", NERODE_VIEW_STEPS), 1, 1), "×");
}

TEST(cells_belong_to_the_table_and_its_task_says_what_to_write) {
    const Automaton *dfa = parsed(arena, "state,a\n>p,q\n*q,q\n", NULL);
    const char *error = NULL;
    rendered(arena, (Request){"minimize", dfa, .options = {"cells", "word", "algorithm", "moore"}},
             &error);
    assert_contains(error, "use --algorithm table");
    static const char *const tasks[][2] = {
        {"word", "a shortest word"}, {"pass", "number of its pass"}, {"pairs", "the other pairs"}};
    for (size_t i = 0; i < COUNT_OF(tasks); i++) {
        const Request request = {
            "minimize", dfa, .view = NERODE_VIEW_EXERCISE, {"cells", tasks[i][0]}};
        assert_contains(report_of(arena, request)->frames.items[0].sentence, tasks[i][1]);
    }
}

static void check_copied_moves(Arena *arena, const Diagram *diagram, const Table *table) {
    const Node *nodes = diagram->nodes.items;
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const Edge *edge = &diagram->edges.items[i];
        const Emphasis from = nodes[edge->from].role.emphasis;
        const Emphasis to = nodes[edge->to].role.emphasis;
        const bool waits = from == EMPHASIS_FAINT || to == EMPHASIS_FAINT;
        assert_int_equal(edge->role.emphasis == EMPHASIS_HIDDEN, waits);
        assert_int_equal(edge->role.emphasis == EMPHASIS_NEW,
                         !waits && (from == EMPHASIS_NEW || to == EMPHASIS_NEW));
        if (from != EMPHASIS_FAINT) {
            const Cell *cell = table_cell(table, edge->from + 1, edge->moves.begin->symbol + 1);
            assert_string_equal(rich_plain(arena, cell->text),
                                waits ? "" : rich_plain(arena, nodes[edge->to].label));
        }
    }
}

TEST(a_move_of_the_moore_machine_arrives_with_the_later_of_its_states) {
    for (uint64_t seed = 0; seed < SEEDS; seed += 3) {
        const Automaton *mealy = machine_of(arena, seed);
        const Report *report =
            report_of(arena, (Request){"to-moore", mealy, .view = NERODE_VIEW_STEPS});
        assert_int_equal(report->frames.count, state_count(mealy) + 1);
        for (size_t i = 0; i < report->frames.count; i++) {
            const Panel *panels = report->frames.items[i].panels.items;
            check_copied_moves(arena, panels[3].diagram, panels[4].table);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(
            a_round_has_the_colours_and_rows_of_the_one_before_and_its_own_in_the_last_column),
        cmocka_unit_test(tags_are_explained_and_unlike_the_names_of_states),
        cmocka_unit_test(a_class_in_print_is_black_on_a_light_grey),
        cmocka_unit_test(cells_hold_the_pass_or_the_implied_pairs),
        cmocka_unit_test(a_long_list_of_pairs_is_cut_but_keeps_its_cross),
        cmocka_unit_test(cells_belong_to_the_table_and_its_task_says_what_to_write),
        cmocka_unit_test(a_move_of_the_moore_machine_arrives_with_the_later_of_its_states),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
