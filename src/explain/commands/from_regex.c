/* from-regex: Thompson's construction, fragment by fragment. */
#include "explain/commands.h"

#include "explain/diagram.h"
#include "explain/result.h"
#include "explain/words.h"
#include "read/expression.h"
#include "transform/thompson.h"

enum { LONGEST_IN_TITLE = 40, LONGEST_DRAWN = 1000 };

typedef struct {
    Story *story;
    Expression expression;
    const Automaton *automaton;
    Fragments fragments;
    const Diagram *base;
} Construction;

static Rich text_of(const Construction *c, Regex regex, size_t most) {
    return rich_clipped(c->story->arena, regex_rich(c->expression.pool, regex, NULL), most);
}

/* The operands of a fragment, left first. Each was built just before what follows it. */
static size_t operands_of(const Construction *c, size_t index, Fragment operands[2]) {
    const Operator op = regex_node(c->expression.pool, c->fragments.items[index].regex).op;
    const size_t count = op == OP_STAR ? 1 : op >= OP_UNION ? 2 : 0;
    for (size_t side = count; side-- > 0;) {
        operands[side] = c->fragments.items[index - 1];
        index -= regex_node(c->expression.pool, operands[side].regex).size;
    }
    return count;
}

static void colour_operands(const Construction *c, Diagram *diagram, size_t index) {
    Fragment operands[2];
    const size_t count = operands_of(c, index, operands);
    for (uint32_t side = 0; side < count; side++) {
        for (State q = operands[side].start; q <= operands[side].end; q++) {
            diagram->nodes.items[q].role = (Role){.group = side + 1};
        }
    }
}

static Rich rule_sentence(const Construction *c, size_t index) {
    static const Phrase rules[] = {
        [OP_NOTHING] = SAY_THOMPSON_NOTHING, [OP_EMPTY_WORD] = SAY_THOMPSON_SYMBOL,
        [OP_SYMBOL] = SAY_THOMPSON_SYMBOL,   [OP_UNION] = SAY_THOMPSON_UNION,
        [OP_CONCAT] = SAY_THOMPSON_CONCAT,   [OP_STAR] = SAY_THOMPSON_STAR};
    const Story *story = c->story;
    const Fragment whole = c->fragments.items[index];
    const Operator op = regex_node(c->expression.pool, whole.regex).op;
    Fragment operands[2] = {whole, whole};
    operands_of(c, index, operands);
    return say(story, rules[op],
               (const Rich[]){
                   state_text(story, c->automaton, op == OP_CONCAT ? operands[0].end : whole.start),
                   state_text(story, c->automaton, op == OP_CONCAT ? operands[1].start : whole.end),
                   text_of(c, operands[0].regex, LONGEST_IN_TITLE),
                   text_of(c, operands[1].regex, LONGEST_IN_TITLE),
                   symbol_text(story, c->automaton, EPSILON)});
}

static void add_step(const Construction *c, Pace pace, size_t index) {
    Story *story = c->story;
    const Fragment whole = c->fragments.items[index];
    Diagram *diagram = variant_of(story, c->base);
    for (State q = 0; q < diagram->nodes.count; q++) {
        diagram->nodes.items[q].role.emphasis = EMPHASIS_HIDDEN;
        diagram->nodes.items[q].initial = q == whole.start && index + 1 == pace.count;
        diagram->nodes.items[q].accepting = q == whole.end;
    }
    for (size_t i = 0; i <= index; i++) {
        const Emphasis emphasis = i == index ? EMPHASIS_NEW : EMPHASIS_NONE;
        diagram->nodes.items[c->fragments.items[i].start].role.emphasis = emphasis;
        diagram->nodes.items[c->fragments.items[i].end].role.emphasis = emphasis;
    }
    colour_operands(c, diagram, index);
    show_first_transitions(story, diagram, c->automaton, whole.transitions);
    mark_transitions(diagram, c->automaton,
                     index > 0 ? c->fragments.items[index - 1].transitions : 0, whole.transitions,
                     EMPHASIS_NEW);
    Frame *frame = new_step(story, pace, index,
                            SAY(story, FRAGMENT_TITLE, text_of(c, whole.regex, LONGEST_IN_TITLE)));
    if (index + 1 == pace.count) {
        add_automaton(story, frame, diagram, c->automaton);
    } else {
        add_diagram(story, frame, diagram);
    }
    add_sentence(story, frame, rule_sentence(c, index));
    value_set(
        story->arena, &frame->data, "regex",
        value_text(regex_text(c->expression.pool, whole.regex, story->options->command.syntax)));
}

static void add_explanation(const Construction *c) {
    Story *story = c->story;
    const size_t last = c->fragments.count - 1;
    Frame *frame =
        new_frame(story, SAY(story, THOMPSON_TITLE, number(story, state_count(c->automaton))));
    Diagram *diagram = variant_of(story, c->base);
    colour_operands(c, diagram, last);
    mark_transitions(diagram, c->automaton, last > 0 ? c->fragments.items[last - 1].transitions : 0,
                     c->automaton->transitions.count, EMPHASIS_NEW);
    add_panel(
        story, frame,
        (Panel){.kind = PANEL_FORMULA, .text = text_of(c, c->expression.root, LONGEST_DRAWN)});
    add_sign(story, frame, "⟹");
    add_automaton(story, frame, diagram, c->automaton);
    add_sentence(story, frame, rule_sentence(c, last));
}

void tell_from_regex(Story *story) {
    const Options *options = story->options;
    const bool explains = story->wants_frames && story->view != NERODE_VIEW_RESULT;
    Construction c = {.story = story,
                      .expression =
                          read_expression(story->arena, story->texts[0], options->command.syntax,
                                          options->read.alphabet)};
    const Automaton *built = thompson(story->arena, c.expression.pool, c.expression.root,
                                      options->command.max_states, explains ? &c.fragments : NULL);
    c.automaton = give_result(story, (Derived){.automaton = built}, NULL, NULL, NULL).automaton;
    if (show_plain(story, c.automaton, NULL) || c.fragments.count == 0) {
        return;
    }
    c.base = diagram_of(story, c.automaton);
    if (story->view == NERODE_VIEW_EXPLAIN) {
        add_explanation(&c);
        return;
    }
    const Pace pace = pace_of(c.fragments.count, diagram_weight(c.base));
    for (size_t i = 0; i < pace.count; i++) {
        if (is_shown(pace, i)) {
            add_step(&c, pace, i);
        }
    }
}
