/* equiv with a key and several answers: a verdict for each, and on a page a figure for each. */
#include "explain/commands/equiv.h"

#include "explain/compose.h"
#include "explain/tables.h"
#include "explain/verdicts.h"
#include "explain/words.h"
#include "model/limits.h"

#include <string.h>

/* In states. A larger answer is not marked by eye, and would only make the page slow. */
enum { LARGEST_DRAWN_ANSWER = 100 };

typedef struct {
    const Explanation *explanation;
    Operand key; /* determinized once for all */
    size_t index;
    bool traced;
    EquivalenceCheck check;
    const char *error; /* one that concerns this file alone, or NULL */
} Answer;

static void compare(void *data) {
    Answer *answer = data;
    answer->check =
        check_against_key(answer->explanation, answer->key, answer->index, answer->traced);
}

static void mark(Answer *answer) {
    const Input *input = &answer->explanation->inputs[answer->index];
    Arena *arena = answer->explanation->arena;
    Job *job = arena_job(arena);
    answer->error = input->error;
    if (input->automaton && attempt(job, compare, answer) != NERODE_OK) {
        if (job->status == NERODE_ERROR_MEMORY) {
            fail_again(arena);
        }
        answer->error = text_copy(arena, job->error);
    }
}

static bool is_right(const Answer *answer) {
    return !answer->error && !answer->check.found.comparison.differ;
}

static Rich verdict_of(const Explanation *explanation, const Answer *answer) {
    return answer->error
               ? text_slice(explanation->arena, answer->error, strcspn(answer->error, "\n"))
               : equiv_answer(explanation, &answer->check);
}

static void report_answers(Explanation *explanation, const Answer *answers, size_t count) {
    Arena *arena = explanation->arena;
    Report *report = &explanation->report;
    Value results = value_list();
    Strings lines = {0};
    for (const Answer *answer = answers; answer < answers + count; answer++) {
        const char *name = explanation->inputs[answer->index].name;
        const Rich verdict = verdict_of(explanation, answer);
        Value record = value_record();
        value_set(arena, &record, "file", value_text(name));
        if (answer->error) {
            value_set(arena, &record, "error", value_text(answer->error));
            report->failures++;
        } else {
            record_check(explanation, &answer->check, &record);
            record_inclusion(explanation, &answer->check, &record);
        }
        value_append(arena, &results, record);
        PUSH(arena, lines,
             answer->error && text_starts_with(answer->error, name)
                 ? verdict
                 : text_format(arena, "%s: %s", name, verdict));
        report->negative |= !is_right(answer);
    }
    report->answer = rich_plain(arena, joined(explanation, &lines, "\n"));
    value_set(arena, &report->data, "equivalent", value_bool(!report->negative));
    value_set(arena, &report->data, "results", results);
}

static void add_summary(Explanation *explanation, const Answer *answers, size_t count) {
    const Rich headings[] = {SAY(explanation, HEAD_FILE), SAY(explanation, HEAD_VERDICT)};
    Table *table = list_table(explanation, headings, COUNT_OF(headings), count);
    size_t right = 0;
    for (const Answer *answer = answers; answer < answers + count; answer++) {
        set_row(table, answer->index,
                (const Rich[]){explanation->inputs[answer->index].name,
                               verdict_of(explanation, answer)});
        table_cell(table, answer->index, 0)->role.emphasis =
            is_right(answer) ? EMPHASIS_NONE : EMPHASIS_FOCUS;
        right += is_right(answer);
    }
    Frame *frame =
        new_frame(explanation, SAY(explanation, MARKING_TITLE, explanation->inputs[0].name));
    add_table(explanation, frame, table);
    add_sentence(explanation, frame,
                 SAY(explanation, MARKING, number(explanation, right), number(explanation, count)));
}

/* An answer that could not be compared has no automata. */
static bool is_drawable(const Answer *answer) {
    for (size_t side = 0; side < 2; side++) {
        const Automaton *given = answer->check.sides[side].given;
        const Automaton *compared = answer->check.found.compared[side];
        if (!given || !compared || state_count(given) > LARGEST_DRAWN_ANSWER ||
            state_count(compared) > LARGEST_DRAWN_ANSWER) {
            return false;
        }
    }
    return true;
}

static void add_answer_figure(Explanation *explanation, const Answer *answer) {
    const EquivalenceCheck *check = &answer->check;
    const char *name = explanation->inputs[answer->index].name;
    const Rich title = is_right(answer) ? SAY(explanation, ANSWER_RIGHT_TITLE, name)
                                        : SAY(explanation, ANSWER_WRONG_TITLE, name);
    const Overlay *overlay = overlay_if_alike(explanation, check);
    if (overlay) {
        Frame *frame = new_frame(explanation, title);
        add_overlaid(explanation, frame, overlay);
        if (!is_right(answer)) {
            add_runs_table(explanation, frame, check, NULL);
        }
        add_differences(explanation, frame, overlay);
        add_sentence(explanation, frame,
                     overlay_verdict(explanation, overlay, is_right(answer),
                                     concise_finding(explanation, check)));
        mention_inclusion(explanation, frame, check);
        add_key(explanation, frame, overlay, true);
        return;
    }
    add_equiv_figure(explanation, check);
    Frame *frame = &explanation->report.frames.items[explanation->report.frames.count - 1];
    frame->title = title;
    add_sentence(explanation, frame, SAY(explanation, TOO_UNLIKE));
}

/* Only the key can make the verdicts empty. An answer that accepts nothing is simply wrong. */
static void weigh_key(Explanation *explanation, const Operand *key) {
    const Extreme extreme = extreme_of(explanation->arena, key->automaton);
    if (extreme != ACCEPTS_SOME) {
        report_empty_verdict(explanation, extreme, "`equivalent` says nothing about the moves",
                             &key->given, 1);
        add_remark(explanation, say(explanation,
                                    extreme == ACCEPTS_NOTHING ? SAY_KEY_ACCEPTS_NOTHING
                                                               : SAY_KEY_ACCEPTS_EVERYTHING,
                                    &explanation->inputs[0].name));
    }
}

void explain_marking(Explanation *explanation, Operand key) {
    const size_t count = explanation->input_count - 1;
    const bool steps = wants_view(explanation, NERODE_VIEW_STEPS);
    const bool stepped = steps && explanation->input_count < LIMIT_FRAMES;
    const bool paged = explanation->wants_frames && !steps && explanation->options->draw.has_pages;
    Answer *answers = NEW(explanation->arena, Answer, count);
    for (size_t i = 0; i < count; i++) {
        answers[i] = (Answer){explanation, key, .index = i + 1, .traced = stepped || paged};
        mark(&answers[i]);
        if (stepped && !answers[i].error) {
            add_equiv_figure(explanation, &answers[i].check);
        }
    }
    report_answers(explanation, answers, count);
    weigh_key(explanation, &key);
    if (explanation->wants_frames) {
        add_summary(explanation, answers, count);
    }
    for (size_t i = 0; paged && i < count; i++) {
        if (is_drawable(&answers[i])) {
            add_answer_figure(explanation, &answers[i]);
        }
    }
}
