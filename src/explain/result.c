#include "explain/result.h"

#include "explain/diagram.h"
#include "explain/words.h"
#include "transform/alphabet.h"
#include "transform/determinize.h"
#include "transform/one_way.h"
#include "transform/reach.h"

Operand operand_as_given(const Story *story, size_t index) {
    const Automaton *given = story->inputs[index].automaton;
    return (Operand){.given = given, .one_way = given, .automaton = given};
}

Operand one_way_operand(const Story *story, size_t index) {
    Operand operand = operand_as_given(story, index);
    if (operand.given->kind == NERODE_TWO_WAY) {
        note_at(story->arena, place_of(operand.given),
                "the two-way automaton is made one-way first");
        operand.automaton = operand.one_way =
            one_way(story->arena, operand.given, story->options->command.max_states).automaton;
    }
    return operand;
}

Operand acceptor_operand(const Story *story, size_t index) {
    const Automaton *given = story->inputs[index].automaton;
    if (is_transducer(given)) {
        fail_at(story->arena, NERODE_ERROR_OPERATION, place_of(given),
                "`%s` needs an automaton that accepts words, and this is a %s machine, which "
                "translates them; if it was misread, use --kind nfa",
                story->command, given->kind == NERODE_MEALY ? "Mealy" : "Moore");
    }
    return one_way_operand(story, index);
}

void both_acceptors(const Story *story, Operand operands[2]) {
    operands[0] = acceptor_operand(story, 0);
    operands[1] = acceptor_operand(story, 1);
    const Names alphabet =
        joint_alphabet(story->arena, operands[0].automaton, operands[1].automaton, false);
    for (size_t side = 0; side < 2; side++) {
        Operand *operand = &operands[side];
        const Automaton *wider = over_alphabet(story->arena, operand->automaton, &alphabet);
        operand->given = operand->given == operand->one_way ? wider : operand->given;
        operand->automaton = operand->one_way = wider;
    }
}

Operand determinized(const Story *story, Operand operand) {
    const Automaton *automaton = operand.automaton;
    if (automaton->deterministic) {
        return operand;
    }
    if (is_transducer(automaton)) {
        fail_at(story->arena, NERODE_ERROR_OPERATION, place_of(automaton),
                "`%s` needs a deterministic %s machine, but %s; remove the choice", story->command,
                automaton->kind == NERODE_MEALY ? "Mealy" : "Moore",
                nondeterminism_cause(story->arena, automaton));
    }
    if (operand.one_way == operand.given) {
        note_at(story->arena, place_of(automaton), "the automaton is determinized first, since %s",
                nondeterminism_cause(story->arena, automaton));
    }
    const Derived subsets =
        determinize(story->arena, automaton, story->options->command.max_states);
    operand.automaton = subsets.automaton;
    operand.origin = subsets.origin;
    return operand;
}

void mention_preparation(const Story *story, Frame *frame, const Operand *operand) {
    if (operand->one_way != operand->given) {
        add_sentence(story, frame, SAY(story, MADE_ONE_WAY));
    }
    if (operand->automaton != operand->one_way) {
        add_sentence(story, frame, SAY(story, DETERMINIZED_FIRST));
    }
}

void note_if_none_accepts(const Story *story, const Automaton *automaton) {
    if (automaton->accepting_count == 0 && !is_transducer(automaton)) {
        note_at(story->arena, place_of(automaton),
                "no state accepts, so the language is empty; mark one with a double circle, or use "
                "--accept");
    }
}

void warn_of_guard(const Story *story, const Automaton *automaton) {
    if (automaton && automaton->guard) {
        warn_at(
            story->arena, place_of(automaton),
            "%s looks like a guard or a catch-all, but `%s` takes it as one symbol apart from all "
            "others; list the symbols it stands for, or put it in single quotes",
            quoted(story->arena, automaton->guard), story->command);
    }
}

static void set_origin(Story *story, const Groups *origin, const Operand *first,
                       const Operand *second) {
    Report *report = &story->report;
    if (second) {
        Strings names = {0};
        for (State q = 0; q < state_count(first->automaton) + state_count(second->automaton); q++) {
            const uint32_t offset =
                q < state_count(first->automaton) ? 0 : state_count(first->automaton);
            PUSH(story->arena, names,
                 state_name(offset == 0 ? first->automaton : second->automaton, q - offset));
        }
        report->origin_names = names.items;
        report->origin = *origin;
    } else {
        report->origin_names = first->one_way->states.keys;
        report->origin = first->automaton == first->one_way
                             ? *origin
                             : compose_origins(story->arena, &first->origin, origin);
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

Derived give_result(Story *story, Derived result, const uint32_t *groups, const Operand *first,
                    const Operand *second) {
    Arena *arena = story->arena;
    Derived reported = result;
    if (story->options->command.rename) {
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
        story->report.shown_as = renaming.origin.members;
        result.automaton = with_names_of(arena, result.automaton, &renaming);
    }
    story->report.automaton = reported.automaton;
    story->report.groups = groups;
    if (first && reported.origin.first) {
        set_origin(story, &reported.origin, first, second);
    }
    return result;
}

void report_removed(Story *story, const Operand *operand) {
    State *image = images_of(story->arena, &story->report.origin, state_count(operand->one_way));
    story->report.has_removed = true;
    for (State q = 0; q < state_count(operand->one_way); q++) {
        if (image[q] == NONE) {
            PUSH(story->arena, story->report.removed, q);
        }
    }
    arena_release(image);
}

void add_plain_frame(Story *story, const Diagram *diagram, const Automaton *result) {
    Frame *frame = new_frame(story, NULL);
    frame->summary = description_of(story, result);
    add_automaton(story, frame, diagram, result);
}

bool show_plain(Story *story, const Automaton *result, const uint32_t *groups) {
    if (wants_view(story, NERODE_VIEW_RESULT)) {
        Diagram *diagram = diagram_of(story, result);
        for (State q = 0; groups && q < state_count(result); q++) {
            diagram->nodes.items[q].role.group = groups[q];
        }
        add_plain_frame(story, diagram, result);
    }
    return !story->wants_frames || story->view == NERODE_VIEW_RESULT;
}

Frame *new_comparison(Story *story, Rich title, const Diagram *before, const Automaton *input,
                      const Diagram *after, const Automaton *result) {
    Frame *frame = new_frame(story, title);
    add_automaton(story, frame, before, input);
    add_sign(story, frame, "⟹");
    add_automaton(story, frame, after, result);
    return frame;
}
