/* equiv: one automaton against another, or a key against many. */
#include "explain/commands.h"

#include "explain/commands/duel.h"
#include "explain/result.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "model/limits.h"
#include "transform/alphabet.h"
#include "transform/transducers.h"

#include <string.h>

typedef struct {
    Story *story;
    Operand key; /* determinized once for all */
    size_t index;
    bool traced;
    Duel duel;
} Match;

/* File names without their folders, unless that makes them alike. */
static void name_sides(const Story *story, size_t index, Duel *duel) {
    const char *paths[] = {story->inputs[0].name, story->inputs[index].name};
    const char *bare[2];
    for (size_t side = 0; side < 2; side++) {
        bare[side] = strrchr(paths[side], '/') ? strrchr(paths[side], '/') + 1 : paths[side];
    }
    const bool alike = text_equal(paths[0], paths[1]);
    for (size_t side = 0; side < 2; side++) {
        duel->sides[side].name = alike                          ? (side == 0 ? "A" : "B")
                                 : text_equal(bare[0], bare[1]) ? paths[side]
                                                                : bare[side];
    }
}

static void compare(void *data) {
    Match *match = data;
    const Story *story = match->story;
    Duel *duel = &match->duel;
    const Automaton *other = story->inputs[match->index].automaton;
    if (is_transducer(match->key.given) != is_transducer(other)) {
        fail_at(story->arena, NERODE_ERROR_OPERATION, place_of(other),
                "an acceptor cannot be compared with a Mealy or Moore machine; `nerode info` tells "
                "how each file was read");
    }
    const Operand operands[] = {match->key,
                                determinized(story, one_way_operand(story, match->index))};
    const Names alphabet =
        joint_alphabet(story->arena, operands[0].automaton, operands[1].automaton, true);
    *duel = (Duel){.first_output_ignored =
                       is_transducer(other) && other->kind != match->key.given->kind};
    name_sides(story, match->index, duel);
    for (size_t side = 0; side < 2; side++) {
        const Automaton *automaton =
            over_alphabet(story->arena, operands[side].automaton, &alphabet);
        const bool converts = duel->first_output_ignored && automaton->kind == NERODE_MOORE;
        duel->sides[side].given = operands[side].one_way;
        duel->sides[side].compared =
            converts ? to_mealy(story->arena, automaton).automaton : automaton;
    }
    const Automaton *left = duel->sides[0].compared;
    const Automaton *right = duel->sides[1].compared;
    duel->comparison =
        compare_states(story->arena, left, left->start, right, right->start, match->traced);
    for (size_t side = 0; side < 2 && duel->comparison.differ; side++) {
        Trial *trial = &duel->sides[side].trial;
        *trial =
            try_word(story, duel->sides[side].given,
                     spelled_out(story, &left->symbols, &duel->comparison.word), match->traced);
        if (duel->first_output_ignored && trial->automaton->kind == NERODE_MOORE) {
            trial->run.output = (Numbers){.items = trial->run.output.items + 1,
                                          .count = trial->run.output.count - 1};
        }
    }
}

Rich finding_text(const Story *story, const Duel *duel) {
    const Contender *sides = duel->sides;
    const bool translates = is_transducer(sides[0].given);
    if (!duel->comparison.differ) {
        return translates ? SAY(story, SAME_OUTPUTS) : SAY(story, SAME_LANGUAGE);
    }
    const Rich word = word_text(story, sides[0].compared, &duel->comparison.word);
    if (translates) {
        return SAY(story, OUTPUTS_DIFFER, word, sides[0].name, verdict_text(story, &sides[0].trial),
                   sides[1].name, verdict_text(story, &sides[1].trial));
    }
    const size_t taker = sides[0].trial.run.accepted ? 0 : 1;
    return SAY(story, WORD_DIFFERS, word, sides[taker].name, sides[1 - taker].name);
}

static void record_duel(const Story *story, const Duel *duel, Value *record) {
    value_set(story->arena, record, "equivalent", value_bool(!duel->comparison.differ));
    if (!duel->comparison.differ) {
        return;
    }
    value_set(story->arena, record, "word", strings_value(story, &duel->sides[0].trial.letters));
    if (!is_transducer(duel->sides[0].given)) {
        value_set(story->arena, record, "accepted_by",
                  value_text(duel->sides[0].trial.run.accepted ? "first" : "second"));
        return;
    }
    Value outputs = value_list();
    for (size_t side = 0; side < 2; side++) {
        const Trial *trial = &duel->sides[side].trial;
        value_append(story->arena, &outputs,
                     names_value(story, &trial->automaton->outputs, &trial->run.output));
    }
    value_set(story->arena, record, "outputs", outputs);
}

static Rich answer_text(const Story *story, const Duel *duel) {
    return duel->comparison.differ ? SAY(story, NOT_EQUIVALENT, finding_text(story, duel))
                                   : SAY(story, EQUIVALENT);
}

/* Returns the message of an error that concerns this file alone, or NULL. */
static const char *try_match(Match *match) {
    const Input *input = &match->story->inputs[match->index];
    Job *job = arena_job(match->story->arena);
    if (!input->automaton || attempt(job, compare, match) == NERODE_OK) {
        return input->error;
    }
    if (job->status == NERODE_ERROR_MEMORY) {
        fail_again(match->story->arena);
    }
    return text_copy(match->story->arena, job->error);
}

static void tell_marking(Story *story, Match *match) {
    Report *report = &story->report;
    Table *table =
        list_table(story, (const Rich[]){SAY(story, HEAD_FILE), SAY(story, HEAD_VERDICT)}, 2,
                   story->input_count - 1);
    Value results = value_list();
    Strings lines = {0};
    size_t same = 0;
    match->traced = wants_view(story, NERODE_VIEW_STEPS) && story->input_count < LIMIT_FRAMES;
    for (match->index = 1; match->index < story->input_count; match->index++) {
        const char *name = story->inputs[match->index].name;
        const char *error = try_match(match);
        const Rich verdict = error ? text_slice(story->arena, error, strcspn(error, "\n"))
                                   : answer_text(story, &match->duel);
        Value record = value_record();
        value_set(story->arena, &record, "file", value_text(name));
        if (error) {
            value_set(story->arena, &record, "error", value_text(error));
            report->failures++;
        } else {
            record_duel(story, &match->duel, &record);
            same += !match->duel.comparison.differ;
        }
        if (!error && match->traced) {
            add_duel_figure(story, &match->duel);
        }
        value_append(story->arena, &results, record);
        PUSH(story->arena, lines,
             error && text_starts_with(error, name)
                 ? verdict
                 : text_format(story->arena, "%s: %s", name, verdict));
        set_row(table, match->index, (const Rich[]){name, verdict});
        table_cell(table, match->index, 0)->role.emphasis =
            error || match->duel.comparison.differ ? EMPHASIS_FOCUS : EMPHASIS_NONE;
    }
    report->negative = same < lines.count;
    report->answer = rich_plain(story->arena, joined(story, &lines, "\n"));
    value_set(story->arena, &report->data, "equivalent", value_bool(!report->negative));
    value_set(story->arena, &report->data, "results", results);
    if (story->wants_frames) {
        Frame *frame = new_frame(story, SAY(story, MARKING_TITLE, story->inputs[0].name));
        add_table(story, frame, table);
        add_sentence(story, frame,
                     SAY(story, MARKING, number(story, same), number(story, lines.count)));
    }
}

void tell_equiv(Story *story) {
    Match match = {.story = story,
                   .key = determinized(story, one_way_operand(story, 0)),
                   .index = 1,
                   .traced = story->wants_frames};
    if (story->input_count > 2) {
        tell_marking(story, &match);
        return;
    }
    compare(&match);
    story->report.negative = match.duel.comparison.differ;
    story->report.answer = rich_plain(story->arena, answer_text(story, &match.duel));
    record_duel(story, &match.duel, &story->report.data);
    if (story->wants_frames) {
        (story->view == NERODE_VIEW_STEPS ? add_duel_steps : add_duel_figure)(story, &match.duel);
    }
}
