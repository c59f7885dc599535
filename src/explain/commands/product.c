/* intersect and difference: the product, pair by pair. */
#include "explain/commands.h"

#include "explain/diagram.h"
#include "explain/growth.h"
#include "explain/result.h"
#include "explain/words.h"
#include "transform/product.h"
#include "transform/remove_epsilon.h"

static void prepare(const Story *story, Operand operands[2], bool subtract) {
    both_acceptors(story, operands);
    if (subtract) {
        operands[1] = determinized(story, operands[1]);
    }
    for (size_t side = 0; side < 2; side++) {
        if (operands[side].automaton->has_epsilon) {
            note_at(story->arena, place_of(operands[side].automaton),
                    "the ε-moves are removed first");
            operands[side].automaton =
                remove_epsilon(story->arena, operands[side].automaton, NULL).automaton;
        }
    }
}

static Rich acceptance_sentence(const Story *story, const Automaton *product, bool subtract) {
    const Numbers accepting = accepting_states(story, product);
    const Rich rule = subtract ? SAY(story, DIFFERENCE_RULE) : SAY(story, INTERSECT_RULE);
    return accepting.count > 0
               ? SAY(story, PAIRS_ACCEPT, rule, state_list(story, product, &accepting))
               : SAY(story, NO_PAIR_ACCEPTS, rule);
}

static void tell_product(Story *story, bool subtract) {
    Operand operands[2];
    prepare(story, operands, subtract);
    const Derived product = (subtract ? difference_of : intersection_of)(
        story->arena, operands[0].automaton, operands[1].automaton,
        story->options->command.max_states);
    const Derived result = give_result(story, product, NULL, &operands[0], &operands[1]);
    if (show_plain(story, result.automaton, NULL)) {
        return;
    }
    Growth growth = {.result = result, .diagram = diagram_of(story, result.automaton)};
    for (uint32_t side = 0; side < 2; side++) {
        Diagram *diagram = diagram_of(story, operands[side].automaton);
        for (size_t q = 0; q < diagram->nodes.count; q++) {
            diagram->nodes.items[q].role.group = side + 1;
        }
        growth.inputs[side] = diagram;
    }
    const Rich count = number(story, state_count(result.automaton));
    const bool steps = story->view == NERODE_VIEW_STEPS;
    Frame *frame =
        steps ? add_growth_start(story, &growth, SAY(story, START_TITLE))
              : new_frame(story, say(story, subtract ? SAY_DIFFERENCE_TITLE : SAY_INTERSECT_TITLE,
                                     &count));
    if (operands[0].automaton != operands[0].given || operands[1].automaton != operands[1].given) {
        add_sentence(story, frame, SAY(story, OPERANDS_PREPARED));
    }
    add_sentence(
        story, frame,
        SAY(story, PRODUCT_RULE, state_text(story, result.automaton, result.automaton->start)));
    if (subtract && !is_complete(operands[1].automaton)) {
        add_sentence(story, frame, SAY(story, SECOND_STUCK));
    }
    if (steps) {
        add_growth_rows(story, &growth);
        frame = add_growth_end(story, &growth, SAY(story, RESULT_SIZE_TITLE, count));
    } else {
        add_automaton(story, frame, growth.inputs[0], operands[0].automaton);
        add_sign(story, frame, subtract ? "∖" : "∩");
        add_automaton(story, frame, growth.inputs[1], operands[1].automaton);
        add_sign(story, frame, "⟹");
        add_automaton(story, frame, growth.diagram, result.automaton);
    }
    add_sentence(story, frame, acceptance_sentence(story, result.automaton, subtract));
}

void tell_intersect(Story *story) {
    tell_product(story, false);
}

void tell_difference(Story *story) {
    tell_product(story, true);
}
