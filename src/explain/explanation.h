/* One run of a command: what it is given, and the report that it fills in. */
#ifndef NERODE_EXPLAIN_EXPLANATION_H
#define NERODE_EXPLAIN_EXPLANATION_H

#include "explain/command.h"
#include "explain/frame.h"
#include "model/contents.h"
#include "transform/derived.h"

typedef struct {
    const Automaton *automaton; /* NULL if it could not be read */
    const char *name;
    const char *error;
    bool is_absent;    /* it is /dev/null, as git gives for an added or a deleted file */
    Contents contents; /* instead of an automaton, for a command that lists documents */
} Input;

struct Explanation {
    Arena *arena;
    const Command *command;
    Phrase topic;
    const Options *options;
    const Input *inputs;
    size_t input_count;
    const char *const *texts;
    size_t text_count;
    bool wants_frames;
    bool data_only;   /* the frames are not shown: every step gets one, and none needs panels */
    bool is_drawn;    /* diagrams will be seen, and not the tables that stand in for them */
    nerode_view view; /* of the frames, if they are wanted */
    Detail detail;
    unsigned brevity; /* how often the figure has been found too large for its box */
    size_t frames_measured, data_size; /* as LIMIT_STEP_DATA counts it */
    bool hints_checked; /* the states that --place and --highlight name have been found */
    Report report;
};

static inline bool is_for_teaching(nerode_view view) {
    return view == NERODE_VIEW_EXERCISE || view == NERODE_VIEW_SOLUTION;
}

static inline bool wants_view(const Explanation *explanation, nerode_view view) {
    return explanation->wants_frames && explanation->view == view;
}

static inline bool is_terse(const Explanation *explanation) {
    return explanation->detail == DETAIL_TERSE;
}

static inline bool wants_panels(const Explanation *explanation) {
    return !explanation->data_only;
}

#endif
