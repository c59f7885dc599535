/* to-moore: a state splits by the outputs that enter it. */
#include "explain/commands.h"

#include "explain/commands/transducer.h"
#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/result.h"
#include "explain/steps.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "transform/transducers.h"

typedef struct {
    Explanation *explanation;
    const Automaton *mealy;
    Derived moore;
    Groups copies;   /* of each state of the Mealy machine */
    Groups entering; /* the moves into each state of the Moore machine */
    Diagram *before, *after;
    uint32_t colours;
} MooreView;

/* The states of the Mealy machine before `done` have their copies, and those from `fresh` on got
 * them in this frame. */
typedef struct {
    size_t fresh, done;
} Progress;

static State original(const MooreView *view, State copy) {
    return *group_members(&view->moore.origin, copy);
}

static Emphasis emphasis_of(Progress progress, State state) {
    if (state >= progress.done) {
        return EMPHASIS_HIDDEN;
    }
    return state >= progress.fresh ? EMPHASIS_NEW : EMPHASIS_NONE;
}

/* A move is copied as soon as both its ends are. Copies are in the order of their originals. */
static State later_end(const MooreView *view, State from, State to) {
    return original(view, from > to ? from : to);
}

/* The start may have a copy for the first output alone. */
static bool are_all_entered(const MooreView *view, const Numbers *copies) {
    for (size_t i = 0; i < copies->count; i++) {
        if (group_size(&view->entering, copies->items[i]) == 0) {
            return false;
        }
    }
    return true;
}

static Rich split_sentence(const MooreView *view, State state) {
    const Explanation *explanation = view->explanation;
    const Automaton *moore = view->moore.automaton;
    const Numbers copies = members_of(&view->copies, state);
    const Rich name = state_text(explanation, view->mealy, state);
    if (copies.count == 0) {
        return SAY(explanation, INACCESSIBLE, name, "1");
    }
    Strings outputs = {0};
    for (size_t i = 0; i < copies.count; i++) {
        PUSH(explanation->arena, outputs,
             SAY(explanation, QUOTED,
                 output_text(explanation, moore, moore->info.items[copies.items[i]].output)));
    }
    if (copies.count == 1 && group_size(&view->entering, copies.items[0]) == 0) {
        return SAY(explanation, NOT_ENTERED, name, outputs.items[0]);
    }
    if (copies.count == 1) {
        return SAY(explanation, ENTERED_WITH_ONE, name, outputs.items[0]);
    }
    return say(explanation,
               are_all_entered(view, &copies) ? SAY_ENTERED_WITH_MANY : SAY_SPLITS_INTO,
               (const Rich[]){name, listed(explanation, &outputs),
                              state_list_as_given(explanation, moore, &copies)});
}

static Rich start_sentence(const MooreView *view) {
    const Automaton *moore = view->moore.automaton;
    return SAY(view->explanation, START_OUTPUT,
               output_text(view->explanation, moore, moore->info.items[moore->start].output));
}

static Rich move_sentence(const MooreView *view, const Transition *move) {
    const Explanation *explanation = view->explanation;
    const Automaton *moore = view->moore.automaton;
    return SAY(explanation, MOVE_TO_COPY, symbol_text(explanation, moore, move->symbol),
               state_text(explanation, view->mealy, original(view, move->from)),
               output_text(explanation, moore, moore->info.items[move->to].output),
               state_text(explanation, moore, move->to));
}

/* The moves that arrive with the copies of a state: into them, and from them to earlier states. */
static MoveList arriving_moves(const MooreView *view, State state) {
    const Automaton *moore = view->moore.automaton;
    const Numbers copies = members_of(&view->copies, state);
    MoveList moves = {0};
    for (size_t i = 0; i < copies.count; i++) {
        const Numbers entering = members_of(&view->entering, copies.items[i]);
        for (size_t j = 0; j < entering.count; j++) {
            if (original(view, moore->sorted[entering.items[j]].from) <= state) {
                PUSH(view->explanation->arena, moves, moore->sorted[entering.items[j]]);
            }
        }
        const Moves leaving = moves_from(moore, copies.items[i]);
        for (const Transition *move = leaving.begin; move < leaving.end; move++) {
            if (original(view, move->to) < state) {
                PUSH(view->explanation->arena, moves, *move);
            }
        }
    }
    return moves;
}

/* The examples are moves that have a choice of copies, each to another one. */
static void describe_moves(const MooreView *view, Frame *frame, State state) {
    const Explanation *explanation = view->explanation;
    const MoveList moves = arriving_moves(view, state);
    const Moves own = moves_from(view->mealy, state);
    if (view->before->nodes.items[state].role.group == 1 && own.begin < own.end) {
        add_sentence(
            explanation, frame,
            SAY(explanation, COPIES_MOVE_ALIKE, state_text(explanation, view->mealy, state)));
    }
    if (state == 0 && state_count(view->mealy) > 1 && wants_panels(explanation) &&
        explanation->is_drawn) {
        add_sentence(explanation, frame, SAY(explanation, MOVES_ARRIVE));
    }
    size_t examples = most_examples(explanation) / 2;
    State told = NONE;
    for (size_t i = 0; i < moves.count && examples > 0; i++) {
        const State to = moves.items[i].to;
        if (to != told && group_size(&view->copies, original(view, to)) > 1) {
            add_paragraph(explanation, frame, move_sentence(view, &moves.items[i]));
            told = to;
            examples--;
        }
    }
}

/* The fresh states and the moves into them are in focus. A slide has no room for the table. */
static void add_mealy(const MooreView *view, Frame *frame, Progress progress) {
    const Explanation *explanation = view->explanation;
    const Automaton *mealy = view->mealy;
    Diagram *diagram = variant_of(explanation, view->before);
    Table *table = transition_table(explanation, mealy, NULL);
    for (const Transition *move = mealy->sorted; move < mealy->sorted + mealy->transitions.count;
         move++) {
        if (emphasis_of(progress, move->to) == EMPHASIS_NEW &&
            group_size(&view->copies, move->from) > 0) {
            edge_between(diagram, move->from, move->to)->role.emphasis = EMPHASIS_FOCUS;
            table_cell(table, move->from + 1, column_of(mealy, move->symbol))->role.emphasis =
                EMPHASIS_FOCUS;
        }
    }
    for (State q = 0; q < state_count(mealy); q++) {
        Node *node = &diagram->nodes.items[q];
        if (q >= progress.done) { /* its colour would give away that it splits */
            mark_class(explanation, node, 0, view->colours);
        } else if (q >= progress.fresh && node->role.emphasis == EMPHASIS_NONE) {
            node->role.emphasis = EMPHASIS_FOCUS;
        }
        table_cell(table, q + 1, 0)->role = node->role;
    }
    add_diagram(explanation, frame, diagram);
    if (!is_terse(explanation)) {
        add_table_of(explanation, frame, table, FIGURE_INPUT);
    }
}

static Table *moore_table(const MooreView *view, const Diagram *diagram, Progress progress) {
    const Automaton *moore = view->moore.automaton;
    Table *table = transition_table(view->explanation, moore, NULL);
    /* A cell with a choice of moves waits for the last, whose target is the latest. */
    for (const Transition *move = moore->sorted; move < moore->sorted + moore->transitions.count;
         move++) {
        Cell *cell = table_cell(table, move->from + 1, column_of(moore, move->symbol));
        const Emphasis emphasis = emphasis_of(progress, later_end(view, move->from, move->to));
        *cell = emphasis == EMPHASIS_HIDDEN ? (Cell){.text = ""}
                                            : (Cell){cell->text, .role = {.emphasis = emphasis}};
    }
    for (State q = 0; q < state_count(moore); q++) {
        table_cell(table, q + 1, 0)->role = diagram->nodes.items[q].role;
    }
    keep_first_states(table, view->copies.first[progress.done]);
    return table;
}

static void add_moore(const MooreView *view, Frame *frame, Progress progress) {
    const Explanation *explanation = view->explanation;
    Diagram *diagram = variant_of(explanation, view->after);
    for (State q = 0; q < diagram->nodes.count; q++) {
        Node *node = &diagram->nodes.items[q];
        node->role.emphasis = emphasis_of(progress, original(view, q));
        if (node->role.emphasis == EMPHASIS_HIDDEN) {
            mark_pending(node);
        }
    }
    for (size_t i = 0; i < diagram->edges.count; i++) {
        Edge *edge = &diagram->edges.items[i];
        edge->role.emphasis = emphasis_of(progress, later_end(view, edge->from, edge->to));
    }
    add_result(explanation, frame, diagram, NULL);
    if (!is_terse(explanation) || !explanation->is_drawn) {
        add_table_of(explanation, frame, moore_table(view, diagram, progress), FIGURE_RESULT);
    }
}

static void add_panels(const MooreView *view, Frame *frame, Progress progress) {
    if (wants_panels(view->explanation)) {
        add_mealy(view, frame, progress);
        add_sign(view->explanation, frame, "⟹");
        add_moore(view, frame, progress);
    }
}

static void explain_tags(const MooreView *view, Frame *frame) {
    const Explanation *explanation = view->explanation;
    if (view->colours > 0 && numbers_classes(explanation, view->colours) &&
        wants_panels(explanation)) {
        add_sentence(explanation, frame, SAY(explanation, TAGS_JOIN_COPIES));
    }
}

static void add_steps(const MooreView *view) {
    Explanation *explanation = view->explanation;
    const uint32_t count = state_count(view->mealy);
    const StepGroups grouping =
        group_steps(explanation, count,
                    2 * (diagram_weight(view->after) + view->moore.automaton->transitions.count));
    for (State q = 0; q < count; q++) {
        if (is_shown(grouping, q)) {
            Frame *frame =
                new_step(explanation, grouping, q,
                         SAY(explanation, ENTERING_TITLE, state_text(explanation, view->mealy, q)));
            add_panels(view, frame, (Progress){group_start(grouping, q), (size_t)q + 1});
            add_sentence(explanation, frame, split_sentence(view, q));
            if (q == view->mealy->start) {
                add_sentence(explanation, frame, start_sentence(view));
            }
            if (view->before->nodes.items[q].role.group == 1) {
                explain_tags(view, frame);
            }
            describe_moves(view, frame, q);
        }
    }
    Frame *frame = new_frame(explanation, SAY(explanation, COPY_MOVES_TITLE));
    add_panels(view, frame, (Progress){count, count});
    add_sentence(explanation, frame, SAY(explanation, COPY_MOVES));
}

static void add_explanation(const MooreView *view) {
    Explanation *explanation = view->explanation;
    const Rich title =
        SAY(explanation, TO_MOORE_TITLE, number(explanation, state_count(view->mealy)),
            number(explanation, view->after->nodes.count));
    Frame *frame = new_comparison(explanation, title, view->before, view->mealy, view->after,
                                  view->moore.automaton);
    const Numbers *removed = &explanation->report.removed;
    if (removed->count > 0) {
        add_sentence(explanation, frame,
                     SAY(explanation, INACCESSIBLE, state_list(explanation, view->mealy, removed),
                         number(explanation, removed->count)));
    }
    const size_t most = most_examples(explanation);
    size_t splits = 0;
    for (State q = 0; q < state_count(view->mealy); q++) {
        if (group_size(&view->copies, q) > 1 && splits++ < most) {
            add_sentence(explanation, frame, split_sentence(view, q));
        }
    }
    if (splits == 0) {
        add_sentence(explanation, frame, SAY(explanation, NO_STATE_SPLITS));
    } else if (splits > most) {
        add_sentence(explanation, frame,
                     SAY(explanation, MORE_COPIED, number(explanation, splits - most)));
    }
    add_sentence(explanation, frame, start_sentence(view));
    explain_tags(view, frame);
}

void explain_to_moore(Explanation *explanation) {
    if (!needs_conversion(explanation, NERODE_MOORE)) {
        return;
    }
    const Operand input = operand_as_given(explanation, 0);
    MooreView view = {.explanation = explanation,
                      .mealy = input.given,
                      .moore = to_moore(explanation->arena, input.given,
                                        explanation->options->command.initial_output)};
    const uint32_t count = state_count(view.moore.automaton);
    view.copies = groups_by_key(explanation->arena, view.moore.origin.members, count,
                                state_count(view.mealy));
    uint32_t *groups = NEW(explanation->arena, uint32_t, count);
    for (State q = 0; q < count; q++) {
        const Numbers copies = members_of(&view.copies, view.moore.origin.members[q]);
        view.colours += copies.count > 1 && copies.items[0] == q;
        groups[q] = copies.count > 1 ? view.colours : 0;
    }
    view.moore = give_result(explanation, view.moore, groups, &input, NULL);
    report_removed(explanation, &input);
    if (show_plain(explanation, view.moore.automaton, groups)) {
        return;
    }
    view.before = diagram_of(explanation, view.mealy);
    view.after = diagram_like(explanation, &view.moore, view.before);
    for (State q = 0; q < count; q++) {
        mark_class(explanation, &view.after->nodes.items[q], groups[q], view.colours);
        mark_class(explanation, &view.before->nodes.items[view.moore.origin.members[q]], groups[q],
                   view.colours);
    }
    view.entering = incoming_transitions(explanation->arena, view.moore.automaton);
    mark_removed(view.before, &explanation->report.removed);
    if (explanation->view == NERODE_VIEW_STEPS) {
        add_steps(&view);
    } else {
        add_explanation(&view);
    }
}
