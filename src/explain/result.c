#include "explain/result.h"

#include "explain/compose.h"
#include "explain/description.h"
#include "explain/diagram.h"
#include "explain/hinting.h"
#include "explain/words.h"
#include "transform/language.h"
#include "transform/reach.h"

static void set_origin(Explanation *explanation, const Groups *origin, const Operand *first,
                       const Operand *second) {
    Report *report = &explanation->report;
    if (second) {
        Strings names = {0};
        for (State q = 0; q < state_count(first->automaton) + state_count(second->automaton); q++) {
            const uint32_t offset =
                q < state_count(first->automaton) ? 0 : state_count(first->automaton);
            PUSH(explanation->arena, names,
                 state_name(offset == 0 ? first->automaton : second->automaton, q - offset));
        }
        report->origin_names = names.items;
        report->origin = *origin;
    } else {
        report->origin_names = first->one_way->states.keys;
        report->origin = first->automaton == first->one_way
                             ? *origin
                             : compose_origins(explanation->arena, &first->origin, origin);
    }
}

static const Automaton *with_names_of(Arena *arena, const Automaton *automaton,
                                      const Derived *renaming) {
    const State *image = images_of(arena, &renaming->origin, state_count(automaton));
    Automaton *shown = arena_copy(arena, automaton, 1, sizeof *automaton);
    shown->states = (Names){.arena = arena};
    for (State q = 0; q < state_count(automaton); q++) {
        names_add(&shown->states, state_name(renaming->automaton, image[q]));
    }
    return shown;
}

/* Only what was made of files in which no state accepts may accept nothing by oversight. */
static const Automaton *with_emptiness_noted(const Explanation *explanation,
                                             const Automaton *result) {
    Arena *arena = explanation->arena;
    bool follows_meant = explanation->input_count == 0;
    bool had_accepting = false;
    for (size_t i = 0; i < explanation->input_count; i++) {
        const Automaton *input = explanation->inputs[i].automaton;
        follows_meant |= input->meant_empty;
        had_accepting |= input->accepting_count > 0;
    }
    Automaton *noted = arena_copy(arena, result, 1, sizeof *result);
    noted->meant_empty = (follows_meant || (had_accepting && result->accepting_count == 0)) &&
                         extreme_of(arena, result) == ACCEPTS_NOTHING;
    return noted;
}

Derived give_result(Explanation *explanation, Derived result, const uint32_t *groups,
                    const Operand *first, const Operand *second) {
    Arena *arena = explanation->arena;
    result.automaton = with_emptiness_noted(explanation, result.automaton);
    Derived reported = result;
    if (explanation->options->command.rename) {
        const Derived renaming = renamed(arena, result.automaton, "q");
        reported = renaming;
        if (result.origin.first) {
            reported.origin = compose_origins(arena, &result.origin, &renaming.origin);
        }
        uint32_t *reordered = groups ? NEW(arena, uint32_t, renaming.origin.count) : NULL;
        for (State q = 0; groups && q < renaming.origin.count; q++) {
            reordered[q] = groups[*group_members(&renaming.origin, q)];
        }
        groups = reordered;
        explanation->report.shown_as = renaming.origin.members;
        result.automaton = with_names_of(arena, result.automaton, &renaming);
    }
    result.automaton = hinted_result(explanation, result.automaton);
    explanation->report.automaton = explanation->options->command.rename
                                        ? hinted_result(explanation, reported.automaton)
                                        : result.automaton;
    explanation->report.groups = groups;
    if (first && reported.origin.first) {
        set_origin(explanation, &reported.origin, first, second);
    }
    return result;
}

void report_removed(Explanation *explanation, const Operand *operand) {
    State *image =
        images_of(explanation->arena, &explanation->report.origin, state_count(operand->one_way));
    explanation->report.has_removed = true;
    for (State q = 0; q < state_count(operand->one_way); q++) {
        if (image[q] == NONE) {
            PUSH(explanation->arena, explanation->report.removed, q);
        }
    }
    arena_release(image);
}

void add_plain_frame(Explanation *explanation, const Diagram *diagram, const Automaton *result) {
    Frame *frame = new_frame(explanation, NULL);
    frame->summary = description_of(explanation, result);
    add_result(explanation, frame, diagram, result);
}

bool show_plain(Explanation *explanation, const Automaton *result, const uint32_t *groups) {
    if (wants_view(explanation, NERODE_VIEW_RESULT)) {
        Diagram *diagram = diagram_of(explanation, result);
        for (State q = 0; groups && q < state_count(result); q++) {
            diagram->nodes.items[q].role.group = groups[q];
        }
        add_plain_frame(explanation, diagram, result);
    }
    return !explanation->wants_frames || explanation->view == NERODE_VIEW_RESULT;
}
