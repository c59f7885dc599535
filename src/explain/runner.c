#include "explain/runner.h"

#include "explain/exercises/exercises.h"
#include "explain/highlights.h"
#include "explain/hinting.h"
#include "explain/omit.h"
#include "explain/styles.h"
#include "explain/table_order.h"
#include "explain/verdicts.h"
#include "explain/words.h"

static unsigned omitted_parts(const Explanation *explanation) {
    return explanation->wants_frames && wants_panels(explanation)
               ? explanation->options->draw.omitted & ~(unsigned)FIGURE_STYLE
               : 0;
}

static Rich finished_title(const Explanation *explanation, Rich title, size_t index) {
    const char *own_title = explanation->options->draw.title;
    if (omitted_parts(explanation) & FIGURE_TITLE) {
        return NULL;
    }
    if (explanation->view == NERODE_VIEW_STEPS) {
        const Rich numbered = SAY(explanation, STEP_TITLE, number(explanation, index + 1),
                                  number(explanation, explanation->report.frames.count), title);
        return own_title && *own_title
                   ? text_format(explanation->arena, "%s — %s", own_title, numbered)
                   : numbered;
    }
    if (own_title) {
        return *own_title ? own_title : NULL;
    }
    return title;
}

static void finish_frame(const Explanation *explanation, Frame *frame, size_t index) {
    frame->number = index + 1;
    frame->title = finished_title(explanation, frame->title, index);
    for (size_t i = 0; i < frame->panels.count; i++) {
        Panel *panel = &frame->panels.items[i];
        panel->table = panel->table ? table_as_shown(explanation, panel->table) : NULL;
    }
}

static Rich summary_of(const Frame *frame) {
    if (frame->summary) {
        return frame->summary;
    }
    if (frame->sentence) {
        return frame->sentence;
    }
    return frame->title ? frame->title : "";
}

/* The inputs are put back as they were given, since a later run may have other hints. */
static void run_with_hints(Explanation *explanation, Explainer *explainer) {
    const Input *given = explanation->inputs;
    explanation->inputs = hinted_inputs(explanation);
    explanation->hints_checked = false;
    explainer(explanation);
    if (!explanation->hints_checked) {
        hinted_result(explanation, NULL);
    }
    show_styles(explanation);
    show_highlights(explanation);
    show_remark(explanation);
    explanation->inputs = given;
}

void run_explainer(Explanation *explanation) {
    const bool teaches = explanation->wants_frames && is_for_teaching(explanation->view);
    run_with_hints(explanation, teaches ? explain_for_teaching : explanation->command->explain);
    const char *own_title = explanation->options->draw.title;
    explanation->report.title =
        own_title ? own_title
                  : SAY(explanation, SEQUENCE_TITLE, say(explanation, explanation->topic, NULL));
    explanation->report.topic = own_title ? NULL : say(explanation, explanation->topic, NULL);
    for (size_t i = 0; i < explanation->report.frames.count; i++) {
        Frame *frame = &explanation->report.frames.items[i];
        frame->summary = summary_of(frame);
    }
    if (omitted_parts(explanation)) {
        omit_parts(explanation);
    }
    for (size_t i = 0; i < explanation->report.frames.count; i++) {
        finish_frame(explanation, &explanation->report.frames.items[i], i);
    }
    if (teaches) {
        record_tables(explanation, explanation->report.frames.items);
    }
}
