/* Hints are read, refused or warned of, passed on to results, and stored. layout/hints_test.c
 * has what the layout makes of them. */
#include "support/odd_names.h"
#include "support/samples.h"
#include "syntax/hint_text.h"

#include <string.h>

/* r and t are equivalent, and u is inaccessible. */
#define MOVES                                                                              \
    "i [shape=point] i -> p  r, t [shape=doublecircle] p -> q [label=a] q -> r [label=a] " \
    "q -> t [label=b] q -> q [label=c] u -> p [label=a] "

static const char *source_with(Arena *arena, const char *hints) {
    return text_format(arena, "digraph { rankdir=LR p q r t u %s " MOVES "}", hints);
}

static const Automaton *with(Arena *arena, const char *hints) {
    return parsed(arena, source_with(arena, hints), NULL);
}

static void put_angle(Buffer *out, const char *name, Angle angle) {
    if (angle.given) {
        put_format(out, " %s=%.0f", name,
                   angle.degrees < 0 && *name != 'b' ? angle.degrees + 360 : angle.degrees);
    }
}

/* All of them on a line: "p cell=0,0 highlight; p>q bend=30". */
static const char *hints_of(Arena *arena, const Automaton *automaton) {
    static const char *const kinds[] = {NULL, "recorded", "near", "pin", "cell"};
    Buffer all = {.arena = arena};
    for (State q = 0; automaton->hints && q < state_count(automaton); q++) {
        const StateHint hint = automaton->hints->states[q];
        Buffer own = {.arena = arena};
        if (hint.kind != POSITION_NONE) {
            put_format(&own, " %s=%g,%g", kinds[hint.kind], hint.position.x + 0.0,
                       hint.position.y + 0.0);
        }
        put_text(&own, hint.rank > 0 ? text_format(arena, " rank=%u", hint.rank) : "");
        put_angle(&own, "start", hint.start_side);
        put_text(&own, hint.highlighted ? " highlight" : "");
        if (own.size > 0) {
            put_format(&all, "; %s%s", state_name(automaton, q), own.data);
        }
    }
    for (State from = 0; from < state_count(automaton); from++) {
        for (State to = 0; to < state_count(automaton); to++) {
            const EdgeHint *hint = find_edge_hint(automaton->hints, from, to);
            if (!hint || !says_something(hint) || !has_edge(automaton, from, to)) {
                continue;
            }
            put_format(&all, "; %s>%s", state_name(automaton, from), state_name(automaton, to));
            put_angle(&all, "bend", hint->bend);
            put_angle(&all, "loop", hint->loop_side);
            if (hint->label_side != LABEL_SIDE_ANY) {
                put_format(&all, " %s", label_side_name(hint->label_side));
            }
            put_text(&all, hint->highlighted ? " highlight" : "");
        }
    }
    return all.size > 0 ? all.data + 2 : "";
}

static const char *hints_in(Arena *arena, const char *hints) {
    return hints_of(arena, with(arena, hints));
}

/* After a pipe, so that storing them is tested too. */
static const char *hints_after(Arena *arena, Request request) {
    return hints_of(arena, parsed(arena, rendered(arena, request, NULL).data, NULL));
}

static const char *error_of(Arena *arena, Request request) {
    const char *error = NULL;
    rendered(arena, request, &error);
    assert_non_null(error);
    return error;
}

TEST(each_hint_is_read_from_dot) {
    assert_string_equal(hints_in(arena, "place=\"p q r / . t\""),
                        "p cell=0,0; q cell=1,0; r cell=2,0; t cell=1,1");
    assert_string_equal(hints_in(arena, "place=\"p q\n. r\""),
                        "p cell=0,0; q cell=1,0; r cell=1,1");
    assert_string_equal(
        hints_in(arena, "p [pos=\"1,2!\"] q [pos=\"3,4\"] r [pos=\"5,6\" pin=true]"),
        "p pin=1,-2; q recorded=3,-4; r pin=5,-6");
    assert_string_equal(hints_in(arena, "{rank=same; r; t} {rank=same; t; u} {rank=min; i; p}"),
                        "r rank=1; t rank=1; u rank=1");
    assert_string_equal(hints_in(arena, "q:s -> q:s [label=c]"), "q>q loop=270");
    assert_string_equal(hints_in(arena, "q -> q [label=c tailport=se headport=ne]"), "q>q loop=0");
    assert_string_equal(hints_in(arena, "q -> q [label=c angle=100]"), "q>q loop=100");
    assert_string_equal(hints_in(arena, "p -> q [label=a bend=-30 labelside=left highlight=true]"),
                        "p>q bend=-30 left highlight");
    assert_string_equal(hints_in(arena, "q -> p [label=a dir=back bend=30 labelside=left]"),
                        "p>q bend=-30 right");
    assert_string_equal(hints_in(arena, "i -> p:n  t [highlight=true]"), "p start=90; t highlight");
    assert_string_equal(hints_in(arena, "i [pos=\"0,-1!\"] p [pos=\"0,0!\"]"),
                        "p pin=0,0 start=270");
    assert_string_equal(messages_so_far(), "");
}

TEST(any_blank_parts_the_cells_of_a_grid) {
    assert_string_equal(hints_in(arena, "place=\"p\u00A0q\t/\u2003r\""),
                        "p cell=0,0; q cell=1,0; r cell=0,1");
}

TEST(what_ordinary_files_say_to_graphviz_is_no_hint) {
    assert_string_equal(hints_in(arena, "p:e -> q:w [label=a] q:n -> q:s [label=c]"), "");
    assert_string_equal(hints_in(arena, "q:n -> q:n [label=c] q:s -> q:s [label=d]"),
                        "q>q loop=90");
    assert_string_equal(hints_in(arena, "p -> u [style=invis bend=10]"), "");
    assert_string_equal(hints_in(arena, "rankdir=TB {rank=same; p q r}"), "");
    assert_string_equal(hints_in(arena, "rankdir=TB {rank=same; r t}"), "r rank=1; t rank=1");
    assert_string_equal(messages_so_far(), "");
}

static void check_one_warning(Arena *arena, const char *hints, const char *part) {
    scratch_file(arena, "in.dot", source_with(arena, hints));
    const Outcome outcome = shell(arena, "nerode draw \"$T/in.dot\" -T svg");
    assert_int_equal(outcome.status, 0);
    assert_contains(outcome.err, part);
    assert_int_equal(count_occurrences(outcome.err, "warning"), 1);
}

TEST(hints_that_fail_get_one_warning) {
    check_one_warning(arena, "place=\"p qq\"", "'qq', which is not a state; did you mean 'q'");
    check_one_warning(arena, "place=\"p q p q\"", "names 'p' twice");
    check_one_warning(arena, "place=\"p q\" r [pos=\"0,0!\"]", "`place` decides");
    check_one_warning(arena, "place=\"r t\" {rank=same; r; t}", "'r' and 't' share a rank");
    check_one_warning(arena, "p -> q [label=a bend=9] p -> q [label=d bend=20]",
                      "differ in `bend`");
    check_one_warning(arena, "p [pos=\"left!\"] p -> q [label=a bend=wide labelside=up]",
                      "the first of 3 problems");
}

TEST(the_options_name_states_of_the_input_or_of_the_result) {
    Request request = {"minimize", with(arena, ""), .options = {"place", "p q r / u . t"}};
    assert_string_equal(hints_after(arena, request), "p cell=0,0; q cell=1,0; {r,t} near=2,0");
    request.options[1] = "p / q {r,t}";
    assert_string_equal(hints_after(arena, request), "p cell=0,0; q cell=0,1; {r,t} cell=1,1");
    request.options[1] = "t {r,t}";
    assert_contains(error_of(arena, request), "'t', a state of the input, and '{r,t}'");
    request.options[1] = "p qq";
    assert_contains(error_of(arena, request), "did you mean 'q'");
    request = (Request){"minimize", with(arena, ""), .options = {"highlight", "t, p->q->{r,t}"}};
    assert_string_equal(hints_after(arena, request),
                        "{r,t} highlight; p>q highlight; q>{r,t} highlight");
    request.options[1] = "q->p";
    assert_contains(error_of(arena, request), "from 'q' to 'p', and there is none");
    request = (Request){"run", with(arena, ""), .text = "a", .options = {"highlight", "pp"}};
    assert_contains(error_of(arena, request), "did you mean 'p'");
    request = (Request){"from-regex", .text = "a", .options = {"place", "q0 / q1"}};
    assert_string_equal(hints_after(arena, request), "q0 cell=0,0; q1 cell=0,1");
}

TEST(under_rename_the_new_names_count) {
    const Automaton *backwards = parsed(arena, "state,a\n*q0,-\n>q1,q0\n", NULL);
    const Request request = {"draw", backwards,
                             .options = {"rename", "true", "place", "q0 / q1", "highlight", "q0"}};
    assert_string_equal(hints_after(arena, request), "q0 cell=0,0 highlight; q1 cell=0,1");
}

TEST(kept_states_keep_their_hints_and_new_ones_have_none) {
    static const char *const commands[] = {"draw", "complete", "complement", "remove-epsilon",
                                           "star", "plus",     "trim",       "accessible"};
    const Automaton *input =
        with(arena, "p [pos=\"0,0!\"] q [pos=\"1,1!\"] p -> q [label=a bend=20 labelside=right] "
                    "q:s -> q:s [label=c] {rank=same; r; t}");
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        assert_string_equal(
            hints_after(arena, (Request){.command = commands[i], .first = input}),
            "p pin=0,0; q pin=1,-1; r rank=1; t rank=1; p>q bend=20 right; q>q loop=270");
    }
    assert_string_equal(
        hints_after(arena, (Request){.command = "reverse", .first = input}),
        "p pin=0,0; q pin=1,-1; r rank=1; t rank=1; q>p bend=-20 left; q>q loop=270");
}

TEST(subsets_and_split_states_inherit_softly) {
    const Automaton *nfa = parsed(arena, "state,a,b\n>p,\"{p,q}\",p\n*q,-,-\n", NULL);
    assert_string_equal(
        hints_after(
            arena, (Request){"determinize", nfa, .options = {"place", "p q", "highlight", "p->q"}}),
        "{p} near=0,0; {p,q} near=0.5,0; {p}>{p,q} highlight; {p,q}>{p,q} highlight");
    const Automaton *mealy = parsed(arena, "state,a,b\n>p,q/0,q/1\nq,p/0,p/0\n", NULL);
    assert_string_equal(
        hints_after(arena, (Request){"to-moore", mealy, .options = {"place", "p q"}}),
        "p cell=0,0; [q,0] near=1,0; [q,1] near=1,0");
}

TEST(two_operands_keep_their_drawings) {
    const Automaton *first =
        parsed(arena, "digraph { place=\"p q\" start=p accept=q p -> q [label=a] }", NULL);
    const Automaton *second =
        parsed(arena, "digraph { place=\"r / t\" start=r accept=t r -> t [label=a] }", NULL);
    const Automaton *pinned = parsed(
        arena, "digraph { start=r r [pos=\"5,5!\"] t [pos=\"7,5!\"] r -> t [label=a] }", NULL);
    assert_string_equal(hints_after(arena, (Request){"union", first, .second = second}),
                        "p cell=0,0; q cell=1,0; r cell=0,1; t cell=0,2");
    assert_string_equal(hints_after(arena, (Request){"concat", first, .second = pinned}),
                        "p pin=0,0; q pin=100,0; r pin=200,0; t pin=300,0");
    assert_string_equal(
        hints_after(arena, (Request){"concat", first, second, .options = {"place", "p q / t r"}}),
        "p cell=0,0; q cell=1,0; r cell=1,1; t cell=0,1");
    assert_string_equal(
        hints_after(arena, (Request){"intersect", first, second, .options = {"highlight", "t"}}),
        "(p,r) near=0,0; (q,t) near=1,1 highlight");
}

TEST(recorded_positions_count_only_under_keep_positions) {
    Request request = {"minimize", .first = with(arena, "q [pos=\"9,0\"] r [pos=\"18,0\"]")};
    assert_string_equal(hints_after(arena, request), "");
    request.options[0] = "keep-positions";
    request.options[1] = "true";
    assert_string_equal(hints_after(arena, request), "q pin=9,0; {r,t} near=18,0");
    assert_contains(shell(arena, "nerode draw \"$C/moore.dot\" --keep-positions").err, "no effect");
}

TEST(dot_json_and_png_carry_every_hint) {
    static const char *const formats[] = {"dot", "json", "png"};
    static const char *const positions[] = {"place=\". p / . / q\" u [near=\"0.5,2\"]",
                                            "p [pos=\"1.5,2!\"] q [pos=\"3,2!\"]"};
    for (size_t i = 0; i < COUNT_OF(formats) * COUNT_OF(positions); i++) {
        const Automaton *input = with(
            arena, text_format(arena,
                               "%s i -> p:sw {rank=same; r; t} t [highlight=true] q -> q [label=c "
                               "angle=100] p -> q [label=a bend=-12 labelside=left highlight=true]",
                               positions[i / COUNT_OF(formats)]));
        scratch_file(
            arena, "in.json",
            rendered(arena, (Request){"draw", input, .options = {"format", "json"}}, NULL).data);
        const Outcome outcome = shell(arena, "nerode draw \"$T/in.json\" -T %s | nerode draw",
                                      formats[i % COUNT_OF(formats)]);
        assert_string_equal(outcome.err, "");
        assert_string_equal(hints_of(arena, parsed(arena, outcome.out, NULL)),
                            hints_of(arena, input));
    }
}

TEST(any_name_can_stand_on_a_grid) {
    for (size_t i = 0; odd_name(i); i++) {
        Automaton *automaton =
            automaton_copy(arena, automaton_around(arena, NERODE_DFA, odd_name(i)));
        Hints *hints = hints_new(arena, state_count(automaton));
        for (State q = 0; q < state_count(automaton); q++) {
            put_on_grid(hints, q, (Point){q, 0});
        }
        automaton->hints = hints;
        automaton_finish(automaton);
        assert_string_equal(hints_after(arena, (Request){"draw", .first = automaton}),
                            hints_of(arena, automaton));
    }
}

TEST(a_bad_hint_in_json_loses_nothing_else) {
    const Automaton *automaton = parsed(
        arena,
        "{\"initial\": [\"p\"], \"accepting\": [], \"transitions\": [{\"from\": \"p\", \"symbol\": "
        "\"a\", \"to\": \"q\"}], \"hints\": {\"states\": {\"pp\": {}, \"p\": {\"cell\": [-1, 0]}, "
        "\"q\": {\"cell\": [1, 0]}}, \"edges\": [7]}}",
        NULL);
    assert_string_equal(hints_of(arena, automaton), "q cell=1,0");
    assert_contains(messages_so_far(), "did you mean 'p'");
    assert_int_equal(count_occurrences(messages_so_far(), "\n"), 1);
}

static Emphasis emphasis_in(const Report *report, size_t frame, State state) {
    return report->frames.items[frame].panels.items[0].diagram->nodes.items[state].role.emphasis;
}

TEST(a_highlight_hides_no_emphasis_and_passes_for_none) {
    enum { P, Q, R, T, U };
    Request request = {"draw", with(arena, ""), .options = {"highlight", "q, u"}};
    assert_int_equal(emphasis_in(report_of(arena, request), 0, Q), EMPHASIS_FOCUS);
    assert_int_equal(emphasis_in(report_of(arena, request), 0, P), EMPHASIS_NONE);
    request.command = "minimize";
    request.view = NERODE_VIEW_EXPLAIN;
    assert_int_equal(emphasis_in(report_of(arena, request), 0, U), EMPHASIS_REMOVED);
    request.command = "run";
    request.text = "aa";
    request.view = NERODE_VIEW_STEPS;
    const Report *run = report_of(arena, request);
    assert_int_equal(emphasis_in(run, 0, Q), EMPHASIS_HIGHLIGHT);
    assert_int_equal(emphasis_in(run, 1, Q), EMPHASIS_FOCUS);
}

TEST(a_program_may_set_hints_after_the_command_has_run) {
    nerode_context *context = new_context(arena);
    nerode_result *result = NULL;
    char *text = NULL;
    assert_int_equal(
        nerode_apply(context, "from-regex", NULL, 0, (const char *[]){"a"}, 1, &result), NERODE_OK);
    assert_int_equal(nerode_set(context, "place", "q1 q0"), NERODE_OK);
    assert_int_equal(nerode_render(context, result, NERODE_VIEW_RESULT, &text, NULL), NERODE_OK);
    assert_contains(text, "place=\"q1 q0\";");
    nerode_bytes_free(text);
    nerode_result_free(result);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_hint_is_read_from_dot),
        cmocka_unit_test(any_blank_parts_the_cells_of_a_grid),
        cmocka_unit_test(what_ordinary_files_say_to_graphviz_is_no_hint),
        cmocka_unit_test(hints_that_fail_get_one_warning),
        cmocka_unit_test(the_options_name_states_of_the_input_or_of_the_result),
        cmocka_unit_test(under_rename_the_new_names_count),
        cmocka_unit_test(kept_states_keep_their_hints_and_new_ones_have_none),
        cmocka_unit_test(subsets_and_split_states_inherit_softly),
        cmocka_unit_test(two_operands_keep_their_drawings),
        cmocka_unit_test(recorded_positions_count_only_under_keep_positions),
        cmocka_unit_test(dot_json_and_png_carry_every_hint),
        cmocka_unit_test(any_name_can_stand_on_a_grid),
        cmocka_unit_test(a_bad_hint_in_json_loses_nothing_else),
        cmocka_unit_test(a_highlight_hides_no_emphasis_and_passes_for_none),
        cmocka_unit_test(a_program_may_set_hints_after_the_command_has_run),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
