/* State machines as engineers keep them, in tests/machines. */
#include "support/samples.h"

#include <string.h>

static Outcome on_machines(Arena *arena, const char *arguments) {
    return shell(arena, "cd tests/machines; nerode %s", arguments);
}

TEST(an_empty_equivalence_says_so_and_names_the_way_out) {
    static const char *const others[] = {"link-broken.dot", "gate.dot"};
    static const char *const left_out[] = {
        "The verdict leaves out what no word reaches in link-broken.dot: UP.\n"
        "The verdict leaves out the names of states: on “open”, READY leads to UP in link.dot, "
        "but to PROBING in link-broken.dot.\n",
        ""};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        const Outcome outcome =
            on_machines(arena, text_format(arena, "equiv link.dot %s", others[i]));
        assert_int_equal(outcome.status, 0);
        assert_string_equal(
            outcome.out,
            text_format(arena, "equivalent\nThat is only because neither accepts any word.\n%s",
                        left_out[i]));
        assert_contains(outcome.err, "warning: no state accepts");
        assert_contains(outcome.err, "--accept all");
    }
    assert_int_equal(
        on_machines(arena, "equiv --strict --start NONE link.dot link-broken.dot").status, 2);
    assert_string_equal(
        json_at(arena, json_of(arena, on_machines(arena, "equiv link.dot gate.dot -T json").out),
                "vacuous"),
        "'nothing'");
}

TEST(traces_tell_a_moved_edge_from_a_new_name) {
    const Outcome broken = on_machines(arena, "equiv --accept all link.dot link-broken.dot");
    assert_int_equal(broken.status, 1);
    assert_contains(broken.out, "“reply open carrier_lost” is accepted by link.dot and rejected");
    const Outcome renamed = on_machines(arena, "equiv --accept all link.dot link-renamed.dot");
    assert_int_equal(renamed.status, 0);
    assert_string_equal(renamed.out, "equivalent\n");
}

TEST(diff_gives_the_moved_edge_and_a_word_that_only_one_follows) {
    const char *answer = on_machines(arena, "diff link.dot link-broken.dot").out;
    assert_contains(answer, "READY on open: to UP in link.dot, but to PROBING in link-broken.dot");
    assert_contains(answer, "only link.dot can follow the word “reply open carrier_lost”");
    assert_lacks(answer, "alike");
}

TEST(a_state_with_a_bare_arrow_is_no_marker) {
    assert_contains(on_machines(arena, "info link.dot").out, "5 states");
    const Outcome named = on_machines(arena, "draw --strict --start NONE link.dot");
    assert_int_equal(named.status, 0);
    assert_contains(named.out, "__start0 -> NONE;");
}

TEST(info_minimize_and_marks_say_that_no_state_accepts) {
    const char *facts = on_machines(arena, "info gate.dot").out;
    assert_contains(facts, "Minimal: not decided, since no state accepts; --accept all");
    assert_lacks(facts, "is enough");
    assert_contains(on_machines(arena, "minimize gate.dot").err,
                    "warning: no state accepts, so all states become one");
    assert_contains(on_machines(arena, "equiv gate.dot gate.dot link.dot -T html").out,
                    "accepts no word");
}

TEST(an_answer_without_an_accepting_state_is_simply_wrong) {
    scratch_file(arena, "answer.txt", "δ 0 1\n>p p p\n");
    const Outcome outcome = shell(arena, "nerode equiv --strict $C/ends-in-01.dot $T/answer.txt");
    assert_int_equal(outcome.status, 1);
    assert_lacks(outcome.err, "--accept");
}

TEST(an_empty_result_of_ours_gets_no_advice) {
    static const char *const uses[] = {"info", "minimize", "regex", "draw -T json | nerode info"};
    for (size_t i = 0; i < COUNT_OF(uses); i++) {
        const Outcome outcome = shell(
            arena, "nerode difference $C/ends-in-01.dot $C/contains-01.dot | nerode %s --strict",
            uses[i]);
        assert_int_equal(outcome.status, 0);
        assert_lacks(outcome.err, "--accept");
        assert_lacks(outcome.out, "--accept");
    }
}

TEST(a_picture_is_as_its_author_gave_it) {
    const char *svg = on_machines(arena, "draw link.dot -T svg").out;
    assert_contains(svg, ">Link layer</text>");
    assert_contains(svg, "stroke=\"#c0392b\"");
    assert_contains(svg, "fill=\"#98fb98\"");
    assert_int_equal(count_occurrences(svg, "stroke-dasharray"), 2);
    assert_contains(svg, "needs a session key");
    assert_lacks(svg, ">ε<");
    assert_non_null(strstr(strstr(svg, ">reset</text>"), ">carrier_lost</text>"));
}

TEST(statements_keep_their_order_and_get_a_warning) {
    const Outcome drawn = on_machines(arena, "draw transfer.dot -T svg");
    assert_contains(drawn.err, "--no-split");
    const char *at = drawn.out;
    static const char *const lines[] = {">request<", ">lock()<", ">copy()<", ">ack()<"};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        at = strstr(at, lines[i]);
        assert_non_null(at);
    }
    assert_contains(on_machines(arena, "draw --no-split transfer.dot -T svg").out,
                    ">lock()</text>");
    assert_int_equal(on_machines(arena, "diff --strict transfer.dot transfer-swapped.dot").status,
                     2);
    assert_int_equal(
        on_machines(arena, "diff --strict --no-split transfer.dot transfer-swapped.dot").status, 1);
}

TEST(a_bare_event_has_no_output) {
    assert_int_equal(on_machines(arena, "draw --strict gate.dot").status, 2);
    assert_int_equal(on_machines(arena, "draw --strict --kind mealy gate.dot").status, 0);
}

TEST(a_statechart_is_flattened_and_keeps_its_frames) {
    const Automaton *player =
        parsed(arena, file_contents(arena, "tests/machines/player.dot").data, NULL);
    assert_int_equal(state_count(player), 4);
    assert_contains(outline(arena, player), "Stopped power Off");
    assert_contains(outline(arena, player), "Playing stop Stopped");
    assert_contains(outline(arena, player), "Paused stop Stopped");
    assert_int_equal(player->hints->group_count, 2);
    assert_int_equal(player->hints->groups[1].parent, 1);
    assert_contains(on_machines(arena, "draw player.dot -T svg").out, ">Loaded</text>");
}

TEST(a_verdict_says_what_it_left_out_of_a_statechart) {
    scratch_file(arena, "a.dot",
                 "digraph { accept=all start=p subgraph cluster_a { label=\"On\\nentry / beep\" p "
                 "} p -> q [label=a] }");
    scratch_file(arena, "b.dot",
                 "digraph { accept=all start=p subgraph cluster_a { label=\"On\\nentry / beep\" p "
                 "q } p -> q [label=a] }");
    const char *answer = shell(arena, "cd $T; nerode equiv a.dot b.dot").out;
    assert_true(text_starts_with(answer, "equivalent\n"));
    assert_int_equal(count_occurrences(answer, "\n"), 3);
    assert_contains(answer, "“On”");
    assert_contains(answer, " q ");
}

TEST(patterns_are_sets_of_inputs) {
    assert_string_equal(on_machines(arena, "equiv arbiter.dot arbiter-same.dot").out,
                        "equivalent\n");
    assert_contains(on_machines(arena, "info arbiter.dot").out,
                    "Deterministic: yes\nComplete: yes");
    assert_contains(on_machines(arena, "info arbiter-overlap.dot").out, "Deterministic: no");
}

TEST(check_gives_file_line_and_word) {
    const Outcome outcome =
        on_machines(arena, "check link-broken.dot arbiter.dot arbiter-overlap.dot");
    assert_int_equal(outcome.status, 1);
    assert_string_equal(outcome.out, "link-broken.dot:9: inaccessible: no word reaches UP\n"
                                     "arbiter-overlap.dot:5: choice: on “11”, Free goes to First "
                                     "and Second, as the word “11” shows\n");
    assert_int_equal(on_machines(arena, "check arbiter.dot").status, 0);
    const Outcome missing = on_machines(arena, "check none.dot link-broken.dot");
    assert_int_equal(missing.status, 2);
    assert_contains(missing.out, "no word reaches UP");
    const Outcome drawn = on_machines(arena, "check none.dot other.dot --steps -T svg");
    assert_int_equal(drawn.status, 2);
    assert_contains(drawn.out, "other.dot");
}

TEST(a_missing_side_is_all_new_or_all_gone) {
    const Outcome added = on_machines(arena, "diff --label a,b /dev/null link.dot");
    assert_int_equal(added.status, 1);
    assert_string_equal(added.out, "b is new, with 5 states and 9 transitions.\n");
    assert_contains(on_machines(arena, "diff --label a,b link.dot /dev/null").out, "a is gone");
}

TEST(a_printed_word_can_be_run_though_its_symbols_hold_spaces) {
    scratch_file(arena, "post.dot",
                 "digraph { start=p accept=r p -> q [label=\"send by post\"] p -> s [label=send] q "
                 "-> r [label=\"sign for\"] }");
    assert_contains(shell(arena, "nerode info $T/post.dot").out, "word: send by post, sign for\n");
    assert_string_equal(shell(arena, "nerode run $T/post.dot 'send by post, sign for'").out,
                        "send by post, sign for: accepted\n");
    assert_contains(shell(arena, "nerode run $T/post.dot 'send by air'").out,
                    "by is not in the alphabet");
}

static Outcome compared(Arena *arena, const char *command, const char *old, const char *new) {
    scratch_file(arena, "old.dot", text_format(arena, "digraph { start=trial %s }", old));
    scratch_file(arena, "new.dot", text_format(arena, "digraph { start=trial %s }", new));
    return shell(arena, "cd $T; nerode %s old.dot new.dot", command);
}

TEST(a_verdict_says_when_an_arrow_leads_to_another_name) {
    static const char *const commands[] = {"diff", "equiv --accept all"};
    const char *old = "trial -> reward [label=pass] trial -> penalty [label=fail]";
    const char *swapped = "trial -> penalty [label=pass] trial -> reward [label=fail]";
    const char *renamed = "trial -> prize [label=pass] trial -> penalty [label=fail]";
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        const Outcome outcome = compared(arena, commands[i], old, swapped);
        assert_int_equal(outcome.status, 0);
        assert_contains(outcome.out,
                        "\nThe verdict leaves out the names of states: on “pass”, trial "
                        "leads to reward in old.dot, but to penalty in new.dot.\n");
        assert_lacks(compared(arena, commands[i], old, renamed).out, "leaves out");
        assert_lacks(compared(arena, commands[i], "trial -> q1 [label=a] trial -> q2 [label=b]",
                              "trial -> q2 [label=a] trial -> q1 [label=b]")
                         .out,
                     "leaves out");
    }
}

TEST(an_equivalence_lists_the_states_that_it_never_reached) {
    const char *answer =
        compared(arena, "equiv --accept all", "trial -> b [label=go] c -> d [label=x]",
                 "trial -> b [label=go] c -> c [label=x]")
            .out;
    assert_string_equal(answer, "equivalent\n"
                                "The verdict leaves out what no word reaches in old.dot: c and d.\n"
                                "The verdict leaves out what no word reaches in new.dot: c.\n");
    const char *course = "accept=q1 trial -> q1 [label=a] q2 -> q1 [label=a]";
    assert_string_equal(compared(arena, "equiv", course, course).out, "equivalent\n");
}

TEST(machines_without_labels_get_no_empty_verdict) {
    const char *old = "trial -> wait wait -> done";
    const char *new = "trial -> wait done -> trial";
    const Outcome outcome = compared(arena, "equiv --accept all", old, new);
    assert_int_equal(outcome.status, 0);
    assert_contains(outcome.out, "No arrow has a label");
    assert_contains(outcome.err, "warning: ");
    assert_contains(outcome.err, "`nerode diff`");
    assert_contains(compared(arena, "diff", old, new).out, "No arrow has a label");
    assert_contains(compared(arena, "diff --accept all", old, new).out, "No arrow has a label");
}

TEST(a_choice_that_rests_on_split_phrases_names_the_option) {
    scratch_file(
        arena, "ack.dot",
        "digraph { start=p p -> q [label=\"No ack, retry\"] p -> r [label=\"No ack, quit\"] }");
    assert_contains(shell(arena, "nerode check $T/ack.dot").err, "--no-split");
    scratch_file(
        arena, "tank.dot",
        "digraph { start=p p -> q [label=\"low\\nfires\"] p -> r [label=\"high\\nfires\"] }");
    assert_contains(shell(arena, "nerode check $T/tank.dot").err, "'fires' is only a part");
    const Outcome whole = shell(arena, "nerode check --no-split $T/ack.dot");
    assert_int_equal(whole.status, 0);
    assert_lacks(whole.err, "--no-split");
    assert_lacks(
        shell(arena,
              "echo 'digraph { start=p p -> p [label=\"a,b\"] p -> q [label=a] }' | nerode check -")
            .err,
        "--no-split");
}

TEST(a_state_has_the_line_where_it_is_a_node) {
    scratch_file(arena, "g.dot",
                 "digraph G {\nstart=p accept=p\nsubgraph lone { p }\np:n -> p "
                 "[label=a]\nG\nlone\naccept\nn }");
    const char *faults = shell(arena, "nerode check --for inaccessible $T/g.dot").out;
    assert_contains(faults, ":5: inaccessible: no word reaches G");
    assert_contains(faults, ":6: inaccessible: no word reaches lone");
    assert_contains(faults, ":7: inaccessible: no word reaches accept");
    assert_contains(faults, ":8: inaccessible: no word reaches n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_empty_equivalence_says_so_and_names_the_way_out),
        cmocka_unit_test(traces_tell_a_moved_edge_from_a_new_name),
        cmocka_unit_test(diff_gives_the_moved_edge_and_a_word_that_only_one_follows),
        cmocka_unit_test(a_state_with_a_bare_arrow_is_no_marker),
        cmocka_unit_test(info_minimize_and_marks_say_that_no_state_accepts),
        cmocka_unit_test(an_answer_without_an_accepting_state_is_simply_wrong),
        cmocka_unit_test(an_empty_result_of_ours_gets_no_advice),
        cmocka_unit_test(a_picture_is_as_its_author_gave_it),
        cmocka_unit_test(statements_keep_their_order_and_get_a_warning),
        cmocka_unit_test(a_bare_event_has_no_output),
        cmocka_unit_test(a_statechart_is_flattened_and_keeps_its_frames),
        cmocka_unit_test(a_verdict_says_what_it_left_out_of_a_statechart),
        cmocka_unit_test(patterns_are_sets_of_inputs),
        cmocka_unit_test(check_gives_file_line_and_word),
        cmocka_unit_test(a_missing_side_is_all_new_or_all_gone),
        cmocka_unit_test(a_printed_word_can_be_run_though_its_symbols_hold_spaces),
        cmocka_unit_test(a_verdict_says_when_an_arrow_leads_to_another_name),
        cmocka_unit_test(an_equivalence_lists_the_states_that_it_never_reached),
        cmocka_unit_test(machines_without_labels_get_no_empty_verdict),
        cmocka_unit_test(a_choice_that_rests_on_split_phrases_names_the_option),
        cmocka_unit_test(a_state_has_the_line_where_it_is_a_node),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
