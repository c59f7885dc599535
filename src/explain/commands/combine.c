/* union, concat, star and plus: each operand keeps a colour, and what was added stands out. */
#include "explain/commands.h"

#include "explain/diagram.h"
#include "explain/result.h"
#include "explain/words.h"
#include "transform/combine.h"

typedef struct {
    Story *story;
    Operand operands[2];
    size_t count;
    const char *sign;
    Phrase title;
    /* It is given the result's start, ε, the first operand's accepting states, and the starts of
     * the last operand and of the first. */
    Phrase rule;
    Derived result;
    uint32_t *groups;
} Combination;

static Rich rule_sentence(const Combination *c) {
    const Story *story = c->story;
    const Automaton *result = c->result.automaton;
    const Automaton *first = c->operands[0].automaton;
    const Numbers accepting = accepting_states(story, first);
    Numbers starts = initial_states(story, c->operands[c->count - 1].automaton);
    for (size_t i = 0; i < starts.count && c->count == 2; i++) {
        starts.items[i] += state_count(first);
    }
    const Numbers first_starts = initial_states(story, first);
    return say(story, c->rule,
               (const Rich[]){
                   state_text(story, result, result->start), symbol_text(story, result, EPSILON),
                   (accepting.count == 1 ? state_list : state_set)(story, result, &accepting),
                   state_list(story, result, &starts), state_list(story, result, &first_starts)});
}

static size_t own_transitions(const Combination *c) {
    return c->operands[0].automaton->transitions.count +
           (c->count == 2 ? c->operands[1].automaton->transitions.count : 0);
}

static Diagram *marked_result(const Combination *c, const Diagram *like) {
    const Automaton *result = c->result.automaton;
    Diagram *diagram =
        like ? diagram_like(c->story, &c->result, like) : diagram_of(c->story, result);
    for (State q = 0; q < state_count(result); q++) {
        diagram->nodes.items[q].role =
            (Role){c->groups[q] == 0 ? EMPHASIS_NEW : EMPHASIS_NONE, c->groups[q]};
    }
    mark_transitions(diagram, result, own_transitions(c), result->transitions.count, EMPHASIS_NEW);
    return diagram;
}

/* The result's own diagram, with the operands as they were. */
static void add_operands_step(const Combination *c, const Diagram *base) {
    Story *story = c->story;
    Diagram *diagram = variant_of(story, base);
    show_first_transitions(story, diagram, c->result.automaton, own_transitions(c));
    Strings renamings = {0};
    for (State q = 0; q < diagram->nodes.count; q++) {
        Node *node = &diagram->nodes.items[q];
        if (c->groups[q] == 0) {
            node->role.emphasis = EMPHASIS_HIDDEN;
            continue;
        }
        const Automaton *operand = c->operands[c->groups[q] - 1].automaton;
        const State own = c->groups[q] == 1 ? q : q - state_count(c->operands[0].automaton);
        node->initial = is_initial(operand, own);
        node->accepting = is_accepting(operand, own);
        if (!text_equal(state_name(operand, own), state_name(c->result.automaton, q))) {
            PUSH(story->arena, renamings,
                 SAY(story, BECOMES, state_text(story, operand, own), node->label));
        }
    }
    Frame *frame = new_frame(story, SAY(story, OPERANDS_TITLE, number(story, c->count)));
    add_diagram(story, frame, diagram);
    add_sentence(story, frame, SAY(story, OPERANDS, number(story, c->count)));
    if (renamings.count > 0) {
        add_sentence(story, frame, SAY(story, RENAMED_APART, listed(story, &renamings)));
    }
}

static void add_figure(const Combination *c) {
    Story *story = c->story;
    const bool steps = story->view == NERODE_VIEW_STEPS;
    Diagram *inputs[2] = {NULL, NULL};
    for (uint32_t side = 0; side < c->count && !steps; side++) {
        inputs[side] = diagram_of(story, c->operands[side].automaton);
        for (size_t q = 0; q < inputs[side]->nodes.count; q++) {
            inputs[side]->nodes.items[q].role.group = side + 1;
        }
    }
    const Diagram *after = marked_result(c, c->count == 1 ? inputs[0] : NULL);
    if (steps) {
        add_operands_step(c, after);
    }
    Frame *frame = new_frame(
        story, steps ? SAY(story, LINK_TITLE, symbol_text(story, c->result.automaton, EPSILON))
                     : say(story, c->title, NULL));
    for (size_t side = 0; side < c->count && !steps; side++) {
        add_automaton(story, frame, inputs[side], c->operands[side].automaton);
        add_sign(story, frame, side + 1 < c->count ? c->sign : "⟹");
    }
    add_automaton(story, frame, after, c->result.automaton);
    add_sentence(story, frame, rule_sentence(c));
}

static void tell_combination(Combination *c, Derived result) {
    Story *story = c->story;
    const uint32_t boundary = state_count(c->operands[0].automaton);
    c->groups = NEW(story->arena, uint32_t, result.origin.count);
    for (State q = 0; q < result.origin.count; q++) {
        c->groups[q] = group_size(&result.origin, q) == 0 ? 0 : q < boundary ? 1 : 2;
    }
    c->result = give_result(story, result, c->groups, &c->operands[0],
                            c->count == 2 ? &c->operands[1] : NULL);
    if (wants_view(story, NERODE_VIEW_RESULT)) {
        add_plain_frame(story, marked_result(c, NULL), c->result.automaton);
    } else if (story->wants_frames) {
        add_figure(c);
    }
}

void tell_union(Story *story) {
    Combination c = {
        .story = story, .count = 2, .sign = "∪", .title = SAY_UNION_TITLE, .rule = SAY_UNION_RULE};
    both_acceptors(story, c.operands);
    tell_combination(&c, union_of(story->arena, c.operands[0].automaton, c.operands[1].automaton));
}

void tell_concat(Story *story) {
    Combination c = {.story = story,
                     .count = 2,
                     .sign = "·",
                     .title = SAY_CONCAT_TITLE,
                     .rule = SAY_CONCAT_RULE};
    both_acceptors(story, c.operands);
    tell_combination(
        &c, concatenation_of(story->arena, c.operands[0].automaton, c.operands[1].automaton));
}

void tell_star(Story *story) {
    Combination c = {.story = story, .count = 1, .title = SAY_STAR_TITLE, .rule = SAY_STAR_RULE};
    c.operands[0] = acceptor_operand(story, 0);
    tell_combination(&c, star_of(story->arena, c.operands[0].automaton));
}

void tell_plus(Story *story) {
    Combination c = {.story = story, .count = 1, .title = SAY_PLUS_TITLE, .rule = SAY_PLUS_RULE};
    c.operands[0] = acceptor_operand(story, 0);
    tell_combination(&c, plus_of(story->arena, c.operands[0].automaton));
}
