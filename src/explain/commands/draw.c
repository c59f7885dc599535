/* draw and info: the automaton as it is. */
#include "explain/commands.h"

#include "explain/commands/contents.h"
#include "explain/compose.h"
#include "explain/description.h"
#include "explain/diagram.h"
#include "explain/result.h"
#include "explain/tables.h"
#include "explain/verdicts.h"
#include "explain/words.h"
#include "transform/minimize/minimize.h"
#include "transform/reach.h"

static Frame *add_diagram_and_table(Explanation *explanation, const Automaton *automaton) {
    Frame *frame =
        new_frame(explanation, SAY(explanation, AUTOMATON_TITLE, kind_text(explanation, automaton),
                                   number(explanation, state_count(automaton))));
    add_diagram(explanation, frame, diagram_of(explanation, automaton));
    if (fits_in_table(automaton)) {
        add_table(explanation, frame, transition_table(explanation, automaton, NULL));
    }
    return frame;
}

void explain_draw(Explanation *explanation) {
    const Operand input = operand_as_given(explanation, 0);
    const Automaton *shown =
        give_result(explanation, (Derived){.automaton = input.given}, NULL, &input, NULL).automaton;
    if (!show_plain(explanation, shown, NULL)) {
        add_sentence(explanation, add_diagram_and_table(explanation, shown),
                     description_of(explanation, shown));
    }
}

typedef struct {
    Explanation *explanation;
    Strings lines;
} Facts;

static void add_fact(Facts *facts, const char *key, Value value, Rich line) {
    value_set(facts->explanation->arena, &facts->explanation->report.data, key, value);
    if (line) {
        PUSH(facts->explanation->arena, facts->lines, line);
    }
}

static Rich yes_or_no(const Explanation *explanation, bool truth) {
    return truth ? SAY(explanation, YES) : SAY(explanation, NO);
}

static void add_sizes(Facts *facts, const Automaton *automaton) {
    Explanation *explanation = facts->explanation;
    PUSH(explanation->arena, facts->lines, description_of(explanation, automaton));
    add_fact(facts, "state_count", value_count(state_count(automaton)), NULL);
    add_fact(facts, "symbol_count", value_count(automaton->symbols.count), NULL);
    add_fact(facts, "transition_count", value_count(automaton->transitions.count),
             SAY(explanation, FACT_SIZES, number(explanation, state_count(automaton)),
                 number(explanation, automaton->symbols.count),
                 number(explanation, automaton->transitions.count)));
}

static void add_properties(Facts *facts, const Automaton *automaton) {
    Explanation *explanation = facts->explanation;
    const bool complete = is_complete(automaton);
    add_fact(
        facts, "deterministic", value_bool(automaton->deterministic),
        SAY(explanation, FACT_DETERMINISTIC, yes_or_no(explanation, automaton->deterministic)));
    add_fact(facts, "complete", value_bool(complete),
             SAY(explanation, FACT_COMPLETE, yes_or_no(explanation, complete)));
    const Search search = search_from_start(explanation->arena, automaton);
    const Numbers lost = states_not_found(explanation->arena, automaton, &search);
    add_fact(facts, "inaccessible", names_value(explanation, &automaton->states, &lost),
             lost.count > 0
                 ? SAY(explanation, FACT_INACCESSIBLE, state_list(explanation, automaton, &lost))
                 : NULL);
}

/* Null where it does not apply: a transducer need not accept, and the moves of a two-way automaton
 * do not spell out its words. */
static void add_language(Facts *facts, const Automaton *automaton) {
    Explanation *explanation = facts->explanation;
    Arena *arena = explanation->arena;
    const Numbers dead = dead_states(arena, automaton);
    const Rich states = state_list(explanation, automaton, &dead);
    add_fact(facts, "dead", names_value(explanation, &automaton->states, &dead),
             dead.count == 0
                 ? NULL
                 : say(explanation,
                       automaton->accepting_count > 0 ? SAY_FACT_DEAD : SAY_FACT_NEVER_LEFT,
                       &states));
    if (automaton->kind == NERODE_TWO_WAY ||
        (is_transducer(automaton) && automaton->accepting_count == 0)) {
        add_fact(facts, "shortest", value_text(NULL), NULL);
        add_fact(facts, "finite", value_text(NULL), NULL);
        return;
    }
    const AcceptedWord shortest = shortest_accepted_word(arena, automaton);
    const bool finite = has_finite_language(arena, automaton);
    if (shortest.found) {
        add_fact(
            facts, "shortest", names_value(explanation, &automaton->symbols, &shortest.word),
            SAY(explanation, FACT_SHORTEST, word_text(explanation, automaton, &shortest.word)));
    } else {
        add_fact(facts, "shortest", value_text(NULL), SAY(explanation, FACT_EMPTY));
    }
    add_fact(facts, "finite", value_bool(finite),
             shortest.found ? SAY(explanation, FACT_FINITE, yes_or_no(explanation, finite)) : NULL);
}

static Rich why_one_state_is_enough(const Explanation *explanation, const Automaton *automaton,
                                    Extreme extreme) {
    if (extreme == ACCEPTS_EVERYTHING) {
        return SAY(explanation, FACT_ONE_FOR_EVERYTHING);
    }
    return say(explanation,
               automaton->accepting_count == 0 && !automaton->meant_empty
                   ? SAY_FACT_NO_STATE_ACCEPTS
                   : SAY_FACT_ONE_FOR_NOTHING,
               NULL);
}

static void add_minimality(Facts *facts, const Automaton *automaton) {
    Explanation *explanation = facts->explanation;
    const bool is_defined = automaton->deterministic && automaton->kind != NERODE_TWO_WAY;
    const Extreme extreme =
        state_count(automaton) > 1 ? extreme_of(explanation->arena, automaton) : ACCEPTS_SOME;
    if (extreme != ACCEPTS_SOME) {
        add_fact(facts, "minimal", is_defined ? value_bool(false) : value_text(NULL),
                 why_one_state_is_enough(explanation, automaton, extreme));
        report_empty_verdict(explanation, extreme, "all states behave alike", &automaton, 1);
        return;
    }
    if (!is_defined) {
        add_fact(facts, "minimal", value_text(NULL), SAY(explanation, FACT_MINIMAL_UNKNOWN));
        return;
    }
    const uint32_t fewest =
        state_count(minimize(explanation->arena, automaton, ALGORITHM_HOPCROFT, 0, NULL).automaton);
    const bool minimal = fewest == state_count(automaton);
    add_fact(facts, "minimal", value_bool(minimal),
             minimal ? SAY(explanation, FACT_MINIMAL)
                     : SAY(explanation, FACT_NOT_MINIMAL, number(explanation, fewest)));
}

_Static_assert(SAY_CLUE_AMPERSANDS - SAY_CLUE_DOT + 1 == CLUE_COUNT, "each clue has a phrase");

static Strings evidence_lines(const Explanation *explanation, const Automaton *automaton) {
    Strings lines = {0};
    for (size_t i = 0; i < automaton->understood.count; i++) {
        const Evidence *evidence = &automaton->understood.items[i];
        const Rich qualifier = phrase_text(explanation->options->draw.language,
                                           (Phrase)(SAY_CLUE_DOT + evidence->qualifier));
        PUSH(explanation->arena, lines,
             say(explanation, (Phrase)(SAY_CLUE_DOT + evidence->clue),
                 (const Rich[]){evidence->subject, evidence->source, qualifier}));
    }
    return lines;
}

void explain_info(Explanation *explanation) {
    const Automaton *automaton = explanation->inputs[0].automaton;
    if (!automaton) {
        explain_contents(explanation, &explanation->inputs[0].contents);
        return;
    }
    Facts facts = {.explanation = explanation};
    explanation->report.automaton = automaton;
    add_sizes(&facts, automaton);
    add_properties(&facts, automaton);
    add_language(&facts, automaton);
    add_minimality(&facts, automaton);
    if (explanation->wants_frames) {
        add_sentence(explanation, add_diagram_and_table(explanation, automaton),
                     joined(explanation, &facts.lines, "\n"));
    }
    const Strings understood = evidence_lines(explanation, automaton);
    add_fact(&facts, "understood", strings_value(explanation, &understood),
             understood.count > 0
                 ? text_format(explanation->arena, "\n%s\n  %s", SAY(explanation, FACT_UNDERSTOOD),
                               joined(explanation, &understood, "\n  "))
                 : NULL);
    explanation->report.answer =
        rich_plain(explanation->arena, joined(explanation, &facts.lines, "\n"));
}
