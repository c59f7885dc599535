#include "explain/commands/word_run.h"

#include "explain/diagram.h"
#include "explain/words.h"
#include "transform/run_paths.h"

/* In states. Of a longer path, a caption gives both ends. */
enum { LONGEST_PATH_NAMED = 12 };

WordRun start_word_run(const Explanation *explanation, const Automaton *automaton, Strings letters,
                       bool traced) {
    WordRun word_run = {.automaton = automaton, .letters = letters};
    for (size_t i = 0; i < letters.count; i++) {
        PUSH(explanation->arena, word_run.word, names_find(&automaton->symbols, letters.items[i]));
    }
    word_run.run = run_word(explanation->arena, automaton, &word_run.word, traced);
    if (word_run.run.end == RUN_AMBIGUOUS) {
        fail_at(explanation->arena, NERODE_ERROR_OPERATION, location_of(automaton),
                "this word has more than one output, since the machine has a choice in state %s%s; "
                "remove the choice",
                quoted(explanation->arena, state_name(automaton, word_run.run.last.items[0])),
                word_run.run.read < letters.count
                    ? text_format(explanation->arena, " on %s",
                                  quoted(explanation->arena, letters.items[word_run.run.read]))
                    : "");
    }
    return word_run;
}

Rich letters_text(const Explanation *explanation, const WordRun *word_run, size_t count) {
    return spelled_text(explanation, word_run->automaton, &word_run->automaton->symbols,
                        &(Strings){.items = word_run->letters.items, .count = count});
}

/* Why the run broke off, as a clause and as a sentence; both NULL if it did not. */
typedef struct {
    Rich clause, sentence;
} Cause;

static Cause worded(const Explanation *explanation, Phrase clause, Phrase sentence,
                    const Rich *arguments) {
    return (Cause){say(explanation, clause, arguments), say(explanation, sentence, arguments)};
}

size_t first_unknown_letter(const WordRun *word_run) {
    size_t at = 0;
    while (at < word_run->word.count && word_run->word.items[at] != NONE) {
        at++;
    }
    return at;
}

static Cause cause_of(const Explanation *explanation, const WordRun *word_run) {
    const Run *run = &word_run->run;
    const size_t unknown = first_unknown_letter(word_run);
    if (unknown < word_run->word.count) {
        const Rich letter = literal_text(explanation, word_run->letters.items[unknown]);
        return worded(explanation, SAY_NOT_IN_ALPHABET, SAY_BREAKS_AT_UNKNOWN, &letter);
    }
    switch (run->end) {
    case RUN_STUCK:
        return worded(
            explanation, SAY_STUCK, SAY_BREAKS_STUCK,
            (const Rich[]){state_or_set(explanation, word_run->automaton, &run->last),
                           literal_text(explanation, word_run->letters.items[run->read])});
    case RUN_LOOPS:
        return worded(explanation, SAY_LOOPS, SAY_BREAKS_LOOPING, NULL);
    case RUN_FELL_OFF:
        return worded(explanation, SAY_FELL_OFF, SAY_BREAKS_FALLING, NULL);
    default:
        return (Cause){0};
    }
}

static Rich verdict_with(const Explanation *explanation, const WordRun *word_run, Rich output) {
    const Automaton *automaton = word_run->automaton;
    Rich verdict = say(explanation, word_run->run.accepted ? SAY_ACCEPTED : SAY_REJECTED, NULL);
    if (is_transducer(automaton)) {
        verdict = automaton->accepting_count > 0
                      ? text_format(explanation->arena, "%s, %s", output, verdict)
                      : output;
    }
    const Rich cause = cause_of(explanation, word_run).clause;
    return cause ? text_format(explanation->arena, "%s (%s)", verdict, cause) : verdict;
}

static Rich whole_output(const Explanation *explanation, const WordRun *word_run) {
    return output_word_text(explanation, word_run->automaton, &word_run->run.output);
}

Rich verdict_text(const Explanation *explanation, const WordRun *word_run) {
    return verdict_with(explanation, word_run, whole_output(explanation, word_run));
}

Rich verdict_in_prose(const Explanation *explanation, const WordRun *word_run) {
    return verdict_with(explanation, word_run,
                        SAY(explanation, QUOTED, whole_output(explanation, word_run)));
}

/* For a run that has read the whole word. */
static Rich acceptance_sentence(const Explanation *explanation, const WordRun *word_run,
                                Rich word) {
    const Automaton *automaton = word_run->automaton;
    const Numbers *last = &word_run->run.last;
    for (size_t i = 0; i < last->count; i++) {
        if (is_accepting(automaton, last->items[i])) {
            return SAY(explanation, ENDS_ACCEPTING,
                       state_text(explanation, automaton, last->items[i]), word,
                       number(explanation, last->count));
        }
    }
    return say(explanation, last->count == 1 ? SAY_ENDS_REJECTING : SAY_ALL_END_REJECTING,
               (const Rich[]){state_list(explanation, automaton, last), word});
}

Rich ending_text(const Explanation *explanation, const WordRun *word_run) {
    const Automaton *automaton = word_run->automaton;
    const bool judges = !is_transducer(automaton) || automaton->accepting_count > 0;
    const Rich word = letters_text(explanation, word_run, word_run->letters.count);
    const Rich cause = cause_of(explanation, word_run).sentence;
    Strings sentences = {0};
    if (cause) {
        PUSH(explanation->arena, sentences, cause);
    }
    if (judges) {
        PUSH(explanation->arena, sentences,
             cause ? SAY(explanation, SO_REJECTED, word)
                   : acceptance_sentence(explanation, word_run, word));
    } else if (!cause) {
        PUSH(explanation->arena, sentences,
             SAY(explanation, ENDS_IN, state_list(explanation, automaton, &word_run->run.last)));
    }
    if (is_transducer(automaton)) {
        const Rich output = whole_output(explanation, word_run);
        PUSH(explanation->arena, sentences,
             cause ? SAY(explanation, OUTPUT_STOPS, output)
                   : SAY(explanation, OUTPUT_IS, word, output));
    }
    return joined(explanation, &sentences, " ");
}

bool has_accepting_path(const WordRun *word_run) {
    return word_run->run.accepted && is_acceptor(word_run->automaton) &&
           !word_run->automaton->deterministic;
}

Numbers deciding_path(const Explanation *explanation, const WordRun *word_run) {
    const Run *run = &word_run->run;
    const bool *on_path = deciding_configurations(explanation->arena, word_run->automaton, run);
    Numbers path = {0};
    for (uint32_t i = 0; i < run->configurations.count; i++) {
        if (on_path[i]) {
            PUSH(explanation->arena, path, i);
        }
    }
    return path;
}

Rich path_sentence(const Explanation *explanation, const WordRun *word_run, Rich word) {
    const Configuration *all = word_run->run.configurations.items;
    const Numbers path = deciding_path(explanation, word_run);
    const size_t each_end = LONGEST_PATH_NAMED / 2;
    Strings names = {0};
    for (size_t i = 0; i < path.count; i++) {
        if (i < each_end || i + each_end >= path.count) {
            PUSH(explanation->arena, names,
                 state_text(explanation, word_run->automaton, all[path.items[i]].state));
        } else if (i == each_end) {
            PUSH(explanation->arena, names, "…");
        }
    }
    const Rich arrow = text_format(explanation->arena, " %s ", maths(explanation, "→"));
    return SAY(explanation, ACCEPTING_PATH, joined(explanation, &names, arrow), word);
}

MoveList moves_into(const Explanation *explanation, const WordRun *word_run,
                    const Numbers *configurations) {
    const Configuration *all = word_run->run.configurations.items;
    MoveList moves = {0};
    for (size_t i = 0; i < configurations->count; i++) {
        const Configuration at = all[configurations->items[i]];
        if (at.parent != NONE) {
            PUSH(explanation->arena, moves,
                 (Transition){.from = all[at.parent].state, .symbol = at.symbol, .to = at.state});
        }
    }
    return moves;
}

void highlight_configurations(const Explanation *explanation, Diagram *diagram,
                              const WordRun *word_run, const Numbers *configurations) {
    for (size_t i = 0; i < configurations->count; i++) {
        const State state = word_run->run.configurations.items[configurations->items[i]].state;
        diagram->nodes.items[state].role.emphasis = EMPHASIS_FOCUS;
    }
    const MoveList moves = moves_into(explanation, word_run, configurations);
    focus_moves(explanation, diagram, &moves);
}

void highlight_path(const Explanation *explanation, Diagram *diagram, const WordRun *word_run) {
    const Numbers path = deciding_path(explanation, word_run);
    highlight_configurations(explanation, diagram, word_run, &path);
}
