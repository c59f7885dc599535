/* The link before write/pictures_match_frames_test.c: a frame's diagram is the automaton, and what
 * it emphasizes is what its step found. */
#include "support/reference.h"
#include "support/samples.h"

#include <stdlib.h>
#include <string.h>

static int compare_texts(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static const char *sorted_lines(Arena *arena, Strings lines) {
    Buffer text = {.arena = arena};
    if (lines.count > 0) {
        qsort(lines.items, lines.count, sizeof *lines.items, compare_texts);
    }
    for (size_t i = 0; i < lines.count; i++) {
        put_format(&text, "%s\n", lines.items[i]);
    }
    return buffer_text(&text);
}

static const char *state_line(Arena *arena, const char *name, const char *output, bool initial,
                              bool accepting) {
    return text_format(arena, "%s%s%s/%s", initial ? ">" : "", accepting ? "*" : "", name, output);
}

static const char *automaton_lines(Arena *arena, const Automaton *automaton) {
    Strings lines = {0};
    for (State q = 0; q < state_count(automaton); q++) {
        const StateInfo info = automaton->info.items[q];
        const bool moore = automaton->kind == NERODE_MOORE;
        PUSH(arena, lines,
             state_line(arena, state_name(automaton, q),
                        moore ? output_name(automaton, info.output) : "", info.initial,
                        info.accepting));
    }
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        const Transition *move = &automaton->transitions.items[i];
        PUSH(arena, lines,
             text_format(arena, "%s %s/%s %s", state_name(automaton, move->from),
                         symbol_name(automaton, move->symbol),
                         has_move_outputs(automaton) ? output_name(automaton, move->output) : "",
                         state_name(automaton, move->to)));
    }
    return sorted_lines(arena, lines);
}

static const char *name_of(Arena *arena, const Diagram *diagram, size_t node) {
    return rich_plain(arena, diagram->nodes.items[node].label);
}

/* Each line of a label is symbols parted by commas, and then perhaps a slash and their output. */
static void add_moves(Arena *arena, Strings *lines, const Diagram *diagram, const Edge *edge) {
    char *label = text_copy(arena, rich_plain(arena, edge->label));
    char *rest = NULL;
    for (char *line = strtok_r(label, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest)) {
        const char *slash = strchr(line, '/');
        char *symbols = text_slice(arena, line, strcspn(line, "/"));
        char *more = NULL;
        for (const char *symbol = strtok_r(symbols, ", ", &more); symbol;
             symbol = strtok_r(NULL, ", ", &more)) {
            PUSH(arena, *lines,
                 text_format(arena, "%s %s%s %s", name_of(arena, diagram, edge->from), symbol,
                             slash ? slash : "/", name_of(arena, diagram, edge->to)));
        }
    }
}

/* Of what is not hidden, and without the ghosts unless they are asked for. */
static const char *diagram_lines(Arena *arena, const Diagram *diagram, bool with_ghosts) {
    const Emphasis left_out = with_ghosts ? EMPHASIS_HIDDEN : EMPHASIS_REMOVED;
    Strings lines = {0};
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        const Node *node = &diagram->nodes.items[i];
        if (node->role.emphasis != EMPHASIS_HIDDEN && node->role.emphasis != left_out) {
            PUSH(arena, lines,
                 state_line(arena, name_of(arena, diagram, i),
                            node->output ? rich_plain(arena, node->output) : "", node->initial,
                            node->accepting));
        }
    }
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const Edge *edge = &diagram->edges.items[i];
        if (edge->role.emphasis != EMPHASIS_HIDDEN && edge->role.emphasis != left_out) {
            add_moves(arena, &lines, diagram, edge);
        }
    }
    return sorted_lines(arena, lines);
}

static void check_shown(Arena *arena, const Frame *frame, const Automaton *automaton,
                        const char *command) {
    const char *wanted = automaton_lines(arena, automaton);
    Buffer shown = {.arena = arena};
    for (size_t i = 0; i < frame->panels.count; i++) {
        const Diagram *diagram = frame->panels.items[i].diagram;
        if (diagram && (text_equal(wanted, diagram_lines(arena, diagram, true)) ||
                        text_equal(wanted, diagram_lines(arena, diagram, false)))) {
            return;
        }
        put_format(&shown, "%s\n", diagram ? diagram_lines(arena, diagram, true) : "");
    }
    fail_msg("%s should show\n%sin \"%s\", but shows\n%s", command, wanted,
             rich_plain(arena, frame->summary), buffer_text(&shown));
}

/* Results are renamed, since a long name may be shortened in a figure. */
TEST(each_view_ends_with_the_result_and_an_explanation_has_the_input) {
    static const struct {
        const char *command;
        nerode_kind first, last;
        bool two_operands, input_is_shown;
    } commands[] = {
        {"draw", NERODE_DFA, NERODE_TWO_WAY, false, false},
        {"accessible", NERODE_DFA, NERODE_MOORE, false, true},
        {"trim", NERODE_DFA, NERODE_ENFA, false, true},
        {"minimize", NERODE_DFA, NERODE_DFA, false, true},
        {"minimize", NERODE_MEALY, NERODE_MOORE, false, true},
        {"determinize", NERODE_NFA, NERODE_ENFA, false, true},
        {"remove-epsilon", NERODE_ENFA, NERODE_ENFA, false, true},
        {"complete", NERODE_DFA, NERODE_DFA, false, false},
        {"complement", NERODE_DFA, NERODE_NFA, false, false},
        {"reverse", NERODE_DFA, NERODE_ENFA, false, true},
        {"star", NERODE_DFA, NERODE_ENFA, false, false},
        {"plus", NERODE_DFA, NERODE_ENFA, false, false},
        {"union", NERODE_DFA, NERODE_ENFA, true, false},
        {"concat", NERODE_DFA, NERODE_ENFA, true, false},
        {"intersect", NERODE_DFA, NERODE_DFA, true, false},
        {"difference", NERODE_DFA, NERODE_DFA, true, false},
        {"to-mealy", NERODE_MOORE, NERODE_MOORE, false, true},
        {"to-moore", NERODE_MEALY, NERODE_MEALY, false, true},
        {"one-way", NERODE_TWO_WAY, NERODE_TWO_WAY, false, true},
    };
    for (uint64_t round = 0; round < 20 * COUNT_OF(commands); round++) {
        Arena *scratch = arena_child(arena);
        const size_t i = round % COUNT_OF(commands);
        uint64_t seed = round;
        Request request = {commands[i].command, .options = {"rename", NULL}};
        request.first = any_automaton(scratch, &seed, commands[i].first, commands[i].last, 4);
        if (commands[i].two_operands) {
            request.second = any_automaton(scratch, &seed, commands[i].first, commands[i].last, 3);
        }
        for (; request.view <= NERODE_VIEW_STEPS; request.view++) {
            const Report *report = report_of(scratch, request);
            const Frame *last = &report->frames.items[report->frames.count - 1];
            check_shown(scratch, last, report->automaton, request.command);
            if (request.view == NERODE_VIEW_EXPLAIN && commands[i].input_is_shown) {
                check_shown(scratch, last, request.first, request.command);
            }
        }
        arena_free(scratch);
    }
}

/* ---- Emphasis ---- */

static const Value *finding(const Frame *frame, const char *key) {
    for (size_t i = 0; i < frame->data.members.count; i++) {
        if (text_equal(frame->data.members.items[i].key, key)) {
            return &frame->data.members.items[i];
        }
    }
    return NULL;
}

static const char *names_in(Arena *arena, const Value *value) {
    Strings names = {0};
    if (value->kind == VALUE_TEXT) {
        PUSH(arena, names, value->text);
    }
    for (size_t i = 0; i < value->members.count; i++) {
        PUSH(arena, names, value->members.items[i].text);
    }
    return sorted_lines(arena, names);
}

static const char *names_with(Arena *arena, const Diagram *diagram, Emphasis emphasis) {
    Strings names = {0};
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        if (diagram->nodes.items[i].role.emphasis == emphasis) {
            PUSH(arena, names, name_of(arena, diagram, i));
        }
    }
    return sorted_lines(arena, names);
}

static bool emphasizes(Arena *arena, const Frame *frame, const char *names, Emphasis emphasis) {
    for (size_t i = 0; i < frame->panels.count; i++) {
        const Diagram *diagram = frame->panels.items[i].diagram;
        if (diagram && diagram->kind != DIAGRAM_TREE &&
            text_equal(names, names_with(arena, diagram, emphasis))) {
            return true;
        }
    }
    return false;
}

TEST(a_step_emphasizes_the_states_that_its_data_name) {
    static const struct {
        const char *command, *text, *key;
        nerode_kind kind;
        Emphasis emphasis;
    } steps[] = {
        {"run", "abba", "states", NERODE_DFA, EMPHASIS_FOCUS},
        {"run", "aab", "states", NERODE_ENFA, EMPHASIS_FOCUS},
        {"run", "aba", "states", NERODE_TWO_WAY, EMPHASIS_FOCUS},
        {"accessible", NULL, "found", NERODE_NFA, EMPHASIS_FOCUS},
        {"minimize", NULL, "removed", NERODE_DFA, EMPHASIS_REMOVED},
        {"determinize", NULL, "state", NERODE_NFA, EMPHASIS_FOCUS},
        {"remove-epsilon", NULL, "state", NERODE_ENFA, EMPHASIS_FOCUS},
    };
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        size_t checked = 0;
        for (uint64_t round = 0; round < 20; round++) {
            const Automaton *automaton =
                random_automaton(arena, &(uint64_t){round}, (Mould){steps[i].kind, 3, "ab", 20});
            const Report *report = report_of(arena, (Request){steps[i].command,
                                                              automaton,
                                                              .text = steps[i].text,
                                                              NERODE_VIEW_STEPS,
                                                              {"rename", NULL}});
            for (size_t j = 0; j < report->frames.count; j++) {
                const Frame *frame = &report->frames.items[j];
                const Value *found = finding(frame, steps[i].key);
                if (found && !emphasizes(arena, frame, names_in(arena, found), steps[i].emphasis)) {
                    fail_msg("%s, \"%s\", does not emphasize just\n%sin %s", steps[i].command,
                             rich_plain(arena, frame->title), names_in(arena, found),
                             outline(arena, automaton));
                }
                checked += found != NULL;
            }
        }
        assert_true(checked > 0);
    }
}

/* Returns whether the frame has a partition. */
static bool check_colours(Arena *arena, const Frame *frame, const Automaton *dfa) {
    const Value *partition = finding(frame, "partition");
    const Diagram *diagram = frame->panels.items[0].diagram;
    for (size_t i = 0; partition && i < partition->members.count; i++) {
        const Value *members = &partition->members.items[i];
        const State first = names_find(&dfa->states, members->members.items[0].text);
        Strings alike = {0};
        for (size_t q = 0; q < diagram->nodes.count; q++) {
            if (diagram->nodes.items[q].role.emphasis != EMPHASIS_REMOVED &&
                diagram->nodes.items[q].role.group == diagram->nodes.items[first].role.group) {
                PUSH(arena, alike, name_of(arena, diagram, q));
            }
        }
        if (diagram->nodes.items[first].role.group > 0) {
            assert_string_equal(sorted_lines(arena, alike), names_in(arena, members));
        } else {
            assert_int_equal(members->members.count, 1);
        }
    }
    return partition != NULL;
}

TEST(states_share_a_colour_when_they_share_a_class) {
    size_t checked = 0;
    for (uint64_t round = 0; round < 60; round++) {
        const Automaton *dfa =
            random_automaton(arena, &(uint64_t){round}, (Mould){NERODE_DFA, 7, "ab", 0});
        const Report *report =
            report_of(arena, (Request){"minimize",
                                       dfa,
                                       .view = NERODE_VIEW_STEPS,
                                       {"algorithm", round % 2 ? "table" : "hopcroft"}});
        for (size_t i = 0; i < report->frames.count; i++) {
            checked += check_colours(arena, &report->frames.items[i], dfa);
        }
    }
    assert_true(checked > 120);
}

/* ---- The tree of runs ---- */

static bool has_named_move(const Automaton *nfa, const char *from, const char *symbol,
                           const char *to) {
    for (size_t i = 0; i < nfa->transitions.count; i++) {
        const Transition *move = &nfa->transitions.items[i];
        if (text_equal(state_name(nfa, move->from), from) &&
            text_equal(symbol_name(nfa, move->symbol), symbol) &&
            text_equal(state_name(nfa, move->to), to)) {
            return true;
        }
    }
    return false;
}

/* A parent comes before its children, so its position is known when they are reached. */
static void check_tree(Arena *arena, const Diagram *tree, const Automaton *nfa, const char *word) {
    size_t *position = NEW(arena, size_t, tree->nodes.count);
    for (size_t i = 0; i < tree->edges.count; i++) {
        const Edge *edge = &tree->edges.items[i];
        const char *symbol = rich_plain(arena, edge->label);
        const bool reads = !text_equal(symbol, "ε");
        assert_true(has_named_move(nfa, name_of(arena, tree, edge->from), symbol,
                                   name_of(arena, tree, edge->to)));
        assert_true(!reads || *symbol == word[position[edge->from]]);
        position[edge->to] = position[edge->from] + reads;
    }
    bool accepted = false;
    for (size_t i = 0; i < tree->nodes.count; i++) {
        const State state = names_find(&nfa->states, name_of(arena, tree, i));
        assert_int_equal(tree->nodes.items[i].accepting,
                         position[i] == strlen(word) && is_accepting(nfa, state));
        accepted |= tree->nodes.items[i].accepting;
    }
    assert_int_equal(accepted, accepts(nfa, word));
}

TEST(a_tree_of_runs_follows_the_word_and_accepts_only_at_its_end) {
    size_t checked = 0;
    for (uint64_t round = 0; round < 60; round++) {
        const Mould mould = {round % 2 ? NERODE_NFA : NERODE_ENFA, 4, "ab", 20};
        const Automaton *nfa = random_automaton(arena, &(uint64_t){round}, mould);
        const Frame *frame =
            report_of(arena, (Request){"run", nfa, .text = "aba", NERODE_VIEW_EXPLAIN})
                ->frames.items;
        for (size_t i = 0; i < frame->panels.count; i++) {
            const Diagram *diagram = frame->panels.items[i].diagram;
            if (diagram && diagram->kind == DIAGRAM_TREE) {
                check_tree(arena, diagram, nfa, "aba");
                checked++;
            }
        }
    }
    assert_true(checked > 30);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_view_ends_with_the_result_and_an_explanation_has_the_input),
        cmocka_unit_test(a_step_emphasizes_the_states_that_its_data_name),
        cmocka_unit_test(states_share_a_colour_when_they_share_a_class),
        cmocka_unit_test(a_tree_of_runs_follows_the_word_and_accepts_only_at_its_end),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
