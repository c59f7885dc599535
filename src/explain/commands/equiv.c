/* equiv: one automaton against another, or one state against another. */
#include "explain/commands.h"

#include "explain/commands/equiv.h"
#include "explain/compose.h"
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
    if (wants_view(explanation, NERODE_VIEW_STEPS)) {
        add_equiv_steps(explanation, &check);
    } else if (explanation->wants_frames && check.whole) {
        add_states_figure(explanation, &check);
    } else if (explanation->wants_frames) {
        add_figure(explanation, &check);
    }
}
