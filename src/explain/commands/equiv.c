/* equiv: one automaton against another, or one state against another. */
#include "explain/commands.h"

#include "explain/commands/equiv.h"
#include "explain/compose.h"
#include "explain/verdicts.h"
#include "explain/words.h"

/* Where two automata are much alike, what differs is marked beside the paths of the word. */
static void add_figure(Explanation *explanation, const EquivalenceCheck *check) {
    const Overlay *overlay =
        check->found.comparison.differ ? overlay_if_alike(explanation, check) : NULL;
    if (!overlay) {
        add_equiv_figure(explanation, check);
        return;
    }
    Frame *frame = new_frame(explanation, explanation->view == NERODE_VIEW_RESULT
                                              ? NULL
                                              : verdict_title(explanation, check));
    add_side_by_side(explanation, frame, overlay, "≢");
    add_runs_table(explanation, frame, check, NULL);
    add_sentence(explanation, frame, concise_finding(explanation, check));
    mention_inclusion(explanation, frame, check);
    tell_differences(explanation, frame, overlay);
    if (overlay->made_mealy) {
        add_sentence(explanation, frame, SAY(explanation, COMPARED_AS_MEALY));
    }
    add_key(explanation, frame, overlay, false);
}

/* Scripts read the first line, so an inclusion has a line of its own. */
static const char *plain_answer(const Explanation *explanation, const EquivalenceCheck *check) {
    Rich answer = equiv_answer(explanation, check);
    if (check->inclusion.verdict == INCLUSION_HOLDS) {
        answer =
            text_format(explanation->arena, "%s\n%s", answer, inclusion_text(explanation, check));
    }
    return rich_plain(explanation->arena, answer);
}

/* Two dead states of an automaton that accepts something are a real finding. */
static void weigh_verdict(Explanation *explanation, const EquivalenceCheck *check) {
    const Automaton *const given[] = {explanation->inputs[0].automaton,
                                      explanation->inputs[explanation->input_count - 1].automaton};
    if (check->found.comparison.differ) {
        return;
    }
    const bool is_bare = have_only_bare_arrows(given[0], given[1]) && given[0]->accepting_count > 0;
    const Extreme extreme =
        is_bare ? ACCEPTS_EVERYTHING : extreme_of(explanation->arena, check->found.compared[0]);
    const uint32_t accepting = given[0]->accepting_count;
    if (extreme != ACCEPTS_SOME &&
        (!check->whole || accepting == 0 || accepting == state_count(given[0]))) {
        report_empty_verdict(explanation, extreme, "`equivalent` says nothing about the moves",
                             given, explanation->input_count);
        const Phrase reason =
            extreme == ACCEPTS_NOTHING ? SAY_BOTH_ACCEPT_NOTHING : SAY_BOTH_ACCEPT_EVERYTHING;
        add_remark(explanation, say(explanation, is_bare ? SAY_NO_ARROW_HAS_LABEL : reason, NULL));
    }
    remark_on_statecharts(explanation, given[0], given[1]);
    if (explanation->input_count > 1) {
        const char *names[2];
        name_sides(explanation, 1, names);
        remark_on_inaccessible(explanation, given, names);
        remark_on_names(explanation, given, names);
    }
}

void explain_equiv(Explanation *explanation) {
    if (explanation->input_count > 2) {
        explain_marking(explanation, determinized(explanation, one_way_operand(explanation, 0)));
        return;
    }
    const EquivalenceCheck check = check_as_asked(explanation, explanation->wants_frames);
    explanation->report.negative = check.found.comparison.differ;
    explanation->report.answer = plain_answer(explanation, &check);
    record_check(explanation, &check, &explanation->report.data);
    record_inclusion(explanation, &check, &explanation->report.data);
    weigh_verdict(explanation, &check);
    if (wants_view(explanation, NERODE_VIEW_STEPS)) {
        add_equiv_steps(explanation, &check);
    } else if (explanation->wants_frames && check.whole) {
        add_states_figure(explanation, &check);
    } else if (explanation->wants_frames) {
        add_figure(explanation, &check);
    }
}
