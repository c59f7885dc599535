/* one-way: crossing sequences as states. */
#include "explain/commands.h"

#include "explain/diagram.h"
#include "explain/growth.h"
#include "explain/result.h"
#include "explain/words.h"
#include "transform/one_way.h"

void tell_one_way(Story *story) {
    const Operand input = operand_as_given(story, 0);
    const Automaton *two_way = input.given;
    if (two_way->kind != NERODE_TWO_WAY) {
        fail_at(
            story->arena, NERODE_ERROR_OPERATION, place_of(two_way),
            "this automaton is one-way already; if its labels hold directions, use --kind 2dfa");
    }
    const Derived result =
        give_result(story, one_way(story->arena, two_way, story->options->command.max_states), NULL,
                    &input, NULL);
    if (show_plain(story, result.automaton, NULL)) {
        return;
    }
    Diagram *before = diagram_of(story, two_way);
    Diagram *after = diagram_of(story, result.automaton);
    const Rich count = number(story, state_count(result.automaton));
    const Growth growth = {.inputs = {before}, .result = result, .diagram = after};
    const bool steps = story->view == NERODE_VIEW_STEPS;
    Frame *frame = steps ? add_growth_start(story, &growth, SAY(story, START_TITLE))
                         : new_comparison(story, SAY(story, ONE_WAY_TITLE, count), before, two_way,
                                          after, result.automaton);
    add_sentence(story, frame,
                 SAY(story, CROSSING_RULE, state_text(story, two_way, two_way->start)));
    if (steps) {
        add_growth_rows(story, &growth);
        frame = add_growth_end(story, &growth, SAY(story, RESULT_SIZE_TITLE, count));
    }
    for (State q = 0; q < state_count(result.automaton) && !steps; q++) {
        const Numbers sequence = members_of(&result.origin, q);
        if (sequence.count == 3) {
            after->nodes.items[q].role.emphasis = EMPHASIS_FOCUS;
            mark_states(before, &sequence, EMPHASIS_FOCUS);
            add_sentence(story, frame,
                         SAY(story, CROSSING_EXAMPLE, state_text(story, result.automaton, q),
                             state_text(story, two_way, sequence.items[0]),
                             state_text(story, two_way, sequence.items[1]),
                             state_text(story, two_way, sequence.items[2])));
            break;
        }
    }
    add_sentence(story, frame, SAY(story, CROSSING_ACCEPTS));
}
