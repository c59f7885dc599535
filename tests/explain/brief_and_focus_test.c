/* --brief and --focus lose nothing that they claim to keep. */
#include "api/commands.h"
#include "explain/abridge/abridge.h"
#include "explain/names/abbreviation.h"
#include "pictures/read_brief.h"
#include "support/reference.h"
#include "support/samples.h"

#include <string.h>

/* The frames as they are drawn. */
static const Report *abridged(Arena *arena, Request request, DrawOptions draw) {
    Options *options = NEW(arena, Options, 1);
    Explanation *explanation = NEW(arena, Explanation, 1);
    options->draw = draw;
    *explanation = (Explanation){.arena = arena,
                                 .command = command_named(request.command),
                                 .options = options,
                                 .view = request.view,
                                 .report = *report_of(arena, request)};
    abridge_frames(explanation);
    return &explanation->report;
}

static const Frame *brief_picture(Arena *arena, const Automaton *automaton) {
    return abridged(arena, (Request){.command = "draw", .first = automaton},
                    (DrawOptions){.brief = true})
        ->frames.items;
}

static const char *const INPUTS[] = {"OpenSession",       "OpenSessionWithToken",
                                     "SendPayloadChunk",  "SendPayloadChunkTwice",
                                     "CLOSE_SESSION_NOW", "ping",
                                     "RenewCredentials",  "RenewCertificate"};
static const char *const REPLIES[] = {"Nothing", "left_SessionEnded", "left_Granted",
                                      "right_SessionEnded", "Notice(level high)"};

static void name_letters(Automaton *automaton, uint64_t *seed, bool wordy) {
    const uint32_t inputs = 2 + random_below(seed, COUNT_OF(INPUTS) - 1);
    for (uint32_t i = 0; i < inputs; i++) {
        names_add(&automaton->symbols,
                  wordy ? INPUTS[i] : text_format(automaton->arena, "%c", 'a' + (int)i));
    }
    const uint32_t outputs = is_transducer(automaton) ? 2 + random_below(seed, 23) : 0;
    for (uint32_t i = 0; i < outputs; i++) {
        names_add(&automaton->outputs,
                  wordy ? text_format(automaton->arena, "%s__%s", REPLIES[i % COUNT_OF(REPLIES)],
                                      REPLIES[i / COUNT_OF(REPLIES)])
                        : text_format(automaton->arena, "%u", i));
    }
}

/* Many moves loop, go back to the start, or go to the last state, which is a sink. */
static const Automaton *learned_machine(Arena *arena, uint64_t *seed, nerode_kind kind) {
    Automaton *automaton = automaton_new(arena, kind);
    const bool wordy = random_below(seed, 3) > 0;
    const uint32_t count = 2 + random_below(seed, 24);
    const uint32_t missing_percent = random_below(seed, 2) * 5;
    const char *prefix = random_below(seed, 4) == 0 ? "WaitingForAcknowledgement" : "s";
    name_letters(automaton, seed, wordy);
    for (State q = 0; q < count; q++) {
        const uint32_t output =
            kind == NERODE_MOORE ? random_below(seed, automaton->outputs.count) : 0;
        automaton_fresh_state(
            automaton, text_format(arena, "%s%u", prefix, q),
            (StateInfo){output, q == 0, !is_transducer(automaton) && random_below(seed, 3) == 0});
    }
    const uint32_t symbols = automaton->symbols.count;
    for (uint32_t i = 0; i < count * symbols; i++) {
        const State from = i / symbols;
        const State targets[] = {from, from, count - 1, count - 1, 0, random_below(seed, count)};
        const State to = from == count - 1 ? from : targets[random_below(seed, COUNT_OF(targets))];
        const bool unusual = kind == NERODE_MEALY && random_below(seed, 2) == 0;
        if (random_below(seed, 100) >= missing_percent) {
            automaton_add(automaton,
                          (Transition){from, i % symbols, to,
                                       unusual ? random_below(seed, automaton->outputs.count) : 0});
        }
        if ((kind == NERODE_NFA || kind == NERODE_ENFA) && random_below(seed, 8) == 0) {
            automaton_add(automaton, (Transition){from, kind == NERODE_ENFA ? EPSILON : i % symbols,
                                                  random_below(seed, count), 0});
        }
    }
    automaton_finish(automaton);
    return automaton;
}

TEST(the_whole_automaton_is_recovered_from_picture_and_legend) {
    uint64_t seed = 16;
    size_t with_rules = 0;
    size_t with_parts = 0;
    size_t with_unsaid = 0;
    for (int trial = 0; trial < 150; trial++) {
        Arena *scratch = arena_child(arena);
        const Automaton *automaton = learned_machine(
            scratch, &seed, trial % 2 ? NERODE_MEALY : (nerode_kind)(trial / 2 % 5));
        const BriefReader reader = read_brief(scratch, brief_picture(scratch, automaton), 0);
        assert_int_equal(reader.diagram->nodes.count, state_count(automaton));
        check_recovery(&reader, automaton);
        with_rules += reader.rules != NULL;
        with_parts += look_up_in_legend(&reader, "+") != NULL;
        with_unsaid += *reader.unsaid_output != '\0';
        arena_free(scratch);
    }
    assert_true(with_rules > 100 && with_parts > 5 && with_unsaid > 5);
}

TEST(a_focus_keeps_the_neighbours_and_all_their_moves) {
    uint64_t seed = 5;
    for (size_t trial = 0; trial < 60; trial++) {
        Arena *scratch = arena_child(arena);
        const Automaton *automaton = learned_machine(scratch, &seed, (nerode_kind)(trial % 5));
        const State centre = random_below(&seed, state_count(automaton));
        const DrawOptions draw = {.focus = state_name(automaton, centre),
                                  .depth = trial % 3,
                                  .has_depth = trial % 3 != 1,
                                  .brief = trial % 2};
        const Frame *frame =
            abridged(scratch, (Request){.command = "draw", .first = automaton}, draw)->frames.items;
        const BriefReader reader = read_brief(scratch, frame, 0);
        uint32_t *distance = numbers_filled(scratch, state_count(automaton), NONE);
        distance[centre] = 0;
        for (uint32_t round = 0; round < draw.depth; round++) {
            for (const Transition *move = automaton->sorted;
                 move < automaton->sorted + automaton->transitions.count; move++) {
                if (distance[move->from] == round && distance[move->to] == NONE) {
                    distance[move->to] = round + 1;
                } else if (distance[move->to] == round && distance[move->from] == NONE) {
                    distance[move->from] = round + 1;
                }
            }
        }
        size_t node = 0;
        for (State q = 0; q < state_count(automaton); q++) {
            if (distance[q] != NONE) {
                assert_false(reader.diagram->nodes.items[node].stub);
                assert_string_equal(node_as_read(&reader, node++), state_name(automaton, q));
            }
        }
        assert_true(node == reader.diagram->nodes.count || reader.diagram->nodes.items[node].stub);
        check_recovery(&reader, automaton);
        arena_free(scratch);
    }
}

static const char KEYWORDS[] =
    "δ a b c d e\n>s p x x q x\np x r x x x\nq x x x x r\n*r x x x x x\nx x x x x x\n";

TEST(moves_into_a_sink_are_said_once) {
    const char *file = scratch_file(arena, "keywords.txt", KEYWORDS);
    const Outcome outcome = shell(arena, "nerode draw %s --brief -T svg", file);
    assert_int_equal(count_occurrences(outcome.out, "class=\"edge"), 4);
    assert_contains(outcome.out, ">all states<");
    assert_contains(outcome.out, ">sink<");
    assert_contains(shell(arena, "nerode draw %s --brief -T svg --lang es", file).out, ">resto<");
}

TEST(no_step_claims_a_move_too_early_or_hides_the_one_it_takes) {
    const Automaton *keywords = parsed(arena, KEYWORDS, NULL);
    const DrawOptions brief = {.brief = true};
    const Report *run =
        abridged(arena, (Request){"run", keywords, NULL, "ac", NERODE_VIEW_STEPS, {0}}, brief);
    Strings taken = {0};
    for (size_t i = 0; i < run->frames.count; i++) {
        const Frame *frame = &run->frames.items[i];
        size_t panel = 0;
        while (frame->panels.items[panel].kind != PANEL_DIAGRAM) {
            panel++;
        }
        const BriefReader reader = read_brief(arena, frame, panel);
        check_recovery(&reader, keywords);
        for (size_t j = 0; j < reader.diagram->edges.count; j++) {
            const Edge *edge = &reader.diagram->edges.items[j];
            if (edge->role.emphasis == EMPHASIS_FOCUS) {
                PUSH(arena, taken,
                     text_format(arena, "%s%s", node_as_read(&reader, edge->from),
                                 node_as_read(&reader, edge->to)));
            }
        }
    }
    assert_true(has_text(&taken, "sp") && has_text(&taken, "px"));

    const Request subsets = {"determinize", keywords, .view = NERODE_VIEW_STEPS};
    const Report *full = report_of(arena, subsets);
    const Report *short_steps = abridged(arena, subsets, brief);
    size_t compared = 0;
    for (size_t i = 0; i < full->frames.count; i++) {
        const Frame *frames[] = {&full->frames.items[i], &short_steps->frames.items[i]};
        Names moves[2];
        for (size_t side = 0; side < 2; side++) {
            size_t panel = frames[side]->panels.count - 1;
            while (frames[side]->panels.items[panel].kind != PANEL_DIAGRAM) {
                panel--;
            }
            const BriefReader reader = read_brief(arena, frames[side], panel);
            moves[side] = recovered_moves(&reader, &keywords->symbols);
        }
        assert_int_equal(moves[0].count, moves[1].count);
        for (uint32_t id = 0; id < moves[0].count; id++, compared++) {
            assert_int_not_equal(names_find(&moves[1], names_at(&moves[0], id)), NONE);
        }
    }
    assert_true(compared > keywords->transitions.count);
}

static const char *forms_of(Arena *arena, const char *list, size_t width) {
    const Strings given = split_at(arena, list, " ¦ ");
    Names names = {.arena = arena};
    for (size_t i = 0; i < given.count; i++) {
        names_add(&names, given.items[i]);
    }
    const char **forms = abbreviations(arena, &names, width);
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < given.count; i++) {
        put_format(&text, "%s%s", i > 0 ? " ¦ " : "", forms[i]);
    }
    return text.data;
}

TEST(short_names_keep_what_tells_them_apart) {
    assert_string_equal(
        forms_of(arena, "DoorOpened ¦ EmergencyStopPressed ¦ MOTOR_OVERHEATED ¦ RECALIBRATION", 10),
        "DoorOpened ¦ EmerStopPres ¦ MOTOR_OVER ¦ RECALIBRAT");
    assert_string_equal(
        forms_of(arena,
                 "Fault (jammed tray) & PowerSwitchedOff ¦ Fault (empty tray) & PowerSwitchedOff ¦ "
                 "Goodbye & PowerSwitchedOff",
                 10),
        "FaultJamm+PSO ¦ FaultEmpty+PSO ¦ Goodbye+PSO");
    assert_string_equal(
        forms_of(arena, "temperature >= 100 ¦ temperature < 100 ¦ signal not received", 10),
        "temp>=100 ¦ temp<100 ¦ signNotRec");
    assert_string_equal(forms_of(arena, "RequestAccepted ¦ RequestAccident ¦ ReqAcc", 7),
                        "RequestAcc ¦ RequestAccident ¦ ReqAcc");
    assert_string_equal(forms_of(arena, "ΠληροφορίαΧρήστη ¦ ((((((((((((((((", 7),
                        "Πληροφο ¦ ((((((((((((((((");
}

TEST(brief_is_not_advised_for_steps_that_it_would_leave_as_they_are) {
    const char *command = "nerode random --states 11 --alphabet a,b,c --seed 2 | nerode regex "
                          "--steps --only 2-20 -T svg";
    const Outcome whole = shell(arena, "%s", command);
    assert_int_equal(count_occurrences(shell(arena, "%s --brief", command).out, "class=\"edge"),
                     count_occurrences(whole.out, "class=\"edge"));
    assert_lacks(whole.err, "--brief");
}

TEST(only_a_crowded_picture_is_told_of_brief) {
    Buffer table = {.arena = arena};
    put_text(&table, "δ request confirm cancel refresh\n>");
    for (int q = 0; q < 24; q++) {
        put_format(&table, "s%d s%d trap trap s%d\n", q, (q + 1) % 24, q);
    }
    put_text(&table, "*trap trap trap trap trap\n");
    const char *file = scratch_file(arena, "crowded.txt", table.data);
    assert_contains(shell(arena, "nerode draw %s -T svg", file).err, "note: --brief would");
    assert_string_equal(
        shell(arena, "nerode draw %s -T svg --brief; nerode draw %s", file, file).err, "");
    for (const char *const *name =
             (const char *const[]){"twelve-states", "ten-states", "mealy", NULL};
         *name; name++) {
        abridged(arena, (Request){.command = "draw", .first = course(arena, *name)},
                 (DrawOptions){0});
    }
    abridged(arena, (Request){.command = "draw", .first = parsed(arena, KEYWORDS, NULL)},
             (DrawOptions){0});
    assert_lacks(messages_so_far(), "--brief");
}

TEST(a_focus_follows_states_into_a_result_and_into_a_huge_automaton) {
    const char *svg =
        shell(arena, "nerode minimize \"$C/eight-states.dot\" --focus q4 --depth 0 -T svg").out;
    assert_int_equal(count_occurrences(svg, "class=\"state"), 1);
    assert_contains(svg, "<title>q0, q4</title>");
    Buffer table = {.arena = arena};
    put_text(&table, "δ a\n>*");
    for (int q = 0; q < 6000; q++) {
        put_format(&table, "s%d s%d\n", q, (q + 1) % 6000);
    }
    svg = shell(arena, "nerode draw %s --focus s77 -T svg",
                scratch_file(arena, "ring.txt", table.data))
              .out;
    assert_int_equal(count_occurrences(svg, "class=\"state"), 3);
    assert_int_equal(count_occurrences(svg, "class=\"stub"), 2);
    assert_contains(svg, "3 of the 6000");
}

TEST(a_brief_step_shows_no_output_before_its_turn) {
    scratch_file(arena, "moore.csv", "state,a,output\n>p,q,x\nq,p,y\n");
    const char *labels =
        shell(arena, "cd $T; nerode to-mealy moore.csv --steps --brief -T dot -o step-%%d.dot && "
                     "grep -ho 'label=\"a[^\"]*' step-1.dot | sort")
            .out;
    assert_string_equal(labels, "label=\"a\nlabel=\"a\nlabel=\"a\nlabel=\"a/x\n");
}

TEST(misuse_is_explained) {
    const char *const cases[][2] = {
        {"--focus nowhere -T svg", "which is not a state"},
        {"--depth 2 --brief -T svg", "--depth counts moves from the states of --focus"},
        {"--focus a --depth x -T svg", "--depth takes a whole number"},
        {"--brief", "--brief does not apply to this dot output"},
        {"--focus a -T jff", "--focus does not apply to this jff output"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Outcome outcome = shell(arena, "nerode draw \"$C/eight-states.dot\" %s", cases[i][0]);
        assert_int_equal(outcome.status, 2);
        assert_contains(outcome.err, cases[i][1]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_whole_automaton_is_recovered_from_picture_and_legend),
        cmocka_unit_test(a_focus_keeps_the_neighbours_and_all_their_moves),
        cmocka_unit_test(moves_into_a_sink_are_said_once),
        cmocka_unit_test(no_step_claims_a_move_too_early_or_hides_the_one_it_takes),
        cmocka_unit_test(short_names_keep_what_tells_them_apart),
        cmocka_unit_test(brief_is_not_advised_for_steps_that_it_would_leave_as_they_are),
        cmocka_unit_test(only_a_crowded_picture_is_told_of_brief),
        cmocka_unit_test(a_focus_follows_states_into_a_result_and_into_a_huge_automaton),
        cmocka_unit_test(a_brief_step_shows_no_output_before_its_turn),
        cmocka_unit_test(misuse_is_explained),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
