#include "explain/commands/elimination.h"

#include "explain/commands/elimination_stages.h"
#include "explain/commands/elimination_table.h"
#include "explain/commands/framing.h"
#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/steps.h"
#include "explain/words.h"
#include "model/limits.h"
#include "syntax/regex_text.h"

/* What writing out a node of an expression counts as. */
enum { STEPS_PER_NODE = 8 };

static void record_edges(EliminationView *view, Frame *frame) {
    const Explanation *explanation = view->explanation;
    const RegexPool *pool = view->conversion->pool;
    Value edges = value_list();
    for (size_t i = 0; i < view->diagram->edges.count; i++) {
        const Edge *edge = &view->diagram->edges.items[i];
        if (view->labels[i] != REGEX_NOTHING) {
            spend_steps(explanation->arena, &view->steps,
                        STEPS_PER_NODE * (size_t)regex_node(pool, view->labels[i]).size,
                        "leave out --steps, as the labels are enormous");
            Value record = value_record();
            value_set(explanation->arena, &record, "from",
                      value_text(state_name(view->automaton, edge->from)));
            value_set(explanation->arena, &record, "to",
                      value_text(state_name(view->automaton, edge->to)));
            value_set(explanation->arena, &record, "regex",
                      value_text(
                          regex_text(pool, view->labels[i], explanation->options->command.syntax)));
            value_append(explanation->arena, &edges, record);
        }
    }
    value_set(explanation->arena, &frame->data, "edges", edges);
}

/* The diagram of the later steps has room for their labels, so this step has a smaller one. */
static void add_framing(EliminationView *view, const Diagram *input) {
    Explanation *explanation = view->explanation;
    const Automaton *given = view->conversion->eliminated;
    const bool is_framed = adds_states(view->conversion);
    Frame *frame = new_frame(
        explanation, say(explanation, is_framed ? SAY_FRAMING_TITLE : SAY_GIVEN_TITLE, NULL));
    add_sentence(explanation, frame, framing_text(explanation, given, &view->conversion->framed));
    add_sentence(explanation, frame, SAY(explanation, LABELS_ARE_EXPRESSIONS));
    Diagram *framed = framed_diagram(view, input);
    for (State q = state_count(given); q < framed->nodes.count; q++) {
        framed->nodes.items[q].role.emphasis = EMPHASIS_NEW;
    }
    if (is_framed) {
        add_automaton(explanation, frame, input, given);
        add_sign(explanation, frame, "⟹");
    }
    add_result(explanation, frame, is_framed ? framed : input, view->automaton);
    add_name_table(view, frame);
    uint32_t *same = NEW(explanation->arena, uint32_t, framed->nodes.count);
    for (State q = 0; q < framed->nodes.count; q++) {
        same[q] = q;
    }
    arrange_like(explanation->arena, view->diagram, is_framed ? framed : input, same);
}

static Rich paths_text(const EliminationView *view, const Removal *removal, size_t in, size_t out) {
    const Explanation *explanation = view->explanation;
    const Rich name = state_text(explanation, view->automaton, removal->state);
    if (in == 0 || out == 0) {
        return say(explanation, in == 0 ? SAY_NO_WAY_IN : SAY_NO_WAY_OUT, &name);
    }
    const bool loops = removal->loop != REGEX_NOTHING;
    return text_format(explanation->arena, "%s %s",
                       say(explanation, loops ? SAY_PATH_WITH_LOOP : SAY_PATH_WITHOUT_LOOP, &name),
                       in * out == 1
                           ? SAY(explanation, ONE_PATH_THROUGH)
                           : SAY(explanation, PATHS_THROUGH, number(explanation, in),
                                 number(explanation, out), number(explanation, in * out)));
}

static bool touches(const EliminationView *view, size_t index, State state) {
    const Edge *edge = &view->diagram->edges.items[index];
    return view->labels[index] != REGEX_NOTHING && (edge->from == state || edge->to == state);
}

static void add_before_removal(const EliminationView *view, const Removal *removal) {
    Explanation *explanation = view->explanation;
    const State state = removal->state;
    Frame *frame = new_frame(explanation, SAY(explanation, ABOUT_TO_GO_TITLE,
                                              state_text(explanation, view->automaton, state)));
    size_t in = 0;
    size_t out = 0;
    for (size_t i = 0; i < view->diagram->edges.count; i++) {
        in += touches(view, i, state) && view->diagram->edges.items[i].from != state;
        out += touches(view, i, state) && view->diagram->edges.items[i].to != state;
    }
    add_sentence(explanation, frame, paths_text(view, removal, in, out));
    if (!wants_panels(explanation)) {
        return;
    }
    Diagram *diagram = variant_of(explanation, view->diagram);
    mark_ways(view, diagram, removal);
    add_result(explanation, frame, in_a_row_if_few(view, diagram), NULL);
    /* On a page, the next step has the same table just below. */
    const FitBox box = explanation->options->draw.fit;
    if (box.height <= box.width || box.title_apart || box.on_screen || box.any_height) {
        add_rule_table(view, frame, removal, false);
    } else if (removal->rewrites.count > 0) {
        add_rule_key(explanation, frame);
    }
    if (!is_terse(explanation)) {
        add_name_table(view, frame);
    }
}

static void add_rewrites(const EliminationView *view, Frame *frame, const Removal *removal,
                         bool leaves_ghost) {
    const Explanation *explanation = view->explanation;
    Diagram *diagram = variant_of(explanation, view->diagram);
    if (leaves_ghost) {
        diagram->nodes.items[removal->state].role.emphasis = EMPHASIS_REMOVED;
    }
    for (size_t i = 0; i < removal->rewrites.count; i++) {
        edge_between(diagram, removal->rewrites.items[i].from, removal->rewrites.items[i].to)
            ->role.emphasis = EMPHASIS_NEW;
    }
    add_result(explanation, frame, in_a_row_if_few(view, diagram), NULL);
    add_rule_table(view, frame, removal, true);
}

static Rich outcome_sentence(const EliminationView *view, const Removal *removal, bool is_last) {
    const Explanation *explanation = view->explanation;
    const Conversion *conversion = view->conversion;
    if (is_last && conversion->regex != REGEX_NOTHING) {
        return say(
            explanation,
            conversion->source == SOURCE_REVERSED ? SAY_LAST_LABEL_MIRRORED : SAY_LAST_LABEL,
            (const Rich[]){state_text(explanation, view->automaton, conversion->framed.start),
                           state_text(explanation, view->automaton, conversion->framed.final)});
    }
    return removal->rewrites.count == 0
               ? SAY(explanation, NOTHING_REWRITTEN)
               : SAY(explanation, REWRITTEN,
                     state_text(explanation, view->automaton, removal->state),
                     number(explanation, removal->rewrites.count));
}

static void add_after_removal(EliminationView *view, StepGroups grouping, size_t step,
                              const Removal *removal) {
    Explanation *explanation = view->explanation;
    const Rich name = state_text(explanation, view->automaton, removal->state);
    const bool is_last = step + 1 == grouping.count;
    Frame *frame = new_step(explanation, grouping, step, SAY(explanation, GONE_TITLE, name));
    add_sentence(explanation, frame, outcome_sentence(view, removal, is_last));
    if (removal->rewrites.count > 0 && view->conversion->shortened) {
        add_sentence(explanation, frame, SAY(explanation, SHORTENED));
    }
    if (wants_panels(explanation)) {
        /* A ghost has no place in the row of the last few. */
        add_rewrites(view, frame, removal,
                     state_count(view->automaton) - view->eliminated > STATES_IN_A_ROW);
    }
    value_set(explanation->arena, &frame->data, "eliminated",
              value_text(state_name(view->automaton, removal->state)));
    record_edges(view, frame);
}

void add_elimination_steps(Explanation *explanation, const Conversion *conversion,
                           const EliminationTrace *trace, const Diagram *input, PartNames *names) {
    EliminationView view = {.part_names = names,
                            .explanation = explanation,
                            .conversion = conversion,
                            .automaton = conversion->framed.automaton};
    set_first_labels(&view, trace);
    add_framing(&view, input);
    const StepGroups grouping =
        group_shared_steps(explanation, trace->removals.count, 4 * diagram_weight(view.diagram), 2);
    for (size_t i = 0; i < trace->removals.count; i++) {
        if (is_shown(grouping, i)) {
            add_before_removal(&view, &trace->removals.items[i]);
        }
        apply_removal(&view, &trace->removals.items[i]);
        if (is_shown(grouping, i)) {
            add_after_removal(&view, grouping, i, &trace->removals.items[i]);
        }
    }
}
