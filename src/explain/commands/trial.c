#include "explain/commands/trial.h"

#include "explain/diagram.h"
#include "explain/words.h"

Trial try_word(const Story *story, const Automaton *automaton, Strings letters, bool traced) {
    Trial trial = {.automaton = automaton, .letters = letters};
    for (size_t i = 0; i < letters.count; i++) {
        PUSH(story->arena, trial.word, names_find(&automaton->symbols, letters.items[i]));
    }
    trial.run = run_word(story->arena, automaton, &trial.word, traced);
    if (trial.run.end == RUN_AMBIGUOUS) {
        fail_at(story->arena, NERODE_ERROR_OPERATION, place_of(automaton),
                "this word has more than one output, since the machine has a choice in state %s%s; "
                "remove the choice",
                quoted(story->arena, state_name(automaton, trial.run.last.items[0])),
                trial.run.read < letters.count
                    ? text_format(story->arena, " on %s",
                                  quoted(story->arena, letters.items[trial.run.read]))
                    : "");
    }
    return trial;
}

Rich letters_text(const Story *story, const Trial *trial, size_t count) {
    return spelled_text(story, trial->automaton, &trial->automaton->symbols,
                        &(Strings){.items = trial->letters.items, .count = count});
}

static Rich cause_text(const Story *story, const Trial *trial) {
    const Run *run = &trial->run;
    for (size_t i = 0; i < trial->word.count; i++) {
        if (trial->word.items[i] == NONE) {
            return SAY(story, NOT_IN_ALPHABET, literal_text(story, trial->letters.items[i]));
        }
    }
    if (run->end == RUN_STUCK) {
        return SAY(
            story, STUCK,
            (run->last.count == 1 ? state_list : state_set)(story, trial->automaton, &run->last),
            literal_text(story, trial->letters.items[run->read]));
    }
    return run->end == RUN_LOOPS      ? SAY(story, LOOPS)
           : run->end == RUN_FELL_OFF ? SAY(story, FELL_OFF)
                                      : NULL;
}

Rich verdict_text(const Story *story, const Trial *trial) {
    const Automaton *automaton = trial->automaton;
    Rich verdict = trial->run.accepted ? SAY(story, ACCEPTED) : SAY(story, REJECTED);
    if (is_transducer(automaton)) {
        const Rich output = output_word_text(story, automaton, &trial->run.output);
        verdict = automaton->accepting_count > 0
                      ? text_format(story->arena, "%s, %s", output, verdict)
                      : output;
    }
    const Rich cause = cause_text(story, trial);
    return cause ? text_format(story->arena, "%s (%s)", verdict, cause) : verdict;
}

const bool *telling_path(const Story *story, const Trial *trial) {
    const Run *run = &trial->run;
    bool *on_path = NEW(story->arena, bool, run->configurations.count);
    uint32_t end = NONE;
    for (uint32_t i = 0;
         i < run->configurations.count && end == NONE && is_acceptor(trial->automaton); i++) {
        const Configuration at = run->configurations.items[i];
        end =
            at.position == (ptrdiff_t)trial->word.count && is_accepting(trial->automaton, at.state)
                ? i
                : NONE;
    }
    for (size_t i = 0; i < run->configurations.count && end == NONE; i++) {
        on_path[i] = true;
    }
    for (; end != NONE; end = run->configurations.items[end].parent) {
        on_path[end] = true;
    }
    return on_path;
}

void light_path(const Story *story, Diagram *diagram, const Trial *trial) {
    const bool *on_path = telling_path(story, trial);
    const Configuration *all = trial->run.configurations.items;
    for (size_t i = 0; i < trial->run.configurations.count; i++) {
        if (on_path[i]) {
            diagram->nodes.items[all[i].state].role.emphasis = EMPHASIS_FOCUS;
        }
        if (on_path[i] && all[i].parent != NONE) {
            edge_between(diagram, all[all[i].parent].state, all[i].state)->role.emphasis =
                EMPHASIS_FOCUS;
        }
    }
}
