/* The titles and sentences of a comparison, for two automata and for two states of one. */
#include "explain/commands/equiv.h"

#include "explain/commands/pair_table.h"
#include "explain/compose.h"
#include "explain/words.h"

Rich verdict_title(const Explanation *explanation, const EquivalenceCheck *check) {
    const Comparison *comparison = &check->found.comparison;
    const Rich first = check->sides[0].name;
    const Rich second = check->sides[1].name;
    if (!comparison->differ) {
        return check->whole ? SAY(explanation, STATES_EQUIVALENT_TITLE, first, second)
                            : SAY(explanation, EQUIVALENT_TITLE);
    }
    const Rich word = word_text(explanation, check->found.compared[0], &comparison->word);
    return check->whole ? SAY(explanation, STATES_DIFFER_TITLE, word, first, second)
                        : SAY(explanation, DIFFER_TITLE, word);
}

Rich finding_text(const Explanation *explanation, const EquivalenceCheck *check) {
    const ComparedSide *sides = check->sides;
    const bool translates = is_transducer(sides[0].given);
    if (!check->found.comparison.differ) {
        const Phrase same = check->whole ? SAY_SAME_FROM_BOTH : SAY_SAME_LANGUAGE;
        return say(explanation, translates ? SAY_SAME_OUTPUTS : same, NULL);
    }
    const Rich word =
        word_text(explanation, check->found.compared[0], &check->found.comparison.word);
    if (translates) {
        return SAY(explanation, OUTPUTS_DIFFER, word, sides[0].name,
                   verdict_in_prose(explanation, &sides[0].word_run), sides[1].name,
                   verdict_in_prose(explanation, &sides[1].word_run));
    }
    const size_t accepter = accepting_side(check);
    return say(explanation, check->whole ? SAY_WORD_TELLS_STATES : SAY_WORD_DIFFERS,
               (const Rich[]){word, sides[accepter].name, sides[1 - accepter].name});
}

Rich inclusion_text(const Explanation *explanation, const EquivalenceCheck *check) {
    if (check->inclusion.verdict == INCLUSION_UNDECIDED) {
        return NULL;
    }
    const Rich accepter = check->sides[accepting_side(check)].name;
    const Rich other = check->sides[1 - accepting_side(check)].name;
    if (check->inclusion.verdict == INCLUSION_HOLDS) {
        return say(explanation, check->whole ? SAY_STATE_CONTAINS : SAY_LANGUAGE_CONTAINS,
                   (const Rich[]){accepter, other});
    }
    const Rich word = word_text(explanation, check->found.compared[0], &check->inclusion.word);
    return say(explanation, check->whole ? SAY_NEITHER_STATE_CONTAINS : SAY_NEITHER_CONTAINS,
               (const Rich[]){word, other});
}

void mention_inclusion(const Explanation *explanation, Frame *frame,
                       const EquivalenceCheck *check) {
    const Rich text = inclusion_text(explanation, check);
    if (text) {
        add_sentence(explanation, frame, text);
    }
}

Rich equiv_answer(const Explanation *explanation, const EquivalenceCheck *check) {
    return check->found.comparison.differ
               ? SAY(explanation, NOT_EQUIVALENT, finding_text(explanation, check))
               : SAY(explanation, EQUIVALENT);
}

Rich concise_finding(const Explanation *explanation, const EquivalenceCheck *check) {
    const Numbers *word = &check->found.comparison.word;
    Rich last[2] = {0};
    bool wordy = false;
    for (size_t side = 0; side < 2 && check->found.comparison.differ && word->count > 1; side++) {
        const Automaton *given = check->sides[side].given;
        const Numbers *outputs = &check->sides[side].word_run.run.output;
        const bool has_first = given->kind == NERODE_MOORE && !check->found.first_output_ignored;
        if (is_transducer(given) && outputs->count == word->count + has_first) {
            last[side] = output_text(explanation, given, outputs->items[outputs->count - 1]);
            wordy |= !names_are_characters(&given->outputs);
        }
    }
    if (!wordy || !last[0] || !last[1] || text_equal(last[0], last[1])) {
        return finding_text(explanation, check);
    }
    return SAY(explanation, LAST_OUTPUTS_DIFFER,
               word_text(explanation, check->found.compared[0], word), last[0],
               check->sides[0].name, last[1], check->sides[1].name);
}

void mention_conversions(const Explanation *explanation, Frame *frame,
                         const EquivalenceCheck *check) {
    const size_t nfas =
        (size_t)!check->sides[0].given->deterministic + !check->sides[1].given->deterministic;
    if (nfas > 0) {
        add_sentence(explanation, frame,
                     check->whole
                         ? SAY(explanation, PAIRS_OF_SETS)
                         : SAY(explanation, COMPARED_DETERMINIZED, number(explanation, nfas)));
    }
    if (check->found.first_output_ignored) {
        add_sentence(explanation, frame, SAY(explanation, COMPARED_AS_MEALY));
    }
}

Rich matching_key(const Explanation *explanation) {
    const bool in_print = explanation->options->draw.theme == THEME_PRINT;
    return say(explanation, in_print ? SAY_MATCHING_TAGS : SAY_MATCHING_COLOURS, NULL);
}

void mention_table_rule(const Explanation *explanation, Frame *frame,
                        const EquivalenceCheck *check) {
    mention_conversions(explanation, frame, check);
    add_sentence(explanation, frame, pair_table_rule(explanation, &check->found));
    if (check->whole) {
        add_sentence(explanation, frame, SAY(explanation, TWINS_NEED_NO_ROW));
    }
}
