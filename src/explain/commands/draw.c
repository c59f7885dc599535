/* draw and info: the automaton as it is. */
#include "explain/commands.h"

#include "explain/diagram.h"
#include "explain/result.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "transform/minimize/minimize.h"
#include "transform/reach.h"

static Frame *add_portrait(Story *story, const Automaton *automaton) {
    Frame *frame = new_frame(story, SAY(story, PORTRAIT_TITLE, kind_text(story, automaton),
                                        number(story, state_count(automaton))));
    add_diagram(story, frame, diagram_of(story, automaton));
    if (fits_in_table(automaton)) {
        add_table(story, frame, transition_table(story, automaton, NULL));
    }
    return frame;
}

void tell_draw(Story *story) {
    const Operand input = operand_as_given(story, 0);
    const Automaton *shown =
        give_result(story, (Derived){.automaton = input.given}, NULL, &input, NULL).automaton;
    if (!show_plain(story, shown, NULL)) {
        add_sentence(story, add_portrait(story, shown), description_of(story, shown));
    }
}

typedef struct {
    Story *story;
    Strings lines;
} Facts;

static void add_fact(Facts *facts, const char *key, Value value, Rich line) {
    value_set(facts->story->arena, &facts->story->report.data, key, value);
    if (line) {
        PUSH(facts->story->arena, facts->lines, line);
    }
}

static Rich yes_or_no(const Story *story, bool truth) {
    return truth ? SAY(story, YES) : SAY(story, NO);
}

static void add_sizes(Facts *facts, const Automaton *automaton) {
    Story *story = facts->story;
    PUSH(story->arena, facts->lines, description_of(story, automaton));
    add_fact(facts, "state_count", value_count(state_count(automaton)), NULL);
    add_fact(facts, "symbol_count", value_count(automaton->symbols.count), NULL);
    add_fact(facts, "transition_count", value_count(automaton->transitions.count),
             SAY(story, FACT_SIZES, number(story, state_count(automaton)),
                 number(story, automaton->symbols.count),
                 number(story, automaton->transitions.count)));
}

static void add_properties(Facts *facts, const Automaton *automaton) {
    Story *story = facts->story;
    const bool complete = is_complete(automaton);
    add_fact(facts, "deterministic", value_bool(automaton->deterministic),
             SAY(story, FACT_DETERMINISTIC, yes_or_no(story, automaton->deterministic)));
    add_fact(facts, "complete", value_bool(complete),
             SAY(story, FACT_COMPLETE, yes_or_no(story, complete)));
    const Search search = search_from_start(story->arena, automaton);
    const Numbers lost = states_not_found(story->arena, automaton, &search);
    add_fact(facts, "inaccessible", names_value(story, &automaton->states, &lost),
             lost.count > 0 ? SAY(story, FACT_INACCESSIBLE, state_list(story, automaton, &lost))
                            : NULL);
    if (!automaton->deterministic || automaton->kind == NERODE_TWO_WAY) {
        add_fact(facts, "minimal", value_text(NULL), SAY(story, FACT_MINIMAL_UNKNOWN));
        return;
    }
    const uint32_t fewest =
        state_count(minimize(story->arena, automaton, ALGORITHM_HOPCROFT, 0, NULL).automaton);
    const bool minimal = fewest == state_count(automaton);
    add_fact(facts, "minimal", value_bool(minimal),
             minimal ? SAY(story, FACT_MINIMAL)
                     : SAY(story, FACT_NOT_MINIMAL, number(story, fewest)));
}

_Static_assert(SAY_CLUE_SPACES - SAY_CLUE_DOT + 1 == CLUE_COUNT, "each clue has a phrase");

static Strings evidence_lines(const Story *story, const Automaton *automaton) {
    Strings lines = {0};
    for (size_t i = 0; i < automaton->understood.count; i++) {
        const Evidence *evidence = &automaton->understood.items[i];
        const Rich qualifier = phrase_text(story->options->draw.language,
                                           (Phrase)(SAY_CLUE_DOT + evidence->qualifier));
        PUSH(story->arena, lines,
             say(story, (Phrase)(SAY_CLUE_DOT + evidence->clue),
                 (const Rich[]){evidence->subject, evidence->source, qualifier}));
    }
    return lines;
}

void tell_info(Story *story) {
    const Automaton *automaton = story->inputs[0].automaton;
    Facts facts = {.story = story};
    story->report.automaton = automaton;
    add_sizes(&facts, automaton);
    add_properties(&facts, automaton);
    if (story->wants_frames) {
        add_sentence(story, add_portrait(story, automaton), joined(story, &facts.lines, "\n"));
    }
    const Strings understood = evidence_lines(story, automaton);
    add_fact(&facts, "understood", strings_value(story, &understood),
             understood.count > 0
                 ? text_format(story->arena, "\n%s\n  %s", SAY(story, FACT_UNDERSTOOD),
                               joined(story, &understood, "\n  "))
                 : NULL);
    story->report.answer = rich_plain(story->arena, joined(story, &facts.lines, "\n"));
}
