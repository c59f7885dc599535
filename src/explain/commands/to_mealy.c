/* to-mealy: each output moves from its state to the arrows that enter it. */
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
    const Automaton *moore, *mealy;
    const Diagram *before, *after;
} MealyView;

static uint32_t colour_of(const Automaton *moore, State state) {
    return moore->info.items[state].output + 1;
}

/* The outputs of the states before `done` have moved; those from `fresh` on just did. */
static void add_panels(const MealyView *view, Frame *frame, size_t fresh, size_t done) {
    const Explanation *explanation = view->explanation;
    if (!wants_panels(explanation)) {
        return;
    }
    Diagram *before = variant_of(explanation, view->before);
    Diagram *after = variant_of(explanation, view->after);
    Table *tables[] = {transition_table(explanation, view->moore, NULL),
                       transition_table(explanation, view->mealy, NULL)};
    for (State q = 0; q < state_count(view->moore); q++) {
        before->nodes.items[q].role.emphasis =
            q >= fresh && q < done ? EMPHASIS_FOCUS : EMPHASIS_NONE;
        table_cell(tables[0], q + 1, tables[0]->columns - 1)->role = before->nodes.items[q].role;
    }
    for (size_t i = 0; i < after->edges.count; i++) {
        Edge *edge = &after->edges.items[i];
        if (edge->to >= done) {
            /* It shows no move of the Mealy machine yet, as those have outputs. */
            edge->moves = (Moves){0};
            edge->label = before->edges.items[i].label;
            edge->role = (Role){.emphasis = EMPHASIS_FAINT};
        }
    }
    for (const Transition *move = view->moore->sorted;
         move < view->moore->sorted + view->moore->transitions.count; move++) {
        const size_t column = column_of(view->moore, move->symbol);
        Cell *cell = table_cell(tables[1], move->from + 1, column);
        if (move->to >= done) {
            *cell = (Cell){table_cell(tables[0], move->from + 1, column)->text,
                           .role = {.emphasis = EMPHASIS_FAINT}};
        } else {
            cell->role = before->nodes.items[move->to].role;
        }
    }
    add_diagram(explanation, frame, before);
    if (!is_terse(explanation)) {
        add_table_of(explanation, frame, tables[0], FIGURE_INPUT);
    }
    add_sign(explanation, frame, "⟹");
    add_result(explanation, frame, after, NULL);
    add_table_of(explanation, frame, tables[1], FIGURE_RESULT);
}

static Rich moved_sentence(const MealyView *view, State state) {
    const Explanation *explanation = view->explanation;
    size_t entering = 0;
    for (size_t i = 0; i < view->moore->transitions.count; i++) {
        entering += view->moore->sorted[i].to == state;
    }
    return say(
        explanation, entering > 0 ? SAY_OUTPUT_MOVES : SAY_OUTPUT_LOST,
        (const Rich[]){state_text(explanation, view->moore, state),
                       output_text(explanation, view->moore, view->moore->info.items[state].output),
                       number(explanation, entering)});
}

static void add_steps(const MealyView *view) {
    Explanation *explanation = view->explanation;
    const StepGroups grouping =
        group_steps(explanation, state_count(view->moore),
                    2 * (diagram_weight(view->before) + view->moore->transitions.count));
    for (State q = 0; q < state_count(view->moore); q++) {
        if (is_shown(grouping, q)) {
            Frame *frame = new_step(
                explanation, grouping, q,
                SAY(explanation, OUTPUT_OF_TITLE, state_text(explanation, view->moore, q)));
            add_panels(view, frame, group_start(grouping, q), (size_t)q + 1);
            add_sentence(explanation, frame, moved_sentence(view, q));
        }
    }
}

void explain_to_mealy(Explanation *explanation) {
    if (!needs_conversion(explanation, NERODE_MEALY)) {
        return;
    }
    const Operand input = operand_as_given(explanation, 0);
    const Automaton *moore = input.given;
    const uint32_t first_output = moore->info.items[moore->start].output;
    note_at(explanation->arena, location_of(moore),
            "the first output, %s from the start state, is gone, since a Mealy machine only writes "
            "when it moves",
            quoted(explanation->arena, output_name(moore, first_output)));
    const Derived result =
        give_result(explanation, to_mealy(explanation->arena, moore), NULL, &input, NULL);
    if (show_plain(explanation, result.automaton, NULL)) {
        return;
    }
    Diagram *before = diagram_of(explanation, moore);
    Diagram *after = diagram_like(explanation, &result, before);
    for (State q = 0; q < state_count(moore); q++) {
        before->nodes.items[q].role.group = colour_of(moore, q);
    }
    for (size_t i = 0; i < after->edges.count; i++) {
        after->edges.items[i].role.group = colour_of(moore, after->edges.items[i].to);
    }
    const MealyView view = {explanation, moore, result.automaton, before, after};
    Frame *frame = NULL;
    if (explanation->view == NERODE_VIEW_STEPS) {
        add_steps(&view);
        frame = new_frame(explanation, SAY(explanation, RESULT_TITLE));
        add_panels(&view, frame, state_count(moore), state_count(moore));
    } else {
        frame = new_comparison(explanation, SAY(explanation, TO_MEALY_TITLE), before, moore, after,
                               result.automaton);
        add_sentence(explanation, frame,
                     moved_sentence(&view, moore->transitions.count > 0 ? moore->sorted[0].to
                                                                        : moore->start));
        if (state_count(moore) > 1) {
            add_sentence(explanation, frame,
                         SAY(explanation, LIKEWISE, number(explanation, state_count(moore) - 1)));
        }
    }
    add_sentence(explanation, frame,
                 SAY(explanation, FIRST_OUTPUT_GONE, output_text(explanation, moore, first_output),
                     state_text(explanation, moore, moore->start)));
}
