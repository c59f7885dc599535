/* The figures of a run: the diagram, the tape, and for an NFA the tree of runs. */
#include "explain/commands/trial.h"

#include "explain/diagram.h"
#include "explain/tables.h"
#include "explain/words.h"

enum { LARGEST_TREE = 150 };

/* A moment is a position in the word, or for a two-way automaton a configuration. */
typedef struct {
    Story *story;
    const Trial *trial;
    bool two_way;
    Groups moments; /* the configurations of each */
    const Diagram *tree;
} Film;

static Diagram *tree_of(const Story *story, const Trial *trial) {
    const Run *run = &trial->run;
    Diagram *tree = NEW(story->arena, Diagram, 1);
    *tree = (Diagram){.kind = DIAGRAM_TREE, .base = tree};
    for (uint32_t i = 0; i < run->configurations.count; i++) {
        const Configuration at = run->configurations.items[i];
        const bool accepts =
            at.position == (ptrdiff_t)trial->word.count && is_accepting(trial->automaton, at.state);
        PUSH(story->arena, tree->nodes,
             (Node){.label = state_text(story, trial->automaton, at.state),
                    .initial = at.parent == NONE,
                    .accepting = accepts,
                    .role = {.emphasis = at.repeat ? EMPHASIS_FAINT : EMPHASIS_NONE}});
        if (at.parent != NONE) {
            PUSH(story->arena, tree->edges,
                 (Edge){.from = at.parent,
                        .to = i,
                        .label = symbol_text(story, trial->automaton, at.symbol)});
        }
    }
    sort_edges(tree);
    return tree;
}

static Film film_of(Story *story, const Trial *trial) {
    const Run *run = &trial->run;
    Film film = {
        .story = story, .trial = trial, .two_way = trial->automaton->kind == NERODE_TWO_WAY};
    uint32_t *moment = NEW(story->arena, uint32_t, run->configurations.count);
    for (uint32_t i = 0; i < run->configurations.count; i++) {
        moment[i] = film.two_way ? i : (uint32_t)run->configurations.items[i].position;
    }
    film.moments = groups_by_key(story->arena, moment, run->configurations.count,
                                 moment[run->configurations.count - 1] + 1);
    if (is_acceptor(trial->automaton) && !trial->automaton->deterministic &&
        run->configurations.count <= LARGEST_TREE) {
        film.tree = tree_of(story, trial);
    }
    return film;
}

static Configuration first_of(const Film *film, uint32_t moment) {
    return film->trial->run.configurations.items[*group_members(&film->moments, moment)];
}

static Numbers states_at(const Film *film, uint32_t moment) {
    Numbers states = {0};
    const Numbers own = members_of(&film->moments, moment);
    for (size_t i = 0; i < own.count; i++) {
        PUSH(film->story->arena, states, film->trial->run.configurations.items[own.items[i]].state);
    }
    states.count = numbers_make_set(states.items, states.count);
    return states;
}

static Rich states_text(const Film *film, uint32_t moment) {
    const Automaton *automaton = film->trial->automaton;
    const Numbers states = states_at(film, moment);
    return (automaton->deterministic || is_transducer(automaton) ? state_list : state_set)(
        film->story, automaton, &states);
}

/* The tape as a table: a row for each moment. */
static Table *moment_table(const Film *film, const Tape *tape, uint32_t now) {
    const Story *story = film->story;
    const Trial *trial = film->trial;
    const bool writes = is_transducer(trial->automaton);
    Table *table = list_table(
        story,
        (const Rich[]){SAY(story, HEAD_READ), SAY(story, HEAD_STATE), SAY(story, HEAD_OUTPUT)},
        writes ? 3 : 2, (size_t)now + 1);
    const size_t ahead = trial->automaton->kind == NERODE_MOORE;
    for (uint32_t moment = 0; moment <= now; moment++) {
        const bool wrote = writes && moment + ahead > 0;
        set_row(
            table, moment + 1,
            (const Rich[]){moment > 0 ? literal_text(story, trial->letters.items[moment - 1]) : "",
                           tape->visits.items[moment].state,
                           wrote ? output_text(story, trial->automaton,
                                               trial->run.output.items[moment + ahead - 1])
                                 : ""});
    }
    return table;
}

/* Later visits are hidden rather than left out, so that the tape keeps its size. */
static void add_tape(const Film *film, Frame *frame, uint32_t now) {
    const Story *story = film->story;
    const Trial *trial = film->trial;
    Tape *tape = NEW(story->arena, Tape, 1);
    const ptrdiff_t head = first_of(film, now).position;
    const size_t ahead = trial->automaton->kind == NERODE_MOORE;
    for (size_t i = 0; i < trial->letters.count; i++) {
        const Emphasis emphasis = (ptrdiff_t)i == head ? EMPHASIS_FOCUS : EMPHASIS_NONE;
        PUSH(story->arena, tape->cells,
             (Cell){literal_text(story, trial->letters.items[i]), {.emphasis = emphasis}});
    }
    for (size_t i = 0; i < trial->run.output.count; i++) {
        const Emphasis emphasis = i >= now + ahead ? EMPHASIS_HIDDEN : EMPHASIS_NEW;
        PUSH(story->arena, tape->outputs,
             (Cell){output_text(story, trial->automaton, trial->run.output.items[i]),
                    {.emphasis = emphasis}});
    }
    for (uint32_t moment = 0; moment < film->moments.count; moment++) {
        const Emphasis emphasis = moment > now    ? EMPHASIS_HIDDEN
                                  : moment == now ? EMPHASIS_FOCUS
                                                  : EMPHASIS_NONE;
        PUSH(story->arena, tape->visits,
             (Visit){first_of(film, moment).position,
                     states_text(film, moment),
                     {.emphasis = emphasis}});
    }
    add_panel(story, frame,
              (Panel){.kind = PANEL_TAPE,
                      .tape = tape,
                      .table = film->two_way ? NULL : moment_table(film, tape, now)});
    if (film->two_way) {
        add_panel(story, frame,
                  (Panel){.kind = PANEL_TABLE,
                          .heading = SAY(story, HEAD_CROSSINGS),
                          .table = crossing_table(story, trial, now)});
    }
}

/* Lights the way to acceptance if `whole`, and otherwise the runs that are at `now`. */
static void add_tree(const Film *film, Frame *frame, uint32_t now, bool whole) {
    const Run *run = &film->trial->run;
    const bool *on_path = telling_path(film->story, film->trial);
    Diagram *tree = variant_of(film->story, film->tree);
    for (size_t i = 0; i < tree->nodes.count; i++) {
        const Configuration at = run->configurations.items[i];
        Emphasis *emphasis = &tree->nodes.items[i].role.emphasis;
        const bool lit =
            !at.repeat && (whole && run->accepted ? on_path[i] : at.position == (ptrdiff_t)now);
        *emphasis = at.position > (ptrdiff_t)now ? EMPHASIS_HIDDEN
                    : lit                        ? EMPHASIS_FOCUS
                                                 : *emphasis;
    }
    for (size_t i = 0; i < tree->edges.count; i++) {
        tree->edges.items[i].role = tree->nodes.items[tree->edges.items[i].to].role;
    }
    add_panel(
        film->story, frame,
        (Panel){.kind = PANEL_DIAGRAM, .heading = SAY(film->story, HEAD_TREE), .diagram = tree});
}

static void add_ending(const Film *film, Frame *frame) {
    const Story *story = film->story;
    const Trial *trial = film->trial;
    const uint32_t last = film->moments.count - 1;
    if (trial->run.end == RUN_FINISHED) {
        add_sentence(story, frame, SAY(story, ENDS_IN, states_text(film, last)));
    }
    add_sentence(story, frame,
                 say(story, is_transducer(trial->automaton) ? SAY_OUTPUT_IS : SAY_VERDICT_IS,
                     (const Rich[]){letters_text(story, trial, trial->letters.count),
                                    verdict_text(story, trial)}));
}

void add_run_figure(Story *story, const Trial *trial, const Diagram *base) {
    const Film film = film_of(story, trial);
    const uint32_t last = film.moments.count - 1;
    const bool explains = story->view == NERODE_VIEW_EXPLAIN;
    Frame *frame = new_frame(
        story,
        explains ? SAY(story, RUN_TITLE, letters_text(story, trial, trial->letters.count)) : NULL);
    Diagram *diagram = variant_of(story, base);
    light_path(story, diagram, trial);
    add_diagram(story, frame, diagram);
    add_tape(&film, frame, last);
    if (film.tree) {
        add_tree(&film, frame, last, true);
    }
    add_ending(&film, frame);
    if (film.two_way) {
        add_paragraph(story, frame, descriptions_text(story, trial, last));
    }
}

static Rich move_sentence(const Film *film, uint32_t now) {
    const Story *story = film->story;
    const Trial *trial = film->trial;
    if (now == 0) {
        return SAY(story, STARTS_IN, states_text(film, 0));
    }
    const Rich arguments[] = {
        states_text(film, now - 1),
        literal_text(story, trial->letters.items[first_of(film, now - 1).position]),
        states_text(film, now)};
    if (!film->two_way) {
        return say(story, SAY_MOVE, arguments);
    }
    return say(story,
               first_of(film, now).position > first_of(film, now - 1).position ? SAY_MOVE_RIGHT
                                                                               : SAY_MOVE_LEFT,
               arguments);
}

static void add_moment(const Film *film, const Diagram *base, Pace pace, uint32_t now) {
    Story *story = film->story;
    const Trial *trial = film->trial;
    const Rich word =
        rich_clipped(story->arena, letters_text(story, trial, trial->letters.count), 30);
    Frame *frame = new_step(story, pace, now,
                            now == 0 ? SAY(story, RUN_START_TITLE, word)
                                     : SAY(story, RUN_MOVE_TITLE, word, number(story, now)));
    Diagram *diagram = variant_of(story, base);
    const Numbers states = states_at(film, now);
    const Numbers own = members_of(&film->moments, now);
    const Configuration *all = trial->run.configurations.items;
    mark_states(diagram, &states, EMPHASIS_FOCUS);
    for (size_t i = 0; i < own.count; i++) {
        if (all[own.items[i]].parent != NONE) {
            edge_between(diagram, all[all[own.items[i]].parent].state, all[own.items[i]].state)
                ->role.emphasis = EMPHASIS_FOCUS;
        }
    }
    add_diagram(story, frame, diagram);
    add_tape(film, frame, now);
    if (film->tree) {
        add_tree(film, frame, now, now + 1 == pace.count);
    }
    add_sentence(story, frame, move_sentence(film, now));
    if (now + 1 == pace.count) {
        add_ending(film, frame);
    } else if (is_transducer(trial->automaton)) {
        const Numbers so_far = {.items = trial->run.output.items,
                                .count = now + (trial->automaton->kind == NERODE_MOORE ? 1U : 0U)};
        add_sentence(story, frame,
                     SAY(story, OUTPUT_SO_FAR, output_word_text(story, trial->automaton, &so_far)));
    }
    if (film->two_way) {
        add_paragraph(story, frame, descriptions_text(story, trial, now));
    }
    value_set(story->arena, &frame->data, "states",
              names_value(story, &trial->automaton->states, &states));
}

void add_run_steps(Story *story, const Trial *trial, const Diagram *base, size_t words) {
    const Film film = film_of(story, trial);
    const Pace pace = pace_shared(
        film.moments.count, diagram_weight(base) + 4 * trial->run.configurations.count, words);
    for (uint32_t now = 0; now < film.moments.count; now++) {
        if (is_shown(pace, now)) {
            add_moment(&film, base, pace, now);
        }
    }
}
