/* from-regex: Thompson's construction, fragment by fragment. */
#include "explain/commands.h"

#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/result.h"
#include "explain/steps.h"
#include "explain/words.h"
#include "syntax/expression.h"
#include "syntax/regex_text.h"
#include "transform/thompson.h"

enum { LONGEST_IN_TITLE = 40, LONGEST_DRAWN = 1000 };

typedef struct {
    Explanation *explanation;
    Expression expression;
    const Automaton *automaton;
    Fragments fragments;
    const Diagram *base;
} ThompsonView;

static Rich text_of(const ThompsonView *view, Regex regex, size_t most) {
    return rich_clipped(
        view->explanation->arena,
        regex_rich(view->expression.pool, regex, view->explanation->options->command.syntax, NULL),
        most);
}

static Operator operator_of(const ThompsonView *view, size_t index) {
    return regex_node(view->expression.pool, view->fragments.items[index].regex).op;
}

/* The fragments of the operands, left first; the fragment itself in place of one it lacks. */
static size_t operands_of(const ThompsonView *view, size_t index, size_t operands[2]) {
    const size_t count = operand_count(operator_of(view, index));
    operands[0] = operands[1] = index;
    for (size_t side = count; side-- > 0;) {
        operands[side] = index - 1;
        index -= regex_node(view->expression.pool, view->fragments.items[index - 1].regex).size;
    }
    return count;
}

static void colour_operands(const ThompsonView *view, Diagram *diagram, size_t index) {
    size_t operands[2];
    const size_t count = operands_of(view, index, operands);
    for (uint32_t side = 0; side < count; side++) {
        const Fragment *part = &view->fragments.items[operands[side]];
        for (State q = part->start; q <= part->end; q++) {
            diagram->nodes.items[q].role = (Role){.group = side + 1};
        }
    }
}

static Rich rule_sentence(const ThompsonView *view, size_t index) {
    static const Phrase rules[] = {
        [OP_NOTHING] = SAY_THOMPSON_NOTHING, [OP_EMPTY_WORD] = SAY_THOMPSON_SYMBOL,
        [OP_SYMBOL] = SAY_THOMPSON_SYMBOL,   [OP_UNION] = SAY_THOMPSON_UNION,
        [OP_CONCAT] = SAY_THOMPSON_CONCAT,   [OP_STAR] = SAY_THOMPSON_STAR};
    const Explanation *explanation = view->explanation;
    const Fragment whole = view->fragments.items[index];
    const Operator op = operator_of(view, index);
    size_t parts[2];
    operands_of(view, index, parts);
    const Fragment operands[] = {view->fragments.items[parts[0]], view->fragments.items[parts[1]]};
    return say(explanation, rules[op],
               (const Rich[]){state_text(explanation, view->automaton,
                                         op == OP_CONCAT ? operands[0].end : whole.start),
                              state_text(explanation, view->automaton,
                                         op == OP_CONCAT ? operands[1].start : whole.end),
                              text_of(view, operands[0].regex, LONGEST_IN_TITLE),
                              text_of(view, operands[1].regex, LONGEST_IN_TITLE),
                              symbol_text(explanation, view->automaton, EPSILON)});
}

/* Whatever enters a fragment is still to come, and gives way to its start arrow. */
static void make_way_for_start(Diagram *diagram, State start) {
    diagram->nodes.items[start].borrows_place = !is_initial(diagram->subject, start);
    for (size_t i = 0; i < diagram->edges.count; i++) {
        if (diagram->edges.items[i].to == start) {
            diagram->edges.items[i].role.emphasis = EMPHASIS_HIDDEN;
        }
    }
}

/* What later steps will add is faint, so that each fragment is seen in its place in the whole. */
static Diagram *diagram_up_to(const ThompsonView *view, size_t index) {
    const Fragment whole = view->fragments.items[index];
    Diagram *diagram = variant_of(view->explanation, view->base);
    for (State q = 0; q < diagram->nodes.count; q++) {
        diagram->nodes.items[q].role.emphasis = EMPHASIS_FAINT;
        diagram->nodes.items[q].initial = q == whole.start;
        diagram->nodes.items[q].accepting = q == whole.end;
    }
    for (size_t i = 0; i <= index; i++) {
        const Emphasis emphasis = i == index ? EMPHASIS_NEW : EMPHASIS_NONE;
        diagram->nodes.items[view->fragments.items[i].start].role.emphasis = emphasis;
        diagram->nodes.items[view->fragments.items[i].end].role.emphasis = emphasis;
    }
    colour_operands(view, diagram, index);
    mark_transitions(diagram, view->automaton, whole.transitions,
                     view->automaton->transitions.count, EMPHASIS_FAINT);
    mark_transitions(diagram, view->automaton,
                     index > 0 ? view->fragments.items[index - 1].transitions : 0,
                     whole.transitions, EMPHASIS_NEW);
    make_way_for_start(diagram, whole.start);
    return diagram;
}

static Rich step_title(const ThompsonView *view, size_t index) {
    const Regex part = view->fragments.items[index].regex;
    if (index + 1 == view->fragments.count) {
        return SAY(view->explanation, WHOLE_TITLE, text_of(view, part, LONGEST_IN_TITLE));
    }
    return SAY(view->explanation, FRAGMENT_TITLE, text_of(view, part, LONGEST_IN_TITLE / 2),
               text_of(view, view->expression.root, LONGEST_IN_TITLE / 2));
}

static void add_step(const ThompsonView *view, StepGroups grouping, size_t index) {
    Explanation *explanation = view->explanation;
    const Fragment whole = view->fragments.items[index];
    Frame *frame = new_step(explanation, grouping, index, step_title(view, index));
    if (wants_panels(explanation)) {
        add_result(explanation, frame, diagram_up_to(view, index),
                   index + 1 == grouping.count ? view->automaton : NULL);
    }
    add_sentence(explanation, frame, rule_sentence(view, index));
    value_set(explanation->arena, &frame->data, "regex",
              value_text(regex_text(view->expression.pool, whole.regex,
                                    explanation->options->command.syntax)));
}

static void add_explanation(const ThompsonView *view) {
    Explanation *explanation = view->explanation;
    const size_t last = view->fragments.count - 1;
    Frame *frame = new_frame(explanation, SAY(explanation, THOMPSON_TITLE,
                                              number(explanation, state_count(view->automaton))));
    Diagram *diagram = variant_of(explanation, view->base);
    colour_operands(view, diagram, last);
    mark_transitions(diagram, view->automaton,
                     last > 0 ? view->fragments.items[last - 1].transitions : 0,
                     view->automaton->transitions.count, EMPHASIS_NEW);
    add_panel(explanation, frame,
              (Panel){.kind = PANEL_FORMULA,
                      .parts = FIGURE_INPUT,
                      .text = text_of(view, view->expression.root, LONGEST_DRAWN)});
    add_sign(explanation, frame, "⟹");
    add_result(explanation, frame, diagram, view->automaton);
    add_sentence(explanation, frame, rule_sentence(view, last));
}

void explain_from_regex(Explanation *explanation) {
    const Options *options = explanation->options;

    ThompsonView view = {.explanation = explanation,
                         .expression =
                             read_expression(explanation->arena, explanation->texts[0],
                                             options->command.syntax, options->read.alphabet)};
    const Automaton *built =
        thompson(explanation->arena, view.expression.pool, view.expression.root,
                 options->command.max_states, explanation->wants_frames ? &view.fragments : NULL);
    view.automaton =
        give_result(explanation, (Derived){.automaton = built}, NULL, NULL, NULL).automaton;
    if (view.fragments.count == 0) {
        return;
    }
    Diagram *base = diagram_of(explanation, view.automaton);

    view.base = base;
    if (explanation->view == NERODE_VIEW_RESULT) {
        add_plain_frame(explanation, base, view.automaton);
        return;
    }
    if (explanation->view == NERODE_VIEW_EXPLAIN) {
        add_explanation(&view);
        return;
    }
    const StepGroups grouping =
        group_steps(explanation, view.fragments.count, diagram_weight(view.base));
    for (size_t i = 0; i < grouping.count; i++) {
        if (is_shown(grouping, i)) {
            add_step(&view, grouping, i);
        }
    }
}
