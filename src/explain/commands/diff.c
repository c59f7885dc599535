/* diff: two automata with their states matched, and what only one of them has. */
#include "explain/commands.h"

#include "explain/commands/equiv.h"
#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/diff/diff_data.h"
#include "explain/verdicts.h"
#include "explain/words.h"
#include "transform/diff/behaviour.h"

typedef struct {
    Verdict verdict;
    Rich text;     /* NULL if it is undecided */
    bool is_empty; /* no word could tell them apart, whatever their moves */
} Finding;

static Finding finding_without_choices(Explanation *explanation, const Operand operands[2]) {
    const EquivalenceCheck check = check_equivalence(explanation, operands, 1, false);
    record_check(explanation, &check, &explanation->report.data);
    return (Finding){check.found.comparison.differ ? BEHAVIOUR_DIFFERS : BEHAVIOUR_SAME,
                     concise_finding(explanation, &check), false};
}

static Rich behaviour_text(const Explanation *explanation, const Overlay *overlay,
                           const Behaviour *found) {
    const Automaton *automaton = overlay->diff.overlay;
    if (found->verdict == BEHAVIOUR_UNDECIDED) {
        return NULL;
    }
    if (found->verdict == BEHAVIOUR_SAME) {
        return is_transducer(automaton) ? SAY(explanation, SAME_POSSIBLE_OUTPUTS)
                                        : SAY(explanation, SAME_LANGUAGE);
    }
    const Rich word = word_text(explanation, automaton, &found->word);
    const char *name = overlay->names[found->side];
    if (!is_transducer(automaton)) {
        return SAY(explanation, WORD_DIFFERS, word, name, overlay->names[1 - found->side]);
    }
    const Rich outputs = output_word_text(explanation, automaton, &found->outputs);
    return found->by_acceptance ? SAY(explanation, ONLY_ONE_GIVES_AND_ACCEPTS, word, name, outputs)
                                : SAY(explanation, ONLY_ONE_GIVES, word, name, outputs);
}

static void record_behaviour(Explanation *explanation, const Diff *diff, const Behaviour *found) {
    Arena *arena = explanation->arena;
    Value *data = &explanation->report.data;
    value_set(arena, data, "equivalent",
              found->verdict == BEHAVIOUR_UNDECIDED ? value_text(NULL)
                                                    : value_bool(found->verdict == BEHAVIOUR_SAME));
    if (found->verdict == BEHAVIOUR_DIFFERS) {
        value_set(arena, data, "word",
                  names_value(explanation, &diff->overlay->symbols, &found->word));
    }
}

static Finding finding_with_choices(Explanation *explanation, const Overlay *overlay) {
    Arena *arena = explanation->arena;
    const Diff *diff = &overlay->diff;
    Value *data = &explanation->report.data;
    const Behaviour found = diff->identical ? (Behaviour){.verdict = BEHAVIOUR_SAME}
                                            : compare_behaviour(arena, diff->sides);
    record_behaviour(explanation, diff, &found);
    if (found.verdict == BEHAVIOUR_DIFFERS && !is_transducer(diff->overlay)) {
        value_set(arena, data, "accepted_by", value_text(found.side == 0 ? "first" : "second"));
    }
    return (Finding){found.verdict, behaviour_text(explanation, overlay, &found), false};
}

static Finding empty_finding(Explanation *explanation, const char *accepted, Phrase reason) {
    value_set(explanation->arena, &explanation->report.data, "vacuous", value_text(accepted));
    return (Finding){BEHAVIOUR_SAME, say(explanation, reason, NULL), true};
}

/* Where no state accepts, what the two can do is all that there is to compare. */
static Finding finding_by_traces(Explanation *explanation, const Overlay *overlay) {
    Arena *arena = explanation->arena;
    const Diff *diff = &overlay->diff;
    Value *data = &explanation->report.data;
    const Automaton *const sides[] = {accepting_all(arena, diff->sides[0]),
                                      accepting_all(arena, diff->sides[1])};
    const Behaviour found = compare_behaviour(arena, sides);
    record_behaviour(explanation, diff, &found);
    if (found.verdict == BEHAVIOUR_DIFFERS) {
        value_set(arena, data, "followed_by", value_text(found.side == 0 ? "first" : "second"));
        return (Finding){found.verdict,
                         SAY(explanation, ONLY_ONE_FOLLOWS,
                             word_text(explanation, diff->overlay, &found.word),
                             overlay->names[found.side]),
                         false};
    }
    if (found.verdict == BEHAVIOUR_UNDECIDED) {
        return (Finding){found.verdict, NULL, false};
    }
    return extreme_of(arena, sides[0]) == ACCEPTS_EVERYTHING
               ? empty_finding(explanation, "everything", SAY_BOTH_FOLLOW_EVERYTHING)
               : (Finding){found.verdict, SAY(explanation, FOLLOW_THE_SAME), false};
}

static Finding finding_of(Explanation *explanation, const Operand operands[2],
                          const Overlay *overlay) {
    const Automaton *const *sides = overlay->diff.sides;
    if (!overlay->diff.identical && have_only_bare_arrows(sides[0], sides[1])) {
        record_behaviour(explanation, &overlay->diff, &(Behaviour){.verdict = BEHAVIOUR_SAME});
        return empty_finding(explanation, "everything", SAY_NO_ARROW_HAS_LABEL);
    }
    if (!overlay->diff.identical && is_acceptor(sides[0]) &&
        sides[0]->accepting_count + sides[1]->accepting_count == 0 && !sides[0]->meant_empty &&
        !sides[1]->meant_empty) {
        return finding_by_traces(explanation, overlay);
    }
    const Finding finding = operands[0].one_way->deterministic && operands[1].one_way->deterministic
                                ? finding_without_choices(explanation, operands)
                                : finding_with_choices(explanation, overlay);
    const Extreme extreme = finding.verdict == BEHAVIOUR_SAME && !overlay->diff.identical
                                ? extreme_of(explanation->arena, sides[!sides[0]->deterministic])
                                : ACCEPTS_SOME;
    if (extreme == ACCEPTS_SOME) {
        return finding;
    }
    return extreme == ACCEPTS_NOTHING
               ? empty_finding(explanation, "nothing", SAY_NEITHER_ACCEPTS_ANY)
               : empty_finding(explanation, "everything", SAY_EACH_ACCEPTS_ALL);
}

static const char *answer_lines(const Explanation *explanation, const Overlay *overlay,
                                Rich verdict) {
    Strings lines = {0};
    for (size_t i = 0; i < overlay->differences.count; i++) {
        const Difference *difference = &overlay->differences.items[i];
        const Rich word = reaching_word_text(explanation, &overlay->diff, difference);
        PUSH(explanation->arena, lines,
             SAY(explanation, DIFFERENCE_LINE, difference->place, difference->in[0],
                 overlay->names[0], difference->in[1], overlay->names[1],
                 difference->wave == NONE ? word : SAY(explanation, REACHED_BY, word)));
    }
    PUSH(explanation->arena, lines, verdict);
    return rich_plain(explanation->arena, joined(explanation, &lines, "\n"));
}

static void add_frames(Explanation *explanation, const Overlay *overlay, Rich verdict) {
    if (explanation->view == NERODE_VIEW_STEPS) {
        Frame *frame = new_frame(explanation, SAY(explanation, MATCHING_TITLE));
        add_side_by_side(explanation, frame, overlay, NULL);
        add_sentence(explanation, frame, SAY(explanation, STATES_ARE_MATCHED));
        add_key(explanation, frame, overlay, false);
    }
    Rich title = NULL;
    if (explanation->view == NERODE_VIEW_STEPS) {
        title = SAY(explanation, OVERLAY_STEP_TITLE);
    } else if (explanation->view != NERODE_VIEW_RESULT) {
        title = SAY(explanation, OVERLAY_TITLE, overlay->names[0], overlay->names[1]);
    }
    Frame *frame = new_frame(explanation, title);
    add_overlaid(explanation, frame, overlay);
    add_differences(explanation, frame, overlay);
    add_sentence(explanation, frame, verdict);
    add_key(explanation, frame, overlay, true);
}

/* For a file that was added or deleted. */
static void explain_lone_side(Explanation *explanation, size_t side) {
    Arena *arena = explanation->arena;
    const Input *input = &explanation->inputs[side];
    if (input->is_absent) {
        fail(arena, NERODE_ERROR_USAGE, "both files are /dev/null; name at least one automaton");
    }
    const Automaton *automaton = input->automaton;
    const Rich verdict =
        say(explanation, side == 1 ? SAY_ALL_IS_NEW : SAY_ALL_IS_GONE,
            (const Rich[]){input->name, number(explanation, state_count(automaton)),
                           number(explanation, automaton->transitions.count)});
    record_lone_side(explanation, automaton, side, &explanation->report.data);
    explanation->report.negative = true;
    explanation->report.answer = rich_plain(arena, verdict);
    if (explanation->wants_frames) {
        Diagram *diagram = diagram_of(explanation, automaton);
        for (size_t q = 0; q < diagram->nodes.count; q++) {
            diagram->nodes.items[q].role.emphasis = side_emphasis(side);
        }
        spread_to_edges(diagram, side_emphasis(side));
        Frame *frame =
            new_frame(explanation, explanation->view == NERODE_VIEW_RESULT ? NULL : input->name);
        add_automaton(explanation, frame, diagram, automaton);
        add_sentence(explanation, frame, verdict);
    }
}

static bool renames_any(const Diff *diff) {
    bool found = false;
    for (State q = 0; q < state_count(diff->overlay); q++) {
        found |= is_renamed(diff, q);
    }
    return found;
}

void explain_diff(Explanation *explanation) {
    if (explanation->inputs[0].is_absent || explanation->inputs[1].is_absent) {
        explain_lone_side(explanation, explanation->inputs[0].is_absent);
        return;
    }
    const Operand operands[] = {one_way_operand(explanation, 0), one_way_operand(explanation, 1)};
    const Automaton *const sides[] = {operands[0].one_way, operands[1].one_way};
    const char *names[2];
    require_comparable(explanation, sides[0], sides[1]);
    name_sides(explanation, 1, names);
    const Overlay overlay = overlay_of(explanation, sides, names);
    const Finding finding = finding_of(explanation, operands, &overlay);
    const Rich verdict = finding.is_empty
                             ? SAY(explanation, DIFFER_WITHOUT_VERDICT,
                                   number(explanation, overlay.differences.count), finding.text)
                             : overlay_verdict(explanation, &overlay,
                                               finding.verdict == BEHAVIOUR_SAME, finding.text);
    remark_on_statecharts(explanation, sides[0], sides[1]);
    if (renames_any(&overlay.diff)) {
        remark_on_names(explanation, sides, names);
    }
    record_diff(explanation, &overlay.diff, &explanation->report.data);
    explanation->report.negative = !overlay.diff.identical;
    explanation->report.answer = answer_lines(explanation, &overlay, verdict);
    if (explanation->wants_frames) {
        add_frames(explanation, &overlay, verdict);
    }
}
