/* determinize: the subset table. */
#include "explain/commands.h"

#include "explain/diagram.h"
#include "explain/growth.h"
#include "explain/result.h"
#include "explain/words.h"
#include "transform/determinize.h"

static void describe_start(const Story *story, Frame *frame, const Automaton *nfa,
                           const Derived *result) {
    const Numbers members = members_of(&result->origin, result->automaton->start);
    add_sentence(
        story, frame,
        say(story, nfa->has_epsilon ? SAY_START_CLOSURE : SAY_START_SUBSET,
            (const Rich[]){state_set(story, nfa, &members), symbol_text(story, nfa, EPSILON)}));
}

static void describe_acceptance(const Story *story, Frame *frame, const Automaton *nfa) {
    const Numbers accepting = accepting_states(story, nfa);
    add_sentence(story, frame,
                 accepting.count > 0 ? SAY(story, SUBSET_ACCEPTS, state_set(story, nfa, &accepting))
                                     : SAY(story, NONE_ACCEPTS));
}

/* Lights the first move that joins several states, and what it stands for in the input. */
static Rich light_example(const Story *story, const Automaton *nfa, Diagram *before,
                          const Derived *result, Diagram *after) {
    const Automaton *dfa = result->automaton;
    for (const Transition *move = dfa->sorted; move < dfa->sorted + dfa->transitions.count;
         move++) {
        const Numbers from = members_of(&result->origin, move->from);
        const Numbers to = members_of(&result->origin, move->to);
        if (to.count < 2 || move->from == move->to) {
            continue;
        }
        for (size_t i = 0; i < from.count; i++) {
            const Moves moves = moves_on(nfa, from.items[i], move->symbol);
            for (const Transition *own = moves.begin; own < moves.end; own++) {
                edge_between(before, own->from, own->to)->role.emphasis = EMPHASIS_FOCUS;
            }
        }
        mark_states(before, &to, EMPHASIS_FOCUS);
        after->nodes.items[move->to].role.emphasis = EMPHASIS_FOCUS;
        edge_between(after, move->from, move->to)->role.emphasis = EMPHASIS_FOCUS;
        return SAY(story, SUBSET_EXAMPLE, state_set(story, nfa, &from),
                   symbol_text(story, dfa, move->symbol), state_list(story, nfa, &to));
    }
    return NULL;
}

void tell_determinize(Story *story) {
    const CommandOptions *options = &story->options->command;
    const Operand input = acceptor_operand(story, 0);
    const Automaton *nfa = input.automaton;
    const Derived subsets = (options->all_subsets ? determinize_all_subsets : determinize)(
        story->arena, nfa, options->max_states);
    const Derived result = give_result(story, subsets, NULL, &input, NULL);
    if (show_plain(story, result.automaton, NULL)) {
        return;
    }
    Diagram *before = diagram_of(story, nfa);
    Diagram *after = diagram_of(story, result.automaton);
    const Rich count = number(story, state_count(result.automaton));
    const bool steps = story->view == NERODE_VIEW_STEPS;
    const Growth growth = {
        .inputs = {before}, .result = result, .diagram = after, .all_known = options->all_subsets};
    const Rich example = steps ? NULL : light_example(story, nfa, before, &result, after);
    Frame *frame =
        steps
            ? add_growth_start(story, &growth, SAY(story, START_TITLE))
            : new_comparison(story,
                             SAY(story, DETERMINIZE_TITLE, number(story, state_count(nfa)), count),
                             before, nfa, after, result.automaton);
    mention_preparation(story, frame, &input);
    describe_start(story, frame, nfa, &result);
    if (example) {
        add_sentence(story, frame, example);
    }
    if (steps) {
        add_growth_rows(story, &growth);
        frame = add_growth_end(story, &growth, SAY(story, RESULT_SIZE_TITLE, count));
        add_sentence(story, frame, SAY(story, ROWS_DONE));
    }
    describe_acceptance(story, frame, nfa);
}
