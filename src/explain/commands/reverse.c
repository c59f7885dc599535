/* reverse: flipped arrows and swapped roles. */
#include "explain/commands.h"

#include "explain/diagram.h"
#include "explain/result.h"
#include "explain/words.h"
#include "transform/reach.h"
#include "transform/reverse.h"

enum { MOST_EXAMPLES_TRIED = 40, LONGEST_EXAMPLE = 30 };

/* Groups, which add up for a state that was both. */
enum { WAS_START = 1, WAS_ACCEPTING = 2 };

static void colour_roles(Diagram *diagram, const Automaton *input) {
    for (State q = 0; q < state_count(input); q++) {
        diagram->nodes.items[q].role.group =
            (is_initial(input, q) ? WAS_START : 0U) + (is_accepting(input, q) ? WAS_ACCEPTING : 0U);
    }
}

/* A short accepted word that is not its own mirror image, or NULL if the first moves give none. */
static Rich example_sentence(const Story *story, const Automaton *input) {
    const Search forwards = search_from_start(story->arena, input);
    const Search backwards = search_from_acceptance(story->arena, input);
    for (size_t i = 0; i < input->transitions.count && i < MOST_EXAMPLES_TRIED; i++) {
        const Transition *move = &input->sorted[i];
        if (forwards.wave[move->from] == NONE || backwards.wave[move->to] == NONE) {
            continue;
        }
        Numbers word = word_leading_to(story->arena, input, &forwards, move->from);
        for (; move; move = backwards.via[move->to] == NONE
                                ? NULL
                                : &input->sorted[backwards.via[move->to]]) {
            if (move->symbol != EPSILON) {
                PUSH(story->arena, word, move->symbol);
            }
        }
        const Rich text = word_text(story, input, &word);
        numbers_reverse(&word);
        if (word.count <= LONGEST_EXAMPLE && !text_equal(text, word_text(story, input, &word))) {
            return SAY(story, REVERSE_EXAMPLE, text, word_text(story, input, &word));
        }
    }
    return NULL;
}

static Rich start_sentence(const Story *story, const Automaton *input, const Automaton *result) {
    const Numbers accepting = accepting_states(story, input);
    const Rich start = state_text(story, result, result->start);
    if (accepting.count == 0) {
        return SAY(story, REVERSE_NO_START, start);
    }
    return accepting.count == 1
               ? SAY(story, REVERSE_ONE_START, state_list(story, input, &accepting))
               : SAY(story, REVERSE_NEW_START, start, symbol_text(story, input, EPSILON),
                     state_list(story, input, &accepting));
}

/* The result before it has its start, and perhaps before it accepts. */
static Diagram *unfinished(const Story *story, const Diagram *after, const Automaton *input,
                           bool accepts) {
    Diagram *diagram = variant_of(story, after);
    for (State q = 0; q < diagram->nodes.count; q++) {
        Node *node = &diagram->nodes.items[q];
        node->initial = false;
        node->accepting = node->accepting && accepts;
        node->role.emphasis = q >= state_count(input) ? EMPHASIS_HIDDEN
                              : node->accepting       ? EMPHASIS_FOCUS
                                                      : EMPHASIS_NONE;
    }
    for (size_t i = 0; i < diagram->edges.count; i++) {
        diagram->edges.items[i].role.emphasis = accepts ? EMPHASIS_NONE : EMPHASIS_FOCUS;
    }
    spread_to_edges(diagram, EMPHASIS_HIDDEN);
    return diagram;
}

static void add_step(Story *story, Rich title, const Diagram *before, const Diagram *after,
                     Rich sentence) {
    Frame *frame = new_frame(story, title);
    add_diagram(story, frame, before);
    add_sign(story, frame, "⟹");
    add_diagram(story, frame, after);
    add_sentence(story, frame, sentence);
}

void tell_reverse(Story *story) {
    const Operand operand = acceptor_operand(story, 0);
    const Automaton *input = operand.automaton;
    note_if_none_accepts(story, operand.given);
    const Derived result = give_result(story, reverse(story->arena, input), NULL, &operand, NULL);
    if (show_plain(story, result.automaton, NULL)) {
        return;
    }
    Diagram *before = diagram_of(story, input);
    Diagram *after = diagram_like(story, &result, before);
    colour_roles(before, input);
    colour_roles(after, input);
    const Numbers starts = initial_states(story, input);
    const Rich accepts =
        SAY(story, REVERSE_ACCEPTS, state_list(story, input, &starts), number(story, starts.count));
    const bool steps = story->view == NERODE_VIEW_STEPS;
    if (steps) {
        add_step(story, SAY(story, FLIP_TITLE), before, unfinished(story, after, input, false),
                 SAY(story, FLIPPED));
        add_step(story, SAY(story, REVERSE_ACCEPTS_TITLE), before,
                 unfinished(story, after, input, true), accepts);
    }
    mark_transitions(after, result.automaton, 0, steps ? 0 : input->transitions.count,
                     EMPHASIS_FOCUS);
    if (state_count(result.automaton) > state_count(input)) {
        after->nodes.items[state_count(input)].role.emphasis = EMPHASIS_NEW;
        spread_to_edges(after, EMPHASIS_NEW);
    }
    Frame *frame =
        new_comparison(story, steps ? SAY(story, REVERSE_START_TITLE) : SAY(story, REVERSE_TITLE),
                       before, input, after, result.automaton);
    mention_preparation(story, frame, &operand);
    if (!steps) {
        add_sentence(story, frame, SAY(story, FLIPPED));
        add_sentence(story, frame, accepts);
    }
    add_sentence(story, frame, start_sentence(story, input, result.automaton));
    const Rich example = example_sentence(story, input);
    if (example) {
        add_sentence(story, frame, example);
    }
}
