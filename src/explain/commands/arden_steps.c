#include "explain/commands/arden_steps.h"

#include "explain/diagram.h"
#include "explain/steps.h"
#include "explain/words.h"
#include "model/limits.h"
#include "syntax/regex_text.h"

enum { STEPS_PER_NODE = 8, CELLS_PER_EQUATION = 8 };

/* In changed equations. A slide with more does not repeat them as they were. */
enum { MOST_WORKED_IN_STEP = 2 };

/* In a larger system, a step shows only the equations that it uses or changes. */
enum { MOST_BYSTANDERS = 12 };

static Value unknown_value(const Working *working, Unknown unknown) {
    Arena *arena = working->notation.explanation->arena;
    return value_text(unknown == NONE ? NULL : rich_plain(arena, unknown_name(working, unknown)));
}

static Value equation_value(Working *working, const Equation *equation) {
    const Notation *notation = &working->notation;
    const Explanation *explanation = notation->explanation;
    Arena *arena = explanation->arena;
    const RegexPool *pool = notation->system->pool;
    Value terms = value_list();
    for (size_t i = 0; i < equation->terms.count; i++) {
        const Term term = equation->terms.items[i];
        spend_steps(arena, &working->steps,
                    STEPS_PER_NODE * (size_t)regex_node(pool, term.factor).size,
                    "leave out --steps, as the equations are enormous");
        Value record = value_record();
        value_set(arena, &record, "regex",
                  value_text(regex_text(pool, term.factor, explanation->options->command.syntax)));
        value_set(arena, &record, "unknown", unknown_value(working, term.unknown));
        value_append(arena, &terms, record);
    }
    const bool of_state = equation->unknown < state_count(notation->automaton);
    Value record = value_record();
    value_set(arena, &record, "unknown", unknown_value(working, equation->unknown));
    value_set(arena, &record, "state",
              value_text(of_state ? state_name(notation->automaton, equation->unknown) : NULL));
    value_set(arena, &record, "terms", terms);
    return record;
}

/* Only for data, since a figure can cut short what is too long to be written out. */
static void record_equations(Working *working, Frame *frame) {
    const Notation *notation = &working->notation;
    if (wants_panels(notation->explanation)) {
        return;
    }
    Arena *arena = notation->explanation->arena;
    Value equations = value_list();
    for (size_t i = 0; i < notation->listed.count; i++) {
        const Equation *equation = working->system[notation->listed.items[i]];
        if (equation) {
            value_append(arena, &equations, equation_value(working, equation));
        }
    }
    value_set(arena, &frame->data, "equations", equations);
}

static void add_first_step(Working *working) {
    Notation *notation = &working->notation;
    Explanation *explanation = notation->explanation;
    Frame *frame = new_frame(explanation, SAY(explanation, EQUATIONS_TITLE));
    describe_equations(working, frame);
    if (wants_panels(explanation)) {
        add_marked_input(working, frame, NONE);
        const EquationLines lines = first_lines(notation, working->trace);
        add_lines(notation, frame, &lines, NULL);
    }
    for (size_t i = 0; i < notation->listed.count; i++) {
        const Unknown unknown = notation->listed.items[i];
        working->system[unknown] = &working->trace->first[unknown];
    }
    record_equations(working, frame);
    for (Unknown unknown = 0; unknown < state_count(notation->automaton); unknown++) {
        working->system[unknown] =
            notation->system->needed[unknown] ? working->system[unknown] : NULL;
    }
}

static const Rewording *change_to(const SolvingStep *step, Unknown unknown) {
    for (size_t i = 0; i < step->changes.count; i++) {
        if (step->changes.items[i].before.unknown == unknown) {
            return &step->changes.items[i];
        }
    }
    return NULL;
}

/* The whole system, in which each equation that changes is worked out in its place. */
static EquationLines step_lines(Working *working, const SolvingStep *step) {
    Notation *notation = &working->notation;
    const bool in_full =
        step->changes.count <= MOST_WORKED_IN_STEP || !is_terse(notation->explanation);
    EquationLines lines = {0};
    for (size_t i = 0; i < notation->listed.count; i++) {
        const Unknown unknown = notation->listed.items[i];
        const Rewording *change = change_to(step, unknown);
        if (change) {
            add_change(notation, &lines, step, change, in_full ? SHOW_ALL : SHOW_WORKING);
        } else if (unknown == step->solved.unknown) {
            add_equation(notation, &lines, &step->solved, EMPHASIS_FOCUS);
        } else if (working->system[unknown] && notation->listed.count <= MOST_BYSTANDERS) {
            add_equation(notation, &lines, working->system[unknown], EMPHASIS_NONE);
        }
    }
    return lines;
}

static void describe_use_of_rule(Working *working, Frame *frame, const SolvingStep *step) {
    Notation *notation = &working->notation;
    const Explanation *explanation = notation->explanation;
    add_sentence(explanation, frame, SAY(explanation, RULE_ALONE, stated_rule(working)));
    add_paragraph(explanation, frame, rule_instance(notation, &step->changes.items[0].before));
    add_sentence(explanation, frame,
                 say(explanation,
                     loops_on_empty_word(working, step) ? SAY_LEAST_SOLUTION : SAY_ONLY_SOLUTION,
                     (const Rich[]){notation->unknowns.loop, empty_word_of(working)}));
}

static void describe_substitution(const Working *working, Frame *frame, const SolvingStep *step) {
    const Explanation *explanation = working->notation.explanation;
    Strings users = {0};
    for (size_t i = 0; i < working->notation.listed.count; i++) {
        if (change_to(step, working->notation.listed.items[i])) {
            PUSH(explanation->arena, users,
                 unknown_name(working, working->notation.listed.items[i]));
        }
    }
    add_sentence(explanation, frame,
                 SAY(explanation, SUBSTITUTED, unknown_name(working, step->solved.unknown),
                     listed(explanation, &users), number(explanation, users.count)));
    if (step->solved.terms.count == 0) {
        add_sentence(explanation, frame, SAY(explanation, TERMS_VANISH));
    }
}

static Frame *add_step(Working *working, StepGroups grouping, size_t index) {
    Notation *notation = &working->notation;
    Explanation *explanation = notation->explanation;
    const SolvingStep *step = &working->trace->steps.items[index];
    const Rich name = unknown_name(working, step->solved.unknown);
    Frame *frame = new_step(
        explanation, grouping, index,
        say(explanation, step->by == BY_RULE ? SAY_RULE_TITLE : SAY_SUBSTITUTION_TITLE, &name));
    if (step->by == BY_RULE) {
        describe_use_of_rule(working, frame, step);
    } else {
        describe_substitution(working, frame, step);
    }
    if (explanation->options->command.simplify) {
        add_sentence(explanation, frame, SAY(explanation, FACTORS_SHORTENED));
    }
    if (wants_panels(explanation)) {
        add_marked_input(working, frame, step->solved.unknown);
        const EquationLines lines = step_lines(working, step);
        add_lines(notation, frame, &lines, NULL);
    }
    value_set(explanation->arena, &frame->data, "by",
              value_text(step->by == BY_RULE ? "rule" : "substitution"));
    value_set(explanation->arena, &frame->data, "unknown",
              unknown_value(working, step->solved.unknown));
    return frame;
}

static void take_step(Working *working, const SolvingStep *step) {
    for (size_t i = 0; i < step->changes.count; i++) {
        working->system[step->changes.items[i].after.unknown] = &step->changes.items[i].after;
    }
    if (step->by == BY_SUBSTITUTION && step->solved.unknown != working->notation.system->goal) {
        working->system[step->solved.unknown] = NULL;
    }
}

void add_arden_steps(Working *working) {
    const Notation *notation = &working->notation;
    Explanation *explanation = notation->explanation;
    const size_t count = (size_t)state_count(notation->automaton) + 1;
    working->system = NEW(explanation->arena, const Equation *, count);
    add_first_step(working);
    const StepGroups grouping = group_steps(
        explanation, working->trace->steps.count,
        (working->diagram ? diagram_weight(working->diagram) : 0) + CELLS_PER_EQUATION * count);
    for (size_t i = 0; i < grouping.count; i++) {
        Frame *frame = is_shown(grouping, i) ? add_step(working, grouping, i) : NULL;
        take_step(working, &working->trace->steps.items[i]);
        if (frame) {
            record_equations(working, frame);
        }
    }
    Frame *frame = new_frame(explanation, SAY(explanation, EXPRESSION_TITLE));
    describe_answer(working, frame);
    if (wants_panels(explanation)) {
        add_marked_input(working, frame, NONE);
        add_solved_expression(working, frame);
    }
}
