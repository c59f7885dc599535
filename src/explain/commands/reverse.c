/* reverse: flipped arrows and swapped roles. */
#include "explain/commands.h"

#include "explain/commands/word_run.h"
#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/result.h"
#include "explain/words.h"
#include "transform/examples.h"
#include "transform/reverse.h"

/* Groups, which add up for a state that was both. */
enum { WAS_START = 1, WAS_ACCEPTING = 2 };

static void colour_roles(Diagram *diagram, const Automaton *input) {
    for (State q = 0; q < state_count(input); q++) {
        diagram->nodes.items[q].role.group =
            (is_initial(input, q) ? WAS_START : 0U) + (is_accepting(input, q) ? WAS_ACCEPTING : 0U);
    }
}

/* Highlights the path of an accepted word in both diagrams. Returns NULL if no word makes a good
 * example. */
static Rich show_example(const Explanation *explanation, const Automaton *input, Diagram *before,
                         Diagram *after) {
    AcceptedWord example = asymmetric_word(explanation->arena, input);
    if (!example.found) {
        return NULL;
    }
    const WordRun word_run = start_word_run(
        explanation, input, spelled_out(explanation, &input->symbols, &example.word), true);
    const Numbers path = deciding_path(explanation, &word_run);
    const MoveList moves = moves_into(explanation, &word_run, &path);
    focus_moves(explanation, before, &moves);
    for (size_t i = 0; i < moves.count; i++) {
        const Transition move = moves.items[i];
        moves.items[i] = (Transition){.from = move.to, .symbol = move.symbol, .to = move.from};
    }
    focus_moves(explanation, after, &moves);
    const Rich forwards = word_text(explanation, input, &example.word);
    numbers_reverse(&example.word);
    return SAY(explanation, REVERSE_EXAMPLE, forwards,
               word_text(explanation, input, &example.word));
}

static Rich start_sentence(const Explanation *explanation, const Automaton *input,
                           const Automaton *result) {
    const Numbers accepting = accepting_states(explanation, input);
    const Rich start = state_text(explanation, result, result->start);
    if (accepting.count == 0) {
        return SAY(explanation, REVERSE_NO_START, start);
    }
    return accepting.count == 1
               ? SAY(explanation, REVERSE_ONE_START, state_list(explanation, input, &accepting))
               : SAY(explanation, REVERSE_NEW_START, start,
                     symbol_text(explanation, input, EPSILON),
                     state_list(explanation, input, &accepting));
}

/* The result before it has its start, and perhaps before it accepts. */
static Diagram *unfinished(const Explanation *explanation, const Diagram *after,
                           const Automaton *input, bool accepts) {
    Diagram *diagram = variant_of(explanation, after);
    for (State q = 0; q < diagram->nodes.count; q++) {
        Node *node = &diagram->nodes.items[q];
        node->initial = false;
        node->accepting = node->accepting && accepts;
        node->role.emphasis = node->accepting ? EMPHASIS_FOCUS : EMPHASIS_NONE;
        if (q >= state_count(input)) {
            node->role.emphasis = EMPHASIS_HIDDEN;
        }
    }
    for (size_t i = 0; i < diagram->edges.count; i++) {
        diagram->edges.items[i].role.emphasis = accepts ? EMPHASIS_NONE : EMPHASIS_FOCUS;
    }
    spread_to_edges(diagram, EMPHASIS_HIDDEN);
    return diagram;
}

static void add_step(Explanation *explanation, Rich title, const Diagram *before,
                     const Diagram *after, Rich sentence) {
    Frame *frame = new_frame(explanation, title);
    add_diagram(explanation, frame, before);
    add_sign(explanation, frame, "⟹");
    add_result(explanation, frame, after, NULL);
    add_sentence(explanation, frame, sentence);
}

void explain_reverse(Explanation *explanation) {
    const Operand operand = acceptor_operand(explanation, 0);
    const Automaton *input = operand.automaton;
    note_if_none_accepts(explanation, operand.given);
    const Derived result =
        give_result(explanation, reverse(explanation->arena, input), NULL, &operand, NULL);
    if (show_plain(explanation, result.automaton, NULL)) {
        return;
    }
    Diagram *before = diagram_of(explanation, input);
    Diagram *after = diagram_like(explanation, &result, before);
    colour_roles(before, input);
    colour_roles(after, input);
    const Numbers starts = initial_states(explanation, input);
    const Rich accepts = SAY(explanation, REVERSE_ACCEPTS, state_list(explanation, input, &starts),
                             number(explanation, starts.count));
    const Rich flipped =
        say(explanation, input->transitions.count > 0 ? SAY_FLIPPED : SAY_NOTHING_TO_FLIP, NULL);
    const bool steps = explanation->view == NERODE_VIEW_STEPS;
    if (steps) {
        add_step(explanation, SAY(explanation, FLIP_TITLE), before,
                 unfinished(explanation, after, input, false), flipped);
        add_step(explanation, SAY(explanation, REVERSE_ACCEPTS_TITLE), before,
                 unfinished(explanation, after, input, true), accepts);
    }
    before = variant_of(explanation, before);
    const Rich example = show_example(explanation, input, before, after);
    if (state_count(result.automaton) > state_count(input)) {
        after->nodes.items[state_count(input)].role.emphasis = EMPHASIS_NEW;
        spread_to_edges(after, EMPHASIS_NEW);
    }
    Frame *frame = new_comparison(explanation,
                                  steps ? SAY(explanation, REVERSE_START_TITLE)
                                        : SAY(explanation, REVERSE_TITLE),
                                  before, input, after, result.automaton);
    mention_preparation(explanation, frame, &operand);
    if (!steps) {
        add_sentence(explanation, frame, flipped);
        add_sentence(explanation, frame, accepts);
    }
    add_sentence(explanation, frame, start_sentence(explanation, input, result.automaton));
    if (example) {
        add_sentence(explanation, frame, example);
    }
}
