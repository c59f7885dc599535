/* to-moore: a state splits by the outputs that enter it. */
#include "explain/commands.h"

#include "explain/commands/transducer.h"
#include "explain/diagram.h"
#include "explain/result.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "transform/transducers.h"

enum { MOST_SPLITS_TOLD = 4 };

typedef struct {
    Story *story;
    const Automaton *mealy;
    Derived moore;
    Groups copies; /* of each state of the Mealy machine */
    Diagram *before, *after;
} Splitting;

static Rich split_sentence(const Splitting *s, State state) {
    const Story *story = s->story;
    const Automaton *moore = s->moore.automaton;
    const Numbers copies = members_of(&s->copies, state);
    const Rich name = state_text(story, s->mealy, state);
    if (copies.count == 0) {
        return SAY(story, INACCESSIBLE, name, "1");
    }
    Strings outputs = {0};
    for (size_t i = 0; i < copies.count; i++) {
        PUSH(story->arena, outputs,
             output_text(story, moore, moore->info.items[copies.items[i]].output));
    }
    return copies.count == 1 ? SAY(story, STAYS_ONE, name, outputs.items[0])
                             : SAY(story, SPLITS_INTO, name, listed(story, &outputs),
                                   state_list(story, moore, &copies));
}

static Rich start_sentence(const Splitting *s) {
    const Story *story = s->story;
    const Automaton *moore = s->moore.automaton;
    return say(story,
               story->options->command.initial_output ? SAY_START_OUTPUT_GIVEN
                                                      : SAY_START_OUTPUT_BORROWED,
               (const Rich[]){output_text(story, moore, moore->info.items[moore->start].output)});
}

static void add_panels(const Splitting *s, Frame *frame, size_t fresh, size_t done,
                       bool with_moves) {
    const Story *story = s->story;
    const Automaton *mealy = s->mealy;
    Diagram *before = variant_of(story, s->before);
    Diagram *after = variant_of(story, s->after);
    Table *tables[] = {transition_table(story, mealy, NULL),
                       transition_table(story, s->moore.automaton, NULL)};
    for (const Transition *move = mealy->sorted; move < mealy->sorted + mealy->transitions.count;
         move++) {
        if (move->to >= fresh && move->to < done && group_size(&s->copies, move->from) > 0) {
            edge_between(before, move->from, move->to)->role.emphasis = EMPHASIS_FOCUS;
            table_cell(tables[0], move->from + 1,
                       1 + (move->symbol == EPSILON ? mealy->symbols.count : move->symbol))
                ->role.emphasis = EMPHASIS_FOCUS;
        }
    }
    for (State q = 0; q < state_count(mealy); q++) {
        table_cell(tables[0], q + 1, 0)->role = before->nodes.items[q].role;
    }
    for (State q = 0; q < after->nodes.count; q++) {
        const State origin = *group_members(&s->moore.origin, q);
        after->nodes.items[q].role.emphasis = origin >= done    ? EMPHASIS_HIDDEN
                                              : origin >= fresh ? EMPHASIS_NEW
                                                                : EMPHASIS_NONE;
        table_cell(tables[1], q + 1, 0)->role = after->nodes.items[q].role;
        for (size_t column = 1; column + 1 < tables[1]->columns && !with_moves; column++) {
            table_cell(tables[1], q + 1, column)->text = "";
        }
    }
    keep_first_states(tables[1], s->copies.first[done]);
    if (!with_moves) {
        show_first_transitions(story, after, s->moore.automaton, 0);
    }
    add_diagram(story, frame, before);
    add_table(story, frame, tables[0]);
    add_sign(story, frame, "⟹");
    add_diagram(story, frame, after);
    add_table(story, frame, tables[1]);
}

static void add_steps(const Splitting *s) {
    Story *story = s->story;
    const uint32_t count = state_count(s->mealy);
    const Pace pace =
        pace_of(count, 2 * (diagram_weight(s->after) + s->moore.automaton->transitions.count));
    for (State q = 0; q < count; q++) {
        if (is_shown(pace, q)) {
            Frame *frame = new_step(story, pace, q,
                                    SAY(story, ENTERING_TITLE, state_text(story, s->mealy, q)));
            add_panels(s, frame, group_start(pace, q), (size_t)q + 1, false);
            add_sentence(story, frame, split_sentence(s, q));
            if (q == s->mealy->start) {
                add_sentence(story, frame, start_sentence(s));
            }
        }
    }
    Frame *frame = new_frame(story, SAY(story, COPY_MOVES_TITLE));
    add_panels(s, frame, count, count, true);
    add_sentence(story, frame, SAY(story, COPY_MOVES));
}

static void add_explanation(const Splitting *s) {
    Story *story = s->story;
    const Rich title = SAY(story, TO_MOORE_TITLE, number(story, state_count(s->mealy)),
                           number(story, s->after->nodes.count));
    Frame *frame = new_comparison(story, title, s->before, s->mealy, s->after, s->moore.automaton);
    size_t told = 0;
    for (State q = 0; q < state_count(s->mealy); q++) {
        if (group_size(&s->copies, q) != 1 && told++ < MOST_SPLITS_TOLD) {
            add_sentence(story, frame, split_sentence(s, q));
        }
    }
    if (told == 0 || told > MOST_SPLITS_TOLD) {
        add_sentence(story, frame, told == 0 ? SAY(story, NO_STATE_SPLITS) : SAY(story, LIKEWISE));
    }
    add_sentence(story, frame, start_sentence(s));
}

void tell_to_moore(Story *story) {
    if (!needs_conversion(story, NERODE_MOORE)) {
        return;
    }
    const Operand input = operand_as_given(story, 0);
    Splitting s = {.story = story,
                   .mealy = input.given,
                   .moore =
                       to_moore(story->arena, input.given, story->options->command.initial_output)};
    const uint32_t count = state_count(s.moore.automaton);
    s.copies = groups_by_key(story->arena, s.moore.origin.members, count, state_count(s.mealy));
    uint32_t *groups = NEW(story->arena, uint32_t, count);
    uint32_t colours = 0;
    for (State q = 0; q < count; q++) {
        const Numbers copies = members_of(&s.copies, s.moore.origin.members[q]);
        colours += copies.count > 1 && copies.items[0] == q;
        groups[q] = copies.count > 1 ? colours : 0;
    }
    s.moore = give_result(story, s.moore, groups, &input, NULL);
    report_removed(story, &input);
    if (show_plain(story, s.moore.automaton, groups)) {
        return;
    }
    s.before = diagram_of(story, s.mealy);
    s.after = diagram_like(story, &s.moore, s.before);
    for (State q = 0; q < count; q++) {
        mark_class(story, &s.after->nodes.items[q], groups[q], colours);
        mark_class(story, &s.before->nodes.items[s.moore.origin.members[q]], groups[q], colours);
    }
    ghost_states(s.before, &story->report.removed);
    (story->view == NERODE_VIEW_STEPS ? add_steps : add_explanation)(&s);
}
