#include "explain/commands/arden.h"

#include "explain/commands/arden_steps.h"
#include "explain/commands/regex_answer.h"
#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/operand.h"
#include "explain/words.h"

/* In changed equations. On a slide, more than these get one line each. */
enum { MOST_WORKED_OUT = 6 };

static EquationLines solving_lines(Working *working) {
    const SolvingTrace *trace = working->trace;
    size_t changes = 0;
    for (size_t i = 0; i < trace->steps.count; i++) {
        changes += trace->steps.items[i].changes.count;
    }
    const bool worked = changes <= MOST_WORKED_OUT || !is_terse(working->notation.explanation);
    EquationLines lines = {0};
    for (size_t i = 0; i < trace->steps.count; i++) {
        const SolvingStep *step = &trace->steps.items[i];
        for (size_t j = 0; j < step->changes.count; j++) {
            add_change(&working->notation, &lines, step, &step->changes.items[j],
                       worked ? SHOW_WORKING : SHOW_RESULT);
        }
    }
    return lines;
}

static void describe_rule(const Working *working, Frame *frame) {
    const Explanation *explanation = working->notation.explanation;
    bool used = false;
    Strings least = {0};
    for (size_t i = 0; i < working->trace->steps.count; i++) {
        const SolvingStep *step = &working->trace->steps.items[i];
        used |= step->by == BY_RULE;
        if (loops_on_empty_word(working, step)) {
            PUSH(explanation->arena, least, unknown_name(working, step->solved.unknown));
        }
    }
    const Rich loop = working->notation.unknowns.loop;
    if (used) {
        add_paragraph(explanation, frame,
                      SAY(explanation, RULE_WITH_CONDITION, stated_rule(working), loop,
                          empty_word_of(working)));
    }
    if (least.count > 0) {
        add_sentence(explanation, frame,
                     SAY(explanation, LEAST_TAKEN_FOR, listed(explanation, &least), loop,
                         empty_word_of(working)));
    }
}

static void add_whole_working(Working *working) {
    Notation *notation = &working->notation;
    Explanation *explanation = notation->explanation;
    Frame *frame = new_frame(explanation, SAY(explanation, ARDEN_TITLE));
    describe_equations(working, frame);
    describe_answer(working, frame);
    describe_rule(working, frame);
    if (!wants_panels(explanation)) {
        return;
    }
    add_marked_input(working, frame, NONE);
    const EquationLines first = first_lines(notation, working->trace);
    add_lines(notation, frame, &first, SAY(explanation, HEAD_EQUATIONS));
    const EquationLines solving = solving_lines(working);
    if (solving.count > 0) {
        add_lines(notation, frame, &solving, SAY(explanation, HEAD_SOLVING));
    }
    add_sign(explanation, frame, "⟹");
    const Rich answer = add_solved_expression(working, frame);
    frame->summary = text_format(explanation->arena, "%s %s.", frame->sentence, answer);
}

static void add_working(Explanation *explanation, const Operand *input, const SolvedSystem *system,
                        const SolvingTrace *trace) {
    const Automaton *automaton = input->automaton;
    Working working = {notation_for(explanation, automaton, system), input, .trace = trace};
    if (wants_panels(explanation)) {
        working.diagram = diagram_with_unknowns(explanation, automaton, &working.notation.unknowns);
        for (State q = 0; q < state_count(automaton); q++) {
            if (!system->needed[q]) {
                working.diagram->nodes.items[q].role.emphasis = EMPHASIS_FAINT;
            }
        }
        spread_to_edges(working.diagram, EMPHASIS_FAINT);
    }
    if (explanation->view == NERODE_VIEW_STEPS) {
        add_arden_steps(&working);
    } else {
        add_whole_working(&working);
    }
}

void explain_arden(Explanation *explanation) {
    const Operand input = acceptor_operand(explanation, 0);
    const Numbers order = requested_order(explanation, input.automaton);
    const bool traced = explanation->wants_frames && explanation->view != NERODE_VIEW_RESULT;
    SolvingTrace trace = {0};
    if (traced) {
        check_picture_size(explanation, state_count(input.automaton), 0);
    }
    note_if_none_accepts(explanation, input.given);
    const SolvedSystem system =
        solve_equations(explanation->arena, input.automaton, &order,
                        explanation->options->command.simplify, traced ? &trace : NULL);
    explanation->topic = SAY_TOPIC_ARDEN;
    const Solution solution = {system.pool, system.regex, NULL};
    give_solution(explanation, solution,
                  names_value(explanation, &input.automaton->states, &system.order), "given");
    if (traced) {
        add_working(explanation, &input, &system, &trace);
    } else if (explanation->wants_frames) {
        Frame *frame = new_frame(explanation, NULL);
        frame->summary =
            add_solution(explanation, frame, &(PartNames){.automaton = input.automaton}, solution);
    }
}
