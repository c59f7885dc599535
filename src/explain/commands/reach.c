/* accessible and trim: the search, wave by wave, and what it leaves behind. */
#include "explain/commands.h"

#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/result.h"
#include "explain/steps.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "transform/reach.h"

enum { LONGEST_EXAMPLE = 60 };

typedef struct {
    const Automaton *automaton;
    const Diagram *base;
    Search search;
    bool backwards;
} Waves;

/* The waves from `first` to `last` are the ones that this frame adds. */
static Emphasis wave_emphasis(uint32_t wave, size_t first, size_t last) {
    if (wave > last) {
        return EMPHASIS_FAINT;
    }
    return wave >= first ? EMPHASIS_FOCUS : EMPHASIS_NONE;
}

/* A bare number could be taken for a state's name. */
static Rich distance_tag(const Explanation *explanation, uint32_t distance) {
    return maths(explanation, text_format(explanation->arena, "d=%u", distance));
}

static Diagram *wave_diagram(const Explanation *explanation, const Waves *waves, size_t first,
                             size_t last) {
    Diagram *diagram = variant_of(explanation, waves->base);
    const uint32_t *wave = waves->search.wave;
    for (State q = 0; q < diagram->nodes.count; q++) {
        Node *node = &diagram->nodes.items[q];
        if (node->role.emphasis == EMPHASIS_NONE) {
            node->role.emphasis = wave_emphasis(wave[q], first, last);
            node->note = wave[q] <= last ? distance_tag(explanation, wave[q]) : NULL;
        }
    }
    for (size_t i = 0; i < diagram->edges.count; i++) {
        Edge *edge = &diagram->edges.items[i];
        const uint32_t near = wave[waves->backwards ? edge->to : edge->from];
        const uint32_t far = wave[waves->backwards ? edge->from : edge->to];
        if (edge->role.emphasis == EMPHASIS_NONE && near >= last) {
            edge->role.emphasis = EMPHASIS_FAINT;
        } else if (edge->role.emphasis == EMPHASIS_NONE && far > near && far >= first) {
            edge->role.emphasis = EMPHASIS_FOCUS;
        }
    }
    return diagram;
}

static Rich wave_sentence(const Explanation *explanation, const Waves *waves, size_t wave,
                          const Numbers *states) {
    const Rich list = state_list(explanation, waves->automaton, states);
    const Rich count = number(explanation, states->count);
    if (waves->backwards) {
        return wave == 0 ? SAY(explanation, WAVE_ACCEPTING, list, count)
                         : SAY(explanation, WAVE_BACK, list, count, number(explanation, wave));
    }
    if (wave == 0) {
        return SAY(explanation, WAVE_START, list, count);
    }
    const Rich reached = SAY(explanation, WAVE_FORTH, list, count, number(explanation, wave));
    /* A two-way automaton rereads its tape, so the symbols along a path are no word that leads
     * there. */
    if (waves->automaton->kind == NERODE_TWO_WAY || wave > LONGEST_EXAMPLE) {
        return reached;
    }
    const Numbers word =
        word_leading_to(explanation->arena, waves->automaton, &waves->search, states->items[0]);
    return text_format(explanation->arena, "%s %s", reached,
                       SAY(explanation, WAVE_WORD, word_text(explanation, waves->automaton, &word),
                           state_text(explanation, waves->automaton, states->items[0])));
}

static void add_waves(Explanation *explanation, const Waves *waves, size_t searches) {
    const uint32_t count = state_count(waves->automaton);
    uint32_t *wave_of = arena_copy(explanation->arena, waves->search.wave, count, sizeof *wave_of);
    uint32_t depth = 0;
    for (State q = 0; q < count; q++) {
        wave_of[q] =
            waves->base->nodes.items[q].role.emphasis == EMPHASIS_REMOVED ? NONE : wave_of[q];
        depth = wave_of[q] != NONE && wave_of[q] >= depth ? wave_of[q] + 1 : depth;
    }
    const Groups by_wave = groups_by_key(explanation->arena, wave_of, count, depth);
    const StepGroups grouping =
        group_shared_steps(explanation, depth, diagram_weight(waves->base), searches);
    for (uint32_t wave = 0; wave < depth; wave++) {
        if (is_shown(grouping, wave)) {
            const Numbers states = members_of(&by_wave, wave);
            Frame *frame =
                new_step(explanation, grouping, wave,
                         say(explanation, waves->backwards ? SAY_WAVE_BACK_TITLE : SAY_WAVE_TITLE,
                             (const Rich[]){number(explanation, wave)}));
            if (wants_panels(explanation)) {
                add_diagram(explanation, frame,
                            wave_diagram(explanation, waves, group_start(grouping, wave), wave));
            }
            add_sentence(explanation, frame, wave_sentence(explanation, waves, wave, &states));
            value_set(explanation->arena, &frame->data, "found",
                      names_value(explanation, &waves->automaton->states, &states));
        }
    }
}

static Diagram *with_removed(const Explanation *explanation, const Diagram *base,
                             const Numbers *states) {
    Diagram *diagram = variant_of(explanation, base);
    mark_removed(diagram, states);
    return diagram;
}

static void add_verdict(const Explanation *explanation, Frame *frame, const Automaton *automaton,
                        const Search *search, bool trims) {
    const Numbers lost = states_not_found(explanation->arena, automaton, search);
    Numbers dead = {0};
    for (size_t i = 0; i < explanation->report.removed.count; i++) {
        if (search->wave[explanation->report.removed.items[i]] != NONE) {
            PUSH(explanation->arena, dead, explanation->report.removed.items[i]);
        }
    }
    add_sentence(explanation, frame,
                 lost.count == 0
                     ? SAY(explanation, ALL_ACCESSIBLE)
                     : SAY(explanation, INACCESSIBLE, state_list(explanation, automaton, &lost),
                           number(explanation, lost.count)));
    if (dead.count > 0) {
        add_sentence(explanation, frame,
                     SAY(explanation, DEAD, state_list(explanation, automaton, &dead),
                         number(explanation, dead.count)));
    }
    if (trims && explanation->report.automaton->accepting_count == 0) {
        add_sentence(explanation, frame, SAY(explanation, ONLY_START_STAYS));
    } else if (trims && dead.count == 0) {
        add_sentence(explanation, frame, SAY(explanation, NONE_DEAD));
    }
}

static void explain_removal(Explanation *explanation, const Operand *input, bool trims) {
    const Automaton *automaton = input->automaton;
    const Derived kept = trims ? trim_automaton(explanation->arena, automaton)
                               : accessible_part(explanation->arena, automaton);
    const Derived result = give_result(explanation, kept, NULL, input, NULL);
    report_removed(explanation, input);
    if (show_plain(explanation, result.automaton, NULL)) {
        return;
    }
    const Diagram *base = diagram_of(explanation, automaton);
    const Search search = search_from_start(explanation->arena, automaton);
    const bool steps = explanation->view == NERODE_VIEW_STEPS;
    if (steps) {
        add_waves(explanation, &(Waves){automaton, base, search, false}, trims ? 2 : 1);
    }
    if (steps && trims) {
        const Numbers lost = states_not_found(explanation->arena, automaton, &search);
        add_waves(explanation,
                  &(Waves){automaton, with_removed(explanation, base, &lost),
                           search_from_acceptance(explanation->arena, automaton), true},
                  2);
    }
    const Phrase summary = trims ? SAY_TRIM_TITLE : SAY_ACCESSIBLE_TITLE;
    const Rich title = steps
                           ? SAY(explanation, RESULT_TITLE)
                           : say(explanation, summary,
                                 (const Rich[]){number(explanation, state_count(result.automaton)),
                                                number(explanation, state_count(automaton))});
    Frame *frame = new_comparison(
        explanation, title, with_removed(explanation, base, &explanation->report.removed),
        automaton, diagram_like(explanation, &result, base), result.automaton);
    add_verdict(explanation, frame, automaton, &search, trims);
}

void explain_accessible(Explanation *explanation) {
    const Operand input = operand_as_given(explanation, 0);
    explain_removal(explanation, &input, false);
}

void explain_trim(Explanation *explanation) {
    const Automaton *given = explanation->inputs[0].automaton;
    const Operand input = is_transducer(given) && given->accepting_count == 0
                              ? acceptor_operand(explanation, 0)
                              : operand_as_given(explanation, 0);
    note_if_none_accepts(explanation, given);
    explain_removal(explanation, &input, true);
}
