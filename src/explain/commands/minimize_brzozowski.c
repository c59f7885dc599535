/* The steps of Brzozowski's method: its four automata. */
#include "explain/commands/refinement.h"

#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/tables.h"
#include "explain/words.h"

/* Larger automata do not fit side by side. */
enum { LARGEST_BESIDE_ANOTHER = 8 };

/* A stage stands beside the one that it is made from, or else beside its table. */
static Frame *add_stage(Explanation *explanation, Rich title, const Diagram *before,
                        const Diagram *diagram) {
    const Automaton *automaton = diagram->subject;
    Frame *frame = NULL;
    if (before->nodes.count <= LARGEST_BESIDE_ANOTHER &&
        diagram->nodes.count <= LARGEST_BESIDE_ANOTHER) {
        frame = new_comparison(explanation, title, before, before->subject, diagram, automaton);
    } else {
        frame = new_frame(explanation, title);
        add_result(explanation, frame, diagram, NULL);
        add_table(explanation, frame, transition_table(explanation, automaton, NULL));
    }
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

/* Each returns its stage as a diagram of its own, which can stand elsewhere in the next step. */
static const Diagram *add_reversal(Explanation *explanation, Rich title, const Derived *reversed,
                                   const Diagram *before) {
    Frame *frame =
        add_stage(explanation, title, before, diagram_like(explanation, reversed, before));
    add_sentence(explanation, frame, starts_sentence(explanation, reversed->automaton));
    return diagram_like(explanation, reversed, before);
}

static const Diagram *add_first_subsets(Explanation *explanation, const BrzozowskiTrace *stages,
                                        const Diagram *before) {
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
    Frame *frame = add_stage(explanation, SAY(explanation, BRZ_DETERMINIZE_TITLE), before, diagram);
    add_sentence(explanation, frame,
                 SAY(explanation, BRZ_SUBSETS, number(explanation, state_count(subsets)),
                     listed(explanation, &renamings)));
    return diagram_like(explanation, &stages->short_names, diagram);
}

void add_brzozowski_steps(Refinement *refinement) {
    Explanation *explanation = refinement->explanation;
    const BrzozowskiTrace *stages = &refinement->trace->brzozowski;
    const Diagram *before = diagram_of(explanation, refinement->total);
    before =
        add_reversal(explanation, SAY(explanation, BRZ_REVERSE_TITLE), &stages->reversed, before);
    before = add_first_subsets(explanation, stages, before);
    before = add_reversal(explanation, SAY(explanation, BRZ_REVERSE_AGAIN_TITLE),
                          &stages->reversed_again, before);

    const Automaton *minimal = stages->minimal.automaton;
    Diagram *diagram = diagram_of(explanation, minimal);
    colour_classes(refinement, diagram, minimal);
    Frame *frame =
        add_stage(explanation, SAY(explanation, BRZ_DETERMINIZE_AGAIN_TITLE), before, diagram);
    add_sentence(explanation, frame,
                 SAY(explanation, BRZ_MINIMAL, number(explanation, state_count(minimal))));
    if (state_count(explanation->report.automaton) > state_count(minimal)) {
        add_sentence(explanation, frame, SAY(explanation, BRZ_DEAD_CLASS));
    }
    explain_tags(explanation, frame, refinement->result_groups);
    record_partition(refinement, frame);
}
