/* accessible and trim: the search, wave by wave, and what it leaves behind. */
#include "explain/commands.h"

#include "explain/diagram.h"
#include "explain/result.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "transform/reach.h"

typedef struct {
    const Automaton *automaton;
    const Diagram *base;
    Search search;
    bool backwards;
} Waves;

static Diagram *wave_diagram(const Story *story, const Waves *waves, size_t first, size_t last) {
    Diagram *diagram = variant_of(story, waves->base);
    const uint32_t *wave = waves->search.wave;
    for (State q = 0; q < diagram->nodes.count; q++) {
        Node *node = &diagram->nodes.items[q];
        if (node->role.emphasis == EMPHASIS_NONE) {
            node->role.emphasis = wave[q] > last     ? EMPHASIS_FAINT
                                  : wave[q] >= first ? EMPHASIS_FOCUS
                                                     : EMPHASIS_NONE;
            node->note = wave[q] <= last ? number(story, wave[q]) : NULL;
        }
    }
    for (size_t i = 0; i < diagram->edges.count; i++) {
        Edge *edge = &diagram->edges.items[i];
        const uint32_t near = wave[waves->backwards ? edge->to : edge->from];
        const uint32_t far = wave[waves->backwards ? edge->from : edge->to];
        if (edge->role.emphasis == EMPHASIS_NONE) {
            edge->role.emphasis = near >= last                 ? EMPHASIS_FAINT
                                  : far > near && far >= first ? EMPHASIS_FOCUS
                                                               : EMPHASIS_NONE;
        }
    }
    return diagram;
}

static Rich wave_sentence(const Story *story, const Waves *waves, size_t wave,
                          const Numbers *states) {
    const Rich list = state_list(story, waves->automaton, states);
    const Rich count = number(story, states->count);
    if (waves->backwards) {
        return wave == 0 ? SAY(story, WAVE_ACCEPTING, list, count)
                         : SAY(story, WAVE_BACK, list, count, number(story, wave));
    }
    if (wave == 0) {
        return SAY(story, WAVE_START, list);
    }
    const Numbers word =
        word_leading_to(story->arena, waves->automaton, &waves->search, states->items[0]);
    return SAY(story, WAVE_FORTH, list, count, number(story, wave),
               word_text(story, waves->automaton, &word),
               state_text(story, waves->automaton, states->items[0]));
}

static void add_waves(Story *story, const Waves *waves, size_t searches) {
    const uint32_t count = state_count(waves->automaton);
    uint32_t *wave_of = arena_copy(story->arena, waves->search.wave, count, sizeof *wave_of);
    uint32_t depth = 0;
    for (State q = 0; q < count; q++) {
        wave_of[q] =
            waves->base->nodes.items[q].role.emphasis == EMPHASIS_REMOVED ? NONE : wave_of[q];
        depth = wave_of[q] != NONE && wave_of[q] >= depth ? wave_of[q] + 1 : depth;
    }
    const Groups by_wave = groups_by_key(story->arena, wave_of, count, depth);
    const Pace pace = pace_shared(depth, diagram_weight(waves->base), searches);
    for (uint32_t wave = 0; wave < depth; wave++) {
        if (is_shown(pace, wave)) {
            const Numbers states = members_of(&by_wave, wave);
            Frame *frame =
                new_step(story, pace, wave,
                         say(story, waves->backwards ? SAY_WAVE_BACK_TITLE : SAY_WAVE_TITLE,
                             (const Rich[]){number(story, wave)}));
            add_diagram(story, frame, wave_diagram(story, waves, group_start(pace, wave), wave));
            add_sentence(story, frame, wave_sentence(story, waves, wave, &states));
            value_set(story->arena, &frame->data, "found",
                      names_value(story, &waves->automaton->states, &states));
        }
    }
}

static Diagram *ghosted(const Story *story, const Diagram *base, const Numbers *states) {
    Diagram *diagram = variant_of(story, base);
    ghost_states(diagram, states);
    return diagram;
}

static void add_verdict(const Story *story, Frame *frame, const Automaton *automaton,
                        const Search *search, bool trims) {
    const Numbers lost = states_not_found(story->arena, automaton, search);
    Numbers dead = {0};
    for (size_t i = 0; i < story->report.removed.count; i++) {
        if (search->wave[story->report.removed.items[i]] != NONE) {
            PUSH(story->arena, dead, story->report.removed.items[i]);
        }
    }
    add_sentence(story, frame,
                 lost.count == 0 ? SAY(story, ALL_ACCESSIBLE)
                                 : SAY(story, INACCESSIBLE, state_list(story, automaton, &lost),
                                       number(story, lost.count)));
    if (dead.count > 0) {
        add_sentence(
            story, frame,
            SAY(story, DEAD, state_list(story, automaton, &dead), number(story, dead.count)));
    }
    if (trims && story->report.automaton->accepting_count == 0) {
        add_sentence(story, frame, SAY(story, ONLY_START_STAYS));
    } else if (trims && dead.count == 0) {
        add_sentence(story, frame, SAY(story, NONE_DEAD));
    }
}

static void tell_removal(Story *story, const Operand *input, bool trims) {
    const Automaton *automaton = input->automaton;
    const Derived result =
        give_result(story, (trims ? trim_automaton : accessible_part)(story->arena, automaton),
                    NULL, input, NULL);
    report_removed(story, input);
    if (show_plain(story, result.automaton, NULL)) {
        return;
    }
    const Diagram *base = diagram_of(story, automaton);
    const Search search = search_from_start(story->arena, automaton);
    const bool steps = story->view == NERODE_VIEW_STEPS;
    if (steps) {
        add_waves(story, &(Waves){automaton, base, search, false}, trims ? 2 : 1);
    }
    if (steps && trims) {
        const Numbers lost = states_not_found(story->arena, automaton, &search);
        add_waves(story,
                  &(Waves){automaton, ghosted(story, base, &lost),
                           search_from_acceptance(story->arena, automaton), true},
                  2);
    }
    const Rich title = steps ? SAY(story, RESULT_TITLE)
                             : say(story, trims ? SAY_TRIM_TITLE : SAY_ACCESSIBLE_TITLE,
                                   (const Rich[]){number(story, state_count(result.automaton)),
                                                  number(story, state_count(automaton))});
    Frame *frame = new_comparison(story, title, ghosted(story, base, &story->report.removed),
                                  automaton, diagram_like(story, &result, base), result.automaton);
    add_verdict(story, frame, automaton, &search, trims);
}

void tell_accessible(Story *story) {
    const Operand input = operand_as_given(story, 0);
    tell_removal(story, &input, false);
}

void tell_trim(Story *story) {
    const Automaton *given = story->inputs[0].automaton;
    const Operand input = is_transducer(given) && given->accepting_count == 0
                              ? acceptor_operand(story, 0)
                              : operand_as_given(story, 0);
    note_if_none_accepts(story, given);
    tell_removal(story, &input, true);
}
