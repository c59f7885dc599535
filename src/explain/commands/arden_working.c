#include "explain/commands/arden_working.h"

#include "explain/commands/regex_answer.h"
#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/words.h"

Rich unknown_name(const Working *working, Unknown unknown) {
    return working->notation.unknowns.names[unknown];
}

Rich add_solved_expression(const Working *working, Frame *frame) {
    const Notation *notation = &working->notation;
    const SolvedSystem *system = notation->system;
    return add_solution(
        notation->explanation, frame, &(PartNames){.automaton = notation->automaton},
        (Solution){system->pool, system->regex, unknown_name(working, system->goal)});
}

Rich stated_rule(const Working *working) {
    const Notation *notation = &working->notation;
    return rule_text(notation->explanation, notation->automaton, &notation->unknowns);
}

Rich empty_word_of(const Working *working) {
    return symbol_text(working->notation.explanation, working->notation.automaton, EPSILON);
}

bool loops_on_empty_word(const Working *working, const SolvingStep *step) {
    const Regex loop = factor_of(&step->changes.items[0].before, step->solved.unknown);
    return step->by == BY_RULE && regex_node(working->notation.system->pool, loop).nullable;
}

void describe_equations(const Working *working, Frame *frame) {
    const Notation *notation = &working->notation;
    const Explanation *explanation = notation->explanation;
    const Automaton *automaton = notation->automaton;
    mention_preparation(explanation, frame, working->input);
    add_sentence(explanation, frame,
                 meaning_of_unknowns(explanation, automaton, &notation->unknowns));
    if (explanation->view == NERODE_VIEW_STEPS) {
        add_sentence(explanation, frame, SAY(explanation, TERMS_ARE_MOVES, empty_word_of(working)));
    }
    if (notation->system->needed[state_count(automaton)]) {
        add_sentence(
            explanation, frame,
            SAY(explanation, STARTS_ARE_JOINED, unknown_name(working, notation->system->goal)));
    }
    Numbers unneeded = {0};
    for (State q = 0; q < state_count(automaton); q++) {
        if (!notation->system->needed[q]) {
            PUSH(explanation->arena, unneeded, q);
        }
    }
    if (unneeded.count > 0) {
        add_sentence(explanation, frame,
                     SAY(explanation, EQUATIONS_UNNEEDED,
                         state_list(explanation, automaton, &unneeded),
                         number(explanation, unneeded.count)));
    }
}

void describe_answer(const Working *working, Frame *frame) {
    const Notation *notation = &working->notation;
    const Explanation *explanation = notation->explanation;
    const Unknown goal = notation->system->goal;
    if (goal < state_count(notation->automaton)) {
        add_sentence(explanation, frame,
                     SAY(explanation, START_GIVES_LANGUAGE,
                         state_text(explanation, notation->automaton, goal),
                         unknown_name(working, goal)));
    } else if (explanation->view == NERODE_VIEW_STEPS) {
        add_sentence(explanation, frame,
                     SAY(explanation, NO_UNKNOWN_LEFT, unknown_name(working, goal)));
    }
    if (notation->system->regex == REGEX_NOTHING) {
        add_sentence(explanation, frame, SAY(explanation, NOTHING_IS_ACCEPTED));
    }
}

/* Where nothing can be drawn, the table of the automaton is not repeated in every step. */
void add_marked_input(const Working *working, Frame *frame, Unknown focus) {
    const Notation *notation = &working->notation;
    Diagram *diagram = variant_of(notation->explanation, working->diagram);
    if (focus != NONE) {
        diagram->nodes.items[focus].role.emphasis = EMPHASIS_FOCUS;
        add_diagram(notation->explanation, frame, diagram);
    } else {
        add_automaton(notation->explanation, frame, diagram, notation->automaton);
    }
}
