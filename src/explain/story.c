#include "explain/story.h"

#include "explain/tables.h"
#include "explain/words.h"
#include "model/limits.h"

enum { SEQUENCE_WEIGHT = 40000, FEWEST_FRAMES = 3, FRAMES_AROUND = 6 };

Rich say(const Story *story, Phrase phrase, const Rich *arguments) {
    return phrase_filled(story->arena, story->options->draw.language, phrase, arguments);
}

Frame *new_frame(Story *story, Rich title) {
    PUSH(story->arena, story->report.frames, (Frame){.title = title});
    return &story->report.frames.items[story->report.frames.count - 1];
}

void add_sentence(const Story *story, Frame *frame, Rich sentence) {
    frame->sentence =
        frame->sentence ? text_format(story->arena, "%s %s", frame->sentence, sentence) : sentence;
}

void add_paragraph(const Story *story, Frame *frame, Rich paragraph) {
    frame->sentence = frame->sentence
                          ? text_format(story->arena, "%s\n%s", frame->sentence, paragraph)
                          : paragraph;
}

void add_panel(const Story *story, Frame *frame, Panel panel) {
    PUSH(story->arena, frame->panels, panel);
}

void add_diagram(const Story *story, Frame *frame, const Diagram *diagram) {
    add_panel(story, frame, (Panel){.kind = PANEL_DIAGRAM, .diagram = diagram});
}

void add_table(const Story *story, Frame *frame, const Table *table) {
    add_panel(story, frame, (Panel){.kind = PANEL_TABLE, .table = table});
}

void add_sign(const Story *story, Frame *frame, const char *sign) {
    add_panel(story, frame, (Panel){.kind = PANEL_SIGN, .text = maths(story, sign)});
}

void add_automaton(const Story *story, Frame *frame, const Diagram *diagram,
                   const Automaton *automaton) {
    Table *table = fits_in_table(automaton) ? transition_table(story, automaton, NULL) : NULL;
    for (State q = 0; table && q < state_count(automaton); q++) {
        table_cell(table, q + 1, 0)->role = diagram->nodes.items[q].role;
    }
    add_panel(story, frame,
              (Panel){.kind = PANEL_DIAGRAM,
                      .summary = description_of(story, automaton),
                      .diagram = diagram,
                      .table = table});
}

Pace pace_of(size_t count, size_t weight) {
    return pace_shared(count, weight, 1);
}

Pace pace_shared(size_t count, size_t weight, size_t sequences) {
    size_t frames = SEQUENCE_WEIGHT / (weight + 1);
    frames = frames < FEWEST_FRAMES ? FEWEST_FRAMES : frames;
    frames = frames > LIMIT_FRAMES - FRAMES_AROUND ? LIMIT_FRAMES - FRAMES_AROUND : frames;
    frames = frames > sequences ? frames / sequences : 1;
    return (Pace){count, count <= frames ? 1 : (count + frames - 1) / frames};
}

bool is_shown(Pace pace, size_t step) {
    return (step + 1) % pace.stride == 0 || step + 1 == pace.count;
}

size_t group_start(Pace pace, size_t step) {
    return step - step % pace.stride;
}

Frame *new_step(Story *story, Pace pace, size_t step, Rich title) {
    Frame *frame = new_frame(story, title);
    if (group_start(pace, step) < step) {
        add_sentence(story, frame,
                     SAY(story, GROUPED, number(story, step - group_start(pace, step) + 1)));
    }
    return frame;
}

static void finish_frame(const Story *story, Frame *frame, size_t index) {
    const char *own_title = story->options->draw.title;
    if (story->view == NERODE_VIEW_STEPS) {
        frame->title = SAY(story, STEP_TITLE, number(story, index + 1),
                           number(story, story->report.frames.count), frame->title);
        frame->title = own_title ? text_format(story->arena, "%s — %s", own_title, frame->title)
                                 : frame->title;
    } else if (own_title) {
        frame->title = *own_title ? own_title : NULL;
    }
    for (size_t i = 0; i < frame->panels.count; i++) {
        Panel *panel = &frame->panels.items[i];
        panel->table = panel->table ? table_as_shown(story, panel->table) : NULL;
    }
    if (!frame->summary) {
        frame->summary = frame->sentence ? frame->sentence : frame->title ? frame->title : "";
    }
}

void tell_story(Story *story, Teller *teller) {
    teller(story);
    const char *own_title = story->options->draw.title;
    story->report.title =
        own_title ? own_title : SAY(story, SEQUENCE_TITLE, say(story, story->topic, NULL));
    for (size_t i = 0; i < story->report.frames.count; i++) {
        finish_frame(story, &story->report.frames.items[i], i);
    }
}
