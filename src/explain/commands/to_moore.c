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
    Groups copies; /* of each state of the Mealy machine */
    Diagram *before, *after;
} MooreView;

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
    return copies.count == 1 ? SAY(explanation, STAYS_ONE, name, outputs.items[0])
                             : SAY(explanation, SPLITS_INTO, name, listed(explanation, &outputs),
                                   state_list_as_given(explanation, moore, &copies));
}

static Rich start_sentence(const MooreView *view) {
    const Automaton *moore = view->moore.automaton;
    return SAY(view->explanation, START_OUTPUT,
               output_text(view->explanation, moore, moore->info.items[moore->start].output));
}

/* Highlights the moves into the states from `fresh` up to `done`. A slide has no room for the
 * table. */
static void add_mealy(const MooreView *view, Frame *frame, size_t fresh, size_t done) {
    const Explanation *explanation = view->explanation;
    const Automaton *mealy = view->mealy;
    Diagram *diagram = variant_of(explanation, view->before);
    Table *table = transition_table(explanation, mealy, NULL);
    for (const Transition *move = mealy->sorted; move < mealy->sorted + mealy->transitions.count;
         move++) {
        if (move->to >= fresh && move->to < done && group_size(&view->copies, move->from) > 0) {
            edge_between(diagram, move->from, move->to)->role.emphasis = EMPHASIS_FOCUS;
            table_cell(table, move->from + 1, column_of(mealy, move->symbol))->role.emphasis =
                EMPHASIS_FOCUS;
        }
    }
    for (State q = 0; q < state_count(mealy); q++) {
        table_cell(table, q + 1, 0)->role = diagram->nodes.items[q].role;
    }
    add_diagram(explanation, frame, diagram);
    if (!is_terse(explanation)) {
        add_table_of(explanation, frame, table, FIGURE_INPUT);
    }
}

/* The copies of the states before `done`. They get their moves once none is `fresh` any more. */
static void add_moore(const MooreView *view, Frame *frame, size_t fresh, size_t done) {
    const Explanation *explanation = view->explanation;
    const bool with_moves = fresh == done;
    Diagram *diagram = variant_of(explanation, view->after);
    Table *table = transition_table(explanation, view->moore.automaton, NULL);
    for (State q = 0; q < diagram->nodes.count; q++) {
        Node *node = &diagram->nodes.items[q];
        const State origin = *group_members(&view->moore.origin, q);
        if (origin >= done) {
            mark_pending(node);
        } else if (origin >= fresh) {
            node->role.emphasis = EMPHASIS_NEW;
        }
        table_cell(table, q + 1, 0)->role = node->role;
        for (size_t column = 1; column + 1 < table->columns && !with_moves; column++) {
            table_cell(table, q + 1, column)->text = "";
        }
    }
    keep_first_states(table, view->copies.first[done]);
    if (!with_moves) {
        show_first_transitions(explanation, diagram, view->moore.automaton, 0);
    }
    add_result(explanation, frame, diagram, NULL);
    add_table_of(explanation, frame, table, FIGURE_RESULT);
}

static void add_panels(const MooreView *view, Frame *frame, size_t fresh, size_t done) {
    if (wants_panels(view->explanation)) {
        add_mealy(view, frame, fresh, done);
        add_sign(view->explanation, frame, "⟹");
        add_moore(view, frame, fresh, done);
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
            add_panels(view, frame, group_start(grouping, q), (size_t)q + 1);
            add_sentence(explanation, frame, split_sentence(view, q));
            if (q == view->mealy->start) {
                add_sentence(explanation, frame, start_sentence(view));
            }
        }
    }
    Frame *frame = new_frame(explanation, SAY(explanation, COPY_MOVES_TITLE));
    add_panels(view, frame, count, count);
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
    uint32_t colours = 0;
    for (State q = 0; q < count; q++) {
        const Numbers copies = members_of(&view.copies, view.moore.origin.members[q]);
        colours += copies.count > 1 && copies.items[0] == q;
        groups[q] = copies.count > 1 ? colours : 0;
    }
    view.moore = give_result(explanation, view.moore, groups, &input, NULL);
    report_removed(explanation, &input);
    if (show_plain(explanation, view.moore.automaton, groups)) {
        return;
    }
    view.before = diagram_of(explanation, view.mealy);
    view.after = diagram_like(explanation, &view.moore, view.before);
    for (State q = 0; q < count; q++) {
        mark_class(explanation, &view.after->nodes.items[q], groups[q], colours);
        mark_class(explanation, &view.before->nodes.items[view.moore.origin.members[q]], groups[q],
                   colours);
    }
    mark_removed(view.before, &explanation->report.removed);
    if (explanation->view == NERODE_VIEW_STEPS) {
        add_steps(&view);
    } else {
        add_explanation(&view);
    }
}
