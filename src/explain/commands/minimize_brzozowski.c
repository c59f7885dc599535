/* The steps of Brzozowski's method: its four automata. */
#include "explain/commands/refinement.h"

#include "explain/diagram.h"
#include "explain/tables.h"
#include "explain/words.h"

static Frame *add_stage(Story *story, Rich title, const Diagram *diagram,
                        const Automaton *automaton) {
    Frame *frame = new_frame(story, title);
    add_diagram(story, frame, diagram);
    add_table(story, frame, transition_table(story, automaton, NULL));
    value_set(story->arena, &frame->data, "state_count", value_count(state_count(automaton)));
    return frame;
}

static Rich starts_sentence(const Story *story, const Automaton *reversed) {
    const Numbers starts = initial_states(story, reversed);
    return starts.count == 0 ? SAY(story, BRZ_NO_START)
                             : SAY(story, BRZ_REVERSED, state_list(story, reversed, &starts),
                                   number(story, starts.count));
}

void add_brzozowski_steps(Refinement *refinement) {
    Story *story = refinement->story;
    const BrzozowskiTrace *stages = &refinement->trace->brzozowski;
    const Automaton *reversed = stages->reversed.automaton;
    Frame *frame =
        add_stage(story, SAY(story, BRZ_REVERSE_TITLE), diagram_of(story, reversed), reversed);
    add_sentence(story, frame, starts_sentence(story, reversed));

    const Automaton *subsets = stages->subsets.automaton;
    const Automaton *short_names = stages->short_names.automaton;
    Diagram *diagram = diagram_of(story, subsets);
    Strings renamings = {0};
    for (State q = 0; q < state_count(short_names); q++) {
        const State subset = *group_members(&stages->short_names.origin, q);
        diagram->nodes.items[subset].note = state_text(story, short_names, q);
        PUSH(story->arena, renamings,
             text_format(story->arena, "%s%s%s", state_text(story, short_names, q),
                         maths(story, " = "), state_text(story, subsets, subset)));
    }
    frame = add_stage(story, SAY(story, BRZ_DETERMINIZE_TITLE), diagram, subsets);
    add_sentence(
        story, frame,
        SAY(story, BRZ_SUBSETS, number(story, state_count(subsets)), listed(story, &renamings)));

    const Automaton *again = stages->reversed_again.automaton;
    frame = add_stage(story, SAY(story, BRZ_REVERSE_AGAIN_TITLE), diagram_of(story, again), again);
    add_sentence(story, frame, starts_sentence(story, again));

    const Automaton *minimal = stages->minimal.automaton;
    diagram = diagram_of(story, minimal);
    for (State q = 0; q < state_count(minimal); q++) {
        mark_class(story, &diagram->nodes.items[q], q + 1, refinement->trace->classes.count);
    }
    frame = add_stage(story, SAY(story, BRZ_DETERMINIZE_AGAIN_TITLE), diagram, minimal);
    add_sentence(story, frame, SAY(story, BRZ_MINIMAL, number(story, state_count(minimal))));
    if (state_count(story->report.automaton) > state_count(minimal)) {
        add_sentence(story, frame, SAY(story, BRZ_DEAD_CLASS));
    }
    record_partition(refinement, frame);
}
