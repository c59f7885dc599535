/* union, concat, star and plus: each operand keeps a colour, and what was added stands out. */
#include "explain/commands.h"

#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/result.h"
#include "explain/words.h"
#include "transform/combine.h"
#include "transform/subsets.h"

typedef struct CombinationView CombinationView;

struct CombinationView {
    Explanation *explanation;
    Operand operands[2];
    size_t count;
    const char *sign;
    Phrase title;
    void (*describe)(const CombinationView *view, Frame *frame);
    Derived result;
    uint32_t *groups;
};

/* States of the result, as a sentence names them. */
typedef struct {
    size_t count;
    Rich list, number;
} Mention;

/* Those states of an operand that pass the test, under their names in the result. */
static Mention mention(const CombinationView *view, size_t side,
                       bool (*test)(const Automaton *, State)) {
    const Explanation *explanation = view->explanation;
    const Numbers states = states_where(explanation->arena, view->operands[side].automaton, test);
    for (size_t i = 0; i < states.count && side == 1; i++) {
        states.items[i] += state_count(view->operands[0].automaton);
    }
    return (Mention){states.count, state_list(explanation, view->result.automaton, &states),
                     number(explanation, states.count)};
}

/* "an ε-move" or "ε-moves". */
static Rich epsilon_moves(const CombinationView *view, size_t count) {
    const Automaton *result = view->result.automaton;
    return say(view->explanation, result->uses_lambda ? SAY_LAMBDA_MOVES : SAY_EPSILON_MOVES,
               (const Rich[]){symbol_text(view->explanation, result, EPSILON),
                              number(view->explanation, count)});
}

static Rich new_start(const CombinationView *view) {
    return state_text(view->explanation, view->result.automaton, view->result.automaton->start);
}

static void describe_union(const CombinationView *view, Frame *frame) {
    const Explanation *explanation = view->explanation;
    const Automaton *result = view->result.automaton;
    const Numbers starts =
        direct_targets(explanation->arena, result,
                       &(Numbers){.items = (State[]){result->start}, .count = 1}, EPSILON);
    add_sentence(explanation, frame,
                 SAY(explanation, UNION_RULE, new_start(view),
                     symbol_text(explanation, result, EPSILON),
                     state_list(explanation, result, &starts)));
}

static void describe_concat(const CombinationView *view, Frame *frame) {
    const Explanation *explanation = view->explanation;
    const Mention ends = mention(view, 0, is_accepting);
    const Mention starts = mention(view, 1, is_initial);
    if (ends.count == 0) {
        add_sentence(explanation, frame, SAY(explanation, CONCAT_FIRST_EMPTY));
        return;
    }
    add_sentence(explanation, frame,
                 SAY(explanation, CONCAT_RULE, epsilon_moves(view, ends.count * starts.count),
                     ends.list, ends.number, starts.list, starts.number));
    if (view->operands[1].automaton->accepting_count == 0) {
        add_sentence(explanation, frame, SAY(explanation, CONCAT_SECOND_EMPTY));
    }
}

static void describe_star(const CombinationView *view, Frame *frame) {
    const Explanation *explanation = view->explanation;
    const Mention ends = mention(view, 0, is_accepting);
    const Mention starts = mention(view, 0, is_initial);
    add_sentence(explanation, frame,
                 SAY(explanation, STAR_START, new_start(view), epsilon_moves(view, starts.count),
                     starts.list, starts.number));
    add_sentence(explanation, frame,
                 ends.count == 0 ? SAY(explanation, STAR_OF_NOTHING)
                                 : SAY(explanation, STAR_BACK, epsilon_moves(view, ends.count),
                                       ends.list, ends.number, new_start(view)));
}

static void describe_plus(const CombinationView *view, Frame *frame) {
    const Explanation *explanation = view->explanation;
    const Mention ends = mention(view, 0, is_accepting);
    const Mention starts = mention(view, 0, is_initial);
    add_sentence(explanation, frame,
                 ends.count == 0
                     ? SAY(explanation, PLUS_OF_NOTHING)
                     : SAY(explanation, PLUS_RULE, epsilon_moves(view, ends.count * starts.count),
                           ends.list, ends.number, starts.list, starts.number));
}

static size_t own_transitions(const CombinationView *view) {
    return view->operands[0].automaton->transitions.count +
           (view->count == 2 ? view->operands[1].automaton->transitions.count : 0);
}

/* Fills `inputs` with the diagrams of the operands, whose shapes the result keeps. */
static Diagram *marked_result(const CombinationView *view, Diagram *inputs[2]) {
    const Automaton *result = view->result.automaton;
    for (uint32_t side = 0; side < view->count; side++) {
        inputs[side] = diagram_of(view->explanation, view->operands[side].automaton);
        colour_states(inputs[side], side + 1);
    }
    Diagram *diagram = diagram_like_both(view->explanation, &view->result, inputs[0], inputs[1]);
    for (State q = 0; q < state_count(result); q++) {
        diagram->nodes.items[q].role =
            (Role){.emphasis = view->groups[q] == 0 ? EMPHASIS_NEW : EMPHASIS_NONE,
                   .group = view->groups[q]};
    }
    mark_transitions(diagram, result, own_transitions(view), result->transitions.count,
                     EMPHASIS_NEW);
    return diagram;
}

/* The result's own diagram, with the operands as they were. */
static void add_operands_step(const CombinationView *view, const Diagram *base) {
    Explanation *explanation = view->explanation;
    Diagram *diagram = variant_of(explanation, base);
    show_first_transitions(explanation, diagram, view->result.automaton, own_transitions(view));
    Strings renamings = {0};
    for (State q = 0; q < diagram->nodes.count; q++) {
        Node *node = &diagram->nodes.items[q];
        if (view->groups[q] == 0) {
            node->role.emphasis = EMPHASIS_HIDDEN;
            continue;
        }
        const Automaton *operand = view->operands[view->groups[q] - 1].automaton;
        const State own = view->groups[q] == 1 ? q : q - state_count(view->operands[0].automaton);
        node->initial = is_initial(operand, own);
        node->accepting = is_accepting(operand, own);
        if (!text_equal(state_name(operand, own), state_name(view->result.automaton, q))) {
            PUSH(explanation->arena, renamings,
                 SAY(explanation, BECOMES, state_text(explanation, operand, own), node->label));
        }
    }
    Frame *frame =
        new_frame(explanation, SAY(explanation, OPERANDS_TITLE, number(explanation, view->count)));
    add_diagram(explanation, frame, diagram);
    add_sentence(explanation, frame, SAY(explanation, OPERANDS, number(explanation, view->count)));
    if (renamings.count > 0) {
        add_sentence(explanation, frame,
                     SAY(explanation, RENAMED_APART, listed(explanation, &renamings)));
    }
}

static void add_frames(const CombinationView *view) {
    Explanation *explanation = view->explanation;
    const Automaton *result = view->result.automaton;
    Diagram *inputs[2] = {NULL, NULL};
    const Diagram *after = marked_result(view, inputs);
    if (explanation->view == NERODE_VIEW_RESULT) {
        add_plain_frame(explanation, after, result);
        return;
    }
    Frame *frame = NULL;
    if (explanation->view == NERODE_VIEW_STEPS) {
        add_operands_step(view, after);
        frame = new_frame(explanation, result->transitions.count > own_transitions(view)
                                           ? SAY(explanation, LINK_TITLE,
                                                 symbol_text(explanation, result, EPSILON))
                                           : SAY(explanation, RESULT_TITLE));
    } else {
        frame = new_frame(explanation, say(explanation, view->title, NULL));
        for (size_t side = 0; side < view->count; side++) {
            add_automaton(explanation, frame, inputs[side], view->operands[side].automaton);
            add_sign(explanation, frame, side + 1 < view->count ? view->sign : "⟹");
        }
    }
    add_result(explanation, frame, after, result);
    view->describe(view, frame);
}

static void explain_combination(CombinationView *view, Derived result) {
    Explanation *explanation = view->explanation;
    const uint32_t boundary = state_count(view->operands[0].automaton);
    view->groups = NEW(explanation->arena, uint32_t, result.origin.count);
    for (State q = 0; q < result.origin.count; q++) {
        if (group_size(&result.origin, q) > 0) {
            view->groups[q] = q < boundary ? 1 : 2;
        }
    }
    view->result = give_result(explanation, result, view->groups, &view->operands[0],
                               view->count == 2 ? &view->operands[1] : NULL);
    if (explanation->wants_frames) {
        add_frames(view);
    }
}

void explain_union(Explanation *explanation) {
    CombinationView view = {.explanation = explanation,
                            .count = 2,
                            .sign = "∪",
                            .title = SAY_UNION_TITLE,
                            .describe = describe_union};
    both_acceptors(explanation, view.operands);
    explain_combination(&view, union_of(explanation->arena, view.operands[0].automaton,
                                        view.operands[1].automaton));
}

void explain_concat(Explanation *explanation) {
    CombinationView view = {.explanation = explanation,
                            .count = 2,
                            .sign = "·",
                            .title = SAY_CONCAT_TITLE,
                            .describe = describe_concat};
    both_acceptors(explanation, view.operands);
    explain_combination(&view, concatenation_of(explanation->arena, view.operands[0].automaton,
                                                view.operands[1].automaton));
}

void explain_star(Explanation *explanation) {
    CombinationView view = {
        .explanation = explanation, .count = 1, .title = SAY_STAR_TITLE, .describe = describe_star};
    view.operands[0] = acceptor_operand(explanation, 0);
    explain_combination(&view, star_of(explanation->arena, view.operands[0].automaton));
}

void explain_plus(Explanation *explanation) {
    CombinationView view = {
        .explanation = explanation, .count = 1, .title = SAY_PLUS_TITLE, .describe = describe_plus};
    view.operands[0] = acceptor_operand(explanation, 0);
    explain_combination(&view, plus_of(explanation->arena, view.operands[0].automaton));
}
