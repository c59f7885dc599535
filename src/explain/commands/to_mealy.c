/* to-mealy: each output moves from its state to the arrows that enter it. */
#include "explain/commands.h"

#include "explain/commands/transducer.h"
#include "explain/diagram.h"
#include "explain/result.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "transform/transducers.h"

typedef struct {
    Story *story;
    const Automaton *moore, *mealy;
    const Diagram *before, *after;
} Conversion;

static uint32_t colour_of(const Automaton *moore, State state) {
    return moore->info.items[state].output + 1;
}

/* The outputs of the states before `done` have moved; those from `fresh` on just did. */
static void add_panels(const Conversion *c, Frame *frame, size_t fresh, size_t done) {
    const Story *story = c->story;
    Diagram *before = variant_of(story, c->before);
    Diagram *after = variant_of(story, c->after);
    Table *tables[] = {transition_table(story, c->moore, NULL),
                       transition_table(story, c->mealy, NULL)};
    for (State q = 0; q < state_count(c->moore); q++) {
        before->nodes.items[q].role.emphasis =
            q >= fresh && q < done ? EMPHASIS_FOCUS : EMPHASIS_NONE;
        table_cell(tables[0], q + 1, tables[0]->columns - 1)->role = before->nodes.items[q].role;
    }
    for (size_t i = 0; i < after->edges.count; i++) {
        Edge *edge = &after->edges.items[i];
        if (edge->to >= done) {
            *edge = (Edge){
                edge->from, edge->to, before->edges.items[i].label, {.emphasis = EMPHASIS_FAINT}};
        }
    }
    for (const Transition *move = c->moore->sorted;
         move < c->moore->sorted + c->moore->transitions.count; move++) {
        const size_t column =
            1 + (move->symbol == EPSILON ? c->moore->symbols.count : move->symbol);
        Cell *cell = table_cell(tables[1], move->from + 1, column);
        if (move->to >= done) {
            *cell = (Cell){table_cell(tables[0], move->from + 1, column)->text,
                           {.emphasis = EMPHASIS_FAINT}};
        } else {
            cell->role = before->nodes.items[move->to].role;
        }
    }
    add_diagram(story, frame, before);
    add_table(story, frame, tables[0]);
    add_sign(story, frame, "⟹");
    add_diagram(story, frame, after);
    add_table(story, frame, tables[1]);
}

static Rich moved_sentence(const Conversion *c, State state) {
    const Story *story = c->story;
    size_t entering = 0;
    for (size_t i = 0; i < c->moore->transitions.count; i++) {
        entering += c->moore->sorted[i].to == state;
    }
    return say(story, entering > 0 ? SAY_OUTPUT_MOVES : SAY_OUTPUT_LOST,
               (const Rich[]){state_text(story, c->moore, state),
                              output_text(story, c->moore, c->moore->info.items[state].output),
                              number(story, entering)});
}

static void add_steps(const Conversion *c) {
    Story *story = c->story;
    const Pace pace = pace_of(state_count(c->moore),
                              2 * (diagram_weight(c->before) + c->moore->transitions.count));
    for (State q = 0; q < state_count(c->moore); q++) {
        if (is_shown(pace, q)) {
            Frame *frame = new_step(story, pace, q,
                                    SAY(story, OUTPUT_OF_TITLE, state_text(story, c->moore, q)));
            add_panels(c, frame, group_start(pace, q), (size_t)q + 1);
            add_sentence(story, frame, moved_sentence(c, q));
        }
    }
}

void tell_to_mealy(Story *story) {
    if (!needs_conversion(story, NERODE_MEALY)) {
        return;
    }
    const Operand input = operand_as_given(story, 0);
    const Automaton *moore = input.given;
    const uint32_t first_output = moore->info.items[moore->start].output;
    note_at(story->arena, place_of(moore),
            "the first output, %s from the start state, is gone, since a Mealy machine only writes "
            "when it moves",
            quoted(story->arena, output_name(moore, first_output)));
    const Derived result = give_result(story, to_mealy(story->arena, moore), NULL, &input, NULL);
    if (show_plain(story, result.automaton, NULL)) {
        return;
    }
    Diagram *before = diagram_of(story, moore);
    Diagram *after = diagram_like(story, &result, before);
    for (State q = 0; q < state_count(moore); q++) {
        before->nodes.items[q].role.group = colour_of(moore, q);
    }
    for (size_t i = 0; i < after->edges.count; i++) {
        after->edges.items[i].role.group = colour_of(moore, after->edges.items[i].to);
    }
    const Conversion c = {story, moore, result.automaton, before, after};
    Frame *frame = NULL;
    if (story->view == NERODE_VIEW_STEPS) {
        add_steps(&c);
        frame = new_frame(story, SAY(story, RESULT_TITLE));
        add_panels(&c, frame, state_count(moore), state_count(moore));
    } else {
        frame = new_comparison(story, SAY(story, TO_MEALY_TITLE), before, moore, after,
                               result.automaton);
        add_sentence(
            story, frame,
            moved_sentence(&c, moore->transitions.count > 0 ? moore->sorted[0].to : moore->start));
        add_sentence(story, frame, SAY(story, LIKEWISE));
    }
    add_sentence(story, frame,
                 SAY(story, FIRST_OUTPUT_GONE, output_text(story, moore, first_output),
                     state_text(story, moore, moore->start)));
}
