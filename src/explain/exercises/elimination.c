/* regex: a row for each label that state elimination rewrites. */
#include "explain/commands/elimination_stages.h"
#include "explain/commands/framing.h"
#include "explain/commands/regex_answer.h"
#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/exercises/arden.h"
#include "explain/exercises/sheet.h"
#include "explain/exercises/tasks.h"
#include "explain/tables.h"
#include "explain/words.h"

static Table *rewrite_table(const Explanation *explanation, size_t rows) {
    Columns columns = {0};
    add_column(explanation, &columns, SAY(explanation, HEAD_ELIMINATED), ROOM_FOR_SYMBOL);
    add_column(explanation, &columns, SAY(explanation, HEAD_EDGE),
               ROOM_FOR_SYMBOL + ROOM_FOR_SYMBOL);
    add_column(explanation, &columns, rule_formula(explanation), ROOM_FOR_LINE);
    add_column(explanation, &columns, SAY(explanation, HEAD_NEW_LABEL), ROOM_FOR_LINE);
    Table *table = ruled_table(explanation, &columns, rows);
    table->flush_left = true;
    return table;
}

/* With k states left, the one that goes has at most k edges in and k out. */
static size_t most_rewrites(size_t states) {
    return states * (states + 1) * (2 * states + 1) / 6;
}

void pose_regex(Explanation *explanation) {
    if (explanation->options->command.algorithm == ALGORITHM_ARDEN) {
        pose_arden(explanation);
        return;
    }
    const Operand input = acceptor_operand(explanation, 0);
    const Automaton *automaton = input.automaton;
    Frame *frame = new_task_on(explanation, &input, SAY(explanation, REGEX_TASK),
                               SAY(explanation, HOW_ELIMINATION));
    const Numbers order = requested_order(explanation, automaton);
    if (order.count > 0) {
        add_sentence(explanation, frame,
                     SAY(explanation, ELIMINATE_FIRST,
                         state_sequence(explanation, automaton, &order),
                         number(explanation, order.count)));
    }
    const size_t count = state_count(automaton);
    add_open_table(explanation, frame,
                   rewrite_table(explanation, rows_to_rule(most_rewrites(count), count)));
    add_answer_box(explanation, frame, SAY(explanation, HEAD_EXPRESSION),
                   ROOM_FOR_LINE + ROOM_FOR_LIST);
}

/* A state that no path goes through has a row too. */
static size_t rows_of(const Removal *removal) {
    return removal->rewrites.count > 0 ? removal->rewrites.count : 1;
}

static void set_removal(const EliminationView *view, Table *table, size_t top,
                        const Removal *removal) {
    const Rich state = state_text(view->explanation, view->automaton, removal->state);
    set_row(table, top, (const Rich[]){state, "–", "–", "–"});
    for (size_t i = 0; i < removal->rewrites.count; i++) {
        const Rewrite *rewrite = &removal->rewrites.items[i];
        set_row(table, top + i,
                (const Rich[]){i == 0 ? state : NULL, arc_text(view, rewrite->from, rewrite->to),
                               rewrite_formula(view, rewrite, removal->loop),
                               defined_label(view, rewrite->after)});
    }
}

/* The diagram spells out its labels, so the names that the table has for them are defined here. */
static void define_first_labels(const EliminationView *view, Frame *frame,
                                const EliminationTrace *trace) {
    Names definitions = {.arena = view->explanation->arena};
    for (size_t i = 0; i < trace->first_edges.count; i++) {
        const Regex label = trace->first_edges.items[i].label;
        if (view->names[label]) {
            names_add(&definitions, defined_label(view, label));
        }
    }
    for (uint32_t i = 0; i < definitions.count; i++) {
        add_paragraph(view->explanation, frame, names_at(&definitions, i));
    }
}

void add_elimination_working(Explanation *explanation, Frame *frame, const Conversion *conversion,
                             const EliminationTrace *trace, PartNames *names) {
    const Automaton *framed = conversion->framed.automaton;
    EliminationView view = {.explanation = explanation,
                            .conversion = conversion,
                            .automaton = framed,
                            .part_names = names};
    add_sentence(explanation, frame,
                 framing_text(explanation, conversion->eliminated, &conversion->framed));
    set_first_labels(&view, trace);
    define_first_labels(&view, frame, trace);
    Stages stages =
        begin_stages(&view, frame, trace, diagram_of(explanation, conversion->eliminated));

    size_t rows = 0;
    for (size_t i = 0; i < trace->removals.count; i++) {
        rows += rows_of(&trace->removals.items[i]);
    }
    Table *table = rewrite_table(explanation, rows);
    for (size_t i = 0, top = 1; i < trace->removals.count; i++) {
        apply_removal(&view, &trace->removals.items[i]);
        set_removal(&view, table, top, &trace->removals.items[i]);
        add_stage_after(&stages, i);
        top += rows_of(&trace->removals.items[i]);
    }
    end_stages(&stages, false);
    if (rows > 0) {
        add_table(explanation, frame, table);
        frame->panels.items[frame->panels.count - 1].heading = SAY(explanation, STAGE_REWRITES);
    }
}
