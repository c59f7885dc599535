/* minimize: which states merge, and why. */
#include "explain/commands.h"

#include "explain/commands/quotient.h"
#include "explain/commands/refinement.h"
#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/exercises/tasks.h"
#include "explain/result.h"
#include "explain/table_order.h"
#include "explain/tables.h"
#include "explain/verdicts.h"
#include "explain/words.h"
#include "transform/reach.h"

/* With more classes than this, colouring those of a single state is only noise. */
enum { MOST_ALL_COLOURED = 12 };

/* There are few greys, so in print they are kept for the classes that merge. */
static bool colours_all(const MinimizeView *view) {
    return view->result.origin.count <= MOST_ALL_COLOURED &&
           view->explanation->options->draw.theme != THEME_PRINT;
}

static void choose_colours(MinimizeView *view) {
    const Groups *classes = &view->result.origin;
    view->groups = NEW(view->explanation->arena, uint32_t, classes->count);
    for (State q = 0; q < classes->count; q++) {
        if (colours_all(view) || group_size(classes, q) > 1) {
            view->groups[q] = ++view->group_count;
        }
    }
}

/* A small table goes beside the diagram, in the place that later steps give to their own. */
static void add_removal(const MinimizeView *view, const Diagram *input) {
    enum { MOST_ROWS = 12, MOST_SYMBOLS = 4 };
    Explanation *explanation = view->explanation;
    const Automaton *automaton = view->input.automaton;
    Frame *frame = new_frame(explanation, SAY(explanation, INACCESSIBLE_TITLE));
    if (state_count(automaton) <= MOST_ROWS && automaton->symbols.count <= MOST_SYMBOLS) {
        Table *table = transition_table(explanation, automaton, NULL);
        for (size_t i = 0; i < view->inaccessible.count; i++) {
            mark_row(table, view->inaccessible.items[i] + 1, EMPHASIS_REMOVED);
        }
        add_diagram(explanation, frame, input);
        add_table_of(explanation, frame, table, FIGURE_INPUT);
    } else {
        add_automaton(explanation, frame, input, automaton);
    }
    add_sentence(explanation, frame, inaccessible_sentence(view));
    value_set(explanation->arena, &frame->data, "removed",
              names_value(explanation, &automaton->states, &view->inaccessible));
}

static void add_opening_steps(const MinimizeView *view, const Diagram *input) {
    Explanation *explanation = view->explanation;
    if (view->input.automaton != view->input.given) {
        Frame *frame = new_frame(explanation, SAY(explanation, PREPARE_TITLE));
        add_automaton(explanation, frame, diagram_of(explanation, view->input.given),
                      view->input.given);
        mention_preparation(explanation, frame, &view->input);
    }
    if (view->inaccessible.count > 0 && !view->trace.keeps_inaccessible) {
        add_removal(view, input);
    }
}

/* Each class ends in the colour that it has in the result. Those that have none there get others.
 */
static const uint32_t *final_groups(const MinimizeView *view) {
    const State *results = results_of_classes(view);
    uint32_t *groups = NEW(view->explanation->arena, uint32_t, view->trace.classes.count);
    uint32_t last = view->group_count;
    for (uint32_t i = 0; i < view->trace.classes.count; i++) {
        groups[i] =
            results[i] != NONE && view->groups[results[i]] > 0 ? view->groups[results[i]] : ++last;
    }
    return groups;
}

static Refinement refinement_of(const MinimizeView *view, const Diagram *input) {
    const MinimizeTrace *trace = &view->trace;
    return (Refinement){.explanation = view->explanation,
                        .trace = trace,
                        .total = trace->total.automaton,
                        .input = input,
                        .final_group = final_groups(view),
                        .result_groups = view->group_count,
                        .colours_single_states = colours_all(view),
                        .class_of = trace->classes.class_of,
                        .class_count = trace->classes.count};
}

static void add_steps(const MinimizeView *view, Diagram *input, Algorithm algorithm) {
    static const struct {
        void (*add_steps)(Refinement *);
        Phrase topic;
    } methods[] = {[ALGORITHM_DEFAULT] = {add_moore_steps, SAY_TOPIC_MOORE},
                   [ALGORITHM_HOPCROFT] = {add_hopcroft_steps, SAY_TOPIC_HOPCROFT},
                   [ALGORITHM_MOORE] = {add_moore_steps, SAY_TOPIC_MOORE},
                   [ALGORITHM_TABLE] = {add_table_steps, SAY_TOPIC_TABLE_FILLING},
                   [ALGORITHM_BRZOZOWSKI] = {add_brzozowski_steps, SAY_TOPIC_BRZOZOWSKI}};
    Explanation *explanation = view->explanation;
    const MinimizeTrace *trace = &view->trace;
    if (!trace->keeps_inaccessible) {
        mark_removed(input, &view->inaccessible);
    }
    add_opening_steps(view, input);
    Refinement refinement = refinement_of(view, input);
    explanation->topic = methods[algorithm].topic;
    methods[algorithm].add_steps(&refinement);
    add_quotient(view, input,
                 SAY(explanation, QUOTIENT_TITLE, number(explanation, view->result.origin.count)));
    if (trace->keeps_inaccessible && view->inaccessible.count > 0) {
        value_set(explanation->arena,
                  &explanation->report.frames.items[explanation->report.frames.count - 1].data,
                  "removed",
                  names_value(explanation, &view->input.automaton->states, &view->inaccessible));
    }
}

static Rich figure_title(const MinimizeView *view) {
    const Explanation *explanation = view->explanation;
    const uint32_t before = state_count(view->input.automaton);
    const uint32_t after = view->result.origin.count;
    if (before > after) {
        return SAY(explanation, MINIMIZE_TITLE, number(explanation, before),
                   number(explanation, after));
    }
    return SAY(explanation, ALREADY_MINIMAL_TITLE, number(explanation, before));
}

/* The tables of Brzozowski's method name their sets as they find them. */
static void trace_in_column_order(MinimizeView *view) {
    const Explanation *explanation = view->explanation;
    const Automaton *shown = in_column_order(explanation, view->input.automaton);
    if (shown != view->input.automaton) {
        minimize(explanation->arena, shown, ALGORITHM_BRZOZOWSKI,
                 explanation->options->command.max_states, &view->trace);
    }
}

static void weigh_result(const MinimizeView *view) {
    Explanation *explanation = view->explanation;
    const Automaton *given = view->input.given;
    const bool collapses = state_count(view->result.automaton) == 1 &&
                           (state_count(given) > 1 ||
                            given->transitions.count > view->result.automaton->transitions.count);
    const Extreme extreme =
        collapses ? extreme_of(explanation->arena, view->result.automaton) : ACCEPTS_SOME;
    if (extreme != ACCEPTS_SOME) {
        report_empty_verdict(explanation, extreme, "all states become one", &given, 1);
        add_remark(explanation, say(explanation,
                                    extreme == ACCEPTS_NOTHING ? SAY_ONE_AS_NOTHING_ACCEPTED
                                                               : SAY_ONE_AS_ALL_ACCEPTED,
                                    NULL));
    }
}

void explain_minimize(Explanation *explanation) {
    const CommandOptions *options = &explanation->options->command;
    MinimizeView view = {.explanation = explanation,
                         .input = determinized(explanation, one_way_operand(explanation, 0))};
    const Automaton *dfa = view.input.automaton;
    const Algorithm algorithm = chosen_algorithm(explanation, dfa);
    const bool steps = wants_view(explanation, NERODE_VIEW_STEPS);
    view.shows_table =
        wants_view(explanation, NERODE_VIEW_SOLUTION) ||
        (wants_view(explanation, NERODE_VIEW_EXPLAIN) && options->cells != CELLS_DEFAULT);
    /* Made first, so that an automaton that is too large to draw is refused before it is traced. */
    Diagram *input = explanation->wants_frames && explanation->view != NERODE_VIEW_RESULT
                         ? diagram_of(explanation, dfa)
                         : NULL;
    view.trace.keeps_inaccessible = input && options->keep_inaccessible;
    view.result =
        minimize(explanation->arena, dfa, algorithm, options->max_states,
                 steps || view.shows_table || view.trace.keeps_inaccessible ? &view.trace : NULL);
    if (algorithm == ALGORITHM_BRZOZOWSKI && (steps || view.shows_table)) {
        trace_in_column_order(&view);
    }
    weigh_result(&view);
    choose_colours(&view);
    view.result = give_result(explanation, view.result, view.groups, &view.input, NULL);
    report_removed(explanation, &view.input);
    if (!input) {
        if (explanation->wants_frames) {
            add_plain_frame(explanation, quotient_diagram(&view, NULL), view.result.automaton);
        }
        return;
    }
    const Search search = search_from_start(explanation->arena, dfa);
    view.inaccessible = states_not_found(explanation->arena, dfa, &search);
    if (steps) {
        add_steps(&view, input, algorithm);
    } else {
        add_quotient(&view, input, figure_title(&view));
    }
    if (view.shows_table) {
        Refinement refinement = refinement_of(&view, input);
        add_minimize_working(&view, &refinement, algorithm);
    }
}
