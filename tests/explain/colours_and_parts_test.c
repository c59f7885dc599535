/* What frames show: colours, marks, labels, likenesses, and the parts that --omit leaves. */
#include "explain/names/set_names.h"
#include "support/reference.h"
#include "support/samples.h"

#include <string.h>

static const char *const METHODS[] = {"moore", "table", "hopcroft", "brzozowski"};
static const char CONTAINS_11[] =
    "state\t0\t1\tε\n>p\tp\t{p,q}\t\nq\t\tr\t\nr\t\t\ts\n*s\ts\ts\t\n";

static const Frame *frame_from_end(const Report *report, size_t back) {
    return &report->frames.items[report->frames.count - 1 - back];
}

static const Panel *last_panel(const Frame *frame) {
    return &frame->panels.items[frame->panels.count - 1];
}

static const Diagram *result_of(const Frame *frame) {
    const Panel *panel = frame->panels.items;
    while (panel->parts != FIGURE_RESULT) {
        panel++;
    }
    return panel->diagram;
}

static void check_colours(Arena *arena, const Automaton *dfa, const char *method) {
    Request request = {.command = "minimize", .first = dfa, .options = {"algorithm", method}};
    const Report *plain = report_of(arena, request);
    request.view = NERODE_VIEW_EXPLAIN;
    const Report *explained = report_of(arena, request);
    request.view = NERODE_VIEW_STEPS;
    const Report *steps = report_of(arena, request);
    const Diagram *inputs[] = {frame_from_end(explained, 0)->panels.items[0].diagram,
                               frame_from_end(steps, 0)->panels.items[0].diagram,
                               frame_from_end(steps, 1)->panels.items[0].diagram};
    /* Brzozowski's last stage is an automaton of its own. */
    const size_t shown = COUNT_OF(inputs) - text_equal(method, "brzozowski");
    for (State q = 0; q < plain->origin.count; q++) {
        const uint32_t group =
            last_panel(frame_from_end(plain, 0))->diagram->nodes.items[q].role.group;
        assert_int_equal(last_panel(frame_from_end(steps, 0))->diagram->nodes.items[q].role.group,
                         group);
        for (size_t i = 0; i < shown * group_size(&plain->origin, q); i++) {
            const State member = group_members(&plain->origin, q)[i / shown];
            assert_int_equal(inputs[i % shown]->nodes.items[member].role.group, group);
        }
        if (shown < COUNT_OF(inputs) && q == plain->automaton->start) {
            assert_int_equal(result_of(frame_from_end(steps, 1))->nodes.items[0].role.group, group);
        }
    }
}

TEST(a_class_has_one_colour_in_every_view_and_method) {
    enum { ROUNDS = 120, FEW_STATES = 9, MANY_STATES = 30 };
    for (uint64_t round = 0; round < ROUNDS; round++) {
        Arena *scratch = arena_child(arena);
        const char *method = METHODS[round % COUNT_OF(METHODS)];
        const bool few = round % 3 != 0 || text_equal(method, "brzozowski");
        const Automaton *dfa = any_automaton(scratch, &(uint64_t){round}, NERODE_DFA, NERODE_DFA,
                                             few ? FEW_STATES : MANY_STATES);
        check_colours(scratch, dfa, method);
        arena_free(scratch);
    }
}

static const Report *run_steps(Arena *arena, const char *automaton, const char *word) {
    return report_of(arena, (Request){.command = "run",
                                      .first = parsed(arena, automaton, NULL),
                                      .text = word,
                                      .view = NERODE_VIEW_STEPS});
}

TEST(the_tree_of_runs_has_a_column_for_each_position) {
    const Diagram *tree =
        last_panel(frame_from_end(run_steps(arena, CONTAINS_11, "111"), 0))->diagram;
    size_t epsilon_moves = 0;
    size_t rejoining = 0;
    for (size_t i = 0; i < tree->edges.count; i++) {
        const Edge *edge = &tree->edges.items[i];
        const Node *child = &tree->nodes.items[edge->to];
        const bool is_epsilon = text_equal(rich_plain(arena, edge->label), "ε");
        assert_int_equal(child->column, tree->nodes.items[edge->from].column + !is_epsilon);
        epsilon_moves += is_epsilon;
        rejoining += child->note && text_equal(child->note, "rejoins") &&
                     text_equal(rich_plain(arena, child->label), "s");
    }
    assert_int_equal(epsilon_moves, 2);
    assert_int_equal(rejoining, 1);
}

/* The cells of the tape, with the marked ones in brackets. */
static const char *tape_of(Arena *arena, const Frame *frame) {
    const Tape *tape = frame->panels.items[1].tape;
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < tape->cells.count; i++) {
        const bool marked = tape->cells.items[i].role.emphasis == EMPHASIS_FOCUS;
        put_format(&text, "%s%s%s", marked ? "[" : "", rich_plain(arena, tape->cells.items[i].text),
                   marked ? "]" : "");
    }
    return text.data;
}

TEST(the_tape_marks_the_symbols_of_the_sentence) {
    const Frame *frames = run_steps(arena, "state,a,b,c\n>p,q,,\n*q,,p,\n", "abca")->frames.items;
    assert_string_equal(tape_of(arena, &frames[0]), "abca");
    assert_string_equal(tape_of(arena, &frames[1]), "[a]bca");
    assert_string_equal(tape_of(arena, &frames[2]), "a[b][c]a");
    assert_contains(rich_plain(arena, frames[2].sentence),
                    "“b” leads to p. There is no move from p on “c”.");
}

static const Frame *drawn_with_table(Arena *arena, const char *automaton) {
    return report_of(arena, (Request){.command = "draw",
                                      .first = parsed(arena, automaton, NULL),
                                      .view = NERODE_VIEW_EXPLAIN})
        ->frames.items;
}

TEST(runs_of_symbols_are_ranges_in_labels_and_columns) {
    Buffer dot = {.arena = arena};
    put_text(&dot, "digraph { i [shape=point] i -> p  p -> q [label=\"a, b, c, d, f, x1, x2, x3, "
                   "x4\"] p -> r [label=e]\n");
    for (unsigned symbol = 199; symbol >= 10; symbol--) {
        put_format(&dot, "p -> p [label=%u]\n", symbol);
    }
    put_char(&dot, '}');
    const Frame *frame = drawn_with_table(arena, dot.data);
    assert_string_equal(rich_plain(arena, frame->panels.items[0].diagram->edges.items[0].label),
                        "10–199");
    const Table *table = frame->panels.items[1].table;
    static const char *const cells[] = {"δ", "10–199", "a–d, f, x1–x4", "e", "→p", "p", "q", "r"};
    for (size_t i = 0; i < COUNT_OF(cells); i++) {
        assert_string_equal(rich_plain(arena, table->cells[i].text), cells[i]);
    }
}

TEST(every_line_of_a_mealy_label_has_its_output_and_cannot_break) {
    Rich label =
        drawn_with_table(
            arena, "state,dime,nickel,quarter,token\n>p,p/thanks,p/thanks,p/thanks,p/thanks\n")
            ->panels.items[0]
            .diagram->edges.items[0]
            .label;
    assert_string_equal(rich_plain(arena, label), "dime, nickel / thanks\nquarter, token / thanks");
    for (Span span; rich_next(&label, &span);) {
        assert_false(span.style == STYLE_PROSE && memchr(span.text, ' ', span.size));
    }
}

/* A letter for each panel: i, t or r for its part, and s for a sign. */
static const char *panels_left(Arena *arena, const char *command, const char *omitted) {
    const Request request = {.command = command,
                             .first = course(arena, "same-left"),
                             .second =
                                 text_equal(command, "union") ? course(arena, "same-right") : NULL,
                             .view = NERODE_VIEW_EXPLAIN,
                             .options = {"omit", omitted}};
    const Frame *frame = report_of(arena, request)->frames.items;
    static const char letters[] = {
        [0] = 's', [FIGURE_INPUT] = 'i', [FIGURE_TABLE] = 't', [FIGURE_RESULT] = 'r'};
    Buffer text = {.arena = arena};
    put_text(&text, frame->title ? "title " : "");
    for (size_t i = 0; i < frame->panels.count; i++) {
        put_char(&text, letters[frame->panels.items[i].parts]);
    }
    put_text(&text, frame->sentence ? " caption" : "");
    return text.data;
}

TEST(omitting_leaves_no_sign_hanging) {
    assert_string_equal(panels_left(arena, "union", "table"), "title isisr caption");
    assert_string_equal(panels_left(arena, "union", "input,title"), "r caption");
    assert_string_equal(panels_left(arena, "union", "result, caption"), "title isi");
    assert_string_equal(panels_left(arena, "remove-epsilon", "input"), "title tsr caption");
    assert_string_equal(panels_left(arena, "remove-epsilon", "table"), "title isr caption");
}

TEST(a_step_without_panels_keeps_its_words_and_omitting_all_is_refused) {
    const char *steps = "nerode minimize \"$C/eight-states.dot\" --steps --omit";
    assert_contains(shell(arena, "%s input -T svg", steps).out, "inaccessible from the");
    assert_contains(shell(arena, "%s input,caption -T text", steps).out,
                    "Step 1 of 5: the first partition");
    assert_contains(shell(arena, "%s input,table,result -T svg", steps).err,
                    "--omit leaves nothing");
    assert_contains(shell(arena, "%s legend -T svg", steps).err, "not 'legend'");
}

TEST(results_follow_their_operands_and_the_second_of_two_follows_the_first) {
    Request request = {.command = "intersect",
                       .first = parsed(arena, "state,a,b\n>p,q,p\nq,r,p\n*r,r,r\n", NULL),
                       .second = parsed(arena, "state,a,b\n*z,z,z\n>x,y,x\ny,z,x\n", NULL)};
    const Diagram *product = last_panel(report_of(arena, request)->frames.items)->diagram;
    assert_true(product->product);
    assert_string_equal(state_name(product->like->subject, 0), "p");
    assert_string_equal(state_name(product->also_like->subject, 0), "z");
    request.command = "equiv";
    request.view = NERODE_VIEW_STEPS;
    const Panel *panels = report_of(arena, request)->frames.items[0].panels.items;
    const Diagram *second = panels[1].diagram->base;
    assert_ptr_equal(second->like, panels[0].diagram->base);
    assert_memory_equal(second->counterparts.members, ((const State[]){2, 0, 1}),
                        3 * sizeof(State));
}

TEST(long_sets_get_letters_and_a_legend_only_where_that_buys_size) {
    const char *command = "nerode from-regex '(a+b)*a(a+b)(a+b)' | nerode determinize -T svg --fit";
    const char *tight = shell(arena, "%s 10cmx6cm", command).out;
    assert_contains(tight, "<title>I</title>");
    assert_contains(tight, ">I =</text>");
    assert_lacks(shell(arena, "%s 90cmx60cm", command).out, "<title>A</title>");
}

TEST(a_letter_replaces_its_set_everywhere) {
    const Report *report = report_of(
        arena,
        (Request){.command = "minimize",
                  .first = parsed(arena,
                                  "digraph { i [shape=point] i -> \"{one,two,three}\"  \"{four}\" "
                                  "[shape=doublecircle] "
                                  "\"{one,two,three}\", \"{four}\" -> \"{four}\" [label=a] }",
                                  NULL),
                  .view = NERODE_VIEW_STEPS});
    const Frame *frames =
        with_letters_for_sets(arena, report->frames.items, report->frames.count, &(DrawOptions){0});
    assert_contains(rich_plain(arena, frames[0].sentence), "π0 = {A} {B}");
    assert_string_equal(rich_plain(arena, table_cell(frames[0].panels.items[1].table, 1, 0)->text),
                        "→A");
    assert_string_equal(rich_plain(arena, table_cell(last_panel(&frames[0])->table, 0, 1)->text),
                        "{one,two,three}");
    assert_ptr_equal(frames[0].panels.items[0].diagram->base,
                     frames[1].panels.items[0].diagram->base);
    assert_ptr_equal(frames[2].panels.items[2].diagram->base->like,
                     frames[0].panels.items[0].diagram->base);
}

TEST(a_long_expression_names_the_parts_that_it_repeats_only_in_order_to_fit) {
    const char *file = scratch_file(
        arena, "five.csv", "state,a,b,c\n>*0,1,2,3\n1,4,0,2\n*2,3,4,1\n3,0,1,4\n*4,2,3,0\n");
    assert_lacks(shell(arena, "nerode regex %s --fit page -T svg", file).out, "where");
    assert_contains(shell(arena, "nerode regex %s --fit 7cmx3cm -T svg", file).out, "where");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_class_has_one_colour_in_every_view_and_method),
        cmocka_unit_test(the_tree_of_runs_has_a_column_for_each_position),
        cmocka_unit_test(the_tape_marks_the_symbols_of_the_sentence),
        cmocka_unit_test(runs_of_symbols_are_ranges_in_labels_and_columns),
        cmocka_unit_test(every_line_of_a_mealy_label_has_its_output_and_cannot_break),
        cmocka_unit_test(omitting_leaves_no_sign_hanging),
        cmocka_unit_test(a_step_without_panels_keeps_its_words_and_omitting_all_is_refused),
        cmocka_unit_test(results_follow_their_operands_and_the_second_of_two_follows_the_first),
        cmocka_unit_test(long_sets_get_letters_and_a_legend_only_where_that_buys_size),
        cmocka_unit_test(a_letter_replaces_its_set_everywhere),
        cmocka_unit_test(a_long_expression_names_the_parts_that_it_repeats_only_in_order_to_fit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
