#include "explain/operand.h"

#include "explain/compose.h"
#include "explain/words.h"
#include "transform/alphabet.h"
#include "transform/determinize.h"
#include "transform/one_way.h"

Operand operand_as_given(const Explanation *explanation, size_t index) {
    const Automaton *given = explanation->inputs[index].automaton;
    return (Operand){.given = given, .one_way = given, .automaton = given};
}

Operand one_way_operand(const Explanation *explanation, size_t index) {
    Operand operand = operand_as_given(explanation, index);
    if (operand.given->kind == NERODE_TWO_WAY) {
        note_at(explanation->arena, location_of(operand.given),
                "the two-way automaton is made one-way first");
        operand.automaton = operand.one_way =
            one_way(explanation->arena, operand.given, explanation->options->command.max_states)
                .automaton;
    }
    return operand;
}

Operand acceptor_operand(const Explanation *explanation, size_t index) {
    const Automaton *given = explanation->inputs[index].automaton;
    if (is_transducer(given)) {
        fail_at(explanation->arena, NERODE_ERROR_OPERATION, location_of(given),
                "`%s` needs an automaton that accepts words, and this is a %s machine, which "
                "translates them; if it was misread, use --kind nfa",
                explanation->command->info.name, given->kind == NERODE_MEALY ? "Mealy" : "Moore");
    }
    return one_way_operand(explanation, index);
}

void both_acceptors(const Explanation *explanation, Operand operands[2]) {
    operands[0] = acceptor_operand(explanation, 0);
    operands[1] = acceptor_operand(explanation, 1);
    const Names alphabet =
        joint_alphabet(explanation->arena, operands[0].automaton, operands[1].automaton, false);
    for (size_t side = 0; side < 2; side++) {
        Operand *operand = &operands[side];
        const Automaton *wider = over_alphabet(explanation->arena, operand->automaton, &alphabet);
        operand->given = operand->given == operand->one_way ? wider : operand->given;
        operand->automaton = operand->one_way = wider;
    }
}

Operand determinized(const Explanation *explanation, Operand operand) {
    const Automaton *automaton = operand.automaton;
    if (automaton->deterministic) {
        return operand;
    }
    if (is_transducer(automaton)) {
        fail_at(explanation->arena, NERODE_ERROR_OPERATION, location_of(automaton),
                "`%s` needs a deterministic %s machine, but %s; remove the choice",
                explanation->command->info.name,
                automaton->kind == NERODE_MEALY ? "Mealy" : "Moore",
                nondeterminism_cause(explanation->arena, automaton));
    }
    if (operand.one_way == operand.given) {
        note_at(explanation->arena, location_of(automaton),
                "the automaton is determinized first, since %s",
                nondeterminism_cause(explanation->arena, automaton));
    }
    const Derived subsets =
        determinize(explanation->arena, automaton, explanation->options->command.max_states);
    operand.automaton = subsets.automaton;
    operand.origin = subsets.origin;
    return operand;
}

void mention_preparation(const Explanation *explanation, Frame *frame, const Operand *operand) {
    if (operand->one_way != operand->given) {
        add_sentence(explanation, frame, SAY(explanation, MADE_ONE_WAY));
    }
    if (operand->automaton != operand->one_way) {
        add_sentence(explanation, frame, SAY(explanation, DETERMINIZED_FIRST));
    }
}

void note_if_none_accepts(const Explanation *explanation, const Automaton *automaton) {
    if (automaton->accepting_count == 0 && !is_transducer(automaton) && !automaton->meant_empty) {
        note_at(explanation->arena, location_of(automaton),
                "no state accepts, so the language is empty; mark one with a double circle, or use "
                "--accept");
    }
}

void warn_of_guard(const Explanation *explanation, const Automaton *automaton) {
    if (automaton && automaton->guard) {
        warn_at(
            explanation->arena, location_of(automaton),
            "%s looks like a guard or a catch-all, but `%s` takes it as one symbol apart from all "
            "others; list the symbols it stands for, or put it in single quotes",
            quoted(explanation->arena, automaton->guard), explanation->command->info.name);
    }
}
