/* The steps of Brzozowski's method: its four automata. */
#include "explain/commands/refinement.h"

#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/tables.h"
#include "explain/words.h"

static Frame *add_stage(Explanation *explanation, Rich title, const Diagram *diagram,
                        const Automaton *automaton) {
    Frame *frame = new_frame(explanation, title);
    add_result(explanation, frame, diagram, NULL);
    add_table(explanation, frame, transition_table(explanation, automaton, NULL));
    value_set(explanation->arena, &frame->data, "state_count", value_count(state_count(automaton)));
    return frame;
}

static Rich starts_sentence(const Explanation *explanation, const Automaton *reversed) {
    const Numbers starts = initial_states(explanation, reversed);
    return starts.count == 0
               ? SAY(explanation, BRZ_NO_START)
               : SAY(explanation, BRZ_REVERSED, state_list(explanation, reversed, &starts),
                     number(explanation, starts.count));
}

/* Each state of the last automaton is the class of its number, unless nothing is accepted. */
static void colour_classes(Refinement *refinement, Diagram *diagram, const Automaton *minimal) {
    choose_class_groups(refinement, refinement->class_of);
    const uint32_t *groups = current_groups(refinement);
    for (State q = 0; q < state_count(refinement->total); q++) {
        const State node = minimal->accepting_count > 0 ? refinement->class_of[q] : minimal->start;
        if (node < state_count(minimal)) {
            mark_class(refinement->explanation, &diagram->nodes.items[node], groups[q],
                       refinement->result_groups);
        }
    }
}

/* Beside the input, which the reader has not seen yet. */
static void add_first_reversal(const Refinement *refinement) {
    Explanation *explanation = refinement->explanation;
    const Automaton *reversed = refinement->trace->brzozowski.reversed.automaton;
    const Diagram *input = diagram_of(explanation, refinement->total);
    Frame *frame = new_comparison(
        explanation, SAY(explanation, BRZ_REVERSE_TITLE), input, refinement->total,
        diagram_like(explanation, &refinement->trace->brzozowski.reversed, input), reversed);
    add_sentence(explanation, frame, starts_sentence(explanation, reversed));
    value_set(explanation->arena, &frame->data, "state_count", value_count(state_count(reversed)));
}

void add_brzozowski_steps(Refinement *refinement) {
    Explanation *explanation = refinement->explanation;
    const BrzozowskiTrace *stages = &refinement->trace->brzozowski;
    add_first_reversal(refinement);

    const Automaton *subsets = stages->subsets.automaton;
    const Automaton *short_names = stages->short_names.automaton;
    Diagram *diagram = diagram_of(explanation, subsets);
    Strings renamings = {0};
    for (State q = 0; q < state_count(short_names); q++) {
        const State subset = *group_members(&stages->short_names.origin, q);
        diagram->nodes.items[subset].note = state_text(explanation, short_names, q);
        PUSH(explanation->arena, renamings,
             equation(explanation, state_text(explanation, short_names, q),
                      state_text(explanation, subsets, subset)));
    }
    Frame *frame =
        add_stage(explanation, SAY(explanation, BRZ_DETERMINIZE_TITLE), diagram, subsets);
    add_sentence(explanation, frame,
                 SAY(explanation, BRZ_SUBSETS, number(explanation, state_count(subsets)),
                     listed(explanation, &renamings)));

    const Automaton *again = stages->reversed_again.automaton;
    frame = add_stage(explanation, SAY(explanation, BRZ_REVERSE_AGAIN_TITLE),
                      diagram_of(explanation, again), again);
    add_sentence(explanation, frame, starts_sentence(explanation, again));

    const Automaton *minimal = stages->minimal.automaton;
    diagram = diagram_of(explanation, minimal);
    colour_classes(refinement, diagram, minimal);
    frame = add_stage(explanation, SAY(explanation, BRZ_DETERMINIZE_AGAIN_TITLE), diagram, minimal);
    add_sentence(explanation, frame,
                 SAY(explanation, BRZ_MINIMAL, number(explanation, state_count(minimal))));
    if (state_count(explanation->report.automaton) > state_count(minimal)) {
        add_sentence(explanation, frame, SAY(explanation, BRZ_DEAD_CLASS));
    }
    record_partition(refinement, frame);
}
