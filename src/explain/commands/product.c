/* intersect and difference: the product, pair by pair. */
#include "explain/commands.h"

#include "explain/commands/product.h"
#include "explain/compose.h"
#include "explain/construction.h"
#include "explain/diagram.h"
#include "explain/result.h"
#include "explain/words.h"
#include "transform/product.h"
#include "transform/remove_epsilon.h"

void product_operands(const Explanation *explanation, Operand operands[2], bool subtract) {
    both_acceptors(explanation, operands);
    if (subtract) {
        operands[1] = determinized(explanation, operands[1]);
    }
    for (size_t side = 0; side < 2; side++) {
        if (operands[side].automaton->has_epsilon) {
            note_at(explanation->arena, location_of(operands[side].automaton),
                    "the ε-moves are removed first");
            operands[side].automaton =
                remove_epsilon(explanation->arena, operands[side].automaton, NULL).automaton;
        }
    }
}

typedef struct {
    Explanation *explanation;
    bool subtract;
    Operand operands[2];
    Derived result;
} ProductView;

/* The operands' own arrangements are worth finding for a plain result only while they are small. */
enum { LARGEST_SHAPING_OPERAND = 40 };

static Construction construction_of(const ProductView *view) {
    Construction construction = {.sign = view->subtract ? "∖" : "∩", .result = view->result};
    for (uint32_t side = 0; side < 2; side++) {
        Diagram *diagram = diagram_of(view->explanation, view->operands[side].automaton);
        colour_states(diagram, side + 1);
        construction.inputs[side] = (ConstructionInput){view->operands[side].automaton, diagram};
    }
    Diagram *diagram =
        diagram_like_both(view->explanation, &view->result, construction.inputs[0].diagram,
                          construction.inputs[1].diagram);
    diagram->product = true;
    construction.diagram = diagram;
    return construction;
}

static bool second_gets_stuck(const Derived *product) {
    for (State q = 0; q < product->origin.count; q++) {
        if (group_size(&product->origin, q) == 1) {
            return true;
        }
    }
    return false;
}

static void describe_product(const ProductView *view, Frame *frame) {
    const Explanation *explanation = view->explanation;
    const Operand *operands = view->operands;
    const Automaton *product = view->result.automaton;
    if (operands[0].one_way != operands[0].given || operands[1].one_way != operands[1].given) {
        add_sentence(explanation, frame, SAY(explanation, MADE_ONE_WAY));
    }
    if (view->subtract && !operands[1].one_way->deterministic) {
        add_sentence(explanation, frame, SAY(explanation, OPERAND_DETERMINIZED));
    }
    if (operands[0].one_way->has_epsilon || (!view->subtract && operands[1].one_way->has_epsilon)) {
        add_sentence(
            explanation, frame,
            SAY(explanation, OPERAND_WITHOUT_EPSILON, symbol_text(explanation, product, EPSILON)));
    }
    const Numbers starts = initial_states(explanation, product);
    add_sentence(explanation, frame,
                 SAY(explanation, PRODUCT_RULE, state_list(explanation, product, &starts),
                     number(explanation, starts.count)));
    if (second_gets_stuck(&view->result) && !explanation->options->command.rename) {
        add_sentence(
            explanation, frame,
            SAY(explanation, SECOND_STUCK,
                maths(explanation, dead_state_name(explanation->arena, operands[1].automaton))));
    }
}

static Rich acceptance_rule(const ProductView *view) {
    return say(view->explanation, view->subtract ? SAY_DIFFERENCE_RULE : SAY_INTERSECT_RULE, NULL);
}

static void describe_acceptance(const ProductView *view, Frame *frame) {
    const Explanation *explanation = view->explanation;
    const Numbers accepting = accepting_states(explanation, view->result.automaton);
    add_sentence(explanation, frame, acceptance_rule(view));
    add_sentence(explanation, frame,
                 accepting.count > 0
                     ? SAY(explanation, PAIRS_ACCEPT,
                           state_list(explanation, view->result.automaton, &accepting))
                     : SAY(explanation, NO_PAIR_ACCEPTS));
}

static void add_steps(const ProductView *view) {
    Explanation *explanation = view->explanation;
    const Construction construction = construction_of(view);
    Frame *first =
        add_construction_start(explanation, &construction, SAY(explanation, FIRST_PAIR_TITLE));
    describe_product(view, first);
    add_sentence(explanation, first, acceptance_rule(view));
    add_construction_rows(explanation, &construction);
    const Rich title =
        SAY(explanation, RESULT_SIZE_TITLE, number(explanation, view->result.origin.count));
    describe_acceptance(view, add_construction_end(explanation, &construction, title));
}

static void add_figure(const ProductView *view) {
    Explanation *explanation = view->explanation;
    const Construction construction = construction_of(view);
    const Rich count = number(explanation, view->result.origin.count);
    Frame *frame = new_frame(
        explanation,
        say(explanation, view->subtract ? SAY_DIFFERENCE_TITLE : SAY_INTERSECT_TITLE, &count));
    add_automaton(explanation, frame, construction.inputs[0].diagram,
                  construction.inputs[0].automaton);
    add_sign(explanation, frame, construction.sign);
    add_automaton(explanation, frame, construction.inputs[1].diagram,
                  construction.inputs[1].automaton);
    add_sign(explanation, frame, "⟹");
    add_result(explanation, frame, construction.diagram, view->result.automaton);
    describe_product(view, frame);
    describe_acceptance(view, frame);
}

static void explain_product(Explanation *explanation, bool subtract) {
    ProductView view = {.explanation = explanation, .subtract = subtract};
    product_operands(explanation, view.operands, subtract);
    const Automaton *first = view.operands[0].automaton;
    const Automaton *second = view.operands[1].automaton;
    const size_t max_states = explanation->options->command.max_states;
    const Derived product = subtract
                                ? difference_of(explanation->arena, first, second, max_states)
                                : intersection_of(explanation->arena, first, second, max_states);
    view.result = give_result(explanation, product, NULL, &view.operands[0], &view.operands[1]);
    const bool small = state_count(first) <= LARGEST_SHAPING_OPERAND &&
                       state_count(second) <= LARGEST_SHAPING_OPERAND;
    if (wants_view(explanation, NERODE_VIEW_RESULT) && small) {
        add_plain_frame(explanation, construction_of(&view).diagram, view.result.automaton);
    } else if (wants_view(explanation, NERODE_VIEW_STEPS)) {
        add_steps(&view);
    } else if (wants_view(explanation, NERODE_VIEW_EXPLAIN) ||
               wants_view(explanation, NERODE_VIEW_SOLUTION)) {
        add_figure(&view);
    } else {
        show_plain(explanation, view.result.automaton, NULL);
    }
}

void explain_intersect(Explanation *explanation) {
    explain_product(explanation, false);
}

void explain_difference(Explanation *explanation) {
    explain_product(explanation, true);
}
