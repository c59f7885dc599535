#include "explain/commands/elimination.h"

#include "base/utf8.h"
#include "explain/commands/elimination_labels.h"
#include "explain/commands/framing.h"
#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/steps.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "model/limits.h"
#include "syntax/regex_text.h"

enum { MOST_ROWS = 40 };

/* On a slide, a longer table gives only the new labels. */
enum { MOST_ROWS_WITH_FORMULAS = 6 };

/* What writing out a node of an expression counts as. */
enum { STEPS_PER_NODE = 8 };

/* Returns how many of the rows a table shows, and says so if that is not all. */
static size_t limit_rows(const Explanation *explanation, Frame *frame, size_t rows) {
    if (rows <= MOST_ROWS) {
        return rows;
    }
    add_sentence(explanation, frame,
                 SAY(explanation, ROWS_LEFT_OUT, number(explanation, rows - MOST_ROWS)));
    return MOST_ROWS;
}

/* The edges in focus, and what the names on the others stand for. A slide does not repeat labels
 * that its diagram spells out. */
static void add_label_table(const EliminationView *view, Frame *frame, const Diagram *diagram) {
    const Explanation *explanation = view->explanation;
    Numbers listed_edges = {0};
    for (uint32_t i = 0; i < diagram->edges.count; i++) {
        if (diagram->edges.items[i].role.emphasis == EMPHASIS_FOCUS &&
            (view->names[view->labels[i]] || !is_terse(explanation))) {
            PUSH(explanation->arena, listed_edges, i);
        }
    }
    for (uint32_t i = 0; i < diagram->edges.count; i++) {
        if (diagram->edges.items[i].role.emphasis != EMPHASIS_FOCUS &&
            view->names[view->labels[i]]) {
            PUSH(explanation->arena, listed_edges, i);
        }
    }
    const size_t rows = limit_rows(explanation, frame, listed_edges.count);
    Table *table = list_table(
        explanation, (const Rich[]){SAY(explanation, HEAD_EDGE), SAY(explanation, HEAD_LABEL)}, 2,
        rows);
    for (size_t row = 0; row < rows; row++) {
        const Edge *edge = &diagram->edges.items[listed_edges.items[row]];
        set_row(table, row + 1,
                (const Rich[]){arc_text(view, edge->from, edge->to),
                               defined_label(view, view->labels[listed_edges.items[row]])});
        table_cell(table, row + 1, 0)->role = edge->role;
    }
    if (rows > 0) {
        add_table(explanation, frame, table);
    }
}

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

static void add_framing(EliminationView *view) {
    Explanation *explanation = view->explanation;
    const Automaton *input = view->conversion->eliminated;
    const bool adds_states = state_count(view->automaton) > state_count(input);
    Frame *frame = new_frame(
        explanation, say(explanation, adds_states ? SAY_FRAMING_TITLE : SAY_GIVEN_TITLE, NULL));
    add_sentence(explanation, frame, framing_text(explanation, input, &view->conversion->framed));
    Diagram *diagram = variant_of(explanation, view->diagram);
    for (State q = state_count(input); q < diagram->nodes.count; q++) {
        diagram->nodes.items[q].role.emphasis = EMPHASIS_NEW;
    }
    mark_transitions(diagram, view->automaton, input->transitions.count,
                     view->automaton->transitions.count, EMPHASIS_NEW);
    add_result(explanation, frame, diagram, view->automaton);
    add_label_table(view, frame, diagram);
}

static Rich paths_text(const EliminationView *view, const Removal *removal, size_t in, size_t out) {
    const Explanation *explanation = view->explanation;
    const Rich name = state_text(explanation, view->automaton, removal->state);
    if (in == 0 || out == 0) {
        return say(explanation, in == 0 ? SAY_NO_WAY_IN : SAY_NO_WAY_OUT, &name);
    }
    const Rich loop = removal->loop == REGEX_NOTHING
                          ? SAY(explanation, NO_LOOP)
                          : SAY(explanation, THE_LOOP, short_label(view, removal->loop));
    const Rich paths = in * out == 1
                           ? SAY(explanation, ONE_PATH_THROUGH)
                           : SAY(explanation, PATHS_THROUGH, number(explanation, in * out));
    return text_format(explanation->arena, "%s %s",
                       SAY(explanation, ABOUT_TO_GO, name, number(explanation, in),
                           number(explanation, out), loop),
                       paths);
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
    diagram->nodes.items[state].role.emphasis = EMPHASIS_FOCUS;
    for (size_t i = 0; i < diagram->edges.count; i++) {
        if (touches(view, i, state)) {
            diagram->edges.items[i].role.emphasis = EMPHASIS_FOCUS;
        }
    }
    add_result(explanation, frame, diagram, NULL);
    add_label_table(view, frame, diagram);
}

/* In characters. A longer label and its formula would wrap in their columns. */
enum { LONGEST_BESIDE_FORMULA = 36, BESIDE_FORMULA_IF_TERSE = 16 };

/* In edges, of two rows each. */
enum { MOST_STACKED = 2 };

/* Each new label has a row of its own, under its formula. */
static Table *stacked(const Explanation *explanation, const Table *wide) {
    const size_t count = wide->rows - 1;
    Table *table = list_table(explanation, (const Rich[]){wide->cells[0].text, wide->cells[1].text},
                              2, 2 * count);
    for (size_t i = 0; i < count; i++) {
        const Cell *cells = table_cell(wide, i + 1, 0);
        set_row(table, 2 * i + 1, (const Rich[]){cells[0].text, cells[1].text});
        table_cell(table, 2 * i + 2, 0)->text = NULL;
        *table_cell(table, 2 * i + 2, 1) = cells[2];
    }
    return table;
}

static bool is_better_stacked(const Explanation *explanation, const Table *table) {
    size_t longest = 0;
    for (size_t row = 1; table->columns == 3 && row < table->rows; row++) {
        const size_t width =
            utf8_width(rich_plain(explanation->arena, table_cell(table, row, 2)->text));
        longest = width > longest ? width : longest;
    }
    return table->rows - 1 <= MOST_STACKED &&
           longest > (is_terse(explanation) ? BESIDE_FORMULA_IF_TERSE : LONGEST_BESIDE_FORMULA);
}

static Table *rewrite_table(const EliminationView *view, const Removal *removal, size_t rows) {
    const Explanation *explanation = view->explanation;
    const bool with_formulas = rows <= MOST_ROWS_WITH_FORMULAS || !is_terse(explanation);
    const size_t last = with_formulas ? 2 : 1;
    Rich texts[] = {SAY(explanation, HEAD_EDGE),
                    SAY(explanation, HEAD_FORMULA,
                        maths(explanation, union_sign(explanation->options->command.syntax))),
                    NULL};
    texts[last] = SAY(explanation, HEAD_NEW_LABEL);
    Table *table = list_table(explanation, texts, last + 1, rows);
    for (size_t i = 0; i < rows; i++) {
        const Rewrite *rewrite = &removal->rewrites.items[i];
        texts[0] = arc_text(view, rewrite->from, rewrite->to);
        texts[1] = rewrite_formula(view, rewrite, removal->loop);
        texts[last] = defined_label(view, rewrite->after);
        set_row(table, i + 1, texts);
        table_cell(table, i + 1, last)->role.emphasis = EMPHASIS_NEW;
    }
    return is_better_stacked(explanation, table) ? stacked(explanation, table) : table;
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
    add_result(explanation, frame, diagram, NULL);
    const size_t rows = limit_rows(explanation, frame, removal->rewrites.count);
    if (rows > 0) {
        add_table(explanation, frame, rewrite_table(view, removal, rows));
    }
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
        /* A ghost of the last state would stand in the way of the one edge that is left. */
        add_rewrites(view, frame, removal, !is_last);
    }
    value_set(explanation->arena, &frame->data, "eliminated",
              value_text(state_name(view->automaton, removal->state)));
    record_edges(view, frame);
}

static Rich name_of_expression(const EliminationView *view) {
    const Conversion *conversion = view->conversion;
    if (conversion->regex == REGEX_NOTHING || conversion->source == SOURCE_REVERSED) {
        return NULL;
    }
    const Edge *edge =
        edge_between(view->diagram, conversion->framed.start, conversion->framed.final);
    return view->names[view->labels[edge - view->diagram->edges.items]];
}

/* One arrow has been seen already, and would leave the slide empty. The automaton comes back in its
 * old places, so that the slide that stays up sets question and answer side by side. */
static Frame *add_closing(const EliminationView *beginning) {
    Explanation *explanation = beginning->explanation;
    const Conversion *conversion = beginning->conversion;
    Frame *frame = new_frame(explanation, SAY(explanation, EXPRESSION_TITLE));
    if (conversion->regex != REGEX_NOTHING) {
        add_sentence(
            explanation, frame,
            say(explanation,
                conversion->source == SOURCE_REVERSED ? SAY_DESCRIBES_MIRRORED : SAY_DESCRIBES,
                NULL));
    }
    add_result(explanation, frame, beginning->diagram, beginning->automaton);
    add_label_table(beginning, frame, beginning->diagram);
    return frame;
}

EliminationEnd add_elimination_steps(Explanation *explanation, const Conversion *conversion,
                                     const EliminationTrace *trace, PartNames *names) {
    EliminationView view = {.part_names = names,
                            .explanation = explanation,
                            .conversion = conversion,
                            .automaton = conversion->framed.automaton};
    set_first_labels(&view, trace);
    add_framing(&view);
    const EliminationView beginning = snapshot_of(&view);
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
    return (EliminationEnd){add_closing(&beginning), name_of_expression(&view)};
}
