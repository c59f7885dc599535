/* One run of a command: what it is given, and the report that it fills in. */
#ifndef NERODE_EXPLAIN_STORY_H
#define NERODE_EXPLAIN_STORY_H

#include "explain/frame.h"
#include "explain/phrases.h"
#include "transform/derived.h"

typedef struct {
    const Automaton *automaton; /* NULL if it could not be read */
    const char *name;
    const char *error;
} Input;

typedef struct {
    Arena *arena;
    const char *command;
    Phrase topic;
    const Options *options;
    const Input *inputs;
    size_t input_count;
    const char *const *texts;
    size_t text_count;
    bool wants_frames;
    nerode_view view; /* of the frames, if they are wanted */
    Report report;
} Story;

typedef void Teller(Story *story);

/* Runs the command, and numbers and titles its frames. */
void tell_story(Story *story, Teller *teller);

static inline bool wants_view(const Story *story, nerode_view view) {
    return story->wants_frames && story->view == view;
}

/* A phrase in the story's language: SAY(story, KEY, arguments...). */
#define SAY(story, ...) SAY_WITH(story, __VA_ARGS__, NULL)
#define SAY_WITH(story, key, ...) say((story), SAY_##key, (const Rich[]){__VA_ARGS__})
Rich say(const Story *story, Phrase phrase, const Rich *arguments);

/* ---- Frames ---- */

/* It stays where it is until the next one is begun. */
Frame *new_frame(Story *story, Rich title);
void add_sentence(const Story *story, Frame *frame, Rich sentence);
void add_paragraph(const Story *story, Frame *frame, Rich paragraph);
void add_panel(const Story *story, Frame *frame, Panel panel);
void add_diagram(const Story *story, Frame *frame, const Diagram *diagram);
void add_table(const Story *story, Frame *frame, const Table *table);
void add_sign(const Story *story, Frame *frame, const char *sign);

/* A diagram for which the automaton's table stands in where nothing can be drawn. */
void add_automaton(const Story *story, Frame *frame, const Diagram *diagram,
                   const Automaton *automaton);

/* Which of many steps get a frame: a long sequence is shown in groups, each by its last step. */
typedef struct {
    size_t count, stride;
} Pace;

/* `weight` is about the number of nodes, edges and cells in one frame. */
Pace pace_of(size_t count, size_t weight);

/* The same, for one of `sequences` that share the frames. */
Pace pace_shared(size_t count, size_t weight, size_t sequences);
bool is_shown(Pace pace, size_t step);
size_t group_start(Pace pace, size_t step);

/* A frame that begins by saying so if it stands for several steps. */
Frame *new_step(Story *story, Pace pace, size_t step, Rich title);

#endif
