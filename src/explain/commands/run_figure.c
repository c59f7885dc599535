/* The figures of a run: the diagram, the tape, and for an NFA the tree of runs. */
#include "explain/commands/word_run.h"

#include "explain/commands/run_tree.h"
#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/steps.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "model/limits.h"

/* In symbols. */
enum { LONGEST_IN_TITLE = 30, LONGEST_OUTPUT_SO_FAR = 60 };

/* With more, the limit leaves each word little beyond its first step and its last. */
enum { MOST_WORDS_WITH_PATHS = LIMIT_FRAMES / 4 };

/* A moment is a position in the word, or for a two-way automaton a configuration. */
typedef struct {
    Explanation *explanation;
    const WordRun *word_run;
    bool two_way;
    Groups moments; /* the configurations of each */
    const Diagram *tree;
    Rich short_word; /* for titles */
} RunFrames;

static RunFrames run_frames_of(Explanation *explanation, const WordRun *word_run) {
    const Run *run = &word_run->run;
    RunFrames frames = {.explanation = explanation,
                        .word_run = word_run,
                        .two_way = word_run->automaton->kind == NERODE_TWO_WAY};
    uint32_t *moment = NEW(explanation->arena, uint32_t, run->configurations.count);
    for (uint32_t i = 0; i < run->configurations.count; i++) {
        moment[i] = frames.two_way ? i : (uint32_t)run->configurations.items[i].position;
    }
    frames.moments = groups_by_key(explanation->arena, moment, run->configurations.count,
                                   moment[run->configurations.count - 1] + 1);
    frames.tree = tree_of_runs(explanation, word_run);
    frames.short_word = rich_clipped(explanation->arena,
                                     letters_text(explanation, word_run, word_run->letters.count),
                                     LONGEST_IN_TITLE);
    return frames;
}

static Configuration first_of(const RunFrames *frames, uint32_t moment) {
    return frames->word_run->run.configurations.items[*group_members(&frames->moments, moment)];
}

static Numbers states_at(const RunFrames *frames, uint32_t moment) {
    Numbers states = {0};
    const Numbers own = members_of(&frames->moments, moment);
    for (size_t i = 0; i < own.count; i++) {
        PUSH(frames->explanation->arena, states,
             frames->word_run->run.configurations.items[own.items[i]].state);
    }
    states.count = numbers_make_set(states.items, states.count);
    return states;
}

static Rich states_text(const RunFrames *frames, uint32_t moment) {
    const Automaton *automaton = frames->word_run->automaton;
    const Numbers states = states_at(frames, moment);
    if (automaton->deterministic || is_transducer(automaton)) {
        return state_list(frames->explanation, automaton, &states);
    }
    return state_set(frames->explanation, automaton, &states);
}

/* The tape as a table: a row for each moment. */
static Table *moment_table(const RunFrames *frames, const Tape *tape, uint32_t now) {
    const Explanation *explanation = frames->explanation;
    const WordRun *word_run = frames->word_run;
    const bool writes = is_transducer(word_run->automaton);
    Table *table =
        list_table(explanation,
                   (const Rich[]){SAY(explanation, HEAD_READ), SAY(explanation, HEAD_STATE),
                                  SAY(explanation, HEAD_OUTPUT)},
                   writes ? 3 : 2, (size_t)now + 1);
    const size_t ahead = word_run->automaton->kind == NERODE_MOORE;
    for (uint32_t moment = 0; moment <= now; moment++) {
        const bool wrote = writes && moment + ahead > 0;
        set_row(table, moment + 1,
                (const Rich[]){moment > 0
                                   ? literal_text(explanation, word_run->letters.items[moment - 1])
                                   : "",
                               tape->visits.items[moment].state,
                               wrote ? output_text(explanation, word_run->automaton,
                                                   word_run->run.output.items[moment + ahead - 1])
                                     : ""});
    }
    return table;
}

/* The cell at which a run that breaks off does so; otherwise one that is not on the tape. */
static ptrdiff_t failing_cell(const WordRun *word_run) {
    if (first_unknown_letter(word_run) < word_run->word.count) {
        return (ptrdiff_t)first_unknown_letter(word_run);
    }
    return word_run->run.end == RUN_STUCK ? (ptrdiff_t)word_run->run.read : -1;
}

/* The cell that was read in order to reach a moment. */
static ptrdiff_t cell_read(const RunFrames *frames, uint32_t moment) {
    return moment > 0 ? first_of(frames, moment - 1).position : -1;
}

/* Marks the symbols that the caption speaks of: the one just read, and at the end the one at which
 * the run breaks off. Later visits are hidden rather than left out, so that the tape keeps its
 * size. */
static Tape *tape_at(const RunFrames *frames, uint32_t now, TreeLight light) {
    const Explanation *explanation = frames->explanation;
    const WordRun *word_run = frames->word_run;
    Tape *tape = NEW(explanation->arena, Tape, 1);
    tape->head = frames->two_way ? HEAD_ON_CELLS : HEAD_BETWEEN_CELLS;
    tape->outputs_of_states = word_run->automaton->kind == NERODE_MOORE;
    const bool is_move = explanation->view == NERODE_VIEW_STEPS && light == LIGHT_CURRENT_STATES;
    const ptrdiff_t read = is_move ? cell_read(frames, now) : -1;
    const ptrdiff_t failing = now + 1 == frames->moments.count ? failing_cell(word_run) : -1;
    const size_t ahead = word_run->automaton->kind == NERODE_MOORE;
    for (size_t i = 0; i < word_run->letters.count; i++) {
        const Emphasis emphasis =
            (ptrdiff_t)i == read || (ptrdiff_t)i == failing ? EMPHASIS_FOCUS : EMPHASIS_NONE;
        PUSH(explanation->arena, tape->cells,
             (Cell){literal_text(explanation, word_run->letters.items[i]),
                    .role = {.emphasis = emphasis}});
    }
    for (size_t i = 0; i < word_run->run.output.count; i++) {
        const Emphasis emphasis = i >= now + ahead ? EMPHASIS_HIDDEN : EMPHASIS_NEW;
        PUSH(explanation->arena, tape->outputs,
             (Cell){output_text(explanation, word_run->automaton, word_run->run.output.items[i]),
                    .role = {.emphasis = emphasis}});
    }
    for (uint32_t moment = 0; moment < frames->moments.count; moment++) {
        const Emphasis emphasis = moment < now ? EMPHASIS_NONE : EMPHASIS_HIDDEN;
        PUSH(explanation->arena, tape->visits,
             (Visit){first_of(frames, moment).position,
                     states_text(frames, moment),
                     {.emphasis = emphasis}});
    }
    tape->visits.items[now].role.emphasis =
        light == LIGHT_CURRENT_STATES ? EMPHASIS_FOCUS : EMPHASIS_NONE;
    return tape;
}

static void add_panels(const RunFrames *frames, Frame *frame, const Diagram *diagram, uint32_t now,
                       TreeLight light) {
    const Explanation *explanation = frames->explanation;
    const Tape *tape = tape_at(frames, now, light);
    add_diagram(explanation, frame, diagram);
    add_panel(explanation, frame,
              (Panel){.kind = PANEL_TAPE,
                      .parts = FIGURE_TABLE,
                      .heading = tape->outputs.count > 0 ? SAY(explanation, HEAD_TAPES) : NULL,
                      .tape = tape,
                      .table = frames->two_way ? NULL : moment_table(frames, tape, now)});
    if (frames->two_way) {
        add_panel(explanation, frame,
                  (Panel){.kind = PANEL_TABLE,
                          .parts = FIGURE_TABLE,
                          .heading = SAY(explanation, HEAD_CROSSINGS),
                          .table = crossing_table(explanation, frames->word_run, now)});
    }
    if (frames->tree) {
        add_tree(explanation, frame, frames->word_run, frames->tree, now, light);
    }
}

/* The states in which branches of the tree meet, from one moment to another. */
static Numbers meeting_states(const RunFrames *frames, uint32_t first, uint32_t last) {
    const Run *run = &frames->word_run->run;
    Numbers states = {0};
    for (size_t i = 0; frames->tree && i < run->configurations.count; i++) {
        const Configuration at = run->configurations.items[i];
        if (at.repeat && at.position >= (ptrdiff_t)first && at.position <= (ptrdiff_t)last) {
            PUSH(frames->explanation->arena, states, at.state);
        }
    }
    states.count = numbers_make_set(states.items, states.count);
    return states;
}

void add_run_figure(Explanation *explanation, const WordRun *word_run, const Diagram *base) {
    const RunFrames frames = run_frames_of(explanation, word_run);
    const uint32_t last = frames.moments.count - 1;
    const bool explains = explanation->view == NERODE_VIEW_EXPLAIN;
    Frame *frame =
        new_frame(explanation, explains ? SAY(explanation, RUN_TITLE, frames.short_word) : NULL);
    Diagram *diagram = variant_of(explanation, base);
    highlight_path(explanation, diagram, word_run);
    add_panels(&frames, frame, diagram, last,
               has_accepting_path(word_run) ? LIGHT_ACCEPTING_PATH : LIGHT_CURRENT_STATES);
    add_sentence(explanation, frame, ending_text(explanation, word_run));
    if (frames.tree && dead_ends(explanation, word_run, 0, last).count > 0) {
        add_sentence(explanation, frame, SAY(explanation, DYING_RULE));
    }
    if (meeting_states(&frames, 0, last).count > 0) {
        add_sentence(explanation, frame, SAY(explanation, REJOINING_RULE));
    }
    if (frames.two_way) {
        add_paragraph(explanation, frame, descriptions_text(explanation, word_run, last));
    }
}

static Rich start_sentence(const RunFrames *frames) {
    const Explanation *explanation = frames->explanation;
    const Automaton *automaton = frames->word_run->automaton;
    if (!automaton->has_epsilon || !is_acceptor(automaton)) {
        return SAY(explanation, STARTS_IN, states_text(frames, 0));
    }
    const Numbers starts = initial_states(explanation, automaton);
    return SAY(explanation, STARTS_IN_CLOSURE, states_text(frames, 0),
               symbol_text(explanation, automaton, EPSILON),
               state_list(explanation, automaton, &starts), number(explanation, starts.count));
}

static Rich move_sentence(const RunFrames *frames, uint32_t now) {
    const Explanation *explanation = frames->explanation;
    const WordRun *word_run = frames->word_run;
    if (now == 0) {
        return start_sentence(frames);
    }
    const Rich arguments[] = {
        states_text(frames, now - 1),
        literal_text(explanation, word_run->letters.items[cell_read(frames, now)]),
        states_text(frames, now)};
    if (!frames->two_way) {
        return say(explanation, SAY_MOVE, arguments);
    }
    return say(explanation,
               first_of(frames, now).position > first_of(frames, now - 1).position ? SAY_MOVE_RIGHT
                                                                                   : SAY_MOVE_LEFT,
               arguments);
}

static Rich moment_title(const RunFrames *frames, uint32_t now) {
    const Explanation *explanation = frames->explanation;
    if (now == 0) {
        return SAY(explanation, RUN_START_TITLE, frames->short_word);
    }
    if (frames->two_way) {
        return SAY(explanation, RUN_MOVE_TITLE, frames->short_word, number(explanation, now));
    }
    return SAY(explanation, RUN_SYMBOL_TITLE, frames->short_word, number(explanation, now),
               literal_text(explanation, frames->word_run->letters.items[now - 1]));
}

static Diagram *moment_diagram(const RunFrames *frames, const Diagram *base, uint32_t now) {
    Diagram *diagram = variant_of(frames->explanation, base);
    const Numbers own = members_of(&frames->moments, now);
    highlight_configurations(frames->explanation, diagram, frames->word_run, &own);
    return diagram;
}

/* Of a long output only the end is given. */
static Rich output_so_far(const RunFrames *frames, uint32_t now) {
    const WordRun *word_run = frames->word_run;
    const size_t count = (size_t)now + (word_run->automaton->kind == NERODE_MOORE);
    const size_t skipped = count > LONGEST_OUTPUT_SO_FAR ? count - LONGEST_OUTPUT_SO_FAR : 0;
    const Numbers shown = {.items = word_run->run.output.items + skipped, .count = count - skipped};
    return text_format(frames->explanation->arena, "%s%s", skipped > 0 ? "…" : "",
                       output_word_text(frames->explanation, word_run->automaton, &shown));
}

static void describe_branches(const RunFrames *frames, Frame *frame, uint32_t now) {
    const Explanation *explanation = frames->explanation;
    const Automaton *automaton = frames->word_run->automaton;
    const Numbers dying = frames->tree && now > 0
                              ? dead_ends(explanation, frames->word_run, now - 1, now)
                              : (Numbers){0};
    if (dying.count > 0) {
        add_sentence(explanation, frame,
                     SAY(explanation, BRANCHES_DIE, state_list(explanation, automaton, &dying),
                         number(explanation, dying.count)));
    }
    const Numbers meetings = meeting_states(frames, now, now);
    if (meetings.count > 0) {
        add_sentence(explanation, frame,
                     SAY(explanation, BRANCHES_MEET, state_list(explanation, automaton, &meetings),
                         number(explanation, meetings.count)));
    }
}

static void add_moment(const RunFrames *frames, const Diagram *base, StepGroups grouping,
                       uint32_t now) {
    Explanation *explanation = frames->explanation;
    const WordRun *word_run = frames->word_run;
    const Automaton *automaton = word_run->automaton;
    Frame *frame = new_step(explanation, grouping, now, moment_title(frames, now));
    if (wants_panels(explanation)) {
        add_panels(frames, frame, moment_diagram(frames, base, now), now, LIGHT_CURRENT_STATES);
    }
    add_sentence(explanation, frame, move_sentence(frames, now));
    describe_branches(frames, frame, now);
    if (now + 1 == grouping.count) {
        add_sentence(explanation, frame, ending_text(explanation, word_run));
    } else if (automaton->kind == NERODE_MOORE || (automaton->kind == NERODE_MEALY && now > 0)) {
        add_sentence(explanation, frame,
                     SAY(explanation, OUTPUT_SO_FAR, output_so_far(frames, now)));
    }
    if (frames->two_way) {
        add_paragraph(explanation, frame, descriptions_text(explanation, word_run, now));
    }
    const Numbers states = states_at(frames, now);
    value_set(explanation->arena, &frame->data, "states",
              names_value(explanation, &automaton->states, &states));
}

static void add_path_step(const RunFrames *frames, const Diagram *base) {
    Explanation *explanation = frames->explanation;
    Frame *frame =
        new_frame(explanation, SAY(explanation, ACCEPTING_PATH_TITLE, frames->short_word));
    Diagram *diagram = variant_of(explanation, base);
    highlight_path(explanation, diagram, frames->word_run);
    add_panels(frames, frame, diagram, frames->moments.count - 1, LIGHT_ACCEPTING_PATH);
    add_sentence(explanation, frame,
                 path_sentence(explanation, frames->word_run, frames->short_word));
}

void add_run_steps(Explanation *explanation, const WordRun *word_run, const Diagram *base,
                   size_t words) {
    const RunFrames frames = run_frames_of(explanation, word_run);
    /* The path is no move, so the data has no step for it. Where frames are short, the moves
     * are grouped more coarsely to make room for it. */
    const bool shows_path =
        wants_panels(explanation) && has_accepting_path(word_run) && words <= MOST_WORDS_WITH_PATHS;
    const bool crowded = words > 1 && (frames.moments.count + 1) * words > LIMIT_FRAMES;
    const size_t shares = shows_path && crowded ? 2 * words : words;
    const StepGroups grouping =
        group_shared_steps(explanation, frames.moments.count,
                           diagram_weight(base) + 4 * word_run->run.configurations.count, shares);
    for (uint32_t now = 0; now < frames.moments.count; now++) {
        if (is_shown(grouping, now)) {
            add_moment(&frames, base, grouping, now);
        }
    }
    if (shows_path) {
        add_path_step(&frames, base);
    }
}
